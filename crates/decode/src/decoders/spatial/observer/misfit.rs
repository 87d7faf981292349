//! Notices, with or without a context, that the patterns of the signal no longer fit the model.
//!
//! One odd pattern may be a movement that was never calibrated, but a band that has moved changes every gesture. So
//! it takes two different odd patterns, or one that outlasts any gesture.

use super::holds::{Block, Hold};
use super::space::{Space, add_scaled, distance};
use crate::decision::{Misfit, MisfitCause, Status};

/// The active holds that are looked back on.
const HOLDS: usize = 6;
/// A hold speaks for a turn if it is this far from every gesture, and the turn brings it to this share of that.
/// After a short calibration, whose means are uncertain, it must be further.
const UNFAMILIAR: f32 = 12.0;
const UNFAMILIAR_S: f32 = 36.0;
const TURNED_SHARE: f32 = 0.7;
const HOLDS_FOR_A_TURN: usize = 3;
/// A hold is strange if it is this far from every gesture and every blend of two, or more after a short calibration.
const STRANGE: f32 = 22.0;
const STRANGE_S: f32 = 30.0;
const STRANGE_HOLDS: usize = 4;
/// Two odd holds are different patterns if they are this far apart, half as far as they are from any gesture, and half
/// as far as the two nearest gestures were.
const DIFFERENT: f32 = 15.0;
/// The signal fits again once so many holds in a row are neither.
const HOLDS_TO_FIT: usize = 3;
/// A signal does not fit once it has been rejected above this level, and that far from every movement, for `STRANGE_MS`. One that
/// is taken for a movement while it is as still as rest, and far weaker than that movement, counts double.
const LASTING_LEVEL: f32 = 0.5;
const STILL_LEVEL: f32 = 0.1;
const STILL_NATS: f32 = 1.0;
const STRANGE_MS: f32 = 8000.0;
/// An arm that has never been quiet for this long may be stuck in a movement that was not calibrated, such as a clenched
/// fist. One lasting pattern then says nothing about the band.
const RELAXED_MS: f32 = 1000.0;
/// A signal that fits undoes that time so many times as fast.
const RECOVERY: f32 = 4.0;
/// The time constant of the mean by which that is judged.
const SMOOTHING_MS: f32 = 600.0;

pub struct PatternWatch {
    holds: Vec<Hold>,
    by_holds: Option<Misfit>,
    smoothed: Vec<f32>,
    quiet_ms: f32,
    strange_ms: f32,
    strange_since: u64,
    is_lasting: bool,
    /// Room for the distances to each class.
    distances: Vec<f32>,
}

impl PatternWatch {
    pub fn new(space: &Space) -> Self {
        Self {
            holds: Vec::new(),
            by_holds: None,
            smoothed: vec![0.0; space.size()],
            quiet_ms: 0.0,
            strange_ms: 0.0,
            strange_since: 0,
            is_lasting: false,
            distances: Vec::with_capacity(space.roles.len()),
        }
    }

    pub fn misfit(&self) -> Option<Misfit> {
        let lasting = Misfit { cause: MisfitCause::Changed, since_row: self.strange_since };
        self.by_holds.or(self.is_lasting.then_some(lasting))
    }

    /// `patterns` says where each class now lies, and `class` and `status` what the decoder has decided.
    pub fn observe_block(
        &mut self,
        space: &Space,
        patterns: &[Vec<f32>],
        block: &Block,
        (class, status): (usize, Status),
        block_ms: f32,
    ) {
        let weight = (block_ms / SMOOTHING_MS).min(1.0);
        self.smoothed.iter_mut().for_each(|value| *value *= 1.0 - weight);
        add_scaled(&mut self.smoothed, &block.point.pattern, weight);
        let (level, apart) =
            (space.level(block.effort), |class: usize| distance(&self.smoothed, &patterns[class]));
        let all_further_than = |limit: f32| space.movements.iter().all(|&movement| apart(movement) > limit);
        self.quiet_ms += if level < LASTING_LEVEL { block_ms } else { 0.0 };
        let rate = match status {
            _ if !block.is_in_use => -RECOVERY,
            Status::NotRecognised if self.quiet_ms < RELAXED_MS => -RECOVERY,
            Status::NotRecognised if level > LASTING_LEVEL && all_further_than(strange_distance(space)) => {
                1.0
            }
            // Noise has the pattern of rest, at the level of a movement.
            Status::Moving
                if level > 1.0
                    && space
                        .rest
                        .is_some_and(|rest| all_further_than(apart(rest).max(UNFAMILIAR * space.unit))) =>
            {
                1.0
            }
            Status::Moving
                if level < STILL_LEVEL && space.effort_change(block.effort, class) < -STILL_NATS =>
            {
                2.0
            }
            _ => -RECOVERY,
        };
        if self.strange_ms == 0.0 {
            self.strange_since = block.rows.start;
        }
        self.strange_ms = (self.strange_ms + rate * block_ms).clamp(0.0, STRANGE_MS);
        self.is_lasting = self.strange_ms == STRANGE_MS || (self.is_lasting && self.strange_ms > 0.0);
    }

