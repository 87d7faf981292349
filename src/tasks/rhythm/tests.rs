use super::*;
use crate::task_core::scripted::{mapping_of, play_game};
use crate::tasks::prelude::*;

fn song(settings: ScrollerSettings, directions: &[Direction]) -> Rhythm {
    Rhythm::new(settings, &mapping_of(directions), 7, Revision::FIRST)
}

fn played(game: Rhythm, lag_s: f64, arm: impl FnMut(View) -> Vec2) -> RhythmScore {
    score_rhythm(play_game::<ScrollerRow>(game, lag_s, None, arm).rows(), Revision::FIRST)
}

/// An arm that begins each note `late_s` after its beat, and holds on for `overhold_s` after its end.
fn arm(late_s: f64, overhold_s: f64) -> impl FnMut(View) -> Vec2 {
    let (mut held, mut overheld_steps) = (Vec2::ZERO, 0);
    move |view| {
        match view {
            // What is seen now acts in the next step.
            View::Note { lane, starts_in_s, .. } if starts_in_s < 0.015 - late_s => {
                held = lane.unit();
                overheld_steps = 0;
            }
            _ if overheld_steps >= steps(overhold_s) => held = Vec2::ZERO,
            _ => overheld_steps += 1,
        }
        held
    }
}

fn assert_near(found: Option<f64>, expected: f64) {
    assert!(found.is_some_and(|found| (found - expected).abs() < 1e-6), "{found:?} is not {expected}");
}

#[test]
fn an_arm_with_a_known_lateness_and_release_is_measured_so_whatever_the_decoders_delay() {
    for (late_s, delay_s) in [(0.12, 0.0), (0.12, 0.25), (-0.2, 0.25)] {
        let game = song(ScrollerSettings::standard(25.0, delay_s), &Direction::ALL);
        let score = played(game, delay_s, arm(late_s, 0.3));
        assert_eq!((score.tally.success_rate, score.wrong_share), (Some(1.0), Some(0.0)));
        assert_near(score.timing_bias_s, late_s);
        assert_near(score.timing_error_s, late_s.abs());
        assert_near(score.timing_sd_s, 0.0);
        assert_near(score.let_go_s, 0.3);
    }
}

#[test]
fn a_decoders_delay_that_is_not_allowed_for_would_miss_the_notes() {
    let rate = |allowed_s| {
        let game = song(ScrollerSettings::standard(30.0, allowed_s), &Direction::ALL);
        played(game, 0.3, arm(0.2, 0.0)).tally.success_rate.unwrap()
    };
    assert!(rate(0.3) == 1.0 && rate(0.0) < 0.2);
}

#[test]
fn a_note_earns_less_the_further_it_is_from_its_beat() {
    // Five notes and a rest. A note 0.2 s late in a window of 0.4 s earns 10 × 1.5, and a whole rest 20.
    let scores = [0.0, 0.2, 0.5].map(|late_s| {
        let tally =
            played(song(ScrollerSettings::standard(17.0, 0.0), &Direction::ALL), 0.0, arm(late_s, 0.0)).tally;
        (tally.succeeded + tally.missed, tally.score)
    });
    assert_eq!(scores, [(6, 120), (6, 95), (6, 20)]);
}

#[test]
fn every_note_is_on_a_beat_and_a_long_song_has_each_lane_held_notes_and_rests() {
    for lanes in 1..=4 {
        let directions = &Direction::ALL[..lanes];
        let trajectory = play_game::<ScrollerRow>(
            song(ScrollerSettings::standard(120.0, 0.0), directions),
            0.0,
            None,
            arm(0.0, 0.0),
        );
        let rows = trajectory.rows::<ScrollerRow>();
        let marks = rows.iter().filter(|row| row.due_s == 0.0);
        assert!(marks.clone().count() > 40 && marks.clone().all(|row| steps(row.time_s).is_multiple_of(75)));
        let has =
            |wanted, length_s| marks.clone().any(|row| row.wanted == wanted && row.length_s == length_s);
        assert!(directions.iter().all(|&lane| has(ArmState::Moving(lane), 0.75)) && has(ArmState::Rest, 1.5));
        assert!(directions.iter().any(|&lane| has(ArmState::Moving(lane), 2.25)));
        assert_eq!(score_rhythm(rows, Revision::FIRST).tally.success_rate, Some(1.0), "{lanes} lanes");
    }
}

#[test]
fn an_arm_that_is_still_or_stuck_earns_nothing_not_even_the_rests() {
    for directions in [&Direction::ALL[..], &[Direction::Right]] {
        for (held, difficulty) in [(Vec2::ZERO, 0.0), (Vec2::ZERO, -3.0), (Vec2::X, 0.0), (Vec2::X, -3.0)] {
            let settings =
                ScrollerSettings { difficulty, assist: 1.0, ..ScrollerSettings::standard(180.0, 0.2) };
            let score = played(song(settings, directions), 0.0, |_| held);
            assert_eq!(
                (score.tally.score, score.tally.success_rate),
                (0, Some(0.0)),
                "{held} at {difficulty}"
            );
            assert_eq!(score.tally.cannot_let_go, (held == Vec2::X).then_some(Direction::Right));
            assert_eq!(score.timing_error_s, None);
        }
    }
}

#[test]
fn an_arm_that_goes_from_note_to_note_without_letting_go_earns_nothing() {
    let score = played(song(ScrollerSettings::standard(60.0, 0.0), &Direction::ALL), 0.0, arm(0.0, 9.0));
    assert_eq!(score.tally.score, 0);
    assert!(score.not_released > 10, "{}", score.not_released);
}

#[test]
fn an_arm_that_does_something_else_earns_nothing_and_all_its_movement_is_wrong() {
    let mut obedient = arm(0.0, 0.0);
    let score =
        played(song(ScrollerSettings::standard(60.0, 0.0), &Direction::ALL), 0.0, |view| -obedient(view));
    assert_eq!((score.tally.score, score.wrong_share), (0, Some(1.0)));
}

#[test]
fn a_pause_costs_nothing_wherever_it_falls() {
    for pause_at_s in (12..80).map(|quarter| f64::from(quarter) / 4.0) {
        let game = song(ScrollerSettings::standard(17.0, 0.2), &Direction::ALL);
        let trajectory = play_game::<ScrollerRow>(game, 0.2, Some(pause_at_s), arm(0.0, 0.0));
        let tally = score_rhythm(trajectory.rows(), Revision::FIRST).tally;
        assert_eq!((tally.succeeded, tally.missed), (6, 0), "at {pause_at_s} s");
    }
}

#[test]
fn adaptive_difficulty_brings_a_prompt_and_a_slow_arm_near_four_in_five() {
    for late_s in [0.15, 0.6] {
        let settings = ScrollerSettings { adaptive: true, ..ScrollerSettings::standard(1200.0, 0.0) };
        let tally = played(song(settings, &Direction::ALL), 0.0, arm(late_s, 0.1)).tally;
        assert!((0.74..0.86).contains(&tally.success_rate.unwrap()), "{late_s}: {tally:?}");
    }
}
