//! Choosing a file: in the system's dialog, by dropping it on the window, or by typing its path.

use crate::gui::file_dialog::{DialogKind, FileDialog};
use crate::gui::prelude::*;

#[derive(Default)]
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

    /// Returns the path in the frame in which it is chosen.
    pub fn show(&mut self, ui: &mut Ui) -> Option<PathBuf> {
        let mut chosen = widgets::dropped_file(ui);
        let size = vec2(ui.available_width(), theme::scaled(ui, 36.0));
        ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            for (label, wanted) in [
                (tr!("opening-choose-file"), DialogKind::File),
                (tr!("opening-choose-folder"), DialogKind::Folder),
            ] {
                if self.dialog.button(ui, label) {
                    self.dialog.ask(tr!("opening-title"), wanted, widgets::typed_path(&self.typed));
                }
            }
            let path_box = text_box(ui, &mut self.typed, tr!("opening-path-example"));
            if widgets::is_entered(ui, &path_box) && !self.typed.trim().is_empty() {
                chosen = Some(widgets::typed_path(&self.typed).to_owned());
            }
        });
        chosen.or(self.dialog.answer(ui))
    }
}
