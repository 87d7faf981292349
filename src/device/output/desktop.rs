//! Access to the desktop's own pointer and keyboard, with each system's remedy.

use enigo::Enigo;

use crate::device::prelude::*;

pub const PERIOD: Duration = Duration::from_millis(10);
/// A longer step counts as only this long, since the gesture was not observed during a stall. So the cursor goes on
/// from where it is, and does not leap to where it would have been.
const LONGEST_STEP: Duration = Duration::from_millis(50);

#[derive(Clone, Copy)]
pub enum Target {
    Cursor,
    Keyboard,
}

/// If it is dropped after a failure, `enigo` releases the keys that are still down.
pub struct Desktop {
    pub enigo: Enigo,
    stepped: Instant,
}

impl Desktop {
    pub fn open(target: Target) -> Result<Self> {
        // Through XWayland the calls would succeed, and reach nothing outside X programs.
        let is_wayland = std::env::var_os("WAYLAND_DISPLAY").is_some_and(|name| !name.is_empty());
        if cfg!(target_os = "linux") && is_wayland {
            return Err(unavailable(target, msg!("device-desktop-wayland")));
        }
        let enigo = Enigo::new(&enigo::Settings::default()).map_err(|error| unavailable(target, error))?;
        Ok(Self { enigo, stepped: Instant::now() })
    }

    /// The time since the previous call.
    pub fn step_ms(&mut self) -> f64 {
        let elapsed = std::mem::replace(&mut self.stepped, Instant::now()).elapsed();
        elapsed.min(LONGEST_STEP).as_secs_f64() * 1000.0
    }
}

pub fn unavailable(target: Target, why: impl std::fmt::Display) -> Error {
    let remedy = match std::env::consts::OS {
        "macos" => msg!("device-desktop-allow-macos"),
        "windows" => msg!("device-desktop-allow-windows"),
        _ => msg!("device-desktop-allow-linux"),
    };
    let cause = match target {
        Target::Cursor => msg!("device-desktop-no-cursor", why = why.to_string()),
        Target::Keyboard => msg!("device-desktop-no-keyboard", why = why.to_string()),
    };
    Error::new(cause, remedy)
}
