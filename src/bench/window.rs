//! The empty window that a game's frame rate is set against.

use std::io::Write;

use bevy::prelude::*;
use bevy::winit::WinitSettings;

/// Shows the app's window with nothing in it until it is closed, and prints a line for each frame.
pub fn show_empty() {
    let count = || _ = std::io::stdout().write_all(b"\n");
    crate::gui::bare_window().insert_resource(WinitSettings::continuous()).add_systems(Last, count).run();
}
