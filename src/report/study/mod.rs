//! The study's report: who took part, and then each cohort apart.

mod arms;
mod cohort_pages;
mod conditions;
mod decoders;
mod groups;
mod methods;
mod outcomes;
mod participants;
mod references;
mod task_details;
mod versions;

use self::participants::Participant;
use self::versions::Programmes;
use super::page::appendix;
use super::page::{document, page_header, simulated_banner};
use super::people::{self, Person};
use super::prelude::*;

fn programmes_of<'a>(participants: &'a [Participant]) -> Programmes<'a> {
    let keyed = |one: &'a Participant| one.programmes.iter().map(|own| ([one.code(), &own.name], own));
    participants.iter().flat_map(keyed).collect()
}

/// Reads everyone's logs, and sorts the subjects into the cohorts that are analysed apart.
fn gather<'a>(
    data: &DataDir,
    enrolled: &[&'a Person],
    progress: &Progress,
    warnings: &mut Vec<Text>,
) -> Result<(Vec<Participant<'a>>, Vec<versions::CohortVersion<'a>>)> {
    let gathered = people::map(enrolled, progress, warnings, |index, scan| {
        Participant::read(data, enrolled[index], scan)
    })?;
    let (participants, memberships): (Vec<Participant>, Vec<_>) = gathered.into_iter().unzip();
    let mut by_name: BTreeMap<Cohort, Vec<Member>> = BTreeMap::new();
    for (cohort, member) in memberships.into_iter().flatten() {
        by_name.entry(cohort).or_default().push(member);
    }
    let programmes = programmes_of(&participants);
    let split = |(cohort, members)| versions::split(cohort, members, &programmes);
    let cohorts = by_name.into_iter().flat_map(split).collect();
    Ok((participants, cohorts))
}

/// The report's values that depend on a whole cohort, by log, so that the export can give the same.
pub(super) fn cohort_values(
    data: &DataDir,
    people: &[&Person],
    progress: &Progress,
) -> Result<BTreeMap<PathBuf, Value>> {
    let enrolled = Vec::from_iter(people.iter().copied().filter(|person| !person.is_guest));
    let mut values = BTreeMap::new();
    // A calibration can serve several cohorts. Standard play in a programme comes first, and it is the one that counts.
    for version in gather(data, &enrolled, progress, &mut Vec::new())?.1 {
        for (log, own) in tasks::ALL.iter().flat_map(|task| (task.report.cohort_values)(&version.members)) {
            values.entry(log).or_insert(own);
        }
    }
    Ok(values)
}

pub fn report(
    data: &DataDir,
    people: &[Person],
    progress: &Progress,
    gallery: &mut Gallery,
    warnings: &mut Vec<Text>,
) -> Result<Markup> {
    // Guest sessions may be by many people, so they are left out of the study.
    let enrolled: Vec<&Person> = people.iter().filter(|person| !person.is_guest).collect();
    let (participants, cohorts) = gather(data, &enrolled, progress, warnings)?;
    let programmes = programmes_of(&participants);

    let (mut pages, mut analysed) = (Vec::new(), BTreeMap::new());
    let section = |simulated| arms::section(&cohorts, simulated, &programmes, gallery);
    pages.extend([false, true].into_iter().filter_map(section));
    for version in &cohorts {
        gallery.part = version.cohort.title();
        let (page, missing_data) =
            cohort_pages::lay_out(version, &programmes, &participants, gallery, warnings);
        pages.push(html! {
            section.sheet { h2 { (version.cohort.title()) " " small { (count(version.members.len(), "subject")) } } (page) }
        });
        for (member, missing) in
            version.members.iter().zip(missing_data).filter(|_| !version.cohort.is_free_play)
        {
            // Somebody may be in several cohorts, and one is enough.
            let known = analysed.entry(member.subject.code.as_str()).or_insert(missing.clone());
            if missing.is_none() {
                *known = None;
            }
        }
    }

    let sum = |part: fn(&Participant) -> usize| participants.iter().map(part).sum::<usize>();
    let facts = [count(enrolled.len(), "subject"), format!("made on {}", jiff::ZonedDateTime::now().date())];
    let simulated = cohorts.iter().filter(|version| version.cohort.simulated).count();
    let body = html! {
        (page_header("Study report", "Myoelectric training and assessment", &facts))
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
        (appendix(data, warnings))
    };
    Ok(document("Study report", body))
}
