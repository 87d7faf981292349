//! Cuts the signal into holds: stretches in which the arm does one thing, under one context.
//!
//! One window says little, and a person is late and makes mistakes. So nothing is judged or learnt window by window.

use std::ops::Range;

use super::super::moments::Features;
use super::space::{ClassSet, Point, Space, add_scaled, distance};
use crate::algorithm::Observation;

/// Windows are first averaged into blocks of this length.
const BLOCK_MS: f32 = 150.0;
/// A person answers a context after about this many blocks.
const REACTION_BLOCKS: usize = 3;
/// A hold's first and last blocks are transitions, and are left out. It needs this many others.
const FEWEST_BLOCKS: f32 = 3.0;
/// A hold that is still going on is reported after this many blocks, and again when it ends.
const EARLY_BLOCKS: f32 = 11.0;
/// More blocks would add nothing to its mean.
const MOST_BLOCKS: f32 = 40.0;
/// A block ends a hold if it is further from it than this, plus so many times the usual distance of a block.
const JUMP: f32 = 15.0;
const JUMP_SPREADS: f32 = 1.8;
/// It takes less once the context has changed, since the person may well have gone on to a similar gesture.
const PROMPTED_JUMP: f32 = 2.0;
/// A change of level by this much also ends a hold, if it is between resting and active.
const LEVEL_JUMP: f32 = 0.2;
/// Holds of two gestures are at least this far apart, and half as far as those gestures were.
const OTHER_GESTURE: f32 = 8.0;

#[derive(Clone, Debug)]
pub struct Hold {
    pub point: Point,
    pub effort: f32,
    pub level: f32,
    pub duration_ms: f32,
    /// The classes that the context allowed for most of it.
    pub wanted: ClassSet,
    /// Whether the arm was meant to be steering for most of it.
    pub is_in_use: bool,
    /// Whether the decoder took nearly all of it for rest.
    pub was_at_rest: bool,
    /// Two reports of one hold have the same first row.
    pub rows: Range<u64>,
    /// For each turn of the band, the distance to each class as calibrated.
    pub distances: Vec<Vec<f32>>,
}

impl Hold {
    pub fn new(
        space: &Space,
        features: Vec<f32>,
        effort: f32,
        duration_ms: f32,
        wanted: ClassSet,
        rows: Range<u64>,
    ) -> Self {
        let point = space.point(features);
        let to_each =
            |classes: &Vec<Point>| classes.iter().map(|to| distance(&point.pattern, &to.pattern)).collect();
        let distances = space.turns.iter().map(to_each).collect();
        Self {
            point,
            effort,
            level: space.level(effort),
            duration_ms,
            wanted,
            is_in_use: true,
            was_at_rest: false,
            rows,
            distances,
        }
    }

    /// The calibrated movement that it is nearest to with the band at `turn`, and how near.
    pub fn nearest(&self, space: &Space, turn: usize) -> (usize, f32) {
        let each = space.movements.iter().map(|&class| (class, self.distances[turn][class]));
        each.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
    }

    /// Whether the two are plainly different gestures with the band at `turn`, and not one gesture made in two ways.
    pub fn is_other_gesture(&self, space: &Space, other: &Self, turn: usize) -> bool {
        let [a, b] = [self, other].map(|hold| hold.nearest(space, turn).0);
        let calibrated = distance(&space.turns[turn][a].pattern, &space.turns[turn][b].pattern);
        a != b
            && !(space.halves[a].has(b) || space.halves[b].has(a))
            && self.distance_to(other) > (0.5 * calibrated).max(OTHER_GESTURE * space.unit)
    }

    pub fn distance_to(&self, other: &Self) -> f32 {
        distance(&self.point.pattern, &other.point.pattern)
    }
}

/// The mean of a few windows.
pub struct Block {
    pub point: Point,
    pub effort: f32,
    pub rows: Range<u64>,
    pub is_in_use: bool,
    is_at_rest: bool,
    wanted: ClassSet,
}

/// The sums over the blocks of the hold under way.
struct Sums {
    blocks: f32,
    point: Point,
    effort: f32,
    in_use: f32,
    at_rest: f32,
    /// For each class, the blocks in which it was wanted.
    wanted: Vec<f32>,
    first_wanted: ClassSet,
    always_wanted: ClassSet,
    rows: Range<u64>,
}

impl Sums {
    fn clear(&mut self) {
        (self.blocks, self.effort, self.in_use, self.at_rest) = Default::default();
        self.always_wanted = ClassSet(u64::MAX);
        [&mut self.point.features, &mut self.point.pattern, &mut self.wanted]
            .into_iter()
            .for_each(|sums| sums.fill(0.0));
    }

    /// A `sign` of −1 takes the latest block out again.
    fn add(&mut self, block: &Block, sign: f32) {
        if self.blocks == 0.0 {
            (self.rows.start, self.first_wanted) = (block.rows.start, block.wanted);
        }
        self.rows.end = if sign > 0.0 { block.rows.end } else { block.rows.start };
        self.blocks += sign;
        self.effort += sign * block.effort;
        self.in_use += sign * f32::from(block.is_in_use);
        self.at_rest += sign * f32::from(block.is_at_rest);
        add_scaled(&mut self.point.features, &block.point.features, sign);
        add_scaled(&mut self.point.pattern, &block.point.pattern, sign);
        for (class, count) in self.wanted.iter_mut().enumerate() {
            *count += sign * f32::from(block.wanted.has(class));
        }
        self.always_wanted.0 &= block.wanted.0;
    }

