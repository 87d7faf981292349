//! Erasing a person from everything in the data folder that holds them.

use std::path::Path;

use super::DataDir;
use super::backup::remove_drafts;
use super::data_dir::files_in;
use super::subject::check_code;
use crate::error::{Error, Result};

fn remove(path: &Path) -> Result<()> {
    let removed = if path.is_dir() { std::fs::remove_dir_all(path) } else { std::fs::remove_file(path) };
    removed.map_err(|error| Error::io("erase", path, &error))
}

/// Whether a report, an export or a folder of figures may hold the person with this code.
fn holds(output: &Path, code: &str) -> bool {
    let names_them = |file: &Path| {
        let text = std::fs::read(file).unwrap_or_default();
        let mut words = text.split(|byte| !(byte.is_ascii_alphanumeric() || b"-_".contains(byte)));
        words.any(|word| word == code.as_bytes())
    };
    if !output.is_dir() {
        return output.extension().is_some_and(|found| found == "html") && names_them(output);
    }
    let mut lists = Vec::from_iter(["subjects.csv", "participants.tsv"].map(|list| output.join(list)));
    lists.retain(|list| list.exists());
    // A figure shows people without their codes, and an export that was cut short has no list of them yet.
    let is_ours = || {
        let inside = files_in(output, None).unwrap_or_default();
        let is_of_export =
            |name: &str| ["figures.csv", "emg", "trajectories"].contains(&name) || name.starts_with("sub-");
        inside.iter().any(|path| is_of_export(&path.file_name().unwrap_or_default().to_string_lossy()))
    };
    if lists.is_empty() { is_ours() } else { lists.iter().any(|list| names_them(list)) }
}

impl DataDir {
    /// Deletes a subject for good: their folder and its copies, and the study's reports and exports that hold them.
    pub fn erase_subject(&self, code: &str) -> Result<()> {
        check_code(code)?;
        let _lock = self.lock()?;
        let codes = self.codes_of(code);
        // Their own folder goes last, so that an erasure that fails can be done again from their screen.
        for output in files_in(&self.root().join("results"), None)? {
            if codes.iter().any(|code| holds(&output, code)) {
                remove(&output)?;
            }
        }
        self.backup_folder().iter().for_each(|folder| remove_drafts(folder));
        self.copies_of(code).iter().try_for_each(|copy| remove(copy))?;
        remove(&self.subject_folder(code))
    }
}
