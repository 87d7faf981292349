//! `restore`: adds what a backup has and the data folder lacks.

use super::output::with_progress_until_interrupted;
use super::passphrase::PassphraseArgs;
use super::prelude::*;
use crate::store::{BackupFile, is_encrypted};

#[derive(Args)]
pub struct RestoreArgs {
    /// A file that `backup` or the app wrote
    #[arg(value_name = "FILE.zip")]
    backup: PathBuf,
    #[command(flatten)]
    passphrase: PassphraseArgs,
}

pub fn run(global: &Global, args: &RestoreArgs) -> Result<()> {
    let data = global.data_dir()?;
    let passphrase = is_encrypted(&args.backup).then(|| args.passphrase.existing()).transpose()?;
    let backup = BackupFile { path: args.backup.clone(), passphrase };
    let done = with_progress_until_interrupted("Restoring", |progress| data.restore(backup, progress))?;
    warn_all(&done.warnings);
    print_result(global, &done, || done.in_words().join("\n"))
}
