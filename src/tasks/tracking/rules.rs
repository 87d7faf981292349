//! Effort tracking's settings and rules.

use crate::error::Error;
use crate::tasks::prelude::*;

/// Where effort is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Scheme {
    /// Scheme 1: on a second source, worn on the other arm
    #[value(alias = "1")]
    SecondSource,
    /// Scheme 2: on the last channel, which is kept out of classification
    #[value(alias = "2")]
    SpareChannel,
    /// Scheme 3: on the channel that is strongest in the recognised gesture
    #[value(alias = "3")]
    StrongestChannel,
    /// Scheme 4: as the mean of all channels
    #[default]
    #[value(alias = "4")]
    AllChannels,
}

settings! {
    pub struct TrackingSettings {
        levels: Vec<f64> = vec![0.75, 0.25, 1.0, 0.5], each in 0.05..=1.0;
        hold_s: f64 = 5.0, in 1.0..=60.0;
        /// The gesture to hold throughout, if any.
        gesture: Option<Gesture> = None;
        scheme: Scheme = Scheme::default();
    }
}

#[derive(Debug)]
pub struct Constants {
    /// Measuring the least or the greatest effort takes this long, and uses the mean of the second half.
    mark_s: f64,
    ready_s: f64,
    /// The maximum must be more than this many times the minimum, or the two may differ only by noise.
    min_mark_ratio: f64,
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Constants] = &[Constants { mark_s: 4.0, ready_s: 3.0, min_mark_ratio: 1.3 }];
const MARKING_TRIES: u32 = 5;

row! {
    pub struct TrackingRow {
        target: f64 = "target", "share", "The effort asked for, from the marked minimum to the marked maximum";
        effort: f64 = "effort", "share", "The effort given, on the same scale";
        /// In a log it is true where none is required.
        in_gesture: bool = "in_gesture", "", "The required gesture was recognised; empty if none is required";
    }
    const HAS_START_ROW: bool = false;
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

    fn end_hold(&mut self, outcome: TrialOutcome, events: &mut Vec<Event>) {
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
                self.end_hold(TrialOutcome::Hit, events);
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
            self.end_hold(TrialOutcome::Voided, events);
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
