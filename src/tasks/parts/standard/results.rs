//! A standard test's results on the screen.

use bevy_egui::egui::{self, RichText, Ui, vec2};

use super::{StandardTest, in_words};
use crate::tasks::parts::{Finished, ProgressPoint, Results, Viewer};
use crate::ui::theme::MUTED;
use crate::ui::widgets;

impl<T: StandardTest> Results for T {
    type Panel = ();

    /// Without coaching, compared decoders stay hidden.
    fn show_results(
        _: &mut (),
        ui: &mut Ui,
        &Finished { score, .. }: &Finished<Self>,
        viewer: &Viewer,
    ) -> bool {
        if T::times_s(&score.overall).is_empty() {
            widgets::hint(ui, "The test stopped before its first scored trial, so there are no results.");
            return false;
        }
        let names = || T::OUTCOMES.iter().map(|measure| measure.name);
        widgets::figures(ui, &Vec::from_iter(names().zip(in_words::<T>(&T::outcomes(&score.overall)))));
        for run in score.by_decoder.iter().filter(|_| viewer.coaching) {
            widgets::card(ui, &format!("Control: {}", run.decoder), |ui| {
                egui::Grid::new(&run.decoder).min_row_height(20.0).spacing(vec2(28.0, 4.0)).show(ui, |ui| {
                    [T::PART]
                        .into_iter()
                        .chain(names())
                        .for_each(|name| _ = ui.label(RichText::new(name).small().color(MUTED)));
                    ui.end_row();
                    for (name, outcomes) in T::parts(&run.figures) {
                        [name]
                            .into_iter()
                            .chain(in_words::<T>(&outcomes))
                            .for_each(|cell| _ = ui.label(cell));
                        ui.end_row();
                    }
                });
            });
        }
        false
    }

    fn progress(score: &Self::Score) -> Vec<ProgressPoint> {
        let value = T::outcomes(&score.overall)[0].map(|speed| speed.value);
        vec![ProgressPoint { chart: T::CHART, line: "", value }]
    }
}
