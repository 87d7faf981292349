//! What becomes of each of a backup's files. It is moved out of the unpacked backup once it has been dealt with.

use std::collections::HashMap;
use std::path::Path;

use jiff::Timestamp;
use serde::de::DeserializeOwned;

use super::manifest::copy_with_checksum;
use crate::error::{Error, Result};
use crate::language::tr;
use crate::store::continuation::PROGRAMME_FILE;
use crate::store::data_dir::{files_in, write_toml};
use crate::store::day_notes::{self, NoteFile};
use crate::store::identity::{self, Identity};
use crate::store::toml_file::is_of_newer_version;
use crate::store::{
    Exclusions, Programme, SessionKey, Settings, Subject, create_private_dir, exclusions, read_text,
    read_toml, subject_file,
};
use crate::task::Level;

#[derive(Default)]
pub struct Merge {
    pub logs_added: usize,
    /// Logs and mended files included.
    pub files_added: usize,
    pub files_already_here: usize,
    pub warnings: Vec<String>,
    /// In whose folder each session lay before the restore.
    pub holders: HashMap<SessionKey, String>,
}

/// A log that has been added, by its beginning and the name that it has here.
pub struct NewLog {
    pub started: Timestamp,
    pub name: String,
}

pub fn checksum(path: &Path) -> Result<String> {
    let found = std::fs::File::open(path).and_then(|file| copy_with_checksum(file, std::io::sink()));
    Ok(found.map_err(|error| Error::io("read", path, &error))?.1)
}

fn name_of(path: &Path) -> &str {
    path.file_name().and_then(|name| name.to_str()).unwrap_or_default()
}

/// Whether a file of one of our own kinds opens; none for any other file.
pub fn opens(path: &Path) -> Option<bool> {
    fn opens_as<T: DeserializeOwned>(path: &Path) -> bool {
        read_toml::<T>(path).is_ok()
    }
    Some(match name_of(path) {
        subject_file::NAME => read_text(path).and_then(|text| subject_file::parse_whole(&text, path)).is_ok(),
        PROGRAMME_FILE => Programme::read(path).is_ok(),
        day_notes::FILE => opens_as::<NoteFile>(path),
        exclusions::FILE => opens_as::<Exclusions>(path),
        identity::FILE => opens_as::<Identity>(path),
        "settings.toml" => opens_as::<Settings>(path),
        name if name.ends_with(".toml") && name_of(path.parent()?) == "levels" => opens_as::<Level>(path),
        _ => return None,
    })
}

impl Merge {
    /// Whatever is at `target` is replaced.
    pub fn add(&mut self, file: &Path, target: &Path) -> Result<()> {
        target.parent().map_or(Ok(()), create_private_dir)?;
        let copy = |_| {
            // Part of the data folder can be a link to another disk, to which nothing can be renamed.
            let copied = tempfile::NamedTempFile::new_in(target.parent().unwrap_or(Path::new("."))).and_then(
                |mut draft| {
                    std::io::copy(&mut std::fs::File::open(file)?, &mut draft)?;
                    draft.as_file().sync_all()?;
                    draft.persist(target).map(drop).map_err(|failed| failed.error)
                },
            );
            copied.map_err(|error| Error::io("write", target, &error)).and_then(|()| remove(file))
        };
        std::fs::rename(file, target).or_else(copy)?;
        self.files_added += 1;
        Ok(())
    }

    pub fn pass_over(&mut self, file: &Path) -> Result<()> {
        self.files_already_here += 1;
        remove(file)
    }

    /// Puts `file` in the place of a damaged one, which is kept.
    pub fn mend(&mut self, file: &Path, target: &Path) -> Result<()> {
        let kept = (1..)
            .map(|number| target.with_added_extension(format!("old{number}")))
            .find(|kept| !kept.exists());
        let kept = kept.unwrap_or_default();
        std::fs::rename(target, &kept).map_err(|error| Error::io("set aside", target, &error))?;
        self.warnings.push(tr!("restore-mended", path = target, kept = name_of(&kept)));
        self.add(file, target)
    }

