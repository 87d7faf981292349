//! The Motion test's settings.

use serde::{Deserialize, Serialize};

use crate::signal::{Gesture, bounded};

bounded!(repetitions: usize = 1..=20);
bounded!(needed_s: f64 = 0.1..=10.0);
bounded!(timeout_s: f64 = 1.0..=60.0);
bounded!(practice: usize = 0..=16);
bounded!(rest_s: f64 = 0.0..=600.0);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MotionSettings {
    pub gestures: Vec<Gesture>,
    /// Blocks, each of which has every gesture once.
    #[serde(deserialize_with = "repetitions")]
    pub repetitions: usize,
    /// The time in the right gesture, in all, that completes it.
    #[serde(deserialize_with = "needed_s")]
    pub needed_s: f64,
    /// From the first movement. It is also how long that is waited for.
    #[serde(deserialize_with = "timeout_s")]
    pub timeout_s: f64,
    #[serde(deserialize_with = "practice")]
    pub practice: usize,
    #[serde(deserialize_with = "rest_s")]
    pub rest_s: f64,
}

impl Default for MotionSettings {
    fn default() -> Self {
        Self {
            gestures: ["flexion", "extension", "pronation", "supination", "fist", "open"]
                .map(Gesture::new)
                .into(),
            repetitions: 3,
            needed_s: 1.0,
            timeout_s: 5.0,
            practice: 6,
            rest_s: 5.0,
        }
    }
}
