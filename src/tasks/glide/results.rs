//! A flight's results on the screen.

use bevy_egui::egui::Ui;
use egui_plot::Line;

use super::rules::Glide;
use super::score::GlideScore;
use crate::language::{msg, tr};
use crate::task::decided_trials;
use crate::tasks::parts::round::results;
use crate::tasks::parts::{Finished, ProgressPoint, Results, Viewer};
use crate::ui::theme::{GOOD, MUTED, YELLOW};
use crate::ui::{charts, widgets};

/// More points than this cannot be seen, and would slow the screen after a long game.
const MOST_POINTS: usize = 1500;

impl Results for Glide {
    type Panel = ();

    fn show_results(
        _: &mut (),
        ui: &mut Ui,
        &Finished { score, rows, .. }: &Finished<Self>,
        viewer: &Viewer,
    ) -> bool {
        results::show::<Self>(ui, score, viewer, |ui| {
            widgets::card(ui, tr!("glide-your-flight"), |ui| {
                let tick_s =
                    10.0 * (rows.last().map_or(0.0, |last| last.moment.time_s) / 120.0).ceil().max(1.0);
                charts::plot(
                    ui,
                    "flight",
                    230.0,
                    tick_s,
                    |plot| plot.include_y(0.0).x_axis_label(tr!("task-axis-seconds")),
                    |plot| {
                        for (trial, last) in decided_trials(rows) {
                            let ends = [last.time_s - last.length_s, last.time_s]
                                .map(|time_s| [time_s, 100.0 * trial[0].target]);
                            let (colour, width) =
                                if last.verdict.is_won() { (GOOD, 9.0) } else { (MUTED, 2.5) };
                            plot.line(Line::new("", ends.to_vec()).color(colour).width(width));
                        }
                        let shown = rows.iter().step_by(rows.len().div_ceil(MOST_POINTS).max(1));
                        let path: Vec<_> = shown.map(|row| [row.moment.time_s, 100.0 * row.height]).collect();
                        plot.line(Line::new("", path).color(YELLOW).width(2.0));
                    },
                );
                widgets::hint(ui, tr!("glide-flight-meaning"));
            });
        });
        false
    }

    fn progress(score: &GlideScore) -> Vec<ProgressPoint> {
        let charts = [
            msg!("glide-chart-height"),
            msg!("glide-chart-let-go"),
            msg!("glide-chart-success"),
            msg!("glide-chart-difficulty"),
        ];
        results::progress::<Self>(score, charts)
    }
}
