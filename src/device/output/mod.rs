//! Where control goes: the desktop's cursor and keys, robots and other programs.

mod cursor;
mod desktop;
mod interface;
mod keyboard;
mod keys;
mod libemg;
mod lsl;
mod nxt;
mod pointer;
mod runner;
mod socket;
mod text;

pub use self::cursor::CursorSpec;
use self::interface::Output;
pub use self::interface::{TimedControl, Wiring};
pub use self::keyboard::{KeyboardSpec, Steering};
pub use self::libemg::{LibemgFormat, LibemgSpec};
pub use self::lsl::LslSpec;
pub use self::nxt::{Motor, NxtSpec};
pub use self::runner::{OutputStatus, Runner};
pub use self::text::TextSpec;

use super::prelude::*;

/// How overdue a decision may be before the last one stops counting.
const GRACE: Duration = Duration::from_millis(150);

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

impl Runner {
    pub fn start(spec: OutputSpec, wiring: Wiring) -> Result<Self> {
        spec.check(&wiring)?;
        let fresh_for = Duration::from_secs_f64(wiring.step_ms / 1000.0) + GRACE;
        Self::spawn(fresh_for, Box::new(move || spec.open(&wiring)))
    }
}

#[cfg(test)]
mod fixtures {
    use crate::device::output::{TimedControl, Wiring};
    use crate::device::prelude::*;
    use crate::signal::{Arm, Control, Mapping};

    pub fn wiring() -> Wiring {
        let classes = ["rest", "flexion", "extension", "radial", "ulnar", "fist"].map(Gesture::new).to_vec();
        Wiring { classes, mapping: Mapping::wrist(Arm::Right), channels: 8, rate_hz: 200.0, step_ms: 25.0 }
    }

    /// A sure decision for `name`.
    pub fn drive(name: &str, speed: f32) -> TimedControl {
        let (wiring, gesture) = (wiring(), Gesture::new(name));
        let probabilities = wiring.classes.iter().map(|class| f32::from(*class == gesture)).collect();
        let q = Control::direct(wiring.mapping.heading(&gesture)).q;
        let control = Control { q, speed, gesture: Some(gesture), ..Control::default() };
        TimedControl { made: Instant::now(), control, probabilities }
    }
}
