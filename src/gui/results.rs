//! A finished task's results: its own panel, and what was wrong with its log.

use super::prelude::*;
use crate::store::{NoResult, SessionLog, Summary};
use crate::tasks::parts::{Panel, Viewer};

#[derive(Default)]
pub struct ResultsView {
    panel: Panel,
}

impl ResultsView {
    /// `summary` is that of `log`.
    pub fn show(&mut self, ui: &mut Ui, log: &SessionLog, summary: &Summary, viewer: &Viewer) {
        if summary.no_result == Some(NoResult::Damaged) {
            ui.label(tr!("visit-results-damaged"));
        } else if !summary.began() {
            ui.label(tr!("visit-results-never-began"));
        } else {
            (parts_of(log.info.task.kind()).results.show)(ui, log, summary, viewer, &mut self.panel);
        }
        if summary.ended_unfit {
            widgets::trouble(ui, &fault!("misfit-ended-task"));
        } else if summary.misfits > 0 {
            hint(ui, tr!("misfit-in-results"));
        }
        if summary.voided_trials > 0 {
            hint(ui, &tr!("visit-results-interrupted", count = summary.voided_trials));
        }
        for warning in log.warnings() {
            hint(ui, &warning);
        }
    }

    /// Whether it changes by itself, as in a replay.
    pub fn is_moving(&self) -> bool {
        self.panel.is_moving
    }
}
