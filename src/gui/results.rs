//! A finished task's results: its own panel, and what was wrong with its log.

use std::any::Any;

use bevy_egui::egui::Ui;

use crate::language::tr;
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
            ui.label(tr!("visit-results-damaged"));
        } else if !summary.began() {
            ui.label(tr!("visit-results-never-began"));
        } else {
            self.is_moving =
                (parts_of(log.info.task.kind()).results.show)(&mut self.panel, ui, log, summary, viewer);
        }
        if summary.voided_trials > 0 {
            widgets::hint(ui, &tr!("visit-results-interrupted", count = summary.voided_trials));
        }
        log.warnings().iter().for_each(|warning| widgets::hint(ui, warning));
    }

    /// Whether it changes by itself, as in a replay.
    pub fn is_moving(&self) -> bool {
        self.is_moving
    }
}
