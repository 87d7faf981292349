//! The score of a whole game.

use serde::Serialize;

use super::pursuit::{PursuitScore, score_pursuit};
use super::settings::PacmanSettings;
use crate::signal::Direction;
use crate::task::{History, Level, Outcome};

#[derive(Clone, Debug, Serialize)]
pub struct GameScore {
    pub score: u32,
    /// The highest level played.
    pub level: u32,
    /// Cherries caught, and cherries that vanished.
    pub cherries: u32,
    pub missed: u32,
    pub catch_rate: Option<f64>,
    /// From 0 to 3 for each level played, in order.
    pub stars: Vec<u8>,
    /// Where adaptive difficulty ended.
    pub difficulty: Option<f64>,
    /// The direction that cherries were placed for.
    pub practised: Option<Direction>,
    #[serde(flatten)]
    pub pursuit: PursuitScore,
}

pub fn score_game(settings: &PacmanSettings, history: &History) -> GameScore {
    let (cherries, missed) = (history.count(Outcome::Hit), history.count(Outcome::Missed));
    let level = history.trials.iter().map(|end| end.level).max().unwrap_or(1);
    let last_difficulty = history.trials.last().map(|end| end.difficulty);
    GameScore {
        score: history.trials.iter().fold(0, |sum, end| end.points.saturating_add(sum)),
        level,
        cherries,
        missed,
        catch_rate: (cherries + missed > 0).then(|| f64::from(cherries) / f64::from(cherries + missed)),
        stars: (1..=level)
            .zip(&settings.levels)
            .map(|(number, rules)| stars(history, number, rules))
            .collect(),
        difficulty: if settings.adaptation.adaptive { last_difficulty } else { None },
        practised: settings.adaptation.focus,
        pursuit: score_pursuit(history.rows()),
    }
}

/// One star for clearing a level, two for doing so without a miss, three for also averaging under a
/// third of the cherries' lifetime.
fn stars(history: &History, number: u32, rules: &Level) -> u8 {
    let (mut caught, mut missed, mut chase_s) = (0, false, 0.0);
    for end in history.trials.iter().filter(|end| end.level == number) {
        missed |= end.outcome == Outcome::Missed;
        if end.outcome == Outcome::Hit {
            caught += 1;
            chase_s += end.duration_s;
        }
        if caught == rules.cherries {
            let quick = chase_s / f64::from(caught) < rules.lifetime_s / 3.0;
            return 1 + u8::from(!missed) + u8::from(!missed && quick);
        }
    }
    0
}
