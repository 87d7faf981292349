//! Effort tracking's rules.

use super::settings::TrackingSettings;
use crate::error::Error;
use crate::language::fault;
use crate::signal::{Control, Revision};
use crate::task::{Event, LoggedRow, Machine, Outcome, Row, TrialEnd, View, seconds, steps};

#[derive(Debug)]
pub struct Constants {
    /// A mark lasts this long, and is the mean of its second half.
    mark_s: f64,
    ready_s: f64,
    /// The maximum must be more than this many times the minimum, or the two may differ only by noise.
    min_mark_ratio: f64,
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Constants] = &[Constants { mark_s: 4.0, ready_s: 3.0, min_mark_ratio: 1.3 }];
const MARKING_TRIES: u32 = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrackingRow {
    pub time_s: f64,
    pub trial: u32,
    /// Both as shares of the way from the marked minimum to the marked maximum.
    pub target: f64,
    pub effort: f64,
    /// True also where no gesture is required.
    pub in_gesture: bool,
}

impl Row for TrackingRow {
    const HAS_OPENING_ROW: bool = false;
    const IS_SCORED_UNFINISHED: bool = false;

    fn trial(&self) -> u32 {
        self.trial
    }

    fn to_logged(&self) -> LoggedRow {
        LoggedRow::new(self.time_s, self.trial, [self.target, self.effort, self.in_gesture.into()])
    }

    fn from_logged(row: &LoggedRow) -> Option<Self> {
        let &[target, effort, in_gesture] = row.values() else { return None };
        Some(Self { time_s: row.time_s(), trial: row.trial, target, effort, in_gesture: in_gesture != 0.0 })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrackingPhase {
    MarkMinimum,
    MarkMaximum,
    Ready,
    Follow,
}

#[derive(Clone, Debug)]
pub struct Tracking {
    pub settings: TrackingSettings,
    pub phase: TrackingPhase,
    /// The rows of the holds that were not voided, for the live plot.
    pub trace: Vec<TrackingRow>,
    /// The maximum was no more than the minimum, so both are being marked again.
    pub marks_failed: bool,
    constants: &'static Constants,
    failed_tries: u32,
    phase_steps: u32,
    clock_steps: u32,
    level_sum: f64,
    minimum: f64,
    maximum: f64,
    holds_done: usize,
    trial: u32,
}

impl Tracking {
    pub fn new(settings: TrackingSettings, revision: Revision) -> Self {
        Self {
            settings,
            phase: TrackingPhase::MarkMinimum,
            trace: Vec::new(),
            marks_failed: false,
            constants: revision.row_of(REVISIONS),
            failed_tries: 0,
            phase_steps: 0,
            clock_steps: 0,
            level_sum: 0.0,
            minimum: 0.0,
            maximum: 0.0,
            holds_done: 0,
            trial: 1,
        }
    }

    pub fn phase_left_s(&self) -> f64 {
        let length_s = match self.phase {
            TrackingPhase::MarkMinimum | TrackingPhase::MarkMaximum => self.constants.mark_s,
            TrackingPhase::Ready => self.constants.ready_s,
            TrackingPhase::Follow => self.settings.hold_s,
        };
        seconds(steps(length_s).saturating_sub(self.phase_steps))
    }

    fn enter(&mut self, phase: TrackingPhase) {
        self.phase = phase;
        self.phase_steps = 0;
        self.level_sum = 0.0;
    }

    fn end_hold(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, outcome, seconds(self.phase_steps), 0)));
        self.trial += 1;
    }

    fn end_phase(&mut self, events: &mut Vec<Event>) {
        let mark = self.level_sum / f64::from(steps(self.constants.mark_s / 2.0));
        let next = match self.phase {
            TrackingPhase::MarkMinimum => {
                self.minimum = mark;
                TrackingPhase::MarkMaximum
            }
            TrackingPhase::MarkMaximum => {
                self.maximum = mark;
                self.marks_failed = mark <= self.constants.min_mark_ratio * self.minimum;
                self.failed_tries += u32::from(self.marks_failed);
                if self.marks_failed { TrackingPhase::MarkMinimum } else { TrackingPhase::Ready }
            }
            TrackingPhase::Ready => TrackingPhase::Follow,
            TrackingPhase::Follow => {
                self.end_hold(Outcome::Hit, events);
                self.holds_done += 1;
                TrackingPhase::Follow
            }
        };
        self.enter(next);
    }
}

