//! A backup while it is being written. It holds personal data, so it lies in plain sight until it has its name.

use std::fs::File;
use std::io;
use std::path::Path;

use tempfile::NamedTempFile;

const ENDING: &str = ".myoarcade-unfinished";

/// It is removed if it is dropped. Its lock tells [`remove_drafts`] that it is still being written.
pub fn begin_draft(folder: &Path) -> io::Result<NamedTempFile> {
    let draft = tempfile::Builder::new().prefix("backup-").suffix(ENDING).tempfile_in(folder)?;
    // Where there are no locks, nothing is removed either.
    let _ = draft.as_file().try_lock();
    Ok(draft)
}

pub fn is_draft(file: &Path) -> bool {
    file.to_string_lossy().ends_with(ENDING)
}

/// Removes the drafts that killed backups have left in `folder`.
pub fn remove_drafts(folder: &Path) {
    for file in std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()) {
        if is_draft(&file) && File::open(&file).is_ok_and(|draft| draft.try_lock().is_ok()) {
            let _ = std::fs::remove_file(file);
        }
    }
}
