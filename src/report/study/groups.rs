//! The experimenter's groups, compared on their change from the baseline.

use std::collections::BTreeMap;

use super::strand::{Outcome, Strand};
use crate::analysis::stats::MIN_GROUP;
use crate::chart::{Block, Test};
use crate::tasks::parts::Member;

/// As many as a figure has colours for.
const MOST_GROUPS: usize = 6;

/// Each group's name and its members' places in the cohort.
pub struct Groups<'a> {
    pub sets: Vec<(&'a str, Vec<usize>)>,
    /// What is not compared, and why.
    pub remark: String,
}

impl<'a> Groups<'a> {
    /// No sets, unless there are at least two.
    pub fn of(members: &'a [Member]) -> Self {
        let mut by_name: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for (index, member) in members.iter().enumerate() {
            if let Some(name) = member.subject.group.as_deref().map(str::trim).filter(|name| !name.is_empty())
            {
                by_name.entry(name).or_default().push(index);
            }
        }
        let (named, mut sets) = (by_name.len(), Vec::from_iter(by_name));
        sets.retain(|(_, set)| set.len() >= MIN_GROUP);
        let others = members.len() - sets.iter().map(|(_, set)| set.len()).sum::<usize>();
        let remark = match sets.len() {
            _ if named < 2 => String::new(),
            0 | 1 => {
                format!("Groups are not compared, since fewer than two of them have {MIN_GROUP} subjects.")
            }
            many if many > MOST_GROUPS => {
                format!("Groups are not compared, since there are more than {MOST_GROUPS}.")
            }
            _ if others > 0 => format!(
                "{others} of the subjects are in no group of {MIN_GROUP} or more, and are not compared."
            ),
            _ => String::new(),
        };
        if !(2..=MOST_GROUPS).contains(&sets.len()) {
            sets.clear();
        }
        Self { sets, remark }
    }

    /// A table for each pair of groups; none with a single day.
    pub fn compare(&self, strand: &Strand, outcomes: &[&Outcome]) -> Vec<Block> {
        let [first_day, .., last_day] = strand.days[..] else { return Vec::new() };
        let table = |[(first, first_set), (second, second_set)]: [&(&str, Vec<usize>); 2]| {
            let row = |outcome: &&Outcome| {
                let [a, b] = [first_set, second_set].map(|set| {
                    Vec::from_iter(set.iter().filter_map(|&member| outcome.timeline.change(member)))
                });
                let test = Test::of_groups(outcome.measure.with_unit(), &a, &b);
                (vec![outcome.heading(), outcome.mean_and_sd(b), outcome.mean_and_sd(a)], test)
            };
            Block::Tests {
                title: format!(
                    "{}: change from day {first_day} to {last_day}, group {second} less group {first}",
                    strand.title
                ),
                head: vec!["Outcome".into(), format!("Change in {second}"), format!("Change in {first}")],
                rows: outcomes.iter().map(row).collect(),
            }
        };
        pairs(&self.sets).map(table).collect()
    }
}

/// Each item with each later one.
pub fn pairs<T>(items: &[T]) -> impl Iterator<Item = [&T; 2]> {
    items
        .iter()
        .enumerate()
        .flat_map(|(index, first)| items[index + 1..].iter().map(move |second| [first, second]))
}
