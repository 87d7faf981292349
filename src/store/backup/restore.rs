//! Restoring a backup. All of it is verified and unpacked into a hidden folder before any of it is merged.

use super::archive::Archive;
use super::encryption::BackupFile;
use super::logs::StoredLog;
use super::merge::{Merge, checksum};
use super::people::Person;
use crate::store::data_dir::MIN_FREE_BYTES;
use crate::store::data_prelude::*;
use crate::store::identity::{self, Identity};
use crate::store::lock::{Lock, StagedFolder, UNFINISHED};
use crate::store::schedule::Site;
use crate::store::subject::MAX_CODE_LETTERS;

const GUEST: &str = "guest";

/// What `restore` prints as JSON.
#[derive(Clone, Debug, Serialize)]
pub struct Restored {
    /// When the backup was made.
    pub created: Timestamp,
    pub subjects: Vec<RestoredSubject>,
    pub logs_added: usize,
    pub files_added: usize,
    pub files_already_here: usize,
    /// Whether this computer counts as one at home.
    pub at_home: bool,
    pub warnings: Vec<Text>,
}

#[derive(Clone, Debug, Serialize)]
pub struct RestoredSubject {
    pub code: String,
    pub code_in_backup: String,
    pub is_new: bool,
    pub logs_added: usize,
}

impl Restored {
    /// A summary line, and one for each subject who gained anything.
    pub fn in_words(&self) -> Vec<String> {
        if self.files_added == 0 {
            return vec![tr!("restore-nothing-new").into()];
        }
        let line = |subject: &RestoredSubject| {
            tr!("restore-subject", code = subject.code, is_new = subject.is_new, logs = subject.logs_added)
        };
        let changed = self.subjects.iter().filter(|subject| subject.is_new || subject.logs_added > 0);
        let whole = tr!("restore-done", logs = self.logs_added, files = self.files_added);
        let is_set_up = self.at_home && self.subjects.iter().any(|subject| subject.is_new);
        [whole]
            .into_iter()
            .chain(changed.map(line))
            .chain(is_set_up.then(|| tr!("restore-at-home").into()))
            .collect()
    }
}

/// Whether every file below `folder` is in `other` too, with the same content. An identity does not count.
fn is_within(folder: &Path, other: &Path) -> bool {
    let is_there = |file: &PathBuf| {
        let counterpart = other.join(file.file_name().unwrap_or_default());
        let is_same_file = || counterpart.is_file() && checksum(file).ok() == checksum(&counterpart).ok();
        if file.is_dir() { is_within(file, &counterpart) } else { is_same_file() }
    };
    files_in(folder, None)
        .is_ok_and(|files| files.iter().filter(|file| !file.ends_with(identity::FILE)).all(is_there))
}

impl DataDir {
    /// Adds what the backup has and this folder lacks. A backup with any fault changes nothing.
    pub fn restore(&self, backup: impl Into<BackupFile>, progress: &Progress) -> Result<Restored> {
        self.restore_of(None, &backup.into(), progress)
    }

    /// As [`Self::restore`]. With `only`, it takes nothing but a copy for home of the subject with that code.
    pub fn restore_of(
        &self,
        only: Option<&str>,
        backup: &BackupFile,
        progress: &Progress,
    ) -> Result<Restored> {
        let mut archive = Archive::open(backup)?;
        archive.read_all(None, progress, [0.0, 0.3])?;
        let needed = archive.manifest.total_bytes() + MIN_FREE_BYTES;
        let free = self.root().ancestors().find_map(|folder| fs4::available_space(folder).ok());
        if let Some(free) = free.filter(|&free| free < needed) {
            return Err(fault!("restore-no-room", needed = needed >> 20, free = free >> 20));
        }
        let lock = self.lock()?;
        // The unpacked backup holds personal data, so it is removed however the restore ends.
        let unpacked = StagedFolder(self.root().join(UNFINISHED));
        // An empty folder must not block a code. Removing a folder that is not empty simply fails.
        for code in self.subject_codes()? {
            let _ = std::fs::remove_dir(self.subject_folder(&code));
        }
        let theirs = &DataDir::locate(Some(&unpacked.0))?;
        archive.read_all(Some(theirs.root()), progress, [0.3, 0.9])?;

        // Both sides are read before anything is added, so that a folder that cannot be read changes nothing.
        let (our_people, their_people) = (Person::all(self)?, Person::all(theirs)?);
        let (our_guest, their_guest) = (StoredLog::all(self, None)?, StoredLog::all(theirs, None)?);
        let is_own_copy = |code: &str| {
            let is_own =
                |person: &Person| person.find_among(&our_people).is_some_and(|own| own.code() == code);
            archive.manifest.goes_home && their_people.iter().all(is_own)
        };
        if only.is_some_and(|code| !is_own_copy(code)) {
            return Err(fault!("restore-not-own-copy").in_file(&backup.path));
        }
        let mut merge = Merge::default();
        if archive.manifest.goes_home && our_people.is_empty() {
            self.set_site(Site::Home)?;
        }
        let our_logs = our_people.iter().map(|own| (own.code(), &own.logs));
        for (whose, logs) in our_logs.chain([(GUEST, &our_guest)]) {
            merge.holders.extend(logs.iter().filter_map(|log| Some((log.key()?, whose.to_owned()))));
        }
        let mut subjects = Vec::new();
        for person in &their_people {
            subjects.push(self.add_person(theirs, &lock, person, &our_people, &mut merge)?);
        }
        merge.add_logs(&their_guest, &our_guest, &self.log_folder(None), GUEST)?;
        let has_others =
            our_people.iter().any(|own| subjects.iter().all(|restored| restored.code != own.code()));
        self.keep_our_levels(theirs, has_others, &mut merge)?;
        merge.add_folder(theirs.root(), self.root())?;
        let Merge { logs_added, files_added, files_already_here, warnings, .. } = merge;
        let created = archive.manifest.created;
        Ok(Restored {
            created,
            at_home: self.site() == Site::Home,
            subjects,
            logs_added,
            files_added,
            files_already_here,
            warnings,
        })
    }

