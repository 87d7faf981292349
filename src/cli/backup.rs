//! `backup`: the data folder, or one subject, as one zip file.

use super::output::with_progress_until_interrupted;
use super::prelude::*;
use crate::store::BackupScope;

#[derive(Args)]
pub struct BackupArgs {
    /// The file to write. It holds names, and is not encrypted
    #[arg(long, value_name = "FILE.zip")]
    out: PathBuf,
    /// Only this subject, as a copy for home without private notes [default: everything in the data folder]
    #[arg(long, value_name = "ID")]
    subject: Option<String>,
    /// Put all that is stored of that subject in, to keep and not to hand over
    #[arg(long, requires = "subject")]
    with_private_notes: bool,
}

pub fn run(global: &Global, args: &BackupArgs) -> Result<()> {
    let data = global.data_dir()?;
    let scope = match args.subject.clone() {
        None => BackupScope::Everything,
        Some(code) if args.with_private_notes => BackupScope::Subject(code),
        Some(code) => BackupScope::ForHome(code),
    };
    let done =
        with_progress_until_interrupted("Backing up", |progress| data.back_up(&scope, &args.out, progress))?;
    warn_all(&done.warnings);
    print_result(global, &done, || done.in_words())
}
