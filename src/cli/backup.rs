//! `backup`: the data folder, or one subject, as one zip file.

use super::output::with_progress_until_interrupted;
use super::passphrase::PassphraseArgs;
use super::prelude::*;
use crate::store::{BackupFile, BackupScope};

#[derive(Args)]
pub struct BackupArgs {
    /// The file to write. It holds names, so encrypt it
    #[arg(long, value_name = "FILE.zip")]
    out: PathBuf,
    /// Only this subject, as a copy for home without private notes [default: everything in the data folder]
    #[arg(long, value_name = "ID")]
    subject: Option<String>,
    /// Put all that is stored of that subject in, to keep and not to hand over
    #[arg(long, requires = "subject")]
    with_private_notes: bool,
    /// Encrypt it with a passphrase, so that `age` opens it too. A name that ends in .age implies this
    #[arg(long)]
    encrypt: bool,
    #[command(flatten)]
    passphrase: PassphraseArgs,
}

pub fn run(global: &Global, args: &BackupArgs) -> Result<()> {
    let data = global.data_dir()?;
    let scope = match args.subject.clone() {
        None => BackupScope::Everything,
        Some(code) if args.with_private_notes => BackupScope::Subject(code),
        Some(code) => BackupScope::ForHome(code),
    };
    let has_age_name = args.out.extension().is_some_and(|found| found.eq_ignore_ascii_case("age"));
    let encrypts = args.encrypt || args.passphrase.is_given() || has_age_name;
    let out = BackupFile {
        path: args.out.clone(),
        passphrase: encrypts.then(|| args.passphrase.chosen()).transpose()?,
    };
    let done = with_progress_until_interrupted("Backing up", |progress| data.back_up(&scope, out, progress))?;
    warn_all(&done.warnings);
    print_result(global, &done, || match done.encrypted {
        true => done.in_words(),
        false => {
            done.in_words() + "\nIt is not encrypted. Add --encrypt for a copy that leaves this computer."
        }
    })
}
