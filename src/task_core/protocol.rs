//! The calibration's protocols: the timing of each cue, and which part of it trains the decoder.

use serde::{Deserialize, Serialize};

use super::steps;
use crate::signal::Gesture;

/// Which part of a cue is labelled.
#[derive(Debug)]
pub(super) struct Labelling {
    /// Ameri et al. 2018 drop the part of a ramp below this share.
    ramp_floor: f64,
    /// The time that a person takes to follow a sudden cue, and a moving bar.
    follow_cue_s: f64,
    follow_bar_s: f64,
    /// The extra time that a slower pace gives for relaxing, and for following a sudden cue.
    slow_relax_s: f64,
    slow_follow_s: f64,
    pub(super) slowest_pace: u8,
    /// The extra time for moving the arm to another position.
    move_arm_s: f64,
}

/// A row for each revision of the rules.
pub(super) const REVISIONS: &[Labelling] = &[Labelling {
    ramp_floor: 0.3,
    follow_cue_s: 0.8,
    follow_bar_s: 0.3,
    slow_relax_s: 1.0,
    slow_follow_s: 1.7,
    slowest_pace: 2,
    move_arm_s: 4.0,
}];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Protocol {
    /// Two series of held gestures (Lobov et al. 2018)
    #[default]
    Standard,
    /// One short repetition a gesture, for returning users
    Quick,
    /// Four ramped contractions a gesture (Ameri et al. 2018)
    Ramped,
    /// Two shorter ramped contractions a gesture
    RampedShort,
    /// Two short repetitions a gesture, for threshold control
    QuickTwice,
}

impl Protocol {
    pub fn is_ramped(self) -> bool {
        matches!(self, Self::Ramped | Self::RampedShort)
    }

    /// Whether a calibration made this way is at least as thorough as one made as `asked`.
    pub fn covers(self, asked: Self) -> bool {
        let held_s = |protocol: Self| protocol.repetitions() as f64 * protocol.cue(&Gesture::rest()).hold_s;
        self.is_ramped() == asked.is_ramped() && held_s(self) >= held_s(asked)
    }

    pub(super) fn repetitions(self) -> usize {
        match self {
            Self::Quick => 1,
            Self::Standard | Self::QuickTwice | Self::RampedShort => 2,
            Self::Ramped => 4,
        }
    }

    pub(super) fn cue(self, gesture: &Gesture) -> Cue {
        let (relax_s, ramp_s, hold_s) = match (self, gesture.is_rest()) {
            (Self::Standard, _) => (3.0, 0.0, 3.0),
            (Self::Quick, _) => (1.0, 0.0, 2.2),
            (Self::QuickTwice, _) => (1.0, 0.0, 2.0),
            (Self::Ramped, true) => (0.5, 0.0, 7.5),
            (Self::Ramped, false) => (3.0, 3.0, 3.0),
            (Self::RampedShort, true) => (1.5, 0.0, 3.0),
            (Self::RampedShort, false) => (1.5, 1.5, 1.5),
        };
        Cue {
            gesture: gesture.clone(),
            relax_s,
            ramp_s,
            hold_s,
            grace_s: 0.0,
            again: None,
            position: None,
            is_new_position: false,
        }
    }
}

/// A gesture's signal changes with the position of the arm (Fougner et al. 2011), so somebody who will move can be
/// calibrated in the first two or three of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArmPosition {
    Bent,
    Reaching,
    Hanging,
}

impl ArmPosition {
    pub const ALL: [Self; 3] = [Self::Bent, Self::Reaching, Self::Hanging];
}

/// Why a hold is asked for again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HoldFault {
    Missed,
    Late,
    LetGoEarly,
    NotRelaxed,
    Inconsistent,
}

/// One prompt of a calibration: relax, ramp up, hold and ramp down.
#[derive(Clone, Debug, PartialEq)]
pub struct Cue {
    pub gesture: Gesture,
    pub relax_s: f64,
    pub ramp_s: f64,
    pub hold_s: f64,
    /// At a slower pace, the extra time at the start of the hold that is left out of training.
    pub(super) grace_s: f64,
    pub again: Option<HoldFault>,
    /// None if the whole calibration is in one position.
    pub position: Option<ArmPosition>,
    pub is_new_position: bool,
}

impl Cue {
    /// The same cue with the timing of `protocol` at `pace`, where 0 is the usual one.
    pub(super) fn timed(&self, protocol: Protocol, pace: u8, labelling: &Labelling) -> Self {
        let Self { relax_s, ramp_s, hold_s, .. } = protocol.cue(&self.gesture);
        let grace_s = if ramp_s > 0.0 { 0.0 } else { f64::from(pace) * labelling.slow_follow_s };
        let relax_s = relax_s
            + f64::from(pace > 0) * labelling.slow_relax_s
            + f64::from(self.is_new_position) * labelling.move_arm_s;
        Self { relax_s, hold_s: hold_s + grace_s, grace_s, ..self.clone() }
    }

    pub fn duration_s(&self) -> f64 {
        self.relax_s + 2.0 * self.ramp_s + self.hold_s
    }

    /// The effort asked for, from 0 to 1.
    pub fn bar(&self, time_s: f64) -> f64 {
        let from_edge_s = (time_s - self.relax_s).min(self.duration_s() - time_s);
        if self.ramp_s > 0.0 {
            (from_edge_s / self.ramp_s).clamp(0.0, 1.0)
        } else {
            f64::from(from_edge_s >= 0.0)
        }
    }

    /// The first and last step of the stretch that is labelled.
    pub(super) fn labelled_steps(&self, labelling: &Labelling) -> (u32, u32) {
        let weak_s = labelling.ramp_floor * self.ramp_s;
        let follow_s = if self.ramp_s > 0.0 { labelling.follow_bar_s } else { labelling.follow_cue_s };
        (steps(self.relax_s + weak_s + follow_s + self.grace_s), steps(self.duration_s() - weak_s))
    }
}
