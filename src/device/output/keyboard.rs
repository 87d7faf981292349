//! Gestures as the desktop's keys, so that any game can be played.

use std::collections::BTreeMap;

use enigo::{Key, Keyboard as _};

use super::desktop::{self, Desktop, Target};
use super::interface::{Delivery, Output, TimedControl, Wiring, gesture_in_quotes, require_within};
use super::keys::{Binding, Keys, Stroke};
use crate::device::prelude::*;
use crate::signal::Direction;

/// The keys that are no single letter or digit.
const NAMED_KEYS: [(&str, Key); 14] = [
    ("left", Key::LeftArrow),
    ("right", Key::RightArrow),
    ("up", Key::UpArrow),
    ("down", Key::DownArrow),
    ("space", Key::Space),
    ("enter", Key::Return),
    ("escape", Key::Escape),
    ("tab", Key::Tab),
    ("backspace", Key::Backspace),
    ("shift", Key::Shift),
    ("ctrl", Key::Control),
    ("alt", Key::Alt),
    ("pageup", Key::PageUp),
    ("pagedown", Key::PageDown),
];

/// The keys that a decoder's four directions hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Steering {
    Arrows,
    Wasd,
    None,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct KeyboardSpec {
    pub steering: Steering,
    /// The share of speed below which no key is pressed, for a wrist that does not quite relax.
    pub dead_zone: f64,
    /// A gesture that is named in either does not steer.
    pub hold: BTreeMap<Gesture, String>,
    pub tap: BTreeMap<Gesture, String>,
}

impl Default for KeyboardSpec {
    fn default() -> Self {
        Self { steering: Steering::Arrows, dead_zone: 0.2, hold: BTreeMap::new(), tap: BTreeMap::new() }
    }
}

fn key_called(name: &str) -> Result<Key> {
    let plain = name.trim().to_lowercase();
    let named = NAMED_KEYS.iter().find(|(known, _)| *known == plain).map(|&(_, key)| key);
    let letter = || plain.parse().ok().filter(char::is_ascii_alphanumeric).map(Key::Unicode);
    named.or_else(letter).ok_or_else(|| {
        let names = NAMED_KEYS.map(|(name, _)| name).join(", ");
        fault!("device-keys-not-a-key", name = in_quotes(name), known = names)
    })
}

impl KeyboardSpec {
    pub fn key_names() -> impl Iterator<Item = String> {
        let letters = ('a'..='z').chain('0'..='9').map(String::from);
        NAMED_KEYS.iter().map(|(name, _)| (*name).to_owned()).chain(letters)
    }

    fn bindings(&self, wiring: &Wiring) -> Result<Vec<Binding>> {
        let mut bindings: Vec<Binding> = Vec::new();
        for (keys, is_tap) in [(&self.hold, false), (&self.tap, true)] {
            for (gesture, name) in keys {
                wiring.require(gesture)?;
                if gesture.is_rest() || bindings.iter().any(|known| known.gesture.same_as(gesture)) {
                    let gesture = gesture_in_quotes(gesture);
                    return Err(fault!("device-keys-cannot-press", gesture = gesture, key = in_quotes(name)));
                }
                let (gesture, key) = (gesture.clone(), key_called(name)?);
                bindings.push(Binding { gesture, key, name: name.clone(), is_tap });
            }
        }
        let names = match self.steering {
            Steering::Arrows => &["left", "right", "up", "down"][..],
            Steering::Wasd => &["a", "d", "w", "s"],
            Steering::None => &[],
        };
        for (direction, &name) in Direction::ALL.into_iter().zip(names) {
            let is_free = |gesture: &&Gesture| {
                wiring.require(gesture).is_ok()
                    && !bindings.iter().any(|known| known.gesture.same_as(gesture))
            };
            if let Some(gesture) = wiring.mapping.gesture(direction).filter(is_free).cloned() {
                let key = key_called(name)?;
                bindings.push(Binding { gesture, key, name: name.to_owned(), is_tap: false });
            }
        }
        Ok(bindings)
    }

    pub(super) fn check(&self, wiring: &Wiring) -> Result<()> {
        require_within("dead_zone", self.dead_zone, 0.0..=0.9)?;
        if self.bindings(wiring)?.is_empty() { Err(fault!("device-keys-none")) } else { Ok(()) }
    }

    pub(super) fn open(&self, wiring: &Wiring) -> Result<Keyboard> {
        let keys = Keys::new(self.bindings(wiring)?);
        Ok(Keyboard { desktop: Desktop::open(Target::Keyboard)?, keys, dead_zone: self.dead_zone })
    }
}

pub struct Keyboard {
    desktop: Desktop,
    keys: Keys,
    dead_zone: f64,
}

impl Keyboard {
    fn strike(&mut self, strokes: Vec<Stroke>) -> Result<()> {
        // Every release is tried, even after one has failed.
        let outcomes = strokes.into_iter().map(|(key, direction)| self.desktop.enigo.key(key, direction));
        outcomes.fold(Ok(()), Result::and).map_err(|error| desktop::unavailable(Target::Keyboard, error))
    }
}

impl Output for Keyboard {
    fn period(&self) -> Option<Duration> {
        Some(desktop::PERIOD)
    }

    fn drive(&mut self, TimedControl { control, .. }: &TimedControl) -> Result<Delivery> {
        let is_meant = f64::from(control.speed) > self.dead_zone;
        let strokes = self.keys.step(control.gesture.as_ref().filter(|_| is_meant), self.desktop.step_ms());
        self.strike(strokes)?;
        let is_off = self.keys.asks_to_switch_off();
        Ok(if is_off { Delivery::SwitchOff } else { Delivery::Sent(self.keys.summary()) })
    }

    fn stop(&mut self) -> Result<()> {
        let strokes = self.keys.release_all();
        self.strike(strokes)
    }
}

#[cfg(test)]
mod tests {
    use super::super::fixtures::wiring;
    use super::*;

    fn bound(text: &str) -> Result<Vec<String>> {
        let spec: KeyboardSpec = toml::from_str(text).unwrap();
        spec.check(&wiring())?;
        let bindings = spec.bindings(&wiring())?;
        Ok(bindings.iter().map(|binding| format!("{} {}", binding.gesture, binding.name)).collect())
    }

    #[test]
    fn directions_hold_the_arrows_unless_their_gesture_has_another_key() {
        assert_eq!(bound("").unwrap(), ["flexion left", "extension right", "radial up", "ulnar down"]);
        let wasd = bound("steering = 'wasd'\ntap = { radial = 'Space' }").unwrap();
        assert_eq!(wasd, ["radial Space", "flexion a", "extension d", "ulnar s"]);
    }

    #[test]
    fn mistakes_are_named() {
        for (text, words) in [
            ("hold = { fist = 'spcae' }", "\"spcae\" is not a key"),
            ("hold = { pinch = 'a' }", "does not know the gesture"),
            ("tap = { rest = 'a' }", "since it rests"),
            ("hold = { fist = 'a' }\ntap = { fist = 'b' }", "has another key"),
            ("steering = 'none'", "no gesture of the model presses a key"),
        ] {
            assert!(bound(text).unwrap_err().cause.contains(words), "{text}");
        }
    }
}
