//! When the data folder was last backed up, whether a backup is due, and removing unfinished ones.

use tempfile::NamedTempFile;

use crate::store::data_prelude::*;

/// The file is hidden, so backups leave it out. It is true only of this data folder.
const FILE: &str = ".last-backup.toml";
/// The reminder waits this long, so that it never comes on the day of a session or of a backup.
const REMIND_AFTER_S: i64 = 3 * 24 * 3600;

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
struct Record {
    version: u32,
    /// Where the last one was saved.
    folder: Option<PathBuf>,
    whole: Option<Timestamp>,
    /// The subjects who have been backed up by themselves since then.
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
    /// An unreadable record counts as empty, which only brings the reminder forward.
    fn backup_record(&self) -> Record {
        read_toml(&self.root().join(FILE)).unwrap_or_default()
    }

    /// Where the latest backup was begun.
    pub fn backup_folder(&self) -> Option<PathBuf> {
        self.backup_record().folder
    }

    /// Called before writing, so that the unfinished backup can be found if the program is killed.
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

    /// The state for one subject, or with None for all of them.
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

const UNFINISHED_SUFFIX: &str = ".myoarcade-unfinished";

/// Creates the file for a backup that is being written. It holds personal data, so it is not hidden, and it is removed
/// when dropped. Its lock tells [`remove_unfinished`] that it is still in use.
pub fn create_unfinished(folder: &Path) -> io::Result<NamedTempFile> {
    let unfinished =
        tempfile::Builder::new().prefix("backup-").suffix(UNFINISHED_SUFFIX).tempfile_in(folder)?;
    // Where there are no locks, nothing is removed either.
    let _ = unfinished.as_file().try_lock();
    Ok(unfinished)
}

pub fn is_unfinished(file: &Path) -> bool {
    file.to_string_lossy().ends_with(UNFINISHED_SUFFIX)
}

/// Removes the unfinished backups that a killed program has left in `folder`.
pub fn remove_unfinished(folder: &Path) {
    for file in std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()) {
        if is_unfinished(&file) && File::open(&file).is_ok_and(|unfinished| unfinished.try_lock().is_ok()) {
            let _ = std::fs::remove_file(file);
        }
    }
}
