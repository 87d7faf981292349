//! A subject's Fitts' tests over the days.

use std::path::PathBuf;

use crate::chart::{Figure, Series};
use crate::language::{stored, tr};
use crate::signal::distinct;
use crate::tasks::fitts::score::{FittsMeans, FittsRules, IdTime};
use crate::tasks::parts::{Course, daily, over_days};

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

pub fn throughput(course: &Course) -> Option<Figure> {
    let of = |name: &str| {
        let runs = course.of::<FittsRun>().filter(|run| run.decoder == name);
        Series::new(stored(name), daily(runs.map(|run| (run.day, run.all.net_throughput_bps))))
    };
    let series = decoders(&[course]).into_iter().map(of).collect();
    let meaning = tr!("report-fitts-meaning");
    over_days(tr!("report-fitts-skill"), tr!("report-fitts-net-throughput"), meaning, &[course], series)
}

/// The decoders and inputs of the Fitts' tests, in order of first use.
pub fn decoders<'a>(courses: &[&'a Course]) -> Vec<&'a str> {
    distinct(courses.iter().flat_map(|course| course.of::<FittsRun>()).map(|run| run.decoder.as_str()))
}
