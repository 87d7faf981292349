//! `restore`: adds what a backup has and the data folder lacks.

use super::output::with_progress_until_interrupted;
use super::prelude::*;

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
