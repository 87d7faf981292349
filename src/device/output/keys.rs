//! From gestures to presses and releases. A gesture must last before it counts, and a flicker does not end it.

use enigo::{Direction, Key};

use crate::language::{Text, msg};
use crate::signal::{Gesture, distinct};

/// A shorter gesture is a twitch, or a pattern that the hand passes through. A tap cannot be taken back, so it waits longer.
const HOLD_AFTER_MS: f64 = 75.0;
const TAP_AFTER_MS: f64 = 150.0;
const RELEASE_AFTER_MS: f64 = 60.0;
/// Games look at the keyboard once a frame, and would miss a press without a length.
const TAP_MS: f64 = 60.0;
/// The hand must let go for this long before it taps again.
const REARM_AFTER_MS: f64 = 200.0;
/// A tapping gesture held this long switches control off, whichever window has the keyboard.
const SWITCH_OFF_AFTER_MS: f64 = 3000.0;

pub type Stroke = (Key, Direction);

#[derive(Clone, Debug)]
pub struct Binding {
    pub gesture: Gesture,
    pub key: Key,
    /// The key, as the user called it.
    pub name: String,
    pub is_tap: bool,
}

#[derive(Clone, Copy, Default)]
struct State {
    made_ms: f64,
    absent_ms: f64,
    /// Some while its key is down.
    down_ms: Option<f64>,
    /// False at the start too, where a gesture that is already being made must not tap.
    is_armed: bool,
}

pub struct Keys {
    bindings: Vec<(Binding, State)>,
    taps: u64,
}

impl Keys {
    pub fn new(bindings: Vec<Binding>) -> Self {
        Self { bindings: bindings.into_iter().map(|binding| (binding, State::default())).collect(), taps: 0 }
    }

    fn pressed(&self) -> impl Iterator<Item = &Binding> {
        self.bindings.iter().filter(|(_, state)| state.down_ms.is_some()).map(|(binding, _)| binding)
    }

    /// Two gestures may share a key, which is then down while either wants it.
    fn down(&self) -> Vec<Key> {
        distinct(self.pressed().map(|binding| binding.key))
    }

    pub fn step(&mut self, gesture: Option<&Gesture>, dt_ms: f64) -> Vec<Stroke> {
        let before = self.down();
        // A pair without a key of its own has those of its halves.
        let has_own_key =
            gesture.is_some_and(|made| self.bindings.iter().any(|(own, _)| own.gesture.same_as(made)));
        for (binding, state) in &mut self.bindings {
            let is_made = gesture.is_some_and(|made| match has_own_key {
                true => made.same_as(&binding.gesture),
                false => made.includes(binding.gesture.name()),
            });
            state.made_ms = if is_made { state.made_ms + dt_ms } else { 0.0 };
            state.absent_ms = if is_made { 0.0 } else { state.absent_ms + dt_ms };
            state.is_armed |= state.absent_ms >= REARM_AFTER_MS;
            state.down_ms = match (state.down_ms, binding.is_tap) {
                (Some(down_ms), true) => Some(down_ms + dt_ms).filter(|&down_ms| down_ms < TAP_MS),
                (Some(down_ms), false) => (state.absent_ms < RELEASE_AFTER_MS).then_some(down_ms + dt_ms),
                (None, true) if state.is_armed && state.made_ms >= TAP_AFTER_MS => {
                    state.is_armed = false;
                    self.taps += 1;
                    Some(0.0)
                }
                (None, false) if state.made_ms >= HOLD_AFTER_MS => Some(0.0),
                (None, _) => None,
            };
        }
        self.changes_since(&before)
    }

    pub fn release_all(&mut self) -> Vec<Stroke> {
        let before = self.down();
        self.bindings.iter_mut().for_each(|(_, state)| *state = State::default());
        self.changes_since(&before)
    }

    fn changes_since(&self, before: &[Key]) -> Vec<Stroke> {
        let now = self.down();
        let released = before.iter().filter(|key| !now.contains(key)).map(|&key| (key, Direction::Release));
        let pressed = now.iter().filter(|key| !before.contains(key)).map(|&key| (key, Direction::Press));
        released.chain(pressed).collect()
    }

    pub fn asks_to_switch_off(&self) -> bool {
        self.bindings.iter().any(|(binding, state)| binding.is_tap && state.made_ms >= SWITCH_OFF_AFTER_MS)
    }

    pub fn summary(&self) -> Text {
        let names = distinct(self.pressed().map(|binding| binding.name.as_str())).join(" + ");
        let keys =
            if names.is_empty() { msg!("device-output-sent-no-key").into() } else { Text::from(names) };
        msg!("device-output-sent-keys", keys = keys, taps = self.taps)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys() -> Keys {
        let bind = |(gesture, letter, is_tap): (&str, char, bool)| Binding {
            gesture: Gesture::new(gesture),
            key: Key::Unicode(letter),
            name: letter.into(),
            is_tap,
        };
        let held = [("flexion", 'a', false), ("radial", 'w', false), ("open", 'a', false)];
        Keys::new(held.into_iter().chain([("fist", 'x', true)]).map(bind).collect())
    }

    /// Makes each gesture for its milliseconds, and writes a press as a capital and a release as a small letter.
    fn play(keys: &mut Keys, script: &[(&str, u32)]) -> String {
        let steps = script.iter().flat_map(|&(name, ms)| (0..ms / 10).map(move |_| Gesture::new(name)));
        let letter = |stroke| match stroke {
            (Key::Unicode(letter), Direction::Press) => letter.to_ascii_uppercase(),
            (Key::Unicode(letter), _) => letter,
            _ => '?',
        };
        steps.flat_map(|gesture| keys.step(Some(&gesture), 10.0)).map(letter).collect()
    }

    #[test]
    fn a_twitch_presses_nothing_and_a_flicker_releases_nothing() {
        assert_eq!(play(&mut keys(), &[("rest", 300), ("flexion", 50), ("fist", 100)].repeat(9)), "");
        let flicker = [("flexion", 300), ("rest", 40), ("flexion", 300), ("rest", 100)];
        assert_eq!(play(&mut keys(), &flicker), "Aa");
    }

    #[test]
    fn a_pair_holds_both_its_halves_keys() {
        let script = [("flexion", 200), ("flexion+radial", 200), ("radial", 200), ("rest", 100)];
        assert_eq!(play(&mut keys(), &script), "AWaw");
    }

    #[test]
    fn a_tap_comes_once_for_each_time_that_the_hand_lets_go() {
        let (fist, rest) = (|ms| ("fist", ms), |ms| ("rest", ms));
        let script = [fist(500), rest(300), fist(900), rest(100), fist(500), rest(300), fist(300)];
        assert_eq!(play(&mut keys(), &script), "XxXx");
    }

    #[test]
    fn a_stop_releases_what_is_down_and_only_a_held_tap_switches_off() {
        let mut keys = keys();
        play(&mut keys, &[("flexion", 9000)]);
        assert!(!keys.asks_to_switch_off());
        assert_eq!(keys.release_all(), [(Key::Unicode('a'), Direction::Release)]);
        assert_eq!(keys.release_all(), []);
        play(&mut keys, &[("fist", 3000)]);
        assert!(keys.asks_to_switch_off());
    }
}
