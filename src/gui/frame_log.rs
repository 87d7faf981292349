//! With `MYOARCADE_FRAME_LOG=FILE`, writes how long each frame took and how much of that this app's own systems used.

use std::fs::File;
use std::io::Write;
use std::time::{Duration, Instant};

use bevy::prelude::*;
use bevy::window::PrimaryWindow;
use bevy_egui::EguiPrimaryContextPass;

use super::window::draw;
use crate::ui::scene::{SceneSystems, SceneUpdate};

#[derive(Resource)]
struct FrameLog {
    file: File,
    started: Instant,
    ours: Duration,
    cpu_started_ms: f64,
    ours_cpu_ms: f64,
}

/// This thread's CPU time, which does not count the time that a software renderer takes.
#[cfg(unix)]
fn thread_cpu_ms() -> f64 {
    let used = nix::time::ClockId::CLOCK_THREAD_CPUTIME_ID.now();
    used.map_or(f64::NAN, |used| Duration::from(used).as_secs_f64() * 1000.0)
}

#[cfg(not(unix))]
fn thread_cpu_ms() -> f64 {
    f64::NAN
}

pub(super) fn plugin(app: &mut App) {
    let Some(path) = std::env::var_os("MYOARCADE_FRAME_LOG") else { return };
    match File::create(&path) {
        Ok(file) => app.insert_resource(FrameLog {
            file,
            started: Instant::now(),
            ours: Duration::ZERO,
            cpu_started_ms: 0.0,
            ours_cpu_ms: 0.0,
        }),
        Err(error) => return error!("cannot create the frame log {}: {error}", path.display()),
    };
    // Exclusive systems run on the main thread, so no wait for a worker is counted.
    let start = |world: &mut World| {
        let mut log = world.resource_mut::<FrameLog>();
        (log.cpu_started_ms, log.started) = (thread_cpu_ms(), Instant::now());
    };
    let stop = |world: &mut World| {
        let mut log = world.resource_mut::<FrameLog>();
        let took = log.started.elapsed();
        log.ours += took;
        log.ours_cpu_ms += thread_cpu_ms() - log.cpu_started_ms;
    };
    app.add_systems(FixedPreUpdate, start).add_systems(FixedPostUpdate, stop);
    app.add_systems(EguiPrimaryContextPass, (start.before(draw), stop.after(draw)));
    app.add_systems(SceneUpdate, (start.before(SceneSystems), stop.after(SceneSystems)));
    app.add_systems(Last, write_row);
}

fn write_row(mut log: ResMut<FrameLog>, time: Res<Time<Real>>, window: Single<&Window, With<PrimaryWindow>>) {
    let ours_ms = std::mem::take(&mut log.ours).as_secs_f64() * 1000.0;
    let (frame_ms, ours_cpu_ms) = (time.delta_secs_f64() * 1000.0, std::mem::take(&mut log.ours_cpu_ms));
    let row = format!("{frame_ms:.3}\t{ours_ms:.3}\t{ours_cpu_ms:.3}\t{}\n", window.title);
    // A diagnostic that cannot be written must not disturb a visit.
    let _ = log.file.write_all(row.as_bytes());
}
