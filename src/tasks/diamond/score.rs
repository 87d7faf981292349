//! Scores of the diamond test (Lobov et al. 2016, eq. 1).

use std::f64::consts::SQRT_2;

use super::rules::DiamondRow;
use crate::tasks::prelude::*;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct DiamondRun {
    pub trial: u32,
    pub input: String,
    pub completed: bool,
    pub duration_s: f64,
    pub path_length: f64,
    /// P = 1 − (L − L_ref) / L_ref; undefined for a run that timed out.
    pub performance: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct DiamondScore {
    /// "mouse", or "perimeter" where no mouse run was completed.
    pub reference: &'static str,
    pub reference_length: f64,
    pub runs: Vec<DiamondRun>,
}

impl DiamondRun {
    /// Its performance is filled in by [`compare_runs`].
    pub fn along(path: &[DiamondRow], input: String, completed: bool, duration_s: f64) -> Self {
        let path_length = path.windows(2).map(|pair| pair[0].cursor.distance(pair[1].cursor)).sum();
        Self { trial: path[0].trial, input, completed, duration_s, path_length, performance: None }
    }
}

/// `slot_names` says what steered each run.
pub fn score_diamond(trajectory: &Trajectory, slot_names: &[String]) -> DiamondScore {
    let run = |path: &[DiamondRow]| {
        let end = trajectory.trials.iter().find(|end| end.trial == path[0].trial)?;
        let input = slot_names.get(end.slot as usize).cloned().unwrap_or_default();
        Some(DiamondRun::along(path, input, end.outcome == TrialOutcome::Hit, end.duration_s))
    };
    compare_runs(trials(trajectory.rows::<DiamondRow>()).filter_map(run).collect())
}

pub fn compare_runs(mut runs: Vec<DiamondRun>) -> DiamondScore {
    let (reference, reference_length) = match runs.iter().find(|run| run.completed && run.input == "mouse") {
        Some(mouse) => ("mouse", mouse.path_length),
        None => ("perimeter", 4.0 * SQRT_2),
    };
    for run in runs.iter_mut().filter(|run| run.completed) {
        run.performance = Some(1.0 - (run.path_length - reference_length) / reference_length);
    }
    DiamondScore { reference, reference_length, runs }
}

/// The measures of each run. A whole test has none of its own.
pub const TIME: OutcomeMeasure =
    OutcomeMeasure::lower("duration_s", msg!("diamond-time"), "s", 0).means("The length of this run");
pub const LENGTH: OutcomeMeasure = OutcomeMeasure::lower("path_length", msg!("diamond-length"), "units", 1)
    .means("Length of the path")
    .per_trial();
pub const PERFORMANCE: OutcomeMeasure = OutcomeMeasure::higher("performance", msg!("report-term-p"), "", 2)
    .means("P = 1 - (L - L_ref) / L_ref")
    .per_trial();

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_staircase_scores_two_less_root_two_against_the_diagonals() {
        let diagonals = [(-1, 0), (0, 1), (1, 0), (0, -1), (-1, 0)];
        let stairs = [(-1, 0), (-1, 1), (1, 1), (1, -1), (-1, -1), (-1, 0)];
        let mut trajectory = Trajectory::new::<DiamondRow>();
        for (trial, path) in [(1, &diagonals[..]), (2, &stairs)] {
            let row = |&(x, y): &(i32, i32)| DiamondRow {
                time_s: 0.0,
                trial,
                cursor: Vec2::new(x.into(), y.into()),
            };
            for row in path.iter().map(row) {
                trajectory.push(&Event::Row(row.to_logged()));
            }
            trajectory.trials.push(TrialEnd::new(trial, TrialOutcome::Hit, 1.0, trial as usize - 1));
        }
        for (first, reference) in [("mouse", "mouse"), ("fuzzy", "perimeter")] {
            let score = score_diamond(&trajectory, &[first.into(), "rigid".into()]);
            assert_eq!(score.reference, reference);
            assert!((score.runs[1].performance.unwrap() - (2.0 - SQRT_2)).abs() < 1e-12);
        }
    }
}
