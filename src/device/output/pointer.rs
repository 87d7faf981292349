//! From gestures to a pointer's steps and clicks, mending what the users of Lobov et al. 2016 complained of.
//!
//! On its way into and out of a fist, a hand passes through patterns that look like movements. So a movement
//! must last before it counts, a brief one just before a click is taken back, and none counts just after it.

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
pub enum Hand {
    Still,
    /// In pixels a second, y up.
    Moving(Vec2),
    Pressing(Button),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Act {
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
    hand: Hand,
    /// How long the hand has been still, moving or pressing.
    held_ms: f64,
    /// How long it has moved in about the same direction.
    heading_ms: f64,
    /// Until the hand has let go. So also at the start, where a fist that is already closed must not click.
    locked: bool,
    /// The travel that a click would take back.
    doubtful: Vec2,
    /// What is left over below a pixel, so that slow movement is possible.
    remainder: Vec2,
}

impl Pointer {
    pub fn new() -> Self {
        let (doubtful, remainder) = (Vec2::ZERO, Vec2::ZERO);
        Self { hand: Hand::Still, held_ms: 0.0, heading_ms: 0.0, locked: true, doubtful, remainder }
    }

    pub fn step(&mut self, hand: Hand, dt_ms: f64) -> Act {
        let (same_kind, same_heading) = match (self.hand, hand) {
            (Hand::Moving(before), Hand::Moving(now)) => (true, before.angle_to(now).abs() < 0.5),
            (before, now) => (before == now, false),
        };
        self.held_ms = if same_kind { self.held_ms + dt_ms } else { dt_ms };
        self.heading_ms = if same_heading { self.heading_ms + dt_ms } else { dt_ms };
        self.hand = hand;
        match hand {
            Hand::Still if self.held_ms >= SETTLED_AFTER_MS => {
                (self.locked, self.doubtful, self.remainder) = (false, Vec2::ZERO, Vec2::ZERO);
                Act::Nothing
            }
            Hand::Pressing(_) if self.held_ms >= SWITCH_OFF_AFTER_MS => Act::SwitchOff,
            Hand::Pressing(button) if self.held_ms >= CLICK_AFTER_MS && !self.locked => {
                self.locked = true;
                Act::Click { after_move: -std::mem::take(&mut self.doubtful), button }
            }
            Hand::Moving(velocity)
                if self.held_ms >= if self.locked { RELEASED_AFTER_MS } else { MOVE_AFTER_MS } =>
            {
                self.locked = false;
                self.remainder += velocity * dt_ms / 1000.0;
                let step = self.remainder.trunc();
                self.remainder -= step;
                self.doubtful =
                    if self.heading_ms > MEANT_AFTER_MS { Vec2::ZERO } else { self.doubtful + step };
                if step == Vec2::ZERO { Act::Nothing } else { Act::Move(step) }
            }
            _ => Act::Nothing,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RIGHT: Hand = Hand::Moving(Vec2::new(500.0, 0.0));
    const DOWN: Hand = Hand::Moving(Vec2::new(0.0, -500.0));
    const FIST: Hand = Hand::Pressing(Button::Left);

    /// After a rest, holds each hand for its milliseconds. Gives the pointer's last place, and those of its clicks.
    fn play(script: &[(Hand, u32)]) -> (Vec2, Vec<Vec2>) {
        let (mut pointer, mut place, mut clicks) = (Pointer::new(), Vec2::ZERO, Vec::new());
        for &(hand, duration_ms) in [(Hand::Still, 500)].iter().chain(script) {
            for _ in 0..duration_ms / 10 {
                match pointer.step(hand, 10.0) {
                    Act::Move(step) => place += step,
                    Act::Click { after_move, .. } => {
                        place += after_move;
                        clicks.push(place);
                    }
                    Act::Nothing | Act::SwitchOff => {}
                }
            }
        }
        (place, clicks)
    }

    #[test]
    fn twitches_at_rest_neither_move_nor_click() {
        let twitches = [(DOWN, 50), (Hand::Still, 100), (FIST, 100), (Hand::Still, 100)].repeat(50);
        assert_eq!(play(&twitches), (Vec2::ZERO, Vec::new()));
    }

    #[test]
    fn a_click_lands_where_the_meant_movement_ended() {
        let (aimed, _) = play(&[(RIGHT, 1000)]);
        assert_eq!(aimed, Vec2::new(465.0, 0.0));
        for pause_ms in [0, 500] {
            let script = [(RIGHT, 1000), (Hand::Still, pause_ms), (DOWN, 200), (FIST, 500), (DOWN, 300)];
            assert_eq!(play(&script), (aimed, vec![aimed]));
        }
    }

    #[test]
    fn a_small_correction_followed_by_rest_is_kept() {
        let (place, clicks) = play(&[(RIGHT, 150), (Hand::Still, 300), (FIST, 300)]);
        assert_eq!((place, clicks), (Vec2::new(40.0, 0.0), vec![place]));
    }

    #[test]
    fn a_flickering_fist_clicks_once_and_a_second_fist_again() {
        let fist = [(FIST, 400), (Hand::Still, 100), (FIST, 400), (Hand::Pressing(Button::Right), 200)];
        assert_eq!(play(&fist).1.len(), 1);
        assert_eq!(play(&[&fist[..], &[(Hand::Still, 300)], &fist].concat()).1.len(), 2);
    }

    #[test]
    fn slow_movement_adds_up() {
        assert_eq!(play(&[(Hand::Moving(Vec2::new(-25.0, 0.0)), 1070)]).0, Vec2::new(-25.0, 0.0));
    }

    #[test]
    fn a_fist_closed_from_the_start_never_clicks_and_switches_off_after_three_seconds() {
        let mut pointer = Pointer::new();
        assert!((0..299).all(|_| pointer.step(FIST, 10.0) == Act::Nothing));
        assert_eq!(pointer.step(FIST, 10.0), Act::SwitchOff);
    }
}
