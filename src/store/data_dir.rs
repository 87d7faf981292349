//! The layout of the data folder, which holds the subjects, their logs and the settings.

use std::io::ErrorKind;

use super::files::{create_private_dir, create_private_file, first_unused};
use super::log::SessionInfo;
use super::prelude::*;

/// A folder in a subject's folder. It has one folder for each later programme, named after its first day.
pub const LATER: &str = "later";
pub const PROGRAMME_FILE: &str = "programme.toml";
/// Room for about an hour of play, checked before each task.
pub(super) const MIN_FREE_BYTES: u64 = 32 << 20;

#[derive(Clone, Debug, PartialEq)]
pub struct DataDir {
    root: PathBuf,
}

impl DataDir {
    /// Uses `chosen`, or else the platform's data folder. Nothing is created until something is saved.
    pub fn locate(chosen: Option<&Path>) -> Result<Self> {
        let platform =
            || Some(directories::ProjectDirs::from("", "", "myoarcade")?.data_local_dir().to_owned());
        let no_home =
            || Error::new("this account has no home folder", "choose a data folder with --data DIR");
        let root = chosen.map(Path::to_owned).or_else(platform).ok_or_else(no_home)?;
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

    /// `code` must be valid. The prefix avoids the file names that Windows reserves.
    pub(super) fn subject_folder(&self, code: &str) -> PathBuf {
        self.subjects_folder().join(format!("sub-{code}"))
    }

    pub(super) fn log_folder(&self, subject: Option<&str>) -> PathBuf {
        subject.map_or_else(|| self.root.join("guest"), |code| self.subject_folder(code).join("logs"))
    }

    /// An unused path for a report or an export. A subject's go in their folder, so they are erased with them.
    pub fn new_output(&self, subject: Option<&str>, name: &str, suffix: &str) -> Result<PathBuf> {
        let folder = subject.map_or(self.root.clone(), |code| self.subject_folder(code)).join("results");
        create_private_dir(&folder)?;
        let today = jiff::ZonedDateTime::now().date();
        Ok(first_unused(|copy| folder.join(format!("{name}-{today}-{copy}{suffix}"))))
    }

    /// Creates an empty log, after checking that the folder is writable and the disk has room.
    ///
    /// Names begin with a running number, by which people can refer to a log.
    pub fn create_log(&self, info: &SessionInfo) -> Result<(File, PathBuf)> {
        let folder = self.log_folder(info.subject.as_deref());
        create_private_dir(&folder)?;
        if let Some(free) = fs4::available_space(&folder).ok().filter(|&free| free < MIN_FREE_BYTES) {
            let (free, needed) = (free >> 20, MIN_FREE_BYTES >> 20);
            return Err(fault!("disk-nearly-full", folder = folder, free = free, needed = needed));
        }
        let day = info.day().map(|day| format!("day{day:02}-")).unwrap_or_default();
        let simulated = if info.simulated { "-simulated" } else { "" };
        let ending = format!("{}-{day}{}{simulated}.myolog", info.visit_date, info.task.name());
        let logs = self.log_files(info.subject.as_deref())?;
        let mut number = logs.last().and_then(|path| log_number(path)).map_or(0, u64::from);
        loop {
            number += 1;
            let path = folder.join(format!("{number:04}-{ending}"));
            match create_private_file(&path) {
                // Another copy of the app took that name just now.
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                Err(error) => return Err(Error::io(FileAction::Create, &path, &error)),
                Ok(file) => return Ok((file, path)),
            }
        }
    }
}

pub fn log_number(path: &Path) -> Option<u32> {
    path.file_name()?.to_str()?.split('-').next()?.parse().ok()
}
