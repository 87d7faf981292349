//! The rows of a trajectory, which tasks produce and scores are computed from.

use crate::signal::Vec2;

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FittsRow {
    pub time_s: f64,
    /// One trial is one target.
    pub trial: u32,
    /// y is the orientation, in the same units as x.
    pub cursor: Vec2,
    pub target: Vec2,
    pub width: f64,
}
