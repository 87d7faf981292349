//! The rule for holds in fitted games: an arm that is stuck earns nothing, and is asked to relax.

use serde::{Deserialize, Serialize};

use super::steps;
use crate::signal::{Control, Direction, bounded};

bounded!(duration_s: f64 = 0.01..=3600.0);

/// Each log stores its own copy, so these values can change without affecting old logs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HoldRule {
    /// A shorter break, such as a decoder's slip, does not end a hold.
    #[serde(deserialize_with = "duration_s")]
    pub release_s: f64,
    /// A hold is too long once it has been of no use for `needless_s`, or has lasted `longest_s`.
    #[serde(deserialize_with = "duration_s")]
    pub needless_s: f64,
    #[serde(deserialize_with = "duration_s")]
    pub longest_s: f64,
    /// Play goes on after this much rest.
    #[serde(deserialize_with = "duration_s")]
    pub calm_s: f64,
    /// The game ends if the arm has not relaxed within this time, so that nobody waits for ever.
    #[serde(deserialize_with = "duration_s")]
    pub patience_s: f64,
}

impl HoldRule {
    pub const LATEST: Self =
        Self { release_s: 0.2, needless_s: 4.0, longest_s: 15.0, calm_s: 0.5, patience_s: 40.0 };
}

#[derive(Clone, Copy, Debug, Default)]
struct Hold {
    steps: u32,
    needless_steps: u32,
    released_steps: u32,
    has_earned: bool,
}

#[derive(Clone, Copy, Debug)]
struct Relaxing {
    direction: Direction,
    steps: u32,
    calm_steps: u32,
}

#[derive(Clone, Debug)]
pub struct HoldGuard {
    rule: HoldRule,
    holds: [Hold; 4],
    relaxing: Option<Relaxing>,
}

impl HoldGuard {
    pub fn new(rule: HoldRule) -> Self {
        Self { rule, holds: Default::default(), relaxing: None }
    }

    /// Observes one step of play. `is_needless` says whether a direction leads away from the target.
    pub fn watch(&mut self, control: &Control, is_needless: impl Fn(Direction) -> bool) {
        for (direction, hold) in Direction::ALL.into_iter().zip(&mut self.holds) {
            if control.holds(direction) {
                hold.steps += 1;
                hold.needless_steps += u32::from(is_needless(direction));
                hold.released_steps = 0;
            } else if !control.is_unrecognised() {
                // A signal that is not recognised is no sign of letting go.
                hold.released_steps += 1;
                if hold.released_steps >= steps(self.rule.release_s) {
                    *hold = Hold::default();
                }
            }
        }
    }

    /// False while a movement that has earned something is still held.
    pub fn may_earn(&self) -> bool {
        self.holds.iter().all(|hold| !hold.has_earned)
    }

    pub fn earn(&mut self) {
        self.holds.iter_mut().for_each(|hold| hold.has_earned = hold.steps > 0);
    }

    /// If a movement has been held too long, stops play until the arm rests, and returns true.
    pub fn stop_if_overheld(&mut self) -> bool {
        let is_overheld = |hold: Hold| {
            hold.released_steps == 0
                && (hold.needless_steps >= steps(self.rule.needless_s)
                    || hold.steps >= steps(self.rule.longest_s))
        };
        let overheld =
            Direction::ALL.into_iter().find(|&direction| is_overheld(self.holds[direction as usize]));
        self.relaxing = overheld.map(|direction| Relaxing { direction, steps: 0, calm_steps: 0 });
        self.relaxing.is_some()
    }

    /// Observes one step while play waits for the arm to rest.
    pub fn await_rest(&mut self, control: &Control) {
        let Some(relaxing) = &mut self.relaxing else { return };
        let is_calm = !control.is_unrecognised() && !Direction::ALL.into_iter().any(|way| control.holds(way));
        relaxing.steps += 1;
        relaxing.calm_steps = if is_calm { relaxing.calm_steps + 1 } else { 0 };
        if relaxing.calm_steps >= steps(self.rule.calm_s) {
            (self.relaxing, self.holds) = (None, Default::default());
        }
    }

    /// The direction to let go of, while play waits for that.
    pub fn awaited(&self) -> Option<Direction> {
        Some(self.relaxing?.direction)
    }

    pub fn has_given_up(&self) -> bool {
        self.relaxing.is_some_and(|relaxing| relaxing.steps >= steps(self.rule.patience_s))
    }
}
