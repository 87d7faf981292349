//! The system's dialog for naming a file, on a thread of its own.

use std::path::{Path, PathBuf};

use bevy_egui::egui::Ui;
use futures::executor::block_on;

use crate::engine::Job;
use crate::language::tr;
use crate::ui::widgets;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    File,
    Folder,
    /// A name to save under.
    NewFile,
}

#[derive(Default)]
pub struct FileDialog {
    job: Option<Job<Option<PathBuf>>>,
    /// A system without a dialog gives the same answer as a user who cancels.
    has_had_no_answer: bool,
}

impl FileDialog {
    pub fn is_open(&self) -> bool {
        self.job.is_some()
    }

    /// It begins in the folder of `near`.
    pub fn ask(&mut self, title: &str, wanted: Wanted, near: &Path) {
        let mut dialog = rfd::AsyncFileDialog::new().set_title(title);
        if let Some(folder) = near.parent().filter(|folder| folder.is_dir()) {
            dialog = dialog.set_directory(folder);
        }
        if let (Wanted::NewFile, Some(name)) = (wanted, near.file_name()) {
            dialog = dialog.set_file_name(name.to_string_lossy());
        }
        self.job = Some(Job::start(move |_| {
            let chosen = match wanted {
                Wanted::File => block_on(dialog.pick_file()),
                Wanted::Folder => block_on(dialog.pick_folder()),
                Wanted::NewFile => block_on(dialog.save_file()),
            };
            Ok(chosen.map(|file| file.path().to_owned()))
        }));
    }

    /// The path, in the frame in which it is given. After no answer, it says what else can be done.
    pub fn answer(&mut self, ui: &mut Ui) -> Option<PathBuf> {
        let mut chosen = None;
        if let Some(answer) = self.job.as_ref().and_then(Job::poll) {
            self.job = None;
            chosen = answer.ok().flatten();
            self.has_had_no_answer = chosen.is_none() && cfg!(target_os = "linux");
        }
        if self.has_had_no_answer {
            widgets::hint(ui, tr!("file-dialog-missing"));
        }
        chosen
    }
}
