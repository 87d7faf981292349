//! The shared rules of scrolling games, whose targets move towards the player: clock, levels and points.

use serde::{Deserialize, Serialize};

use super::{
    ArmState, CarryOver, Event, HoldGuard, HoldRule, LoggedRow, Planning, ScrollerRow, TrialEnd,
    TrialOutcome, Verdict, seconds, steps,
};
use crate::signal::{Control, Direction, Revision, bounded};

#[derive(Debug)]
pub struct Constants {
    pub ready_s: f64,
    pub ready_after_relaxing_s: f64,
    /// After a pause, the game rewinds to this long before the interrupted target.
    pub run_up_s: f64,
    /// Targets are spawned this far ahead, which is further than the screen shows.
    pub look_ahead_s: f64,
    /// A success earns this times the level, and up to as much again for being exact.
    pub base_points: f64,
    pub successes_a_level: u32,
    pub top_level: u32,
    /// A miss undoes four successes, so difficulty settles where four in five succeed.
    pub harder_per_success: f64,
    pub easier_per_miss: f64,
}

/// One target, and so one trial. Its times are scroll positions, in steps.
#[derive(Clone, Debug)]
pub struct ScrollingTarget<Detail> {
    /// The trial runs from `begins` until `ends` at the latest. `wanted` is due at `due`, for `length`.
    pub begins: u32,
    pub due: u32,
    pub length: u32,
    pub ends: u32,
    pub wanted: ArmState,
    pub detail: Detail,
    pub verdict: Verdict,
}

/// The parameters from which the next target is spawned.
pub struct SpawnParameters {
    /// The target's number, from 0.
    pub number: usize,
    /// The position at which the previous target ends.
    pub from: u32,
    pub level: u32,
    pub difficulty: f64,
    /// The factor by which the therapist's steering help widens each tolerance.
    pub tolerance_factor: f64,
    pub focus: Option<Direction>,
}

#[derive(Clone, Debug)]
pub struct Scroller<Detail> {
    pub score: u32,
    /// The current level, from 1.
    pub level: u32,
    /// How long the arm has been at rest without a break.
    pub rest_steps: u32,
    settings: ScrollerSettings,
    constants: &'static Constants,
    targets: Vec<ScrollingTarget<Detail>>,
    is_all_spawned: bool,
    /// The first target that has been neither won nor lost.
    current: usize,
    /// The scroll position. It stands still during a countdown, and goes back after a pause.
    position: u32,
    /// The rows' clock, which never goes back.
    clock_steps: u32,
    ready_steps: u32,
    trial: u32,
    /// The steps of the current trial, or 0 between trials.
    trial_steps: u32,
    successes: u32,
    difficulty: f64,
    guard: Option<HoldGuard>,
}

/// A row for each revision of the shared rules. Each game's own table names the row that it plays by.
const REVISIONS: &[Constants] = &[Constants {
    ready_s: 3.0,
    ready_after_relaxing_s: 1.0,
    run_up_s: 1.5,
    look_ahead_s: 7.0,
    base_points: 10.0,
    successes_a_level: 6,
    top_level: 10,
    harder_per_success: 0.1,
    easier_per_miss: 0.4,
}];

impl<Detail> Scroller<Detail> {
    pub fn new(settings: ScrollerSettings, revision: Revision) -> Self {
        let constants = revision.row_of(REVISIONS);
        Self {
            score: 0,
            level: 1,
            rest_steps: 0,
            constants,
            targets: Vec::new(),
            is_all_spawned: false,
            current: 0,
            position: 0,
            clock_steps: 0,
            ready_steps: steps(constants.ready_s),
            trial: 0,
            trial_steps: 0,
            successes: 0,
            difficulty: settings.difficulty,
            guard: settings.hold_rule.clone().map(HoldGuard::new),
            settings,
        }
    }

    /// Spawns targets until they reach past the screen. Spawning ends at the first that would outlast the
    /// game.
    pub fn spawn_targets(&mut self, mut next: impl FnMut(&SpawnParameters) -> ScrollingTarget<Detail>) {
        let horizon = self.position + steps(self.constants.look_ahead_s);
        while !self.is_all_spawned && self.spawned_until() < horizon {
            let target = next(&SpawnParameters {
                number: self.targets.len(),
                from: self.spawned_until(),
                level: self.level,
                difficulty: self.difficulty,
                tolerance_factor: 1.0 + self.settings.assist,
                focus: self.settings.focus,
            });
            self.is_all_spawned = !self.targets.is_empty() && target.ends > steps(self.settings.duration_s);
            if !self.is_all_spawned {
                self.targets.push(target);
            }
        }
    }

