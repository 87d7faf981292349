//! A log's scores with the facts needed to read them. This is the JSON of `score`.

use jiff::Timestamp;
use serde::Serialize;

use super::entry::{Ending, Input};
use super::reader::{Gap, SessionLog};
use crate::analysis::{self, TaskScore};
use crate::task::Outcome;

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
    pub voided_trials: u32,
    pub rest_suggested: bool,
}

impl Summary {
    /// A task that was passed over leaves an empty log, whose zeros are no result.
    pub fn began(&self) -> bool {
        self.duration_s > 0.0
    }
}

impl SessionLog {
    pub fn summary(&self) -> Summary {
        let info = &self.info;
        let steered_by: Vec<String> = info.slots.iter().map(|slot| slot.name.clone()).collect();
        Summary {
            score: analysis::score(&info.task, &self.history, &steered_by, self.quality.as_ref()),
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
            voided_trials: self.history.count(Outcome::Voided),
            rest_suggested: self.rest_suggested,
        }
    }
}
