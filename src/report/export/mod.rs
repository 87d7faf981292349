//! The study for other tools: tidy CSV tables, or BIDS-EMG.

mod bids;
mod bids_emg;
mod columns;
mod edf;
mod rows;
mod tidy;
mod trials;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use serde_json::Value;

pub(super) use self::rows::write_csv;
use super::people::{self, Person, Session};
use crate::error::{Error, Result};
use crate::language::Language;
use crate::signal::Progress;
use crate::store::{DataDir, create_private_dir};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ExportFormat {
    /// Tidy tables, with a data dictionary
    Csv,
    /// BIDS-EMG, with the signals as EDF+
    Bids,
}

#[derive(Clone, Copy, Debug)]
pub struct ExportOptions {
    pub format: ExportFormat,
    /// Adds subjects' names and notes, which may identify them.
    pub with_names: bool,
    /// Adds the subjects and logs that have been excluded, who may have withdrawn their consent.
    pub with_excluded: bool,
}

/// Writes the whole study into `out`, a new or empty folder. Gives the warnings. All is in English.
pub fn export(
    data: &DataDir,
    options: ExportOptions,
    out: &Path,
    progress: &Progress,
) -> Result<Vec<String>> {
    Language::English.speak(|| write_all(data, options, out, progress))
}

fn write_all(data: &DataDir, options: ExportOptions, out: &Path, progress: &Progress) -> Result<Vec<String>> {
    let mut warnings = Vec::new();
    let people = people::find(data, None, &mut warnings)?;
    let is_exported = |person: &&Person| options.with_excluded || person.exclusions.of_subject().is_none();
    let people: Vec<&Person> = people.iter().filter(is_exported).collect();
    // Files left from an earlier export could bring back a subject who has since been erased.
    if out.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
        return Err(Error::new(
            format!("{} is not empty", out.display()),
            "export into a new or empty folder",
        ));
    }
    create_private_dir(out)?;
    let job = Job {
        data,
        people: &people,
        with_names: options.with_names,
        with_excluded: options.with_excluded,
        out,
        progress,
    };
    match options.format {
        ExportFormat::Csv => tidy::write(&job, &mut warnings)?,
        ExportFormat::Bids => bids::write(&job, &mut warnings)?,
    }
    Ok(warnings)
}

struct Job<'a> {
    data: &'a DataDir,
    people: &'a [&'a Person],
    with_names: bool,
    with_excluded: bool,
    out: &'a Path,
    progress: &'a Progress,
}

impl Job<'_> {
    fn leaves_out(&self, session: &Session) -> bool {
        session.exclusion.is_some() && !self.with_excluded
    }
}

pub(super) fn write_file(
    path: &Path,
    write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
) -> Result<()> {
    path.parent().map_or(Ok(()), create_private_dir)?;
    let written =
        File::create(path).map(BufWriter::new).and_then(|mut out| write(&mut out).and_then(|()| out.flush()));
    written.map_err(|error| Error::io("write", path, &error))
}

fn suffixed(stem: &Path, suffix: &str) -> PathBuf {
    let mut name = stem.as_os_str().to_owned();
    name.push(format!("_{suffix}"));
    name.into()
}

fn write_json(path: &Path, value: &Value) -> Result<()> {
    write_file(path, |out| writeln!(out, "{value:#}"))
}
