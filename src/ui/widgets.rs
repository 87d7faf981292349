//! The pieces that screens are made of.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use bevy_egui::egui::{self, Align, Align2, Color32, Key, Layout, Rect, RichText, Stroke, Ui, vec2};

use super::art::{Picture, picture};
use super::fit::text_width;
use super::theme::{self, CARD, MUTED, NIGHT, ROUNDING, TEXT, WARN, YELLOW};
use super::{screen_reader, words};
use crate::error::Error;
use crate::language::{self, Language, Text, tr};

/// Whether `key` has just been pressed, and was not meant for a focused widget or a dialog.
pub fn shortcut(ui: &Ui, key: Key) -> bool {
    let taken = ui.memory(|memory| {
        (key == Key::Enter && memory.focused().is_some()) || memory.top_modal_layer().is_some()
    });
    let typed = key != Key::Escape && ui.ctx().text_edit_focused();
    !taken && !typed && ui.is_enabled() && ui.input(|input| {
        input.events.iter().any(|event| matches!(event, egui::Event::Key { key: down, pressed: true, repeat: false, .. } if *down == key))
    })
}

pub fn clear_focus(ctx: &egui::Context) {
    if let Some(id) = ctx.memory(|memory| memory.focused()) {
        ctx.memory_mut(|memory| memory.surrender_focus(id));
    }
}

/// Takes room of this size, to paint in.
pub fn space(ui: &mut Ui, size: egui::Vec2) -> Rect {
    ui.allocate_exact_size(size, egui::Sense::hover()).0
}

/// Takes room of the full width and this height, to paint in.
pub fn strip(ui: &mut Ui, height: f32) -> Rect {
    space(ui, vec2(ui.available_width(), height))
}

/// A row within `rect` that is filled from the left.
pub fn row_within(ui: &mut Ui, rect: Rect) -> Ui {
    ui.new_child(egui::UiBuilder::new().max_rect(rect).layout(Layout::left_to_right(Align::Center)))
}

/// A row that is filled from the right.
pub fn bar(ui: &mut Ui, content: impl FnOnce(&mut Ui)) {
    let size = vec2(ui.available_width(), theme::scaled(ui, 40.0).max(46.0));
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), content);
}

/// Scrolls when its content is too tall, and follows the keyboard's focus.
pub fn scrolling(ui: &mut Ui, body: impl FnOnce(&mut Ui)) {
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        body(ui);
        let focused = ui.memory(|memory| memory.focused()).and_then(|id| ui.ctx().read_response(id));
        let id = ui.id().with("followed");
        if let Some(focused) = focused.filter(|focused| ui.data(|data| data.get_temp(id)) != Some(focused.id))
        {
            ui.data_mut(|data| data.insert_temp(id, focused.id));
            if ui.min_rect().contains_rect(focused.rect) {
                ui.scroll_to_rect_animation(focused.rect, None, egui::style::ScrollAnimation::none());
            }
        }
    });
}

/// The screen's one main button, which Enter presses too.
pub fn primary(ui: &mut Ui, label: &str) -> bool {
    primary_sized(ui, label, 19.0, vec2(150.0, 42.0))
}

pub fn primary_sized(ui: &mut Ui, label: &str, points: f32, size: egui::Vec2) -> bool {
    let text = RichText::new(label).font(theme::bold(theme::scaled(ui, points))).color(NIGHT);
    let button = egui::Button::new((egui::Atom::grow(), text, egui::Atom::grow()))
        .fill(YELLOW)
        .corner_radius(ROUNDING)
        .min_size(size);
    let response = ui.add(button);
    if response.has_focus() || response.hovered() {
        ui.painter().rect_stroke(response.rect, ROUNDING, Stroke::new(2.5, TEXT), egui::StrokeKind::Outside);
    }
    response.clicked() || shortcut(ui, Key::Enter)
}

