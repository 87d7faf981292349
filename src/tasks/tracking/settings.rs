//! Effort tracking's settings.

use serde::{Deserialize, Serialize};

use crate::signal::{Gesture, bounded};

bounded!(levels: [f64] = 0.05..=1.0);
bounded!(hold_s: f64 = 1.0..=60.0);

/// Where effort is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Scheme {
    /// Scheme 1: on a second source, worn on the other arm
    #[value(alias = "1")]
    SecondSource,
    /// Scheme 2: on the last channel, which is kept out of classification
    #[value(alias = "2")]
    SpareChannel,
    /// Scheme 3: on the channel that is strongest in the recognised gesture
    #[value(alias = "3")]
    StrongestChannel,
    /// Scheme 4: as the mean of all channels
    #[default]
    #[value(alias = "4")]
    AllChannels,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TrackingSettings {
    #[serde(deserialize_with = "levels")]
    pub levels: Vec<f64>,
    #[serde(deserialize_with = "hold_s")]
    pub hold_s: f64,
    /// The gesture to hold throughout, if any.
    pub gesture: Option<Gesture>,
    pub scheme: Scheme,
}

impl Default for TrackingSettings {
    fn default() -> Self {
        Self { levels: vec![0.75, 0.25, 1.0, 0.5], hold_s: 5.0, gesture: None, scheme: Scheme::default() }
    }
}
