//! The score of a whole game.

use super::limitations;
use super::pursuit::{PursuitScore, score_pursuit};
use super::rules::PacmanRow;
use super::settings::PacmanSettings;
use crate::tasks::prelude::*;

#[derive(Clone, Debug, Serialize)]
pub struct GameScore {
    pub score: u32,
    /// The highest level played.
    pub level: u32,
    /// Cherries caught, and cherries that vanished.
    pub cherries: u32,
    pub missed: u32,
    pub catch_rate: Option<f64>,
    /// The stars, from 0 to 3, for each level played, in order.
    pub stars: Vec<u8>,
    /// Where adaptive difficulty ended.
    pub difficulty: Option<f64>,
    /// The direction that cherries were placed for.
    pub practised: Option<Direction>,
    /// These two tell apart what the paper's problem gesture cannot: see `limitations.rs`.
    pub cannot_let_go: Option<Direction>,
    pub cannot_reach: Option<Direction>,
    /// The game stopped before its time, because the arm did not relax.
    pub ended_unrelaxed: bool,
    #[serde(skip)]
    pub names: MovementNames,
    #[serde(flatten)]
    pub pursuit: PursuitScore,
}

impl GameScore {
    /// Whether the catch rate and difficulty reflect the player's skill. A stuck arm's single catch does not.
    pub fn is_representative(&self) -> bool {
        self.catch_rate.is_some() && self.cannot_let_go.is_none()
    }
}

pub fn score_game(settings: &PacmanSettings, trajectory: &Trajectory, mapping: &Mapping) -> GameScore {
    let rows = trajectory.rows::<PacmanRow>();
    let stopped_at = rows.last().filter(|last| {
        let is_unfinished = trajectory
            .last_fitted()
            .is_some_and(|end| (end.trial, end.outcome) == (last.trial, TrialOutcome::Unfinished));
        // A log keeps the clock in whole steps.
        is_unfinished && settings.adaptation.hold_rule.is_some() && last.time_s < settings.duration_s - STEP_S
    });
    let (cherries, missed) = (trajectory.count(TrialOutcome::Hit), trajectory.count(TrialOutcome::Missed));
    let level = trajectory.trials.iter().map(|end| end.level).max().unwrap_or(1);
    let last_difficulty = trajectory.last_fitted().map(|end| end.difficulty);
    let judged = if trajectory.allows_no_verdict { &[] } else { rows };
    GameScore {
        score: trajectory.trials.iter().fold(0, |sum, end| end.points.saturating_add(sum)),
        level,
        cherries,
        missed,
        catch_rate: (cherries + missed > 0).then(|| f64::from(cherries) / f64::from(cherries + missed)),
        stars: (1..=level)
            .zip(&settings.levels)
            .map(|(number, rules)| stars(trajectory, number, rules))
            .collect(),
        difficulty: if settings.adaptation.adaptive { last_difficulty } else { None },
        practised: settings.adaptation.focus,
        cannot_let_go: limitations::cannot_let_go(judged)
            .or_else(|| limitations::longest_held_at_end(judged).filter(|_| stopped_at.is_some())),
        cannot_reach: limitations::cannot_reach(judged, mapping),
        ended_unrelaxed: stopped_at.is_some(),
        names: MovementNames::default(),
        pursuit: score_pursuit(rows),
    }
}

/// One star for clearing a level, two for doing so without a miss, three for also averaging under a
/// third of the cherries' lifetime.
fn stars(trajectory: &Trajectory, number: u32, rules: &Level) -> u8 {
    let (mut caught, mut missed, mut chase_s) = (0, false, 0.0);
    for end in trajectory.trials.iter().filter(|end| end.level == number) {
        missed |= end.outcome == TrialOutcome::Missed;
        if end.outcome == TrialOutcome::Hit {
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
