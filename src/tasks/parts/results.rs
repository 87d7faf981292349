//! A task's results on the screen.

use bevy_egui::egui::Ui;
use serde::Serialize;

use super::{Memory, ScoredLog};
use crate::language::{Message, tr};
use crate::store::{SessionLog, Summary};
use crate::task_core::{OutcomeMeasure, Task};
use crate::ui::widgets;

pub trait Results: Task {
    /// Draws the results panel.
    fn show_results(ui: &mut Ui, scored: &ScoredLog<Self>, _viewer: &Viewer, _panel: &mut Panel) {
        show_tiles(ui, Self::MEASURES, scored.score);
    }

    /// One sentence for next time, to go with a game's brief results.
    fn tip(_scored: &ScoredLog<Self>, _viewer: &Viewer) -> Option<String> {
        None
    }

    /// What a session adds to the charts of progress over the days.
    fn progress(score: &Self::Score) -> Vec<ProgressPoint> {
        progress_points(Self::MEASURES, score)
    }
}

/// The state of a results panel between frames.
#[derive(Default)]
pub struct Panel {
    pub memory: Memory,
    /// A panel sets this while it moves by itself, as in a replay.
    pub is_moving: bool,
}

/// Shows those of `measures` that have a tile, with their values in `score`.
pub fn show_tiles(ui: &mut Ui, measures: &[OutcomeMeasure], score: impl Serialize) {
    let tiles = measures.iter().zip(OutcomeMeasure::read_all(measures, score));
    widgets::figures(
        ui,
        &Vec::from_iter(tiles.filter_map(|(one, value)| Some((one.tile?, one.in_words(value))))),
    );
}

/// A point for each of `measures` that has a chart, with its value in `score`.
pub fn progress_points(measures: &[OutcomeMeasure], score: impl Serialize) -> Vec<ProgressPoint> {
    let values = measures.iter().zip(OutcomeMeasure::read_all(measures, score));
    values
        .filter_map(|(measure, value)| {
            Some(ProgressPoint { chart: measure.chart?, line: String::new(), value })
        })
        .collect()
}

/// What the person who sees the results may be shown.
pub struct Viewer {
    /// Without coaching a subject sees what they achieved, but not how to do better.
    pub coaching: bool,
    /// Only the staff are told what an arm cannot do.
    pub is_staff: bool,
    /// Their best score in other games like this one, and whether this one is a personal best.
    pub best_before: Option<u32>,
    pub is_best: bool,
}

impl Viewer {
    /// The words under a game's score.
    pub fn score_name(&self) -> String {
        match self.best_before {
            _ if self.is_best => tr!("task-personal-best").into(),
            Some(best) => tr!("task-score-beside-best", best = best),
            None => tr!("outcome-score").to_owned(),
        }
    }
}

pub struct ProgressPoint {
    pub chart: Message,
    /// The name of its line, which is empty on a chart with only one.
    pub line: String,
    pub value: Option<f64>,
}

pub struct ResultsPart {
    pub show: fn(&mut Ui, &SessionLog, &Summary, &Viewer, &mut Panel),
    pub tip: fn(&SessionLog, &Summary, &Viewer) -> Option<String>,
    pub progress: fn(&Summary) -> Vec<ProgressPoint>,
}

impl ResultsPart {
    pub(super) const fn of<T: Results>() -> Self {
        Self {
            show: |ui, log, summary, viewer, panel| {
                T::show_results(ui, &ScoredLog::new(log, summary), viewer, panel)
            },
            tip: |log, summary, viewer| T::tip(&ScoredLog::new(log, summary), viewer),
            progress: |summary| T::progress(summary.score.expect::<T>()),
        }
    }
}
