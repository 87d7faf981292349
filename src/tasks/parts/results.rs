//! A task's results on the screen.

use std::any::Any;

use bevy_egui::egui::Ui;

use super::Finished;
use crate::language::{Message, tr};
use crate::store::{SessionLog, Summary};
use crate::task::Task;

pub trait Results: Task {
    /// What the panel remembers from frame to frame.
    type Panel: Default + Send + Sync;

    /// Draws the panel. True while it moves by itself, as in a replay.
    fn show_results(panel: &mut Self::Panel, ui: &mut Ui, finished: &Finished<Self>, viewer: &Viewer)
    -> bool;

    /// What a session adds to the charts of progress over the days.
    fn progress(score: &Self::Score) -> Vec<ProgressPoint>;
}

/// Who is looking.
pub struct Viewer {
    /// Without coaching a subject sees what they achieved, but not how to do better.
    pub coaching: bool,
    /// Their best score in other games of this kind.
    pub best_before: Option<u32>,
}

impl Viewer {
    /// The words under a game's score.
    pub fn score_name(&self, score: u32) -> String {
        match self.best_before {
            Some(best) if score > best => tr!("task-personal-best").into(),
            Some(best) => tr!("task-score-beside-best", best = best),
            None => tr!("outcome-score").to_owned(),
        }
    }
}

pub struct ProgressPoint {
    pub chart: Message,
    /// Empty on a chart of one line.
    pub line: &'static str,
    pub value: Option<f64>,
}

type AnyPanel = Option<Box<dyn Any + Send + Sync>>;

pub struct ResultsPart {
    /// The panel starts as None.
    pub show: fn(&mut AnyPanel, &mut Ui, &SessionLog, &Summary, &Viewer) -> bool,
    pub progress: fn(&Summary) -> Vec<ProgressPoint>,
}

impl ResultsPart {
    pub(super) const fn of<T: Results>() -> Self {
        Self {
            show: |kept, ui, log, summary, viewer| {
                let mut panel: Box<T::Panel> =
                    kept.take().and_then(|kept| kept.downcast().ok()).unwrap_or_default();
                let is_moving = T::show_results(&mut panel, ui, &Finished::new(log, summary), viewer);
                *kept = Some(panel);
                is_moving
            },
            progress: |summary| T::progress(summary.score.expect::<T>()),
        }
    }
}
