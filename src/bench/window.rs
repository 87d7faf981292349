//! The empty scene that the game's frame rate is set against.

use bevy::prelude::*;
use bevy::winit::WinitSettings;

/// Frames a second of the app's window with nothing in it, over `seconds` after a warm-up.
pub fn empty_scene_fps(seconds: f64) -> f64 {
    const WARM_UP_S: f64 = 3.0;
    let (sender, frames) = crossbeam_channel::unbounded();
    let count = move |time: Res<Time<Real>>, mut exit: MessageWriter<AppExit>| {
        if time.elapsed_secs_f64() > WARM_UP_S + seconds {
            exit.write(AppExit::Success);
        } else if time.elapsed_secs_f64() > WARM_UP_S {
            let _ = sender.send(());
        }
    };
    crate::gui::bare_window().insert_resource(WinitSettings::continuous()).add_systems(Update, count).run();
    frames.len() as f64 / seconds
}
