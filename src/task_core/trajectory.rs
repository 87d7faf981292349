//! The events that a task emits as it runs, and the trajectory that is built from them.

use std::any::Any;
use std::collections::BTreeSet;
use std::fmt::Debug;

use serde::Serialize;

use super::{LoggedRow, Row, steps, trials};
use crate::signal::Gesture;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum TrialOutcome {
    /// Caught, acquired or held to the end.
    Hit,
    /// Timed out.
    Missed,
    /// Interrupted; never scored.
    Voided,
    /// Never scored.
    Practice,
    /// The game's clock ran out first.
    Unfinished,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct TrialEnd {
    pub trial: u32,
    pub outcome: TrialOutcome,
    pub duration_s: f64,
    /// Which of the session's decoders or inputs steered.
    pub slot: u32,
    /// A game's level, points and adaptive difficulty after this trial; 0 in other tasks.
    pub level: u32,
    pub points: u32,
    pub difficulty: f64,
}

impl TrialEnd {
    pub fn new(trial: u32, outcome: TrialOutcome, duration_s: f64, slot: usize) -> Self {
        Self { trial, outcome, duration_s, slot: slot as u32, level: 0, points: 0, difficulty: 0.0 }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Row(LoggedRow),
    TrialEnded(TrialEnd),
    /// From now on the person should be holding the cued gesture.
    HoldStarted,
    HoldEnded(Gesture),
}

/// A list of one task's rows, whatever their type.
trait Rows: Any + Debug + Send + Sync {
    fn push(&mut self, row: &LoggedRow) -> bool;
    fn retain_trials(&mut self, keep: &dyn Fn(u32) -> bool);
    fn is_empty(&self) -> bool;
}

impl<R: Row> Rows for Vec<R> {
    fn push(&mut self, row: &LoggedRow) -> bool {
        R::from_logged(row).map(|row| Vec::push(self, row)).is_some()
    }

    fn retain_trials(&mut self, keep: &dyn Fn(u32) -> bool) {
        let mut latest = None;
        self.retain(|row| {
            latest.take_if(|(trial, _)| *trial != row.trial());
            latest.get_or_insert_with(|| (row.trial(), keep(row.trial()))).1
        });
    }

    fn is_empty(&self) -> bool {
        Vec::is_empty(self)
    }
}

#[derive(Debug)]
pub struct Trajectory {
    rows: Box<dyn Rows>,
    has_start_rows: bool,
    scores_unfinished: bool,
    pub trials: Vec<TrialEnd>,
    /// The trials in which the signal did not fit the model.
    unfit: BTreeSet<u32>,
    /// Whether the rows are no evidence of what the arm cannot do. They are not if the signal ever stopped fitting, or
    /// if the person may not have been trying.
    pub allows_no_verdict: bool,
}

impl Trajectory {
    pub fn new<R: Row>() -> Self {
        Self {
            rows: Box::new(Vec::<R>::new()),
            has_start_rows: R::HAS_START_ROW,
            scores_unfinished: R::IS_SCORED_UNFINISHED,
            trials: Vec::new(),
            unfit: BTreeSet::new(),
            allows_no_verdict: false,
        }
    }

    /// Returns false, and drops the row, if this task cannot have produced it.
    pub fn push(&mut self, event: &Event) -> bool {
        match event {
            Event::Row(row) => return self.push_row(row),
            Event::TrialEnded(end) => self.trials.push(*end),
            Event::HoldStarted | Event::HoldEnded(_) => {}
        }
        true
    }

    pub fn push_row(&mut self, row: &LoggedRow) -> bool {
        self.rows.push(row)
    }

    /// Empty unless `R` is this task's row.
    pub fn rows<R: Row>(&self) -> &[R] {
        (&*self.rows as &dyn Any).downcast_ref::<Vec<R>>().map_or(&[], Vec::as_slice)
    }

    /// The rows of the trials that one decoder or input steered.
    pub fn rows_of_slot<R: Row>(&self, slot: usize) -> Vec<R> {
        let all = trials(self.rows::<R>());
        all.filter(|trial| self.slot_of(trial[0].trial()) == Some(slot)).flatten().copied().collect()
    }

    pub fn has_rows(&self) -> bool {
        !self.rows.is_empty()
    }

    /// How many rows this trial has if none is lost.
    pub fn rows_in(&self, end: &TrialEnd) -> u64 {
        u64::from(steps(end.duration_s)) + u64::from(self.has_start_rows)
    }

    /// Drops the rows that no score may use: those of voided, practice and `damaged` trials, and those of
    /// a trial that never ended, unless the task scores it.
    pub fn keep_scorable(&mut self, damaged: &BTreeSet<u32>) {
        let with = |wanted: &[TrialOutcome]| -> BTreeSet<u32> {
            self.trials.iter().filter(|end| wanted.contains(&end.outcome)).map(|end| end.trial).collect()
        };
        let excluded = &(&with(&[TrialOutcome::Voided, TrialOutcome::Practice]) | damaged) | &self.unfit;
        let ended = with(&[TrialOutcome::Hit, TrialOutcome::Missed]);
        self.rows.retain_trials(&|trial| {
            !excluded.contains(&trial) && (self.scores_unfinished || ended.contains(&trial))
        });
    }

    /// Voids every trial after the one numbered `fitted`, and the `open` one, since their signal did not fit the model.
    pub fn void_after(&mut self, fitted: u32, open: Option<u32>) {
        let level = self.trials.iter().rfind(|end| end.trial <= fitted).map_or(1, |end| end.level);
        for end in self.trials.iter_mut().filter(|end| end.trial > fitted) {
            (end.outcome, end.points, end.level) = (TrialOutcome::Voided, 0, end.level.min(level));
            self.unfit.insert(end.trial);
        }
        self.unfit.extend(open);
    }

    /// The latest trial whose signal fitted the model. A game's difficulty is that at its end.
    pub fn last_fitted(&self) -> Option<&TrialEnd> {
        self.trials.iter().rfind(|end| !self.unfit.contains(&end.trial))
    }

    pub fn count(&self, outcome: TrialOutcome) -> u32 {
        self.trials.iter().filter(|end| end.outcome == outcome).count() as u32
    }

    /// The slot that steered `trial`.
    pub fn slot_of(&self, trial: u32) -> Option<usize> {
        let at = self.trials.binary_search_by_key(&trial, |end| end.trial).ok()?;
        Some(self.trials[at].slot as usize)
    }
}
