//! Merging each file of an unpacked backup into the data folder. A file is moved or removed once it is handled.

use super::manifest::copy_with_checksum;
use crate::store::data_prelude::*;
use crate::store::day_notes::{self, NoteFile};
use crate::store::exclusions::{self, Exclusions};
use crate::store::files::{rename_to_old, replace_with};
use crate::store::identity::{self, Identity};
use crate::store::outside_scores::{self, ScoreFile};
use crate::store::programme::Programme;
use crate::store::settings::Settings;
use crate::store::subject::{SUBJECT_FILE, SUBJECT_VERSION, parse_subject_file};
use crate::store::toml_file::{NEWEST_VERSION, is_of_newer_version};
use crate::task_core::Level;

#[derive(Default)]
pub struct Merge {
    pub logs_added: usize,
    /// This includes logs, and replacements for damaged files.
    pub files_added: usize,
    pub files_already_here: usize,
    pub warnings: Vec<Text>,
    /// The code of the subject who had each session before the restore.
    pub holders: HashMap<SessionKey, String>,
}

/// A log that has been added: when it started, and the name that it has here.
pub struct NewLog {
    pub started: Timestamp,
    pub name: String,
}

pub fn checksum(path: &Path) -> Result<String> {
    let found = File::open(path).and_then(|file| copy_with_checksum(file, std::io::sink()));
    Ok(found.map_err(|error| Error::io(FileAction::Read, path, &error))?.1)
}

/// Whether one of the app's own TOML files can be read. None for any other file.
pub fn is_readable(path: &Path) -> Option<bool> {
    fn opens_as<T: DeserializeOwned>(path: &Path) -> bool {
        read_toml::<T>(path).is_ok()
    }
    Some(match &*file_name(path) {
        SUBJECT_FILE => read_text(path).and_then(|text| parse_subject_file(&text, path)).is_ok(),
        PROGRAMME_FILE => Programme::read(path).is_ok(),
        day_notes::FILE => opens_as::<NoteFile>(path),
        outside_scores::FILE => opens_as::<ScoreFile>(path),
        exclusions::FILE => opens_as::<Exclusions>(path),
        identity::FILE => opens_as::<Identity>(path),
        "settings.toml" => opens_as::<Settings>(path),
        name if name.ends_with(".toml") && file_name(path.parent()?) == "levels" => opens_as::<Level>(path),
        _ => return None,
    })
}

impl Merge {
    /// Moves `file` to `target`, replacing whatever is there.
    pub fn add(&mut self, file: &Path, target: &Path) -> Result<()> {
        target.parent().map_or(Ok(()), create_private_dir)?;
        let copy = |_| {
            // Part of the data folder can be a link to another disk, to which nothing can be renamed.
            let copied = File::open(file).and_then(|content| replace_with(target, content));
            copied.map_err(|error| Error::io(FileAction::Write, target, &error))?;
            remove_file(file)
        };
        std::fs::rename(file, target).or_else(copy)?;
        self.files_added += 1;
        Ok(())
    }

    pub fn skip(&mut self, file: &Path) -> Result<()> {
        self.files_already_here += 1;
        remove_file(file)
    }

    /// Replaces a damaged file, which is kept under another name.
    pub fn replace_damaged(&mut self, file: &Path, target: &Path) -> Result<()> {
        let kept = rename_to_old(target)?;
        self.warnings.push(msg!("restore-mended", path = target, kept = &*file_name(&kept)));
        self.add(file, target)
    }

    /// Keeps ours, and saves theirs beside it. It is named by its checksum, so a second restore adds no second copy.
    pub fn keep_beside(&mut self, file: &Path, target: &Path) -> Result<()> {
        let kept = target.with_added_extension(format!("restored-{}", &checksum(file)?[..8]));
        if kept.exists() {
            return self.skip(file);
        }
        self.warnings.push(msg!("restore-differs", path = target, kept = &*file_name(&kept)));
        self.add(file, &kept)
    }

    pub fn add_identity(&mut self, folder: &Path, target: &Path) -> Result<()> {
        let file = folder.join(identity::FILE);
        if file.is_file() { self.add_file(&file, &target.join(identity::FILE)) } else { Ok(()) }
    }

