//! Access to the desktop's own pointer and keyboard, with each system's remedy.

use enigo::Enigo;

use crate::error::{Error, Result};
use crate::language::tr;

#[derive(Clone, Copy)]
pub enum Target {
    Cursor,
    Keyboard,
}

pub fn open(target: Target) -> Result<Enigo> {
    // Through XWayland the calls would succeed, and reach nothing outside X programs.
    if cfg!(target_os = "linux") && std::env::var_os("WAYLAND_DISPLAY").is_some_and(|name| !name.is_empty()) {
        return Err(unavailable(target, tr!("device-desktop-wayland")));
    }
    Enigo::new(&enigo::Settings::default()).map_err(|error| unavailable(target, error))
}

pub fn unavailable(target: Target, why: impl std::fmt::Display) -> Error {
    let remedy = match std::env::consts::OS {
        "macos" => tr!("device-desktop-allow-macos"),
        "windows" => tr!("device-desktop-allow-windows"),
        _ => tr!("device-desktop-allow-linux"),
    };
    let cause = match target {
        Target::Cursor => tr!("device-desktop-no-cursor", why = why.to_string()),
        Target::Keyboard => tr!("device-desktop-no-keyboard", why = why.to_string()),
    };
    Error::new(cause, remedy)
}
