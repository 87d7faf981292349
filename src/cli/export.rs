//! `export`: the study for other tools.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::Global;
use super::output::{print_result, warn_all, with_progress};
use crate::error::Result;
use crate::report::{ExportFormat, ExportOptions, export};

#[derive(Args)]
pub struct ExportArgs {
    #[arg(long)]
    format: ExportFormat,
    /// A new or empty folder
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Add the subjects' names and notes, which may identify them
    #[arg(long)]
    with_names: bool,
    /// Add the subjects and logs that have been excluded, marked as such
    #[arg(long)]
    with_excluded: bool,
}

pub fn run(global: &Global, args: &ExportArgs) -> Result<()> {
    let (data, options) = (
        global.data_dir()?,
        ExportOptions { format: args.format, with_names: args.with_names, with_excluded: args.with_excluded },
    );
    let warnings = with_progress("Exporting", |progress| export(&data, options, &args.out, progress))?;
    warn_all(&warnings);
    let out = args.out.display().to_string();
    print_result(global, &json!({"out": out, "warnings": warnings}), || format!("Wrote {out}"))
}
