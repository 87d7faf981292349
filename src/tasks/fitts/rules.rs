//! The Fitts' test's rules, and its order of targets.

use std::f64::consts::FRAC_PI_4;

use super::settings::FittsSettings;
use crate::signal::{Control, Draws, Revision, Vec2};
use crate::task::{
    Event, LoggedRow, Machine, Outcome, Row, STEP_S, TrialEnd, View, finite_point, seconds, steps,
};

#[derive(Debug)]
pub struct Constants {
    first_wait_s: f64,
    between_targets_s: f64,
}

/// A row for each revision of the rules. Stored logs replay by their row, so add one and edit none.
pub const REVISIONS: &[Constants] = &[Constants { first_wait_s: 3.0, between_targets_s: 1.0 }];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FittsRow {
    pub time_s: f64,
    /// One trial is one target.
    pub trial: u32,
    /// y is the orientation, in the same units as x.
    pub cursor: Vec2,
    pub target: Vec2,
    pub width: f64,
}

impl Row for FittsRow {
    const HAS_OPENING_ROW: bool = true;
    const IS_SCORED_UNFINISHED: bool = false;

    fn trial(&self) -> u32 {
        self.trial
    }

    fn to_logged(&self) -> LoggedRow {
        let Self { time_s, trial, cursor, target, width } = *self;
        LoggedRow::new(time_s, trial, [cursor.x, cursor.y, target.x, target.y, width])
    }

    fn from_logged(row: &LoggedRow) -> Option<Self> {
        let &[x, y, target_x, target_y, width] = row.values() else { return None };
        let (cursor, target) = (finite_point(x, y)?, finite_point(target_x, target_y)?);
        Some(Self { time_s: row.time_s(), trial: row.trial, cursor, target, width })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    /// x is position and y orientation.
    pub centre: Vec2,
    pub width: f64,
    /// Counted from 1 in the order played; 0 is practice.
    pub block: usize,
    slot: usize,
}

/// Every direction, distance and width once for each slot; a block's slots come in a seeded order.
fn schedule(settings: &FittsSettings, slots: usize, seed: u64) -> Vec<Target> {
    let mut draws = Draws::new(seed, "fitts");
    let mut targets = Vec::new();
    for direction in (0..8).map(|eighth| Vec2::from_angle(f64::from(eighth) * FRAC_PI_4)) {
        for &distance in &settings.distances {
            let centre = direction * distance;
            targets.extend(settings.widths.iter().map(|&width| Target { centre, width, block: 0, slot: 0 }));
        }
    }
    draws.shuffle(&mut targets);
    // Practice starts with the single movements, at the easiest size.
    let (near, wide) = (
        settings.distances.iter().copied().fold(f64::MAX, f64::min),
        settings.widths.iter().copied().fold(0.0, f64::max),
    );
    let practice = [0.0, 2.0, 4.0, 7.0, 6.0, 3.0, 1.0, 5.0].into_iter().take(settings.practice).enumerate();
    let mut order: Vec<Target> = practice
        .map(|(turn, eighth)| Target {
            centre: Vec2::from_angle(eighth * FRAC_PI_4) * near,
            width: wide,
            block: 0,
            slot: turn % slots,
        })
        .collect();
    let mut block = 0;
    for part in 0..settings.blocks {
        let mut shared = targets
            [part * targets.len() / settings.blocks..(part + 1) * targets.len() / settings.blocks]
            .to_vec();
        let mut turns: Vec<usize> = (0..slots).collect();
        draws.shuffle(&mut turns);
        for slot in turns {
            block += 1;
            // A repeat in the same order would be recognised and anticipated.
            draws.shuffle(&mut shared);
            order.extend(shared.iter().map(|&target| Target { block, slot, ..target }));
        }
    }
    order
}

#[derive(Clone, Debug)]
pub struct Fitts {
    pub settings: FittsSettings,
    pub cursor: Vec2,
    constants: &'static Constants,
    schedule: Vec<Target>,
    done: usize,
    wait_steps: u32,
    clock_steps: u32,
    /// The clock when the target appeared, and when the cursor last entered it.
    shown_at: Option<u32>,
    entered_at: Option<u32>,
    trial: u32,
}

impl Fitts {
    pub fn new(settings: FittsSettings, slots: usize, seed: u64, revision: Revision) -> Self {
        let constants = revision.row_of(REVISIONS);
        Self {
            constants,
            schedule: schedule(&settings, slots.max(1), seed),
            settings,
            cursor: Vec2::ZERO,
            done: 0,
            wait_steps: steps(constants.first_wait_s),
            clock_steps: 0,
            shown_at: None,
            entered_at: None,
            trial: 0,
        }
    }

    /// The target on show, or about to be.
    pub fn next_target(&self) -> Option<&Target> {
        self.schedule.get(self.done)
    }

    pub fn shown_target(&self) -> Option<&Target> {
        self.shown_at.and(self.next_target())
    }

