//! The calibration's rules, which say what gesture to make at each moment.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::protocol::{ArmPosition, Cue, HoldFault, Labelling, Protocol, REVISIONS};
use super::{
    Event, Machine, Scoring, StartParameters, Task, TrialEnd, TrialOutcome, View, row, seconds, steps,
};
use crate::analysis::CalibrationQuality;
use crate::language::{Message, msg};
use crate::signal::{Control, Draws, Gesture, Revision, bounded};

bounded!(arm_positions: Option of usize = 2..=ArmPosition::ALL.len());

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CalibrationSettings {
    pub protocol: Protocol,
    /// The gestures to calibrate, including rest.
    pub gestures: Vec<Gesture>,
    /// Whether it begins at the slower pace. It also slows down by itself after a late hold.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub slow_pace: bool,
    /// In how many positions of the arm, if in several.
    #[serde(default, deserialize_with = "arm_positions", skip_serializing_if = "Option::is_none")]
    pub arm_positions: Option<usize>,
    /// Whether it is made in a pause of a task, in place of one that no longer fitted.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub interrupts_task: bool,
}

impl CalibrationSettings {
    pub fn duration_s(&self) -> f64 {
        Calibration::new(self, 0, Calibration::RULES_REVISION).cues.iter().map(Cue::duration_s).sum()
    }
}

#[derive(Clone, Debug)]
pub struct Calibration {
    protocol: Protocol,
    positions: Vec<Option<ArmPosition>>,
    /// That of the latest cue to have ended.
    position: Option<ArmPosition>,
    labelling: &'static Labelling,
    draws: Draws,
    cues: VecDeque<Cue>,
    cue_count: usize,
    cue_steps: u32,
    trial: u32,
    pace: u8,
}

impl Calibration {
    fn new(settings: &CalibrationSettings, seed: u64, revision: Revision) -> Self {
        let mut calibration = Self {
            protocol: settings.protocol,
            positions: settings
                .arm_positions
                .map_or(vec![None], |count| ArmPosition::ALL.into_iter().take(count).map(Some).collect()),
            position: None,
            labelling: revision.row_of(REVISIONS),
            draws: Draws::new(seed, "calibration"),
            cues: VecDeque::new(),
            cue_count: 0,
            cue_steps: 0,
            trial: 1,
            pace: settings.slow_pace.into(),
        };
        calibration.redo(&settings.gestures);
        calibration
    }

    fn apply_pace(&mut self, first_cue: usize) {
        for cue in self.cues.iter_mut().skip(first_cue) {
            *cue = cue.timed(self.protocol, self.pace, self.labelling);
        }
    }

    /// How much of the current cue has been labelled for training so far.
    pub fn labelled_s(&self) -> f64 {
        self.cues
            .front()
            .map_or(0.0, |cue| seconds(self.cue_steps.saturating_sub(cue.labelled_steps(self.labelling).0)))
    }

    /// The present cue, and the time since it began.
    pub fn cue(&self) -> Option<(&Cue, f64)> {
        Some((self.cues.front()?, seconds(self.cue_steps)))
    }

    /// Cues done, and cues in all.
    pub fn progress(&self) -> (usize, usize) {
        (self.cue_count - self.cues.len(), self.cue_count)
    }

    fn end_trial(&mut self, outcome: TrialOutcome, events: &mut Vec<Event>) {
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, outcome, seconds(self.cue_steps), 0)));
        self.trial += 1;
        self.cue_steps = 0;
    }
}

impl Machine for Calibration {
    /// Replaces the cues that are left with a full set for `gestures`.
    fn redo(&mut self, gestures: &[Gesture]) {
        let (protocol, repetitions) =
            (self.protocol, self.protocol.repetitions().div_ceil(self.positions.len()));
        self.cues.clear();
        for &position in &self.positions {
            let (first, cue) = (self.cues.len(), |gesture| Cue { position, ..protocol.cue(gesture) });
            if protocol.is_ramped() {
                self.cues.extend(gestures.iter().flat_map(|gesture| vec![cue(gesture); repetitions]));
            } else {
                for _ in 0..repetitions {
                    let mut series = Vec::from_iter(gestures);
                    self.draws.shuffle(&mut series);
                    self.cues.extend(series.into_iter().map(cue));
                }
            }
            if let Some(cue) = self.cues.get_mut(first) {
                cue.is_new_position = position.is_some();
            }
        }
        self.cue_count = self.cues.len();
        self.cue_steps = 0;
        self.apply_pace(0);
    }

    /// Asks for `gesture` once more, next. A hold that came late or not at all also slows the pace.
    fn repeat(&mut self, gesture: &Gesture, fault: HoldFault) {
        let next = usize::from(self.cue_steps > 0).min(self.cues.len());
        let position = self.cues.front().filter(|_| next > 0).map_or(self.position, |cue| cue.position);
        self.cues.insert(next, Cue { again: Some(fault), position, ..self.protocol.cue(gesture) });
        self.cue_count += 1;
        self.pace = match fault {
            HoldFault::Late => (self.pace + 1).min(self.labelling.slowest_pace),
            HoldFault::Missed | HoldFault::NotRelaxed => self.pace.max(1),
            HoldFault::LetGoEarly | HoldFault::Inconsistent => self.pace,
        };
        self.apply_pace(next);
    }

