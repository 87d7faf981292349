//! Access to the desktop's own pointer and keyboard, with each system's remedy.

use enigo::Enigo;

use crate::error::{Error, Result};

/// `what` completes "cannot control …".
pub fn open(what: &str) -> Result<Enigo> {
    // Through XWayland the calls would succeed, and reach nothing outside X programs.
    if cfg!(target_os = "linux") && std::env::var_os("WAYLAND_DISPLAY").is_some_and(|name| !name.is_empty()) {
        return Err(unavailable(what, "Wayland does not let programs do that"));
    }
    Enigo::new(&enigo::Settings::default()).map_err(|error| unavailable(what, error))
}

pub fn unavailable(what: &str, why: impl std::fmt::Display) -> Error {
    let remedy = match std::env::consts::OS {
        "macos" => "allow this program or its terminal in System Settings, Privacy & Security, Accessibility",
        "windows" => "leave windows that run as administrator, and the lock screen",
        _ => "run this in an X11 session: choose \"Xorg\" on the login screen",
    };
    Error::new(format!("cannot control {what}: {why}"), remedy)
}
