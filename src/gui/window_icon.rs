//! The icon in the window's title bar and on the task bar. Wayland and macOS take theirs from the installed files.

use bevy::ecs::system::NonSendMarker;
use bevy::prelude::*;
use bevy::window::WindowCreated;
use bevy::winit::WINIT_WINDOWS;
use winit::window::Icon;

use crate::ui::art::Picture;

const SIZE_PX: u32 = 64;

fn icon() -> Option<Icon> {
    let pixels =
        Picture { name: "icon", svg: include_str!("../../packaging/myoarcade.svg") }.draw(None, SIZE_PX)?;
    Icon::from_rgba(pixels.take_demultiplied(), SIZE_PX, SIZE_PX).ok()
}

pub(super) fn plugin(app: &mut App) {
    let set = |mut created: MessageReader<WindowCreated>, _main_thread: NonSendMarker| {
        for WindowCreated { window } in created.read() {
            WINIT_WINDOWS.with_borrow(|all| {
                if let Some(own) = all.get_window(*window) {
                    own.set_window_icon(icon());
                }
            });
        }
    };
    app.add_systems(Update, set.run_if(on_message::<WindowCreated>));
}
