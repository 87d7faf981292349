//! A log's scores with the facts needed to read them. This is the JSON of `score`.

use jiff::Timestamp;
use serde::{Serialize, Serializer};

use super::entry::Ending;
use super::movement::Movement;
use super::reader::{Gap, SessionLog};
use crate::error::Result;
use crate::task::{Input, Outcome, Revisions, Scoring, TaskScore};

#[derive(Clone, Debug, Serialize)]
pub struct Summary {
    #[serde(flatten)]
    pub score: TaskScore,
    pub simulated: bool,
    pub adapted: bool,
    pub completed: bool,
    pub damaged: bool,
    pub subject: Option<String>,
    pub day: Option<u32>,
    pub started: Timestamp,
    pub duration_s: f64,
    pub source: Option<String>,
    pub input: Input,
    /// The decoders or inputs that steered.
    pub steered_by: Vec<String>,
    pub seed: u64,
    pub gaps: Vec<Gap>,
    pub lost_samples: u64,
    /// By this computer's clock.
    pub measured_rate_hz: Option<f64>,
    pub voided_trials: u32,
    pub rest_suggested: bool,
    pub revisions: Revisions,
    /// What a therapist charts; none where the log has no repetitions to give it from.
    pub movements: Option<Vec<Movement>>,
    pub repeated_holds: usize,
    pub rests_retaken: u32,
    /// How the task differs from the one that was planned, in a sentence.
    pub departure: Option<String>,
    /// Set where the task's figures are zeros for want of play, and are no result.
    pub no_result: Option<NoResult>,
    /// Why the log does not hold the whole task, and so why any part of it lacks a result.
    #[serde(skip)]
    pub shortfall: Option<NoResult>,
}

/// Why a task has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoResult {
    Skipped,
    Stopped,
    CutShort,
    Damaged,
}

impl NoResult {
    pub fn name(self) -> &'static str {
        match self {
            Self::Skipped => "skipped",
            Self::Stopped => "stopped",
            Self::CutShort => "cut short",
            Self::Damaged => "damaged",
        }
    }
}

impl Serialize for NoResult {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(self.name())
    }
}

impl Summary {
    /// A task that was passed over leaves an empty log, whose zeros are no result.
    pub fn began(&self) -> bool {
        self.duration_s > 0.0
    }
}

impl SessionLog {
    /// A task has a result once a trial has been decided, or it has been played whole to its end.
    fn no_result(&self) -> Option<NoResult> {
        let decided = self.history.count(Outcome::Hit) + self.history.count(Outcome::Missed);
        self.shortfall().filter(|_| decided == 0)
    }

    fn shortfall(&self) -> Option<NoResult> {
        match self.ending {
            _ if self.damaged => Some(NoResult::Damaged),
            Some(Ending::Completed) => None,
            Some(Ending::Skipped) => Some(NoResult::Skipped),
            Some(Ending::Stopped) => Some(NoResult::Stopped),
            None => Some(NoResult::CutShort),
        }
    }

    pub fn summary(&self) -> Summary {
        let info = &self.info;
        let steered_by: Vec<String> = info.slots.iter().map(|slot| slot.name.clone()).collect();
        let scoring = Scoring {
            history: &self.history,
            slot_names: &steered_by,
            slots: &info.slots,
            mapping: &info.control.mapping,
            quality: self.quality.as_ref(),
            revision: info.revisions.scoring,
        };
        let mut score = info.task.score(&scoring);
        // A calibration has no trials, and its quality is there or not.
        score.has_result = self.no_result().is_none() || info.is_calibration();
        Summary {
            score,
            simulated: info.simulated,
            adapted: info.adapted,
            completed: self.ending == Some(Ending::Completed),
            damaged: self.damaged,
            subject: info.subject.clone(),
            day: info.day(),
            started: info.started,
            duration_s: self.duration_s,
            source: info.source.as_ref().map(|source| source.name.clone()),
            input: info.input(),
            steered_by,
            seed: info.seed,
            gaps: self.gaps.clone(),
            lost_samples: self.lost_samples,
            measured_rate_hz: self.measured_rate_hz,
            voided_trials: self.history.count(Outcome::Voided),
            rest_suggested: self.rest_suggested,
            revisions: info.revisions,
            movements: info
                .repetitions
                .filter(|_| self.duration_s > 0.0)
                .map(|_| Movement::each_of(&info.control.mapping, &self.repetitions)),
            repeated_holds: self.repeated_holds.len(),
            rests_retaken: self.rests_retaken,
            departure: info.departure.as_ref().map(ToString::to_string),
            no_result: self.no_result(),
            shortfall: self.shortfall(),
        }
    }
}
