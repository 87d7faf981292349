//! Choosing which of a source's channels are muscles, by their live traces.

use bevy_egui::egui::{
    Align, Color32, Label, Layout, Rect, RichText, Sense, Stroke, Ui, WidgetInfo, WidgetType, vec2,
};

use crate::engine::Selection;
use crate::gui::navigation::{Go, Onward, Route};
use crate::gui::page::page_with_action;
use crate::gui::screen::{Context, Screen};
use crate::language::tr;
use crate::signal::{ChannelList, Content, Waveform, samples_in};
use crate::store::SignalChoice;
use crate::ui::theme::{self, GOOD, MUTED, NIGHT, WARN};
use crate::ui::{widgets, words};

const TRACE_MS: f64 = 3000.0;
/// Of a channel's name.
const MOST_LETTERS: usize = 14;
/// More channels than this stand in two columns.
const MOST_IN_ONE_COLUMN: usize = 8;

pub struct Channels {
    onward: Onward,
}

impl Channels {
    pub fn new(onward: Onward) -> Self {
        Self { onward }
    }
}

/// Each channel has its own scale, since a counter's is nothing like a muscle's.
fn draw_trace(ui: &Ui, area: Rect, selection: &Selection, place: usize, colour: Color32) {
    let wanted = samples_in(TRACE_MS, selection.offered.rate_hz);
    let values: Vec<f32> =
        selection.recent.channel(place).skip(selection.recent.len().saturating_sub(wanted)).collect();
    let range = |values: &[f32]| {
        values.iter().fold((f32::MAX, f32::MIN), |(low, high), &x| (low.min(x), high.max(x)))
    };
    let (lowest, highest) = range(&values);
    let y_of = |value: f32| match highest > lowest {
        true => area.bottom() - 3.0 - (area.height() - 6.0) * (value - lowest) / (highest - lowest),
        false => area.center().y,
    };
    ui.painter().rect_filled(area, 4, NIGHT);
    // A bar for each two points of width, from its least to its greatest sample, so that no burst is skipped.
    let rows_a_bar = wanted.div_ceil((area.width() / 2.0).max(1.0) as usize);
    let bar_width = area.width() * rows_a_bar as f32 / wanted as f32;
    for (age, end) in (1..=values.len()).rev().step_by(rows_a_bar).enumerate() {
        let (low, high) = range(&values[end.saturating_sub(rows_a_bar + 1)..end]);
        let x = area.right() - bar_width * (age as f32 + 0.5);
        if x >= area.left() && low <= high {
            ui.painter().vline(x, y_of(high) - 1.0..=y_of(low) + 1.0, Stroke::new(bar_width, colour));
        }
    }
}

/// True if it was clicked.
fn show_channel(ui: &mut Ui, selection: &Selection, place: usize, is_used: bool, height: f32) -> bool {
    let row = ui.allocate_ui_with_layout(
        vec2(ui.available_width(), height),
        Layout::left_to_right(Align::Center),
        |ui| {
            let cell = |ui: &mut Ui, points: f32, body: &mut dyn FnMut(&mut Ui)| {
                let size = vec2(theme::scaled(ui, points), height);
                ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
                    ui.set_min_size(size);
                    body(ui);
                });
            };
            let (mut ticked, content) = (is_used, selection.content(place));
            cell(ui, 50.0, &mut |ui| _ = ui.checkbox(&mut ticked, (place + 1).to_string()));
            let name = selection
                .offered
                .channel_names
                .get(place)
                .filter(|name| !name.eq_ignore_ascii_case(&format!("ch{}", place + 1)));
            let oddity = content.filter(|&content| content != Content::Signal).map(Content::name);
            let name = name.map(|name| name.chars().take(MOST_LETTERS).collect::<String>());
            let caption: Vec<_> = name.as_deref().into_iter().chain(oddity).collect();
            let colour = if is_used && content == Some(Content::Counter) { WARN } else { MUTED };
            cell(ui, 125.0, &mut |ui| {
                _ = ui.add(Label::new(RichText::new(caption.join("\n")).small().color(colour)).extend())
            });
            let (area, trace) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK);
            trace.widget_info(|| {
                WidgetInfo::selected(
                    WidgetType::Checkbox,
                    true,
                    is_used,
                    tr!("channels-numbered", number = place + 1),
                )
            });
            if ui.is_rect_visible(area) {
                draw_trace(
                    ui,
                    area,
                    selection,
                    place,
                    if is_used { GOOD } else { MUTED.gamma_multiply(0.6) },
                );
            }
            ticked != is_used || trace.clicked()
        },
    );
    row.inner
}