    fn hold(&self, space: &Space, block_ms: f32) -> Hold {
        let features = self.point.features.iter().map(|sum| sum / self.blocks).collect();
        let wanted = (0..self.wanted.len()).filter(|&class| 2.0 * self.wanted[class] > self.blocks).collect();
        let hold = Hold::new(
            space,
            features,
            self.effort / self.blocks,
            self.blocks * block_ms,
            wanted,
            self.rows.clone(),
        );
        Hold {
            is_in_use: 2.0 * self.in_use > self.blocks,
            was_at_rest: self.at_rest > 0.9 * self.blocks,
            ..hold
        }
    }
}

pub struct HoldCutter {
    pub block_ms: f32,
    /// The context of the latest decision.
    pub wanted: ClassSet,
    windows_a_block: usize,
    windows: usize,
    /// The block that is being summed, and the latest whole one.
    next: Block,
    latest: Block,
    /// The contexts that have not yet been answered, oldest first.
    contexts: [ClassSet; REACTION_BLOCKS],
    /// False until a hold's first block has passed.
    has_begun: bool,
    sums: Sums,
    mean: Vec<f32>,
    /// The usual distance of a block from its hold.
    spread: f32,
}

impl HoldCutter {
    pub fn new(space: &Space, step_ms: f32) -> Self {
        let windows_a_block = (BLOCK_MS / step_ms).round().max(1.0);
        let zeros = vec![0.0; space.size()];
        let point = || Point { features: zeros.clone(), pattern: zeros.clone() };
        let block = || Block {
            point: point(),
            effort: 0.0,
            rows: 0..0,
            is_in_use: true,
            is_at_rest: false,
            wanted: ClassSet::default(),
        };
        let (wanted, always_wanted) = (vec![0.0; space.roles.len()], ClassSet(u64::MAX));
        Self {
            block_ms: windows_a_block * step_ms,
            wanted: ClassSet::default(),
            windows_a_block: windows_a_block as usize,
            windows: 0,
            next: block(),
            latest: block(),
            contexts: Default::default(),
            has_begun: false,
            sums: Sums {
                blocks: 0.0,
                point: point(),
                effort: 0.0,
                in_use: 0.0,
                at_rest: 0.0,
                wanted,
                first_wanted: always_wanted,
                always_wanted,
                rows: 0..0,
            },
            mean: zeros.clone(),
            spread: JUMP * space.unit,
        }
    }

    pub fn interrupt(&mut self) {
        (self.windows, self.has_begun, self.contexts) = Default::default();
        self.sums.clear();
    }

    pub fn block(&self) -> &Block {
        &self.latest
    }

    /// True if this window completes a block, which [`Self::end_block`] must then take.
    pub fn add_window(
        &mut self,
        features: &[Features],
        effort: f32,
        is_at_rest: bool,
        &Observation { row, is_in_use, .. }: &Observation,
    ) -> bool {
        let (next, share) = (&mut self.next, (self.windows_a_block as f32).recip());
        if self.windows == 0 {
            next.point.features.fill(0.0);
            (next.effort, next.rows.start) = (0.0, row);
        }
        add_scaled(&mut next.point.features, features.as_flattened(), share);
        next.effort += share * effort;
        (next.is_in_use, next.is_at_rest) = (is_in_use, is_at_rest);
        (next.rows.end, next.wanted) = (row + 1, std::mem::take(&mut self.wanted));
        self.windows = (self.windows + 1) % self.windows_a_block;
        self.windows == 0
    }

    /// Gives a hold if the block ends one, or makes one long enough to report.
    pub fn end_block(&mut self, space: &Space) -> Option<Hold> {
        std::mem::swap(&mut self.contexts[0], &mut self.next.wanted);
        self.contexts.rotate_left(1);
        space.find_pattern(&self.next.point.features, &mut self.next.point.pattern);
        let mut hold = None;
        if self.sums.blocks > 0.0 && self.is_jump(space) {
            if self.sums.blocks < MOST_BLOCKS {
                self.sums.add(&self.latest, -1.0);
            }
            hold = (self.sums.blocks >= FEWEST_BLOCKS).then(|| self.sums.hold(space, self.block_ms));
            self.sums.clear();
        } else if std::mem::replace(&mut self.has_begun, true) && self.sums.blocks < MOST_BLOCKS {
            self.sums.add(&self.next, 1.0);
            hold = (self.sums.blocks == EARLY_BLOCKS).then(|| self.sums.hold(space, self.block_ms));
        }
        std::mem::swap(&mut self.next, &mut self.latest);
        hold
    }

    fn is_jump(&mut self, space: &Space) -> bool {
        let (sums, block) = (&self.sums, &self.next);
        self.mean.fill(0.0);
        add_scaled(&mut self.mean, &sums.point.pattern, sums.blocks.recip());
        let apart = distance(&self.mean, &block.point.pattern) / (1.0 + sums.blocks.recip());
        let is_prompted = block.wanted != sums.first_wanted;
        let limit = if is_prompted { PROMPTED_JUMP } else { JUMP } * space.unit + JUMP_SPREADS * self.spread;
        self.spread += 0.05 * (apart.min(limit) - self.spread);

        let [before, now] = [sums.effort / sums.blocks, block.effort].map(|effort| space.level(effort));
        let active = space.active_margin();
        let starts_or_stops = (before < active) != (now < active) && (before - now).abs() > LEVEL_JUMP;
        let (asked, asks) = (sums.always_wanted.0, block.wanted.0);
        apart > limit || starts_or_stops || (asked & asks == 0 && asked | asks != 0)
    }
}
