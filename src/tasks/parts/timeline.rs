//! A quantity over the days, for one subject or a cohort: its figure, and what is tested of it.

use std::collections::BTreeSet;

use super::{Course, Member, SubjectView, courses};
use crate::analysis::stats::Fit;
use crate::chart::words::{capital, fixed, range_of};
use crate::chart::{Figure, Point, Series, Test, trend};
use crate::language::tr;
use crate::signal::in_words;

/// A line through fewer days is only their difference.
const LEAST_DAYS_FOR_A_TREND: usize = 3;

/// The mean of each day that has a value.
pub fn daily(values: impl IntoIterator<Item = (u32, Option<f64>)>) -> Vec<Point> {
    let values = values.into_iter().filter_map(|(day, value)| Some((f64::from(day), value?)));
    Series::new("", values).summaries().into_iter().map(|(day, mean, _)| (day, mean)).collect()
}

pub struct Timeline {
    /// Those on which anyone has a value, in order.
    pub days: Vec<u32>,
    /// Each member's daily values.
    pub members: Vec<Vec<Point>>,
}

impl Timeline {
    pub fn new(members: &[Member], values: impl Fn(&Course) -> Vec<Point>) -> Self {
        let members: Vec<Vec<Point>> = members.iter().map(|member| values(&member.course)).collect();
        let days: BTreeSet<u32> = members.iter().flatten().map(|point| point.0 as u32).collect();
        Self { days: days.into_iter().collect(), members }
    }

    /// The baseline and the last day. They are the cohort's, so that no other day stands in for one that is missing.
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

    /// That of the line through all of a member's days, if they are enough.
    pub fn slope(&self, member: usize) -> Option<f64> {
        let days = &self.members[member];
        Fit::of(days).filter(|_| days.len() >= LEAST_DAYS_FOR_A_TREND).map(|line| line.slope)
    }

    /// Tests the slopes of the members' own lines (Matthews et al. 1990); none if the days are too few.
    pub fn trend_test(&self, name: &str) -> Option<Test> {
        let slopes = (0..self.members.len()).filter_map(|member| self.slope(member));
        (self.days.len() >= LEAST_DAYS_FOR_A_TREND).then(|| Test::of_changes(name, slopes))
    }
}

pub fn pooled(name: &str, courses: &[&Course], days: impl Fn(&Course) -> Vec<Point>) -> Series {
    Series::new(name, courses.iter().flat_map(|course| days(course)))
}

/// A figure over the days, for one course or the mean of many.
///
/// None without data. The caption ends with the n: days for one subject, subjects for several.
pub fn over_days(
    title: &str,
    y_title: &str,
    meaning: &str,
    courses: &[&Course],
    series: Vec<Series>,
) -> Option<Figure> {
    over_days_above(None, title, y_title, meaning, courses, series)
}

/// The same with a `floor` and its unit. It is drawn, and each series' excess over it is given.
pub fn over_days_above(
    floor: Option<(f64, &str)>,
    title: &str,
    y_title: &str,
    meaning: &str,
    courses: &[&Course],
    mut series: Vec<Series>,
) -> Option<Figure> {
    series.retain(|one| !one.values.is_empty());
    let sizes =
        range_of(series.iter().flat_map(|one| one.values.chunk_by(|a, b| a.0 == b.0)).map(<[_]>::len))?;
    let n = match courses.len() {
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

/// Whose days a figure shows.
pub enum Whose<'a> {
    Subject(&'a SubjectView<'a>),
    Cohort(&'a [Member<'a>]),
}

impl Whose<'_> {
    pub fn courses(&self) -> Vec<&Course> {
        match self {
            Self::Subject(subject) => vec![subject.course],
            Self::Cohort(members) => courses(members),
        }
    }

    pub fn series(&self, days: impl Fn(&Course) -> Vec<Point>) -> Vec<Series> {
        match self {
            Self::Subject(subject) => subject.series(days),
            Self::Cohort(members) => vec![pooled("", &courses(members), days)],
        }
    }
}
