//! The study for other tools: tidy CSV tables, or BIDS-EMG.

mod bids;
mod bids_emg;
mod columns;
mod edf;
mod files;
mod rows;
mod tidy;

use self::files::Job;
use super::people::{self, Person};
use super::prelude::*;

pub(super) use self::files::{write_csv, write_file};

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

/// Writes the whole study into `out`, a new or empty folder. Returns the warnings. All is in English.
pub fn export(data: &DataDir, options: ExportOptions, out: &Path, progress: &Progress) -> Result<Vec<Text>> {
    Language::English.speak(|| write_all(data, options, out, progress))
}

fn write_all(data: &DataDir, options: ExportOptions, out: &Path, progress: &Progress) -> Result<Vec<Text>> {
    let ExportOptions { format, with_names, with_excluded } = options;
    let mut warnings = Vec::new();
    let people = people::find(data, None, &mut warnings)?;
    let is_exported = |person: &&Person| with_excluded || person.exclusions.of_subject().is_none();
    let people: Vec<&Person> = people.iter().filter(is_exported).collect();
    // Files left from an earlier export could bring back a subject who has since been erased.
    if out.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
        let cause = format!("{} is not empty", out.display());
        return Err(Error::new(cause, "export into a new or empty folder"));
    }
    create_private_dir(out)?;
    let job = Job { data, people: &people, with_names, with_excluded, out, progress };
    match format {
        ExportFormat::Csv => tidy::write(&job, &mut warnings)?,
        ExportFormat::Bids => bids::write(&job, &mut warnings)?,
    }
    Ok(warnings)
}
