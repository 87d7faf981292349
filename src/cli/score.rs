//! `score`: the figures of a session log or a trajectory table.

use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use super::output::{print_result, warn_all};
use super::{Global, score_text, usage};
use crate::analysis::{
    DiamondScore, FittsRules, FittsScore, PursuitScore, TrackingScore, compare_runs, score_fitts,
    score_pursuit, score_tracking,
};
use crate::error::Result;
use crate::store::{SessionLog, Trajectory, is_log, read_trajectory};

#[derive(Args)]
pub struct ScoreArgs {
    /// A .myolog file, or a trajectory table
    file: PathBuf,
    /// For a Fitts table: the exponent of the width in the index of difficulty
    #[arg(long, default_value_t = FittsRules::default().k, value_parser = up_to::<2>)]
    k: f64,
    /// For a Fitts table: seconds inside a target that acquire it
    #[arg(long, value_name = "S", default_value_t = FittsRules::default().dwell_s, value_parser = up_to::<10>)]
    dwell: f64,
    /// For a Fitts table: seconds allowed for a target
    #[arg(long, value_name = "S", default_value_t = FittsRules::default().timeout_s, value_parser = up_to::<300>)]
    timeout: f64,
}

fn up_to<const MOST: u16>(text: &str) -> Result<f64, String> {
    usage::number_in(text, 0.0..=f64::from(MOST))
}

#[derive(Serialize)]
#[serde(tag = "task", rename_all = "lowercase")]
enum TableScore<'a> {
    Pacman(&'a PursuitScore),
    Fitts(&'a FittsScore),
    Tracking(&'a TrackingScore),
    Diamond(&'a DiamondScore),
}

pub fn run(global: &Global, args: &ScoreArgs) -> Result<()> {
    if is_log(&args.file) {
        let log = SessionLog::read(&args.file)?;
        warn_all(&log.warnings);
        let summary = log.summary();
        return print_result(global, &summary, || score_text::summary(&summary));
    }
    let mut warnings = Vec::new();
    let trajectory = read_trajectory(&args.file, &mut warnings);
    warn_all(&warnings);
    match trajectory? {
        Trajectory::Pacman(rows) => {
            let score = score_pursuit(&rows);
            print_result(global, &TableScore::Pacman(&score), || score_text::pursuit(&score))
        }
        Trajectory::Fitts(rows) => {
            let score =
                score_fitts(&rows, &FittsRules { k: args.k, dwell_s: args.dwell, timeout_s: args.timeout });
            print_result(global, &TableScore::Fitts(&score), || score_text::fitts(&score))
        }
        Trajectory::Tracking { rows, gesture_required } => {
            let score = score_tracking(&rows, gesture_required);
            print_result(global, &TableScore::Tracking(&score), || score_text::tracking(&score))
        }
        Trajectory::Diamond(runs) => {
            let score = compare_runs(runs);
            print_result(global, &TableScore::Diamond(&score), || score_text::diamond(&score))
        }
    }
}
