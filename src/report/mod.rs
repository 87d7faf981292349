//! HTML reports and exports, computed from the session logs (`docs/reports.md`).

mod courses;
mod export;
mod figure_files;
mod fittings;
mod glossary;
mod page;
mod people;
mod study;
mod subject;

use std::path::Path;

use crate::chart::Gallery;
use crate::error::Result;
use crate::signal::Progress;
use crate::store::{DataDir, write_atomically};

pub use export::{ExportFormat, ExportOptions, export};

/// Where a report goes.
#[derive(Clone, Copy, Default)]
pub struct ReportFiles<'a> {
    pub page: Option<&'a Path>,
    /// A folder for each figure and its numbers.
    pub figures: Option<&'a Path>,
}

/// Writes one subject's report, or the study's. Gives the warnings, which the page lists as well.
pub fn write_report(
    data: &DataDir,
    subject: Option<&str>,
    files: ReportFiles,
    progress: &Progress,
) -> Result<Vec<String>> {
    let (mut warnings, mut gallery) = (Vec::new(), Gallery::default());
    let people = people::find(data, subject, &mut warnings)?;
    let page = match &people[..] {
        [only] if subject.is_some() || only.is_guest => {
            subject::report(data, only, progress, &mut gallery, &mut warnings)?
        }
        _ => study::report(data, &people, progress, &mut gallery, &mut warnings)?,
    };
    files.figures.map_or(Ok(()), |folder| figure_files::write(folder, &gallery))?;
    files.page.map_or(Ok(()), |out| write_atomically(out, page.into_string().as_bytes()))?;
    Ok(warnings)
}