    /// Targets done and in all, counting either the practice or the test, whichever is under way.
    pub fn progress(&self) -> (usize, usize) {
        let practice = self.settings.practice;
        if self.done < practice {
            (self.done, practice)
        } else {
            (self.done - practice, self.schedule.len() - practice)
        }
    }

    pub fn wait_s(&self) -> f64 {
        seconds(self.wait_steps)
    }

    /// How full the dwell is, while the cursor is inside.
    pub fn dwell(&self) -> Option<f64> {
        self.entered_at.map(|entered| seconds(self.clock_steps - entered) / self.settings.dwell_s.max(STEP_S))
    }

    fn end_trial(&mut self, outcome: Outcome, events: &mut Vec<Event>) {
        let (Some(shown_at), Some(&target)) = (self.shown_at.take(), self.next_target()) else { return };
        let scored =
            if target.block == 0 && outcome != Outcome::Voided { Outcome::Practice } else { outcome };
        let duration_s = seconds(self.clock_steps - shown_at);
        events.push(Event::TrialEnded(TrialEnd::new(self.trial, scored, duration_s, target.slot)));
        self.done += usize::from(outcome != Outcome::Voided);
        let rests = self.next_target().is_some_and(|next| next.block != target.block);
        let wait_s = self.constants.between_targets_s;
        self.wait_steps = steps(if rests { self.settings.rest_s.max(wait_s) } else { wait_s });
        self.cursor = Vec2::ZERO;
        self.entered_at = None;
    }
}

impl Machine for Fitts {
    fn step(&mut self, control: &Control, events: &mut Vec<Event>) {
        let Some(&Target { centre, width, .. }) = self.next_target() else { return };
        self.clock_steps += 1;
        if self.wait_steps > 0 {
            self.wait_steps -= 1;
            return;
        }
        if self.shown_at.is_some() {
            let reach = Vec2::splat(self.settings.reach());
            self.cursor =
                (self.cursor + control.velocity() * self.settings.gain * STEP_S).clamp(-reach, reach);
        } else {
            self.trial += 1;
        }
        let (now, cursor) = (self.clock_steps, self.cursor);
        let shown_at = *self.shown_at.get_or_insert(now);
        let row = FittsRow { time_s: seconds(now), trial: self.trial, cursor, target: centre, width };
        events.push(Event::Row(row.to_logged()));
        self.entered_at = (cursor.distance(centre) < width / 2.0).then(|| self.entered_at.unwrap_or(now));
        if self.entered_at.is_some_and(|entered| seconds(now - entered) >= self.settings.dwell_s) {
            self.end_trial(Outcome::Hit, events);
        } else if seconds(now - shown_at + 1) > self.settings.timeout_s {
            self.end_trial(Outcome::Missed, events);
        }
    }

    fn void_trial(&mut self, events: &mut Vec<Event>) {
        self.end_trial(Outcome::Voided, events);
    }

    fn is_finished(&self) -> bool {
        self.next_target().is_none()
    }

    fn view(&self) -> View {
        let reach = |target: &Target| View::Reach {
            position: self.cursor,
            target: target.centre,
            radius: target.width / 2.0,
        };
        self.shown_target().map_or(View::Wait, reach)
    }

    fn slot(&self) -> usize {
        self.next_target().map_or(0, |target| target.slot)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_decoder_gets_the_same_48_targets_in_blocks_of_12() {
        let order = schedule(&FittsSettings::default(), 2, 3);
        let blocks: Vec<&[Target]> = order[4..].chunk_by(|a, b| a.block == b.block).collect();
        assert_eq!(blocks.iter().map(|block| block.len()).collect::<Vec<_>>(), [12; 8]);
        let places = |block: &[Target]| -> std::collections::BTreeSet<String> {
            block.iter().map(|target| format!("{} {}", target.centre, target.width)).collect()
        };
        for pair in blocks.chunks(2) {
            assert_eq!(places(pair[0]), places(pair[1]));
            assert_ne!(pair[0][0].slot, pair[1][0].slot);
        }
        assert_eq!(places(&order[4..]).len(), 48);
    }

    #[test]
    fn a_straight_move_at_full_speed_takes_its_distance_over_the_gain_plus_the_dwell() {
        let settings =
            FittsSettings { distances: vec![1.0], widths: vec![0.2], practice: 0, ..Default::default() };
        let (mut test, mut events) = (Fitts::new(settings, 1, 1, Revision::FIRST), Vec::new());
        while test.done == 0 {
            let gap = test.shown_target().map_or(Vec2::ZERO, |target| target.centre - test.cursor);
            test.step(&Control::direct(gap * 1000.0 * f64::from(gap.length() > 0.02)), &mut events);
        }
        let Some(Event::TrialEnded(end)) = events.last() else { panic!("no end") };
        assert_eq!(end.outcome, Outcome::Hit);
        assert!((end.duration_s - (0.9 / 0.6 + 1.0)).abs() < 0.011, "{}", end.duration_s);
    }
}
