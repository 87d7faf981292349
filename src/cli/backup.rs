//! `backup`: the data folder, or one subject, as one zip file.

use std::path::PathBuf;

use clap::Args;

use super::Global;
use super::output::{print_result, warn_all, with_progress};
use crate::error::Result;

#[derive(Args)]
pub struct BackupArgs {
    /// The file to write. It holds names and notes, and is not encrypted
    #[arg(long, value_name = "FILE.zip")]
    out: PathBuf,
    /// Only this subject [default: the whole data folder]
    #[arg(long, value_name = "ID")]
    subject: Option<String>,
}

pub fn run(global: &Global, args: &BackupArgs) -> Result<()> {
    let data = global.data_dir()?;
    let done =
        with_progress("Backing up", |progress| data.back_up(args.subject.as_deref(), &args.out, progress))?;
    warn_all(&done.warnings);
    print_result(global, &done, || done.in_words())
}
