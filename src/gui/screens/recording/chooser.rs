//! Naming a file: in the system's dialog, by dropping it on the window, or by typing its path.

use std::path::{Path, PathBuf};

use bevy_egui::egui::{Align, Button, Key, Layout, Ui, vec2};

use crate::gui::file_dialog::{FileDialog, Wanted};
use crate::language::tr;
use crate::ui::{theme, widgets};

pub struct Chooser {
    typed: String,
    dialog: FileDialog,
}

impl Chooser {
    pub fn showing(path: Option<&Path>) -> Self {
        let typed = path.map_or(String::new(), |path| path.display().to_string());
        Self { typed, dialog: FileDialog::default() }
    }

    pub fn is_waiting(&self) -> bool {
        self.dialog.is_open()
    }

    /// The path, in the frame in which one is given.
    pub fn show(&mut self, ui: &mut Ui) -> Option<PathBuf> {
        let mut chosen = widgets::dropped_file(ui);
        let size = vec2(ui.available_width(), theme::scaled(ui, 36.0));
        ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            for (label, wanted) in
                [(tr!("opening-choose-file"), Wanted::File), (tr!("opening-choose-folder"), Wanted::Folder)]
            {
                if ui.add_enabled(!self.dialog.is_open(), Button::new(label)).clicked() {
                    self.dialog.ask(tr!("opening-title"), wanted, widgets::typed_path(&self.typed));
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
        chosen.or(self.dialog.answer(ui))
    }
}
