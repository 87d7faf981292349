//! `score`: scores a session log or a trajectory table.

use super::prelude::*;
use super::task_flags::{ForScore, TaskFlags};
use crate::store::{SessionLog, is_log};
use crate::tasks;

#[derive(Args)]
pub struct ScoreArgs {
    /// A .myolog file, or a trajectory table
    file: PathBuf,
    #[command(flatten)]
    table_flags: TaskFlags<ForScore>,
}

pub fn run(global: &Global, args: &ScoreArgs) -> Result<()> {
    if is_log(&args.file) {
        let log = SessionLog::read(&args.file)?;
        warn_all(&log.warnings());
        let summary = log.summary();
        return print_result(global, &summary, || score_text::summary(log.info.task.kind(), &summary));
    }
    let score = with_warnings(|warnings| tasks::score_table(&args.file, &args.table_flags.given, warnings))?;
    print_result(global, &score, || score.text.clone())
}
