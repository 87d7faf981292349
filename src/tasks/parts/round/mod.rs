//! The parts of reports, tables and screens that are the same for every game that is a round.

pub mod report;
#[cfg(feature = "gui")]
pub mod results;
#[cfg(feature = "gui")]
pub mod scene;
pub mod tables;

use crate::analysis::stats::Measured;
use crate::language::Message;
use crate::task::{RoundSettings, Tally, Task};

/// Its outcomes are two figures for what it trains, of which less is better, and then its success.
pub trait RoundGame: Task<Settings = RoundSettings> {
    /// What is won, as a heading.
    const PRIZES: Message;
    /// What the two figures mean.
    const TRAINED: [Message; 2];

    fn tally(score: &Self::Score) -> &Tally;

    /// In the units of its table.
    fn trained(score: &Self::Score) -> [Option<Measured>; 2];

    /// In the units of reports and screens.
    fn trained_as_shown(score: &Self::Score) -> [Option<f64>; 2] {
        let trained = Self::trained(score);
        [0, 1].map(|index| Some(trained[index]?.value * Self::OUTCOMES[index].scale()))
    }
}
