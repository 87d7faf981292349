//! The experimenter's groups, compared on their change from the baseline.

use super::conditions::{Condition, OutcomeSeries};
use crate::report::prelude::*;

/// The most groups that are compared, which is the number of colours in a figure.
const MOST_GROUPS: usize = 6;

/// Each group's name and its members' indices in the cohort.
pub struct Groups<'a> {
    pub sets: Vec<(&'a str, Vec<usize>)>,
    /// What is not compared, and why.
    pub remark: String,
}

pub fn group_of<'a>(member: &Member<'a>) -> Option<&'a str> {
    member.subject.group.as_deref()
}

impl<'a> Groups<'a> {
    /// `sets` is left empty unless at least two groups can be compared.
    pub fn of(members: &'a [Member]) -> Self {
        let mut by_name: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for (index, member) in members.iter().enumerate() {
            if let Some(name) = group_of(member) {
                by_name.entry(name).or_default().push(index);
            }
        }
        let (named, mut sets) = (by_name.len(), Vec::from_iter(by_name));
        sets.retain(|(_, set)| set.len() >= MIN_GROUP);
        let is_left_out = |(index, _): &(usize, &Member)| sets.iter().all(|(_, set)| !set.contains(index));
        let described = |(_, member): (usize, &Member)| match group_of(member) {
            Some(name) => format!("{} (“{name}”)", member.subject.code),
            None => format!("{} (no group)", member.subject.code),
        };
        let others = Vec::from_iter(members.iter().enumerate().filter(is_left_out).map(described));
        let remark = match sets.len() {
            _ if named == 0 || (named == 1 && members.iter().all(|member| group_of(member).is_some())) => {
                String::new()
            }
            0 | 1 => {
                format!("Groups are not compared, since fewer than two of them have {MIN_GROUP} subjects.")
            }
            many if many > MOST_GROUPS => {
                format!("Groups are not compared, since there are more than {MOST_GROUPS}.")
            }
            _ if !others.is_empty() => format!(
                "The comparison of groups leaves out {}, for being in no group of {MIN_GROUP} or more.",
                in_words(&others)
            ),
            _ => String::new(),
        };
        if !(2..=MOST_GROUPS).contains(&sets.len()) {
            sets.clear();
        }
        Self { sets, remark }
    }

    /// A table for each pair of groups, or `None` with too few days.
    pub fn compare(
        &self,
        condition: &Condition,
        outcomes: &[&OutcomeSeries],
        contrast: Contrast,
    ) -> Vec<Block> {
        let (what, days) = match (contrast, &condition.days[..]) {
            (Contrast::Change, [first, .., last]) => ("Change", format!("change from day {first} to {last}")),
            (Contrast::Trend, [_, _, _, ..]) => ("Slope", "trend a day".to_owned()),
            _ => return Vec::new(),
        };
        let table = |[(first, first_set), (second, second_set)]: [&(&str, Vec<usize>); 2]| {
            let row = |outcome: &&OutcomeSeries| {
                let own = |&member: &usize| match contrast {
                    Contrast::Change => outcome.timeline.change(member),
                    Contrast::Trend => outcome.timeline.slope(member),
                };
                let [a, b] = [first_set, second_set].map(|set| Vec::from_iter(set.iter().filter_map(own)));
                let test = Test::of_groups(outcome.measure.with_unit(), &a, &b);
                (vec![outcome.heading(), outcome.mean_and_sd(b), outcome.mean_and_sd(a)], test)
            };
            Block::Tests {
                title: format!("{}: {days}, group {second} less group {first}", condition.title),
                head: vec!["Outcome".into(), format!("{what} in {second}"), format!("{what} in {first}")],
                rows: outcomes.iter().map(row).collect(),
            }
        };
        pairs(&self.sets).map(table).collect()
    }
}

/// The summary of each subject's days on which groups are compared.
#[derive(Clone, Copy)]
pub enum Contrast {
    Change,
    Trend,
}

/// Every pair of `items`, each once.
pub fn pairs<T>(items: &[T]) -> impl Iterator<Item = [&T; 2]> {
    let firsts = items.iter().enumerate();
    firsts.flat_map(|(index, first)| items[index + 1..].iter().map(move |second| [first, second]))
}
