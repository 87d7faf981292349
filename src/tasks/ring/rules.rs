//! The ring test's settings and rules, and its order of targets.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::tasks::prelude::*;

settings! {
    pub struct RingSettings {
        targets: usize = 9, in 5..=25;
        /// There is one sequence for each diameter with each width.
        diameters: Vec<f64> = vec![0.8, 1.2], each in 0.2..=2.0;
        widths: Vec<f64> = vec![0.15, 0.25], each in 0.02..=1.0;
        dwell_s: f64 = 1.0, in 0.1..=10.0;
        timeout_s: f64 = 15.0, in 1.0..=300.0;
        /// Full speed in units a second.
        gain: f64 = 0.6, in 0.05..=10.0;
        /// The number of unscored targets before the first sequence.
        practice: usize = 4, in 0..=12;
        rest_s: f64 = 10.0, in 0.0..=600.0;
    }
}

impl RingSettings {
    pub fn widest(&self) -> f64 {
        self.widths.iter().copied().fold(0.0, f64::max)
    }

    /// How far the cursor can go from the centre on each axis.
    pub fn reach(&self) -> f64 {
        self.diameters.iter().copied().fold(0.0, f64::max) / 2.0 + self.widest()
    }
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Pauses] = &[Pauses { first_s: 3.0, between_trials_s: 0.0, resuming_s: 2.0 }];

row! {
    /// One trial is one target.
    pub struct RingRow {
        sequence: u32 = "sequence", "", "One circle and width";
        cursor: Vec2 = "cursor_x cursor_y", "units", "The cursor";
        target: Vec2 = "target_x target_y", "units", "The target's centre";
        width: f64 = "width", "units", "The target's width";
    }

    fn check(&self) -> Result<(), String> {
        if self.width > 0.0 { Ok(()) } else { Err(format!("the width is {}, but must be above 0", self.width)) }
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
    pub schedule: TrialSchedule<Target>,
    pub cursor: Vec2,
    pub dwell: Dwell,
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
        let turns = schedule_blocks(practice.collect(), sequences, slots, &mut draws, |_, _| {});
        let schedule = TrialSchedule::new(turns, *revision.row_of(REVISIONS), settings.rest_s);
        Self { settings, schedule, cursor: Vec2::ZERO, dwell: Dwell::default(), start: Vec2::ZERO }
    }

    fn end_trial(&mut self, outcome: TrialOutcome, events: &mut Vec<Event>) {
        self.schedule.end_trial(outcome, events);
        self.dwell = Dwell::default();
        if self.schedule.begins_block() {
            self.cursor = Vec2::ZERO;
        }
        self.start = self.cursor;
    }
}

impl Machine for Ring {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        let Some(((time_s, trial), turn)) = self.schedule.step().zip(self.schedule.next()) else { return };
        if self.schedule.elapsed_s() > 0.0 {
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
            self.end_trial(TrialOutcome::Hit, events);
        } else if self.schedule.elapsed_s() >= self.settings.timeout_s {
            self.end_trial(TrialOutcome::Missed, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.cursor = self.start;
        self.end_trial(TrialOutcome::Voided, events);
    }

    fn view(&self) -> View {
        let reach = |target: &Target| View::Reach {
            position: self.cursor,
            target: target.centre,
            radius: target.width / 2.0,
        };
        self.schedule.shown().map_or(View::Wait, reach)
    }

    fn is_finished(&self) -> bool {
        self.schedule.next().is_none()
    }

    fn slot(&self) -> usize {
        self.schedule.slot()
    }
}
