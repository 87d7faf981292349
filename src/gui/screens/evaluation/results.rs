//! What the synthetic tests found: a page for each decoder, and one for the muscles.

use crate::analysis::{Comparison, Components, Evaluation};
use crate::gui::prelude::*;
use crate::ui::theme::SERIES;

/// A trace is thinned to about this many points.
const TRACE_POINTS: usize = 1200;

pub struct TestResults {
    comparison: Comparison,
    notes: Vec<Text>,
    /// The index of a decoder, or none for the muscles.
    page: Option<usize>,
}

impl TestResults {
    pub fn new(comparison: Comparison, warnings: Vec<Text>) -> Self {
        let notes = [comparison.notes(), warnings].concat();
        Self { comparison, notes, page: Some(0) }
    }

    fn show_muscles(&self, ui: &mut Ui) {
        match &self.comparison.synergy {
            Some(synergy) => {
                let mut figures = vec![("SAC".to_owned(), words::figure(Some(synergy.best.sac), 2, ""))];
                for (each, aligned) in synergy.gestures.iter().zip(&synergy.best.gestures) {
                    let name = tr!("synthetic-ratio", gesture = within_sentence(&each.gesture));
                    figures.push((name, words::figure(Some(aligned.ratio), 2, "")));
                }
                widgets::figures(ui, &figures);
                let meaning = tr!("synthetic-sac-meaning");
                hint(ui, &format!("{meaning} {}", synergy.placement_note().unwrap_or_default()));
            }
            None => hint(ui, tr!("synthetic-no-sac")),
        }
        match &self.comparison.independent_components {
            Some(found) => {
                let title = tr!("synthetic-components", share = words::percent(Some(found.explained)));
                card(ui, &title, |ui| show_components(ui, found));
            }
            None => hint(ui, tr!("synthetic-no-components")),
        }
    }
}

impl Screen for TestResults {
    fn title(&self) -> String {
        tr!("synthetic-results").into()
    }

    fn show(&mut self, ui: &mut Ui, _: &mut Context) -> Go {
        page(ui, &self.title(), |ui, _| {
            ui.horizontal_wrapped(|ui| {
                let tab = |(index, found): (usize, &Evaluation)| {
                    let accuracy = words::percent(Some(found.accuracy));
                    (Some(index), format!("{}  {accuracy}", found.decoder.in_words()))
                };
                let tabs = self.comparison.decoders.iter().enumerate().map(tab);
                let tabs = tabs.chain([(None, tr!("synthetic-muscles").to_owned())]);
                choice(ui, &mut self.page, tabs);
                widgets::provenance(ui, self.comparison.simulated, false);
            });
            match self.page.and_then(|index| self.comparison.decoders.get(index)) {
                Some(found) => {
                    show_decoder(ui, found);
                    self.notes.iter().for_each(|note| hint(ui, note));
                }
                None => self.show_muscles(ui),
            }
        })
    }
}

/// A gesture's name for use within a sentence. It has capitals only where the language needs them.
fn within_sentence(gesture: &Gesture) -> String {
    Vec::from_iter(gesture.parts().map(|part| Gesture::new(&part.to_lowercase()).in_words())).join(" + ")
}

fn show_decoder(ui: &mut Ui, found: &Evaluation) {
    let figures = [
        (tr!("synthetic-accuracy"), words::figure(Some(100.0 * found.accuracy), 1, "%")),
        (tr!("synthetic-mean-f"), words::figure(Some(found.mean_f), 3, "")),
        (tr!("synthetic-output-error"), words::figure(found.e_ms, 4, "")),
        (tr!("synthetic-re"), words::figure(found.re, 2, "")),
    ];
    widgets::figures(ui, &figures);
    card(ui, "", |ui| {
        egui::ScrollArea::horizontal().show(ui, |ui| show_confusion(ui, found));
        hint(ui, tr!("synthetic-confusion-hint"));
        for (made, decided) in found.confused_pairs() {
            let (made, decided) = (words::gesture_name(&made), within_sentence(&decided));
            ui.colored_label(WARN, tr!("synthetic-confused", made = made, decided = decided));
        }
    });
}

