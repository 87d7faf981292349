//! Subjects, and how a therapist has fitted the game to each.

use serde::{Deserialize, Serialize};

use super::data_dir::{files_in, write_toml};
use super::levels::write_levels;
use super::{DataDir, Programme, create_private_dir, read_levels, read_toml};
use crate::error::{Error, Result};
use crate::signal::{Arm, Direction, Gesture, Mapping, bounded};
use crate::task::Level;

bounded!(age: Option of u32 = 1..=120);
bounded!(body_fat_percent: Option of f64 = 1.0..=80.0);
bounded!(assist: f64 = 0.0..=0.9);
bounded!(time_limit_s: Option of f64 = 5.0..=3600.0);
bounded!(effort_ceiling: Option of f32 = 0.2..=1.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Sex {
    Female,
    Male,
    Other,
}

/// How pacman is fitted to a patient. The default is the standard game.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Therapy {
    /// Whether difficulty follows the player.
    pub adaptive: bool,
    /// Steering help, from 0 to 0.9.
    #[serde(deserialize_with = "assist")]
    pub assist: f64,
    /// Whether cherries are placed so that they need the problem gesture.
    pub practise_problem: bool,
    /// The longest that one game may last.
    #[serde(deserialize_with = "time_limit_s")]
    pub time_limit_s: Option<f64>,
    #[serde(deserialize_with = "effort_ceiling")]
    pub effort_ceiling: Option<f32>,
    pub watch_fatigue: bool,
    /// None is the usual mapping for the arm.
    pub mapping: Option<Mapping>,
}

impl Therapy {
    pub fn check(&self) -> Result<()> {
        let Some(mapping) = &self.mapping else { return Ok(()) };
        let axes = mapping.free_axes();
        if mapping.0.is_empty() || mapping.0.len() != 2 * axes.element_sum() as usize {
            return Err(Error::new(
                "gestures must come in opposite pairs",
                "give one for both left and right, or up and down, or all four",
            ));
        }
        for (index, binding) in mapping.0.iter().enumerate() {
            let (gesture, direction) = (&binding.gesture, Direction::name(binding.direction));
            if !Gesture::MOVEMENTS.contains(&gesture.name()) {
                return Err(Error::new(
                    format!("\"{gesture}\" is not a gesture"),
                    format!("use one of {}", Gesture::MOVEMENTS.join(", ")),
                ));
            }
            if mapping.0[..index].iter().any(|other| other.gesture == *gesture) {
                return Err(Error::new(
                    format!("{gesture} is used for two directions"),
                    format!("choose another gesture for {direction}"),
                ));
            }
            if !(0.25..=4.0).contains(&binding.sensitivity) {
                return Err(Error::new(
                    format!("the sensitivity for {direction} is out of range"),
                    "use 0.25 to 4",
                ));
            }
        }
        Ok(())
    }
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
    pub archived: bool,
    pub simulated: bool,
    pub therapy: Therapy,
}

impl Subject {
    pub fn new(code: &str) -> Self {
        Self { version: 1, code: code.to_owned(), ..Self::default() }
    }

    /// Moves the band to `arm`, and the chosen gestures with it, so that pacman still follows the hand.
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
            return Err(Error::new(
                "the code guest stands for whoever plays without enrolling",
                "choose another code",
            ));
        }
        // What is saved must load again, and the ranges are stated once, for loading.
        let reloaded = toml::to_string(self)
            .map_err(|error| error.to_string())
            .and_then(|text| toml::from_str::<Self>(&text).map_err(|error| error.message().to_owned()));
        reloaded.map_err(|cause| {
            Error::new(format!("subject {}: {cause}", self.code), "correct the age, body fat or fitting")
        })?;
        self.therapy.check()
    }
}

