//! `export`: the study for other tools.

use super::prelude::*;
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
    let data = global.data_dir()?;
    let options =
        ExportOptions { format: args.format, with_names: args.with_names, with_excluded: args.with_excluded };
    let warnings = with_progress("Exporting", |progress| export(&data, options, &args.out, progress))?;
    warn_all(&warnings);
    let out = args.out.display().to_string();
    print_result(global, &json!({"out": out, "warnings": warnings}), || format!("Wrote {out}"))
}
