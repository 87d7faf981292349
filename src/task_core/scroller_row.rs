//! The row of a scrolling game: what was wanted at one step, and what the arm did.

use serde::{Serialize, Serializer};

use super::{CellFormat, RowField, row};
use crate::signal::{Control, Direction};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArmState {
    Rest,
    Moving(Direction),
    /// A signal that is neither rest nor any calibrated gesture.
    Unrecognised,
}

impl ArmState {
    /// Logs store a state as its index in this list.
    pub const ALL: [Self; 6] = [
        Self::Rest,
        Self::Moving(Direction::Left),
        Self::Moving(Direction::Right),
        Self::Moving(Direction::Up),
        Self::Moving(Direction::Down),
        Self::Unrecognised,
    ];
    const NAMES: [&str; 6] = ["rest", "left", "right", "up", "down", "unrecognised"];

    /// Of two gestures made together, the stronger one counts.
    pub fn of(control: &Control) -> Self {
        let held = Direction::ALL.into_iter().filter(|&way| control.holds(way));
        match held.max_by(|&a, &b| control.q[a as usize].total_cmp(&control.q[b as usize])) {
            _ if control.is_unrecognised() => Self::Unrecognised,
            Some(way) => Self::Moving(way),
            None => Self::Rest,
        }
    }

    fn index(self) -> usize {
        Self::ALL.iter().take_while(|&&other| other != self).count()
    }

    pub fn direction(self) -> Option<Direction> {
        if let Self::Moving(way) = self { Some(way) } else { None }
    }
}

impl Serialize for ArmState {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(Self::NAMES[self.index()])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Open,
    /// Holds the points earned, which are never 0.
    Won(u32),
    Lost,
}

impl Verdict {
    /// Returns `None` while the trial is undecided, and 0 if it was lost.
    pub fn points(self) -> Option<u32> {
        match self {
            Self::Open => None,
            Self::Won(points) => Some(points),
            Self::Lost => Some(0),
        }
    }

    pub fn is_won(self) -> bool {
        matches!(self, Self::Won(_))
    }
}

row! {
    /// One step of a trial. Glide adds columns to it, and has its own name for the column of `wanted`.
    pub struct ScrollerRow {
        level: u32 = "level", "", "The level";
        /// It is negative before that.
        due_s: f64 = "due_s", "s", "Time since the target became due, less the decoder's delay";
        length_s: f64 = "length_s", "s", "How long the wanted movement or rest must last";
        wanted: ArmState = "note", "", "The note's lane, or rest";
        doing: ArmState = "doing", "", "What the arm does: rest, a direction, or unrecognised";
        verdict: Verdict = "earned", "points", "In the last row of a trial, what it earned; 0 for a miss";
    }
    const HAS_START_ROW: bool = false;
    /// A stuck arm never finishes its trial, and the rows of that trial are what shows that it was stuck.
    const IS_SCORED_UNFINISHED: bool = true;
    const LOGGED_AS_STEPS: &[usize] = &[1, 2];
}

impl ScrollerRow {
    pub fn is_due(&self) -> bool {
        self.due_s > 0.0 && self.due_s <= self.length_s
    }
}

impl AsRef<Self> for ScrollerRow {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl RowField for ArmState {
    const FORMAT: CellFormat = CellFormat::Name(&Self::NAMES);

    fn numbers(self) -> impl IntoIterator<Item = f64> {
        [self.index() as f64]
    }

    fn take(numbers: &mut impl Iterator<Item = f64>) -> Option<Self> {
        Self::ALL.get(numbers.next()? as usize).copied()
    }
}

impl RowField for Verdict {
    const FORMAT: CellFormat = CellFormat::OptionalCount;

    fn numbers(self) -> impl IntoIterator<Item = f64> {
        [self.points().map_or(-1.0, f64::from)]
    }

    fn take(numbers: &mut impl Iterator<Item = f64>) -> Option<Self> {
        Some(match numbers.next()? {
            points @ 1.0.. => Self::Won(points as u32),
            0.0.. => Self::Lost,
            _ => Self::Open,
        })
    }
}
