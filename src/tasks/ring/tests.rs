use super::rules::{Ring, RingRow, RingSettings};
use super::score::score_ring;
use crate::task_core::scripted::play_test;
use crate::tasks::prelude::*;

/// A trial of 3 s along x, which is inside from 2 s on if it ends there.
fn trial(number: u32, target_x: f64, end_x: f64) -> [RingRow; 3] {
    let row = |time_s: f64, x| RingRow {
        time_s: 3.0 * f64::from(number) + time_s,
        trial: number,
        sequence: 1,
        cursor: Vec2::new(x, 0.0),
        target: Vec2::new(target_x, 0.0),
        width: 0.5,
    };
    [row(0.0, -target_x), row(2.0, end_x), row(3.0, end_x)]
}

/// dx is 0.1 and −0.1, so We = 4.133 × 0.1414 = 0.5845; the amplitudes are 2.1 and 2.0, so IDe = log₂ 4.507 = 2.172.
#[test]
fn a_case_worked_on_paper_leaves_out_the_first_trial_and_one_that_timed_out() {
    let rows = [trial(1, -1.0, -1.0), trial(2, 1.0, 1.1), trial(3, -1.0, -0.9), trial(4, 1.0, 0.0)].concat();
    let score = score_ring(&rows, 1.0);
    assert_eq!((score.trials, score.completion_rate, score.movement_time_s), (3, Some(2.0 / 3.0), Some(2.0)));
    assert!((score.effective_throughput_bps.unwrap() - 2.172 / 2.0).abs() < 1e-3);
    assert_eq!(score.nominal_throughput_bps, Some(5_f64.log2() / 2.0));
    assert!((score.net_throughput_bps.unwrap() - 2.172 / 2.0 * 2.0 / 3.0).abs() < 1e-3);
    let none = score_ring(&[trial(1, -1.0, -1.0), trial(2, 1.0, 0.0)].concat(), 1.0);
    assert_eq!((none.effective_throughput_bps, none.net_throughput_bps), (None, Some(0.0)));
}

#[test]
fn selections_without_scatter_give_no_effective_throughput() {
    let score = score_ring(&[trial(1, -1.0, -1.0), trial(2, 1.0, 1.0), trial(3, -1.0, -1.0)].concat(), 1.0);
    assert_eq!((score.effective_throughput_bps, score.completion_rate), (None, Some(1.0)));
}

#[test]
fn every_move_is_equally_long_even_through_a_pause_and_a_still_arm_completes_none() {
    let new = || Ring::new(RingSettings::default(), 1, 1, Revision::FIRST);
    let (mut steps, mut has_paused) = (0, false);
    let trajectory = play_test::<RingRow, _>(new(), |test, events| {
        steps += 1;
        if steps > 4000 && test.dwell.held_s.is_some() && !std::mem::replace(&mut has_paused, true) {
            test.pause(events);
        }
        let View::Reach { position, target, .. } = test.view() else { return Control::default() };
        Control::direct((target - position) * 50.0)
    });
    let score = score_ring(trajectory.rows(), 1.0);
    assert_eq!(
        (score.trials, score.completion_rate, trajectory.count(TrialOutcome::Voided)),
        (36, Some(1.0), 1)
    );
    for sequence in &score.by_sequence {
        // At 0.6 units a second, to the target's edge.
        let expected_s = (sequence.distance - sequence.width / 2.0) / 0.6;
        assert!(sequence.by_trial.iter().all(|one| (one.movement_time_s.unwrap() - expected_s).abs() < 0.02));
    }
    let still = play_test::<RingRow, _>(new(), |_, _| Control::default());
    assert_eq!(score_ring(still.rows(), 1.0).completion_rate, Some(0.0));
}
