//! Cued calibration: which gesture to make when, and which stretch of it to learn from.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::{
    Event, GameResult, LoggedRow, Machine, Opening, Outcome, Row, Scoring, Task, TrialEnd, View, seconds,
    steps,
};
use crate::analysis::CalibrationQuality;
use crate::signal::{Control, Draws, Gesture, Revision};

/// Which part of a cue is labelled.
#[derive(Debug)]
struct Labelling {
    /// Ameri et al. 2018 drop the part of a ramp below this share.
    ramp_floor: f64,
    /// The time that a person takes to follow a sudden cue, and a moving bar.
    follow_cue_s: f64,
    follow_bar_s: f64,
    /// What each slower pace adds to each relaxation, and to the time for following a sudden cue.
    slow_relax_s: f64,
    slow_follow_s: f64,
    slowest_pace: u8,
}

/// A row for each revision of the rules.
const REVISIONS: &[Labelling] = &[Labelling {
    ramp_floor: 0.3,
    follow_cue_s: 0.8,
    follow_bar_s: 0.3,
    slow_relax_s: 1.0,
    slow_follow_s: 1.7,
    slowest_pace: 2,
}];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Protocol {
    /// Two series of held gestures (Lobov et al. 2018)
    #[default]
    Standard,
    /// One short repetition a gesture, for returning users
    Quick,
    /// Four ramped contractions a gesture (Ameri et al. 2018)
    Ramped,
    /// Two shorter ramped contractions a gesture
    RampedShort,
    /// Two short repetitions a gesture, for threshold control
    QuickTwice,
}

impl Protocol {
    pub fn is_ramped(self) -> bool {
        matches!(self, Self::Ramped | Self::RampedShort)
    }

    /// Whether a calibration made this way is at least as thorough as one made as `asked`.
    pub fn covers(self, asked: Self) -> bool {
        let held_s = |protocol: Self| protocol.repetitions() as f64 * protocol.cue(&Gesture::rest()).hold_s;
        self.is_ramped() == asked.is_ramped() && held_s(self) >= held_s(asked)
    }

    fn repetitions(self) -> usize {
        match self {
            Self::Quick => 1,
            Self::Standard | Self::QuickTwice | Self::RampedShort => 2,
            Self::Ramped => 4,
        }
    }

    fn cue(self, gesture: &Gesture) -> Cue {
        let (relax_s, ramp_s, hold_s) = match (self, gesture.is_rest()) {
            (Self::Standard, _) => (3.0, 0.0, 3.0),
            (Self::Quick, _) => (1.0, 0.0, 2.2),
            (Self::QuickTwice, _) => (1.0, 0.0, 2.0),
            (Self::Ramped, true) => (0.5, 0.0, 7.5),
            (Self::Ramped, false) => (3.0, 3.0, 3.0),
            (Self::RampedShort, true) => (1.5, 0.0, 3.0),
            (Self::RampedShort, false) => (1.5, 1.5, 1.5),
        };
        Cue { gesture: gesture.clone(), relax_s, ramp_s, hold_s, grace_s: 0.0, again: None }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CalibrationSettings {
    pub protocol: Protocol,
    /// Rest included.
    pub gestures: Vec<Gesture>,
    /// Whether it begins at the slower pace. It also takes that up by itself after a late hold.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub slow_pace: bool,
}

/// Why a hold is asked for again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HoldFault {
    Missed,
    Late,
    LetGoEarly,
    NotRelaxed,
    UnlikeTwin,
}

impl CalibrationSettings {
    pub fn duration_s(&self) -> f64 {
        let labelling = Calibration::RULES_REVISION.row_of(REVISIONS);
        let cue = |gesture| self.protocol.cue(gesture).slowed(self.slow_pace.into(), labelling);
        let series_s: f64 = self.gestures.iter().map(|gesture| cue(gesture).duration_s()).sum();
        series_s * self.protocol.repetitions() as f64
    }
}

/// Relax, ramp up, hold, ramp down.
#[derive(Clone, Debug, PartialEq)]
pub struct Cue {
    pub gesture: Gesture,
    pub relax_s: f64,
    pub ramp_s: f64,
    pub hold_s: f64,
    /// At a slower pace, the further time at the start of the hold that is not learnt from.
    grace_s: f64,
    pub again: Option<HoldFault>,
}

impl Cue {
    /// From the usual pace, which is 0.
    fn slowed(self, pace: u8, labelling: &Labelling) -> Self {
        if pace == 0 {
            return self;
        }
        let grace_s = if self.ramp_s > 0.0 { 0.0 } else { f64::from(pace) * labelling.slow_follow_s };
        Self {
            relax_s: self.relax_s + labelling.slow_relax_s,
            hold_s: self.hold_s + grace_s,
            grace_s,
            ..self
        }
    }

    pub fn duration_s(&self) -> f64 {
        self.relax_s + 2.0 * self.ramp_s + self.hold_s
    }

    /// The effort asked for, from 0 to 1.
    pub fn bar(&self, time_s: f64) -> f64 {
        let from_edge_s = (time_s - self.relax_s).min(self.duration_s() - time_s);
        if self.ramp_s > 0.0 {
            (from_edge_s / self.ramp_s).clamp(0.0, 1.0)
        } else {
            f64::from(from_edge_s >= 0.0)
        }
    }

