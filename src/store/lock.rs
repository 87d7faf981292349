//! One edit of the data folder at a time, and clearing up after one that was killed.

use std::fs::{File, TryLockError};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use super::{DataDir, create_private_dir};
use crate::error::{Error, Result};
use crate::language::fault;

const FILE: &str = ".lock";
/// Only a large restore or import holds the folder for longer.
const LONGEST_WAIT: Duration = Duration::from_secs(30);
const TRY_EVERY: Duration = Duration::from_millis(5);
/// Work in progress has this name, beside the subjects or in the data folder. It is hidden, and so in no list.
pub(super) const UNFINISHED: &str = ".restoring";

/// The system lets go of it when it is dropped, or when the program ends in any way.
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
        let file = file.map_err(|error| Error::io("create", &path, &error))?;
        // A file system that has no locks gives another error, and is used without them.
        while matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            if Instant::now() >= deadline {
                return Err(fault!("data-folder-busy"));
            }
            std::thread::sleep(TRY_EVERY);
        }
        // Whoever left these has lost the lock, so they are dead.
        for folder in self.unfinished_folders() {
            let _ = std::fs::remove_dir_all(folder);
        }
        Ok(Lock { _file: file })
    }

    fn unfinished_folders(&self) -> [PathBuf; 2] {
        [self.root().join(UNFINISHED), self.subjects_folder().join(UNFINISHED)]
    }

    /// Removes the personal data that a killed restore or enrolment has left out of sight.
    pub fn clear_unfinished_work(&self) {
        if self.unfinished_folders().iter().any(|folder| folder.exists()) {
            let _ = self.lock_within(Duration::ZERO);
        }
    }
}

/// A new subject's folder while it is being filled. It takes its name whole, or is removed.
pub(super) struct Draft(pub PathBuf);

impl Draft {
    pub fn begin(data: &DataDir, _: &Lock) -> Result<Self> {
        let folder = data.subjects_folder().join(UNFINISHED);
        create_private_dir(&folder).map(|()| Self(folder))
    }

    pub fn finish(self, target: &std::path::Path) -> Result<()> {
        std::fs::rename(&self.0, target).map_err(|error| Error::io("create", target, &error))
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(&self.0);
    }
}