/// A code names a folder, so it is kept to characters that mean nothing to any file system.
fn check_code(code: &str) -> Result<()> {
    let plain = code.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
    match plain && code.len() <= 32 && code.starts_with(|c: char| c.is_ascii_alphanumeric()) {
        true => Ok(()),
        false => Err(Error::new(
            format!("{code:?} cannot be a subject's code"),
            "use 1 to 32 letters (A to Z), digits, - or _, such as P01",
        )),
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
    /// Every subject that can be read, archived ones too, in order of code. The others become warnings.
    pub fn subjects(&self, warnings: &mut Vec<String>) -> Result<Vec<Subject>> {
        let folders = files_in(&self.subjects_folder(), None)?;
        let codes = folders.iter().filter_map(|folder| folder.file_name()?.to_str()?.strip_prefix("sub-"));
        Ok(codes
            .filter_map(|code| self.subject(code).map_err(|error| warnings.push(error.to_string())).ok())
            .collect())
    }

    pub fn has_subject(&self, code: &str) -> bool {
        check_code(code).is_ok() && self.subject_folder(code).exists()
    }

    pub fn subject(&self, code: &str) -> Result<Subject> {
        check_code(code)?;
        let folder = self.subject_folder(code);
        if !folder.exists() {
            return Err(Error::new(
                format!("there is no subject {code} in {}", self.root().display()),
                "check the code and --data",
            ));
        }
        let path = folder.join("subject.toml");
        // The folder decides, so that a copied file cannot write into another subject's logs.
        let subject = Subject { code: code.to_owned(), ..read_toml(&path)? };
        if subject.version == 0 {
            let remedy = "restore the file from a backup, or write version = 1 in it and check the details";
            return Err(Error::new("the file is empty, or has lost its version", remedy).in_file(&path));
        }
        subject.therapy.check().map_err(|error| error.in_file(&path))?;
        Ok(subject)
    }

    pub fn enrolment(&self, code: &str) -> Result<Enrolment> {
        let (subject, folder) = (self.subject(code)?, self.subject_folder(code));
        let programme = Programme::read(&folder.join("programme.toml"))?;
        Ok(Enrolment { subject, programme, levels: read_levels(&folder.join("levels"))? })
    }

    /// Adds a new subject, whole or not at all, and gives it its number.
    pub fn enrol(&self, subject: &Subject, programme: &Programme) -> Result<Enrolment> {
        subject.check()?;
        let levels = self.levels_of(programme)?;
        let mut others = self.subjects(&mut Vec::new())?;
        let folder = self.subject_folder(&subject.code);
        if folder.exists() || others.iter().any(|other| other.code.eq_ignore_ascii_case(&subject.code)) {
            return Err(Error::new(
                format!("there is already a subject {}", subject.code),
                "choose another code",
            ));
        }
        others.sort_by_key(|other| other.number);
        let last_in_programme = others.iter().rfind(|other| {
            Programme::read(&self.subject_folder(&other.code).join("programme.toml"))
                .is_ok_and(|theirs| theirs.name == programme.name)
        });
        let number = last_in_programme.map_or(0, |other| other.number).saturating_add(1);
        let subject = Subject { version: 1, number, ..subject.clone() };
        create_private_dir(&self.subjects_folder())?;
        let cannot_create = |error| Error::io("create", &folder, &error);
        let draft = tempfile::tempdir_in(self.subjects_folder()).map_err(cannot_create)?;
        let inside = draft.path().join("subject");
        write_toml(&inside.join("subject.toml"), &subject)?;
        write_toml(&inside.join("programme.toml"), programme)?;
        write_levels(&inside.join("levels"), &levels)?;
        std::fs::rename(inside, &folder).map_err(cannot_create)?;
        Ok(Enrolment { subject, programme: programme.clone(), levels })
    }

    /// Saves changes to an enrolled subject.
    pub fn save_subject(&self, subject: &Subject) -> Result<()> {
        subject.check()?;
        self.subject(&subject.code)?;
        write_toml(&self.subject_folder(&subject.code).join("subject.toml"), subject)
    }

    /// Deletes a subject and all their logs, for good.
    pub fn erase_subject(&self, code: &str) -> Result<()> {
        check_code(code)?;
        let folder = self.subject_folder(code);
        std::fs::remove_dir_all(&folder).map_err(|error| Error::io("erase", &folder, &error))
    }
}
