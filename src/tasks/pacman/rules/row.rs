//! The rows of a game's trajectory.

use crate::signal::Vec2;
use crate::task::{LoggedRow, Row, finite_point};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PacmanRow {
    pub time_s: f64,
    /// One trial is one cherry.
    pub trial: u32,
    /// Changes at a pause, so that no velocity is taken across it.
    pub segment: u32,
    pub level: u32,
    pub pacman: Vec2,
    pub cherry: Vec2,
    /// The decoder's outputs for left, right, up and down.
    pub q: [f64; 4],
}

impl Row for PacmanRow {
    const HAS_OPENING_ROW: bool = true;
    const IS_SCORED_UNFINISHED: bool = true;

    fn trial(&self) -> u32 {
        self.trial
    }

    fn to_logged(&self) -> LoggedRow {
        let (Self { pacman, cherry, .. }, [left, right, up, down]) = (self, self.q);
        let values = [
            self.segment.into(),
            self.level.into(),
            pacman.x,
            pacman.y,
            cherry.x,
            cherry.y,
            left,
            right,
            up,
            down,
        ];
        // Games are long, and single precision halves their rows.
        LoggedRow::new(self.time_s, self.trial, values.map(|value: f64| f64::from(value as f32)))
    }

    fn from_logged(row: &LoggedRow) -> Option<Self> {
        let &[segment, level, x, y, cherry_x, cherry_y, left, right, up, down] = row.values() else {
            return None;
        };
        Some(Self {
            time_s: row.time_s(),
            trial: row.trial,
            segment: segment as u32,
            level: level as u32,
            pacman: finite_point(x, y)?,
            cherry: finite_point(cherry_x, cherry_y)?,
            q: [left, right, up, down],
        })
    }
}
