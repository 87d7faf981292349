//! Scores of the Motion test (Kuiken et al. 2009).

use super::rules::{MotionRow, TrialProgress};
use crate::tasks::prelude::*;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct MotionScore {
    #[serde(flatten)]
    pub all: Means,
    pub by_gesture: Vec<GestureScore>,
    pub by_trial: Vec<TrialScore>,
}

/// Each is the mean over the trials that have it.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Means {
    pub trials: usize,
    pub completion_rate: Option<f64>,
    pub completion_time_s: Option<f64>,
    pub selection_time_s: Option<f64>,
    pub accuracy: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct GestureScore {
    pub gesture: &'static str,
    #[serde(flatten)]
    pub means: Means,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct TrialScore {
    pub trial: u32,
    pub gesture: &'static str,
    /// From the cue to the first decision that is not rest, from which the other times run.
    pub reaction_time_s: Option<f64>,
    pub selection_time_s: Option<f64>,
    /// `None` for a failure, as is the share of right decisions up to completion.
    pub completion_time_s: Option<f64>,
    pub accuracy: Option<f64>,
}

fn score_trial(rows: &[MotionRow]) -> TrialScore {
    let mut count = TrialProgress::new(&rows[0]);
    let is_success = rows.iter().find_map(|row| count.follow(row)) == Some(TrialOutcome::Hit);
    let since_moving = |time_s: f64| Some(time_s - count.moved_s?);
    let completion_time_s = since_moving(count.latest_s).filter(|_| is_success);
    TrialScore {
        trial: rows[0].trial,
        gesture: rows[0].asked.name(),
        reaction_time_s: count.moved_s.map(|moved_s| moved_s - count.cued_s),
        selection_time_s: count.selected_s.and_then(since_moving),
        completion_time_s,
        accuracy: completion_time_s.map(|time_s| (count.right_s / time_s).min(1.0)),
    }
}

/// The task's outcomes in order, for one gesture or for all.
pub fn measured(scores: &[TrialScore], gesture: Option<&str>) -> [Option<Measured>; 4] {
    let own = || scores.iter().filter(|one| gesture.is_none_or(|gesture| one.gesture == gesture));
    [
        Measured::of_trials(own().filter_map(|one| one.completion_time_s)),
        Measured::of_successes(own().map(|one| one.completion_time_s.is_some())),
        Measured::of_trials(own().filter_map(|one| one.selection_time_s)),
        Measured::of_trials(own().filter_map(|one| one.accuracy)),
    ]
}

pub fn score_motion(rows: &[MotionRow]) -> MotionScore {
    let by_trial: Vec<TrialScore> = rows.chunk_by(|a, b| a.trial == b.trial).map(score_trial).collect();
    let means = |gesture: Option<&str>| {
        let [completion_time_s, completion_rate, selection_time_s, accuracy] =
            measured(&by_trial, gesture).map(|measure| Some(measure?.value));
        let trials =
            by_trial.iter().filter(|one| gesture.is_none_or(|gesture| one.gesture == gesture)).count();
        Means { trials, completion_rate, completion_time_s, selection_time_s, accuracy }
    };
    let asked = BTreeSet::from_iter(rows.iter().map(|row| row.asked)).into_iter().map(|class| class.name());
    let by_gesture = asked.map(|gesture| GestureScore { gesture, means: means(Some(gesture)) }).collect();
    MotionScore { all: means(None), by_gesture, by_trial }
}
