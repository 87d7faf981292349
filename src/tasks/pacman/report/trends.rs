//! The games' figures over the days, for one subject's course or the mean of many.

use super::games::{by_day, error_shares, games_by, scores};
use crate::chart::Figure;
use crate::signal::Direction;
use crate::task::Input;
use crate::tasks::parts::{Course, Whose, over_days, over_days_above, pooled};

/// "games of 180 s", since scores grow with a game's length.
pub fn game_length(courses: &[&Course]) -> String {
    let games =
        courses.iter().flat_map(|course| Input::ALL.into_iter().flat_map(|input| games_by(course, input)));
    match games
        .fold((f64::MAX, 0.0), |(least, most), game| (game.length_s.min(least), game.length_s.max(most)))
    {
        (shortest, longest) if shortest < longest => {
            format!("games of {shortest} to {longest} s, which do not compare fairly")
        }
        (_, length) => format!("games of {length} s"),
    }
}

/// Adaptive difficulty holds the score level, so the difficulty stands in for it.
pub fn of_adapted_play(whose: &Whose) -> Vec<Figure> {
    [difficulty, deviation, caught, errors].into_iter().filter_map(|figure| figure(whose)).collect()
}

pub fn score(whose: &Whose) -> Option<Figure> {
    let courses = whose.courses();
    let series = Input::ALL.map(|input| pooled(input.label(), &courses, |course| scores(course, input)));
    let meaning = format!("Higher is better; {}.", game_length(&courses));
    over_days("Score", "Points a game", &meaning, &courses, series.into())
}

fn caught(whose: &Whose) -> Option<Figure> {
    let series = whose.series(|course| by_day(course, |game| Some(100.0 * game.catch_rate?)));
    let meaning = "The share caught before they vanished, in EMG games.";
    over_days("Cherries caught", "Caught (%)", meaning, &whose.courses(), series)
}

fn difficulty(whose: &Whose) -> Option<Figure> {
    let series = whose.series(|course| by_day(course, |game| game.difficulty));
    let meaning = "The game adapts so that about 80% are caught, so progress shows here. Higher is better.";
    over_days("Difficulty", "Difficulty (0 is standard)", meaning, &whose.courses(), series)
}

pub fn deviation(whose: &Whose) -> Option<Figure> {
    let series = whose.series(|course| by_day(course, |game| Some(game.mean_abs_rad?.to_degrees())));
    let courses = whose.courses();
    let floor_rad = courses.iter().find_map(|course| games_by(course, Input::Emg).next()?.floor_rad);
    let meaning = "How far pacman strayed from the best course, steered by EMG. Lower is better.";
    // Games that were fitted otherwise may have had another floor.
    let is_one_fitting = series.iter().skip(1).all(|other| other.values.is_empty());
    let floor = floor_rad.filter(|_| is_one_fitting).map(|floor| (floor.to_degrees(), "°"));
    over_days_above(floor, "Steering", "Mean deviation (°)", meaning, &courses, series)
}

pub fn errors(whose: &Whose) -> Option<Figure> {
    let courses = whose.courses();
    let series = Direction::ALL.map(|way| pooled(way.name(), &courses, |course| error_shares(course, way)));
    let meaning = "How often each gesture pointed the wrong way when it was made. Lower is better.";
    over_days("Wrong moves", "Incorrect uses (%)", meaning, &courses, series.into())
}
