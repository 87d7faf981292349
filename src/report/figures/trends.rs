//! Figures over the days, for one subject's course or the mean of many.

use crate::report::chart::{Point, Series, trend};
use crate::report::course::{Course, daily};
use crate::report::page::Figure;
use crate::report::words::{count, input_name};
use crate::signal::Direction;
use crate::store::Input;

/// None without data. The caption ends with the n: days for one subject, subjects for several.
fn over_days(
    title: &str,
    y_title: &str,
    meaning: &str,
    courses: &[&Course],
    mut series: Vec<Series>,
) -> Option<Figure> {
    series.retain(|one| !one.values.is_empty());
    let sizes: Vec<usize> =
        series.iter().flat_map(|one| one.values.chunk_by(|a, b| a.0 == b.0)).map(<[_]>::len).collect();
    let n = match (*sizes.iter().min()?, *sizes.iter().max()?) {
        _ if courses.len() == 1 => {
            format!("n = {}", count(series.iter().map(|one| one.values.len()).max()?, "day"))
        }
        (least, most) if least == most => format!("Mean ± SE; n = {} a day", count(most, "subject")),
        (least, most) => format!("Mean ± SE; n = {least} to {most} subjects a day"),
    };
    Some(Figure::new(title, trend("Day", y_title, &series), format!("{meaning} {n}.")))
}

fn pooled(name: &str, courses: &[&Course], days: impl Fn(&Course) -> Vec<Point>) -> Series {
    Series::new(name, courses.iter().flat_map(|course| days(course)))
}

/// "games of 180 s", since scores grow with a game's length.
pub fn game_length(courses: &[&Course]) -> String {
    let lengths_s = || courses.iter().flat_map(|course| &course.games).map(|game| game.length_s);
    match (lengths_s().fold(f64::MAX, f64::min), lengths_s().fold(0.0, f64::max)) {
        (shortest, longest) if shortest < longest => {
            format!("games of {shortest} to {longest} s, which do not compare fairly")
        }
        (_, length) => format!("games of {length} s"),
    }
}

pub fn score(courses: &[&Course]) -> Option<Figure> {
    let series = Input::ALL.map(|input| pooled(input_name(input), courses, |course| course.scores(input)));
    over_days(
        "Score",
        "Points a game",
        &format!("Higher is better; {}.", game_length(courses)),
        courses,
        series.into(),
    )
}

pub fn caught(courses: &[&Course]) -> Option<Figure> {
    let series = pooled("", courses, |course| course.by_day(|game| Some(100.0 * game.catch_rate?)));
    over_days(
        "Cherries caught",
        "Caught (%)",
        "The share caught before they vanished, in EMG games.",
        courses,
        vec![series],
    )
}

pub fn deviation(courses: &[&Course]) -> Option<Figure> {
    let series = pooled("", courses, |course| course.by_day(|game| Some(game.mean_abs_rad?.to_degrees())));
    let meaning = "How far pacman strayed from the best course, steered by EMG. Lower is better.";
    over_days("Steering", "Mean deviation (°)", meaning, courses, vec![series])
}

pub fn errors(courses: &[&Course]) -> Option<Figure> {
    let series = Direction::ALL.map(|way| pooled(way.name(), courses, |course| course.error_shares(way)));
    let meaning = "How often each gesture pointed the wrong way when it was made. Lower is better.";
    over_days("Wrong moves", "Incorrect uses (%)", meaning, courses, series.into())
}

pub fn throughput(courses: &[&Course]) -> Option<Figure> {
    // Throughput depends on k and the dwell.
    let rules = courses.iter().find_map(|course| course.fitts.last())?.rules;
    let of = |name: &str, course: &Course| {
        daily(
            course
                .fitts
                .iter()
                .filter(|run| run.decoder == name && run.rules == rules)
                .map(|run| (run.day, run.all.throughput_bps)),
        )
    };
    let series =
        decoders(courses).into_iter().map(|name| pooled(name, courses, |course| of(name, course))).collect();
    let meaning = "Speed and precision together in the Fitts' test under its latest rules, dwell included. Higher is better.";
    over_days("Reaching targets", "Throughput (bit/s)", meaning, courses, series)
}

pub fn np(courses: &[&Course]) -> Option<Figure> {
    let meaning = "ln(E_MS / the first day's), over calibrations of one kind. Below 0 is better. \
                   Where recognition is nearly perfect, a single slip moves it far.";
    over_days("Clarity of gestures (NP)", "NP", meaning, courses, vec![pooled("", courses, Course::np)])
}

pub fn accuracy(courses: &[&Course]) -> Option<Figure> {
    let series = pooled("", courses, |course| {
        daily(course.like_calibrations().map(|one| (one.day, Some(100.0 * one.accuracy))))
    });
    let meaning =
        "How often gestures were recognised in the usual kind of calibration, on held-out repetitions.";
    over_days("Calibration accuracy", "Accuracy (%)", meaning, courses, vec![series])
}

/// The decoders and inputs of the Fitts' tests, in order of first use.
pub fn decoders<'a>(courses: &[&'a Course]) -> Vec<&'a str> {
    let mut names = Vec::new();
    for run in courses.iter().flat_map(|course| &course.fitts) {
        if !names.contains(&run.decoder.as_str()) {
            names.push(run.decoder.as_str());
        }
    }
    names
}
