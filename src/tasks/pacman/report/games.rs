//! A game's outcomes, and a subject's or a cohort's games over the days.

use super::figures::{ScoredGame, before_and_after};
use crate::tasks::pacman::pursuit::{PursuitPart, Rates};
use crate::tasks::pacman::rules::Pacman;
use crate::tasks::prelude::*;

pub struct Game {
    pub day: u32,
    pub input: Input,
    pub path: PathBuf,
    pub length_s: f64,
    pub score: u32,
    pub cherries: u32,
    pub catch_rate: Option<f64>,
    pub mode_rad: Option<f64>,
    pub sd_rad: Option<f64>,
    pub mean_abs_rad: Option<f64>,
    pub floor_rad: Option<f64>,
    pub rates: Rates,
    pub names: MovementNames,
    pub difficulty: Option<f64>,
    pub ended_unrelaxed: bool,
    pub was_stuck: bool,
}

pub fn games_by(results: &SubjectResults, input: Input) -> impl DoubleEndedIterator<Item = &Game> {
    results.of::<Game>().filter(move |game| game.input == input)
}

pub fn scores(results: &SubjectResults, input: Input) -> Vec<Point> {
    daily(games_by(results, input).map(|game| (game.day, Some(f64::from(game.score)))))
}

/// The daily mean of a measure of the games by EMG.
pub fn by_day(results: &SubjectResults, figure: impl Fn(&Game) -> Option<f64>) -> Vec<Point> {
    daily(games_by(results, Input::Emg).map(|game| (game.day, figure(game))))
}

pub fn error_shares(results: &SubjectResults, direction: Direction) -> Vec<Point> {
    by_day(results, |game| Some(100.0 * game.rates.of(direction).error_share()?))
}

/// Figure 8 of Lobov et al. 2018. Its two logs are read again, since digests keep no trajectories.
pub fn first_and_last_games(results: &SubjectResults, warnings: &mut Vec<Text>) -> Vec<Figure> {
    let games = || games_by(results, Input::Emg);
    let mut ends: Vec<_> = games().next().into_iter().chain(games().next_back()).collect();
    ends.dedup_by_key(|game| game.day);
    let read = ends.iter().filter_map(|game| {
        let log = SessionLog::read(&game.path).map_err(|error| warnings.push(error.into())).ok()?;
        Some(ScoredGame::new(game.day, &log))
    });
    let read: Vec<ScoredGame> = read.collect();
    if read.is_empty() { Vec::new() } else { before_and_after(&read) }
}

/// Indices into [`crate::task_core::Task::OUTCOMES`].
pub const SCORE: usize = 0;
pub const DEVIATION: usize = 1;

pub fn outcomes(scored: &ScoredLog<Pacman>) -> OutcomeValues {
    let &ScoredLog { log, settings, score: game, .. } = scored;
    let (mut since_catch_s, mut intervals_s, mut last_points) = (0.0, Vec::new(), 0);
    for end in log.trajectory.trials.iter().filter(|end| end.outcome != TrialOutcome::Voided) {
        since_catch_s += end.duration_s;
        if end.outcome == TrialOutcome::Hit {
            intervals_s.push(std::mem::take(&mut since_catch_s));
            last_points = end.points;
        }
    }
    // The SD of a count in a fixed time is its root times the intervals' coefficient of variation.
    let catches = intervals_s.len();
    let spread = Summary::of(intervals_s).and_then(|all| Some(all.sd? / all.mean * (catches as f64).sqrt()));
    let spread = spread.unwrap_or(f64::NAN);
    // The error is in catches, and a further catch would be worth as much as the last one.
    let score = Measured::new(game.score.into()).give_or_take(spread * f64::from(last_points), catches);
    let is_best = settings.levels.len() > 1 && game.level as usize >= settings.levels.len();
    vec![Some(Measured { is_best, ..score }), deviation_outcome(scored)]
}

