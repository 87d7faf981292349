//! The diamond test's results on the screen.

use bevy_egui::egui::Ui;

use super::rules::Diamond;
use super::scene::{HALF_SIZE, show_outline};
use super::score::DiamondRun;
use crate::language::{self, tr};
use crate::tasks::parts::{Finished, ProgressPoint, Results, Viewer};
use crate::ui::art::{Cast, Field};
use crate::ui::theme::SERIES;
use crate::ui::{charts, widgets, words};

const CHART_HEIGHT: f32 = 312.0;

impl Results for Diamond {
    type Panel = ();

    fn show_results(
        _: &mut (),
        ui: &mut Ui,
        &Finished { score, rows, .. }: &Finished<Self>,
        _: &Viewer,
    ) -> bool {
        let names: Vec<_> = score
            .runs
            .iter()
            .map(|run| {
                tr!(
                    "diamond-run",
                    input = words::capitalised(language::stored(&run.input)),
                    length = words::figure(Some(run.path_length), 1, ""),
                    time = words::figure(Some(run.duration_s), 0, " s")
                )
            })
            .collect();
        let performance = |run: &DiamondRun| {
            run.performance
                .map_or(tr!("diamond-timed-out").into(), |p| format!("P = {}", words::figure(Some(p), 2, "")))
        };
        widgets::figures(
            ui,
            &names
                .iter()
                .zip(&score.runs)
                .map(|(name, run)| (name.as_str(), performance(run)))
                .collect::<Vec<_>>(),
        );
        widgets::card(ui, "", |ui| {
            let field = Field::allocate(ui, HALF_SIZE, CHART_HEIGHT);
            let mut outline = Cast::default();
            show_outline(&mut outline, &field);
            outline.paint(ui.painter());
            for (index, path) in rows.chunk_by(|a, b| a.trial == b.trial).enumerate() {
                field.path(
                    ui.painter(),
                    path.iter().map(|row| row.cursor),
                    (3.5 - index as f32 % 3.0, SERIES[index % SERIES.len()]),
                );
            }
            charts::legend(ui, score.runs.iter().map(|run| language::stored(&run.input)));
            let meaning = if score.reference == "mouse" {
                tr!("diamond-against-mouse")
            } else {
                tr!("diamond-against-perimeter")
            };
            widgets::hint(ui, meaning);
        });
        false
    }

    fn progress(_: &Self::Score) -> Vec<ProgressPoint> {
        Vec::new()
    }
}
