//! The window and its screens. It runs the same engine as the commands do.

mod awake;
mod controls;
mod crash_watch;
mod file_dialog;
mod frame_log;
mod lesson;
mod navigation;
mod page;
mod play;
mod relax_cue;
mod results;
mod screen;
mod screen_log;
mod screens;
mod shell;
mod window_icon;

use bevy::core_pipeline::tonemapping::{DebandDither, Tonemapping};
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy::window::WindowResizeConstraints;
use bevy_egui::{EguiPlugin, EguiPrimaryContextPass};

use crate::engine::{Broadcast, interrupt};
use crate::error::Result;
use crate::language::fault;
use crate::ui::{music, scene, screen_reader, sound, theme};

pub use shell::Launch;

pub fn run(launch: Launch) -> Result<()> {
    interrupt::refuse_suspension();
    interrupt::watch();
    let lsl_out = launch.lsl_out;
    let data = launch.data.clone();
    let (mut shell, acquisition) = shell::Shell::new(launch)?;
    let mut app = try_bare_window()?;
    shell.tell_of(data.take_crash());
    let watch = crash_watch::CrashWatch::start(&data);
    watch.note_panics();
    app.insert_resource(watch.clone());
    app.add_plugins((
        crate::engine::plugin,
        shell::plugin,
        controls::plugin,
        crash_watch::plugin,
        frame_log::plugin,
        screen_reader::plugin,
        play::plugin,
        sound::plugin,
        music::plugin,
        scene::plugin,
        window_icon::plugin,
    ));
    let quit = |mut exit: MessageWriter<AppExit>| _ = exit.write(AppExit::Success);
    app.add_systems(Update, quit.run_if(interrupt::requested));
    if lsl_out {
        app.init_resource::<Broadcast>();
    }
    match app.insert_resource(shell).insert_resource(acquisition).run() {
        AppExit::Success => {
            watch.end_properly();
            Ok(())
        }
        AppExit::Error(_) => Err(fault!("window-closed-on-fault")),
    }
}

/// Bevy panics when it finds no display server or graphics adapter, which is no fault of the program's.
fn try_bare_window() -> Result<App> {
    let usual_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let built = std::panic::catch_unwind(bare_window);
    std::panic::set_hook(usual_hook);
    built.map_err(|panic| {
        let cause =
            panic.downcast_ref::<String>().and_then(|text| text.lines().next()).unwrap_or("no graphics");
        fault!("window-cannot-open", detail = cause)
    })
}

/// The window with nothing in it.
pub fn bare_window() -> App {
    let window = Window {
        title: "myoarcade".into(),
        name: Some("myoarcade".into()),
        resize_constraints: WindowResizeConstraints { min_width: 800.0, min_height: 480.0, ..default() },
        ..default()
    };
    let [red, green, blue, _] = theme::NIGHT.to_array();
    let mut app = App::new();
    app.insert_resource(ClearColor(Color::srgb_u8(red, green, blue)))
        .add_plugins(
            DefaultPlugins
                .set(WindowPlugin { primary_window: Some(window), ..default() })
                .set(LogPlugin { level: Level::ERROR, ..default() })
                // An idle menu draws no further frames, so the first ones must be whole.
                .set(RenderPlugin { synchronous_pipeline_compilation: true, ..default() }),
        )
        .add_plugins(EguiPlugin::default())
        .init_schedule(EguiPrimaryContextPass)
        // egui smooths its own edges; these would halve the frame rate without a GPU.
        .add_systems(Startup, |mut commands: Commands| {
            _ = commands.spawn((Camera2d, Msaa::Off, Tonemapping::None, DebandDither::Disabled))
        });
    app
}