pub fn deviation_outcome(&ScoredLog { log, score: game, .. }: &ScoredLog<Pacman>) -> Option<Measured> {
    // A stuck arm does not steer, and nor does a one-way game, in which pacman drifts back by himself.
    let is_steered = game.cannot_let_go.is_none() && log.info.control.mapping.one_way_axes() == Vec2::ZERO;
    if log.info.adapted && !is_steered {
        return None;
    }
    let chase =
        |part: &PursuitPart| Some((part.deviation.mean_abs_rad?, part.deviation.moving_points().into()));
    let by_chase = Measured::of_weighted_trials(game.pursuit.by_trial.iter().filter_map(chase))?;
    Some(Measured { floor: game.pursuit.deviation_floor_rad, ..by_chase })
}

/// "games of 180 s", since scores grow with a game's length.
pub fn game_length(all_results: &[&SubjectResults]) -> String {
    let games = all_results
        .iter()
        .flat_map(|results| Input::ALL.into_iter().flat_map(|input| games_by(results, input)));
    match games
        .fold((f64::MAX, 0.0), |(least, most), game| (game.length_s.min(least), game.length_s.max(most)))
    {
        (shortest, longest) if shortest < longest => {
            tr!("report-pacman-game-lengths", shortest = shortest, longest = longest)
        }
        (_, length) => tr!("report-pacman-game-length", length = length),
    }
}

/// Adaptive difficulty keeps the score constant, so the difficulty is shown instead.
pub fn of_adapted_play(scope: &Scope) -> Vec<Figure> {
    [difficulty, deviation, caught, errors].into_iter().filter_map(|figure| figure(scope)).collect()
}

pub fn score(scope: &Scope) -> Option<Figure> {
    let all_results = scope.all_results();
    let series =
        Input::ALL.map(|input| pooled(input.label(), &all_results, |results| scores(results, input)));
    let meaning = tr!("report-pacman-score-meaning", games = game_length(&all_results));
    let y_title = tr!("report-pacman-score-axis");
    over_days(tr!("report-pacman-score"), y_title, &meaning, &all_results, series.into())
}

fn caught(scope: &Scope) -> Option<Figure> {
    let series = scope.series(|results| by_day(results, |game| Some(100.0 * game.catch_rate?)));
    let meaning = tr!("report-pacman-caught-meaning");
    let y_title = tr!("report-pacman-caught-axis");
    over_days(tr!("report-pacman-caught"), y_title, meaning, &scope.all_results(), series)
}

fn difficulty(scope: &Scope) -> Option<Figure> {
    let series = scope.series(|results| by_day(results, |game| game.difficulty));
    let meaning = tr!("report-pacman-adapts");
    over_days(tr!("report-difficulty"), tr!("report-difficulty-axis"), meaning, &scope.all_results(), series)
}

pub fn deviation(scope: &Scope) -> Option<Figure> {
    let series = scope.series(|results| by_day(results, |game| Some(game.mean_abs_rad?.to_degrees())));
    let all_results = scope.all_results();
    let floor_rad = all_results.iter().find_map(|results| games_by(results, Input::Emg).next()?.floor_rad);
    let meaning = tr!("report-pacman-steering-meaning");
    // Games with another setting may have had another floor.
    let is_one_fitting = series.iter().skip(1).all(|other| other.values.is_empty());
    let floor = floor_rad.filter(|_| is_one_fitting).map(|floor| (floor.to_degrees(), "°"));
    let y_title = tr!("report-pacman-steering-axis");
    over_days_above(floor, tr!("report-pacman-steering"), y_title, meaning, &all_results, series)
}

pub fn errors(scope: &Scope) -> Option<Figure> {
    let all_results = scope.all_results();
    // A left and a right arm go the same way by different movements, and then only the direction names a line.
    let name = |way: Direction| {
        let games = all_results.iter().flat_map(|results| games_by(results, Input::Emg));
        let steered = games.filter(|game| game.names.directions().any(|own| own == way));
        let names = distinct(steered.map(|game| game.names.name(way)));
        <[String; 1]>::try_from(names).map_or_else(|_| way.in_words(), |[name]| name)
    };
    let series =
        Direction::ALL.map(|way| pooled(&name(way), &all_results, |results| error_shares(results, way)));
    let meaning = tr!("report-pacman-errors-meaning");
    let y_title = tr!("report-pacman-errors-axis");
    over_days(tr!("report-pacman-errors"), y_title, meaning, &all_results, series.into())
}
