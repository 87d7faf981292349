//! The part of the score that all scrolling games share.

use serde::Serialize;
use serde_json::json;

use super::{
    ArmState, DirectionUses, GameResult, STEP_S, ScrollerRow, ScrollerSettings, Trajectory, TrialOutcome,
    Verdict,
};
use crate::language::Message;
use crate::signal::Direction;

/// The constants of the shared scoring. Each game's table of revisions names those that it scores by.
#[derive(Debug)]
pub struct TallyRule {
    /// A release has happened once the arm has been at rest for this long.
    calm_s: f64,
    /// The arm counts as stuck in a direction that it holds for this share of the time in which that is not
    /// wanted, provided that this time is at least `least_unwanted_s`.
    stuck_share: f64,
    least_unwanted_s: f64,
    /// A direction counts as out of reach if it is missing in this share of its trials, and in at least
    /// `least_unmade` of them.
    unmade_share: f64,
    least_unmade: usize,
    successes_a_level: usize,
}

impl TallyRule {
    pub const FIRST: Self = Self {
        calm_s: 0.15,
        stuck_share: 0.85,
        least_unwanted_s: 3.0,
        unmade_share: 0.75,
        least_unmade: 3,
        successes_a_level: 6,
    };
}

#[derive(Clone, Debug, Serialize)]
pub struct Tally {
    pub score: u32,
    /// `None` if no trial was decided.
    pub success_rate: Option<f64>,
    pub succeeded: u32,
    pub missed: u32,
    /// The highest level played.
    pub level: u32,
    /// The stars, from 0 to 3, for each level played, in order.
    pub stars: Vec<u8>,
    pub cannot_let_go: Option<Direction>,
    pub cannot_reach: Option<Direction>,
    /// Where adaptive difficulty ended. This field and the next two are unknown when a table is scored.
    pub difficulty: Option<f64>,
    pub practised: Option<Direction>,
    /// The game stopped before its time, because the arm did not relax.
    pub ended_unrelaxed: Option<bool>,
}

/// The rows of each trial that was won or lost, with its last row.
pub fn decided_trials<R: AsRef<ScrollerRow>>(rows: &[R]) -> impl Iterator<Item = (&[R], &ScrollerRow)> {
    let trials = rows.chunk_by(|a, b| a.as_ref().trial == b.as_ref().trial);
    trials
        .map(|trial| (trial, trial[trial.len() - 1].as_ref()))
        .filter(|(_, last)| last.verdict != Verdict::Open)
}

/// How long a movement went on after it should have ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Release {
    pub let_go_s: f64,
    /// If false, the arm never let go, and the time is only how long it was observed.
    pub was_released: bool,
}

impl Release {
    /// `rows` begin at the moment from which the arm should rest.
    pub fn in_rows<R: AsRef<ScrollerRow>>(rows: &[R], rule: &TallyRule) -> Option<Self> {
        let (first, last) = (rows.first()?.as_ref(), rows.last()?.as_ref());
        let mut runs = rows.chunk_by(|a, b| a.as_ref().doing == b.as_ref().doing);
        let calm = runs.find_map(|run| {
            let (from, to) = (run[0].as_ref(), run[run.len() - 1].as_ref());
            // The rules end a trial as soon as they see the release, so rest at its very end counts.
            let lasts = to.due_s - from.due_s + 1.5 * STEP_S >= rule.calm_s || to.due_s == last.due_s;
            (from.doing == ArmState::Rest && lasts).then_some(from.due_s)
        });
        let let_go_s = calm.unwrap_or(last.due_s + STEP_S) - first.due_s;
        Some(Self { let_go_s: (100.0 * let_go_s).round() / 100.0, was_released: calm.is_some() })
    }
}

