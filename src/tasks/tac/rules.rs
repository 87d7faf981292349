//! The TAC test's rules, and its order of postures.

use super::settings::{Joint, Posture, TacSettings, joints_away};
use crate::signal::{Control, Draws, Gesture, Revision};
use crate::task::{
    Event, Hold, JointView, LoggedRow, Machine, Outcome, Pauses, Row, STEP_S, Timetable, View, take_turns,
};

#[derive(Debug)]
pub struct Constants {
    pauses: Pauses,
    /// A joint stops this far beyond a target's tolerance, so that a target can be overshot but not leant on.
    overrun_deg: f64,
    most_in_a_block: usize,
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Constants] = &[Constants {
    pauses: Pauses { first_s: 3.0, between_trials_s: 1.5, resuming_s: 2.0 },
    overrun_deg: 20.0,
    most_in_a_block: 13,
}];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TacRow {
    pub time_s: f64,
    /// One trial is one posture.
    pub trial: u32,
    pub posture: Posture,
    pub target: Posture,
    pub tolerance_deg: f64,
    pub hold_s: f64,
}

impl Row for TacRow {
    const HAS_OPENING_ROW: bool = true;
    const IS_SCORED_UNFINISHED: bool = false;

    fn trial(&self) -> u32 {
        self.trial
    }

    fn to_logged(&self) -> LoggedRow {
        LoggedRow::new(self.time_s, self.trial, self.values())
    }

    fn from_logged(row: &LoggedRow) -> Option<Self> {
        Self::from_values(row.time_s(), row.trial, row.values().try_into().ok()?)
    }
}

impl TacRow {
    /// In the order of a log and of a table.
    pub fn values(&self) -> [f64; 8] {
        let Self { posture, target, tolerance_deg, hold_s, .. } = *self;
        [posture.x, posture.y, posture.z, target.x, target.y, target.z, tolerance_deg, hold_s]
    }

    pub fn from_values(time_s: f64, trial: u32, values: [f64; 8]) -> Option<Self> {
        let [.., tolerance_deg, hold_s] = values;
        let (posture, target) = (Posture::from_slice(&values), Posture::from_slice(&values[3..]));
        let is_possible =
            values.iter().all(|value| value.is_finite()) && tolerance_deg > 0.0 && hold_s >= 0.0;
        is_possible.then_some(Self { time_s, trial, posture, target, tolerance_deg, hold_s })
    }

    pub fn is_inside(&self) -> bool {
        (self.target - self.posture).abs().max_element() <= self.tolerance_deg
    }
}

#[derive(Clone, Debug)]
pub struct Tac {
    pub settings: TacSettings,
    pub timetable: Timetable<Posture>,
    pub posture: Posture,
    pub hold: Hold,
    /// How far a joint can go either way.
    pub limit_deg: f64,
}

impl Tac {
    pub fn new(settings: TacSettings, slots: usize, seed: u64, revision: Revision) -> Self {
        let (constants, mut draws) = (revision.row_of(REVISIONS), Draws::new(seed, "tac"));
        let mut postures = settings.postures().repeat(settings.repetitions);
        draws.shuffle(&mut postures);
        let size = postures.len().div_ceil(postures.len().div_ceil(constants.most_in_a_block).max(1));
        let blocks = postures.chunks(size.max(1)).map(<[_]>::to_vec).collect();
        // Practice has one joint at a time, and comes to each before it repeats one.
        let singles = [1.0, -1.0].into_iter().flat_map(|sign| {
            settings
                .joints
                .iter()
                .map(move |&joint| Posture::AXES[joint as usize] * sign * settings.distance_deg)
        });
        let practice = singles.cycle().take(settings.practice).collect();
        let turns = take_turns(practice, blocks, slots, &mut draws, |goals, draws| draws.shuffle(goals));
        Self {
            timetable: Timetable::new(turns, constants.pauses, settings.rest_s),
            posture: Posture::ZERO,
            hold: Hold::default(),
            limit_deg: settings.distance_deg + settings.tolerance_deg + constants.overrun_deg,
            settings,
        }
    }

    fn follow(&mut self, control: &Control) {
        let Some(gesture) = &control.gesture else { return };
        let step_deg = f64::from(control.gesture_speed) * self.settings.speed_deg_s * STEP_S;
        for &joint in &self.settings.joints {
            let [lowers, raises] = joint.gesture_names().map(|name| f64::from(gesture.includes(name)));
            let angle = &mut self.posture[joint as usize];
            *angle = (*angle + (raises - lowers) * step_deg).clamp(-self.limit_deg, self.limit_deg);
        }
    }

    fn end_trial(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        self.timetable.end_trial(outcome, events);
        self.posture = Posture::ZERO;
        self.hold = Hold::default();
    }
}

impl Machine for Tac {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        let Some(((time_s, trial), &target)) = self.timetable.step().zip(self.timetable.shown()) else {
            return;
        };
        if self.timetable.elapsed_s() > 0.0 {
            self.follow(control);
        }
        let TacSettings { tolerance_deg, hold_s, timeout_s, .. } = self.settings;
        let row = TacRow { time_s, trial, posture: self.posture, target, tolerance_deg, hold_s };
        events.push(Event::Row(row.to_logged()));
        self.hold.follow(time_s, row.is_inside());
        if self.hold.has_lasted(hold_s) {
            self.end_trial(Outcome::Hit, events);
        } else if self.timetable.elapsed_s() >= timeout_s * joints_away(target) as f64 {
            self.end_trial(Outcome::Missed, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(Outcome::Voided, events);
    }

    fn view(&self) -> View {
        let Some(target) = self.timetable.shown() else { return View::Wait };
        let speed = self.settings.speed_deg_s;
        let seen = |&joint: &Joint| JointView {
            angle_s: self.posture[joint as usize] / speed,
            target_s: target[joint as usize] / speed,
            gestures: joint.gesture_names().map(Gesture::new),
        };
        View::Posture {
            joints: self.settings.joints.iter().map(seen).collect(),
            tolerance_s: self.settings.tolerance_deg / speed,
        }
    }

    fn is_finished(&self) -> bool {
        self.timetable.next().is_none()
    }

    fn slot(&self) -> usize {
        self.timetable.slot()
    }
}
