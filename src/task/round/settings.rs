//! A round's settings, with the ways in which it can be fitted to a patient.

use serde::{Deserialize, Serialize};

use crate::signal::{Direction, bounded};
use crate::task::{CarryOver, HoldRule, Planning};

bounded!(share: f64 = 0.0..=1.0);
bounded!(duration_s: f64 = 5.0..=14_400.0);
bounded!(difficulty: f64 = -MAX_DIFFICULTY..=MAX_DIFFICULTY);

/// Of every game.
pub const MAX_DIFFICULTY: f64 = 3.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RoundSettings {
    #[serde(deserialize_with = "duration_s")]
    pub duration_s: f64,
    /// The decoder's delay, by which every judgement is put off.
    #[serde(deserialize_with = "share")]
    pub delay_s: f64,
    /// Whether difficulty follows the player, so that about 80% of trials succeed.
    pub adaptive: bool,
    #[serde(deserialize_with = "difficulty")]
    pub difficulty: f64,
    /// Tolerances are wider by this share.
    #[serde(deserialize_with = "share")]
    pub assist: f64,
    /// The direction that most prizes ask for.
    pub focus: Option<Direction>,
    /// With this, a hold that lasts too long stops the game.
    pub hold_rule: Option<HoldRule>,
}

impl RoundSettings {
    pub fn planned(planning: &Planning) -> Self {
        Self {
            duration_s: planning.duration_s,
            delay_s: planning.delay_s,
            adaptive: planning.therapy.adaptive,
            difficulty: 0.0,
            assist: planning.therapy.assist,
            focus: None,
            hold_rule: planning.hold_rule.clone(),
        }
    }

    pub fn carry_over(&mut self, earlier: &CarryOver) {
        if self.adaptive {
            self.difficulty = earlier.difficulty;
        }
        self.focus = earlier.focus;
    }

    #[cfg(test)]
    pub fn standard(duration_s: f64, delay_s: f64) -> Self {
        Self {
            duration_s,
            delay_s,
            adaptive: false,
            difficulty: 0.0,
            assist: 0.0,
            focus: None,
            hold_rule: None,
        }
    }
}
