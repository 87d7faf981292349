//! The trait behind everything that has a log: the calibration, the games and the tests.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{AnyData, DirectionUses, History, Machine, OutcomeMeasure, Row, Slot};
use crate::analysis::CalibrationQuality;
use crate::language::Message;
use crate::signal::{Direction, Mapping, Revision};

/// The revisions of everything that a logged result depends on, besides its settings and models.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Revisions {
    pub rules: Revision,
    pub control: Revision,
    pub scoring: Revision,
}

impl Revisions {
    /// Those of every version 1 log, which names none.
    pub fn first() -> Self {
        Self { rules: Revision::FIRST, control: Revision::FIRST, scoring: Revision::FIRST }
    }
}

/// What the rules begin with, besides the task's own settings.
pub struct Opening<'a> {
    pub mapping: &'a Mapping,
    /// The number of decoders or inputs that take turns.
    pub slots: usize,
    pub seed: u64,
    /// The revision of the rules to play by.
    pub revision: Revision,
}

/// What a score is computed from, besides the task's own settings.
pub struct Scoring<'a> {
    /// Every trial's end, and the rows that may be scored.
    pub history: &'a History,
    /// The names of the decoders or inputs that took turns.
    pub slot_names: &'a [String],
    pub slots: &'a [Slot],
    pub mapping: &'a Mapping,
    pub quality: Option<&'a CalibrationQuality>,
    /// The revision of the scoring to use.
    pub revision: Revision,
}

/// What bests, stars and fitting need to know of any game.
#[derive(Clone, Debug)]
pub struct GameResult {
    pub score: u32,
    /// What the player collects, as a heading such as "Cherries" in the language that it was scored in, and
    /// how many were won and lost.
    pub prizes: &'static str,
    pub won: u32,
    pub lost: u32,
    /// Scores compare only between games of one length.
    pub planned_s: f64,
    /// From 0 to 3 for each level played, in order.
    pub stars: Vec<u8>,
    /// Where adaptive difficulty ended.
    pub difficulty: Option<f64>,
    /// The direction that targets were placed for.
    pub practised: Option<Direction>,
    /// For each trial, in the order of [`Direction::ALL`].
    pub uses: Vec<[DirectionUses; 4]>,
    /// A direction that was held on and on when it was of no use.
    pub cannot_let_go: Option<Direction>,
    /// A direction that was needed for long, and not made.
    pub cannot_reach: Option<Direction>,
}

/// A task's state machine, with all that the store and the engine need to know of it.
pub trait Task: Machine + Sized {
    /// As commands, programmes, logs and exports name it.
    const NAME: &'static str;
    /// As screens name it. Logs hold it in English, so its key begins with `stored-`.
    const TITLE: Message;
    /// What the person is asked to do, in a sentence or two.
    const AIM: Message;

    /// The newest revisions, which new logs name. Every earlier one must still play and score as it did.
    const RULES_REVISION: Revision;
    const SCORING_REVISION: Revision;

    /// The figures that a study can follow over the days, the chief one first.
    const OUTCOMES: &'static [OutcomeMeasure] = &[];

    /// Stored in the log as JSON.
    type Settings: AnyData + Clone + DeserializeOwned;
    type Row: Row;
    /// Its fields become keys in the JSON of `score`.
    type Score: AnyData;

    fn start(settings: &Self::Settings, opening: &Opening) -> Self;

    fn score(settings: &Self::Settings, scoring: &Scoring) -> Self::Score;

    /// None unless the task is a game.
    fn game_result(settings: &Self::Settings, score: &Self::Score) -> Option<GameResult>;
}
