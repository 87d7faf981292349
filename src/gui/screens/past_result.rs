//! The results of an earlier task, read again from its log.

use crate::gui::prelude::*;
use crate::gui::results::ResultsView;
use crate::store::{Played, SessionLog, Summary};
use crate::tasks::parts::Viewer;

pub struct PastResult {
    played: Played,
    reading: Background<(Summary, SessionLog)>,
    log: Option<(Summary, SessionLog)>,
    view: ResultsView,
}

impl PastResult {
    pub fn new(played: Played) -> Self {
        let path = played.path.clone();
        let reading = Background::start(move |_| SessionLog::read(&path).map(|log| (log.summary(), log)));
        Self { played, reading, log: None, view: ResultsView::default() }
    }
}

impl Screen for PastResult {
    fn title(&self) -> String {
        let info = &self.played.info;
        tr!("visit-past-result", task = info.task.kind().title(), date = info.visit_date)
    }

    fn is_live(&self) -> bool {
        self.log.is_none() || self.view.is_moving()
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Context) -> Go {
        if let Some(result) = self.reading.poll() {
            let Some(log) = cx.ok_or_notify(result) else { return Go::Back };
            self.log = Some(log);
        }
        page(ui, &self.title(), |ui, _| {
            ui.horizontal(|ui| widgets::provenance(ui, self.played.info.simulated, self.played.info.adapted));
            if let Some((summary, log)) = &self.log {
                self.view.show(
                    ui,
                    log,
                    summary,
                    &Viewer {
                        coaching: true,
                        is_staff: cx.shared.access.is_staff(),
                        best_before: None,
                        is_best: false,
                    },
                );
            }
        })
    }
}
