//! Restoring a backup: it is checked whole, unpacked out of sight, and only then joined to the data folder.

use std::path::Path;

use jiff::Timestamp;
use serde::Serialize;

use super::archive::Archive;
use super::logs::Held;
use super::merge::{Merge, checksum};
use super::people::Person;
use crate::error::Result;
use crate::language::{fault, tr};
use crate::signal::Progress;
use crate::store::DataDir;
use crate::store::data_dir::{MIN_FREE_BYTES, files_in};
use crate::store::identity::{self, Identity};
use crate::store::lock::{Draft, Lock, UNFINISHED};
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
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
pub struct RestoredSubject {
    pub code: String,
    pub code_in_backup: String,
    pub is_new: bool,
    pub logs_added: usize,
}

impl Restored {
    /// A line for the whole, and one for each subject who gained anything.
    pub fn in_words(&self) -> Vec<String> {
        if self.files_added == 0 {
            return vec![tr!("restore-nothing-new").to_owned()];
        }
        let line = |subject: &RestoredSubject| {
            tr!("restore-subject", code = subject.code, is_new = subject.is_new, logs = subject.logs_added)
        };
        let changed = self.subjects.iter().filter(|subject| subject.is_new || subject.logs_added > 0);
        let whole = tr!("restore-done", logs = self.logs_added, files = self.files_added);
        [whole].into_iter().chain(changed.map(line)).collect()
    }
}

/// The unpacked backup. It holds personal data, so it goes however the restore ends.
struct Unpacked {
    data: DataDir,
    lock: Lock,
}

impl Unpacked {
    fn begin(data: &DataDir) -> Result<Self> {
        Ok(Self { lock: data.lock()?, data: DataDir::locate(Some(&data.root().join(UNFINISHED)))? })
    }
}

impl Drop for Unpacked {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(self.data.root());
    }
}

/// Whether every file below `folder` is in `other` too, with the same content. An identity does not count.
fn is_within(folder: &Path, other: &Path) -> bool {
    let is_there = |file: &std::path::PathBuf| {
        let twin = other.join(file.file_name().unwrap_or_default());
        if file.is_dir() {
            is_within(file, &twin)
        } else {
            twin.is_file() && checksum(file).ok() == checksum(&twin).ok()
        }
    };
    files_in(folder, None)
        .is_ok_and(|files| files.iter().filter(|file| !file.ends_with(identity::FILE)).all(is_there))
}

impl DataDir {
    /// Adds what the backup has and this folder lacks. A backup with any fault changes nothing.
    pub fn restore(&self, backup: &Path, progress: &Progress) -> Result<Restored> {
        let mut archive = Archive::open(backup)?;
        archive.verify(progress, [0.0, 0.3])?;
        let needed = archive.manifest.total_bytes() + MIN_FREE_BYTES;
        let free = self.root().ancestors().find_map(|folder| fs4::available_space(folder).ok());
        if let Some(free) = free.filter(|&free| free < needed) {
            return Err(fault!("restore-no-room", needed = needed >> 20, free = free >> 20));
        }
        let unpacked = Unpacked::begin(self)?;
        // An empty folder is nobody, and must not take a code. Removing one that holds anything fails.
        for code in self.subject_codes()? {
            let _ = std::fs::remove_dir(self.subject_folder(&code));
        }
        let theirs = &unpacked.data;
        archive.unpack(theirs.root(), progress, [0.3, 0.9])?;

        // Both sides are read before anything is added, so that a folder that cannot be read changes nothing.
        let (our_people, their_people) = (Person::all(self)?, Person::all(theirs)?);
        let (our_guest, their_guest) = (Held::all(self, None)?, Held::all(theirs, None)?);
        let mut merge = Merge::default();
        for (whose, logs) in our_people.iter().map(|own| (own.code(), &own.logs)).chain([(GUEST, &our_guest)])
        {
            merge.holders.extend(logs.iter().filter_map(|log| Some((log.key()?, whose.to_owned()))));
        }
        let mut subjects = Vec::new();
        for person in &their_people {
            subjects.push(self.add_person(&unpacked, person, &our_people, &mut merge)?);
        }
        merge.add_logs(&their_guest, &our_guest, &self.log_folder(None), GUEST)?;
        let has_others =
            our_people.iter().any(|own| subjects.iter().all(|restored| restored.code != own.code()));
        self.keep_our_levels(theirs, has_others, &mut merge)?;
        merge.add_folder(theirs.root(), self.root())?;
        let Merge { logs_added, files_added, files_already_here, warnings, .. } = merge;
        Ok(Restored {
            created: archive.manifest.created,
            subjects,
            logs_added,
            files_added,
            files_already_here,
            warnings,
        })
    }

    fn add_person(
        &self,
        Unpacked { data: theirs, lock }: &Unpacked,
        person: &Person,
        ours: &[Person],
        merge: &mut Merge,
    ) -> Result<RestoredSubject> {
        let (code, logs_before) = (person.code(), merge.logs_added);
        let folder = theirs.subject_folder(code);
        let mut own = person.find_among(ours);
        let is_copy = |own: &&Person| {
            own.code() == code
                && own.logs.is_empty()
                && person.could_be(own)
                && is_within(&folder, &self.subject_folder(code))
        };
        if let (None, Some(copy)) = (own, ours.iter().find(is_copy)) {
            // They have nothing to add. That does not show who they are, so their identity is not taken.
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
                let mut identity = person.identity.clone().unwrap_or_else(|| Identity::drawn(None));
                identity.former_codes.push(code.to_owned());
                identity.write(&folder)?;
                merge.warnings.push(tr!("restore-renamed", code = code, new = new));
                new
            }
            None => code.to_owned(),
        };
        // A new person's folder appears whole, so that a restore that is cut short can be done again.
        let draft = own.is_none().then(|| Draft::begin(self, lock)).transpose()?;
        let target = draft.as_ref().map_or(self.subject_folder(&here), |draft| draft.0.clone());
        merge.add_identity(&folder, &target)?;
        let new_logs =
            merge.add_logs(&person.logs, &Held::all(self, Some(&here))?, &target.join("logs"), &here)?;
        if own.is_some() {
            merge.join_exclusions(&folder, &target, &new_logs, &here)?;
        }
        merge.add_folder(&folder, &target)?;
        if let Some(draft) = draft {
            draft.finish(&self.subject_folder(&here))?;
        }
        let logs_added = merge.logs_added - logs_before;
        Ok(RestoredSubject { code: here, code_in_backup: code.to_owned(), is_new: own.is_none(), logs_added })
    }

    /// The folder's own levels are one set, and decide every new subject's game. Another computer's must not.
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
