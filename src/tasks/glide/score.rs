//! The score of a game of Glide.

use super::rules::GlideRow;
use crate::tasks::prelude::*;

/// A row for each revision of the scoring.
pub const REVISIONS: &[TallyRule] = &[TallyRule::FIRST];

#[derive(Clone, Debug, Serialize)]
pub struct GlideScore {
    #[serde(flatten)]
    pub tally: Tally,
    /// Means over the gates, as shares of full height. A positive bias is too much effort.
    pub height_error: Option<f64>,
    pub height_bias: Option<f64>,
    /// The mean over the nests that the owl reached in flight. If the arm never let go, the whole trial
    /// counts.
    pub let_go_s: Option<f64>,
    pub not_released: usize,
    pub by_trial: Vec<TrialScore>,
}

/// One gate or nest.
#[derive(Clone, Debug, Serialize)]
pub struct TrialScore {
    pub trial: u32,
    pub wanted: ArmState,
    pub succeeded: bool,
    pub target_height: f64,
    pub height_error: Option<f64>,
    pub height_bias: Option<f64>,
    pub let_go_s: Option<f64>,
    pub was_released: Option<bool>,
}

pub fn score_glide(rows: &[GlideRow], revision: Revision) -> GlideScore {
    let rule = revision.row_of(REVISIONS);
    let trial_scores = decided_trials(rows).map(|(trial, last)| {
        let is_nest = last.wanted == ArmState::Rest;
        let in_gate = || trial.iter().filter(|row| !is_nest && row.common.is_due());
        let release = if is_nest && trial[0].common.doing != ArmState::Rest {
            Release::in_rows(trial, rule)
        } else {
            None
        };
        TrialScore {
            trial: last.trial,
            wanted: last.wanted,
            succeeded: last.verdict.is_won(),
            target_height: trial[0].target,
            height_error: mean(in_gate().map(|row| (row.height - row.target).abs())),
            height_bias: mean(in_gate().map(|row| (row.height - row.target) * row.target.signum())),
            let_go_s: release.map(|release| release.let_go_s),
            was_released: release.map(|release| release.was_released),
        }
    });
    let by_trial: Vec<TrialScore> = trial_scores.collect();
    GlideScore {
        tally: Tally::of(rows, rule),
        height_error: mean(by_trial.iter().filter_map(|trial_score| trial_score.height_error)),
        height_bias: mean(by_trial.iter().filter_map(|trial_score| trial_score.height_bias)),
        let_go_s: mean(by_trial.iter().filter_map(|trial_score| trial_score.let_go_s)),
        not_released: by_trial.iter().filter(|trial_score| trial_score.was_released == Some(false)).count(),
        by_trial,
    }
}