    fn spawned_until(&self) -> u32 {
        self.targets.last().map_or(0, |last| last.ends)
    }

    /// Advances one step. Within a trial it returns the row, which the game judges and passes to
    /// [`Self::record`].
    pub fn advance(&mut self, control: &Control, events: &mut Vec<Event>) -> Option<ScrollerRow> {
        if self.is_finished() {
            return None;
        }
        let doing = ArmState::of(control);
        self.rest_steps = if doing == ArmState::Rest { self.rest_steps + 1 } else { 0 };
        if let Some(guard) = self.guard.as_mut().filter(|guard| guard.awaited().is_some()) {
            guard.await_rest(control);
            if guard.has_given_up() {
                self.end_trial(TrialOutcome::Unfinished, 0, events);
            }
            return None;
        }
        if self.ready_steps > 0 {
            self.ready_steps -= 1;
            return None;
        }
        self.position += 1;
        self.clock_steps += 1;
        // The decoder reports what the arm did a moment ago, so that earlier position is the one judged.
        let arm_position = self.position.saturating_sub(steps(self.settings.delay_s));
        let target = self.targets.get(self.current)?;
        if let Some(guard) = &mut self.guard {
            let is_over = arm_position > target.due + target.length;
            guard.watch(control, |way| is_over || target.wanted != ArmState::Moving(way));
        }
        if arm_position <= target.begins {
            return None;
        }
        self.trial += u32::from(self.trial_steps == 0);
        self.trial_steps += 1;
        Some(ScrollerRow {
            time_s: seconds(self.clock_steps),
            trial: self.trial,
            level: self.level,
            due_s: (f64::from(arm_position) - f64::from(target.due)) / 100.0,
            length_s: seconds(target.length),
            wanted: target.wanted,
            doing,
            verdict: Verdict::Open,
        })
    }

    /// The first target that has been neither won nor lost.
    pub fn current(&self) -> Option<&ScrollingTarget<Detail>> {
        self.targets.get(self.current)
    }

    /// The first undecided target that has not scrolled past. Judging lags this by the decoder's delay.
    pub fn next_on_screen(&self) -> Option<&ScrollingTarget<Detail>> {
        self.targets[self.current..].iter().find(|target| self.position < target.due + target.length)
    }

    /// The steps of the trial so far, this one included.
    pub fn trial_steps(&self) -> u32 {
        self.trial_steps
    }

    /// Whether the trial must be decided in this step.
    pub fn is_last_step_of_trial(&self) -> bool {
        self.current().is_some_and(|target| target.begins + self.trial_steps >= target.ends)
    }

    /// What a success earns now. `exactness` runs from 0 to 1.
    pub fn success(&self, exactness: f64) -> Verdict {
        let points = self.constants.base_points * (1.0 + exactness.clamp(0.0, 1.0));
        Verdict::Won(self.level * points.round() as u32)
    }

    /// Logs the step's row, and ends the trial if `verdict` decides it.
    pub fn record(&mut self, row: LoggedRow, verdict: Verdict, events: &mut Vec<Event>) {
        events.push(Event::Row(row));
        let (outcome, points, change) = match verdict {
            Verdict::Won(points) => (TrialOutcome::Hit, points, self.constants.harder_per_success),
            Verdict::Lost => (TrialOutcome::Missed, 0, -self.constants.easier_per_miss),
            Verdict::Open => {
                if self.guard.as_mut().is_some_and(HoldGuard::stop_if_overheld) {
                    self.ready_steps = steps(self.constants.ready_after_relaxing_s);
                }
                return;
            }
        };
        if self.settings.adaptive {
            self.difficulty = (self.difficulty + change).clamp(-MAX_DIFFICULTY, MAX_DIFFICULTY);
        }
        self.end_trial(outcome, points, events);
        self.targets[self.current].verdict = verdict;
        self.current += 1;
        self.score = self.score.saturating_add(points);
        self.successes += u32::from(outcome == TrialOutcome::Hit);
        self.level = (1 + self.successes / self.constants.successes_a_level).min(self.constants.top_level);
    }

