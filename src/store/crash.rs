//! Detecting at the next start that the app did not close properly, and what it was doing.

use super::data_prelude::*;
use super::files::{refuse_to_overwrite_data, write_atomically};

/// The folder is hidden, so backups leave it out. It has a file for each window that is open or has crashed.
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
    /// The latest screens, oldest first.
    pub screens: Vec<String>,
    /// The time from the start of the app until the last screen opened.
    pub running_s: u64,
    /// Where the code panicked, and the functions that led there. None after a kill, a power cut or a fault in C code.
    pub panic: Option<Vec<String>>,
    /// The subject whose visit was under way.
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

/// A locked file. The system releases the lock however the process ends, but only a clean exit removes the file.
pub struct RunMarker {
    file: File,
    path: PathBuf,
}

impl RunMarker {
    /// Records the current state. A failure to write is ignored, since it must not disturb a visit.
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

    /// The latest crash. Each crash is returned only once, and a window that is still open is never returned.
    pub fn take_crash(&self) -> Option<Crash> {
        let take = |path: PathBuf| {
            let (file, mut json) = (File::options().read(true).write(true).open(&path).ok()?, Vec::new());
            file.try_lock().ok()?;
            file.take(1 << 20).read_to_end(&mut json).ok()?;
            std::fs::remove_file(path).ok()?;
            // A power cut can leave the file empty, and should still be reported.
            Some(serde_json::from_slice(&json).unwrap_or_default())
        };
        Vec::from_iter(files_in(&self.root().join(FOLDER), None).ok()?.into_iter().filter_map(take)).pop()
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
