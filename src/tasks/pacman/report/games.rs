//! A subject's games over the days.

use std::path::PathBuf;

use super::figures::{Pursuit, before_and_after};
use crate::chart::{Figure, Point};
use crate::signal::Direction;
use crate::store::SessionLog;
use crate::task::Input;
use crate::tasks::pacman::pursuit::Rates;
use crate::tasks::parts::{Course, daily};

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
    pub difficulty: Option<f64>,
    pub ended_unrelaxed: bool,
    pub was_stuck: bool,
}

pub fn games_by(course: &Course, input: Input) -> impl DoubleEndedIterator<Item = &Game> {
    course.of::<Game>().filter(move |game| game.input == input)
}

pub fn scores(course: &Course, input: Input) -> Vec<Point> {
    daily(games_by(course, input).map(|game| (game.day, Some(f64::from(game.score)))))
}

/// A figure of the EMG games, day by day.
pub fn by_day(course: &Course, figure: impl Fn(&Game) -> Option<f64>) -> Vec<Point> {
    daily(games_by(course, Input::Emg).map(|game| (game.day, figure(game))))
}

pub fn error_shares(course: &Course, direction: Direction) -> Vec<Point> {
    by_day(course, |game| Some(100.0 * game.rates.of(direction).error_share()?))
}

/// Figure 8 of Lobov et al. 2018. Its two logs are read again, since a course keeps no paths.
pub fn first_and_last_games(course: &Course, warnings: &mut Vec<String>) -> Vec<Figure> {
    let games = || games_by(course, Input::Emg);
    let mut ends: Vec<_> = games().next().into_iter().chain(games().next_back()).collect();
    ends.dedup_by_key(|game| game.day);
    let read = ends.iter().filter_map(|game| {
        let log = SessionLog::read(&game.path).map_err(|error| warnings.push(error.to_string())).ok()?;
        Some(Pursuit::new(game.day, log.history.rows()))
    });
    let read: Vec<Pursuit> = read.collect();
    if read.is_empty() { Vec::new() } else { before_and_after(&read) }
}
