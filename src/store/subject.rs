//! Subjects and their details.

use serde::{Deserialize, Serialize};

use super::continuation::PROGRAMME_FILE;
use super::copies::is_copy_of_file;
use super::data_dir::files_in;
use super::{DataDir, set_aside, subject_file};
use crate::error::{Error, Result};
use crate::language::{Language, fault, tr};
use crate::signal::{Arm, Mapping, bounded};
use crate::task::Therapy;

pub(super) const MAX_CODE_LETTERS: usize = 32;

bounded!(age: Option of u32 = 1..=120);
bounded!(body_fat_percent: Option of f64 = 1.0..=80.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Sex {
    Female,
    Male,
    Other,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Subject {
    pub version: u32,
    /// Stands for the person in files, reports and exports.
    pub code: String,
    /// The order of enrolment in their programme, from 1, which counterbalances conditions.
    pub number: u32,
    /// Shown in the app only, so that people can find themselves. It need not be real.
    pub name: Option<String>,
    pub arm: Arm,
    #[serde(deserialize_with = "age")]
    pub age: Option<u32>,
    pub sex: Option<Sex>,
    /// Whether they regularly practise sport or fine hand work.
    pub trained: Option<bool>,
    #[serde(deserialize_with = "body_fat_percent")]
    pub body_fat_percent: Option<f64>,
    pub group: Option<String>,
    pub notes: Option<String>,
    /// That of their screens and their report; none for the app's.
    pub language: Option<Language>,
    pub archived: bool,
    pub simulated: bool,
    pub therapy: Therapy,
    /// Set where the file is damaged or incomplete, so that the fields above are only what could be recovered.
    #[serde(skip)]
    pub fault: Option<Error>,
}

impl Subject {
    pub fn new(code: &str) -> Self {
        Self { version: 1, code: code.to_owned(), ..Self::default() }
    }

    /// Moves the band to `arm`, and the chosen gestures with it, so that movement on the screen still follows the hand.
    pub fn wear_on(&mut self, arm: Arm) {
        if std::mem::replace(&mut self.arm, arm) != arm {
            self.therapy.mapping = self.therapy.mapping.take().map(Mapping::mirrored);
        }
    }

    pub fn display_name(&self) -> &str {
        self.name.as_deref().unwrap_or(&self.code)
    }

    pub fn check(&self) -> Result<()> {
        check_code(&self.code)?;
        if self.code.eq_ignore_ascii_case("guest") {
            return Err(fault!("code-guest"));
        }
        // What is saved must load again, and the ranges are stated once, for loading.
        let reloaded = toml::to_string(self)
            .map_err(|error| error.to_string())
            .and_then(|text| toml::from_str::<Self>(&text).map_err(|error| error.message().to_owned()));
        reloaded.map_err(|cause| fault!("subject-out-of-range", code = self.code, detail = cause))?;
        self.therapy.check()
    }
}

/// A code names a folder, so it is kept to characters that mean nothing to any file system.
pub(super) fn check_code(code: &str) -> Result<()> {
    let plain = code.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
    match plain && code.len() <= MAX_CODE_LETTERS && code.starts_with(|c: char| c.is_ascii_alphanumeric()) {
        true => Ok(()),
        false => Err(fault!("code-unusable", code = format!("{code:?}"), most = MAX_CODE_LETTERS)),
    }
}

impl DataDir {
    /// What the folders of subjects are named after, whether or not that can be a code.
    pub(super) fn folder_codes(&self) -> Result<Vec<String>> {
        let folders = files_in(&self.subjects_folder(), None)?;
        let codes = folders.iter().filter_map(|folder| folder.file_name()?.to_str()?.strip_prefix("sub-"));
        Ok(codes.map(str::to_owned).collect())
    }

    /// Everyone's, in order, without opening a file.
    pub(super) fn subject_codes(&self) -> Result<Vec<String>> {
        let is_subject = |code: &String| check_code(code).is_ok() && self.subject_folder(code).is_dir();
        Ok(self.folder_codes()?.into_iter().filter(is_subject).collect())
    }

    /// Every subject, archived ones too, in order of code. One whose file has a fault also gives a warning.
    pub fn subjects(&self, warnings: &mut Vec<String>) -> Result<Vec<Subject>> {
        let mut subjects = Vec::new();
        for code in self.folder_codes()? {
            if let Some(original) = self.original_of(&code) {
                warnings.push(tr!(
                    "subject-folder-is-copy",
                    folder = self.subject_folder(&code),
                    code = original
                ));
                continue;
            }
            match self.subject(&code) {
                Ok(subject) => {
                    warnings.extend(self.conflicts_of(&code));
                    warnings.extend(subject.fault.iter().map(Error::to_string));
                    subjects.push(subject);
                }
                Err(error) => warnings.push(error.to_string()),
            }
        }
        Ok(subjects)
    }

    /// Two versions of somebody's details or programme cannot be joined, so a person must choose.
    fn conflicts_of(&self, code: &str) -> Vec<String> {
        let folder = self.subject_folder(code);
        let conflict = |copy: &std::path::PathBuf| {
            let name = [subject_file::NAME, PROGRAMME_FILE]
                .into_iter()
                .find(|name| is_copy_of_file(copy, name.as_ref()))?;
            let differs = std::fs::read(copy).ok() != std::fs::read(folder.join(name)).ok();
            differs.then(|| tr!("subject-file-conflict", copy = copy, name = name))
        };
        files_in(&folder, None).unwrap_or_default().iter().filter_map(conflict).collect()
    }

    pub fn has_subject(&self, code: &str) -> bool {
        check_code(code).is_ok() && self.subject_folder(code).exists()
    }

    /// A damaged file is no error, so that the logs stay in reach: see [`Subject::fault`].
    pub fn subject(&self, code: &str) -> Result<Subject> {
        check_code(code)?;
        let folder = self.subject_folder(code);
        if !folder.exists() {
            return Err(fault!("subject-unknown", code = code, folder = self.root()));
        }
        // The folder gives the code, so that a copied file cannot write into another subject's logs.
        Ok(Subject { code: code.to_owned(), ..self.read_subject_file(code)? })
    }

    /// Saves the fields in which `edited` differs from `opened`, so that what another window has saved since is kept.
    /// A file with a fault is replaced whole, and kept beside the new one.
    pub fn save_subject(&self, opened: &Subject, edited: &Subject) -> Result<()> {
        edited.check()?;
        let _lock = self.lock()?;
        let stored = self.subject(&edited.code)?;
        if stored.fault.is_some() {
            return self.write_subject(edited);
        }
        let [opened, edited, mut stored] = [opened, edited, &stored]
            .map(|subject| toml::Table::try_from(subject).expect("a subject is a table"));
        for key in opened.keys().chain(edited.keys()).filter(|&key| opened.get(key) != edited.get(key)) {
            match edited.get(key) {
                Some(value) => stored.insert(key.clone(), value.clone()),
                None => stored.remove(key),
            };
        }
        self.write_subject(&stored.try_into().expect("each field has been read or checked"))
    }

    pub(super) fn write_subject(&self, subject: &Subject) -> Result<()> {
        subject.check()?;
        let folder = self.subject_folder(&subject.code);
        if self.subject(&subject.code)?.fault.is_some() {
            set_aside(&folder.join(subject_file::NAME))?;
        }
        subject_file::write(&folder, subject)
    }
}
