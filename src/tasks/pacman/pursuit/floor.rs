//! The floor of deviation: what even ideal steering leaves, as there are only a few directions to steer in.

use std::f64::consts::FRAC_PI_4;

use super::ScoredPoint;
use crate::tasks::prelude::*;

/// The headings that a player can choose between.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Headings {
    Four,
    Eight,
    Any,
}

impl Headings {
    pub const ALL: [Self; 3] = [Self::Four, Self::Eight, Self::Any];

    /// `None` with fewer than four gestures or with steering help, where the floor is not known.
    pub fn of_game(slot: &Slot, mapping: &Mapping, assist: f64) -> Option<Self> {
        let headings = match slot.input {
            Input::Mouse | Input::Gamepad => Self::Any,
            Input::Emg if slot.rigid => Self::Four,
            Input::Emg | Input::Keyboard => Self::Eight,
        };
        (assist == 0.0 && mapping.0.len() == Direction::ALL.len()).then_some(headings)
    }

    /// Infers the headings of a table that does not state them. Every command must lie on an axis or a
    /// diagonal.
    pub fn seen_in(points: &[ScoredPoint]) -> Option<Self> {
        const TOLERANCE_EIGHTHS: f64 = 0.02;
        let mut is_used = [false; 8];
        for point in points.iter().filter(|point| point.command.length() > 0.0) {
            let eighths = point.command.to_angle() / FRAC_PI_4;
            if (eighths - eighths.round()).abs() > TOLERANCE_EIGHTHS {
                return None;
            }
            is_used[eighths.round().rem_euclid(8.0) as usize] = true;
        }
        let has_diagonal = is_used.iter().skip(1).step_by(2).any(|&used| used);
        is_used.iter().step_by(2).all(|&used| used).then_some(if has_diagonal {
            Self::Eight
        } else {
            Self::Four
        })
    }

    /// Its name in a table's `directions` column.
    pub fn name(self) -> &'static str {
        ["4", "8", "any"][self as usize]
    }

    /// The mean absolute deviation of a player who always takes the heading that is nearest the best course.
    ///
    /// It is more than a quarter of the angle between headings, since such a player soon zigzags between two.
    pub fn floor_rad(self) -> f64 {
        [35.0_f64, 16.0, 0.0][self as usize].to_radians()
    }
}
