//! With `MYOARCADE_SCREEN_LOG=FILE`, that file always describes the screen, so that a test of the real window can
//! find a control by its name and can tell when its input has arrived.

use std::path::PathBuf;

use bevy_egui::egui::{self, Event};
use serde_json::json;

use crate::ui::screen_reader::{is_control, rect_of};

#[derive(Default)]
pub struct ScreenLog {
    path: PathBuf,
    /// In English, whatever the language of the screen.
    title: String,
    pointer: egui::Pos2,
    /// How often a key or a mouse button has been released.
    releases: u32,
    last_written: String,
}

impl ScreenLog {
    /// Starts the log on the first call, if one is wanted.
    pub fn note_title(ctx: &egui::Context, title: impl FnOnce() -> String) {
        if ctx.with_plugin(|log: &mut Self| log.title = title()).is_none()
            && let Some(path) = std::env::var_os("MYOARCADE_SCREEN_LOG")
        {
            ctx.add_plugin(Self { path: path.into(), ..Self::default() });
        }
    }
}

impl egui::Plugin for ScreenLog {
    fn debug_name(&self) -> &'static str {
        "screen log"
    }

    fn on_begin_pass(&mut self, ui: &mut egui::Ui) {
        for event in ui.input(|input| input.events.clone()) {
            match event {
                Event::PointerMoved(position) => self.pointer = position,
                Event::Key { pressed: false, .. } | Event::PointerButton { pressed: false, .. } => {
                    self.releases += 1;
                }
                _ => {}
            }
        }
    }

    fn output_hook(&mut self, _ctx: &egui::Context, output: &mut egui::FullOutput) {
        let in_pixels =
            |at: egui::Pos2| [at.x, at.y].map(|points| (points * output.pixels_per_point).round());
        let nodes = output.platform_output.accesskit_update.iter().flat_map(|update| &update.nodes);
        let controls =
            nodes.filter(|(_, node)| is_control(node) && !node.is_disabled()).filter_map(|(_, node)| {
                Some(json!({ "name": node.label(), "at": in_pixels(rect_of(node)?.center()) }))
            });
        let (controls, pointer) = (Vec::from_iter(controls), in_pixels(self.pointer));
        let screen = json!({ "title": self.title, "controls": controls, "pointer": pointer, "releases": self.releases });
        let screen = screen.to_string();
        if screen != self.last_written {
            // A diagnostic that cannot be written must not disturb a visit.
            let _ = std::fs::write(&self.path, &screen);
            self.last_written = screen;
        }
    }
}