impl Tally {
    pub fn of<R: AsRef<ScrollerRow>>(rows: &[R], rule: &TallyRule) -> Self {
        let ends: Vec<&ScrollerRow> = decided_trials(rows).map(|(_, last)| last).collect();
        let succeeded = ends.iter().filter(|end| end.verdict.is_won()).count() as u32;
        Self {
            score: ends.iter().filter_map(|end| end.verdict.points()).fold(0, u32::saturating_add),
            success_rate: (!ends.is_empty()).then(|| f64::from(succeeded) / ends.len() as f64),
            succeeded,
            missed: ends.len() as u32 - succeeded,
            level: ends.iter().map(|end| end.level).max().unwrap_or(1),
            stars: ends.chunk_by(|a, b| a.level == b.level).map(|level| stars(level, rule)).collect(),
            cannot_let_go: cannot_let_go(rows, rule),
            cannot_reach: cannot_reach(rows, rule),
            difficulty: None,
            practised: None,
            ended_unrelaxed: None,
        }
    }

    /// Fills in the fields that a log has and a table lacks.
    pub fn add_session<R: AsRef<ScrollerRow>>(
        &mut self,
        rows: &[R],
        settings: &ScrollerSettings,
        trajectory: &Trajectory,
    ) {
        let last = trajectory.last_fitted();
        let ended_unrelaxed = last.is_some_and(|end| end.outcome == TrialOutcome::Unfinished);
        if ended_unrelaxed {
            let held_last = rows.iter().rev().find_map(|row| row.as_ref().doing.direction());
            self.cannot_let_go = self.cannot_let_go.or(held_last);
        }
        if trajectory.allows_no_verdict {
            (self.cannot_let_go, self.cannot_reach) = (None, None);
        }
        if settings.adaptive {
            self.difficulty = last.map(|end| end.difficulty);
        }
        self.practised = settings.focus;
        self.ended_unrelaxed = Some(ended_unrelaxed);
    }

    /// Whether the score reflects the player's skill, which that of a stuck arm does not.
    pub fn is_representative(&self) -> bool {
        self.success_rate.is_some() && self.cannot_let_go.is_none()
    }

    pub fn game_result(
        &self,
        prizes: Message,
        settings: &ScrollerSettings,
        uses: Vec<[DirectionUses; 4]>,
    ) -> GameResult {
        GameResult {
            score: self.score,
            prizes,
            won: self.succeeded,
            lost: self.missed,
            rules: json!(ScrollerSettings { difficulty: 0.0, focus: None, ..settings.clone() }),
            first_difficulty: settings.difficulty,
            stars: self.stars.clone(),
            difficulty: self.difficulty,
            practised: self.practised,
            uses,
            cannot_let_go: self.cannot_let_go,
            cannot_reach: self.cannot_reach,
        }
    }
}

/// One star for clearing a level, two for doing so with one miss, and three with none.
fn stars(ends: &[&ScrollerRow], rule: &TallyRule) -> u8 {
    let mut successes = ends.iter().enumerate().filter(|(_, end)| end.verdict.is_won());
    let Some((clearing, _)) = successes.nth(rule.successes_a_level - 1) else { return 0 };
    let misses = clearing + 1 - rule.successes_a_level;
    3 - misses.min(2) as u8
}

fn cannot_let_go<R: AsRef<ScrollerRow>>(rows: &[R], rule: &TallyRule) -> Option<Direction> {
    Direction::ALL.into_iter().find(|&way| {
        let held = ArmState::Moving(way);
        let unwanted =
            || rows.iter().map(R::as_ref).filter(|row| row.wanted != held || row.due_s > row.length_s);
        let (all, stuck) =
            (unwanted().count() as f64, unwanted().filter(|row| row.doing == held).count() as f64);
        all * STEP_S >= rule.least_unwanted_s && stuck >= rule.stuck_share * all
    })
}

fn cannot_reach<R: AsRef<ScrollerRow>>(rows: &[R], rule: &TallyRule) -> Option<Direction> {
    Direction::ALL.into_iter().find(|&way| {
        let asked = || decided_trials(rows).filter(|(_, last)| last.wanted == ArmState::Moving(way));
        let unmade =
            asked().filter(|(trial, last)| trial.iter().all(|row| row.as_ref().doing != last.wanted)).count();
        unmade >= rule.least_unmade && unmade as f64 >= rule.unmade_share * asked().count() as f64
    })
}
