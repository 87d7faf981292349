//! What a therapist can set in threshold control.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::language::fault;
use crate::signal::{Gesture, MAX_CHANNELS, Recording, bounded};

pub const MAX_MUSCLES: usize = 2;
pub const THRESHOLD_RANGE: RangeInclusive<f32> = 0.02..=0.9;
pub const GAIN_RANGE: RangeInclusive<f32> = 0.25..=4.0;
const USUAL_THRESHOLD: f32 = 0.25;

bounded!(threshold: f32 = THRESHOLD_RANGE);
bounded!(gain: f32 = GAIN_RANGE);
bounded!(channel: Option of usize = 1..=MAX_CHANNELS);

/// What happens when both muscles are over their thresholds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum TwoMuscleRule {
    /// The larger drive wins
    #[default]
    Larger,
    /// The smaller drive is taken from the larger
    Difference,
    /// The first over its threshold keeps control until it lets go
    First,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MuscleTuning {
    pub gesture: Gesture,
    /// Counted from 1. None is the one that best tells the gesture from the others.
    #[serde(default, deserialize_with = "channel")]
    pub channel: Option<usize>,
    /// The level at which movement begins. Rest is 0, and full speed is 1.
    #[serde(default = "usual_threshold", deserialize_with = "threshold")]
    pub threshold: f32,
    /// The level of the calibrated hold.
    #[serde(default = "usual_gain", deserialize_with = "gain")]
    pub gain: f32,
}

fn usual_threshold() -> f32 {
    USUAL_THRESHOLD
}

fn usual_gain() -> f32 {
    1.0
}

impl MuscleTuning {
    pub fn usual(gesture: Gesture) -> Self {
        Self { gesture, channel: None, threshold: usual_threshold(), gain: usual_gain() }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tuning {
    pub rule: TwoMuscleRule,
    /// A muscle that is not listed has the usual settings.
    pub muscles: Vec<MuscleTuning>,
}

impl Tuning {
    pub fn of(&self, gesture: &Gesture) -> MuscleTuning {
        let listed = self.muscles.iter().find(|muscle| muscle.gesture.same_as(gesture));
        listed.cloned().unwrap_or_else(|| MuscleTuning::usual(gesture.clone()))
    }

    pub fn set(&mut self, muscle: MuscleTuning) {
        self.muscles.retain(|other| !other.gesture.same_as(&muscle.gesture));
        self.muscles.push(muscle);
        self.muscles.sort_by(|a, b| a.gesture.cmp(&b.gesture));
    }

    /// The movements of `recordings` to follow: those listed, or else the one or two that there are, or
    /// else flexion and extension.
    pub(super) fn gestures_in(&self, recordings: &[Recording]) -> Result<Vec<Gesture>> {
        let mut found: Vec<Gesture> = recordings.iter().flat_map(Recording::gestures).collect();
        found.sort();
        found.dedup();
        if !found.iter().any(Gesture::is_rest) {
            return Err(fault!("decode-direct-no-rest"));
        }
        found.retain(|gesture| !gesture.is_rest());

        let is_recorded =
            |muscle: &&MuscleTuning| found.iter().any(|gesture| gesture.same_as(&muscle.gesture));
        if let Some(missing) = self.muscles.iter().find(|muscle| !is_recorded(muscle)) {
            let recorded = found.iter().map(Gesture::in_words).collect::<Vec<_>>().join(", ");
            return Err(fault!("decode-direct-not-recorded", gesture = missing.gesture, recorded = recorded));
        }
        let count = found.len();
        if !self.muscles.is_empty() {
            found.retain(|gesture| self.muscles.iter().any(|muscle| muscle.gesture.same_as(gesture)));
        } else if count > MAX_MUSCLES {
            found.retain(|gesture| gesture.is("flexion") || gesture.is("extension"));
        }
        if !(1..=MAX_MUSCLES).contains(&found.len()) {
            return Err(fault!("decode-direct-movement-count", count = count));
        }
        Ok(found)
    }
}
