//! The ring test's settings.

use serde::{Deserialize, Serialize};

use crate::signal::bounded;

bounded!(targets: usize = 5..=25);
bounded!(diameters: [f64] = 0.2..=2.0);
bounded!(widths: [f64] = 0.02..=1.0);
bounded!(dwell_s: f64 = 0.1..=10.0);
bounded!(timeout_s: f64 = 1.0..=300.0);
bounded!(gain: f64 = 0.05..=10.0);
bounded!(practice: usize = 0..=12);
bounded!(rest_s: f64 = 0.0..=600.0);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RingSettings {
    #[serde(deserialize_with = "targets")]
    pub targets: usize,
    /// Each diameter with each width is one sequence.
    #[serde(deserialize_with = "diameters")]
    pub diameters: Vec<f64>,
    #[serde(deserialize_with = "widths")]
    pub widths: Vec<f64>,
    #[serde(deserialize_with = "dwell_s")]
    pub dwell_s: f64,
    #[serde(deserialize_with = "timeout_s")]
    pub timeout_s: f64,
    /// Full speed in units a second.
    #[serde(deserialize_with = "gain")]
    pub gain: f64,
    /// Unscored targets before the first sequence.
    #[serde(deserialize_with = "practice")]
    pub practice: usize,
    #[serde(deserialize_with = "rest_s")]
    pub rest_s: f64,
}

impl Default for RingSettings {
    fn default() -> Self {
        Self {
            targets: 9,
            diameters: vec![0.8, 1.2],
            widths: vec![0.15, 0.25],
            dwell_s: 1.0,
            timeout_s: 15.0,
            gain: 0.6,
            practice: 4,
            rest_s: 10.0,
        }
    }
}

impl RingSettings {
    pub fn widest(&self) -> f64 {
        self.widths.iter().copied().fold(0.0, f64::max)
    }

    /// How far the cursor can go from the centre on each axis.
    pub fn reach(&self) -> f64 {
        self.diameters.iter().copied().fold(0.0, f64::max) / 2.0 + self.widest()
    }
}