    fn add_person(
        &self,
        theirs: &Self,
        lock: &Lock,
        person: &Person,
        ours: &[Person],
        merge: &mut Merge,
    ) -> Result<RestoredSubject> {
        let (code, logs_before) = (person.code(), merge.logs_added);
        let folder = theirs.subject_folder(code);
        let mut own = person.find_among(ours);
        let is_copy = |own: &&Person| own.code() == code && own.logs.is_empty() && person.could_be(own);
        if let (None, Some(copy)) = (own, ours.iter().find(is_copy))
            && is_within(&folder, &self.subject_folder(code))
        {
            // The backup adds nothing to this subject. That does not prove them the same, so its identity is dropped.
            let _ = std::fs::remove_file(folder.join(identity::FILE));
            own = Some(copy);
        }
        let taken = self.subject_codes()?;
        let is_taken = |code: &str| taken.iter().any(|own| own.eq_ignore_ascii_case(code));
        let here = match own {
            Some(own) => own.code().to_owned(),
            None if is_taken(code) => {
                let stem = &code[..code.len().min(MAX_CODE_LETTERS - 4)];
                let mut others = (2..).map(|number| format!("{stem}-{number}"));
                let new = others.find(|new| !is_taken(new) && !theirs.has_subject(new)).unwrap_or_default();
                let mut identity = person.identity.clone().unwrap_or_else(|| Identity::random(None));
                identity.former_codes.push(code.to_owned());
                identity.write(&folder)?;
                merge.warnings.push(msg!("restore-renamed", code = code, new = new));
                new
            }
            None => code.to_owned(),
        };
        // A new subject's folder appears atomically, so that an interrupted restore can be repeated.
        let staged = own.is_none().then(|| StagedFolder::begin(self, lock)).transpose()?;
        let target = staged.as_ref().map_or(self.subject_folder(&here), |staged| staged.0.clone());
        merge.add_identity(&folder, &target)?;
        let new_logs =
            merge.add_logs(&person.logs, &StoredLog::all(self, Some(&here))?, &target.join("logs"), &here)?;
        if own.is_some() {
            merge.merge_exclusions(&folder, &target, &new_logs, &here)?;
        }
        merge.add_folder(&folder, &target)?;
        if let Some(staged) = staged {
            staged.finish(&self.subject_folder(&here))?;
        }
        let logs_added = merge.logs_added - logs_before;
        Ok(RestoredSubject { code: here, code_in_backup: code.to_owned(), is_new: own.is_none(), logs_added })
    }

    /// The data folder's levels decide every new subject's game, so another computer's must not mix with them.
    fn keep_our_levels(&self, theirs: &Self, has_others: bool, merge: &mut Merge) -> Result<()> {
        let (ours, theirs) = (self.root().join("levels"), theirs.root().join("levels"));
        let has_own = !files_in(&ours, None)?.is_empty();
        if (has_own && !is_within(&ours, &theirs)) || (!has_own && has_others) {
            for file in files_in(&theirs, None)?.iter().filter(|file| file.is_file()) {
                let target = ours.join(file.file_name().unwrap_or_default());
                if !target.exists() {
                    merge.keep_beside(file, &target)?;
                }
            }
        }
        Ok(())
    }
}
