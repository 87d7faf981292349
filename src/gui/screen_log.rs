//! With `MYOARCADE_SCREEN_LOG=FILE`, keeps in that file the present screen's controls, its words, and those that do not fit.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::epaint::TextShape;
use bevy_egui::egui::{self, Rect};
use serde_json::json;

use crate::ui::fonts::each_text;
use crate::ui::screen_reader::{is_control, rect_of};

/// A screen that changes by itself would otherwise write in every frame.
const PAUSE: Duration = Duration::from_millis(100);

pub struct ScreenLog {
    path: PathBuf,
    written: Instant,
    last: String,
    /// The screen's title in English, by which it is known in any language.
    pub title: String,
}

impl ScreenLog {
    pub fn from_environment() -> Option<Self> {
        let path = std::env::var_os("MYOARCADE_SCREEN_LOG")?.into();
        Some(Self { path, written: Instant::now(), last: String::new(), title: String::new() })
    }
}

/// How a text fails to fit, if it does. Only its sides are judged, since a page may scroll.
fn misfit(text: &TextShape, clip: Rect) -> Option<&'static str> {
    let (ink, rows) = (text.visual_bounding_rect(), &text.galley.rows);
    let breaks_a_word = rows.windows(2).any(|pair| {
        let letters = [pair[0].glyphs.last(), pair[1].glyphs.first()];
        !pair[0].ends_with_newline
            && letters.iter().all(|glyph| glyph.is_some_and(|glyph| glyph.chr.is_alphabetic()))
    });
    if text.galley.elided {
        Some("shortened")
    } else if ink.left() < clip.left() - 1.0 || ink.right() > clip.right() + 1.0 {
        Some("cut off")
    } else {
        breaks_a_word.then_some("broken within a word")
    }
}

impl egui::Plugin for ScreenLog {
    fn debug_name(&self) -> &'static str {
        "screen log"
    }

    fn output_hook(&mut self, ctx: &egui::Context, output: &mut egui::FullOutput) {
        let nodes = output.platform_output.accesskit_update.iter().flat_map(|update| &update.nodes);
        // What is typed in a box scrolls, and so always fits.
        let typed = Vec::from_iter(
            nodes
                .clone()
                .filter(|(_, node)| node.role() == Role::TextInput)
                .filter_map(|(_, node)| node.value()),
        );
        let label_of =
            |id| nodes.clone().find(|(own, _)| own == id).and_then(|(_, node)| node.value().or(node.label()));
        let controls = nodes.clone().filter(|(_, node)| is_control(node)).filter_map(|(_, node)| {
            let name = node.label().filter(|label| !label.is_empty()).or_else(|| label_of(node.labelled_by().first()?));
            let centre = rect_of(node)?.center() * output.pixels_per_point;
            Some(json!({ "name": name, "role": format!("{:?}", node.role()), "x": centre.x as i32, "y": centre.y as i32 }))
        });
        let (mut words, mut misfits) = (Vec::new(), Vec::new());
        each_text(&output.shapes, |text, clip| {
            words.push(text.galley.text().to_owned());
            if !typed.contains(&text.galley.text()) {
                misfits.extend(misfit(text, clip).map(|how| format!("{how}: {}", text.galley.text())));
            }
        });
        let screen = json!({ "title": self.title, "controls": Vec::from_iter(controls), "words": words, "misfits": misfits }).to_string();
        if screen == self.last {
            return;
        }
        if self.written.elapsed() < PAUSE {
            ctx.request_repaint();
        } else {
            // A diagnostic that cannot be written must not disturb a visit.
            let _ = std::fs::write(&self.path, &screen);
            self.written = Instant::now();
            self.last = screen;
        }
    }
}
