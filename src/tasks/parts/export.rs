//! A task's results in the exports.

use serde::Serialize;
use serde_json::{Value, json};

use crate::store::{SessionLog, Summary, inert_cell};
use crate::task_core::{Column, OutcomeMeasure, Task, TrialEnd, columns};

pub trait Exported: Task {
    /// The task in one sentence, for the `TaskDescription` of BIDS.
    const DESCRIPTION: &'static str;
    /// The file name of its own table in the CSV export, if it has one.
    const RESULT_FILE: Option<&'static str> = None;
    /// That table's columns before and after those of [`Task::MEASURES`].
    const LEADING_COLUMNS: &'static [Column] = &[];
    const FURTHER_COLUMNS: &'static [&'static [Column]] = &[];

    /// The values of each row that a session adds to that table. A session without a result leaves its measures out.
    fn result_rows(scored: &ScoredLog<Self>) -> Vec<Value> {
        vec![to_json(scored.summary.no_result.is_none().then_some(scored.score))]
    }
}

pub struct ExportPart {
    pub description: &'static str,
    pub result_file: Option<&'static str>,
    pub result_columns: fn() -> Vec<Column>,
    pub result_rows: fn(&SessionLog, &Summary) -> Vec<Value>,
}

impl ExportPart {
    pub(super) const fn of<T: Exported>() -> Self {
        Self {
            description: T::DESCRIPTION,
            result_file: T::RESULT_FILE,
            result_columns: || {
                let measures = Vec::from_iter(T::MEASURES.iter().map(OutcomeMeasure::column));
                [T::LEADING_COLUMNS, &measures, &T::FURTHER_COLUMNS.concat()].concat()
            },
            result_rows: |log, summary| T::result_rows(&ScoredLog::new(log, summary)),
        }
    }
}

/// A log and its score, in the types of its own task.
pub struct ScoredLog<'a, T: Task> {
    pub log: &'a SessionLog,
    pub summary: &'a Summary,
    pub settings: &'a T::Settings,
    /// Only the rows that may be scored.
    pub rows: &'a [T::Row],
    pub score: &'a T::Score,
}

impl<'a, T: Task> ScoredLog<'a, T> {
    /// `log` is of task `T`, and `summary` is its own.
    pub(super) fn new(log: &'a SessionLog, summary: &'a Summary) -> Self {
        Self {
            log,
            summary,
            settings: log.info.task.expect::<T>(),
            rows: log.trajectory.rows(),
            score: summary.score.expect::<T>(),
        }
    }
}

/// The text of a cell, which is empty for an undefined value. Text is made safe for a spreadsheet.
pub fn cell_text(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => inert_cell(text).into_owned(),
        other => other.to_string(),
    }
}

pub fn to_json(value: impl Serialize) -> Value {
    serde_json::to_value(value).unwrap_or_default()
}

/// `base` with the keys of `more` added or replaced.
pub fn merged(mut base: Value, more: Value) -> Value {
    if let (Some(base), Value::Object(more)) = (base.as_object_mut(), more) {
        base.extend(more);
    }
    base
}

/// The columns that every game has for what held the player back.
pub const LIMITATION_COLUMNS: &[Column] = columns! {
    "cannot_let_go", "", "A direction that was held on and on when it was of no use";
    "cannot_reach", "", "A direction that was needed for long, and not made";
    "ended_unrelaxed", "", "The game stopped early, because the arm did not relax";
};

/// The columns that every game has in `trials.csv`.
pub const GAME_TRIAL_COLUMNS: &[Column] = columns! {
    "level", "", "The level";
    "score", "points", "What the trial earned";
};

/// A game's values for one trial: those of [`GAME_TRIAL_COLUMNS`], and the trial's own `score`.
pub fn game_trial_values(end: &TrialEnd, score: impl Serialize) -> Value {
    merged(json!({ "level": end.level, "score": end.points }), to_json(score))
}
