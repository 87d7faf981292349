//! The Fitts' test's settings.

use serde::{Deserialize, Serialize};

use crate::signal::bounded;

bounded!(distances: [f64] = 0.1..=2.0);
bounded!(widths: [f64] = 0.01..=1.0);
bounded!(k: f64 = 0.0..=2.0);
bounded!(dwell_s: f64 = 0.0..=10.0);
bounded!(timeout_s: f64 = 1.0..=300.0);
bounded!(gain: f64 = 0.05..=10.0);
bounded!(blocks: usize = 1..=8);
bounded!(practice: usize = 0..=8);
bounded!(rest_s: f64 = 0.0..=600.0);

/// The defaults are the paper's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct FittsSettings {
    #[serde(deserialize_with = "distances")]
    pub distances: Vec<f64>,
    #[serde(deserialize_with = "widths")]
    pub widths: Vec<f64>,
    /// The exponent of the width in the index of difficulty.
    #[serde(deserialize_with = "k")]
    pub k: f64,
    #[serde(deserialize_with = "dwell_s")]
    pub dwell_s: f64,
    #[serde(deserialize_with = "timeout_s")]
    pub timeout_s: f64,
    /// Full speed in units a second.
    #[serde(deserialize_with = "gain")]
    pub gain: f64,
    #[serde(deserialize_with = "blocks")]
    pub blocks: usize,
    /// Unscored targets before the first block.
    #[serde(deserialize_with = "practice")]
    pub practice: usize,
    #[serde(deserialize_with = "rest_s")]
    pub rest_s: f64,
}

impl Default for FittsSettings {
    fn default() -> Self {
        Self {
            distances: vec![0.5, 1.0],
            widths: vec![0.10, 0.15, 0.25],
            k: 0.5,
            dwell_s: 1.0,
            timeout_s: 15.0,
            gain: 0.6,
            blocks: 4,
            practice: 4,
            rest_s: 15.0,
        }
    }
}

impl FittsSettings {
    /// How far the cursor can go from the origin on each axis.
    pub fn reach(&self) -> f64 {
        let greatest = |values: &[f64]| values.iter().copied().fold(0.0, f64::max);
        greatest(&self.distances) + greatest(&self.widths)
    }
}
