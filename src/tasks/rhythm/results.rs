//! A song's results on the screen.

use bevy_egui::egui::Ui;

use super::rules::Rhythm;
use super::score::RhythmScore;
use crate::language::{msg, tr};
use crate::tasks::parts::round::results;
use crate::tasks::parts::{Finished, ProgressPoint, Results, Viewer};
use crate::ui::{charts, widgets, words};

impl Results for Rhythm {
    type Panel = ();

    fn show_results(
        _: &mut (),
        ui: &mut Ui,
        &Finished { log, score, .. }: &Finished<Self>,
        viewer: &Viewer,
    ) -> bool {
        let lanes = &log.info.control.mapping.0;
        results::show::<Self>(ui, score, viewer, |ui| {
            widgets::card(ui, tr!("rhythm-your-timing"), |ui| {
                let tick = 5.0 * (score.by_trial.len() as f64 / 60.0).ceil();
                charts::plot(
                    ui,
                    "timing",
                    200.0,
                    tick,
                    |plot| {
                        plot.include_x(0.0)
                            .include_x(score.by_trial.len().max(1) as f64)
                            .include_y(-200.0)
                            .include_y(200.0)
                            .x_axis_label(tr!("rhythm-axis-note"))
                    },
                    |plot| {
                        for (index, lane) in lanes.iter().enumerate() {
                            let notes = score
                                .by_trial
                                .iter()
                                .filter(|note| note.wanted.direction() == Some(lane.direction));
                            let starts = notes
                                .filter_map(|note| Some([f64::from(note.trial), 1000.0 * note.timing_s?]));
                            charts::series(plot, index, starts.collect(), false);
                        }
                    },
                );
                charts::legend(ui, lanes.iter().map(|lane| words::capitalised(lane.direction.in_words())));
                widgets::hint(ui, tr!("rhythm-chart-meaning"));
            });
        });
        false
    }

    fn progress(score: &RhythmScore) -> Vec<ProgressPoint> {
        let charts = [
            msg!("rhythm-chart-timing"),
            msg!("rhythm-chart-let-go"),
            msg!("rhythm-chart-success"),
            msg!("rhythm-chart-difficulty"),
        ];
        results::progress::<Self>(score, charts)
    }
}
