//! Restoring a backup: it is checked whole, unpacked out of sight, and only then joined to the data folder.

use std::collections::HashSet;
use std::fs::File;
use std::path::Path;

use jiff::Timestamp;
use serde::Serialize;

use super::archive::Archive;
use super::logs::Held;
use super::merge::{Merge, checksum};
use crate::error::{Error, Result};
use crate::language::{fault, tr};
use crate::signal::Progress;
use crate::store::data_dir::{MIN_FREE_BYTES, files_in};
use crate::store::identity::Identity;
use crate::store::subject::MAX_CODE_LETTERS;
use crate::store::{DataDir, create_private_dir};

/// Both are hidden, and so in no list and no backup.
const UNPACKED: &str = ".restoring";
const LOCK: &str = ".restore-lock";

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
    _lock: File,
}

impl Unpacked {
    fn begin(root: &Path) -> Result<Self> {
        create_private_dir(root)?;
        let path = root.join(LOCK);
        let lock = File::create(&path).map_err(|error| Error::io("create", &path, &error))?;
        if let Err(std::fs::TryLockError::WouldBlock) = lock.try_lock() {
            return Err(fault!("restore-under-way"));
        }
        // A restore that was killed leaves its folder behind.
        let _ = std::fs::remove_dir_all(root.join(UNPACKED));
        Ok(Self { data: DataDir::locate(Some(&root.join(UNPACKED)))?, _lock: lock })
    }
}

impl Drop for Unpacked {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(self.data.root());
        let _ = std::fs::remove_file(self.data.root().with_file_name(LOCK));
    }
}

/// Whether every file below `folder` is in `other` too, with the same content.
fn is_within(folder: &Path, other: &Path) -> bool {
    let is_there = |file: &std::path::PathBuf| {
        let twin = other.join(file.file_name().unwrap_or_default());
        if file.is_dir() {
            is_within(file, &twin)
        } else {
            twin.is_file() && checksum(file).ok() == checksum(&twin).ok()
        }
    };
    files_in(folder, None).is_ok_and(|files| files.iter().all(is_there))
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
        let unpacked = Unpacked::begin(self.root())?;
        let theirs = &unpacked.data;
        archive.unpack(theirs.root(), progress, [0.3, 0.9])?;

        let (mut merge, mut subjects) = (Merge::default(), Vec::new());
        let (our_codes, their_codes) = (self.subject_codes()?, theirs.subject_codes()?);
        let mut taken: HashSet<String> = our_codes.iter().map(|code| code.to_lowercase()).collect();
        let known: Vec<_> = our_codes.iter().map(|code| self.codes_of(code)).collect();
        for code in &their_codes {
            let (logs, logs_before) = (Held::all(theirs, Some(code))?, merge.logs_added);
            let own = self.same_person(&known, theirs, code, &logs)?;
            let here = match own {
                Some(own) => own.clone(),
                None if taken.contains(&code.to_lowercase()) => {
                    let is_free =
                        |new: &String| !taken.contains(&new.to_lowercase()) && !theirs.has_subject(new);
                    let stem = &code[..code.len().min(MAX_CODE_LETTERS - 4)];
                    let new =
                        (2..).map(|number| format!("{stem}-{number}")).find(is_free).unwrap_or_default();
                    let mut identity = theirs.identity(code).unwrap_or_else(Identity::drawn);
                    identity.former_codes.push(code.clone());
                    identity.write(&theirs.subject_folder(code))?;
                    merge.warnings.push(tr!("restore-renamed", code = code, new = new));
                    new
                }
                None => code.clone(),
            };
            taken.insert(here.to_lowercase());
            // Their identity goes first, so that a restore that is cut short can be done again.
            merge.add_identity(&theirs.subject_folder(code), &self.subject_folder(&here))?;
            let ours = Held::all(self, Some(&here))?;
            let new_logs = merge.add_logs(&logs, &ours, &self.log_folder(Some(&here)), &here)?;
            merge.add_folder(&theirs.subject_folder(code), &self.subject_folder(&here), &new_logs)?;
            let logs_added = merge.logs_added - logs_before;
            subjects.push(RestoredSubject {
                code: here,
                code_in_backup: code.clone(),
                is_new: own.is_none(),
                logs_added,
            });
        }
        merge.add_logs(
            &Held::all(theirs, None)?,
            &Held::all(self, None)?,
            &self.log_folder(None),
            "guest",
        )?;
        let has_others = our_codes.iter().any(|code| subjects.iter().all(|restored| restored.code != *code));
        self.keep_our_levels(theirs, has_others, &mut merge)?;
        merge.add_folder(theirs.root(), self.root(), &[])?;
        let Merge { logs_added, files_added, files_already_here, warnings } = merge;
        Ok(Restored {
            created: archive.manifest.created,
            subjects,
            logs_added,
            files_added,
            files_already_here,
            warnings,
        })
    }

    /// The code here of the backup's subject `code`. `known` has each of our subjects' codes, the present one first.
    ///
    /// A shared code is never enough, and nor are the same details: two people can have both.
    fn same_person<'a>(
        &self,
        known: &'a [Vec<String>],
        theirs: &Self,
        code: &str,
        logs: &[Held],
    ) -> Result<Option<&'a String>> {
        let (their_codes, identity) = (theirs.codes_of(code), theirs.identity(code));
        let shares_a_code = |codes: &&Vec<String>| {
            codes.iter().any(|own| their_codes.iter().any(|code| code.eq_ignore_ascii_case(own)))
        };
        let sessions: HashSet<_> = logs.iter().filter_map(Held::key).collect();
        for own in known.iter().filter(shares_a_code).map(|codes| &codes[0]) {
            let has_same_identity =
                self.identity(own).zip(identity.as_ref()).is_some_and(|(a, b)| a.is_of_same_person(b));
            if has_same_identity
                || Held::all(self, Some(own))?.iter().filter_map(Held::key).any(|key| sessions.contains(&key))
                || is_within(&theirs.subject_folder(code), &self.subject_folder(own))
            {
                return Ok(Some(own));
            }
        }
        Ok(None)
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
