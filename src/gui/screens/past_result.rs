//! The results of an earlier task, read again from its log.

use bevy_egui::egui::Ui;

use crate::engine::Job;
use crate::gui::results::ResultsView;
use crate::gui::shell::{Context, Go, Screen};
use crate::gui::{widgets, words};
use crate::store::{Played, SessionLog};

pub struct PastResult {
    played: Played,
    reading: Job<SessionLog>,
    log: Option<SessionLog>,
    view: ResultsView,
}

impl PastResult {
    pub fn new(played: Played) -> Self {
        let path = played.path.clone();
        Self {
            played,
            reading: Job::start(move |_| SessionLog::read(&path)),
            log: None,
            view: ResultsView::default(),
        }
    }
}

impl Screen for PastResult {
    fn title(&self) -> String {
        format!("{} on {}", words::task_title(&self.played.info.task), self.played.info.visit_date)
    }

    fn is_live(&self) -> bool {
        self.log.is_none() || self.view.is_replaying()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        if self.log.is_none()
            && let Some(result) = self.reading.poll()
        {
            let Some(log) = cx.attempt(result) else { return Go::Back };
            self.log = Some(log);
            ui.ctx().request_repaint();
        }
        widgets::page(ui, &self.title(), |ui, _| {
            ui.horizontal(|ui| widgets::provenance(ui, self.played.info.simulated, self.played.info.adapted));
            self.log.iter().for_each(|log| self.view.show(ui, log, &self.played, None, true));
        })
    }
}
