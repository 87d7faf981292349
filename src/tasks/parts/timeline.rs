//! A measure over the days, for one subject or for a cohort: its figure, its tests, and a sentence on
//! progress.

use std::collections::BTreeSet;

use super::{Member, Setting, SubjectResults, SubjectView, results_of};
use crate::analysis::stats::{Fit, Measured, is_change_reliable};
use crate::chart::words::{capital, fixed, range_of};
use crate::chart::{Figure, Point, Series, Test, trend};
use crate::language::{self, tr};
use crate::signal::in_words;
use crate::task_core::{Input, OutcomeMeasure, TaskKind};

/// With fewer days than this, a trend says no more than the change from first to last.
const LEAST_DAYS_FOR_A_TREND: usize = 3;

pub struct Timeline {
    /// The days on which anyone has a value, in order.
    pub days: Vec<u32>,
    /// Each member's daily values.
    pub members: Vec<Vec<Point>>,
}

impl Timeline {
    pub fn new(members: &[Member], values: impl Fn(&SubjectResults) -> Vec<Point>) -> Self {
        let members: Vec<Vec<Point>> = members.iter().map(|member| values(&member.results)).collect();
        let days: BTreeSet<u32> = members.iter().flatten().map(|point| point.0 as u32).collect();
        Self { days: days.into_iter().collect(), members }
    }

    /// The cohort's first and last day. A subject who missed one of them gets no substitute.
    pub fn ends(&self) -> Option<(u32, u32)> {
        if let [first, .., last] = self.days[..] { Some((first, last)) } else { None }
    }

    pub fn value(&self, member: usize, day: u32) -> Option<f64> {
        self.members[member].iter().find(|point| point.0 == f64::from(day)).map(|point| point.1)
    }

    /// A member's values at both ends, if they have both.
    pub fn pair(&self, member: usize) -> Option<(f64, f64)> {
        let (first, last) = self.ends()?;
        self.value(member, first).zip(self.value(member, last))
    }

    pub fn change(&self, member: usize) -> Option<f64> {
        self.pair(member).map(|(first, last)| last - first)
    }

    pub fn pairs(&self) -> Vec<(f64, f64)> {
        (0..self.members.len()).filter_map(|member| self.pair(member)).collect()
    }

    pub fn change_test(&self, name: &str) -> Test {
        Test::of_pairs(capital(name), &self.pairs())
    }

    /// The slope of the line through all of a member's days, if there are enough.
    pub fn slope(&self, member: usize) -> Option<f64> {
        let days = &self.members[member];
        Fit::of(days).filter(|_| days.len() >= LEAST_DAYS_FOR_A_TREND).map(|line| line.slope)
    }

    /// Tests the slopes of the members' own lines (Matthews et al. 1990), or `None` if the days are too few.
    pub fn trend_test(&self, name: &str) -> Option<Test> {
        let slopes = (0..self.members.len()).filter_map(|member| self.slope(member));
        (self.days.len() >= LEAST_DAYS_FOR_A_TREND).then(|| Test::of_changes(name, slopes))
    }
}

pub fn pooled(
    name: &str,
    all_results: &[&SubjectResults],
    days: impl Fn(&SubjectResults) -> Vec<Point>,
) -> Series {
    Series::new(name, all_results.iter().flat_map(|results| days(results)))
}

/// A figure over the days, for one subject or for the mean of several.
///
/// Returns `None` without data. The caption ends with n, which counts days for one subject and otherwise
/// subjects.
pub fn over_days(
    title: &str,
    y_title: &str,
    meaning: &str,
    all_results: &[&SubjectResults],
    series: Vec<Series>,
) -> Option<Figure> {
    over_days_above(None, title, y_title, meaning, all_results, series)
}

/// The same with a `floor` and its unit. It is drawn, and each series' excess over it is given.
pub fn over_days_above(
    floor: Option<(f64, &str)>,
    title: &str,
    y_title: &str,
    meaning: &str,
    all_results: &[&SubjectResults],
    mut series: Vec<Series>,
) -> Option<Figure> {
    series.retain(|one| !one.values.is_empty());
    let sizes =
        range_of(series.iter().flat_map(|one| one.values.chunk_by(|a, b| a.0 == b.0)).map(<[_]>::len))?;
    let n = match all_results.len() {
        1 => tr!("report-n-days", count = series.iter().map(|one| one.values.len()).max()?),
        _ => format!("Mean ± SE; n = {sizes} subject{} a day", if sizes == "1" { "" } else { "s" }),
    };
    let floor = floor.filter(|&(floor, _)| floor > 0.0);
    let name = floor.map(|(floor, unit)| tr!("report-floor", floor = fixed(floor, 0) + unit));
    let chart = trend(tr!("report-day"), y_title, &series, name.as_deref().zip(floor.map(|floor| floor.0)));
    let excess = |one: &Series| {
        let ((floor, unit), days) = (floor?, one.summaries());
        let mut ends = vec![days.first()?, days.last()?];
        ends.dedup();
        let ends = ends.iter().map(|(day, mean, _)| {
            tr!("report-excess-on-day", excess = fixed(mean - floor, 0) + unit, day = day)
        });
        let days = in_words(&Vec::from_iter(ends));
        Some(match one.name.as_str() {
            "" => tr!("report-excess", days = days),
            name => tr!("report-excess-of", series = name, days = days),
        })
    };
    Some(Figure::new(title, chart, format!("{meaning} {n}.")).noted(series.iter().filter_map(excess)))
}