    /// Merges everything below `folder`.
    pub fn add_folder(&mut self, folder: &Path, target: &Path) -> Result<()> {
        for file in files_in(folder, None)? {
            let target = target.join(&*file_name(&file));
            if file.is_dir() && target.is_file() {
                self.add_folder(&file, &target.with_added_extension("restored"))?;
            } else if file.is_dir() {
                self.add_folder(&file, &target)?;
            } else {
                self.add_file(&file, &target)?;
            }
        }
        Ok(())
    }

    fn add_file(&mut self, file: &Path, target: &Path) -> Result<()> {
        if !target.exists() {
            return self.add(file, target);
        } else if target.is_file() && checksum(file)? == checksum(target)? {
            return self.skip(file);
        }
        let newest = if target.ends_with(SUBJECT_FILE) { SUBJECT_VERSION.into() } else { NEWEST_VERSION };
        let may_replace = || !is_of_newer_version(target, newest);
        match (is_readable(target), is_readable(file), &*file_name(file)) {
            (Some(false), Some(true), _) if may_replace() => self.replace_damaged(file, target),
            // These belong to the computer, and not to the backup.
            (Some(true), _, "settings.toml" | identity::FILE) => self.skip(file),
            (Some(true), Some(true), day_notes::FILE) => self.join(file, target, NoteFile::join),
            (Some(true), Some(true), outside_scores::FILE) => self.join(file, target, ScoreFile::join),
            (Some(true), Some(true), SUBJECT_FILE) => self.merge_details(file, target),
            (Some(true), Some(true), PROGRAMME_FILE) => self.take_longer_programme(file, target),
            _ => self.keep_beside(file, target),
        }
    }

    /// Merges a file of entries that either computer may have added to.
    fn join<T>(&mut self, file: &Path, target: &Path, join: fn(&mut T, T)) -> Result<()>
    where
        T: Clone + PartialEq + Serialize + DeserializeOwned,
    {
        let before: T = read_toml(target)?;
        let mut ours = before.clone();
        join(&mut ours, read_toml(file)?);
        if ours == before {
            return self.skip(file);
        }
        self.files_added += 1;
        write_toml(target, &ours).and_then(|()| remove_file(file))
    }

    /// Adds the exclusions of the new logs. Any other may have been undone here, so it is added only if this subject
    /// has never had an exclusion here.
    pub fn merge_exclusions(&mut self, from: &Path, to: &Path, added: &[NewLog], code: &str) -> Result<()> {
        let (file, target) = (&from.join(exclusions::FILE), &to.join(exclusions::FILE));
        let own = read_toml_or(target, Exclusions::default());
        let (mut ours, theirs) = match (own, read_toml::<Exclusions>(file)) {
            (Ok(ours), Ok(theirs)) => (ours, theirs),
            // One that cannot be read would exclude the whole person.
            (Ok(_), Err(_)) if file.is_file() => return self.keep_beside(file, target),
            _ => return Ok(()),
        };
        let (count, mut has_others) = (ours.all.len(), false);
        for mut exclusion in theirs.all {
            if ours.all.iter().any(|own| own.is_of_same(&exclusion)) {
                continue;
            }
            if let Some(log) = added.iter().find(|log| Some(log.started) == exclusion.started) {
                exclusion.log = Some(log.name.clone());
            } else if target.exists() {
                has_others = true;
                continue;
            } else {
                let (what, reason) = (exclusion.what(), &exclusion.reason);
                self.warnings.push(msg!("restore-excluded", code = code, what = what, reason = reason));
            }
            ours.all.push(exclusion);
        }
        if ours.all.len() > count {
            self.files_added += 1;
            write_toml(target, &ours)?;
        }
        if has_others { self.keep_beside(file, target) } else { self.skip(file) }
    }

    fn take_longer_programme(&mut self, file: &Path, target: &Path) -> Result<()> {
        let (ours, theirs) = (Programme::read(target)?, Programme::read(file)?);
        if theirs.extends(&ours) {
            self.add(file, target)
        } else if ours.extends(&theirs) {
            self.skip(file)
        } else {
            self.keep_beside(file, target)
        }
    }
}
