//! What games share whose prizes come towards the player on a fixed course: the clock, levels, points and fitting.

mod moment;
#[cfg(test)]
pub mod rehearsal;
mod settings;
mod tally;

use super::{Event, HoldGuard, LoggedRow, Outcome, TrialEnd, seconds, steps};
use crate::signal::{Control, Direction, Revision};

pub use moment::{Doing, Moment, Verdict};
pub use settings::{MAX_DIFFICULTY, RoundSettings};
pub use tally::{Release, Tally, TallyRule, decided_trials};

#[derive(Debug)]
pub struct Constants {
    pub ready_s: f64,
    pub ready_after_relaxing_s: f64,
    /// After a pause the course goes back to this long before the interrupted prize.
    pub run_up_s: f64,
    /// The course is laid this far ahead, which is further than the screen shows.
    pub look_ahead_s: f64,
    /// A success earns this times the level, and up to as much again for being exact.
    pub base_points: f64,
    pub successes_a_level: u32,
    pub top_level: u32,
    /// A miss undoes four successes, so difficulty settles where four in five succeed.
    pub harder_per_success: f64,
    pub easier_per_miss: f64,
}

/// One prize, and so one trial. Its times are steps along the course.
#[derive(Clone, Debug)]
pub struct Prize<Detail> {
    /// The trial runs from `begins` until `ends` at the latest. `wanted` is due at `mark`, for `length`.
    pub begins: u32,
    pub mark: u32,
    pub length: u32,
    pub ends: u32,
    pub wanted: Doing,
    pub detail: Detail,
    pub verdict: Verdict,
}

/// What the next prize is laid by.
pub struct Terms {
    /// Counted from 0.
    pub number: usize,
    /// Where the one before it ends.
    pub from: u32,
    pub level: u32,
    pub difficulty: f64,
    /// What the therapist's help multiplies each tolerance by.
    pub leeway: f64,
    pub focus: Option<Direction>,
}

