//! `report`: a subject's report, or the study's, as one HTML file.

use super::prelude::*;
use crate::report::{ReportFiles, write_report};
use crate::signal::in_words;
use crate::store::refuse_to_overwrite_data;

#[derive(Args)]
pub struct ReportArgs {
    /// A subject's code, or "guest" for the sessions without one [default: the whole study]
    #[arg(long, value_name = "ID")]
    subject: Option<String>,
    #[arg(long, value_name = "FILE.html", required_unless_present = "figures")]
    out: Option<PathBuf>,
    /// Also write each figure as an SVG file that stands alone, with its numbers as CSV
    #[arg(long, value_name = "DIR")]
    figures: Option<PathBuf>,
    /// The language of one subject's report; the study's is always in English [default: the subject's own, or en]
    #[arg(long, value_enum, value_name = "CODE")]
    language: Option<Language>,
    /// Unfold the subject's charts and day pages, so that they print too [default: one page prints]
    #[arg(long, requires = "subject")]
    day_pages: bool,
}

pub fn run(
    global: &Global,
    ReportArgs { subject, out, figures, language, day_pages }: &ReportArgs,
) -> Result<()> {
    out.as_deref().map_or(Ok(()), refuse_to_overwrite_data)?;
    let data = global.data_dir()?;
    let own = || data.subject(subject.as_ref()?).ok()?.language;
    let language = language.or_else(own).unwrap_or(Language::English);
    let files =
        ReportFiles { page: out.as_deref(), figures: figures.as_deref(), language, day_pages: *day_pages };
    let warnings =
        with_progress("Reading logs", |progress| write_report(&data, subject.as_deref(), files, progress))?;
    warn_all(&warnings);
    let [out, figures] = [out, figures].map(|path| path.as_ref().map(|path| path.display().to_string()));
    print_result(global, &json!({"out": out, "figures": figures, "warnings": warnings}), || {
        let written = [out.clone(), figures.as_ref().map(|folder| format!("the figures in {folder}"))];
        format!("Wrote {}", in_words(&Vec::from_iter(written.into_iter().flatten())))
    })
}
