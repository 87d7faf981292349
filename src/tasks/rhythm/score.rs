//! The score of a game of Rhythm.

use crate::tasks::prelude::*;

pub struct Constants {
    tally: TallyRule,
    /// A gesture has begun once it has lasted this long.
    start_s: f64,
    /// Uses of a direction are counted this often, as in the pursuit game.
    use_every_s: f64,
}

/// A row for each revision of the scoring.
pub const REVISIONS: &[Constants] = &[Constants { tally: TallyRule::FIRST, start_s: 0.1, use_every_s: 0.05 }];

#[derive(Clone, Debug, Serialize)]
pub struct RhythmScore {
    #[serde(flatten)]
    pub tally: Tally,
    /// Over the notes that were begun, in time or not: the error's mean size, its mean and its SD. Positive is late.
    pub timing_error_s: Option<f64>,
    pub timing_bias_s: Option<f64>,
    pub timing_sd_s: Option<f64>,
    /// The mean over those notes. It is 0 for one that was let go early, and one that was not let go counts for as
    /// long as its trial lasted.
    pub let_go_s: Option<f64>,
    pub not_released: usize,
    /// The share of all movement that was in another lane than the note's, or in a rest.
    pub wrong_share: Option<f64>,
    pub by_trial: Vec<Note>,
    #[serde(skip)]
    pub uses: Vec<[DirectionUses; 4]>,
}

/// One note or rest.
#[derive(Clone, Debug, Serialize)]
pub struct Note {
    pub trial: u32,
    pub wanted: ArmState,
    pub succeeded: bool,
    pub length_s: f64,
    pub timing_s: Option<f64>,
    pub let_go_s: Option<f64>,
    pub was_released: Option<bool>,
}

/// When the note's gesture began. One that was held from before the trial has no start to time.
fn start_s(trial: &[ScrollerRow], constants: &Constants) -> Option<f64> {
    let is_start = |run: &&[ScrollerRow]| {
        run[0].doing == run[0].wanted
            && run[run.len() - 1].due_s - run[0].due_s + 1.5 * STEP_S >= constants.start_s
    };
    let first = trial.chunk_by(|a, b| a.doing == b.doing).find(is_start)?[0];
    (first.wanted != ArmState::Rest && first.due_s > trial[0].due_s).then_some(first.due_s)
}

pub fn score_rhythm(rows: &[ScrollerRow], revision: Revision) -> RhythmScore {
    let constants = revision.row_of(REVISIONS);
    let notes = decided_trials(rows).map(|(trial, last)| {
        let timing_s = start_s(trial, constants);
        let after = &trial[trial.partition_point(|row| row.due_s <= row.length_s)..];
        let release = timing_s.and_then(|_| Release::in_rows(after, &constants.tally));
        Note {
            trial: last.trial,
            wanted: last.wanted,
            succeeded: last.verdict.is_won(),
            length_s: last.length_s,
            timing_s,
            let_go_s: release.map(|release| release.let_go_s),
            was_released: release.map(|release| release.was_released),
        }
    });
    let by_trial: Vec<Note> = notes.collect();
    let timings = || by_trial.iter().filter_map(|note| note.timing_s);
    let moving = || rows.iter().filter(|row| row.doing.direction().is_some());
    let uses_in = |trial: &[ScrollerRow]| {
        Direction::ALL.map(|way| {
            let made = || trial.iter().filter(|row| row.doing == ArmState::Moving(way));
            let [all, incorrect] = [made().count(), made().filter(|row| row.doing != row.wanted).count()]
                .map(|steps| steps as f64 * STEP_S / constants.use_every_s);
            DirectionUses { all, incorrect }
        })
    };
    RhythmScore {
        tally: Tally::of(rows, &constants.tally),
        timing_error_s: mean(timings().map(f64::abs)),
        timing_bias_s: mean(timings()),
        timing_sd_s: Summary::of(timings()).and_then(|all| all.sd),
        let_go_s: mean(by_trial.iter().filter_map(|note| note.let_go_s)),
        not_released: by_trial.iter().filter(|note| note.was_released == Some(false)).count(),
        wrong_share: mean(moving().map(|row| f64::from(row.doing != row.wanted))),
        by_trial,
        uses: trials(rows).map(uses_in).collect(),
    }
}