    /// Ours stays in force. The name comes from the content, so that a second restore adds no second copy.
    pub fn keep_beside(&mut self, file: &Path, target: &Path) -> Result<()> {
        let kept = target.with_added_extension(format!("restored-{}", &checksum(file)?[..8]));
        if kept.exists() {
            return self.pass_over(file);
        }
        self.warnings.push(tr!("restore-differs", path = target, kept = name_of(&kept)));
        self.add(file, &kept)
    }

    pub fn add_identity(&mut self, folder: &Path, target: &Path) -> Result<()> {
        let file = folder.join(identity::FILE);
        if file.is_file() { self.add_file(&file, &target.join(identity::FILE)) } else { Ok(()) }
    }

    /// Everything below `folder`.
    pub fn add_folder(&mut self, folder: &Path, target: &Path) -> Result<()> {
        for file in files_in(folder, None)? {
            let target = target.join(name_of(&file));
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
            return self.pass_over(file);
        }
        match (opens(target), opens(file), name_of(file)) {
            (Some(false), Some(true), _) if !is_of_newer_version(target) => self.mend(file, target),
            // These belong to the computer, and not to the backup.
            (Some(true), _, "settings.toml" | identity::FILE) => self.pass_over(file),
            (Some(true), Some(true), day_notes::FILE) => self.join_notes(file, target),
            (Some(true), Some(true), subject_file::NAME) if lacks_only_notes(file, target)? => {
                self.pass_over(file)
            }
            (Some(true), Some(true), PROGRAMME_FILE) => self.take_longer_programme(file, target),
            _ => self.keep_beside(file, target),
        }
    }

    fn join_notes(&mut self, file: &Path, target: &Path) -> Result<()> {
        let before: NoteFile = read_toml(target)?;
        let mut ours = before.clone();
        ours.join(read_toml(file)?);
        if ours == before {
            return self.pass_over(file);
        }
        self.files_added += 1;
        write_toml(target, &ours).and_then(|()| remove(file))
    }

    /// An exclusion comes with its log. Any other may have been undone here, unless nothing was ever excluded here.
    pub fn join_exclusions(
        &mut self,
        folder: &Path,
        own_folder: &Path,
        new_logs: &[NewLog],
        code: &str,
    ) -> Result<()> {
        let (file, target) = (&folder.join(exclusions::FILE), &own_folder.join(exclusions::FILE));
        let own = if target.exists() { read_toml(target) } else { Ok(Exclusions::default()) };
        let (mut ours, theirs): (Exclusions, Exclusions) = match (own, read_toml(file)) {
            (Ok(ours), Ok(theirs)) => (ours, theirs),
            // One that cannot be read would exclude the whole person.
            (Ok(_), Err(_)) if file.is_file() => return self.keep_beside(file, target),
            _ => return Ok(()),
        };
        let (count, mut has_others) = (ours.all.len(), false);
        for mut one in theirs.all {
            if ours.all.iter().any(|own| own.is_of_same(&one)) {
                continue;
            }
            if let Some(log) = new_logs.iter().find(|log| Some(log.started) == one.started) {
                one.log = Some(log.name.clone());
            } else if target.exists() {
                has_others = true;
                continue;
            } else {
                self.warnings.push(tr!(
                    "restore-excluded",
                    code = code,
                    what = one.what(),
                    reason = one.reason
                ));
            }
            ours.all.push(one);
        }
        if ours.all.len() > count {
            self.files_added += 1;
            write_toml(target, &ours)?;
        }
        if has_others { self.keep_beside(file, target) } else { self.pass_over(file) }
    }

    fn take_longer_programme(&mut self, file: &Path, target: &Path) -> Result<()> {
        let (ours, theirs) = (Programme::read(target)?, Programme::read(file)?);
        if theirs.extends(&ours) {
            self.add(file, target)
        } else if ours.extends(&theirs) {
            self.pass_over(file)
        } else {
            self.keep_beside(file, target)
        }
    }
}

/// A copy for home has a person's details without the notes in them.
fn lacks_only_notes(theirs: &Path, ours: &Path) -> Result<bool> {
    Ok(read_toml::<Subject>(theirs)? == Subject { notes: None, ..read_toml(ours)? })
}

fn remove(file: &Path) -> Result<()> {
    std::fs::remove_file(file).map_err(|error| Error::io("erase", file, &error))
}
