//! How often each gesture was the right one (Lobov et al. 2018, eq. 14–17).

use super::ScoredPoint;
use crate::tasks::prelude::*;

/// The cosine of the widest angle, about 53°, at which a command is still optimal.
const OPTIMAL_COSINE: f64 = 0.6;
/// A gesture counts as made beyond this many standard deviations of its axis.
const THRESHOLD_SD: f64 = 0.2;

/// Shares of all scored points, rest included, or `None` where there are no points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Rate {
    pub optimal: Option<f64>,
    pub incorrect: Option<f64>,
}

impl Rate {
    /// The share of this gesture's uses that were incorrect, or `None` if it was never used.
    pub fn error_share(self) -> Option<f64> {
        let uses = self.optimal? + self.incorrect?;
        (uses > 0.0).then_some(self.incorrect? / uses)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Rates {
    pub left: Rate,
    pub right: Rate,
    pub up: Rate,
    pub down: Rate,
}

impl Rates {
    pub fn of(&self, direction: Direction) -> Rate {
        [self.left, self.right, self.up, self.down][direction as usize]
    }

    pub fn from_fn(rate: impl FnMut(Direction) -> Rate) -> Self {
        let [left, right, up, down] = Direction::ALL.map(rate);
        Self { left, right, up, down }
    }

    pub(super) fn count(points: &[&ScoredPoint], thresholds: Vec2) -> Self {
        let (mut made, mut optimal) = ([0_u32; 4], [0_u32; 4]);
        for ScoredPoint { command, best_direction, .. } in points {
            let is_optimal = command.dot(*best_direction) > OPTIMAL_COSINE * command.length();
            // In the order of `Direction::ALL`.
            let is_made = [
                -command.x > thresholds.x,
                command.x > thresholds.x,
                command.y > thresholds.y,
                -command.y > thresholds.y,
            ];
            for way in 0..4 {
                made[way] += u32::from(is_made[way]);
                optimal[way] += u32::from(is_made[way] && is_optimal);
            }
        }
        let share = |count: u32| (!points.is_empty()).then(|| f64::from(count) / points.len() as f64);
        Self::from_fn(|direction| {
            let (made, optimal) = (made[direction as usize], optimal[direction as usize]);
            Rate { optimal: share(optimal), incorrect: share(made - optimal) }
        })
    }

    /// The direction with the largest share of incorrect uses, the first of equals, or `None` if all were optimal.
    pub fn problem(&self) -> Option<Direction> {
        let shares = Direction::ALL.into_iter().filter_map(|way| Some((way, self.of(way).error_share()?)));
        let worse = |worst: (Direction, f64), next: (Direction, f64)| {
            if next.1 > worst.1 + 1e-12 { next } else { worst }
        };
        shares.filter(|share| share.1 > 0.0).reduce(worse).map(|worst| worst.0)
    }
}

pub(super) fn thresholds(points: &[ScoredPoint]) -> Vec2 {
    let sd = |axis: usize| Summary::of(points.iter().map(|point| point.command[axis])).and_then(|all| all.sd);
    Vec2::new(sd(0).unwrap_or(0.0), sd(1).unwrap_or(0.0)) * THRESHOLD_SD
}
