//! The Fitts' test's settings and rules, and its order of targets.

use std::f64::consts::FRAC_PI_4;

use crate::tasks::prelude::*;

settings! {
    /// The defaults are the paper's.
    pub struct FittsSettings {
        distances: Vec<f64> = vec![0.5, 1.0], each in 0.1..=2.0;
        widths: Vec<f64> = vec![0.10, 0.15, 0.25], each in 0.01..=1.0;
        /// The exponent of the width in the index of difficulty.
        k: f64 = 0.5, in 0.0..=2.0;
        dwell_s: f64 = 1.0, in 0.0..=10.0;
        timeout_s: f64 = 15.0, in 1.0..=300.0;
        /// Full speed in units a second.
        gain: f64 = 0.6, in 0.05..=10.0;
        blocks: usize = 4, in 1..=8;
        /// The number of unscored targets before the first block.
        practice: usize = 4, in 0..=8;
        rest_s: f64 = 15.0, in 0.0..=600.0;
    }
}

impl FittsSettings {
    /// How far the cursor can go from the origin on each axis.
    pub fn reach(&self) -> f64 {
        let greatest = |values: &[f64]| values.iter().copied().fold(0.0, f64::max);
        greatest(&self.distances) + greatest(&self.widths)
    }
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Pauses] = &[Pauses { first_s: 3.0, between_trials_s: 1.0, resuming_s: 1.0 }];

