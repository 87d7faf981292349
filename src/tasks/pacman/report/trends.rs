//! The games' figures over the days, for one subject's course or the mean of many.

use super::games::{Game, by_day, error_shares, scores};
use crate::chart::Figure;
use crate::signal::Direction;
use crate::task::Input;
use crate::tasks::parts::{Course, over_days, pooled};

/// "games of 180 s", since scores grow with a game's length.
pub fn game_length(courses: &[&Course]) -> String {
    let lengths_s = || courses.iter().flat_map(|course| course.of::<Game>()).map(|game| game.length_s);
    match (lengths_s().fold(f64::MAX, f64::min), lengths_s().fold(0.0, f64::max)) {
        (shortest, longest) if shortest < longest => {
            format!("games of {shortest} to {longest} s, which do not compare fairly")
        }
        (_, length) => format!("games of {length} s"),
    }
}

pub fn score(courses: &[&Course]) -> Option<Figure> {
    let series = Input::ALL.map(|input| pooled(input.label(), courses, |course| scores(course, input)));
    over_days(
        "Score",
        "Points a game",
        &format!("Higher is better; {}.", game_length(courses)),
        courses,
        series.into(),
    )
}

pub fn caught(courses: &[&Course]) -> Option<Figure> {
    let series = pooled("", courses, |course| by_day(course, |game| Some(100.0 * game.catch_rate?)));
    over_days(
        "Cherries caught",
        "Caught (%)",
        "The share caught before they vanished, in EMG games.",
        courses,
        vec![series],
    )
}

pub fn difficulty(courses: &[&Course]) -> Option<Figure> {
    let series = pooled("", courses, |course| by_day(course, |game| game.difficulty));
    let meaning = "The game adapts so that about 80% are caught, so progress shows here. Higher is better.";
    over_days("Difficulty", "Difficulty (0 is standard)", meaning, courses, vec![series])
}

pub fn deviation(courses: &[&Course]) -> Option<Figure> {
    let series = pooled("", courses, |course| by_day(course, |game| Some(game.mean_abs_rad?.to_degrees())));
    let meaning = "How far pacman strayed from the best course, steered by EMG. Lower is better.";
    over_days("Steering", "Mean deviation (°)", meaning, courses, vec![series])
}

pub fn errors(courses: &[&Course]) -> Option<Figure> {
    let series = Direction::ALL.map(|way| pooled(way.name(), courses, |course| error_shares(course, way)));
    let meaning = "How often each gesture pointed the wrong way when it was made. Lower is better.";
    over_days("Wrong moves", "Incorrect uses (%)", meaning, courses, series.into())
}