/// A button that fills the available width, with a fainter remark at its right.
pub fn wide_button(ui: &mut Ui, label: &str, remark: &str) -> bool {
    let button = egui::Button::new(label).right_text(RichText::new(remark).small().color(MUTED)).truncate();
    ui.add(button.min_size(vec2(ui.available_width(), 38.0))).clicked()
}

/// As [`wide_button`], for a remark that is left out where the label needs the room.
pub fn menu_button(ui: &mut Ui, label: &str, remark: &str) -> bool {
    let width_of = |text: &str, style: egui::TextStyle| text_width(ui, text, style.resolve(ui.style()));
    let gaps = 2.0 * (ui.spacing().button_padding.x + ui.spacing().icon_spacing + 1.0);
    let needed = width_of(label, egui::TextStyle::Button) + width_of(remark, egui::TextStyle::Small) + gaps;
    wide_button(ui, label, if needed <= ui.available_width() { remark } else { "" })
}

pub fn card<R>(ui: &mut Ui, title: &str, body: impl FnOnce(&mut Ui) -> R) -> R {
    let frame =
        egui::Frame::new().fill(CARD).corner_radius(ROUNDING).inner_margin(egui::Margin::symmetric(14, 10));
    let shown = frame.show(ui, |ui| {
        ui.set_width(ui.available_width());
        let upright = ui.vertical(|ui| {
            if !title.is_empty() {
                strong(ui, title, 17.0, TEXT);
            }
            body(ui)
        });
        upright.inner
    });
    shown.inner
}

pub fn strong(ui: &mut Ui, text: &str, points: f32, colour: Color32) {
    ui.label(RichText::new(text).font(theme::bold(theme::scaled(ui, points))).color(colour));
}

pub fn hint(ui: &mut Ui, text: &(impl ToString + ?Sized)) {
    ui.add(egui::Label::new(RichText::new(text.to_string()).small().color(MUTED)).wrap());
}

/// Large figures side by side, each over its name.
pub fn figures(ui: &mut Ui, figures: &[(impl AsRef<str>, String)]) {
    ui.columns(figures.len().max(1), |columns| {
        for (ui, (name, value)) in columns.iter_mut().zip(figures) {
            card(ui, "", |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                strong(ui, value, 24.0, YELLOW);
                hint(ui, name.as_ref());
            });
        }
    });
}

pub fn badge(ui: &mut Ui, text: &str, colour: Color32) {
    let galley =
        ui.painter().layout_no_wrap(text.to_uppercase(), theme::bold(theme::scaled(ui, 12.0)), colour);
    let (rect, response) = ui.allocate_exact_size(galley.size() + vec2(18.0, 8.0), egui::Sense::hover());
    ui.painter().rect_stroke(rect, ROUNDING, Stroke::new(1.5, colour), egui::StrokeKind::Inside);
    ui.painter().galley(rect.center() - galley.size() / 2.0, galley, colour);
    response.widget_info(|| egui::WidgetInfo::labeled(egui::WidgetType::Label, true, text));
}

/// The badges that keep simulated and adapted play from being taken for standard results.
pub fn provenance(ui: &mut Ui, simulated: bool, adapted: bool) {
    for (shown, text, colour) in
        [(simulated, tr!("badge-simulated"), theme::LILAC), (adapted, tr!("badge-adapted"), theme::GOOD)]
    {
        if shown {
            badge(ui, text, colour);
        }
    }
}

/// Shows an error: its cause, and its remedy below that.
pub fn trouble(ui: &mut Ui, error: &Error) {
    strong(ui, &words::sentence(&error.cause), 18.0, WARN);
    ui.label(words::sentence(&error.remedy));
}

