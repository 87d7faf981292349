//! Splits a cohort by programme version, where subjects played different tasks or settings under one name.

use crate::report::prelude::*;

pub struct CohortVersion<'a> {
    pub cohort: Cohort,
    pub members: Vec<Member<'a>>,
    /// A sentence for each way in which it differs from another version.
    pub differences: Vec<String>,
}

impl CohortVersion<'_> {
    /// Each member's own copy of the cohort's programme.
    pub fn programmes<'a>(&'a self, all: &Programmes<'a>) -> Vec<&'a Programme> {
        let keys = self.members.iter().map(|member| [member.subject.code.as_str(), &self.cohort.programme]);
        keys.filter_map(|key| all.get(&key).copied()).collect()
    }
}

/// A task done by one input, or `None` for the day's plan.
type Topic = Option<(TaskKind, Input)>;

/// For each topic and day, the parameters of each setting that was played. A missed day simply has no entries.
#[derive(Default)]
struct PlayedSettings(HashMap<(Topic, u32), Vec<Vec<Parameter>>>);

/// The parameters of a day's plan. A missing log cannot show whether a task was planned, but the plan can.
fn plan_of(programme: &Programme, day: u32) -> Vec<Parameter> {
    let tasks = programme.plans_on(day).map(|plan| {
        let mut inputs = plan.inputs.clone();
        inputs.sort();
        (plan.kind.kind(), inputs, plan.practice_only)
    });
    let keyed = |key: &str, value: Value| Parameter::Keyed(key.to_owned(), value);
    vec![
        Parameter::PlannedTasks(tasks.collect()),
        Parameter::Calibration(distinct(programme.plans_on(day).map(|plan| plan.calibration))),
        keyed(
            "arm positions",
            programme.plans_on(day).filter_map(|plan| plan.arm_positions).max().unwrap_or(1).into(),
        ),
        keyed("days", programme.days.into()),
        keyed("seed", programme.seed.into()),
        keyed("rest between tasks", format!("{} s", programme.rest_s).into()),
        keyed("targets repeated each day", programme.plans_on(day).any(|plan| plan.same_targets).into()),
        keyed("coaching", if programme.coaching { "shown" } else { "hidden" }.into()),
        Parameter::Switch(msg!("report-setting-decoration"), programme.decoration),
        keyed("design", programme.design.unwrap_or(1).into()),
    ]
}

impl PlayedSettings {
    fn by(member: &Member, programme: Option<&Programme>) -> Self {
        let mut played = Self::default();
        for session in member.results.tasks() {
            let parameters = session.setting.parameters().cloned().collect();
            played.add((Some(session.setting.task_and_input()), session.day), parameters);
            if let Some(programme) = programme {
                played.add((None, session.day), plan_of(programme, session.day));
            }
        }
        played
    }

    fn add(&mut self, key: (Topic, u32), parameters: Vec<Parameter>) {
        let known = self.0.entry(key).or_default();
        if !known.contains(&parameters) {
            known.push(parameters);
        }
    }

    /// Each topic and day on which both played something that the other did not, with those two things.
    fn conflicts<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = (&'a (Topic, u32), [&'a [Parameter]; 2])> {
        self.0.iter().filter_map(|(key, own)| {
            let theirs = other.0.get(key)?;
            let only_own = own.iter().find(|one| !theirs.contains(one))?;
            Some((key, [&only_own[..], theirs.iter().find(|one| !own.contains(one))?]))
        })
    }

    fn differences(&self, other: &Self, other_number: usize) -> Vec<String> {
        let mut days: BTreeMap<(String, String), Vec<u32>> = BTreeMap::new();
        for (&(topic, day), [own, theirs]) in self.conflicts(other) {
            let topic = topic.map_or("The plan".to_owned(), Setting::topic);
            for (own, theirs) in own.iter().zip(theirs).filter(|(own, theirs)| own != theirs) {
                let ((name, here), (_, there)) = (own.in_words(), theirs.in_words());
                let words = format!("{name}: {here} here, but {there} in version {other_number}");
                days.entry((topic.clone(), words)).or_default().push(day);
            }
        }
        let sentence = |((topic, words), days)| format!("{topic} on {}, {words}.", days_in_words(days));
        days.into_iter().map(sentence).collect()
    }
}

/// Only a controlled cohort is split. In any other, everyone is expected to differ.
pub fn split<'a>(
    cohort: Cohort,
    mut members: Vec<Member<'a>>,
    programmes: &Programmes,
) -> Vec<CohortVersion<'a>> {
    if !cohort.is_controlled() {
        return vec![CohortVersion { cohort, members, differences: Vec::new() }];
    }
    // Those who played the most days define the versions, since somebody with one day may fit several.
    members.sort_by_key(|member| std::cmp::Reverse(member.results.days.len()));
    let mut versions: Vec<(PlayedSettings, Vec<Member>)> = Vec::new();
    for member in members {
        let programme = programmes.get(&[member.subject.code.as_str(), &cohort.programme]);
        let played = PlayedSettings::by(&member, programme.copied());
        match versions.iter_mut().find(|(known, _)| played.conflicts(known).next().is_none()) {
            Some((known, members)) => {
                for (key, settings) in played.0 {
                    for parameters in settings {
                        known.add(key, parameters);
                    }
                }
                members.push(member);
            }
            None => versions.push((played, vec![member])),
        }
    }
    for (_, members) in &mut versions {
        members.sort_by(|a, b| a.subject.code.cmp(&b.subject.code));
    }
    versions.sort_by(|a, b| a.1[0].subject.code.cmp(&b.1[0].subject.code));
    let (played, members): (Vec<_>, Vec<_>) = versions.into_iter().unzip();
    let version = |(index, members): (usize, Vec<Member<'a>>)| {
        // The first is compared with the second, and each other one with the first.
        let other = usize::from(index == 0);
        let differences = played.get(other).map(|theirs| played[index].differences(theirs, other + 1));
        let cohort = Cohort { version: (played.len() > 1).then_some(index + 1), ..cohort.clone() };
        CohortVersion { cohort, members, differences: differences.unwrap_or_default() }
    };
    members.into_iter().enumerate().map(version).collect()
}

pub type Primary = (TaskKind, &'static OutcomeMeasure);

/// Each subject's own copy of each programme, by the subject's code and the programme's name.
pub type Programmes<'a> = BTreeMap<[&'a str; 2], &'a Programme>;

/// The primary outcome that `programmes` name, if any. It is an error for them to name several.
pub fn primary_outcome<'a>(programmes: impl Iterator<Item = &'a Programme>) -> Result<Option<Primary>, ()> {
    match distinct(programmes.filter_map(Programme::primary))[..] {
        [] => Ok(None),
        [only] => Ok(Some(only)),
        _ => Err(()),
    }
}
