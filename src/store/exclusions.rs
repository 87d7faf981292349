//! What an experimenter has taken out of the analysis, and why. Nothing is deleted, so it can be put back.

use super::data_prelude::*;
use super::toml_file::date_with_or_without_quotes;

pub const FILE: &str = "exclusions.toml";
const MAX_REASON_CHARS: usize = 500;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exclusion {
    /// The log's file name. Without one, the whole subject is excluded.
    pub log: Option<String>,
    /// When that log began, which still identifies it if it is renamed or copied.
    pub started: Option<Timestamp>,
    pub reason: String,
    #[serde(deserialize_with = "date_with_or_without_quotes")]
    pub date: Date,
}

/// One subject's exclusions. The file is in their folder, so it is moved and erased with them.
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

impl Exclusion {
    pub fn what(&self) -> &str {
        self.log.as_deref().unwrap_or(tr!("exclusion-whole-subject"))
    }

    pub(super) fn is_of_same(&self, other: &Self) -> bool {
        self.started == other.started && (self.started.is_some() || self.log == other.log)
    }

    pub fn is_of(&self, path: &Path, info: &SessionInfo) -> bool {
        match (self.started, &self.log) {
            (Some(started), Some(_)) => started == info.started,
            (None, Some(named)) => is_called(&file_name(path), named),
            (_, None) => false,
        }
    }
}

impl Exclusions {
    fn for_unreadable_file() -> Self {
        let (reason, date) =
            (msg!("exclusion-file-unreadable", file = FILE).to_string(), ZonedDateTime::now().date());
        Self { all: vec![Exclusion { log: None, started: None, reason, date }], ..Self::default() }
    }

    /// For a copy for home: the same logs are excluded, but the reasons are private.
    pub(super) fn for_home(mut self) -> Self {
        for exclusion in &mut self.all {
            exclusion.reason = tr!("exclusion-reason-left-out").into();
        }
        self
    }

    pub fn of_subject(&self) -> Option<&Exclusion> {
        self.all.iter().find(|exclusion| exclusion.log.is_none())
    }

    pub fn of_log(&self, path: &Path, info: &SessionInfo) -> Option<&Exclusion> {
        self.all.iter().find(|exclusion| exclusion.is_of(path, info))
    }
}

impl DataDir {
    pub(super) fn exclusions(&self, code: &str) -> Result<Exclusions> {
        let mut exclusions = read_toml_or(&self.subject_file(code, FILE)?, Exclusions::default())?;
        // If two computers edit the file at once, a cloud drive keeps the other's version as a copy.
        for copy in self.copies_of_file(code, FILE)? {
            for exclusion in read_toml::<Exclusions>(&copy)?.all {
                if !exclusions.all.iter().any(|own| own.is_of_same(&exclusion)) {
                    exclusions.all.push(exclusion);
                }
            }
        }
        Ok(exclusions)
    }

    /// An unreadable file gives a warning and excludes the whole subject, since nobody can tell what it held.
    pub fn exclusions_in_force(&self, code: &str, warnings: &mut Vec<Text>) -> Exclusions {
        self.exclusions(code).unwrap_or_else(|error| {
            warnings.push(error.into());
            Exclusions::for_unreadable_file()
        })
    }

    /// All subjects' exclusions, each with its subject's code.
    pub fn all_exclusions(&self, warnings: &mut Vec<Text>) -> Result<Vec<(String, Exclusion)>> {
        let mut all = Vec::new();
        for subject in self.subjects(&mut Vec::new())? {
            let own = self.exclusions_in_force(&subject.code, warnings).all;
            all.extend(own.into_iter().map(|exclusion| (subject.code.clone(), exclusion)));
        }
        Ok(all)
    }

    /// The subject's log that has this file name or running number. A path counts by its file name.
    fn find_log(&self, code: &str, named: &str) -> Result<PathBuf> {
        let is_named = |path: &PathBuf| is_called(&file_name(path), named);
        match Vec::from_iter(self.logs(Some(code))?.into_iter().filter(is_named)).as_slice() {
            [only] => Ok(only.clone()),
            [] => Err(fault!("exclusion-no-such-log", code = code, log = named)),
            _ => Err(fault!("exclusion-several-logs", code = code, log = named)),
        }
    }

    /// Excludes one of the subject's logs, or the whole subject. Doing it again changes the reason.
    pub fn exclude(&self, code: &str, log: Option<&str>, reason: &str) -> Result<()> {
        let reason = reason.split_whitespace().collect::<Vec<_>>().join(" ");
        if !is_usable_text(&reason, MAX_REASON_CHARS) {
            return Err(fault!("exclusion-needs-reason", most = MAX_REASON_CHARS));
        }
        let _lock = self.lock()?;
        let mut exclusions = self.exclusions(code)?;
        let path = log.map(|named| self.find_log(code, named)).transpose()?;
        let log = path.as_deref().map(|path| file_name(path).into_owned());
        let started = path.as_deref().and_then(peek_settings).map(|info| info.started);
        exclusions.all.retain(|old| old.log != log && (started.is_none() || old.started != started));
        exclusions.all.push(Exclusion { log, started, reason, date: ZonedDateTime::now().date() });
        self.save_merged(code, FILE, &exclusions)
    }

    /// Undoes the exclusion of one log, or of the subject. Logs that were excluded by themselves stay excluded.
    pub fn undo_exclusion(&self, code: &str, log: Option<&str>) -> Result<()> {
        let _lock = self.lock()?;
        let mut exclusions = self.exclusions(code)?;
        let is_meant = |exclusion: &Exclusion| match (&exclusion.log, log) {
            (Some(name), Some(named)) => is_called(name, named),
            (name, named) => name.is_none() && named.is_none(),
        };
        let Some(index) = exclusions.all.iter().position(is_meant) else {
            let what = log.map_or(code.to_owned(), |named| format!("log {named} of {code}"));
            return Err(Error::new(format!("{what} is not excluded"), "`myoarcade exclude` lists what is"));
        };
        exclusions.all.remove(index);
        self.save_merged(code, FILE, &exclusions)
    }
}

/// Whether `named` is the running number of the log called `log`, or its name with or without the extension.
fn is_called(log: &str, named: &str) -> bool {
    match named.parse::<u32>() {
        Ok(number) => log_number(Path::new(log)) == Some(number),
        Err(_) => [log, log.trim_end_matches(".myolog")].contains(&&*file_name(Path::new(named))),
    }
}
