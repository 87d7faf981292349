//! A finished task's results: its own panel, and what was wrong with its log.

use std::any::Any;

use bevy_egui::egui::Ui;

use crate::store::{NoResult, SessionLog, Summary};
use crate::tasks::parts::Viewer;
use crate::tasks::parts_of;
use crate::ui::widgets;

#[derive(Default)]
pub struct ResultsView {
    panel: Option<Box<dyn Any + Send + Sync>>,
    is_moving: bool,
}

impl ResultsView {
    /// `summary` is that of `log`.
    pub fn show(&mut self, ui: &mut Ui, log: &SessionLog, summary: &Summary, viewer: &Viewer) {
        if summary.no_result == Some(NoResult::Damaged) {
            ui.label("This task's log is damaged, and none of its results is left.");
        } else if !summary.began() {
            ui.label("This task never began, so it has no results.");
        } else {
            self.is_moving =
                (parts_of(log.info.task.kind()).results.show)(&mut self.panel, ui, log, summary, viewer);
        }
        if summary.voided_trials > 0 {
            widgets::hint(
                ui,
                &format!(
                    "{} interrupted trial(s) were offered again, and are not scored.",
                    summary.voided_trials
                ),
            );
        }
        log.warnings().iter().for_each(|warning| widgets::hint(ui, warning));
    }

    /// Whether it changes by itself, as in a replay.
    pub fn is_moving(&self) -> bool {
        self.is_moving
    }
}
