//! The ring test's rules, and its order of targets.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::settings::RingSettings;
use crate::signal::{Control, Draws, Revision, Vec2};
use crate::task::{
    Event, Hold, LoggedRow, Machine, Outcome, Pauses, Row, STEP_S, Timetable, View, finite_point, take_turns,
};

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Pauses] = &[Pauses { first_s: 3.0, between_trials_s: 0.0, resuming_s: 2.0 }];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RingRow {
    pub time_s: f64,
    /// One trial is one target.
    pub trial: u32,
    pub sequence: u32,
    pub cursor: Vec2,
    pub target: Vec2,
    pub width: f64,
}

impl Row for RingRow {
    const HAS_OPENING_ROW: bool = true;
    const IS_SCORED_UNFINISHED: bool = false;

    fn trial(&self) -> u32 {
        self.trial
    }

    fn to_logged(&self) -> LoggedRow {
        let Self { time_s, trial, sequence, cursor, target, width } = *self;
        LoggedRow::new(time_s, trial, [sequence.into(), cursor.x, cursor.y, target.x, target.y, width])
    }

    fn from_logged(row: &LoggedRow) -> Option<Self> {
        let &[sequence, x, y, target_x, target_y, width] = row.values() else { return None };
        let (cursor, target) = (finite_point(x, y)?, finite_point(target_x, target_y)?);
        Some(Self {
            time_s: row.time_s(),
            trial: row.trial,
            sequence: sequence as u32,
            cursor,
            target,
            width,
        })
    }
}

impl RingRow {
    pub fn is_inside(&self) -> bool {
        self.cursor.distance(self.target) < self.width / 2.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    pub centre: Vec2,
    pub width: f64,
    pub diameter: f64,
}

/// The targets in the order visited: from the top, back and forth across the circle, for ever.
pub fn round_the_ring(targets: usize, diameter: f64, width: f64) -> impl Iterator<Item = Target> {
    (0..).map(move |visit: usize| {
        let place = visit * targets.div_ceil(2) % targets;
        let centre = Vec2::from_angle(FRAC_PI_2 - TAU * place as f64 / targets as f64) * diameter / 2.0;
        Target { centre, width, diameter }
    })
}

#[derive(Clone, Debug)]
pub struct Ring {
    pub settings: RingSettings,
    pub timetable: Timetable<Target>,
    pub cursor: Vec2,
    pub dwell: Hold,
    /// Where the cursor was when the target lit up.
    start: Vec2,
}

impl Ring {
    pub fn new(settings: RingSettings, slots: usize, seed: u64, revision: Revision) -> Self {
        let mut draws = Draws::new(seed, "ring");
        let mut sequences = Vec::new();
        for &diameter in &settings.diameters {
            // One visit more than there are targets, since the first only brings the cursor onto the ring.
            let sequence = |&width| {
                round_the_ring(settings.targets, diameter, width).take(settings.targets + 1).collect()
            };
            sequences.extend(settings.widths.iter().map(sequence));
        }
        draws.shuffle(&mut sequences);
        let smallest = settings.diameters.iter().copied().fold(f64::MAX, f64::min);
        let practice = round_the_ring(settings.targets, smallest, settings.widest()).take(settings.practice);
        let turns = take_turns(practice.collect(), sequences, slots, &mut draws, |_, _| {});
        let timetable = Timetable::new(turns, *revision.row_of(REVISIONS), settings.rest_s);
        Self { settings, timetable, cursor: Vec2::ZERO, dwell: Hold::default(), start: Vec2::ZERO }
    }

    fn end_trial(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        self.timetable.end_trial(outcome, events);
        self.dwell = Hold::default();
        if self.timetable.begins_block() {
            self.cursor = Vec2::ZERO;
        }
        self.start = self.cursor;
    }
}

impl Machine for Ring {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        let Some(((time_s, trial), turn)) = self.timetable.step().zip(self.timetable.next()) else { return };
        if self.timetable.elapsed_s() > 0.0 {
            let reach = Vec2::splat(self.settings.reach());
            self.cursor =
                (self.cursor + control.velocity() * self.settings.gain * STEP_S).clamp(-reach, reach);
        }
        let Target { centre, width, .. } = turn.goal;
        let row = RingRow {
            time_s,
            trial,
            sequence: turn.block as u32,
            cursor: self.cursor,
            target: centre,
            width,
        };
        events.push(Event::Row(row.to_logged()));
        self.dwell.follow(time_s, row.is_inside());
        if self.dwell.has_lasted(self.settings.dwell_s) {
            self.end_trial(Outcome::Hit, events);
        } else if self.timetable.elapsed_s() >= self.settings.timeout_s {
            self.end_trial(Outcome::Missed, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.cursor = self.start;
        self.end_trial(Outcome::Voided, events);
    }

    fn view(&self) -> View {
        let reach = |target: &Target| View::Reach {
            position: self.cursor,
            target: target.centre,
            radius: target.width / 2.0,
        };
        self.timetable.shown().map_or(View::Wait, reach)
    }

    fn is_finished(&self) -> bool {
        self.timetable.next().is_none()
    }

    fn slot(&self) -> usize {
        self.timetable.slot()
    }
}
