//! The rows of a task's trajectory, and the one form in which a log holds them.

use std::fmt::Debug;

use super::{seconds, steps};
use crate::signal::Vec2;

const MAX_VALUES: usize = 16;

/// A task's state at one step of a trial. Every step of a trial has one row.
pub trait Row: Copy + Debug + Send + Sync + 'static {
    /// Whether a trial also has a row for the moment at which it begins, before its first step.
    const HAS_OPENING_ROW: bool;

    /// Whether a trial that never ended is scored too, as it can be where each row is scored by itself.
    const IS_SCORED_UNFINISHED: bool;

    fn trial(&self) -> u32;

    /// Stored logs fix the order of the values, so new ones go at the end.
    fn to_logged(&self) -> LoggedRow;

    /// None for values that the rules cannot have given.
    fn from_logged(row: &LoggedRow) -> Option<Self>;
}

#[derive(Clone, Copy)]
pub struct LoggedRow {
    /// On the task's own clock.
    pub step: u32,
    pub trial: u32,
    count: usize,
    values: [f64; MAX_VALUES],
}

impl LoggedRow {
    pub fn new<const N: usize>(time_s: f64, trial: u32, given: [f64; N]) -> Self {
        const { assert!(N <= MAX_VALUES, "a row has too many values") };
        let mut values = [0.0; MAX_VALUES];
        values[..N].copy_from_slice(&given);
        Self { step: steps(time_s), trial, count: N, values }
    }

    /// Makes it another row. None for more values than a row can have.
    #[inline]
    pub fn refill(&mut self, step: u32, trial: u32, given: impl IntoIterator<Item = f64>) -> Option<()> {
        let mut count = 0;
        for value in given {
            *self.values.get_mut(count)? = value;
            count += 1;
        }
        self.step = step;
        self.trial = trial;
        self.count = count;
        Some(())
    }

    pub fn time_s(&self) -> f64 {
        seconds(self.step)
    }

    pub fn values(&self) -> &[f64] {
        &self.values[..self.count]
    }
}

impl PartialEq for LoggedRow {
    fn eq(&self, other: &Self) -> bool {
        (self.step, self.trial, self.values()) == (other.step, other.trial, other.values())
    }
}

impl Debug for LoggedRow {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "step {} of trial {}: {:?}", self.step, self.trial, self.values())
    }
}

pub fn finite_point(x: f64, y: f64) -> Option<Vec2> {
    Some(Vec2::new(x, y)).filter(|point| point.is_finite())
}
