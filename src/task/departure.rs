//! How a task that was played differs from the one that was planned, and why.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::signal::{Gesture, in_words};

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
    /// The title of the task that was planned.
    pub planned: String,
    pub gestures: Vec<Gesture>,
    pub obstacle: Obstacle,
    pub remedy: Remedy,
}

/// A sentence that suits both the player and the report.
impl fmt::Display for Departure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (planned, gestures) = (&self.planned, in_words(&self.gestures));
        let which = match self.obstacle {
            Obstacle::CannotMake => "which this arm cannot make",
            Obstacle::NotToldApart => "which the calibration could not make out",
        };
        match self.remedy {
            Remedy::OtherGestures => write!(f, "{planned} goes without {gestures}, {which}."),
            Remedy::SwappedForGame => {
                write!(f, "A game takes the place of {planned}: it needs {gestures}, {which}.")
            }
            Remedy::LeftOut => write!(f, "{planned} is left out: it needs {gestures}, {which}."),
        }
    }
}
