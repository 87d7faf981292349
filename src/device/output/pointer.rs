//! From gestures to a pointer's steps and clicks. It avoids the unwanted movement at a click that the users of
//! Lobov et al. 2016 complained of.
//!
//! On its way into and out of a fist, a hand passes through patterns that look like movements. So a movement
//! must last before it counts, a brief one just before a click is taken back, and none counts just after it.

use self::PointerInput::{Moving, Pressing, Still};
use crate::signal::Vec2;

/// A movement shorter than this is a twitch or a misreading.
const MOVE_AFTER_MS: f64 = 75.0;
/// A movement longer than this was meant, and a click does not take it back.
const MEANT_AFTER_MS: f64 = 300.0;
const CLICK_AFTER_MS: f64 = 150.0;
/// This much stillness ends a click, or makes the pointer's place final.
const SETTLED_AFTER_MS: f64 = 200.0;
/// For a hand that goes from a click into a movement without resting.
const RELEASED_AFTER_MS: f64 = 400.0;
/// A click gesture held this long switches control off, which needs neither the pointer nor a keyboard.
const SWITCH_OFF_AFTER_MS: f64 = 3000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Button {
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointerInput {
    Still,
    /// In pixels a second, y up.
    Moving(Vec2),
    Pressing(Button),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointerAction {
    Nothing,
    /// Whole pixels, y up.
    Move(Vec2),
    Click {
        after_move: Vec2,
        button: Button,
    },
    SwitchOff,
}

pub struct Pointer {
    input: PointerInput,
    /// How long the hand has been still, moving or pressing.
    held_ms: f64,
    /// How long it has moved in about the same direction.
    heading_ms: f64,
    /// Clicks are blocked until the hand has let go. That holds at the start too, so a fist that is already closed does not click.
    locked: bool,
    /// The travel that a click would take back.
    doubtful: Vec2,
    /// What is left over below a pixel, so that slow movement is possible.
    remainder: Vec2,
}

impl Pointer {
    pub fn new() -> Self {
        let (doubtful, remainder) = (Vec2::ZERO, Vec2::ZERO);
        Self { input: Still, held_ms: 0.0, heading_ms: 0.0, locked: true, doubtful, remainder }
    }

    pub fn step(&mut self, input: PointerInput, dt_ms: f64) -> PointerAction {
        let (same_kind, same_heading) = match (self.input, input) {
            (Moving(before), Moving(now)) => (true, before.angle_to(now).abs() < 0.5),
            (before, now) => (before == now, false),
        };
        self.held_ms = if same_kind { self.held_ms + dt_ms } else { dt_ms };
        self.heading_ms = if same_heading { self.heading_ms + dt_ms } else { dt_ms };
        self.input = input;
        let move_after_ms = if self.locked { RELEASED_AFTER_MS } else { MOVE_AFTER_MS };
        match input {
            Still if self.held_ms >= SETTLED_AFTER_MS => {
                (self.locked, self.doubtful, self.remainder) = (false, Vec2::ZERO, Vec2::ZERO);
                PointerAction::Nothing
            }
            Pressing(_) if self.held_ms >= SWITCH_OFF_AFTER_MS => PointerAction::SwitchOff,
            Pressing(button) if self.held_ms >= CLICK_AFTER_MS && !self.locked => {
                self.locked = true;
                PointerAction::Click { after_move: -std::mem::take(&mut self.doubtful), button }
            }
            Moving(velocity) if self.held_ms >= move_after_ms => {
                self.locked = false;
                self.remainder += velocity * dt_ms / 1000.0;
                let step = self.remainder.trunc();
                self.remainder -= step;
                self.doubtful =
                    if self.heading_ms > MEANT_AFTER_MS { Vec2::ZERO } else { self.doubtful + step };
                if step == Vec2::ZERO { PointerAction::Nothing } else { PointerAction::Move(step) }
            }
            _ => PointerAction::Nothing,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RIGHT: PointerInput = Moving(Vec2::new(500.0, 0.0));
    const DOWN: PointerInput = Moving(Vec2::new(0.0, -500.0));
    const FIST: PointerInput = Pressing(Button::Left);

    /// After a rest, holds each hand for its milliseconds. Gives the pointer's last place, and those of its clicks.
    fn play(script: &[(PointerInput, u32)]) -> (Vec2, Vec<Vec2>) {
        let (mut pointer, mut point, mut clicks) = (Pointer::new(), Vec2::ZERO, Vec::new());
        for &(input, duration_ms) in [(Still, 500)].iter().chain(script) {
            for _ in 0..duration_ms / 10 {
                match pointer.step(input, 10.0) {
                    PointerAction::Move(step) => point += step,
                    PointerAction::Click { after_move, .. } => {
                        point += after_move;
                        clicks.push(point);
                    }
                    PointerAction::Nothing | PointerAction::SwitchOff => {}
                }
            }
        }
        (point, clicks)
    }

    #[test]
    fn twitches_at_rest_neither_move_nor_click() {
        let twitches = [(DOWN, 50), (Still, 100), (FIST, 100), (Still, 100)].repeat(50);
        assert_eq!(play(&twitches), (Vec2::ZERO, Vec::new()));
    }

    #[test]
    fn a_click_lands_where_the_meant_movement_ended() {
        let (aimed, _) = play(&[(RIGHT, 1000)]);
        assert_eq!(aimed, Vec2::new(465.0, 0.0));
        for pause_ms in [0, 500] {
            let script = [(RIGHT, 1000), (Still, pause_ms), (DOWN, 200), (FIST, 500), (DOWN, 300)];
            assert_eq!(play(&script), (aimed, vec![aimed]));
        }
    }

    #[test]
    fn a_small_correction_followed_by_rest_is_kept() {
        let (point, clicks) = play(&[(RIGHT, 150), (Still, 300), (FIST, 300)]);
        assert_eq!((point, clicks), (Vec2::new(40.0, 0.0), vec![point]));
    }

    #[test]
    fn a_flickering_fist_clicks_once_and_a_second_fist_again() {
        let fist = [(FIST, 400), (Still, 100), (FIST, 400), (Pressing(Button::Right), 200)];
        assert_eq!(play(&fist).1.len(), 1);
        assert_eq!(play(&[&fist[..], &[(Still, 300)], &fist].concat()).1.len(), 2);
    }

    #[test]
    fn slow_movement_adds_up() {
        assert_eq!(play(&[(Moving(Vec2::new(-25.0, 0.0)), 1070)]).0, Vec2::new(-25.0, 0.0));
    }

    #[test]
    fn a_fist_closed_from_the_start_never_clicks_and_switches_off_after_three_seconds() {
        let mut pointer = Pointer::new();
        assert!((0..299).all(|_| pointer.step(FIST, 10.0) == PointerAction::Nothing));
        assert_eq!(pointer.step(FIST, 10.0), PointerAction::SwitchOff);
    }
}
