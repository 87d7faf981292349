//! The data folder: where subjects, their logs and the settings lie.

use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::files::create_private_file;
use super::{SessionInfo, create_private_dir};
use crate::error::{Error, Result};
use crate::language::fault;

/// Room for about an hour of play, checked before each task.
pub(super) const MIN_FREE_BYTES: u64 = 32 << 20;

#[derive(Clone, Debug, PartialEq)]
pub struct DataDir {
    root: PathBuf,
}

impl DataDir {
    /// `chosen`, or else the platform's data folder. Nothing is created until something is saved.
    pub fn locate(chosen: Option<&Path>) -> Result<Self> {
        let platform = || {
            directories::ProjectDirs::from("", "", "myoarcade").map(|dirs| dirs.data_local_dir().to_owned())
        };
        let root = chosen.map(Path::to_owned).or_else(platform);
        let root = root.ok_or_else(|| {
            Error::new("this account has no home folder", "choose a data folder with --data DIR")
        })?;
        Ok(Self { root: std::path::absolute(&root).unwrap_or(root) })
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The simulated study for newcomers, kept apart from real subjects.
    pub fn example_study(&self) -> Self {
        Self { root: self.root.join("example-study") }
    }

    pub(super) fn subjects_folder(&self) -> PathBuf {
        self.root.join("subjects")
    }

    /// `code` has been checked. The prefix keeps it clear of Windows's reserved names.
    pub(super) fn subject_folder(&self, code: &str) -> PathBuf {
        self.subjects_folder().join(format!("sub-{code}"))
    }

    pub(super) fn log_folder(&self, subject: Option<&str>) -> PathBuf {
        subject.map_or_else(|| self.root.join("guest"), |code| self.subject_folder(code).join("logs"))
    }

    /// An unused path for a report or an export. A subject's lie with their logs, and are erased with them.
    pub fn new_output(&self, subject: Option<&str>, name: &str, suffix: &str) -> Result<PathBuf> {
        let folder = subject.map_or(self.root.clone(), |code| self.subject_folder(code)).join("results");
        create_private_dir(&folder)?;
        let today = jiff::ZonedDateTime::now().date();
        let mut paths = (1..).map(|copy| folder.join(format!("{name}-{today}-{copy}{suffix}")));
        Ok(paths.find(|path| !path.exists()).unwrap_or_default())
    }

    /// Creates an empty log, once the folder has proved writable and roomy.
    ///
    /// Names begin with a running number, by which people can refer to a log.
    pub fn create_log(&self, info: &SessionInfo) -> Result<(File, PathBuf)> {
        let folder = self.log_folder(info.subject.as_deref());
        create_private_dir(&folder)?;
        if let Some(free) = fs4::available_space(&folder).ok().filter(|&free| free < MIN_FREE_BYTES) {
            return Err(fault!(
                "disk-nearly-full",
                folder = folder,
                free = free >> 20,
                needed = MIN_FREE_BYTES >> 20
            ));
        }
        let day = info.day().map(|day| format!("day{day:02}-")).unwrap_or_default();
        let simulated = if info.simulated { "-simulated" } else { "" };
        let mut number = self
            .log_files(info.subject.as_deref())?
            .last()
            .and_then(|path| log_number(path))
            .map_or(0, u64::from);
        loop {
            number += 1;
            let path = folder.join(format!(
                "{number:04}-{}-{day}{}{simulated}.myolog",
                info.visit_date,
                info.task.name()
            ));
            match create_private_file(&path) {
                // Another copy of the app took that name just now.
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                Err(error) => return Err(Error::io("create", &path, &error)),
                Ok(file) => return Ok((file, path)),
            }
        }
    }
}

pub(super) fn log_number(path: &Path) -> Option<u32> {
    path.file_name()?.to_str()?.split('-').next()?.parse().ok()
}

/// What a folder holds, in order of name, without hidden files. A missing folder holds nothing.
pub(super) fn files_in(folder: &Path, extension: Option<&str>) -> Result<Vec<PathBuf>> {
    let listing = match std::fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
        listing => listing.and_then(Iterator::collect::<std::io::Result<Vec<_>>>),
    };
    let entries = listing.map_err(|error| Error::io("list", folder, &error))?;
    let shown = entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let wanted = |path: &PathBuf| {
        extension
            .is_none_or(|wanted| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(wanted)))
    };
    let mut paths: Vec<PathBuf> = shown.map(|entry| entry.path()).filter(wanted).collect();
    paths.sort();
    Ok(paths)
}

/// Notepad adds `.txt` to a name unless it is told not to.
pub(super) fn toml_files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let is_toml = |path: &PathBuf| {
        let name = path.to_string_lossy().to_lowercase();
        name.ends_with(".toml") || (name.ends_with(".toml.txt") && !path.with_extension("").exists())
    };
    Ok(files_in(folder, None)?.into_iter().filter(is_toml).collect())
}

/// Saves `value` atomically as TOML, creating its folder.
pub(super) fn write_toml(path: &Path, value: &impl serde::Serialize) -> Result<()> {
    write_text(path, &toml_text(path, value)?)
}

pub(super) fn toml_text(path: &Path, value: &impl serde::Serialize) -> Result<String> {
    toml::to_string_pretty(value)
        .map_err(|error| fault!("value-cannot-be-saved", detail = error.to_string()).in_file(path))
}

/// Saves `text` atomically, creating its folder.
pub(super) fn write_text(path: &Path, text: &str) -> Result<()> {
    path.parent().map_or(Ok(()), create_private_dir)?;
    super::write_atomically(path, text.as_bytes())
}
