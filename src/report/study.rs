//! The study's report: each task's analyses, for each cohort apart.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::courses::Courses;
use super::glossary::back_matter;
use super::page::{document, masthead, simulated_banner};
use super::people::{self, Person};
use crate::chart::words::{NONE, count, shown};
use crate::chart::{Figure, figures, table, tiles};
use crate::error::Result;
use crate::signal::Progress;
use crate::store::{DataDir, SessionLog};
use crate::tasks;
use crate::tasks::parts::{Cohort, Member, StudyPart};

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
            tasks::ALL.iter().for_each(|task| (task.report.prepare_for_study)(&course, &mut walk.warnings));
            (cohort, Member { subject, course })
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
                (cohort_pages(cohort.tag(), members, warnings))
            }
        }
        (back_matter(data, warnings))
    };
    Ok(document("Study report", body))
}

fn cohort_pages(tag: &str, members: &[Member], warnings: &mut Vec<String>) -> Markup {
    let mut parts: Vec<StudyPart> =
        tasks::ALL.iter().map(|task| (task.report.study_part)(tag, members, warnings)).collect();
    let trends: Vec<Figure> = parts.iter_mut().flat_map(|part| part.trends.drain(..)).collect();
    html! {
        @if !trends.is_empty() {
            h3 { "Training over the days" }
            p.note { "Figure numbers are those of Lobov et al. 2018, Sensors 18, 1122." }
            (figures(tag, trends))
        }
        @for part in &parts { (part.baseline) }
        @for part in &parts { (part.sections) }
        (roster(members, &parts))
    }
}

/// The numbers behind the figures, so that a reader can check them.
fn roster(members: &[Member], parts: &[StudyPart]) -> Markup {
    let columns = || parts.iter().flat_map(|part| &part.roster);
    let row = |(index, Member { subject, course }): (usize, &Member)| {
        let mut cells = vec![
            subject.code.clone(),
            subject.group.clone().unwrap_or(NONE.into()),
            subject.sex.map_or(NONE.into(), |sex| format!("{sex:?}").to_lowercase()),
            subject.trained.map_or(NONE, |trained| if trained { "yes" } else { "no" }).into(),
            shown(subject.body_fat_percent, 1),
            course.days.len().to_string(),
        ];
        cells.extend(columns().map(|column| column.cells[index].clone()));
        cells
    };
    let mut head = vec!["Subject", "Group", "Sex", "Trained", "Body fat (%)", "Days"];
    head.extend(columns().map(|column| column.heading));
    html! {
        h3 { "Subjects" }
        (table(&head, 4, members.iter().enumerate().map(row)))
    }
}
