//! How a task that was played differs from the one that was planned, and why.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::language::{self, tr};
use crate::signal::{Gesture, gestures_in_words};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Obstacle {
    /// The person's fitting says so.
    CannotMake,
    /// Today's calibration says so.
    NotToldApart,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Remedy {
    OtherGestures,
    SwappedForGame,
    LeftOut,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Departure {
    /// The English title of the task that was planned.
    pub planned: String,
    pub gestures: Vec<Gesture>,
    pub obstacle: Obstacle,
    pub remedy: Remedy,
}

/// A sentence that suits both the player and the report.
impl fmt::Display for Departure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (planned, gestures) = (language::stored(&self.planned), gestures_in_words(&self.gestures));
        let cannot_make = self.obstacle == Obstacle::CannotMake;
        f.write_str(&match self.remedy {
            Remedy::OtherGestures => tr!(
                "departure-other-gestures",
                planned = planned,
                gestures = gestures,
                cannot_make = cannot_make
            ),
            Remedy::SwappedForGame => {
                tr!("departure-swapped", planned = planned, gestures = gestures, cannot_make = cannot_make)
            }
            Remedy::LeftOut => {
                tr!("departure-left-out", planned = planned, gestures = gestures, cannot_make = cannot_make)
            }
        })
    }
}
