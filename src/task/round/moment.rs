//! One step of a round's trial: what was wanted, and what the arm did.

use serde::{Serialize, Serializer};

use crate::signal::{Control, Direction};
use crate::task::{LoggedRow, Row};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doing {
    Rest,
    Moving(Direction),
    /// Something that is like no calibrated gesture, which is not rest either.
    Unrecognised,
}

impl Doing {
    /// Logs store the place in this list.
    pub const ALL: [Self; 6] = [
        Self::Rest,
        Self::Moving(Direction::Left),
        Self::Moving(Direction::Right),
        Self::Moving(Direction::Up),
        Self::Moving(Direction::Down),
        Self::Unrecognised,
    ];

    /// Of a pair, the stronger half.
    pub fn of(control: &Control) -> Self {
        let held = Direction::ALL.into_iter().filter(|&way| control.holds(way));
        match held.max_by(|&a, &b| control.q[a as usize].total_cmp(&control.q[b as usize])) {
            _ if control.is_unrecognised => Self::Unrecognised,
            Some(way) => Self::Moving(way),
            None => Self::Rest,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Rest => "rest",
            Self::Moving(way) => way.name(),
            Self::Unrecognised => "unrecognised",
        }
    }

    pub fn direction(self) -> Option<Direction> {
        if let Self::Moving(way) = self { Some(way) } else { None }
    }

    fn code(self) -> f64 {
        Self::ALL.iter().take_while(|&&other| other != self).count() as f64
    }
}

impl Serialize for Doing {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(self.name())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Open,
    /// With its points, which are never 0.
    Won(u32),
    Lost,
}

impl Verdict {
    /// None while it is open, and 0 if it is lost.
    pub fn points(self) -> Option<u32> {
        match self {
            Self::Open => None,
            Self::Won(points) => Some(points),
            Self::Lost => Some(0),
        }
    }

    pub fn of_points(points: Option<u32>) -> Self {
        match points {
            None => Self::Open,
            Some(0) => Self::Lost,
            Some(points) => Self::Won(points),
        }
    }

    pub fn is_won(self) -> bool {
        matches!(self, Self::Won(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub time_s: f64,
    pub trial: u32,
    pub level: u32,
    /// The time since `wanted` became due, less the decoder's delay. It is negative before that.
    pub due_s: f64,
    /// How long `wanted` is to be kept up.
    pub length_s: f64,
    pub wanted: Doing,
    pub doing: Doing,
    /// Open in all but the last row of a trial.
    pub verdict: Verdict,
}

impl Moment {
    pub fn is_due(&self) -> bool {
        self.due_s > 0.0 && self.due_s <= self.length_s
    }

    /// Times are stored as whole steps, which single precision holds exactly.
    pub fn values(&self) -> [f64; 6] {
        [
            self.level.into(),
            (100.0 * self.due_s).round(),
            (100.0 * self.length_s).round(),
            self.wanted.code(),
            self.doing.code(),
            self.verdict.points().map_or(-1.0, f64::from),
        ]
    }
}

impl AsRef<Self> for Moment {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl Row for Moment {
    const HAS_OPENING_ROW: bool = false;
    /// The rows of a trial that a stuck arm never finished are what shows that it was stuck.
    const IS_SCORED_UNFINISHED: bool = true;

    fn trial(&self) -> u32 {
        self.trial
    }

    fn to_logged(&self) -> LoggedRow {
        LoggedRow::new(self.time_s, self.trial, self.values())
    }

    /// A game's own values may follow these.
    fn from_logged(row: &LoggedRow) -> Option<Self> {
        let &[level, due_steps, length_steps, wanted, doing, points] = row.values().first_chunk()?;
        (due_steps.is_finite() && length_steps.is_finite()).then_some(Self {
            time_s: row.time_s(),
            trial: row.trial,
            level: level as u32,
            due_s: due_steps / 100.0,
            length_s: length_steps / 100.0,
            wanted: *Doing::ALL.get(wanted as usize)?,
            doing: *Doing::ALL.get(doing as usize)?,
            verdict: Verdict::of_points((points >= 0.0).then_some(points as u32)),
        })
    }
}
