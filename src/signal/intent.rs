//! What a simulated or recorded arm is told to do.

use super::{Drive, Gesture};

/// Nobody makes two gestures at once as strongly as one. Each half of an even pair loses this share.
const PAIR_LOSS: f64 = 0.2;

/// What a person means to do. It reaches a task only as EMG, through the decoder. The default is rest.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Intent {
    /// A level of 1 is the comfortable contraction of a calibration.
    pub drive: Drive,
    /// A recorded arm keeps separate repetitions for calibration and for play.
    pub calibrating: bool,
}

impl Intent {
    /// One gesture or an even pair, in play.
    pub fn of(gesture: &Gesture, effort: f64) -> Self {
        Self { drive: Drive::of(gesture, effort), calibrating: false }
    }

    /// One gesture or an even pair, in a calibration.
    pub fn cued(gesture: &Gesture, effort: f64) -> Self {
        Self { calibrating: true, ..Self::of(gesture, effort) }
    }

    /// The level of `single` as a share of the strongest.
    pub fn share_of(&self, single: &str) -> f64 {
        let strongest = self.drive.strongest();
        if strongest > 0.0 { self.drive.level(single) / strongest } else { 0.0 }
    }

    /// What each gesture's strength is multiplied by for being made with others: 1 alone, and 0.8 in an even pair.
    pub fn mixing_factor(&self) -> f64 {
        let shares: f64 = self.drive.0.iter().map(|(single, _)| self.share_of(single.name())).sum();
        1.0 - PAIR_LOSS * (shares - 1.0).clamp(0.0, 1.0)
    }
}