impl Machine for Tracking {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        let Some(&target) = self.settings.levels.get(self.holds_done) else { return };
        self.clock_steps += 1;
        self.phase_steps += 1;
        let level = f64::from(control.muscle_level);
        if self.phase == TrackingPhase::Follow {
            let in_gesture = match (&self.settings.gesture, &control.gesture) {
                (Some(required), Some(made)) => required.same_as(made),
                _ => true,
            };
            let effort = (level - self.minimum) / (self.maximum - self.minimum);
            let row = TrackingRow {
                time_s: seconds(self.clock_steps),
                trial: self.trial,
                target,
                effort,
                in_gesture,
            };
            self.trace.push(row);
            events.push(Event::Row(row.to_logged()));
        } else if self.phase_steps > steps(self.constants.mark_s / 2.0) {
            self.level_sum += level;
        }
        if self.phase_left_s() <= 0.0 {
            self.end_phase(events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        if self.phase != TrackingPhase::Follow {
            return self.enter(self.phase);
        }
        if self.phase_steps > 0 {
            let voided = self.trial;
            self.trace.retain(|row| row.trial != voided);
            self.end_hold(Outcome::Voided, events);
        }
        self.enter(TrackingPhase::Ready);
    }

    fn is_finished(&self) -> bool {
        self.holds_done >= self.settings.levels.len()
    }

    fn obstacle(&self) -> Option<Error> {
        let cannot_be_marked = self.failed_tries >= MARKING_TRIES && self.marks_failed;
        cannot_be_marked.then(|| fault!("tracking-no-effort"))
    }

    fn view(&self) -> View {
        let gesture = self.settings.gesture.clone();
        match (self.phase, self.settings.levels.get(self.holds_done)) {
            (TrackingPhase::MarkMaximum, _) => View::Effort { gesture, target: 1.0, shown: None },
            (TrackingPhase::Follow, Some(&target)) => {
                View::Effort { gesture, target, shown: self.trace.last().map(|row| row.effort) }
            }
            _ => View::Wait,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MARK_S: f64 = REVISIONS[0].mark_s;
    const READY_S: f64 = REVISIONS[0].ready_s;

    fn hold(task: &mut Tracking, muscle_level: f32, duration_s: f64) {
        (0..steps(duration_s))
            .for_each(|_| task.step(&Control { muscle_level, ..Default::default() }, &mut Vec::new()));
    }

    #[test]
    fn effort_is_scaled_between_the_marks() {
        let mut task = Tracking::new(TrackingSettings::default(), Revision::FIRST);
        hold(&mut task, 2.0, MARK_S);
        hold(&mut task, 10.0, MARK_S);
        hold(&mut task, 4.0, READY_S + 20.0);
        assert!(task.is_finished());
        assert_eq!(task.trace.len(), 2000);
        assert!(task.trace.iter().all(|row| row.effort == 0.25));
    }

    #[test]
    fn marks_without_a_contraction_are_taken_again() {
        let mut task = Tracking::new(TrackingSettings::default(), Revision::FIRST);
        hold(&mut task, 0.0, 2.0 * MARK_S);
        assert!(task.marks_failed && task.phase == TrackingPhase::MarkMinimum);
        for _ in 0..20 {
            hold(&mut task, 0.0, 3.0);
            task.void_trial(&mut Vec::new());
        }
        hold(&mut task, 0.0, 6.0 * MARK_S);
        assert!(task.obstacle().is_none(), "an interrupted mark is no try");
        hold(&mut task, 0.0, 2.0 * MARK_S);
        assert!(task.obstacle().is_some());
    }
}