/// A name on the left, and its controls on the right.
pub fn field<R>(ui: &mut Ui, name: &str, controls: impl FnOnce(&mut Ui) -> R) -> R {
    let row = ui.horizontal_top(|ui| {
        // A long word widens the name's column, so that it is not broken.
        let font = egui::TextStyle::Body.resolve(ui.style());
        let width_of = |word: &str| text_width(ui, word, font.clone()) + 1.0;
        let width = name.split(' ').map(width_of).fold(theme::scaled(ui, 118.0), f32::max);
        let size = vec2(width, ui.spacing().interact_size.y + 3.0);
        ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_size(size);
            ui.add(egui::Label::new(RichText::new(name).color(MUTED)).wrap());
        });
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 6.0;
            controls(ui)
        })
    });
    screen_reader::name_controls(ui, row.response.rect, name);
    row.inner.inner
}

pub fn option_button(ui: &mut Ui, label: &str, selected: bool) -> bool {
    let response = ui.add(egui::Button::new(label).selected(selected));
    if response.has_focus() {
        ui.painter().rect_stroke(response.rect, 8, Stroke::new(2.5, TEXT), egui::StrokeKind::Outside);
    }
    response.clicked()
}

/// Shows a button for each option, of which one is selected. Returns true if the choice changed.
pub fn choice<T: PartialEq + Clone>(
    ui: &mut Ui,
    value: &mut T,
    options: impl IntoIterator<Item = (T, impl AsRef<str>)>,
) -> bool {
    let before = value.clone();
    for (option, label) in options {
        if option_button(ui, label.as_ref(), *value == option) {
            *value = option;
        }
    }
    *value != before
}

/// A [`field`] that holds a [`choice`].
pub fn choice_field<T: PartialEq + Clone>(
    ui: &mut Ui,
    name: &str,
    value: &mut T,
    options: impl IntoIterator<Item = (T, impl AsRef<str>)>,
) -> bool {
    field(ui, name, |ui| choice(ui, value, options))
}

/// One or more of a few options.
pub fn choices<T: PartialEq>(
    ui: &mut Ui,
    values: &mut Vec<T>,
    options: impl IntoIterator<Item = (T, impl AsRef<str>)>,
) {
    for (option, label) in options {
        let chosen = values.iter().position(|value| *value == option);
        match (option_button(ui, label.as_ref(), chosen.is_some()), chosen) {
            (true, None) => values.push(option),
            (true, Some(index)) if values.len() > 1 => drop(values.remove(index)),
            _ => {}
        }
    }
}

/// One of many options, in a list that drops down.
pub fn drop_down<T: PartialEq + Clone>(ui: &mut Ui, id: &str, value: &mut T, options: &[(T, String)]) {
    let shown = options.iter().find(|(option, _)| option == value).map_or("", |(_, label)| label);
    egui::ComboBox::from_id_salt(id).selected_text(shown).height(400.0).width(150.0).show_ui(ui, |ui| {
        for (option, label) in options {
            if ui.selectable_value(value, option.clone(), label).clicked() {
                ui.close();
            }
        }
    });
}

/// A number that is dragged or typed, between its name and its unit.
pub fn number(ui: &mut Ui, value: &mut f64, range: RangeInclusive<f64>, name: &str, unit: &str) {
    let drag = egui::DragValue::new(value).range(range).speed(0.01).max_decimals(2);
    let response = ui.add(with_decimal_mark(drag).prefix(format!("{name} ")).suffix(language::unit(unit)));
    screen_reader::name_controls(ui, response.rect, name);
}

/// A slider for a factor with two decimals, which can be typed with a point or a comma.
pub fn factor_slider<T: egui::emath::Numeric>(value: &mut T, range: RangeInclusive<T>) -> egui::Slider<'_> {
    egui::Slider::new(value, range)
        .fixed_decimals(2)
        .custom_formatter(|factor, _| words::figure(Some(factor), 2, ""))
        .custom_parser(|typed| typed.trim().replace(',', ".").parse().ok())
        .suffix("×")
}

