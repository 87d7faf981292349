//! A standard test's results on the screen.

use bevy_egui::egui::{self, RichText, Ui, vec2};

use super::{StandardTest, in_words};
use crate::language::{self, tr};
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
            widgets::hint(ui, tr!("task-no-scored-trial"));
            return false;
        }
        let names = || T::OUTCOMES.iter().map(|measure| measure.name.text());
        widgets::figures(ui, &Vec::from_iter(names().zip(in_words::<T>(&T::outcomes(&score.overall)))));
        for run in score.by_decoder.iter().filter(|_| viewer.coaching) {
            widgets::card(ui, &tr!("task-control", decoder = language::stored(&run.decoder)), |ui| {
                let (gap, outcomes) = (14.0, T::OUTCOMES.len() as f32);
                let widest = (ui.available_width() - gap * outcomes) / (outcomes + 1.0);
                let grid = egui::Grid::new(&run.decoder).min_row_height(20.0).max_col_width(widest);
                grid.spacing(vec2(gap, 4.0)).show(ui, |ui| {
                    [T::PART.text()]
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