    /// The first and last step of the stretch that is labelled.
    fn labelled_steps(&self, labelling: &Labelling) -> (u32, u32) {
        let weak_s = labelling.ramp_floor * self.ramp_s;
        let follow_s = if self.ramp_s > 0.0 { labelling.follow_bar_s } else { labelling.follow_cue_s };
        (steps(self.relax_s + weak_s + follow_s + self.grace_s), steps(self.duration_s() - weak_s))
    }
}

#[derive(Debug)]
pub struct Calibration {
    protocol: Protocol,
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
        let draws = Draws::new(seed, "calibration");
        let mut calibration = Self {
            protocol: settings.protocol,
            labelling: revision.row_of(REVISIONS),
            draws,
            cues: VecDeque::new(),
            cue_count: 0,
            cue_steps: 0,
            trial: 1,
            pace: settings.slow_pace.into(),
        };
        calibration.cue_all(&settings.gestures);
        calibration
    }

    /// Replaces the cues that are left with a full set for `gestures`.
    pub fn cue_all(&mut self, gestures: &[Gesture]) {
        let (protocol, repetitions) = (self.protocol, self.protocol.repetitions());
        self.cues.clear();
        if protocol.is_ramped() {
            self.cues.extend(gestures.iter().flat_map(|gesture| vec![protocol.cue(gesture); repetitions]));
        } else {
            for _ in 0..repetitions {
                let mut series = gestures.to_vec();
                self.draws.shuffle(&mut series);
                self.cues.extend(series.iter().map(|gesture| protocol.cue(gesture)));
            }
        }
        self.cue_count = self.cues.len();
        self.cue_steps = 0;
        self.apply_pace(0);
    }

    /// Asks for `gesture` once more, next. A hold that came late or not at all also slows the pace.
    pub fn repeat(&mut self, gesture: &Gesture, fault: HoldFault) {
        let next = usize::from(self.cue_steps > 0).min(self.cues.len());
        self.cues.insert(next, Cue { again: Some(fault), ..self.protocol.cue(gesture) });
        self.cue_count += 1;
        self.pace = match fault {
            HoldFault::Late => (self.pace + 1).min(self.labelling.slowest_pace),
            HoldFault::Missed | HoldFault::NotRelaxed => self.pace.max(1),
            HoldFault::LetGoEarly | HoldFault::UnlikeTwin => self.pace,
        };
        self.apply_pace(next);
    }

    fn apply_pace(&mut self, first_cue: usize) {
        for cue in self.cues.iter_mut().skip(first_cue) {
            *cue =
                Cue { again: cue.again, ..self.protocol.cue(&cue.gesture).slowed(self.pace, self.labelling) };
        }
    }

    /// How long the present cue has been learnt from.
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

    fn end_trial(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, outcome, seconds(self.cue_steps), 0)));
        self.trial += 1;
        self.cue_steps = 0;
    }
}

impl Machine for Calibration {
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
            self.cues.pop_front();
            self.end_trial(Outcome::Hit, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        let Some(cue) = self.cues.front().filter(|_| self.cue_steps > 0) else { return };
        if self.cue_steps >= cue.labelled_steps(self.labelling).1 {
            // Only the unlabelled tail of the ramp was left.
            self.cues.pop_front();
            self.end_trial(Outcome::Hit, events);
        } else {
            self.end_trial(Outcome::Voided, events);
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

/// A calibration has no trajectory.
#[derive(Clone, Copy, Debug)]
pub enum NoRow {}

impl Row for NoRow {
    const HAS_OPENING_ROW: bool = false;
    const IS_SCORED_UNFINISHED: bool = false;

    fn trial(&self) -> u32 {
        match *self {}
    }

    fn to_logged(&self) -> LoggedRow {
        match *self {}
    }

    fn from_logged(_: &LoggedRow) -> Option<Self> {
        None
    }
}

impl Task for Calibration {
    const NAME: &str = "calibration";
    const TITLE: &str = "Calibration";
    const AIM: &str = "Copy each picture with a comfortable, steady effort, and relax in between.";
    const RULES_REVISION: Revision = Revision::newest_of(REVISIONS);
    const SCORING_REVISION: Revision = Revision::FIRST;

    type Settings = CalibrationSettings;
    type Row = NoRow;
    type Score = CalibrationScore;

    fn start(settings: &CalibrationSettings, opening: &Opening) -> Self {
        Self::new(settings, opening.seed, opening.revision)
    }

    fn score(_: &CalibrationSettings, scoring: &Scoring) -> CalibrationScore {
        CalibrationScore { quality: scoring.quality.cloned() }
    }

    fn game_result(_: &CalibrationSettings, _: &CalibrationScore) -> Option<GameResult> {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::{Arm, Mapping};

    fn nine_classes(protocol: Protocol) -> CalibrationSettings {
        let mapping = Mapping::fitts(Arm::Right);
        CalibrationSettings {
            protocol,
            gestures: [vec![Gesture::rest()], mapping.singles(), mapping.diagonals()].concat(),
            slow_pace: false,
        }
    }

    #[test]
    fn protocols_last_as_long_as_the_papers_say() {
        assert_eq!(nine_classes(Protocol::Standard).duration_s(), 2.0 * 9.0 * 6.0);
        assert_eq!(nine_classes(Protocol::Ramped).duration_s(), 32.0 + 8.0 * 4.0 * 12.0);
        assert!(nine_classes(Protocol::Quick).duration_s() < 30.0);
    }

    #[test]
    fn the_weak_ends_of_a_ramp_are_not_labelled() {
        let cue = Protocol::Ramped.cue(&Gesture::new("flexion"));
        assert_eq!(cue.labelled_steps(&REVISIONS[0]), (420, 1110));
        assert!((cue.bar(11.1) - 0.3).abs() < 1e-9);
    }

    #[test]
    fn an_interrupted_hold_is_cued_again_and_labelled_once() {
        let settings = CalibrationSettings {
            protocol: Protocol::Quick,
            gestures: vec![Gesture::new("fist")],
            slow_pace: false,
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
