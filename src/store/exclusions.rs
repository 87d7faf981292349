//! What an experimenter has taken out of the analysis, and why. Nothing is deleted, so it can be put back.

use std::path::{Path, PathBuf};

use jiff::civil::Date;
use jiff::{Timestamp, ZonedDateTime};
use serde::{Deserialize, Serialize};

use super::data_dir::{log_number, write_toml};
use super::{DataDir, SessionLog, peek_settings, read_toml};
use crate::error::{Error, Result};
use crate::language::{fault, tr};

pub const FILE: &str = "exclusions.toml";
const MAX_REASON_CHARS: usize = 500;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exclusion {
    /// The log's file name. Without one, the whole subject is excluded.
    pub log: Option<String>,
    /// When that log began, by which it is still known if it is renamed or copied.
    pub started: Option<Timestamp>,
    pub reason: String,
    #[serde(deserialize_with = "date")]
    pub date: Date,
}

/// One subject's. The file lies in their folder, so that it is moved and erased with them.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exclusions {
    version: u32,
    #[serde(rename = "exclusion", default)]
    pub all: Vec<Exclusion>,
}

impl Default for Exclusions {
    fn default() -> Self {
        Self { version: 1, all: Vec::new() }
    }
}

/// Somebody who types a date leaves out its quotes, as TOML allows.
pub fn date<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Date, D::Error> {
    let text = match toml::Value::deserialize(from)? {
        toml::Value::String(text) => text,
        other => other.to_string(),
    };
    text.parse().map_err(|_| serde::de::Error::custom("write the date as 2026-03-14"))
}

fn name_of(log: &Path) -> String {
    log.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

impl Exclusion {
    pub fn what(&self) -> &str {
        self.log.as_deref().unwrap_or(tr!("exclusion-whole-subject"))
    }

    pub(super) fn is_of_same(&self, other: &Self) -> bool {
        self.started == other.started && (self.started.is_some() || self.log == other.log)
    }

    pub fn is_of(&self, log: &SessionLog) -> bool {
        match (self.started, &self.log) {
            (Some(started), Some(_)) => started == log.info.started,
            (None, Some(named)) => is_called(&name_of(&log.path), named),
            (_, None) => false,
        }
    }
}

impl Exclusions {
    fn for_unreadable_file() -> Self {
        let (reason, date) = (tr!("exclusion-file-unreadable", file = FILE), ZonedDateTime::now().date());
        Self { all: vec![Exclusion { log: None, started: None, reason, date }], ..Self::default() }
    }

    /// The same logs stay out at home, but a reason is as private as a note.
    pub(super) fn for_home(mut self) -> Self {
        self.all.iter_mut().for_each(|one| one.reason = tr!("exclusion-reason-left-out").into());
        self
    }

    pub fn of_subject(&self) -> Option<&Exclusion> {
        self.all.iter().find(|one| one.log.is_none())
    }

    pub fn of_log(&self, log: &SessionLog) -> Option<&Exclusion> {
        self.all.iter().find(|one| one.is_of(log))
    }
}

impl DataDir {
    fn exclusions_file(&self, code: &str) -> Result<PathBuf> {
        Ok(self.subject_folder(&self.subject(code)?.code).join(FILE))
    }

    pub(super) fn exclusions(&self, code: &str) -> Result<Exclusions> {
        let path = self.exclusions_file(code)?;
        let mut exclusions = if path.exists() { read_toml(&path)? } else { Exclusions::default() };
        // A cloud drive keeps what was excluded on another computer at the same time in a copy of the file.
        for copy in self.copies_of_file(code, FILE)? {
            for one in read_toml::<Exclusions>(&copy)?.all {
                if !exclusions.all.iter().any(|own| own.is_of_same(&one)) {
                    exclusions.all.push(one);
                }
            }
        }
        Ok(exclusions)
    }

    fn save_exclusions(&self, code: &str, exclusions: &Exclusions) -> Result<()> {
        write_toml(&self.exclusions_file(code)?, exclusions)?;
        self.remove_copies_of_file(code, FILE)
    }

    /// A file that cannot be read becomes a warning, and excludes the whole subject, since nobody can tell what it held.
    pub fn exclusions_in_force(&self, code: &str, warnings: &mut Vec<String>) -> Exclusions {
        self.exclusions(code).unwrap_or_else(|error| {
            warnings.push(error.to_string());
            Exclusions::for_unreadable_file()
        })
    }

    /// Everyone's, each with its subject's code.
    pub fn all_exclusions(&self, warnings: &mut Vec<String>) -> Result<Vec<(String, Exclusion)>> {
        let mut all = Vec::new();
        for subject in self.subjects(&mut Vec::new())? {
            let own = self.exclusions_in_force(&subject.code, warnings).all;
            all.extend(own.into_iter().map(|exclusion| (subject.code.clone(), exclusion)));
        }
        Ok(all)
    }

    /// The subject's log that has this file name or running number. A path counts by its file name.
    fn find_log(&self, code: &str, named: &str) -> Result<PathBuf> {
        let is_named = |path: &PathBuf| is_called(&name_of(path), named);
        match Vec::from_iter(self.logs(Some(code))?.into_iter().filter(is_named)).as_slice() {
            [only] => Ok(only.clone()),
            [] => Err(fault!("exclusion-no-such-log", code = code, log = named)),
            _ => Err(fault!("exclusion-several-logs", code = code, log = named)),
        }
    }

    /// Excludes one of the subject's logs, or the whole subject. Doing it again changes the reason.
    pub fn exclude(&self, code: &str, log: Option<&str>, reason: &str) -> Result<()> {
        let reason = reason.split_whitespace().collect::<Vec<_>>().join(" ");
        if !(1..=MAX_REASON_CHARS).contains(&reason.chars().count())
            || reason.contains(char::REPLACEMENT_CHARACTER)
        {
            return Err(fault!("exclusion-needs-reason", most = MAX_REASON_CHARS));
        }
        let _lock = self.lock()?;
        let mut exclusions = self.exclusions(code)?;
        let path = log.map(|named| self.find_log(code, named)).transpose()?;
        let log = path.as_deref().map(name_of);
        let started = path.as_deref().and_then(peek_settings).map(|info| info.started);
        exclusions
            .all
            .retain(|earlier| earlier.log != log && (started.is_none() || earlier.started != started));
        exclusions.all.push(Exclusion { log, started, reason, date: ZonedDateTime::now().date() });
        self.save_exclusions(code, &exclusions)
    }

    /// Puts one log back, or the subject. Their excluded logs stay excluded then.
    pub fn undo_exclusion(&self, code: &str, log: Option<&str>) -> Result<()> {
        let _lock = self.lock()?;
        let mut exclusions = self.exclusions(code)?;
        let is_meant = |one: &Exclusion| match (&one.log, log) {
            (Some(name), Some(named)) => is_called(name, named),
            (name, named) => name.is_none() && named.is_none(),
        };
        let Some(place) = exclusions.all.iter().position(is_meant) else {
            let what = log.map_or(code.to_owned(), |named| format!("log {named} of {code}"));
            return Err(Error::new(format!("{what} is not excluded"), "`myoarcade exclude` lists what is"));
        };
        exclusions.all.remove(place);
        self.save_exclusions(code, &exclusions)
    }
}

fn is_called(file_name: &str, named: &str) -> bool {
    match named.parse::<u32>() {
        Ok(number) => log_number(Path::new(file_name)) == Some(number),
        Err(_) => {
            [file_name, file_name.trim_end_matches(".myolog")].contains(&name_of(Path::new(named)).as_str())
        }
    }
}
