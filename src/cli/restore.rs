//! `restore`: adds what a backup has and the data folder lacks.

use std::path::PathBuf;

use clap::Args;

use super::Global;
use super::output::{print_result, warn_all, with_progress_until_interrupted};
use crate::error::Result;

#[derive(Args)]
pub struct RestoreArgs {
    /// A file that `backup` or the app wrote
    #[arg(value_name = "FILE.zip")]
    backup: PathBuf,
}

pub fn run(global: &Global, args: &RestoreArgs) -> Result<()> {
    let data = global.data_dir()?;
    let done = with_progress_until_interrupted("Restoring", |progress| data.restore(&args.backup, progress))?;
    warn_all(&done.warnings);
    print_result(global, &done, || done.in_words().join("\n"))
}
