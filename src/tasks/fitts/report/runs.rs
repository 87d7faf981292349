//! A subject's Fitts' tests over the days.

use std::path::PathBuf;

use crate::chart::Figure;
use crate::tasks::fitts::score::{FittsMeans, FittsRules, IdTime};
use crate::tasks::parts::{Course, daily, over_days, pooled};

/// One decoder's or input's part of a Fitts' test.
pub struct FittsRun {
    pub day: u32,
    pub path: PathBuf,
    pub slot: usize,
    pub decoder: String,
    pub rules: FittsRules,
    pub all: FittsMeans,
    pub single: FittsMeans,
    pub combined: FittsMeans,
    pub by_id: Vec<IdTime>,
}

pub fn throughput(courses: &[&Course]) -> Option<Figure> {
    // Throughput depends on k and the dwell.
    let rules = courses.iter().find_map(|course| course.of::<FittsRun>().next_back())?.rules;
    let of = |name: &str, course: &Course| {
        daily(
            course
                .of::<FittsRun>()
                .filter(|run| run.decoder == name && run.rules == rules)
                .map(|run| (run.day, run.all.throughput_bps)),
        )
    };
    let series =
        decoders(courses).into_iter().map(|name| pooled(name, courses, |course| of(name, course))).collect();
    let meaning = "Speed and precision together in the Fitts' test under its latest rules, dwell included. Higher is better.";
    over_days("Reaching targets", "Throughput (bit/s)", meaning, courses, series)
}

/// The decoders and inputs of the Fitts' tests, in order of first use.
pub fn decoders<'a>(courses: &[&'a Course]) -> Vec<&'a str> {
    let mut names = Vec::new();
    for run in courses.iter().flat_map(|course| course.of::<FittsRun>()) {
        if !names.contains(&run.decoder.as_str()) {
            names.push(run.decoder.as_str());
        }
    }
    names
}
