use super::row::PacmanRow;
use super::*;
use crate::signal::{Control, Direction, Revision, Vec2};
use crate::task::{History, Level, Outcome};
use crate::tasks::pacman::settings::{Adaptation, PacmanSettings};

fn game(adaptation: Adaptation, free_axes: Vec2, duration_s: f64) -> Pacman {
    let name = String::from("test");
    let level = Level {
        version: 1,
        name,
        cherries: 3,
        lifetime_s: 5.0,
        radius: 0.4,
        speed: 1.0,
        turn_rad_s: 1.0,
        flee: 0.5,
    };
    Pacman::new(
        PacmanSettings { levels: vec![level; 2], duration_s, adaptation },
        free_axes,
        7,
        Revision::FIRST,
    )
}

/// Heads straight for the cherry at `speed`, for `limit` steps or to the end.
fn chase(game: &mut Pacman, speed: f64, limit: u32, history: &mut History) {
    let mut events = Vec::new();
    for _ in 0..limit {
        let heading = game.cherry.as_ref().map_or(Vec2::ZERO, |cherry| cherry.position - game.position);
        game.step(&Control::direct(heading.normalize_or_zero() * speed), &mut events);
    }
    events.iter().for_each(|event| assert!(history.push(event)));
}

fn played(mut game: Pacman, speed: f64) -> History {
    let mut history = History::new::<PacmanRow>();
    chase(&mut game, speed, 70_000, &mut history);
    assert!(game.is_finished());
    history
}

fn openings(history: &History) -> Vec<PacmanRow> {
    history.rows::<PacmanRow>().chunk_by(|a, b| a.trial == b.trial).map(|rows| rows[0]).collect()
}

#[test]
fn two_players_with_one_seed_get_the_same_cherries() {
    let [slow, fast] =
        [0.1, 0.9].map(|speed| openings(&played(game(Adaptation::default(), Vec2::ONE, 60.0), speed)));
    assert!(slow.len() >= 10 && fast.len() > slow.len());
    assert!(slow.iter().zip(&fast).all(|(slow, fast)| slow.cherry == fast.cherry));
}

#[test]
fn a_voided_cherry_is_offered_again_with_its_time_given_back() {
    let (mut game, mut history, mut events) =
        (game(Adaptation::default(), Vec2::ONE, 60.0), History::new::<PacmanRow>(), Vec::new());
    chase(&mut game, 0.1, 400, &mut history);
    game.void_trial(&mut events);
    events.iter().for_each(|event| assert!(history.push(event)));
    assert_eq!(game.time_left_s(), 59.99);
    chase(&mut game, 0.1, 400, &mut history);
    let [first, again] = openings(&history)[..] else { panic!("expected two trials") };
    assert_eq!((first.pacman, first.cherry), (again.pacman, again.cherry));
    history.keep_scorable(&Default::default());
    assert!(history.rows::<PacmanRow>().iter().all(|row| row.trial == 2));
}

#[test]
fn with_one_pair_of_gestures_cherries_stay_on_its_line() {
    let history = played(game(Adaptation::default(), Vec2::X, 60.0), 0.5);
    assert!(history.count(Outcome::Hit) > 10);
    assert!(history.rows::<PacmanRow>().iter().all(|row| row.cherry.y == 0.0 && row.pacman.y == 0.0));
}

#[test]
fn adaptive_difficulty_keeps_slow_and_fast_players_near_four_in_five() {
    for speed in [0.12, 0.7] {
        let history =
            played(game(Adaptation { adaptive: true, ..Default::default() }, Vec2::ONE, 600.0), speed);
        let (hits, misses) =
            (f64::from(history.count(Outcome::Hit)), f64::from(history.count(Outcome::Missed)));
        assert!((0.72..0.88).contains(&(hits / (hits + misses))), "{speed}: {hits} and {misses}");
    }
}

#[test]
fn practice_places_most_cherries_in_the_problem_direction() {
    let share_above = |focus| {
        let rows = openings(&played(game(Adaptation { focus, ..Default::default() }, Vec2::ONE, 300.0), 0.7));
        rows.iter().filter(|row| (row.cherry - row.pacman).normalize().y > 0.7).count() as f64
            / rows.len() as f64
    };
    assert!(share_above(None) < 0.3 && share_above(Some(Direction::Up)) > 0.45);
}

#[test]
fn steering_help_never_moves_a_resting_player() {
    let history = played(game(Adaptation { assist: 0.8, ..Default::default() }, Vec2::ONE, 20.0), 0.0);
    assert!(history.rows::<PacmanRow>().iter().all(|row| row.pacman == Vec2::ZERO));
}
