//! HTML reports and exports, computed from the session logs (`docs/reports.md`).

mod courses;
mod export;

mod glossary;
mod page;
mod people;
mod study;
mod subject;

use std::path::Path;

use crate::error::Result;
use crate::signal::Progress;
use crate::store::{DataDir, write_atomically};

pub use export::{ExportFormat, ExportOptions, export};

/// Writes one subject's report, or the study's. Gives the warnings, which the page lists as well.
pub fn write_report(
    data: &DataDir,
    subject: Option<&str>,
    out: &Path,
    progress: &Progress,
) -> Result<Vec<String>> {
    let mut warnings = Vec::new();
    let people = people::find(data, subject, &mut warnings)?;
    let page = match &people[..] {
        [only] if subject.is_some() || only.is_guest => subject::report(data, only, progress, &mut warnings)?,
        _ => study::report(data, &people, progress, &mut warnings)?,
    };
    write_atomically(out, page.into_string().as_bytes())?;
    Ok(warnings)
}
