//! A cache of results computed from a subject's files. It is used only while none of them has changed.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::data_prelude::*;

/// The file is hidden, so backups leave it out. It is in the subject's folder, so it is erased with them.
const FILE: &str = ".cache.json";

#[derive(Serialize, Deserialize)]
struct Cached<T> {
    fingerprint: u64,
    value: T,
}

impl DataDir {
    /// A hash of the name, length and time of each file that results depend on, and of this program's own file.
    fn fingerprint(&self, code: &str) -> u64 {
        let programmes = self.programme_folders(code).unwrap_or_default();
        let folders = programmes.into_iter().map(|(_, folder)| folder).chain([self.log_folder(Some(code))]);
        let files = folders.flat_map(|folder| files_in(&folder, None).unwrap_or_default());
        let mut hasher = DefaultHasher::new();
        for path in files.chain(std::env::current_exe()) {
            let found = path.metadata().ok().filter(|found| found.is_file());
            found.map(|found| (path.file_name(), found.len(), found.modified().ok())).hash(&mut hasher);
        }
        hasher.finish()
    }

    /// The cached value, unless it is missing or out of date. `code` must be valid.
    pub fn cached<T: DeserializeOwned>(&self, code: &str) -> Option<T> {
        let json = std::fs::read(self.subject_folder(code).join(FILE)).ok()?;
        let cached: Cached<T> = serde_json::from_slice(&json).ok()?;
        (cached.fingerprint == self.fingerprint(code)).then_some(cached.value)
    }

    pub fn compute_and_cache<T: Serialize>(&self, code: &str, run: impl FnOnce() -> Result<T>) -> Result<T> {
        // The fingerprint is taken first, so that a log that grows meanwhile is read again next time.
        let fingerprint = self.fingerprint(code);
        let cached = Cached { fingerprint, value: run()? };
        // A cache that is corrupt or cannot be written only costs time.
        let json = serde_json::to_vec(&cached).unwrap_or_default();
        let _ = std::fs::write(self.subject_folder(code).join(FILE), json);
        Ok(cached.value)
    }
}
