//! Knowing at the next start that the window did not close properly, and what it was doing.

use std::fs::File;
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::data_dir::files_in;
use super::files::create_private_file;
use super::{DataDir, create_private_dir, refuse_to_overwrite_data, write_atomically};
use crate::error::Result;

/// Hidden, so that it is in no backup. It has a file for each window that is open, or never closed.
const FOLDER: &str = ".running";

/// What a window was doing. Only `subject` is about a person; no other field may hold anything that a user wrote.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Crash {
    pub app_version: String,
    pub system: String,
    pub graphics: String,
    pub language: String,
    /// The kind of source, without its name or address.
    pub source: Option<String>,
    /// The latest screens, the last one last.
    pub screens: Vec<String>,
    /// From the start of the app until the last screen opened.
    pub running_s: u64,
    /// Where the code panicked, and the functions that led there. None after a kill, a power cut or a fault in C code.
    pub panic: Option<Vec<String>>,
    /// Whose visit it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subject: Option<String>,
}

impl Crash {
    pub fn save_diagnostic(&self, path: &Path) -> Result<()> {
        refuse_to_overwrite_data(path)?;
        let json = serde_json::to_vec_pretty(&Self { subject: None, ..self.clone() });
        write_atomically(path, &json.unwrap_or_default())
    }
}

/// A locked file. However the process ends, the system lets go of the lock; only a proper end removes the file.
pub struct RunMarker {
    file: File,
    path: PathBuf,
}

impl RunMarker {
    /// A marker that cannot be written must not disturb a visit.
    pub fn note(&mut self, state: &Crash) {
        let json = serde_json::to_vec(state).unwrap_or_default();
        let file = &mut self.file;
        let _ =
            file.rewind().and_then(|()| file.write_all(&json)).and_then(|()| file.set_len(json.len() as u64));
    }

    pub fn end_properly(self) {
        let _ = std::fs::remove_file(self.path);
    }
}

impl DataDir {
    /// None in a folder that cannot be written or locked.
    pub fn mark_running(&self) -> Option<RunMarker> {
        let folder = self.root().join(FOLDER);
        create_private_dir(&folder).ok()?;
        let path = folder.join(format!("{}-{}.json", Timestamp::now().as_second(), std::process::id()));
        let marker = RunMarker { file: create_private_file(&path).ok()?, path };
        if marker.file.lock().is_err() {
            marker.end_properly();
            return None;
        }
        Some(marker)
    }

    /// The latest window that did not close properly. Each is told of once, and one that is still open never.
    pub fn take_crash(&self) -> Option<Crash> {
        let take = |path: PathBuf| {
            let (file, mut json) = (File::options().read(true).write(true).open(&path).ok()?, Vec::new());
            file.try_lock().ok()?;
            file.take(1 << 20).read_to_end(&mut json).ok()?;
            std::fs::remove_file(path).ok()?;
            // A power cut can leave the file empty, and is still worth telling.
            Some(serde_json::from_slice(&json).unwrap_or_default())
        };
        let crashes: Vec<Crash> =
            files_in(&self.root().join(FOLDER), None).ok()?.into_iter().filter_map(take).collect();
        crashes.into_iter().next_back()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_window_that_is_gone_without_closing_has_crashed_and_it_is_told_once() {
        let folder = tempfile::tempdir().unwrap();
        let data = DataDir::locate(Some(folder.path())).unwrap();
        data.mark_running().unwrap().end_properly();
        assert_eq!(data.take_crash(), None);

        let mut marker = data.mark_running().unwrap();
        let state = Crash { subject: Some("P01".into()), ..Crash::default() };
        marker.note(&Crash { graphics: "a longer text than the next".into(), ..state.clone() });
        marker.note(&state);
        assert_eq!(data.take_crash(), None, "another copy of the app is open");
        drop(marker);
        assert_eq!([data.take_crash(), data.take_crash()], [Some(state), None]);
    }
}
