//! When this folder was last backed up, and whether it is time again.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::store::data_dir::write_toml;
use crate::store::{DataDir, read_toml};

/// Hidden, so that it is in no backup: it speaks of this folder alone.
const FILE: &str = ".last-backup.toml";
/// Nobody is reminded on the day of the work, or of a backup.
const REMIND_AFTER_S: i64 = 3 * 24 * 3600;

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
struct Record {
    version: u32,
    /// Where the last one was saved.
    folder: Option<PathBuf>,
    whole: Option<Timestamp>,
    /// Those who have been backed up alone since then.
    subjects: BTreeMap<String, Timestamp>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct BackupState {
    pub last: Option<Timestamp>,
    pub folder: Option<PathBuf>,
    /// The logs that have been written since. Simulated ones do not count, since they can be made again.
    pub logs_without_copy: usize,
    pub is_due: bool,
}

impl DataDir {
    /// One that cannot be read only brings the reminder forward.
    fn backup_record(&self) -> Record {
        read_toml(&self.root().join(FILE)).unwrap_or_default()
    }

    /// Where the latest backup was begun.
    pub(in crate::store) fn backup_folder(&self) -> Option<PathBuf> {
        self.backup_record().folder
    }

    /// This comes before the writing, so that a draft can be found again if the program is killed.
    pub(super) fn record_backup_folder(&self, out: &Path) -> Result<()> {
        let folder = std::path::absolute(out).ok().and_then(|out| Some(out.parent()?.to_str()?.into()));
        write_toml(&self.root().join(FILE), &Record { version: 1, folder, ..self.backup_record() })
    }

    pub(super) fn record_backup(&self, subject: Option<&str>, made: Timestamp) -> Result<()> {
        let mut record = Record { version: 1, ..self.backup_record() };
        if let Some(code) = subject {
            record.subjects.insert(code.to_owned(), made);
        } else {
            record.whole = Some(made);
            record.subjects.clear();
        }
        write_toml(&self.root().join(FILE), &record)
    }

    /// Of one subject, or of everyone who is enrolled.
    pub fn backup_state(&self, subject: Option<&str>, now: Timestamp) -> BackupState {
        let record = self.backup_record();
        let last_of = |code: &str| record.whole.max(record.subjects.get(code).copied());
        let codes =
            subject.map_or_else(|| self.subject_codes().unwrap_or_default(), |code| vec![code.to_owned()]);
        let mut uncopied = Vec::new();
        for code in &codes {
            let mut logs = self.log_files(Some(code)).unwrap_or_default();
            logs.retain(|log| !log.to_string_lossy().ends_with("-simulated.myolog"));
            let written =
                logs.iter().filter_map(|log| Timestamp::try_from(log.metadata().ok()?.modified().ok()?).ok());
            uncopied.extend(written.filter(|&written| Some(written) > last_of(code)));
        }
        BackupState {
            last: subject.map_or(record.whole, last_of),
            folder: record.folder.clone(),
            logs_without_copy: uncopied.len(),
            is_due: uncopied.iter().any(|written| now.as_second() - written.as_second() >= REMIND_AFTER_S),
        }
    }
}
