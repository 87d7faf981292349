//! The table of trials, in which each task fills in its own columns.

use serde_json::{Value, json};

use super::columns::{KEY, RELEASED_TRIAL_ORDER, TRIAL, TRIAL_ADDED};
use super::rows::columns;
use crate::store::{SessionLog, Summary};
use crate::task::{Outcome, TaskKind, TrialEnd};
use crate::tasks::parts::Column;
use crate::tasks::parts::merged;
use crate::tasks::{self, playable_parts_of};

const SHARED: &[&[Column]] = &[KEY, TRIAL];

/// Every column, in order. Where tasks share a name, it stands once for each of them, side by side.
pub fn described() -> Vec<&'static Column> {
    let mut own: Vec<&Column> = tasks::PLAYABLE
        .iter()
        .flat_map(|task| columns(task.tables.trial_columns))
        .chain(TRIAL_ADDED)
        .collect();
    let order: Vec<&str> =
        RELEASED_TRIAL_ORDER.split(' ').chain(own.iter().map(|column| column.name)).collect();
    own.sort_by_key(|column| order.iter().position(|&name| name == column.name));
    columns(SHARED).chain(own).collect()
}

pub fn head() -> Vec<&'static str> {
    let mut names: Vec<_> = described().iter().map(|column| column.name).collect();
    names.dedup();
    names
}

/// The column called `name` in the trials of this task; none if only other tasks have it.
pub fn column_of(task: TaskKind, name: &str) -> Option<&'static Column> {
    columns(SHARED)
        .chain(columns(playable_parts_of(task)?.tables.trial_columns))
        .chain(TRIAL_ADDED)
        .find(|column| column.name == name)
}

/// The cells under [`head`] for every trial, voided ones too. A calibration has none.
pub fn rows(log: &SessionLog, summary: &Summary, key: &Value) -> Vec<Vec<String>> {
    let Some(task) = playable_parts_of(log.info.task.kind()) else { return Vec::new() };
    let filled: Vec<_> = head().into_iter().map(|name| column_of(task.kind, name)).collect();
    let row = |end: &TrialEnd| {
        let shared = json!({
            "trial": end.trial,
            "outcome": end.outcome,
            "duration_s": end.duration_s,
            "steered_by": summary.steered_by.get(end.slot as usize),
        });
        let mut all = merged(merged(key.clone(), (task.tables.trial_facts)(log, summary, end)), shared);
        if end.outcome == Outcome::Practice {
            all["practice"] = true.into();
        }
        filled.iter().map(|column| column.map_or(String::new(), |column| column.cell(&all))).collect()
    };
    log.history.trials.iter().map(row).collect()
}
