//! Choosing a game by gesture: any movement marks the next game, and resting starts the marked one.
//!
//! That needs only one movement, and an arm that is stuck or still gets the game that was planned.

use super::prelude::*;

/// How long a rest must last to start the marked game, before any movement and after one.
const FIRST_REST_S: f64 = 10.0;
const REST_S: f64 = 5.0;
/// With no new movement for this long, the marked game starts, whether or not the arm is at rest.
const IDLE_LIMIT_S: f64 = 20.0;
/// The choice ends after this long in any case, so that an arm with spasms gets to play.
const LONGEST_S: f64 = 45.0;

#[derive(Default)]
pub struct Choice {
    /// At least two.
    pub games: Vec<SessionPlan>,
    pub marked: usize,
    has_moved: bool,
    onsets: Onsets,
    marked_steps: u32,
    age_steps: u32,
}

impl Choice {
    pub(super) fn new(games: Vec<SessionPlan>) -> Self {
        Self { games, ..Self::default() }
    }

    pub(super) fn step(&mut self, control: &Control) {
        self.marked_steps += 1;
        self.age_steps += 1;
        if self.onsets.step(control) {
            self.mark(self.marked + 1);
        }
    }

    pub fn mark(&mut self, index: usize) {
        self.marked = index % self.games.len();
        self.has_moved = true;
        self.onsets.rest_steps = 0;
        self.marked_steps = 0;
    }

    /// The time until the marked game starts.
    pub fn left_s(&self) -> f64 {
        let rest_s = if self.has_moved { REST_S } else { FIRST_REST_S };
        (rest_s - seconds(self.onsets.rest_steps))
            .min(IDLE_LIMIT_S - seconds(self.marked_steps))
            .min(LONGEST_S - seconds(self.age_steps))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::SessionContext;

    /// The marked game and the time left, after each control has been held for its time.
    fn after(script: &[(&Control, f64)]) -> (usize, f64) {
        let context =
            SessionContext { arm: Arm::Right, levels: &[], therapy: &Therapy::default(), turn: 0, day: 1 };
        let game = SessionPlan::of_plan(&TaskPlan::default(), &context, 1).remove(0);
        let mut choice = Choice::new(vec![game; 3]);
        for &(control, duration_s) in script {
            (0..steps(duration_s)).for_each(|_| choice.step(control));
        }
        (choice.marked, choice.left_s())
    }

    #[test]
    fn one_movement_steps_through_the_games_and_rest_takes_one() {
        let (rest, out) = (&Control::default(), &Control::direct(Vec2::X));
        assert_eq!(after(&[(rest, 1.0), (out, 3.0), (rest, 5.0)]), (1, 0.0));
        assert_eq!(after(&[(rest, 1.0), (out, 0.5), (rest, 0.5), (out, 0.5), (rest, 1.0)]), (2, 4.0));
        // Neither a twitch nor a slip in the middle of a hold counts.
        assert_eq!(after(&[(rest, 1.0), (out, 0.1), (rest, 1.0), (out, 1.0), (rest, 0.1), (out, 1.0)]).0, 1);
    }

    #[test]
    fn an_arm_that_is_still_stuck_or_unrecognised_gets_the_planned_game() {
        let strange = Control::unrecognised();
        assert_eq!(after(&[(&Control::default(), 10.0)]), (0, 0.0));
        assert_eq!(after(&[(&Control::direct(Vec2::X), 20.0)]), (0, 0.0));
        assert_eq!(after(&[(&strange, 20.0)]), (0, 0.0));
    }

    #[test]
    fn an_arm_with_spasms_gets_a_game_in_the_end() {
        let (rest, out) = (&Control::default(), &Control::direct(Vec2::X));
        assert_eq!(after(&[(rest, 2.0), (out, 1.0)].repeat(15)).1, 0.0);
    }
}