    pub fn remember(&mut self, space: &Space, hold: &Hold) {
        self.holds.pop_if(|last| last.rows.start == hold.rows.start);
        if hold.is_in_use && space.is_active(hold.effort) {
            self.holds.push(hold.clone());
            self.holds.drain(..self.holds.len().saturating_sub(HOLDS));
        }
    }

    /// Judges the remembered holds again, by what has been learnt: `patterns`, and the band's `turn`.
    pub fn judge(&mut self, space: &Space, patterns: &[Vec<f32>], turn: usize) {
        let other_turns = || (0..space.turns.len()).filter(|&other| space.halves_between(other, turn) > 1);
        let unfamiliar = space.unit * UNFAMILIAR.max(UNFAMILIAR_S / space.calibrated_s);
        let judged = Vec::from_iter(self.holds.iter().map(|hold| {
            let is_strange = is_strange(space, patterns, &hold.point.pattern, &mut self.distances);
            let nearest = self.distances.iter().copied().fold(f32::MAX, f32::min);
            let is_better = |&other: &usize| hold.nearest(space, other).1 < TURNED_SHARE * nearest;
            let turns = other_turns().filter(|_| nearest > unfamiliar).filter(is_better).collect();
            Judged { hold, nearest, is_strange, turns }
        }));
        if self.by_holds.is_some() {
            let fitting =
                judged.iter().rev().take_while(|one| !one.is_strange && one.turns.is_empty()).count();
            if fitting >= HOLDS_TO_FIT {
                self.by_holds = None;
                self.holds.drain(..self.holds.len() - fitting);
            }
            return;
        }
        let for_turn = |other: usize| {
            (0..judged.len()).find_map(|first| {
                let odd = Vec::from_iter(judged[first..].iter().filter(|one| one.turns.contains(&other)));
                let is_most = odd.len() >= HOLDS_FOR_A_TURN && 3 * odd.len() >= 2 * (judged.len() - first);
                let differ = |a: &&Judged| odd.iter().any(|b| a.hold.is_other_gesture(space, b.hold, other));
                let has_two = space.movements.len() == 1 || odd.iter().any(differ);
                (is_most && has_two).then(|| misfit_of(space, &odd, MisfitCause::Turned))?
            })
        };
        let strange = Vec::from_iter(judged.iter().filter(|one| one.is_strange));
        self.by_holds = other_turns().find_map(for_turn).or_else(|| {
            (strange.len() >= STRANGE_HOLDS).then(|| misfit_of(space, &strange, MisfitCause::Changed))?
        });
    }
}

struct Judged<'a> {
    hold: &'a Hold,
    /// Its distance from the nearest class.
    nearest: f32,
    is_strange: bool,
    /// The turns that it speaks for.
    turns: Vec<usize>,
}

/// None if the `odd` holds are all one pattern, unless the model has only one movement.
fn misfit_of(space: &Space, odd: &[&Judged], cause: MisfitCause) -> Option<Misfit> {
    let differ = |a: &Judged, b: &Judged| {
        a.hold.distance_to(b.hold)
            > (DIFFERENT * space.unit).max(0.5 * a.nearest.min(b.nearest)).max(0.5 * space.least_separation)
    };
    let is_enough = space.movements.len() == 1 || odd.iter().any(|a| odd.iter().any(|b| differ(a, b)));
    is_enough.then_some(Misfit { cause, since_row: odd.first()?.hold.rows.start })
}

fn strange_distance(space: &Space) -> f32 {
    space.unit * (STRANGE + STRANGE_S / space.calibrated_s)
}

/// A blend of two gestures is not strange, nor is a weak one, which lies on the way to rest. Fills in `distances`.
fn is_strange(space: &Space, patterns: &[Vec<f32>], pattern: &[f32], distances: &mut Vec<f32>) -> bool {
    let limit = strange_distance(space);
    distances.clear();
    distances.extend(patterns.iter().map(|class| distance(pattern, class)));
    let from_blend = |a: usize, b: usize| {
        let between = distance(&patterns[a], &patterns[b]).max(f32::MIN_POSITIVE);
        let along = distances[a] - distances[b] + between;
        let share = (0.5 * along / between).clamp(0.0, 1.0);
        distances[a] + share * (share * between - along)
    };
    distances.iter().all(|&apart| apart > limit)
        && (0..patterns.len()).all(|a| (0..a).all(|b| from_blend(a, b) > limit))
}
