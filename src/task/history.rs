//! What tasks report as they run, and the history that those reports add up to.

use std::collections::BTreeSet;

use serde::Serialize;

use super::{FittsRow, PacmanRow};
use crate::signal::{Gesture, Vec2};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrackingRow {
    pub time_s: f64,
    pub trial: u32,
    /// Both as shares of the way from the marked minimum to the marked maximum.
    pub target: f64,
    pub effort: f64,
    /// True also where no gesture is required.
    pub in_gesture: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DiamondRow {
    pub time_s: f64,
    pub trial: u32,
    pub cursor: Vec2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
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
    pub outcome: Outcome,
    pub duration_s: f64,
    /// Which of the session's decoders or inputs steered.
    pub slot: u32,
    /// Pacman's level, points and adaptive difficulty after this trial; 0 in other tasks.
    pub level: u32,
    pub points: u32,
    pub difficulty: f64,
}

impl TrialEnd {
    pub fn new(trial: u32, outcome: Outcome, duration_s: f64, slot: usize) -> Self {
        Self { trial, outcome, duration_s, slot: slot as u32, level: 0, points: 0, difficulty: 0.0 }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Pacman(PacmanRow),
    Fitts(FittsRow),
    Tracking(TrackingRow),
    Diamond(DiamondRow),
    TrialEnded(TrialEnd),
    /// From now on the person should be holding the cued gesture.
    HoldStarted,
    HoldEnded(Gesture),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct History {
    pub pacman: Vec<PacmanRow>,
    pub fitts: Vec<FittsRow>,
    pub tracking: Vec<TrackingRow>,
    pub diamond: Vec<DiamondRow>,
    pub trials: Vec<TrialEnd>,
}

impl History {
    pub fn push(&mut self, event: &Event) {
        match *event {
            Event::Pacman(row) => self.pacman.push(row),
            Event::Fitts(row) => self.fitts.push(row),
            Event::Tracking(row) => self.tracking.push(row),
            Event::Diamond(row) => self.diamond.push(row),
            Event::TrialEnded(end) => self.trials.push(end),
            Event::HoldStarted | Event::HoldEnded(_) => {}
        }
    }

    /// Drops the rows that no score may use: those of voided and practice trials, and of `damaged` ones.
    ///
    /// A measurement needs its end, but pursuit is scored point by point, so pacman keeps a last
    /// trial that was cut short.
    pub fn keep_scorable(&mut self, damaged: &BTreeSet<u32>) {
        let with = |wanted: &[Outcome]| -> BTreeSet<u32> {
            self.trials.iter().filter(|end| wanted.contains(&end.outcome)).map(|end| end.trial).collect()
        };
        let struck = &with(&[Outcome::Voided, Outcome::Practice]) | damaged;
        let whole = &with(&[Outcome::Hit, Outcome::Missed]) - damaged;
        self.pacman.retain(|row| !struck.contains(&row.trial));
        self.fitts.retain(|row| whole.contains(&row.trial));
        self.tracking.retain(|row| whole.contains(&row.trial));
        self.diamond.retain(|row| whole.contains(&row.trial));
    }

    pub fn count(&self, outcome: Outcome) -> u32 {
        self.trials.iter().filter(|end| end.outcome == outcome).count() as u32
    }

    /// The slot that steered `trial`.
    pub fn slot_of(&self, trial: u32) -> Option<usize> {
        let at = self.trials.binary_search_by_key(&trial, |end| end.trial).ok()?;
        Some(self.trials[at].slot as usize)
    }
}