#[derive(Clone, Debug)]
pub struct Round<Detail> {
    pub score: u32,
    /// Counted from 1.
    pub level: u32,
    /// How long the arm has been at rest without a break.
    pub calm_steps: u32,
    settings: RoundSettings,
    constants: &'static Constants,
    course: Vec<Prize<Detail>>,
    is_laid: bool,
    /// The first prize that is undecided.
    current: usize,
    /// How far along the course the screen is. It stands still in a countdown, and goes back after a pause.
    position: u32,
    /// The rows' clock, which never goes back.
    clock_steps: u32,
    ready_steps: u32,
    trial: u32,
    /// 0 between trials.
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

impl<Detail> Round<Detail> {
    pub fn new(settings: RoundSettings, revision: Revision) -> Self {
        let constants = revision.row_of(REVISIONS);
        Self {
            score: 0,
            level: 1,
            calm_steps: 0,
            constants,
            course: Vec::new(),
            is_laid: false,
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

    /// Lays prizes until the course reaches past the screen. One that would outlast the game ends the course.
    pub fn lay(&mut self, mut next: impl FnMut(&Terms) -> Prize<Detail>) {
        let horizon = self.position + steps(self.constants.look_ahead_s);
        while !self.is_laid && self.laid_until() < horizon {
            let prize = next(&Terms {
                number: self.course.len(),
                from: self.laid_until(),
                level: self.level,
                difficulty: self.difficulty,
                leeway: 1.0 + self.settings.assist,
                focus: self.settings.focus,
            });
            self.is_laid = !self.course.is_empty() && prize.ends > steps(self.settings.duration_s);
            if !self.is_laid {
                self.course.push(prize);
            }
        }
    }

    fn laid_until(&self) -> u32 {
        self.course.last().map_or(0, |last| last.ends)
    }

    /// Takes a step. Within a trial it gives the moment, which must then go to [`Self::record`].
    pub fn advance(&mut self, control: &Control, events: &mut Vec<Event>) -> Option<Moment> {
        if self.is_finished() {
            return None;
        }
        let doing = Doing::of(control);
        self.calm_steps = if doing == Doing::Rest { self.calm_steps + 1 } else { 0 };
        if let Some(guard) = self.guard.as_mut().filter(|guard| guard.awaited().is_some()) {
            guard.await_rest(control);
            if guard.has_given_up() {
                self.end_trial(Outcome::Unfinished, 0, events);
            }
            return None;
        }
        if self.ready_steps > 0 {
            self.ready_steps -= 1;
            return None;
        }
        self.position += 1;
        self.clock_steps += 1;
        // The decoder tells of what the arm did a moment ago, so that is the moment which is judged.
        let arm_position = self.position.saturating_sub(steps(self.settings.delay_s));
        let prize = self.course.get(self.current)?;
        if let Some(guard) = &mut self.guard {
            let is_over = arm_position > prize.mark + prize.length;
            guard.watch(control, |way| is_over || prize.wanted != Doing::Moving(way));
        }
        if arm_position <= prize.begins {
            return None;
        }
        self.trial += u32::from(self.trial_steps == 0);
        self.trial_steps += 1;
        Some(Moment {
            time_s: seconds(self.clock_steps),
            trial: self.trial,
            level: self.level,
            due_s: (f64::from(arm_position) - f64::from(prize.mark)) / 100.0,
            length_s: seconds(prize.length),
            wanted: prize.wanted,
            doing,
            verdict: Verdict::Open,
        })
    }

    /// The first prize that is undecided.
    pub fn current(&self) -> Option<&Prize<Detail>> {
        self.course.get(self.current)
    }

    /// The first undecided prize that the screen has not yet passed. The judging lags that by the decoder's delay.
    pub fn next_on_screen(&self) -> Option<&Prize<Detail>> {
        self.course[self.current..].iter().find(|prize| self.position < prize.mark + prize.length)
    }

    /// The steps of the trial so far, this one included.
    pub fn trial_steps(&self) -> u32 {
        self.trial_steps
    }

    /// The trial must be decided in this step.
    pub fn is_last_step_of_trial(&self) -> bool {
        self.current().is_some_and(|prize| prize.begins + self.trial_steps >= prize.ends)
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
            Verdict::Won(points) => (Outcome::Hit, points, self.constants.harder_per_success),
            Verdict::Lost => (Outcome::Missed, 0, -self.constants.easier_per_miss),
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
        self.course[self.current].verdict = verdict;
        self.current += 1;
        self.score = self.score.saturating_add(points);
        self.successes += u32::from(outcome == Outcome::Hit);
        self.level = (1 + self.successes / self.constants.successes_a_level).min(self.constants.top_level);
    }

    fn end_trial(&mut self, outcome: Outcome, points: u32, events: &mut Vec<Event>) {
        let trial_steps = std::mem::take(&mut self.trial_steps);
        if trial_steps > 0 {
            let end = TrialEnd::new(self.trial, outcome, seconds(trial_steps), 0);
            events.push(Event::TrialEnded(TrialEnd {
                level: self.level,
                points,
                difficulty: self.difficulty,
                ..end
            }));
        }
    }

    /// Strikes out the trial under way, and goes back for a run-up to it.
    pub fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(Outcome::Voided, 0, events);
        if let Some(prize) = self.current() {
            self.position = self.position.min(prize.begins.saturating_sub(steps(self.constants.run_up_s)));
        }
        self.ready_steps = steps(self.constants.ready_s);
        // The wait for rest belongs to a trial, and that is gone.
        if !self.is_finished() {
            self.guard = self.settings.hold_rule.clone().map(HoldGuard::new);
        }
    }

    pub fn is_finished(&self) -> bool {
        let is_over = self.is_laid && self.current == self.course.len() && self.position >= self.laid_until();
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
        let end_s = if self.is_laid { seconds(self.laid_until()) } else { self.settings.duration_s };
        (end_s - self.position_s()).max(0.0)
    }

    /// The prizes that may be on the screen: the latest few that are decided, and all that are not.
    pub fn prizes_in_view(&self) -> &[Prize<Detail>] {
        &self.course[self.current.saturating_sub(4)..]
    }

    /// Successes in this level, and how many clear it.
    pub fn level_progress(&self) -> (u32, u32) {
        (self.successes % self.constants.successes_a_level, self.constants.successes_a_level)
    }
}
