//! Naming a file: in the system's dialog, by dropping it on the window, or by typing its path.

use std::path::{Path, PathBuf};

use bevy_egui::egui::{Align, Button, Key, Layout, Ui, vec2};
use futures::executor::block_on;

use crate::engine::Job;
use crate::language::tr;
use crate::ui::{theme, widgets};

pub struct Chooser {
    typed: String,
    dialog: Option<Job<Option<PathBuf>>>,
    /// A system without a dialog gives the same answer as a user who cancels.
    has_had_no_answer: bool,
}

impl Chooser {
    pub fn showing(path: Option<&Path>) -> Self {
        let typed = path.map_or(String::new(), |path| path.display().to_string());
        Self { typed, dialog: None, has_had_no_answer: false }
    }

    pub fn is_waiting(&self) -> bool {
        self.dialog.is_some()
    }

    fn ask(&mut self, is_folder: bool) {
        let mut dialog = rfd::AsyncFileDialog::new().set_title(tr!("opening-title"));
        if let Some(folder) = widgets::typed_path(&self.typed).parent().filter(|folder| folder.is_dir()) {
            dialog = dialog.set_directory(folder);
        }
        self.dialog = Some(Job::start(move |_| {
            let chosen =
                if is_folder { block_on(dialog.pick_folder()) } else { block_on(dialog.pick_file()) };
            Ok(chosen.map(|file| file.path().to_owned()))
        }));
    }

    /// The path, in the frame in which one is given.
    pub fn show(&mut self, ui: &mut Ui) -> Option<PathBuf> {
        let mut chosen = widgets::dropped_file(ui);
        let size = vec2(ui.available_width(), theme::scaled(ui, 36.0));
        ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            for (label, is_folder) in
                [(tr!("opening-choose-file"), false), (tr!("opening-choose-folder"), true)]
            {
                if ui.add_enabled(self.dialog.is_none(), Button::new(label)).clicked() {
                    self.ask(is_folder);
                }
            }
            let path_box = widgets::text_box(ui, &mut self.typed, tr!("opening-path-example"));
            if path_box.lost_focus()
                && ui.input(|input| input.key_pressed(Key::Enter))
                && !self.typed.trim().is_empty()
            {
                chosen = Some(widgets::typed_path(&self.typed).to_owned());
            }
        });
        if let Some(answer) = self.dialog.as_ref().and_then(Job::poll) {
            self.dialog = None;
            chosen = chosen.or(answer.ok().flatten());
            self.has_had_no_answer = chosen.is_none() && cfg!(target_os = "linux");
        }
        if self.has_had_no_answer {
            widgets::hint(ui, tr!("opening-no-dialog"));
        }
        chosen
    }
}