    fn end_trial(&mut self, outcome: TrialOutcome, points: u32, events: &mut Vec<Event>) {
        let trial_steps = std::mem::take(&mut self.trial_steps);
        if trial_steps > 0 {
            let end = TrialEnd::new(self.trial, outcome, seconds(trial_steps), 0);
            let (level, difficulty) = (self.level, self.difficulty);
            events.push(Event::TrialEnded(TrialEnd { level, points, difficulty, ..end }));
        }
    }

    /// Voids the current trial, and rewinds so that the player has time to prepare for it again.
    pub fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(TrialOutcome::Voided, 0, events);
        if let Some(target) = self.current() {
            self.position = self.position.min(target.begins.saturating_sub(steps(self.constants.run_up_s)));
        }
        self.ready_steps = steps(self.constants.ready_s);
        // The guard was waiting for rest in the voided trial, so it starts afresh.
        if !self.is_finished() {
            self.guard = self.settings.hold_rule.clone().map(HoldGuard::new);
        }
    }

    pub fn is_finished(&self) -> bool {
        let is_over = self.is_all_spawned
            && self.current == self.targets.len()
            && self.position >= self.spawned_until();
        is_over || self.guard.as_ref().is_some_and(HoldGuard::has_given_up)
    }

    /// Whether play has stopped until the arm lets go.
    pub fn awaits_release(&self) -> bool {
        self.guard.as_ref().is_some_and(|guard| guard.awaited().is_some())
    }

    /// The countdown before play begins or resumes.
    pub fn ready_in_s(&self) -> f64 {
        seconds(self.ready_steps)
    }

    pub fn position_s(&self) -> f64 {
        seconds(self.position)
    }

    pub fn time_left_s(&self) -> f64 {
        let end_s =
            if self.is_all_spawned { seconds(self.spawned_until()) } else { self.settings.duration_s };
        (end_s - self.position_s()).max(0.0)
    }

    /// The targets that may be on the screen: the last few that were decided, and all undecided ones.
    pub fn targets_in_view(&self) -> &[ScrollingTarget<Detail>] {
        &self.targets[self.current.saturating_sub(4)..]
    }

    /// Successes in this level, and how many clear it.
    pub fn level_progress(&self) -> (u32, u32) {
        (self.successes % self.constants.successes_a_level, self.constants.successes_a_level)
    }
}

bounded!(share: f64 = 0.0..=1.0);
bounded!(duration_s: f64 = 5.0..=14_400.0);
bounded!(difficulty: f64 = -MAX_DIFFICULTY..=MAX_DIFFICULTY);

/// The limit of adaptive difficulty in either direction, in every game.
pub const MAX_DIFFICULTY: f64 = 3.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ScrollerSettings {
    #[serde(deserialize_with = "duration_s")]
    pub duration_s: f64,
    /// The decoder's delay. Every judgement is postponed by this much.
    #[serde(deserialize_with = "share")]
    pub delay_s: f64,
    /// Whether difficulty follows the player, so that about 80% of trials succeed.
    pub adaptive: bool,
    #[serde(deserialize_with = "difficulty")]
    pub difficulty: f64,
    /// Tolerances are wider by this share.
    #[serde(deserialize_with = "share")]
    pub assist: f64,
    /// The direction to practise, which most targets then ask for.
    pub focus: Option<Direction>,
    /// If present, a hold that lasts too long stops the game.
    pub hold_rule: Option<HoldRule>,
}

impl ScrollerSettings {
    pub fn planned(planning: &Planning) -> Self {
        Self {
            duration_s: planning.duration_s,
            delay_s: planning.delay_s,
            adaptive: planning.therapy.adaptive,
            difficulty: 0.0,
            assist: planning.therapy.assist,
            focus: None,
            hold_rule: planning.hold_rule.clone(),
        }
    }

    pub fn carry_over(&mut self, earlier: &CarryOver) {
        if self.adaptive {
            self.difficulty = earlier.difficulty;
        }
        self.focus = earlier.focus;
    }

    #[cfg(test)]
    pub fn standard(duration_s: f64, delay_s: f64) -> Self {
        Self { duration_s, delay_s, ..Self::default() }
    }
}
