//! The system's dialog for choosing a file, which runs on a thread of its own.

use futures::executor::block_on;

use super::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DialogKind {
    File,
    Folder,
    /// A name to save under.
    NewFile,
}

#[derive(Default)]
pub struct FileDialog {
    job: Background<Option<PathBuf>>,
    /// A system without a dialog gives the same answer as a user who cancels.
    has_had_no_answer: bool,
}

impl FileDialog {
    pub fn is_open(&self) -> bool {
        self.job.is_running()
    }

    /// A button that is disabled while the dialog is open. Returns true if it was pressed.
    pub fn button(&self, ui: &mut Ui, label: &str) -> bool {
        ui.add_enabled(!self.is_open(), Button::new(label)).clicked()
    }

    /// Opens the dialog in the folder that holds `near`.
    pub fn ask(&mut self, title: &str, wanted: DialogKind, near: &Path) {
        let mut dialog = rfd::AsyncFileDialog::new().set_title(title);
        if let Some(folder) = near.parent().filter(|folder| folder.is_dir()) {
            dialog = dialog.set_directory(folder);
        }
        if let (DialogKind::NewFile, Some(name)) = (wanted, near.file_name()) {
            dialog = dialog.set_file_name(name.to_string_lossy());
        }
        self.job = Background::start(move |_| {
            let chosen = match wanted {
                DialogKind::File => block_on(dialog.pick_file()),
                DialogKind::Folder => block_on(dialog.pick_folder()),
                DialogKind::NewFile => block_on(dialog.save_file()),
            };
            Ok(chosen.map(|file| file.path().to_owned()))
        });
    }

    /// Returns the path in the frame in which it is chosen. If none was, shows the other ways to give one.
    pub fn answer(&mut self, ui: &mut Ui) -> Option<PathBuf> {
        let mut chosen = None;
        if let Some(answer) = self.job.poll() {
            chosen = answer.ok().flatten();
            self.has_had_no_answer = chosen.is_none() && cfg!(target_os = "linux");
        }
        if self.has_had_no_answer {
            hint(ui, tr!("file-dialog-missing"));
        }
        chosen
    }
}
