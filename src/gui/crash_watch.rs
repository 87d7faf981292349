//! Keeps a file that says what the app is doing. If the app crashes, the next start finds that file.

use std::backtrace::Backtrace;
use std::panic::PanicHookInfo;
use std::sync::{Arc, Mutex};
use std::time::Instant;

use bevy::prelude::*;
use bevy::render::renderer::RenderAdapterInfo;

use crate::store::{Crash, DataDir, RunMarker};

const SCREENS_KEPT: usize = 12;
const FUNCTIONS_KEPT: usize = 40;

#[derive(Resource, Clone)]
pub struct CrashWatch {
    started: Instant,
    /// None once the window has closed, or if the data folder cannot be written.
    noted: Arc<Mutex<Option<(RunMarker, Crash)>>>,
}

/// Shortens a path to begin at its crate's folder, because the part before that can hold a user's name.
fn within_crate(file: &str) -> String {
    let parts: Vec<&str> = file.split(['/', '\\']).collect();
    let from =
        parts.iter().rposition(|&part| part == "src").map_or(parts.len() - 1, |at| at.saturating_sub(1));
    parts[from..].join("/")
}

/// Describes a panic. A message that was formatted at run time can hold a name or a path, so it is left out.
fn anonymised(panic: &PanicHookInfo, backtrace: &str) -> Vec<String> {
    let place = panic.location().map(|place| format!("{}:{}", within_crate(place.file()), place.line()));
    let fixed_message = panic.payload().downcast_ref::<&str>().map(|&message| message.to_owned());
    let function = |line: &str| {
        let (number, name) = line.trim().split_once(": ")?;
        number.parse::<u32>().is_ok().then(|| name.to_owned())
    };
    let functions = backtrace.lines().filter_map(function).take(FUNCTIONS_KEPT);
    place.into_iter().chain(fixed_message).chain(functions).collect()
}

impl CrashWatch {
    pub fn start(data: &DataDir) -> Self {
        let state = Crash {
            app_version: env!("CARGO_PKG_VERSION").to_owned(),
            system: format!("{} {}", std::env::consts::OS, std::env::consts::ARCH),
            ..Crash::default()
        };
        let noted = Arc::new(Mutex::new(data.mark_running().map(|marker| (marker, state))));
        let watch = Self { started: Instant::now(), noted };
        watch.note(|_| {});
        watch
    }

    pub fn note(&self, change: impl FnOnce(&mut Crash)) {
        if let Ok(mut noted) = self.noted.lock()
            && let Some((marker, state)) = noted.as_mut()
        {
            change(state);
            state.running_s = self.started.elapsed().as_secs();
            state.screens.drain(..state.screens.len().saturating_sub(SCREENS_KEPT));
            marker.note(state);
        }
    }

    pub fn note_panics(&self) {
        let (watch, usual_hook) = (self.clone(), std::panic::take_hook());
        std::panic::set_hook(Box::new(move |panic| {
            let lines = anonymised(panic, &Backtrace::force_capture().to_string());
            // Only the first panic is kept, because later ones follow from it.
            watch.note(|state| _ = state.panic.get_or_insert(lines));
            usual_hook(panic);
        }));
    }

    pub fn end_properly(&self) {
        if let Some((marker, _)) = self.noted.lock().ok().and_then(|mut noted| noted.take()) {
            marker.end_properly();
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, |watch: Res<CrashWatch>, adapter: Option<Res<RenderAdapterInfo>>| {
        let Some(adapter) = adapter else { return };
        let graphics =
            format!("{}, {:?}, {} {}", adapter.name, adapter.backend, adapter.driver, adapter.driver_info);
        watch.note(|state| state.graphics = graphics);
    });
    // On macOS, quitting ends the process without a return from the event loop.
    let close = |mut exits: MessageReader<AppExit>, watch: Res<CrashWatch>| {
        if exits.read().any(AppExit::is_success) {
            watch.end_properly();
        }
    };
    app.add_systems(Last, close);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_noted_with_its_place_and_without_what_a_user_wrote() {
        let folder = tempfile::tempdir().unwrap();
        let data = DataDir::locate(Some(folder.path())).unwrap();
        let watch = CrashWatch::start(&data);
        watch.note_panics();
        let name = std::hint::black_box("Maria");
        assert!(std::panic::catch_unwind(|| panic!("no such person as {name}")).is_err());
        drop((std::panic::take_hook(), watch));
        let lines = data.take_crash().unwrap().panic.unwrap();
        assert!(
            lines[0].starts_with("src/") && lines.len() > 3 && !lines.concat().contains(name),
            "{lines:?}"
        );
        assert_eq!(
            within_crate(r"C:\Users\maria\.cargo\registry\src\index\egui-0.36.2\src\ui.rs"),
            "egui-0.36.2/src/ui.rs"
        );
    }
}
