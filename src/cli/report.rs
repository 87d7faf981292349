//! `report`: a subject's report, or the study's, as one HTML file.

use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::json;

use super::Global;
use super::output::{print_result, warn_all, with_progress};
use crate::error::Result;
use crate::report::write_report;
use crate::store::refuse_to_overwrite_data;

#[derive(Args)]
pub struct ReportArgs {
    /// A subject's code, or "guest" for the sessions without one [default: the whole study]
    #[arg(long, value_name = "ID")]
    subject: Option<String>,
    #[arg(long, value_name = "FILE.html")]
    out: PathBuf,
}

pub fn run(global: &Global, ReportArgs { subject, out }: &ReportArgs) -> Result<()> {
    refuse_to_overwrite_data(out)?;
    let data = global.data_dir()?;
    let warnings =
        with_progress("Reading logs", |progress| write_report(&data, subject.as_deref(), out, progress))?;
    print_written(global, out, &warnings)
}

pub fn print_written(global: &Global, out: &Path, warnings: &[String]) -> Result<()> {
    warn_all(warnings);
    let out = out.display().to_string();
    print_result(global, &json!({"out": out, "warnings": warnings}), || format!("Wrote {out}"))
}
