use super::*;
use crate::task_core::scripted::{mapping_of, play_game};
use crate::tasks::prelude::*;

const EXTENSION: &[Direction] = &[Direction::Right];

fn flight(settings: ScrollerSettings, directions: &[Direction]) -> Glide {
    Glide::new(settings, &mapping_of(directions), 7, Revision::FIRST)
}

fn scored(trajectory: &Trajectory) -> GlideScore {
    score_glide(trajectory.rows(), Revision::FIRST)
}

/// An arm that flies `excess` too far from rest, and holds on for `overhold_s` after the last gate.
fn arm(excess: f64, overhold_s: f64) -> impl FnMut(View) -> Vec2 {
    let (mut held, mut overheld_steps) = (Vec2::ZERO, 0);
    move |view| {
        match view {
            View::Height { lift, target, .. } if target != 0.0 => {
                held = lift.unit() * 0.8 * (target + excess * target.signum());
                overheld_steps = 0;
            }
            _ if overheld_steps >= steps(overhold_s) => held = Vec2::ZERO,
            _ => overheld_steps += 1,
        }
        held
    }
}

#[test]
fn an_arm_with_a_known_error_and_release_is_measured_so_whatever_the_decoders_delay() {
    for delay_s in [0.0, 0.2, 0.4] {
        let game = flight(ScrollerSettings::standard(60.0, delay_s), EXTENSION);
        let score = scored(&play_game::<GlideRow>(game, delay_s, None, arm(0.05, 0.4)));
        assert_eq!((score.tally.success_rate, score.not_released), (Some(1.0), 0));
        assert!((score.let_go_s.unwrap() - 0.4).abs() < 1e-9, "{:?}", score.let_go_s);
        // A gate comes 1.8 s after a change of at most 0.4, of which 0.4 × e^(−1.8 / 0.35) = 0.002 is left.
        for figure in [score.height_error, score.height_bias] {
            assert!((figure.unwrap() - 0.05).abs() < 0.002, "{delay_s}: {figure:?}");
        }
    }
    let unallowed = flight(ScrollerSettings::standard(60.0, 0.0), EXTENSION);
    let let_go_s = scored(&play_game::<GlideRow>(unallowed, 0.2, None, arm(0.05, 0.4))).let_go_s;
    assert!((let_go_s.unwrap() - 0.6).abs() < 1e-9, "{let_go_s:?}");
}

#[test]
fn a_perfect_first_level_earns_twenty_points_a_prize_and_three_stars() {
    // Two flights take 2 × (2.4 + 1 + 1.8 + 1 + 1.6 + 1.2) = 18 s.
    let game = flight(ScrollerSettings::standard(18.0, 0.0), EXTENSION);
    let tally = scored(&play_game::<GlideRow>(game, 0.0, None, arm(0.0, 0.0))).tally;
    assert_eq!((tally.succeeded, tally.missed, tally.score, tally.stars), (6, 0, 120, vec![3]));
}

#[test]
fn an_arm_that_is_still_or_stuck_at_any_effort_earns_nothing_at_any_difficulty() {
    for (effort, difficulty) in [0.0, 0.28, 0.44, 0.6, 1.0].into_iter().flat_map(|e| [(e, 0.0), (e, -3.0)]) {
        let settings = ScrollerSettings { difficulty, assist: 1.0, ..ScrollerSettings::standard(90.0, 0.2) };
        let trajectory = play_game::<GlideRow>(flight(settings, EXTENSION), 0.0, None, |_| Vec2::X * effort);
        let tally = scored(&trajectory).tally;
        assert_eq!((tally.score, tally.success_rate), (0, Some(0.0)), "{effort} at {difficulty}");
        let named = if effort == 0.0 { tally.cannot_reach } else { tally.cannot_let_go };
        assert_eq!(named, Some(Direction::Right), "{effort} at {difficulty}");
    }
}

#[test]
fn an_arm_that_sticks_in_the_first_flight_earns_nothing_after_it_and_a_fitted_game_ends_early() {
    let sticks = || {
        let mut held = Vec2::ZERO;
        move |view: View| {
            held = view.wanted().map_or(held, |way| way.unit() * 0.44);
            held
        }
    };
    let standard = ScrollerSettings::standard(90.0, 0.0);
    let score = scored(&play_game::<GlideRow>(flight(standard.clone(), EXTENSION), 0.0, None, sticks()));
    assert!(
        score.by_trial.len() > 20 && score.by_trial[2..].iter().all(|trial_score| !trial_score.succeeded)
    );

    let fitted = ScrollerSettings { hold_rule: Some(HoldRule::LATEST), ..standard };
    let trajectory = play_game::<GlideRow>(flight(fitted, EXTENSION), 0.0, None, sticks());
    assert_eq!(trajectory.trials.last().unwrap().outcome, TrialOutcome::Unfinished);
}

#[test]
fn two_opposite_movements_take_turns_to_climb_and_to_dive() {
    let game = flight(ScrollerSettings::standard(18.0, 0.0), &[Direction::Left, Direction::Right]);
    let score = scored(&play_game::<GlideRow>(game, 0.0, None, arm(0.0, 0.0)));
    let [up, down] = [Direction::Right, Direction::Left].map(ArmState::Moving);
    let wanted: Vec<ArmState> = score.by_trial.iter().map(|trial_score| trial_score.wanted).collect();
    assert_eq!(wanted, [up, up, ArmState::Rest, down, down, ArmState::Rest]);
    assert_eq!(score.tally.success_rate, Some(1.0));
}

#[test]
fn a_pause_costs_nothing_wherever_it_falls() {
    for pause_at_s in (8..42).map(|half| f64::from(half) / 2.0) {
        let game = flight(ScrollerSettings::standard(18.0, 0.2), EXTENSION);
        let tally = scored(&play_game::<GlideRow>(game, 0.2, Some(pause_at_s), arm(0.0, 0.0))).tally;
        assert_eq!((tally.succeeded, tally.missed), (6, 0), "at {pause_at_s} s");
    }
}

#[test]
fn adaptive_difficulty_brings_an_unsteady_and_a_steady_arm_near_four_in_five() {
    for unsteadiness in [0.12, 0.35] {
        let settings = ScrollerSettings { adaptive: true, ..ScrollerSettings::standard(1200.0, 0.0) };
        let mut time_s = 0.0_f64;
        let wavering = |view| {
            time_s += 0.01;
            let View::Height { lift, target, .. } = view else { return Vec2::ZERO };
            let height = (target + unsteadiness * (0.37 * time_s).sin()).max(0.05);
            if target == 0.0 { Vec2::ZERO } else { lift.unit() * 0.8 * height }
        };
        let tally = scored(&play_game::<GlideRow>(flight(settings, EXTENSION), 0.0, None, wavering)).tally;
        assert!((0.74..0.86).contains(&tally.success_rate.unwrap()), "{unsteadiness}: {tally:?}");
    }
}

#[test]
fn a_low_ceiling_on_effort_is_stretched_until_the_highest_gate_takes_just_that() {
    let needs = Glide::needs(&NoOptions::default(), Arm::Right);
    assert_eq!([1.0, 0.8, 0.6].map(|ceiling| needs.effort_for_top_speed(ceiling)), [1.0, 0.8, 0.8]);
    assert!((needs.effort_for_top_speed(0.4) * (0.2 + 0.8 * 0.75 * 0.8) - 0.4).abs() < 1e-6);
    assert_eq!(Needs::wrist(Arm::Right).effort_for_top_speed(0.4), 0.4);
}
