use super::rules::{Class, Motion, MotionRow, MotionSettings};
use super::score::score_motion;
use crate::task_core::scripted::play_test;
use crate::tasks::prelude::*;

fn trial(decisions: &[(f64, &str)]) -> Vec<MotionRow> {
    let row = |&(time_s, decided): &(f64, &str)| {
        let [asked, decided] = ["fist", decided].map(|name| Class::named(name).unwrap());
        MotionRow { time_s, trial: 1, asked, decided, needed_s: 1.0, timeout_s: 5.0 }
    };
    decisions.iter().map(row).collect()
}

/// From the first movement at 0.5 s: wrong for 0.25 s, right for 0.5, wrong for 0.75 and right for 0.5.
#[test]
fn a_case_worked_on_paper() {
    let score = score_motion(&trial(&[
        (0.0, "rest"),
        (0.5, "open"),
        (0.75, "fist"),
        (1.25, "rest"),
        (2.0, "fist"),
        (2.5, "fist"),
    ]));
    assert_eq!(
        (score.all.selection_time_s, score.all.completion_time_s, score.all.accuracy),
        (Some(0.25), Some(2.0), Some(0.5))
    );
    let sparse = score_motion(&trial(&[(0.0, "rest"), (0.5, "fist"), (6.0, "rest")]));
    assert_eq!(sparse.all.completion_time_s, Some(1.0));
    let late = score_motion(&trial(&[(0.0, "rest"), (0.5, "open"), (4.75, "fist"), (5.75, "fist")]));
    assert_eq!((late.all.selection_time_s, late.all.completion_rate), (Some(4.25), Some(0.0)));
}

#[test]
fn an_arm_with_one_movement_completes_that_one_and_a_stuck_arm_none() {
    let flexion = Gesture::new("flexion");
    let rates = |is_stuck: bool| {
        let mut has_seen_the_cue = false;
        let trajectory = play_test::<MotionRow, _>(
            Motion::new(MotionSettings::default(), 1, 1, Revision::FIRST),
            |test, _| {
                let is_cued = matches!(test.view(), View::Effort { .. });
                let is_moving = std::mem::replace(&mut has_seen_the_cue, is_cued) && is_cued;
                Control { gesture: (is_stuck || is_moving).then(|| flexion.clone()), ..Control::default() }
            },
        );
        let score = score_motion(trajectory.rows());
        assert_eq!(score.all.completion_rate, Some(f64::from(trajectory.count(TrialOutcome::Hit)) / 18.0));
        Vec::from_iter(score.by_gesture.iter().map(|one| one.means.completion_rate.unwrap()))
    };
    assert_eq!((rates(false), rates(true)), (vec![1.0, 0.0, 0.0, 0.0, 0.0, 0.0], vec![0.0; 6]));
}
