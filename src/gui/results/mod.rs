//! A finished task's scores, as pictures.

mod calibration;
mod game;
mod measurements;

use bevy_egui::egui::Ui;

pub use calibration::show_quality;
pub use game::show_stars;

use super::widgets;
use crate::analysis::TaskScore;
use crate::store::{Played, SessionLog};

/// What the results remember from frame to frame.
#[derive(Default)]
pub struct ResultsView {
    game: Option<game::GameView>,
}

impl ResultsView {
    /// Without `coaching` a subject sees what they achieved, but not how to do better.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        log: &SessionLog,
        played: &Played,
        best_before: Option<u32>,
        coaching: bool,
    ) {
        match &played.summary.score {
            _ if !played.summary.began() => _ = ui.label("This task never began, so it has no results."),
            TaskScore::Pacman(score) => {
                self.game.get_or_insert_with(|| game::GameView::new(log)).show(
                    ui,
                    log,
                    score,
                    best_before,
                    coaching,
                );
            }
            TaskScore::Fitts(score) => measurements::show_fitts(ui, log, score, coaching),
            TaskScore::Tracking(score) => measurements::show_tracking(ui, log, score),
            TaskScore::Diamond(score) => measurements::show_diamond(ui, log, score),
            TaskScore::Calibration { quality } => {
                quality.iter().for_each(|quality| _ = show_quality(ui, quality, log.info.arm, false))
            }
        }
        let summary = &played.summary;
        if summary.voided_trials > 0 {
            widgets::hint(
                ui,
                &format!(
                    "{} interrupted trial(s) were offered again, and are not scored.",
                    summary.voided_trials
                ),
            );
        }
        log.warnings.iter().for_each(|warning| widgets::hint(ui, warning));
    }

    pub fn is_replaying(&self) -> bool {
        self.game.as_ref().is_some_and(game::GameView::is_replaying)
    }
}
