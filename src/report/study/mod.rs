//! The study's report: the analyses of Lobov et al. 2018 and Ameri et al. 2018, for each cohort apart.

mod baseline;
mod decoders;
mod factors;
mod training;

use std::collections::BTreeMap;

use maud::{Markup, html};

use self::baseline::Baseline;
use super::course::{Cohort, Course, Courses};
use super::glossary::back_matter;
use super::page::{document, masthead, simulated_banner, table, tiles};
use super::people::{self, Person};
use super::words::{NONE, count, shown};
use crate::analysis::stats::{Summary, mean};
use crate::error::Result;
use crate::signal::Progress;
use crate::store::{DataDir, Input, SessionLog, Subject};

/// One subject in one cohort.
struct Member<'a> {
    subject: &'a Subject,
    course: Course,
    baseline: Option<Baseline>,
}

#[derive(Clone, Copy, Default)]
struct Totals {
    sessions: usize,
    left_out: usize,
    gaps: usize,
    voided_trials: usize,
    duration_s: f64,
}

pub fn report(
    data: &DataDir,
    people: &[Person],
    progress: &Progress,
    warnings: &mut Vec<String>,
) -> Result<Markup> {
    // Guests may be many people, so they are no subject of the study.
    let enrolled: Vec<&Person> = people.iter().filter(|person| !person.is_guest).collect();
    let gathered = people::map(&enrolled, progress, warnings, |index, walk| {
        let (mut courses, mut totals, subject) =
            (Courses::default(), Totals::default(), &enrolled[index].subject);
        enrolled[index].each_session(data, SessionLog::read, walk, |session, _| {
            let summary = session.log.summary();
            totals.sessions += 1;
            totals.left_out += usize::from(!courses.add(&session, &summary));
            totals.gaps += summary.gaps.len();
            totals.voided_trials += summary.voided_trials as usize;
            totals.duration_s += summary.duration_s;
            Ok(())
        })?;
        let member = |(cohort, course)| {
            (cohort, Member { subject, baseline: Baseline::of(&course, &mut walk.warnings), course })
        };
        Ok((courses.finish().into_iter().map(member).collect::<Vec<_>>(), totals))
    })?;
    let (members, totals): (Vec<_>, Vec<Totals>) = gathered.into_iter().unzip();
    let mut cohorts: BTreeMap<Cohort, Vec<Member>> = BTreeMap::new();
    members
        .into_iter()
        .flatten()
        .for_each(|(cohort, member)| cohorts.entry(cohort).or_default().push(member));

    let sum = |part: fn(&Totals) -> usize| totals.iter().map(part).sum::<usize>();
    let facts = [count(enrolled.len(), "subject"), format!("made on {}", jiff::ZonedDateTime::now().date())];
    let simulated = cohorts.keys().filter(|cohort| cohort.simulated).count();
    let body = html! {
        (masthead("Study report", "Myoelectric training and assessment", &facts))
        @if simulated > 0 { (simulated_banner(simulated == cohorts.len())) }
        (tiles(&[
            (sum(|one| one.sessions).to_string(), "sessions"),
            (format!("{:.1} h", totals.iter().fold(0.0, |sum, one| sum + one.duration_s) / 3600.0), "recorded"),
            (sum(|one| one.left_out).to_string(), "unfinished or damaged"),
            (sum(|one| one.gaps).to_string(), "gaps in the signal"),
            (sum(|one| one.voided_trials).to_string(), "trials voided"),
        ]))
        p.note {
            "Unfinished and damaged sessions are left out. "
            "Simulated, adapted and standard play are analysed apart, as is each programme. A subject counts once in "
            "each test. Groups are compared by Welch's t-test and days by the paired one, with Cohen's d. Tests are "
            "two-sided and not corrected for their number, so expect one in twenty below p = 0.05 by chance."
            @if enrolled.len() < people.len() { " Sessions without a subject are left out; see them with --subject guest." }
        }
        @if cohorts.is_empty() { p { "No task has been completed yet." } }
        @for (index, (cohort, members)) in cohorts.iter().enumerate() {
            section.sheet[index > 0] {
                h2 { (cohort.title()) " " small { (count(members.len(), "subject")) } }
                (training::progress(cohort.tag(), members))
                (factors::section(cohort.tag(), members))
                (training::example(cohort.tag(), members, warnings))
                (training::steering(cohort.tag(), members))
                (decoders::section(cohort.tag(), members, warnings))
                (other_tasks(members))
                (roster(members))
            }
        }
        (back_matter(data, warnings))
    };
    Ok(document("Study report", body))
}

fn courses<'a>(members: &'a [Member]) -> Vec<&'a Course> {
    members.iter().map(|member| &member.course).collect()
}

fn other_tasks(members: &[Member]) -> Markup {
    let mut by_name: BTreeMap<&str, Vec<f64>> = BTreeMap::new();
    for member in members {
        let mut own: BTreeMap<&str, Vec<f64>> = BTreeMap::new();
        member.course.others.iter().for_each(|(name, value)| own.entry(name).or_default().push(*value));
        own.into_iter().for_each(|(name, values)| by_name.entry(name).or_default().extend(mean(values)));
    }
    let row = |(name, means): (&&str, &Vec<f64>)| {
        Summary::of(means.iter().copied())
            .map(|all| vec![name.to_string(), all.n.to_string(), shown(Some(all.mean), 2), shown(all.sd, 2)])
    };
    html! {
        @if !by_name.is_empty() {
            h3 { "Effort tracking and the diamond test" }
            (table(&["Each subject's mean of", "Subjects", "Mean", "SD"], 1, by_name.iter().filter_map(row)))
        }
    }
}

/// The numbers behind the figures, so that a reader can check them.
fn roster(members: &[Member]) -> Markup {
    let median = baseline::median_error(members);
    let row = |Member { subject, course, baseline }: &Member| {
        let (scores, baseline) = (course.scores(Input::Emg), baseline.as_ref());
        vec![
            subject.code.clone(),
            subject.group.clone().unwrap_or(NONE.into()),
            subject.sex.map_or(NONE.into(), |sex| format!("{sex:?}").to_lowercase()),
            subject.trained.map_or(NONE, |trained| if trained { "yes" } else { "no" }).into(),
            shown(subject.body_fat_percent, 1),
            course.days.len().to_string(),
            shown(scores.first().map(|day| day.1), 0),
            shown(scores.last().map(|day| day.1), 0),
            shown(baseline.and_then(|baseline| baseline.re(median)), 3),
            shown(baseline.map(|baseline| baseline.synergy.sac), 3),
        ]
    };
    let head = [
        "Subject",
        "Group",
        "Sex",
        "Trained",
        "Body fat (%)",
        "Days",
        "First EMG score",
        "Last EMG score",
        "Re",
        "SAC",
    ];
    html! { h3 { "Subjects" } (table(&head, 4, members.iter().map(row))) }
}