    fn step(&mut self, _control: &Control, events: &mut Vec<Event>) {
        let Some(cue) = self.cues.front() else { return };
        self.cue_steps += 1;
        let (first, last) = cue.labelled_steps(self.labelling);
        if self.cue_steps == first {
            events.push(Event::HoldStarted);
        } else if self.cue_steps == last {
            events.push(Event::HoldEnded(cue.gesture.clone()));
        }
        if self.cue_steps >= steps(cue.duration_s()) {
            self.position = cue.position;
            self.cues.pop_front();
            self.end_trial(TrialOutcome::Hit, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        let Some(cue) = self.cues.front().filter(|_| self.cue_steps > 0) else { return };
        if self.cue_steps >= cue.labelled_steps(self.labelling).1 {
            // Only the unlabelled tail of the ramp was left.
            self.cues.pop_front();
            self.end_trial(TrialOutcome::Hit, events);
        } else {
            self.end_trial(TrialOutcome::Voided, events);
        }
    }

    fn is_finished(&self) -> bool {
        self.cues.is_empty()
    }

    fn view(&self) -> View {
        match self.cue() {
            Some((cue, time_s)) if cue.bar(time_s) > 0.0 => {
                View::Cue { gesture: cue.gesture.clone(), bar: cue.bar(time_s) }
            }
            _ => View::Cue { gesture: Gesture::rest(), bar: 0.0 },
        }
    }
}

#[derive(Debug, Serialize)]
pub struct CalibrationScore {
    pub quality: Option<CalibrationQuality>,
}

row! {
    /// A calibration has no trajectory, so it never logs a row.
    pub struct NoRow {}
}

impl Task for Calibration {
    const NAME: &str = "calibration";
    const TITLE: Message = msg!("stored-task-calibration");
    const AIM: Message = msg!("calibration-aim");
    const RULES_REVISION: Revision = Revision::newest_of(REVISIONS);

    type Settings = CalibrationSettings;
    type Row = NoRow;
    type Score = CalibrationScore;

    fn start(settings: &CalibrationSettings, start: &StartParameters) -> Self {
        Self::new(settings, start.seed, start.revision)
    }

    fn score(_: &CalibrationSettings, scoring: &Scoring) -> CalibrationScore {
        CalibrationScore { quality: scoring.quality.cloned() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::{Arm, Mapping};

    fn nine_classes(protocol: Protocol) -> CalibrationSettings {
        let mapping = Mapping::fitts(Arm::Right);
        let gestures = [vec![Gesture::rest()], mapping.singles(), mapping.diagonals()].concat();
        CalibrationSettings {
            protocol,
            gestures,
            slow_pace: false,
            arm_positions: None,
            interrupts_task: false,
        }
    }

    #[test]
    fn protocols_last_as_long_as_the_papers_say() {
        assert_eq!(nine_classes(Protocol::Standard).duration_s(), 2.0 * 9.0 * 6.0);
        assert_eq!(nine_classes(Protocol::Ramped).duration_s(), 32.0 + 8.0 * 4.0 * 12.0);
        assert!(nine_classes(Protocol::Quick).duration_s() < 30.0);
    }

    #[test]
    fn every_gesture_is_cued_in_each_position_with_time_to_move_and_a_repeat_stays_in_its_own() {
        let settings = CalibrationSettings { arm_positions: Some(3), ..nine_classes(Protocol::Standard) };
        assert_eq!(settings.duration_s(), 3.0 * (9.0 * 6.0 + 4.0));
        let mut calibration = Calibration::new(&settings, 1, Revision::FIRST);
        for position in ArmPosition::ALL {
            let own = calibration.cues.iter().filter(|cue| cue.position == Some(position));
            assert_eq!(crate::signal::distinct(own.map(|cue| &cue.gesture)).len(), 9);
        }
        while calibration.progress().0 < 9 {
            calibration.step(&Control::default(), &mut Vec::new());
        }
        calibration.repeat(&Gesture::rest(), HoldFault::LetGoEarly);
        let next = [0, 1].map(|index| (calibration.cues[index].position, calibration.cues[index].relax_s));
        assert_eq!(next, [(Some(ArmPosition::Bent), 3.0), (Some(ArmPosition::Reaching), 7.0)]);
    }

    #[test]
    fn the_weak_ends_of_a_ramp_are_not_labelled() {
        let cue = Protocol::Ramped.cue(&Gesture::new("flexion"));
        assert_eq!(cue.labelled_steps(&REVISIONS[0]), (420, 1110));
        assert!((cue.bar(11.1) - 0.3).abs() < 1e-9);
    }

    #[test]
    fn an_interrupted_hold_is_cued_again_and_labelled_once() {
        let gestures = vec![Gesture::new("fist")];
        let settings = CalibrationSettings {
            protocol: Protocol::Quick,
            gestures,
            slow_pace: false,
            arm_positions: None,
            interrupts_task: false,
        };
        let (mut calibration, mut events) = (Calibration::new(&settings, 1, Revision::FIRST), Vec::new());
        (0..250).for_each(|_| calibration.step(&Control::default(), &mut events));
        calibration.void_trial(&mut events);
        while !calibration.is_finished() {
            calibration.step(&Control::default(), &mut events);
        }
        assert_eq!(events.iter().filter(|event| **event == Event::HoldStarted).count(), 2);
        assert_eq!(events.iter().filter(|event| matches!(event, Event::HoldEnded(_))).count(), 1);
    }
}