/// Shows the language's decimal mark, and takes either.
pub fn with_decimal_mark(drag: egui::DragValue) -> egui::DragValue {
    drag.custom_formatter(|value, decimals| {
        language::decimal(&egui::emath::format_with_decimals_in_range(value, decimals))
    })
    .custom_parser(|typed| typed.trim().replace(',', ".").parse().ok())
}

/// Returns the language that has just been chosen in the place of the current one.
pub fn language_list(ui: &mut Ui) -> Option<Language> {
    let mut chosen = Language::current();
    let languages = Language::ALL.map(|language| (language, language.own_name().to_owned()));
    let list = ui.scope(|ui| drop_down(ui, "language", &mut chosen, &languages));
    screen_reader::name_controls(ui, list.response.rect, tr!("language"));
    Some(chosen).filter(|&chosen| chosen != Language::current())
}

pub fn text_box(ui: &mut Ui, text: &mut String, example: &str) -> egui::Response {
    add_text_edit(ui, egui::TextEdit::singleline(text).hint_text(example))
}

/// A [`field`] whose text is not shown. The first of a screen takes the focus while nothing else has it.
pub fn secret_field(ui: &mut Ui, name: &str, text: &mut String, is_first: bool) -> egui::Response {
    let response = field(ui, name, |ui| add_text_edit(ui, egui::TextEdit::singleline(text).password(true)));
    let is_free = ui.memory(|memory| memory.focused().is_none() && memory.allows_interaction(ui.layer_id()));
    if is_first && is_free && !response.lost_focus() {
        response.request_focus();
    }
    response
}

fn add_text_edit(ui: &mut Ui, edit: egui::TextEdit) -> egui::Response {
    // An example must not be mistaken for a value.
    ui.visuals_mut().weak_text_color = Some(MUTED.gamma_multiply(0.55));
    let response = ui.add(edit.margin(vec2(8.0, 5.0)).desired_width(f32::INFINITY));
    ui.visuals_mut().weak_text_color = Some(MUTED);
    if response.has_focus() {
        ui.painter().rect_stroke(response.rect, 8, Stroke::new(2.0, TEXT), egui::StrokeKind::Inside);
    }
    response
}

/// Whether Enter has just been pressed in this text box.
pub fn is_entered(ui: &Ui, text_box: &egui::Response) -> bool {
    text_box.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))
}

/// A [`field`] that holds a [`text_box`].
pub fn text_field(ui: &mut Ui, name: &str, text: &mut String, example: &str) -> egui::Response {
    field(ui, name, |ui| text_box(ui, text, example))
}

/// A file manager's "copy as path" adds quotation marks.
pub fn typed_path(text: &str) -> &Path {
    Path::new(text.trim().trim_matches('"'))
}

/// The file or folder that has just been dropped on the window.
pub fn dropped_file(ui: &Ui) -> Option<PathBuf> {
    ui.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()))
}

pub fn progress_bar(ui: &mut Ui, fraction: f32) {
    ui.add(egui::ProgressBar::new(fraction).fill(YELLOW).desired_height(14.0));
}

/// A box over the screen that takes all input. The title may be empty.
pub fn dialog<R>(ctx: &egui::Context, title: &str, body: impl FnOnce(&mut Ui) -> R) -> R {
    let outline = Stroke::new(1.5, theme::LINE);
    let frame = egui::Frame::new().fill(CARD).corner_radius(ROUNDING).stroke(outline).inner_margin(22);
    let shown = egui::Modal::new(egui::Id::new(("dialog", title))).frame(frame).show(ctx, |ui| {
        ui.set_width(theme::scaled(ui, 560.0));
        if !title.is_empty() {
            strong(ui, title, 20.0, TEXT);
        }
        body(ui)
    });
    shown.inner
}

/// A dialog's main button. It takes the focus, so Enter presses it.
pub fn default_button(ui: &mut Ui, label: &str) -> bool {
    let response = ui.button(RichText::new(label).font(theme::bold(theme::scaled(ui, 17.0))));
    if ui.memory(|memory| memory.focused().is_none()) {
        response.request_focus();
    }
    response.clicked()
}