/// Whether a figure is about one subject or about a cohort.
pub enum Scope<'a> {
    Subject(&'a SubjectView<'a>),
    Cohort(&'a [Member<'a>]),
}

impl Scope<'_> {
    pub fn all_results(&self) -> Vec<&SubjectResults> {
        match self {
            Self::Subject(subject) => vec![subject.results],
            Self::Cohort(members) => results_of(members),
        }
    }

    pub fn series(&self, days: impl Fn(&SubjectResults) -> Vec<Point>) -> Vec<Series> {
        match self {
            Self::Subject(subject) => subject.series(days),
            Self::Cohort(members) => vec![pooled("", &results_of(members), days)],
        }
    }
}

impl SubjectView<'_> {
    /// The setting of the latest session of `task`, preferring EMG to other inputs.
    pub fn latest_setting(&self, task: TaskKind) -> Option<&Setting> {
        Input::ALL.into_iter().find_map(|input| self.results.latest_setting(task, input))
    }

    /// How one of the task's outcomes has changed over sessions that are alike, or `None` with fewer than two days.
    pub fn progress(&self, what: &str, task: TaskKind, outcome: usize) -> Option<String> {
        let setting = self.latest_setting(task)?;
        let is_plain = setting.input == Input::Emg && setting.steered_by.len() == 1;
        let sentences = setting.steered_by.iter().enumerate().filter_map(|(slot, name)| {
            let what = if is_plain {
                what.to_owned()
            } else {
                tr!("change-steered-by", what = what, steering = language::stored(name))
            };
            change(&what, &task.outcomes()[outcome], &self.results.outcome_by_day(setting, slot, outcome))
        });
        sentences.reduce(|said, more| format!("{said} {more}"))
    }

    /// Two series over the days: the sessions with the latest setting, and those with any other.
    pub fn series(&self, days: impl Fn(&SubjectResults) -> Vec<Point>) -> Vec<Series> {
        let (alike, other_settings) = (days(self.results), days(self.other_settings));
        let name = if other_settings.is_empty() { "" } else { tr!("change-as-now-fitted") };
        vec![Series::new(name, alike), Series::new(tr!("change-fitted-otherwise"), other_settings)]
    }
}

fn change(what: &str, measure: &OutcomeMeasure, days: &[(f64, Measured)]) -> Option<String> {
    let [(first_day, first), .., (last_day, last)] = days else { return None };
    let change = last.value - first.value;
    let [from, to] = [first, last].map(|measured| measure.in_words(Some(measured.value)));
    let said = match is_change_reliable(days) {
        _ if change == 0.0 => {
            tr!("change-none", what = what, from = from, first = first_day, to = to, last = last_day)
        }
        None => tr!("change-unknown", what = what, from = from, first = first_day, to = to, last = last_day),
        Some(false) => {
            tr!("change-unclear", what = what, from = from, first = first_day, to = to, last = last_day)
        }
        Some(_) if (change > 0.0) == measure.is_higher_better => {
            tr!("change-better", what = what, from = from, first = first_day, to = to, last = last_day)
        }
        Some(_) => tr!("change-worse", what = what, from = from, first = first_day, to = to, last = last_day),
    };
    Some(match last.floor.filter(|&floor| floor > 0.0) {
        Some(floor) => tr!("change-beside-ideal", change = said, ideal = measure.in_words(Some(floor))),
        None => match measure.ceiling.filter(|_| last.is_best) {
            Some(ceiling) => tr!("change-at-ceiling", change = said, ceiling = ceiling),
            None => said + ".",
        },
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::msg;

    #[test]
    fn the_same_change_is_progress_for_a_steady_person_and_not_for_an_unsteady_one() {
        let said = |last, standard_error, measure: OutcomeMeasure| {
            let days = [(1.0, 100.0), (4.0, last)];
            let days = days.map(|(day, value)| (day, Measured::new(value).give_or_take(standard_error, 30)));
            change("It", &measure, &days).unwrap()
        };
        let [higher, lower] = [OutcomeMeasure::higher, OutcomeMeasure::lower]
            .map(|new| move || new("", msg!("outcome-mean-deviation"), "°", 0));
        assert_eq!(said(105.0, 1.0, higher()), "It has improved: from 100° on day 1 to 105° on day 4.");
        assert!(said(105.0, 1.0, lower()).contains("not as good"));
        assert!(said(150.0, 20.0, higher()).contains("not clearly changed"));
        assert!(said(150.0, f64::NAN, higher()).contains("cannot be judged"));
        assert_eq!(change("It", &higher(), &[(1.0, Measured::new(100.0))]), None);
    }
}