row! {
    /// One trial is one target.
    pub struct FittsRow {
        cursor: Vec2 = "cursor_x cursor_y", "units", "The cursor; y is its turn, in the same units as x";
        target: Vec2 = "target_x target_y", "units", "The target's centre";
        width: f64 = "width", "units", "The target's width";
    }

    fn check(&self) -> Result<(), String> {
        if self.width > 0.0 { Ok(()) } else { Err(format!("the width is {}, but must be above 0", self.width)) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    /// x is position and y orientation.
    pub centre: Vec2,
    pub width: f64,
}

/// Every direction, distance and width once for each slot. Within a block, the slots come in a seeded order.
fn order_trials(settings: &FittsSettings, slots: usize, seed: u64) -> Vec<ScheduledTrial<Target>> {
    let mut draws = Draws::new(seed, "fitts");
    let mut targets = Vec::new();
    for direction in (0..8).map(|eighth| Vec2::from_angle(f64::from(eighth) * FRAC_PI_4)) {
        for &distance in &settings.distances {
            let centre = direction * distance;
            targets.extend(settings.widths.iter().map(|&width| Target { centre, width }));
        }
    }
    draws.shuffle(&mut targets);
    // Practice starts with the single movements, at the easiest size.
    let near = settings.distances.iter().copied().fold(f64::MAX, f64::min);
    let wide = settings.widths.iter().copied().fold(0.0, f64::max);
    let target = |eighth: f64| Target { centre: Vec2::from_angle(eighth * FRAC_PI_4) * near, width: wide };
    let practice = [0.0, 2.0, 4.0, 7.0, 6.0, 3.0, 1.0, 5.0].map(target).into_iter().take(settings.practice);
    let start_of = |block| block * targets.len() / settings.blocks;
    let blocks = (0..settings.blocks).map(|block| targets[start_of(block)..start_of(block + 1)].to_vec());
    schedule_blocks(practice.collect(), blocks.collect(), slots, &mut draws, |goals, draws| {
        draws.shuffle(goals)
    })
}

#[derive(Clone, Debug)]
pub struct Fitts {
    pub settings: FittsSettings,
    pub schedule: TrialSchedule<Target>,
    pub cursor: Vec2,
    /// The steps since the cursor entered the target, while it is inside.
    inside_steps: Option<u32>,
}

impl Fitts {
    pub fn new(settings: FittsSettings, slots: usize, seed: u64, revision: Revision) -> Self {
        let trials = order_trials(&settings, slots, seed);
        let schedule = TrialSchedule::new(trials, *revision.row_of(REVISIONS), settings.rest_s);
        Self { settings, schedule, cursor: Vec2::ZERO, inside_steps: None }
    }

    /// The share of the dwell that is over, while the cursor is inside.
    pub fn dwell(&self) -> Option<f64> {
        Some(seconds(self.inside_steps?) / self.settings.dwell_s.max(STEP_S))
    }

    fn end_trial(&mut self, outcome: TrialOutcome, events: &mut Vec<Event>) {
        self.schedule.end_trial(outcome, events);
        self.cursor = Vec2::ZERO;
        self.inside_steps = None;
    }
}

impl Machine for Fitts {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        let Some(((time_s, trial), &target)) = self.schedule.step().zip(self.schedule.shown()) else {
            return;
        };
        let elapsed_steps = steps(self.schedule.elapsed_s());
        if elapsed_steps > 0 {
            let reach = Vec2::splat(self.settings.reach());
            self.cursor =
                (self.cursor + control.velocity() * self.settings.gain * STEP_S).clamp(-reach, reach);
        }
        let row = FittsRow { time_s, trial, cursor: self.cursor, target: target.centre, width: target.width };
        events.push(Event::Row(row.to_logged()));
        let is_inside = self.cursor.distance(target.centre) < target.width / 2.0;
        self.inside_steps = is_inside.then(|| self.inside_steps.map_or(0, |steps| steps + 1));
        if self.inside_steps.is_some_and(|steps| seconds(steps) >= self.settings.dwell_s) {
            self.end_trial(TrialOutcome::Hit, events);
        } else if seconds(elapsed_steps + 1) > self.settings.timeout_s {
            self.end_trial(TrialOutcome::Missed, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(TrialOutcome::Voided, events);
    }

    fn is_finished(&self) -> bool {
        self.schedule.next().is_none()
    }

    fn view(&self) -> View {
        let reach = |target: &Target| View::Reach {
            position: self.cursor,
            target: target.centre,
            radius: target.width / 2.0,
        };
        self.schedule.shown().map_or(View::Wait, reach)
    }

    fn slot(&self) -> usize {
        self.schedule.slot()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_decoder_gets_the_same_48_targets_in_blocks_of_12() {
        let order = order_trials(&FittsSettings::default(), 2, 3);
        let blocks: Vec<&[ScheduledTrial<Target>]> = order[4..].chunk_by(|a, b| a.block == b.block).collect();
        assert_eq!(blocks.iter().map(|block| block.len()).collect::<Vec<_>>(), [12; 8]);
        let points = |block: &[ScheduledTrial<Target>]| -> BTreeSet<String> {
            block.iter().map(|trial| format!("{} {}", trial.goal.centre, trial.goal.width)).collect()
        };
        for pair in blocks.chunks(2) {
            assert_eq!(points(pair[0]), points(pair[1]));
            assert_ne!(pair[0][0].slot, pair[1][0].slot);
        }
        assert_eq!(points(&order[4..]).len(), 48);
    }

    #[test]
    fn a_straight_move_at_full_speed_takes_its_distance_over_the_gain_plus_the_dwell() {
        let settings =
            FittsSettings { distances: vec![1.0], widths: vec![0.2], practice: 0, ..Default::default() };
        let (mut test, mut events) = (Fitts::new(settings, 1, 1, Revision::FIRST), Vec::new());
        while !matches!(events.last(), Some(Event::TrialEnded(_))) {
            let gap = test.schedule.shown().map_or(Vec2::ZERO, |target| target.centre - test.cursor);
            test.step(&Control::direct(gap * 1000.0 * f64::from(gap.length() > 0.02)), &mut events);
        }
        let Some(Event::TrialEnded(end)) = events.last() else { panic!("no end") };
        assert_eq!(end.outcome, TrialOutcome::Hit);
        assert!((end.duration_s - (0.9 / 0.6 + 1.0)).abs() < 0.011, "{}", end.duration_s);
    }
}
