//! A copy of what was worked out from a subject's files. It is used only while none of them has changed.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::DataDir;
use super::data_dir::files_in;
use crate::error::Result;

/// Hidden, so that it is in no backup. It lies with the subject, so that it is erased with them.
const FILE: &str = ".cache.json";

#[derive(Serialize, Deserialize)]
struct Cached<T> {
    fingerprint: u64,
    value: T,
}

fn add_file(path: &Path, hasher: &mut DefaultHasher) {
    let found = path.metadata().ok().filter(|found| found.is_file());
    found.map(|found| (path.file_name(), found.len(), found.modified().ok())).hash(hasher);
}

impl DataDir {
    /// Covers the name, length and time of each file that results depend on, and the program that worked them out.
    fn fingerprint(&self, code: &str) -> u64 {
        let mut hasher = DefaultHasher::new();
        let programmes =
            self.programme_folders(code).unwrap_or_default().into_iter().map(|(_, folder)| folder);
        for folder in programmes.chain([self.log_folder(Some(code))]) {
            files_in(&folder, None).unwrap_or_default().iter().for_each(|file| add_file(file, &mut hasher));
        }
        std::env::current_exe().into_iter().for_each(|program| add_file(&program, &mut hasher));
        hasher.finish()
    }

    /// None if there is none, or it is out of date. `code` has been checked.
    pub fn cached<T: DeserializeOwned>(&self, code: &str) -> Option<T> {
        let json = std::fs::read(self.subject_folder(code).join(FILE)).ok()?;
        let cached: Cached<T> = serde_json::from_slice(&json).ok()?;
        (cached.fingerprint == self.fingerprint(code)).then_some(cached.value)
    }

    pub fn work_out_and_cache<T: Serialize>(
        &self,
        code: &str,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        // Taken first, so that a log that grows meanwhile is read again next time.
        let fingerprint = self.fingerprint(code);
        let cached = Cached { fingerprint, value: work()? };
        // A copy that is torn or cannot be written only costs time.
        let _ = std::fs::write(
            self.subject_folder(code).join(FILE),
            serde_json::to_vec(&cached).unwrap_or_default(),
        );
        Ok(cached.value)
    }
}
