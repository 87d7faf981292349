//! The study's report: who took part, and then each cohort apart.

mod arms;
mod cohort_pages;
mod decoders;
mod groups;
mod methods;
mod outcomes;
mod participants;
mod references;
mod strand;
mod task_details;
mod versions;

use std::collections::BTreeMap;
use std::path::PathBuf;

use maud::{Markup, html};
use serde_json::Value;

use self::participants::Participant;
use super::glossary::back_matter;
use super::page::{document, masthead, simulated_banner};
use super::people::{self, Person};
use crate::chart::words::count;
use crate::chart::{Gallery, tiles};
use crate::error::Result;
use crate::signal::{Progress, distinct};
use crate::store::{DataDir, Programme};
use crate::task::{OutcomeMeasure, TaskKind};
use crate::tasks::parts::{Cohort, Member};

type Primary = (TaskKind, &'static OutcomeMeasure);

/// Each subject's own copies, by their code and the programme's name.
type Programmes<'a> = BTreeMap<[&'a str; 2], &'a Programme>;

/// The one that `programmes` name, if any. It is an error for them to name several.
fn primary_outcome<'a>(programmes: impl Iterator<Item = &'a Programme>) -> Result<Option<Primary>, ()> {
    match distinct(programmes.filter_map(Programme::primary))[..] {
        [] => Ok(None),
        [only] => Ok(Some(only)),
        _ => Err(()),
    }
}

fn programmes_of<'a>(participants: &'a [Participant]) -> Programmes<'a> {
    participants
        .iter()
        .flat_map(|one| one.programmes.iter().map(|own| ([one.code(), &own.name], own)))
        .collect()
}

/// Reads everyone's logs, and sorts the subjects into the cohorts that are analysed apart.
fn gather<'a>(
    data: &DataDir,
    enrolled: &[&'a Person],
    progress: &Progress,
    warnings: &mut Vec<String>,
) -> Result<(Vec<Participant<'a>>, Vec<versions::Version<'a>>)> {
    let gathered = people::map(enrolled, progress, warnings, |index, walk| {
        Participant::read(data, enrolled[index], walk)
    })?;
    let (participants, memberships): (Vec<Participant>, Vec<_>) = gathered.into_iter().unzip();
    let mut by_name: BTreeMap<Cohort, Vec<Member>> = BTreeMap::new();
    for (cohort, member) in memberships.into_iter().flatten() {
        by_name.entry(cohort).or_default().push(member);
    }
    let programmes = programmes_of(&participants);
    let cohorts = by_name
        .into_iter()
        .flat_map(|(cohort, members)| versions::part(cohort, members, &programmes))
        .collect();
    Ok((participants, cohorts))
}

/// The report's figures that depend on a whole cohort, by the log that each is about, so that the export has the same.
pub(super) fn facts_of_cohorts(
    data: &DataDir,
    people: &[&Person],
    progress: &Progress,
) -> Result<BTreeMap<PathBuf, Value>> {
    let enrolled = Vec::from_iter(people.iter().copied().filter(|person| !person.is_guest));
    let mut facts = BTreeMap::new();
    // A calibration can serve several cohorts. Standard play in a programme comes first, and it is the one that counts.
    for version in gather(data, &enrolled, progress, &mut Vec::new())?.1 {
        for (log, own) in
            crate::tasks::ALL.iter().flat_map(|task| (task.report.facts_of_cohort)(&version.members))
        {
            facts.entry(log).or_insert(own);
        }
    }
    Ok(facts)
}

pub fn report(
    data: &DataDir,
    people: &[Person],
    progress: &Progress,
    gallery: &mut Gallery,
    warnings: &mut Vec<String>,
) -> Result<Markup> {
    // Guests may be many people, so they are no subject of the study.
    let enrolled: Vec<&Person> = people.iter().filter(|person| !person.is_guest).collect();
    let (participants, cohorts) = gather(data, &enrolled, progress, warnings)?;
    let programmes = programmes_of(&participants);

    let (mut pages, mut analysed) = (Vec::new(), BTreeMap::new());
    pages.extend(
        [false, true]
            .into_iter()
            .filter_map(|simulated| arms::section(&cohorts, simulated, &programmes, gallery)),
    );
    for version in &cohorts {
        gallery.part = version.cohort.title();
        let (page, lacks) = cohort_pages::lay_out(version, &programmes, &participants, gallery, warnings);
        pages.push(html! {
            section.sheet { h2 { (version.cohort.title()) " " small { (count(version.members.len(), "subject")) } } (page) }
        });
        for (member, lack) in version.members.iter().zip(lacks).filter(|_| !version.cohort.is_free_play) {
            // Somebody may be in several cohorts, and one is enough.
            let known = analysed.entry(member.subject.code.as_str()).or_insert(lack.clone());
            if lack.is_none() {
                *known = None;
            }
        }
    }

    let sum = |part: fn(&Participant) -> usize| participants.iter().map(part).sum::<usize>();
    let facts = [count(enrolled.len(), "subject"), format!("made on {}", jiff::ZonedDateTime::now().date())];
    let simulated = cohorts.iter().filter(|version| version.cohort.simulated).count();
    let body = html! {
        (masthead("Study report", "Myoelectric training and assessment", &facts))
        @if simulated > 0 { (simulated_banner(simulated == cohorts.len())) }
        (tiles(&[
            (sum(|one| one.sessions).to_string(), "sessions"),
            (format!("{:.1} h", participants.iter().fold(0.0, |sum, one| sum + one.duration_s) / 3600.0), "recorded"),
            (sum(|one| one.unfinished_sessions).to_string(), "unfinished or damaged"),
            (sum(|one| one.gaps).to_string(), "gaps in the signal"),
            (sum(|one| one.voided_trials).to_string(), "trials voided"),
        ]))
        p.note {
            "Practice, and sessions that are unfinished, damaged or excluded, are left out. Simulated, adapted and "
            "standard play are analysed apart, as is each programme, and each version of one."
            @if enrolled.len() < people.len() { " Sessions without a subject are left out; see them with --subject guest." }
        }
        (participants::section(&participants, &analysed))
        @if cohorts.is_empty() { p { "No task has been completed yet." } }
        @for page in pages { (page) }
        (back_matter(data, warnings))
    };
    Ok(document("Study report", body))
}
