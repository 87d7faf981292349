//! The games' figures over the days, for one subject's course or the mean of many.

use super::games::{by_day, error_shares, games_by, scores};
use crate::chart::Figure;
use crate::language::tr;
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
            tr!("report-pacman-game-lengths", shortest = shortest, longest = longest)
        }
        (_, length) => tr!("report-pacman-game-length", length = length),
    }
}

/// Adaptive difficulty holds the score level, so the difficulty stands in for it.
pub fn of_adapted_play(whose: &Whose) -> Vec<Figure> {
    [difficulty, deviation, caught, errors].into_iter().filter_map(|figure| figure(whose)).collect()
}

pub fn score(whose: &Whose) -> Option<Figure> {
    let courses = whose.courses();
    let series = Input::ALL.map(|input| pooled(input.label(), &courses, |course| scores(course, input)));
    let meaning = tr!("report-pacman-score-meaning", games = game_length(&courses));
    over_days(tr!("report-pacman-score"), tr!("report-pacman-score-axis"), &meaning, &courses, series.into())
}

fn caught(whose: &Whose) -> Option<Figure> {
    let series = whose.series(|course| by_day(course, |game| Some(100.0 * game.catch_rate?)));
    let meaning = tr!("report-pacman-caught-meaning");
    over_days(
        tr!("report-pacman-caught"),
        tr!("report-pacman-caught-axis"),
        meaning,
        &whose.courses(),
        series,
    )
}

fn difficulty(whose: &Whose) -> Option<Figure> {
    let series = whose.series(|course| by_day(course, |game| game.difficulty));
    let meaning = tr!("report-pacman-adapts");
    over_days(tr!("report-difficulty"), tr!("report-difficulty-axis"), meaning, &whose.courses(), series)
}

pub fn deviation(whose: &Whose) -> Option<Figure> {
    let series = whose.series(|course| by_day(course, |game| Some(game.mean_abs_rad?.to_degrees())));
    let courses = whose.courses();
    let floor_rad = courses.iter().find_map(|course| games_by(course, Input::Emg).next()?.floor_rad);
    let meaning = tr!("report-pacman-steering-meaning");
    // Games that were fitted otherwise may have had another floor.
    let is_one_fitting = series.iter().skip(1).all(|other| other.values.is_empty());
    let floor = floor_rad.filter(|_| is_one_fitting).map(|floor| (floor.to_degrees(), "°"));
    over_days_above(
        floor,
        tr!("report-pacman-steering"),
        tr!("report-pacman-steering-axis"),
        meaning,
        &courses,
        series,
    )
}

pub fn errors(whose: &Whose) -> Option<Figure> {
    let courses = whose.courses();
    let series =
        Direction::ALL.map(|way| pooled(way.in_words(), &courses, |course| error_shares(course, way)));
    let meaning = tr!("report-pacman-errors-meaning");
    over_days(tr!("report-pacman-errors"), tr!("report-pacman-errors-axis"), meaning, &courses, series.into())
}
