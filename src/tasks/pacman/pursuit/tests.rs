use proptest::prelude::*;
use rand::RngExt;

use super::points::{best_direction, scored_points};
use super::rates::{Rate, Rates};
use super::*;
use crate::signal::seeded;
use crate::tasks::pacman::rules::PacmanRow;

fn row(time_s: f64, pacman: Vec2, cherry: Vec2, heading: Vec2) -> PacmanRow {
    let q = Control::direct(heading).q.map(f64::from);
    PacmanRow { time_s, trial: 1, segment: 0, level: 1, pacman, cherry, q }
}

/// Two random walks, at uneven times.
fn wandering(seed: u64) -> Vec<PacmanRow> {
    let mut rng = seeded(seed, "wandering");
    let (mut time_s, mut pacman, mut cherry) = (0.0, Vec2::ZERO, Vec2::new(40.0, 25.0));
    let step = |index: u32| {
        let heading = Vec2::from_angle(rng.random_range(-2.0..2.0));
        time_s += rng.random_range(0.01..0.08);
        pacman += heading;
        cherry += Vec2::from_angle(rng.random_range(0.0..3.0)) * rng.random_range(0.0..2.0);
        PacmanRow { trial: index / 30, level: index / 60, ..row(time_s, pacman, cherry, heading) }
    };
    (0..120).map(step).collect()
}

fn deviations(rows: &[PacmanRow], change: impl Fn(Vec2) -> Vec2) -> Vec<f64> {
    let moved =
        |row: &PacmanRow| PacmanRow { pacman: change(row.pacman), cherry: change(row.cherry), ..*row };
    let points = scored_points(&rows.iter().map(moved).collect::<Vec<_>>());
    points.iter().map(|point| point.deviation_rad.unwrap()).collect()
}

fn same_angles(some: &[f64], others: &[f64], sign: f64) -> bool {
    some.len() == others.len()
        && some.iter().zip(others).all(|(a, b)| ((a - sign * b) / 2.0).sin().abs() < 1e-6)
}

proptest! {
    #[test]
    fn a_rotated_scaled_or_shifted_game_keeps_its_deviations(
        seed: u64, angle in -3.2..3.2, scale in 0.001..1000.0, shift in -50.0..50.0,
    ) {
        let rows = wandering(seed);
        let changed = deviations(&rows, |at| Vec2::from_angle(angle).rotate(at + Vec2::splat(shift)) * Vec2::splat(scale));
        prop_assert!(same_angles(&deviations(&rows, |at| at), &changed, 1.0));
    }

    #[test]
    fn a_mirrored_game_flips_their_sign(seed: u64) {
        let rows = wandering(seed);
        prop_assert!(same_angles(&deviations(&rows, |at| at), &deviations(&rows, |at| at.with_x(-at.x)), -1.0));
    }

    #[test]
    fn the_best_course_meets_a_slower_target(bearing in -3.2..3.2, flight in -3.2..3.2, ratio in 0.0..0.99) {
        let (gap, velocity) = (Vec2::from_angle(bearing) * 7.0, Vec2::from_angle(flight) * Vec2::splat(ratio));
        let closing = best_direction(gap, velocity, 1.0).unwrap() - velocity;
        prop_assert!(closing.perp_dot(gap).abs() < 1e-9 && closing.dot(gap) > 0.0);
    }

    #[test]
    fn trials_and_levels_add_up_to_the_game(seed: u64) {
        let score = score_pursuit(&wandering(seed));
        let count = |rates: &Rates, points: usize| (rates.up.incorrect.unwrap() * points as f64).round();
        for parts in [&score.by_trial, &score.by_level] {
            let sum: f64 = parts.iter().map(|part| count(&part.rates, part.points)).sum();
            prop_assert_eq!(sum, count(&score.rates, score.points));
        }
    }
}

#[test]
fn heading_left_of_the_cherry_is_negative() {
    let cherry = Vec2::new(10.0, 0.0);
    let score = score_pursuit(&[row(0.0, Vec2::ZERO, cherry, Vec2::Y), row(0.05, Vec2::Y, cherry, Vec2::Y)]);
    assert_eq!(score.deviation.mean_rad, Some(-std::f64::consts::FRAC_PI_2));
    assert_eq!(score.problem_gesture, Some(Direction::Up));
}

#[test]
fn no_velocity_spans_a_pause() {
    let at =
        |time_s, segment| PacmanRow { segment, ..row(time_s, Vec2::X * time_s, Vec2::X * 99.0, Vec2::X) };
    assert_eq!(score_pursuit(&[at(0.0, 0), at(0.1, 0), at(9.0, 1), at(9.1, 1)]).points, 4);
}

#[test]
fn what_is_undefined_is_none() {
    let still = score_pursuit(&[0.0, 0.2].map(|time_s| row(time_s, Vec2::ZERO, Vec2::X, Vec2::ZERO)));
    assert_eq!((still.points, still.deviation.mean_rad, still.deviation.sd_rad), (4, None, None));
    assert_eq!((still.rates.left.optimal, still.problem_gesture), (Some(0.0), None));
    assert_eq!(score_pursuit(&[]).rates.left, Rate { optimal: None, incorrect: None });
}
