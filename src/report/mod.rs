//! HTML reports and exports, computed from the session logs (`docs/reports.md`).

#[cfg(feature = "gui")]
pub mod caseload;
mod cohorts;
mod export;
mod figure_files;
mod page;
mod people;
mod prelude;
mod study;
mod subject;

use self::people::Person;
use self::prelude::*;

pub use export::{ExportFormat, ExportOptions, export};

/// Where a report goes, and in which language.
#[derive(Clone, Copy)]
pub struct ReportFiles<'a> {
    pub page: Option<&'a Path>,
    /// A folder for each figure and its numbers. Only the pictures are translated.
    pub figures: Option<&'a Path>,
    /// The language of a subject's report. The study's is always in English.
    pub language: Language,
    /// Whether a subject's details and day pages begin unfolded, and so print too.
    pub day_pages: bool,
}

struct Report {
    page: Markup,
    gallery: Gallery,
    warnings: Vec<Text>,
}

/// The person whom the report is about, or `None` if it is about the study.
fn only_person<'a>(people: &'a [Person], subject: Option<&str>) -> Option<&'a Person> {
    match people {
        [only] if subject.is_some() || only.is_guest => Some(only),
        _ => None,
    }
}

/// Makes the report in the current language.
fn compose(data: &DataDir, subject: Option<&str>, day_pages: bool, progress: &Progress) -> Result<Report> {
    let (mut warnings, mut gallery) = (Vec::new(), Gallery::default());
    let people = people::find(data, subject, &mut warnings)?;
    let page = match only_person(&people, subject) {
        Some(only) => subject::report(data, only, day_pages, progress, &mut gallery, &mut warnings)?,
        None => study::report(data, &people, progress, &mut gallery, &mut warnings)?,
    };
    Ok(Report { page, gallery, warnings })
}

/// Writes one subject's report, or the study's. Returns the warnings, which the page lists as well.
///
/// They are in the page's language if that is the current one, and otherwise in English.
pub fn write_report(
    data: &DataDir,
    subject: Option<&str>,
    files: ReportFiles,
    progress: &Progress,
) -> Result<Vec<Text>> {
    // Looking first gives an unknown code its error in the caller's language.
    let is_of_study = only_person(&people::find(data, subject, &mut Vec::new())?, subject).is_none();
    let language = if is_of_study { Language::English } else { files.language };
    let compose_in =
        |language: Language| language.speak(|| compose(data, subject, files.day_pages, progress));
    let report = compose_in(language)?;
    let is_foreign = files.language != Language::current();
    let needs_english = files.figures.is_some() || (is_foreign && !report.warnings.is_empty());
    let english = (language != Language::English && needs_english)
        .then(|| compose_in(Language::English))
        .transpose()?;
    let english = english.as_ref().unwrap_or(&report);
    if let Some(folder) = files.figures {
        figure_files::write(folder, &english.gallery, (&report.gallery, language))?;
    }
    files.page.map_or(Ok(()), |out| write_atomically(out, report.page.0.as_bytes()))?;
    let mut warnings = if is_foreign { english } else { &report }.warnings.clone();
    if is_foreign && language != files.language {
        warnings.push("--language is for one subject's report, so the study's is in English".into());
    }
    Ok(warnings)
}
