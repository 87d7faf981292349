//! Totals over the repetitions of one movement, for one game or for a day.

use serde::Serialize;

use super::entry::Repetition;
use crate::signal::{Binding, Gesture, Mapping};

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Movement {
    pub gesture: Gesture,
    pub repetitions: u32,
    pub active_s: f64,
    /// The mean release time over `timed_releases`. One that was never released counts for as long as it was held.
    pub let_go_s: Option<f64>,
    pub timed_releases: u32,
    /// How many of those were still held at a pause or at the end, which makes the mean too low.
    pub not_released: u32,
    /// The mean over the active time.
    pub co_contraction: Option<f64>,
    /// How often play stopped to ask for its release.
    pub relax_cues: u32,
}

fn weighted_mean(first: (Option<f64>, f64), second: (Option<f64>, f64)) -> Option<f64> {
    match (first, second) {
        ((Some(a), weight_a), (Some(b), weight_b)) if weight_a + weight_b > 0.0 => {
            Some((a * weight_a + b * weight_b) / (weight_a + weight_b))
        }
        ((a, _), (b, _)) => a.or(b),
    }
}

impl Movement {
    pub fn unused(gesture: Gesture) -> Self {
        Self {
            gesture,
            repetitions: 0,
            active_s: 0.0,
            let_go_s: None,
            timed_releases: 0,
            not_released: 0,
            co_contraction: None,
            relax_cues: 0,
        }
    }

    /// The totals for each gesture of `mapping`, whether or not it was made.
    pub(super) fn each_of(mapping: &Mapping, repetitions: &[Repetition]) -> Vec<Self> {
        let total_of = |binding: &Binding| {
            let mut movement = Self::unused(binding.gesture.clone());
            for made in repetitions.iter().filter(|made| made.direction == binding.direction) {
                movement.add(&Self {
                    gesture: binding.gesture.clone(),
                    repetitions: 1,
                    active_s: made.held_s,
                    let_go_s: made.let_go_s,
                    timed_releases: made.let_go_s.is_some().into(),
                    not_released: (made.let_go_s.is_some() && !made.was_released).into(),
                    co_contraction: made.co_contraction.map(f64::from),
                    relax_cues: made.was_overheld.into(),
                });
            }
            movement
        };
        mapping.0.iter().map(total_of).collect()
    }

    pub fn add(&mut self, more: &Self) {
        let let_go = |of: &Self| (of.let_go_s, f64::from(of.timed_releases));
        self.let_go_s = weighted_mean(let_go(self), let_go(more));
        self.co_contraction =
            weighted_mean((self.co_contraction, self.active_s), (more.co_contraction, more.active_s));
        self.repetitions += more.repetitions;
        // Times are whole steps of 10 ms, so the sum is rounded to remove floating-point error.
        self.active_s = (100.0 * (self.active_s + more.active_s)).round() / 100.0;
        self.timed_releases += more.timed_releases;
        self.not_released += more.not_released;
        self.relax_cues += more.relax_cues;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::{Arm, Direction};

    #[test]
    fn repetitions_add_up_as_worked_out_on_paper() {
        let made = |held_s, let_go_s, co_contraction, was_released: bool| Repetition {
            direction: Direction::Right,
            held_s,
            let_go_s,
            co_contraction: Some(co_contraction),
            was_released,
            was_overheld: !was_released,
        };
        let repetitions =
            [made(1.0, Some(0.5), 0.5, true), made(1.0, None, 0.5, true), made(6.0, Some(4.5), 0.25, false)];
        let movements = Movement::each_of(&Mapping::wrist(Arm::Right), &repetitions);
        assert_eq!(movements[0], Movement::unused(Gesture::new("flexion")));
        let expected = Movement {
            gesture: Gesture::new("extension"),
            repetitions: 3,
            active_s: 8.0,
            let_go_s: Some(2.5),
            timed_releases: 2,
            not_released: 1,
            co_contraction: Some(2.5 / 8.0),
            relax_cues: 1,
        };
        assert_eq!(movements[1], expected);
    }
}
