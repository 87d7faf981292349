//! The lock that allows one edit of the data folder at a time, and cleaning up after an edit that was killed.

use std::fs::TryLockError;
use std::time::{Duration, Instant};

use super::data_prelude::*;

const FILE: &str = ".lock";
/// Only a large restore or import holds the folder for longer.
const LONGEST_WAIT: Duration = Duration::from_secs(30);
const TRY_EVERY: Duration = Duration::from_millis(5);
/// The hidden folder for work in progress, in the data folder or among the subjects.
pub(super) const UNFINISHED: &str = ".restoring";

/// The lock is released when this is dropped, or when the program ends in any way.
pub(super) struct Lock {
    _file: File,
}

impl DataDir {
    /// Waits until nobody else is editing. A thread that has the lock must not ask again.
    pub(super) fn lock(&self) -> Result<Lock> {
        self.lock_within(LONGEST_WAIT)
    }

    fn lock_within(&self, wait: Duration) -> Result<Lock> {
        create_private_dir(self.root())?;
        let (path, deadline) = (self.root().join(FILE), Instant::now() + wait);
        let file = File::options().append(true).read(true).create(true).open(&path);
        let file = file.map_err(|error| Error::io(FileAction::Create, &path, &error))?;
        // A file system that has no locks gives another error, and is used without them.
        while matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            if Instant::now() >= deadline {
                return Err(fault!("data-folder-busy"));
            }
            std::thread::sleep(TRY_EVERY);
        }
        // Any process that left these behind no longer holds the lock, so it has ended.
        for folder in self.unfinished_folders() {
            let _ = std::fs::remove_dir_all(folder);
        }
        Ok(Lock { _file: file })
    }

    fn unfinished_folders(&self) -> [PathBuf; 2] {
        [self.root().join(UNFINISHED), self.subjects_folder().join(UNFINISHED)]
    }

    /// Removes the personal data that a killed restore or enrolment has left in hidden folders.
    pub fn clear_unfinished_work(&self) {
        if self.unfinished_folders().iter().any(|folder| folder.exists()) {
            let _ = self.lock_within(Duration::ZERO);
        }
    }
}

/// A hidden folder that is being filled. It is removed when dropped, unless it has been given its final name.
pub(super) struct StagedFolder(pub PathBuf);

impl StagedFolder {
    /// A folder for a new subject.
    pub fn begin(data: &DataDir, _: &Lock) -> Result<Self> {
        let folder = data.subjects_folder().join(UNFINISHED);
        create_private_dir(&folder).map(|()| Self(folder))
    }

    pub fn finish(self, target: &Path) -> Result<()> {
        std::fs::rename(&self.0, target).map_err(|error| Error::io(FileAction::Create, target, &error))
    }
}

impl Drop for StagedFolder {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(&self.0);
    }
}
