//! A quantity that each subject of a cohort has day by day, and the test of its change.

use super::{Course, Member, ends};
use crate::chart::Point;
use crate::chart::words::{capital, paired_test};

/// A named quantity's daily values, for each subject.
pub type Measure<'a> = (&'a str, Vec<Vec<Point>>);

pub fn measure<'a>(name: &'a str, members: &[Member], days: impl Fn(&Course) -> Vec<Point>) -> Measure<'a> {
    (name, members.iter().map(|member| days(&member.course)).filter(|days| !days.is_empty()).collect())
}

/// Each subject's last day against their first.
pub fn change_test((name, subjects): &Measure) -> String {
    paired_test(&capital(name), &subjects.iter().filter_map(|days| ends(days)).collect::<Vec<_>>())
}
