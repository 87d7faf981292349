//! Plays a task's rules with a scripted arm, for the tasks' own tests.

use std::collections::VecDeque;

use super::{Event, Machine, Row, Trajectory, View, steps};
use crate::signal::{Arm, Control, Direction, Mapping, Vec2};

/// The usual mapping of a right arm, with these directions alone.
pub fn mapping_of(directions: &[Direction]) -> Mapping {
    let mut mapping = Mapping::wrist(Arm::Right);
    mapping.0.retain(|binding| directions.contains(&binding.direction));
    mapping
}

/// `arm` gives a velocity for each view, which reaches the rules `lag_s` later, as through a decoder.
/// The game is paused once, after `pause_at_s`, if it lasts that long.
pub fn play_game<R: Row>(
    mut game: impl Machine,
    lag_s: f64,
    pause_at_s: Option<f64>,
    mut arm: impl FnMut(View) -> Vec2,
) -> Trajectory {
    let mut on_the_way = VecDeque::from(vec![Vec2::ZERO; steps(lag_s) as usize]);
    let (mut trajectory, mut events) = (Trajectory::new::<R>(), Vec::new());
    for step in 0..steps(2000.0) {
        if pause_at_s.map(steps) == Some(step) {
            game.void_trial(&mut events);
        }
        on_the_way.push_back(arm(game.view()));
        game.step(&Control::direct(on_the_way.pop_front().unwrap()), &mut events);
        events.drain(..).for_each(|event| assert!(trajectory.push(&event)));
        if game.is_finished() {
            trajectory.keep_scorable(&Default::default());
            return trajectory;
        }
    }
    panic!("the game does not end");
}

/// Plays `test` to its end, with the control that `arm` gives at each step.
pub fn play_test<R: Row, M: Machine>(
    mut test: M,
    mut arm: impl FnMut(&mut M, &mut Vec<Event>) -> Control,
) -> Trajectory {
    let (mut trajectory, mut events) = (Trajectory::new::<R>(), Vec::new());
    while !test.is_finished() {
        let control = arm(&mut test, &mut events);
        test.step(&control, &mut events);
        events.drain(..).for_each(|event| assert!(trajectory.push(&event)));
    }
    trajectory.keep_scorable(&Default::default());
    trajectory
}