/// Whether Esc has just been pressed in this dialog. Nothing beneath the dialog then sees the key.
fn is_escaped(ui: &Ui) -> bool {
    ui.memory(|memory| memory.top_modal_layer() == Some(ui.layer_id()))
        && ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, Key::Escape))
}

/// The button that closes a dialog and changes nothing. Esc presses it too.
pub fn cancel_button(ui: &mut Ui, label: &str) -> bool {
    ui.button(label).clicked() || is_escaped(ui)
}

/// A button that is both the [`default_button`] and the [`cancel_button`].
pub fn dismiss_button(ui: &mut Ui, label: &str) -> bool {
    default_button(ui, label) || is_escaped(ui)
}

pub fn notices(ctx: &egui::Context, notices: &mut Vec<Text>) {
    if notices.is_empty() {
        return;
    }
    dialog(ctx, "", |ui| {
        egui::ScrollArea::vertical().max_height(380.0).show(ui, |ui| {
            for notice in notices.iter() {
                match notice {
                    Text::Error(error) => trouble(ui, error),
                    other => trouble(ui, &Error::new(other, "")),
                }
            }
        });
        if dismiss_button(ui, tr!("ok")) {
            notices.clear();
        }
    });
}

/// Each level's number over its three stars.
pub fn stars(ui: &mut Ui, stars: &[u8]) {
    ui.horizontal_wrapped(|ui| {
        for (level, &won) in (1_u32..).zip(stars) {
            let rect = space(ui, vec2(48.0, 34.0));
            let (name, font) = (tr!("level-number", level = level), egui::FontId::proportional(12.0));
            ui.painter().text(rect.center_top(), Align2::CENTER_TOP, name, font, MUTED);
            for star in 0..3u8 {
                let picture =
                    if star < won { picture!("sprites/star") } else { picture!("sprites/star-empty") };
                let centre = rect.left_bottom() + vec2(8.0 + 16.0 * f32::from(star), -8.0);
                picture.paint(ui.painter(), centre, 18.0);
            }
        }
    });
}

/// A game's picture as a button, with its name and a remark at the foot. A marked one has a frame.
pub fn poster(
    ui: &mut Ui,
    picture: Picture,
    height: f32,
    [name, remark]: [&str; 2],
    is_marked: bool,
) -> bool {
    let size = vec2(ui.available_width(), height);
    let (rect, response) = ui.allocate_exact_size(size, egui::Sense::click());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::WidgetType::Button, true, name));
    let painter = ui.painter();
    let colour = if is_marked { YELLOW } else { TEXT };
    let name = painter.layout_no_wrap(name.to_owned(), theme::bold(theme::scaled(ui, 20.0)), colour);
    let remark =
        painter.layout(remark.to_owned(), egui::TextStyle::Small.resolve(ui.style()), MUTED, size.x - 24.0);
    let (above, foot) = rect.split_top_bottom_at_y(rect.bottom() - name.size().y - remark.size().y - 12.0);
    picture.paint_cropped(painter, above.with_max_y(above.bottom() + 12.0), 12.0, Color32::WHITE);
    painter.rect_filled(foot, egui::CornerRadius { nw: 0, ne: 0, ..ROUNDING }, CARD);
    painter.galley(foot.min + vec2(12.0, 4.0 + name.size().y), remark, MUTED);
    painter.galley(foot.min + vec2(12.0, 4.0), name, TEXT);
    let frame = match response.has_focus() || response.hovered() {
        _ if is_marked => Stroke::new(5.0, YELLOW),
        true => Stroke::new(2.5, TEXT),
        false => Stroke::new(1.0, theme::LINE),
    };
    painter.rect_stroke(rect, ROUNDING, frame, egui::StrokeKind::Inside);
    response.clicked()
}
