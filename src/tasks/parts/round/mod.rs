//! The parts of reports, tables and screens that are the same for every game that is a round.

pub mod report;
#[cfg(feature = "gui")]
pub mod results;
#[cfg(feature = "gui")]
pub mod scene;
pub mod tables;

use crate::task::{RoundSettings, Tally, Task};

/// A figure for something that a game trains. Less is better.
pub struct Trained {
    pub name: &'static str,
    /// With its space, if it takes one.
    pub unit: &'static str,
    pub decimals: usize,
    pub meaning: &'static str,
}

pub trait RoundGame: Task<Settings = RoundSettings> {
    /// What is won, as a heading.
    const PRIZES: &'static str;
    const TRAINED: [Trained; 2];

    fn tally(score: &Self::Score) -> &Tally;

    /// In the units of [`Self::TRAINED`].
    fn trained(score: &Self::Score) -> [Option<f64>; 2];
}
