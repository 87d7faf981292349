//! Choosing which of a source's channels are muscles, by their live traces.

use crate::engine::Selection;
use crate::gui::prelude::*;
use crate::signal::{ChannelList, Content, Waveform, samples_in};
use crate::store::SignalChoice;

const TRACE_MS: f64 = 3000.0;
/// A channel's name is cut to this length.
const MAX_LETTERS: usize = 14;
/// More channels than this are shown in two columns.
const MAX_IN_ONE_COLUMN: usize = 8;

pub struct Channels {
    pub destination: Destination,
}

/// Each channel has its own scale, because a counter's values can be far larger than a muscle's.
fn draw_trace(ui: &Ui, area: Rect, selection: &Selection, index: usize, colour: Color32) {
    let wanted = samples_in(TRACE_MS, selection.offered.rate_hz);
    let values: Vec<f32> =
        selection.recent.channel(index).skip(selection.recent.len().saturating_sub(wanted)).collect();
    let range = |values: &[f32]| {
        values.iter().fold((f32::MAX, f32::MIN), |(low, high), &x| (low.min(x), high.max(x)))
    };
    let (lowest, highest) = range(&values);
    let y_of = |value: f32| match highest > lowest {
        true => area.bottom() - 3.0 - (area.height() - 6.0) * (value - lowest) / (highest - lowest),
        false => area.center().y,
    };
    ui.painter().rect_filled(area, 4, NIGHT);
    // Each bar is two points wide and spans its smallest to its largest sample, so that no burst is missed.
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

/// Returns true if the channel was clicked.
fn show_channel(ui: &mut Ui, selection: &Selection, index: usize, is_used: bool, height: f32) -> bool {
    let size = vec2(ui.available_width(), height);
    let row = ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        let cell = |ui: &mut Ui, points: f32, body: &mut dyn FnMut(&mut Ui)| {
            let size = vec2(theme::scaled(ui, points), height);
            ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
                ui.set_min_size(size);
                body(ui);
            });
        };
        let (mut ticked, content) = (is_used, selection.content(index));
        cell(ui, 50.0, &mut |ui| _ = ui.checkbox(&mut ticked, (index + 1).to_string()));
        let name = selection.offered.channel_names.get(index);
        let name = name.filter(|name| !name.eq_ignore_ascii_case(&format!("ch{}", index + 1)));
        let oddity =
            content.filter(|&content| content != Content::Signal).map(|content| content.name().text());
        let name = name.map(|name| name.chars().take(MAX_LETTERS).collect::<String>());
        let caption: Vec<_> = name.as_deref().into_iter().chain(oddity).collect();
        let colour = if is_used && content == Some(Content::Counter) { WARN } else { MUTED };
        cell(ui, 125.0, &mut |ui| {
            _ = ui.add(Label::new(RichText::new(caption.join("\n")).small().color(colour)).extend())
        });
        let (area, trace) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK);
        let label = || tr!("channels-numbered", number = index + 1);
        trace.widget_info(|| WidgetInfo::selected(WidgetType::Checkbox, true, is_used, label()));
        if ui.is_rect_visible(area) {
            let colour = if is_used { GOOD } else { MUTED.gamma_multiply(0.6) };
            draw_trace(ui, area, selection, index, colour);
        }
        ticked != is_used || trace.clicked()
    });
    row.inner
}

fn show_channels(ui: &mut Ui, selection: &Selection, choice: &mut SignalChoice) {
    let (count, mut used) = (selection.offered.channels, selection.indices().unwrap_or_default().to_vec());
    let columns = if count > MAX_IN_ONE_COLUMN { 2 } else { 1 };
    let rows = count.div_ceil(columns);
    ui.spacing_mut().item_spacing.y = 4.0;
    let height = ((ui.available_height() - 24.0) / rows as f32 - 4.0).clamp(38.0, 90.0);
    ui.columns(columns, |columns| {
        for index in 0..count {
            let is_used = used.contains(&index);
            // The last channel cannot be unticked, because a source needs at least one.
            if show_channel(&mut columns[index / rows], selection, index, is_used, height) && used != [index]
            {
                used.retain(|&other| other != index);
                used.extend((!is_used).then_some(index));
                used.sort_unstable();
                choice.channels = Some(ChannelList::of_indices(&used));
            }
        }
    });
}

fn show_waveform(ui: &mut Ui, selection: &Selection, waveform: &mut Option<Waveform>) {
    field(ui, tr!("channels-they-send"), |ui| {
        let options = [
            (None, tr!("channels-find-out")),
            (Some(Waveform::Raw), tr!("channels-raw")),
            (Some(Waveform::Envelope), tr!("channels-envelope")),
        ];
        choice(ui, waveform, options);
        let found = match selection.waveform() {
            _ if waveform.is_some() => tr!("channels-envelope-hint").to_owned(),
            Some(found) => tr!("channels-found", waveform = found.in_words()),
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
        let action = selection.indices().map(|_| tr!("channels-use-these"));
        let (go, acted) = page_with_action(ui, tr!("channels-title"), action, |ui, _| {
            card(ui, "", |ui| {
                // Either text takes one line, so that the rows below do not move under the pointer.
                let line = match feed.trouble() {
                    Some(Error { cause, remedy }) => {
                        let trouble = tr!("channels-trouble", cause = cause, remedy = remedy);
                        RichText::new(words::sentence(&trouble)).color(WARN)
                    }
                    None => RichText::new(tr!("channels-tense-each")),
                };
                ui.add(Label::new(line).truncate());
                show_waveform(ui, selection, &mut choice.waveform);
                show_channels(ui, selection, &mut choice);
            });
        });
        if acted {
            choice.channels = selection.indices().map(ChannelList::of_indices);
        }
        if choice != *selection.choice() {
            feed.choose(choice);
            cx.remember_signal();
        }
        match (acted, self.destination.route.is_some()) {
            (false, _) => go,
            (true, true) => Go::Replace(Route::FitCheck(std::mem::take(&mut self.destination))),
            (true, false) => Go::Back,
        }
    }
}
