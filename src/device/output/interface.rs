//! The trait behind every output, what an output is given, and the checks that their settings share.

use crate::device::prelude::*;
use crate::signal::{Control, Mapping};

/// One decision, as outputs see it.
#[derive(Clone, Debug)]
pub struct TimedControl {
    pub made: Instant,
    /// Its gesture is none while the decoder is unsure.
    pub control: Control,
    /// For each of [`Wiring::classes`].
    pub probabilities: Vec<f32>,
}

/// What an output needs to know of the decoder that feeds it.
#[derive(Clone, Debug, PartialEq)]
pub struct Wiring {
    pub classes: Vec<Gesture>,
    pub mapping: Mapping,
    pub channels: usize,
    pub rate_hz: f64,
    pub step_ms: f64,
}

impl Wiring {
    pub(super) fn class_of(&self, gesture: &Gesture) -> Option<usize> {
        self.classes.iter().position(|class| class.same_as(gesture))
    }

    /// A gesture that a set-up names must be one that the decoder can recognise.
    pub fn require(&self, gesture: &Gesture) -> Result<()> {
        self.class_of(gesture).map(drop).ok_or_else(|| {
            let known = Text::joined(&self.classes, ", ");
            fault!("device-output-unknown-gesture", gesture = gesture_in_quotes(gesture), known = known)
        })
    }
}

/// What an output did with a decision.
pub enum Delivery {
    /// What was sent, in words for the screen.
    Sent(Text),
    /// The user asked, through the output, for all outputs to be switched off.
    SwitchOff,
}

/// An output runs on a thread of its own, so it may block. After an error it is opened anew.
pub trait Output {
    /// How often to act on the newest decision; none to act once on each.
    fn period(&self) -> Option<Duration> {
        None
    }

    fn drive(&mut self, latest: &TimedControl) -> Result<Delivery>;

    /// Brings whatever this output moves to a standstill.
    fn stop(&mut self) -> Result<()>;

    fn samples(&mut self, _chunk: &Chunk) -> Result<()> {
        Ok(())
    }

    fn marker(&mut self, _text: &str, _made: Instant) -> Result<()> {
        Ok(())
    }
}

pub fn require_within(name: &str, value: f64, range: RangeInclusive<f64>) -> Result<()> {
    range.contains(&value).then_some(()).ok_or_else(|| {
        // A set-up file has a decimal point in every language.
        let [value, least, most] = [&value, range.start(), range.end()].map(f64::to_string);
        fault!("device-output-out-of-range", key = name, value = value, least = least, most = most)
    })
}

/// A user's own name is escaped, like any text from outside. Only the others have translations.
pub fn gesture_in_quotes(gesture: &Gesture) -> Text {
    let is_plain = gesture.name().chars().all(|letter| letter.is_ascii_lowercase() || letter == '+');
    if is_plain { msg!("files-quoted", text = gesture) } else { in_quotes(gesture.name()) }
}

#[test]
fn a_gestures_name_cannot_send_codes_to_the_terminal() {
    assert_eq!(gesture_in_quotes(&Gesture::new("a\u{1b}[2J")), r#""a\u{1b}[2J""#);
    let fist = gesture_in_quotes(&Gesture::new("fist"));
    assert!(crate::language::Language::German.speak(|| fist.contains("Faust")));
}
