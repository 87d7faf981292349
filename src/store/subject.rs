//! Subjects, and their enrolment in a programme.

use serde::{Deserialize, Serialize};

use super::continuation::PROGRAMME_FILE;
use super::data_dir::{files_in, write_toml};
use super::identity::Identity;
use super::levels::{built_in_levels, write_levels};
use super::{DataDir, Programme, create_private_dir, read_levels, set_aside, subject_file};
use crate::error::{Error, Result};
use crate::language::{Language, fault};
use crate::signal::{Arm, Mapping, bounded};
use crate::task::{Level, Therapy};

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

/// A subject with the programme and levels that were copied at enrolment, so that later edits to
/// those files cannot change a study under way.
#[derive(Clone, Debug)]
pub struct Enrolment {
    pub subject: Subject,
    pub programme: Programme,
    pub levels: Vec<Level>,
}

impl DataDir {
    /// What the folders of subjects are named after, whether or not that can be a code.
    fn folder_codes(&self) -> Result<Vec<String>> {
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
            match self.subject(&code) {
                Ok(subject) => {
                    warnings.extend(subject.fault.iter().map(Error::to_string));
                    subjects.push(subject);
                }
                Err(error) => warnings.push(error.to_string()),
            }
        }
        Ok(subjects)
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

    pub fn enrolment(&self, code: &str) -> Result<Enrolment> {
        let (subject, programme) = (self.subject(code)?, self.programme_of(code)?);
        Ok(Enrolment {
            subject,
            programme,
            levels: read_levels(&self.present_programme_folder(code)?.1.join("levels"))?,
        })
    }

    /// Adds a new subject, whole or not at all, and gives it its number.
    pub fn enrol(&self, subject: &Subject, programme: &Programme) -> Result<Enrolment> {
        subject.check()?;
        let mut levels = self.levels_of(programme)?;
        let mut others = self.subjects(&mut Vec::new())?;
        let folder = self.subject_folder(&subject.code);
        if folder.exists() || others.iter().any(|other| other.code.eq_ignore_ascii_case(&subject.code)) {
            return Err(fault!("code-taken", code = subject.code));
        }
        others.sort_by_key(|other| other.number);
        let first_programme =
            |other: &Subject| Programme::read(&self.subject_folder(&other.code).join(PROGRAMME_FILE));
        let last_in_programme = others
            .iter()
            .rfind(|other| first_programme(other).is_ok_and(|theirs| theirs.name == programme.name));
        // A study that began without the further levels goes on without them, so that its subjects compare.
        if let Some(theirs) = last_in_programme
            .and_then(|other| read_levels(&self.subject_folder(&other.code).join("levels")).ok())
            && theirs == built_in_levels()?
            && programme.levels.is_none()
            && self.levels()? == theirs
        {
            levels = theirs;
        }
        let number = last_in_programme.map_or(0, |other| other.number).saturating_add(1);
        let subject = Subject { version: 1, number, ..subject.clone() };
        create_private_dir(&self.subjects_folder())?;
        let cannot_create = |error| Error::io("create", &folder, &error);
        let draft = tempfile::tempdir_in(self.subjects_folder()).map_err(cannot_create)?;
        let inside = draft.path().join("subject");
        subject_file::write(&inside, &subject)?;
        Identity::drawn(Some(&subject.code)).write(&inside)?;
        write_toml(&inside.join(PROGRAMME_FILE), programme)?;
        write_levels(&inside.join("levels"), &levels)?;
        std::fs::rename(inside, &folder).map_err(cannot_create)?;
        Ok(Enrolment { subject, programme: programme.clone(), levels })
    }

    /// Saves changes to an enrolled subject. A file with a fault is kept beside the new one.
    pub fn save_subject(&self, subject: &Subject) -> Result<()> {
        subject.check()?;
        let folder = self.subject_folder(&subject.code);
        if self.subject(&subject.code)?.fault.is_some() {
            set_aside(&folder.join(subject_file::NAME))?;
        }
        subject_file::write(&folder, subject)
    }

    /// Deletes a subject and all their logs, for good.
    pub fn erase_subject(&self, code: &str) -> Result<()> {
        check_code(code)?;
        let folder = self.subject_folder(code);
        std::fs::remove_dir_all(&folder).map_err(|error| Error::io("erase", &folder, &error))
    }
}
