//! The results of an earlier task, read again from its log.

use bevy_egui::egui::Ui;

use crate::engine::Job;
use crate::gui::navigation::Go;
use crate::gui::page::page;
use crate::gui::results::ResultsView;
use crate::gui::screen::{Context, Screen};
use crate::language::tr;
use crate::store::{Played, SessionLog, Summary};
use crate::tasks::parts::Viewer;
use crate::ui::widgets;

pub struct PastResult {
    played: Played,
    reading: Job<(Summary, SessionLog)>,
    log: Option<(Summary, SessionLog)>,
    view: ResultsView,
}

impl PastResult {
    pub fn new(played: Played) -> Self {
        let path = played.path.clone();
        Self {
            played,
            reading: Job::start(move |_| SessionLog::read(&path).map(|log| (log.summary(), log))),
            log: None,
            view: ResultsView::default(),
        }
    }
}

impl Screen for PastResult {
    fn title(&self) -> String {
        tr!(
            "visit-past-result",
            task = self.played.info.task.kind().title(),
            date = self.played.info.visit_date
        )
    }

    fn is_live(&self) -> bool {
        self.log.is_none() || self.view.is_moving()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        if self.log.is_none()
            && let Some(result) = self.reading.poll()
        {
            let Some(log) = cx.attempt(result) else { return Go::Back };
            self.log = Some(log);
            ui.ctx().request_repaint();
        }
        page(ui, &self.title(), |ui, _| {
            ui.horizontal(|ui| widgets::provenance(ui, self.played.info.simulated, self.played.info.adapted));
            if let Some((summary, log)) = &self.log {
                self.view.show(ui, log, summary, &Viewer { coaching: true, best_before: None });
            }
        })
    }
}