fn show_channels(ui: &mut Ui, selection: &Selection, choice: &mut SignalChoice) {
    let (count, mut used) = (selection.offered.channels, selection.places().unwrap_or_default().to_vec());
    let columns = if count > MOST_IN_ONE_COLUMN { 2 } else { 1 };
    let rows = count.div_ceil(columns);
    ui.spacing_mut().item_spacing.y = 4.0;
    let height = ((ui.available_height() - 24.0) / rows as f32 - 4.0).clamp(theme::scaled(ui, 38.0), 90.0);
    ui.columns(columns, |columns| {
        for place in 0..count {
            let is_used = used.contains(&place);
            // The last channel cannot be given up, since a source must have one.
            if show_channel(&mut columns[place / rows], selection, place, is_used, height) && used != [place]
            {
                used.retain(|&other| other != place);
                used.extend((!is_used).then_some(place));
                used.sort_unstable();
                choice.channels = Some(ChannelList::of_places(&used));
            }
        }
    });
}

fn show_waveform(ui: &mut Ui, selection: &Selection, waveform: &mut Option<Waveform>) {
    widgets::field(ui, tr!("channels-they-send"), |ui| {
        let options = [
            (None, tr!("channels-find-out")),
            (Some(Waveform::Raw), tr!("channels-raw")),
            (Some(Waveform::Envelope), tr!("channels-envelope")),
        ];
        widgets::choice(ui, waveform, options);
        let found = match selection.waveform() {
            _ if waveform.is_some() => tr!("channels-envelope-hint").to_owned(),
            Some(found) => tr!("channels-found", waveform = found.name()),
            None => tr!("channels-not-known").to_owned(),
        };
        ui.label(format!("  {found}"));
    });
}

impl Screen for Channels {
    fn title(&self) -> String {
        tr!("channels-title").into()
    }

    fn is_live(&self) -> bool {
        true
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        let Some(feed) = &mut cx.acquisition.primary else { return Go::Back };
        let Some(selection) = &feed.selection else { return Go::Back };
        let mut choice = selection.choice().clone();
        let action = selection.places().map(|_| tr!("channels-use-these"));
        let (go, acted) = page_with_action(ui, tr!("channels-title"), action, |ui, _| {
            widgets::card(ui, "", |ui| {
                // One line in either case, so that the rows below do not move under the pointer.
                let line = match feed.trouble() {
                    Some(error) => RichText::new(words::sentence(&tr!(
                        "channels-trouble",
                        cause = error.cause,
                        remedy = error.remedy
                    )))
                    .color(WARN),
                    None => RichText::new(tr!("channels-tense-each")),
                };
                ui.add(Label::new(line).truncate());
                show_waveform(ui, selection, &mut choice.waveform);
                show_channels(ui, selection, &mut choice);
            });
        });
        if acted {
            choice.channels = selection.places().map(ChannelList::of_places);
        }
        if choice != *selection.choice() {
            feed.choose(choice);
            cx.remember_signal();
        }
        match (acted, self.onward.then.is_some()) {
            (false, _) => go,
            (true, true) => Go::Replace(Route::FitCheck(std::mem::take(&mut self.onward))),
            (true, false) => Go::Back,
        }
    }
}
