//! Parts a cohort whose subjects played different things under one programme's name.

use std::collections::BTreeMap;

use super::Programmes;
use crate::chart::words::days_in_words;
use crate::signal::{distinct, in_words};
use crate::store::Programme;
use crate::tasks::parts::{Aspect, Cohort, Member, aspect, facts};

pub struct Version<'a> {
    pub cohort: Cohort,
    pub members: Vec<Member<'a>>,
    /// A sentence for each way in which it differs from another version.
    pub differences: Vec<String>,
}

/// For each topic and day, the aspects of all that was played. Somebody who missed a day merely lacks its entries.
#[derive(Default)]
struct Played(BTreeMap<(String, u32), Vec<Vec<Aspect>>>);

/// A day's plan says what a missing log cannot: that there was no such task.
fn plan_of(programme: &Programme, day: u32) -> Vec<Aspect> {
    let tasks = programme.plans_on(day).map(|plan| {
        let mut inputs = plan.inputs.clone();
        inputs.sort();
        let practice = if plan.practice_only { " for practice" } else { "" };
        format!(
            "{} by {}{practice}",
            plan.kind.name(),
            in_words(&Vec::from_iter(inputs.iter().map(|input| input.label())))
        )
    });
    let calibrations = programme
        .plans_on(day)
        .map(|plan| facts(plan.calibration).as_str().unwrap_or("automatic").to_owned());
    vec![
        aspect("tasks", tasks.collect::<Vec<_>>().join(", then ")),
        aspect("calibration", in_words(&distinct(calibrations))),
        aspect("days", programme.days),
        aspect("seed", programme.seed),
        aspect("rest between tasks", format!("{} s", programme.rest_s)),
        aspect("targets repeated each day", programme.plans_on(day).any(|plan| plan.same_targets)),
        aspect("coaching", if programme.coaching { "shown" } else { "hidden" }),
        aspect("decoration", if programme.decoration { "on" } else { "off" }),
        aspect("design", programme.design.unwrap_or(1)),
    ]
}

impl Played {
    fn by(member: &Member, programme: Option<&Programme>) -> Self {
        let mut played = Self::default();
        for sitting in member.course.tasks() {
            played.add((sitting.setting.topic(), sitting.day), sitting.setting.aspects());
            if let Some(programme) = programme {
                played.add(("The plan".to_owned(), sitting.day), plan_of(programme, sitting.day));
            }
        }
        played
    }

    fn add(&mut self, key: (String, u32), aspects: Vec<Aspect>) {
        let known = self.0.entry(key).or_default();
        if !known.contains(&aspects) {
            known.push(aspects);
        }
    }

    /// Each topic and day on which both played something that the other did not, with those two things.
    fn conflicts<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = (&'a (String, u32), [&'a [Aspect]; 2])> {
        self.0.iter().filter_map(|(key, own)| {
            let theirs = other.0.get(key)?;
            let only_own = own.iter().find(|one| !theirs.contains(one))?;
            Some((key, [&only_own[..], theirs.iter().find(|one| !own.contains(one))?]))
        })
    }

    fn differences(&self, other: &Self, other_number: usize) -> Vec<String> {
        let mut days: BTreeMap<(&str, String), Vec<u32>> = BTreeMap::new();
        for ((topic, day), [own, theirs]) in self.conflicts(other) {
            for ((name, here), (_, there)) in own.iter().zip(theirs).filter(|(own, theirs)| own != theirs) {
                let words = format!("{name}: {here} here, but {there} in version {other_number}");
                days.entry((topic, words)).or_default().push(*day);
            }
        }
        days.into_iter()
            .map(|((topic, words), days)| format!("{topic} on {}, {words}.", days_in_words(days)))
            .collect()
    }
}

/// Only a controlled cohort is parted. In any other, everyone is expected to differ.
pub fn part<'a>(cohort: Cohort, mut members: Vec<Member<'a>>, programmes: &Programmes) -> Vec<Version<'a>> {
    if !cohort.is_controlled() {
        return vec![Version { cohort, members, differences: Vec::new() }];
    }
    // Those who played most found the versions, since somebody with one day may fit several.
    members.sort_by_key(|member| std::cmp::Reverse(member.course.days.len()));
    let mut versions: Vec<(Played, Vec<Member>)> = Vec::new();
    for member in members {
        let programme = programmes.get(&[member.subject.code.as_str(), &cohort.programme]);
        let played = Played::by(&member, programme.copied());
        match versions.iter_mut().find(|(known, _)| played.conflicts(known).next().is_none()) {
            Some((known, members)) => {
                for (key, settings) in played.0 {
                    settings.into_iter().for_each(|aspects| known.add(key.clone(), aspects));
                }
                members.push(member);
            }
            None => versions.push((played, vec![member])),
        }
    }
    versions.iter_mut().for_each(|(_, members)| members.sort_by(|a, b| a.subject.code.cmp(&b.subject.code)));
    versions.sort_by(|a, b| a.1[0].subject.code.cmp(&b.1[0].subject.code));
    let (played, members): (Vec<_>, Vec<_>) = versions.into_iter().unzip();
    let version = |(index, members): (usize, Vec<Member<'a>>)| {
        // The first is compared with the second, and each other one with the first.
        let other = usize::from(index == 0);
        Version {
            cohort: Cohort { version: (played.len() > 1).then_some(index + 1), ..cohort.clone() },
            members,
            differences: played
                .get(other)
                .map_or_else(Vec::new, |theirs| played[index].differences(theirs, other + 1)),
        }
    };
    members.into_iter().enumerate().map(version).collect()
}
