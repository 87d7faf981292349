//! A log and its score, in the types of its own task.

use crate::store::{SessionLog, Summary};
use crate::task::Task;

pub struct Finished<'a, T: Task> {
    pub log: &'a SessionLog,
    pub summary: &'a Summary,
    pub settings: &'a T::Settings,
    /// Only those that may be scored.
    pub rows: &'a [T::Row],
    pub score: &'a T::Score,
}

impl<'a, T: Task> Finished<'a, T> {
    /// `log` is of task `T`, and `summary` is its own.
    pub(super) fn new(log: &'a SessionLog, summary: &'a Summary) -> Self {
        Self {
            log,
            summary,
            settings: log.info.task.expect::<T>(),
            rows: log.history.rows(),
            score: summary.score.expect::<T>(),
        }
    }
}
