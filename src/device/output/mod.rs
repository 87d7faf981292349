//! Where control goes: the desktop's cursor and keys, robots and other programs.

mod cursor;
mod desktop;
mod keyboard;
mod keys;
mod libemg;
mod lsl;
mod nxt;
mod pointer;
mod runner;
mod socket;
mod text;

use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

pub use self::cursor::CursorSpec;
pub use self::keyboard::{KeyboardSpec, Steering};
pub use self::libemg::{LibemgFormat, LibemgSpec};
pub use self::lsl::LslSpec;
pub use self::nxt::{Motor, NxtSpec};
pub use self::runner::{OutputStatus, Runner};
pub use self::text::TextSpec;
use super::Chunk;
use crate::error::{Result, in_quotes};
use crate::language::{fault, tr};
use crate::signal::{Control, Gesture, Mapping};

/// One decision, as outputs see it.
#[derive(Clone, Debug)]
pub struct Drive {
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
    fn class_of(&self, gesture: &Gesture) -> Option<usize> {
        self.classes.iter().position(|class| class.same_as(gesture))
    }

    /// A gesture that a set-up names must be one that the decoder can recognise.
    pub fn require(&self, gesture: &Gesture) -> Result<()> {
        self.class_of(gesture).map(drop).ok_or_else(|| {
            let known: Vec<_> = self.classes.iter().map(Gesture::in_words).collect();
            fault!(
                "device-output-unknown-gesture",
                gesture = in_quotes(&gesture.in_words()),
                known = known.join(", ")
            )
        })
    }
}

/// What an output did with a decision.
enum Done {
    /// What was sent, in words for the screen.
    Sent(String),
    /// The user asked, through the output, for all outputs to be switched off.
    SwitchOff,
}

/// An output runs on a thread of its own, so it may block. After an error it is opened anew.
trait Output {
    /// How often to act on the newest decision; none to act once on each.
    fn period(&self) -> Option<Duration> {
        None
    }

    fn drive(&mut self, drive: &Drive) -> Result<Done>;

    /// Brings whatever this output moves to a standstill.
    fn stop(&mut self) -> Result<()>;

    fn samples(&mut self, _chunk: &Chunk) -> Result<()> {
        Ok(())
    }

    fn marker(&mut self, _text: &str, _made: Instant) -> Result<()> {
        Ok(())
    }
}

/// An output's kind and settings. The names are those of the set-up file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum OutputSpec {
    Cursor(CursorSpec),
    Keyboard(KeyboardSpec),
    Nxt(NxtSpec),
    Udp(TextSpec),
    Tcp(TextSpec),
    Libemg(LibemgSpec),
    Lsl(LslSpec),
}

impl OutputSpec {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Cursor(_) => tr!("device-output-cursor"),
            Self::Keyboard(_) => tr!("device-output-keyboard"),
            Self::Nxt(_) => tr!("device-output-nxt"),
            Self::Udp(_) => tr!("device-output-udp"),
            Self::Tcp(_) => tr!("device-output-tcp"),
            Self::Libemg(_) => tr!("device-output-libemg"),
            Self::Lsl(_) => tr!("device-output-lsl"),
        }
    }

    /// Finds the mistakes in the settings, without touching a device or the network.
    pub fn check(&self, wiring: &Wiring) -> Result<()> {
        match self {
            Self::Cursor(spec) => spec.check(wiring),
            Self::Keyboard(spec) => spec.check(wiring),
            Self::Nxt(spec) => spec.check(),
            Self::Udp(spec) | Self::Tcp(spec) => spec.check(wiring, matches!(self, Self::Tcp(_))),
            Self::Libemg(spec) => spec.check(wiring),
            Self::Lsl(spec) => spec.check(),
        }
    }

    fn open(&self, wiring: &Wiring) -> Result<Box<dyn Output>> {
        Ok(match self {
            Self::Cursor(spec) => Box::new(spec.open()?),
            Self::Keyboard(spec) => Box::new(spec.open(wiring)?),
            Self::Nxt(spec) => Box::new(spec.open()?),
            Self::Udp(spec) => Box::new(spec.open(socket::Socket::udp(&spec.host, spec.port)?)),
            Self::Tcp(spec) => Box::new(spec.open(socket::Socket::tcp(&spec.host, spec.port)?)),
            Self::Libemg(spec) => Box::new(spec.open(wiring)?),
            Self::Lsl(spec) => Box::new(spec.open(wiring)?),
        })
    }
}

fn require_within(name: &str, value: f64, range: std::ops::RangeInclusive<f64>) -> Result<()> {
    range.contains(&value).then_some(()).ok_or_else(|| {
        // A set-up file has a decimal point in every language.
        let [value, least, most] = [&value, range.start(), range.end()].map(f64::to_string);
        fault!("device-output-out-of-range", key = name, value = value, least = least, most = most)
    })
}

#[cfg(test)]
mod fixtures {
    use super::*;
    use crate::signal::Arm;

    pub fn wiring() -> Wiring {
        let classes = ["rest", "flexion", "extension", "radial", "ulnar", "fist"].map(Gesture::new).to_vec();
        Wiring { classes, mapping: Mapping::wrist(Arm::Right), channels: 8, rate_hz: 200.0, step_ms: 25.0 }
    }

    /// A sure decision for `name`.
    pub fn drive(name: &str, speed: f32) -> Drive {
        let (wiring, gesture) = (wiring(), Gesture::new(name));
        let probabilities = wiring.classes.iter().map(|class| f32::from(*class == gesture)).collect();
        let q = Control::direct(wiring.mapping.heading(&gesture)).q;
        let control = Control { q, speed, gesture: Some(gesture), ..Control::default() };
        Drive { made: Instant::now(), control, probabilities }
    }
}