fn show_confusion(ui: &mut Ui, found: &Evaluation) {
    let count = found.gestures.len();
    let cell = vec2((440.0 / count as f32).clamp(34.0, 72.0), if count > 6 { 23.0 } else { 32.0 })
        * theme::scaled(ui, 1.0);
    let number = |ui: &mut Ui, text: String, fill, colour| {
        let rect = widgets::space(ui, cell);
        ui.painter().rect_filled(rect, 4, fill);
        let font = FontId::proportional(theme::scaled(ui, 15.0));
        ui.painter().text(rect.center(), Align2::CENTER_CENTER, text, font, colour);
    };
    ui.spacing_mut().interact_size.y = cell.y;
    egui::Grid::new("confusion").spacing(vec2(22.0, 2.0)).show(ui, |ui| {
        for heading in [tr!("synthetic-gesture"), tr!("synthetic-precision"), tr!("synthetic-recall"), "F"] {
            ui.label(RichText::new(heading).small().color(MUTED));
        }
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            (1..=count).for_each(|column| number(ui, column.to_string(), theme::CARD, MUTED));
        });
        ui.end_row();
        for (made, score) in found.gestures.iter().enumerate() {
            ui.label(format!("{}  {}", made + 1, words::gesture_name(&score.gesture)));
            for value in [score.precision, score.recall, score.f] {
                ui.label(words::figure(value, 2, ""));
            }
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                for decided in 0..count {
                    let share = found.share(made, decided).unwrap_or(0.0) as f32;
                    let fill = RAISED.lerp_to_gamma(if made == decided { GOOD } else { WARN }, share.sqrt());
                    let text = if share < 0.005 { String::new() } else { format!("{:.0}", 100.0 * share) };
                    number(ui, text, fill, if share > 0.35 { NIGHT } else { TEXT });
                }
            });
            ui.end_row();
        }
    });
}

/// Draws a row for each component, with loadings on the left and activations on the right (Lobov et al. 2018, fig. 3B).
fn show_components(ui: &mut Ui, found: &Components) {
    let (lane_height, label_height) = (46.0, theme::scaled(ui, 18.0));
    let size = vec2(ui.available_width(), lane_height * found.components.len() as f32 + label_height);
    let area = widgets::space(ui, size);
    let (left, right) = area.split_left_right_at_fraction(0.22);
    let (painter, font) = (ui.painter(), FontId::proportional(theme::scaled(ui, 12.0)));
    let x_of = |window: usize| right.left() + right.width() * window as f32 / found.gestures.len() as f32;

    let (mut start, mut free_x) = (0, right.left());
    for (index, run) in found.gestures.chunk_by(|a, b| a == b).enumerate() {
        let across = x_of(start)..=x_of(start + run.len());
        let band = Rect::from_x_y_ranges(across, area.top()..=area.bottom() - label_height);
        painter.rect_filled(band, 0, if index % 2 == 0 { NIGHT } else { NIGHT.lerp_to_gamma(RAISED, 0.6) });
        if band.left() >= free_x {
            let name = painter.layout_no_wrap(run[0].in_words(), font.clone(), MUTED);
            if band.left() + name.size().x <= right.right() {
                free_x = band.left() + name.size().x + 4.0;
                painter.galley(band.left_bottom() + vec2(0.0, 2.0), name, MUTED);
            }
        }
        start += run.len();
    }

    for (index, (component, colour)) in found.components.iter().zip(SERIES).enumerate() {
        let top = area.top() + lane_height * index as f32;
        let (zero_y, bar_width) =
            (top + 0.68 * lane_height, (left.width() - 16.0) / component.loadings.len() as f32);
        painter.hline(left.left()..=left.right() - 16.0, zero_y, Stroke::new(1.0, LINE));
        for (channel, &loading) in component.loadings.iter().enumerate() {
            let x = left.left() + bar_width * channel as f32;
            let tip = pos2(x + 0.85 * bar_width, zero_y - 0.55 * lane_height * loading as f32);
            let shade = if loading > 0.0 { colour } else { colour.gamma_multiply(0.5) };
            painter.rect_filled(Rect::from_two_pos(pos2(x + 0.15 * bar_width, zero_y), tip), 2, shade);
            if index == 0 && channel % component.loadings.len().div_ceil(8) == 0 {
                let foot = pos2(x + 0.5 * bar_width, area.bottom());
                painter.text(foot, Align2::CENTER_BOTTOM, channel + 1, font.clone(), MUTED);
            }
        }
        let levels = &component.activations;
        let (low, high) =
            levels.iter().fold((f64::MAX, f64::MIN), |(low, high), &level| (low.min(level), high.max(level)));
        let point = |window: usize| {
            let share = ((levels[window] - low) / (high - low).max(f64::MIN_POSITIVE)) as f32;
            pos2(x_of(window), top + lane_height * (0.92 - 0.84 * share))
        };
        let windows = (0..levels.len()).step_by(levels.len().div_ceil(TRACE_POINTS));
        painter.line(windows.map(point).collect(), Stroke::new(1.5, colour));
    }
    hint(ui, tr!("synthetic-components-hint"));
}
