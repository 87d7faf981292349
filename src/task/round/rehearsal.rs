//! Plays a round's rules with a scripted arm, for the games' tests.

use std::collections::VecDeque;

use crate::signal::{Arm, Control, Direction, Mapping, Vec2};
use crate::task::{History, Machine, Row, View, steps};

/// The usual mapping of a right arm, with these directions alone.
pub fn mapping_of(directions: &[Direction]) -> Mapping {
    let mut mapping = Mapping::wrist(Arm::Right);
    mapping.0.retain(|binding| directions.contains(&binding.direction));
    mapping
}

/// `arm` gives a velocity for each view, which reaches the rules `lag_s` later, as through a decoder.
/// The game is paused once, after `pause_at_s`, if it lasts that long.
pub fn rehearse<R: Row>(
    mut game: impl Machine,
    lag_s: f64,
    pause_at_s: Option<f64>,
    mut arm: impl FnMut(View) -> Vec2,
) -> History {
    let mut on_the_way = VecDeque::from(vec![Vec2::ZERO; steps(lag_s) as usize]);
    let (mut history, mut events) = (History::new::<R>(), Vec::new());
    for step in 0..steps(2000.0) {
        if pause_at_s.map(steps) == Some(step) {
            game.void_trial(&mut events);
        }
        on_the_way.push_back(arm(game.view()));
        game.step(&Control::direct(on_the_way.pop_front().unwrap()), &mut events);
        events.drain(..).for_each(|event| assert!(history.push(&event)));
        if game.is_finished() {
            history.keep_scorable(&Default::default());
            return history;
        }
    }
    panic!("the game does not end");
}
