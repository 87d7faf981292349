//! One subject's report: a page to hand over, their progress, and then each day.

mod day;
mod handover;
mod measurements;

use maud::{Markup, html};

use super::course::{Cohort, Course, Courses};
use super::figures::pursuit::{self, Pursuit};
use super::figures::{calibration, trends};
use super::glossary::back_matter;
use super::page::{Figure, document, figures, masthead, simulated_banner};
use super::people::{self, Person};
use super::words::count;
use crate::analysis::independent_components;
use crate::error::Result;
use crate::signal::{Arm, Progress};
use crate::store::{DataDir, Input, Journal, Played, SessionLog};

pub fn report(
    data: &DataDir,
    person: &Person,
    progress: &Progress,
    warnings: &mut Vec<String>,
) -> Result<Markup> {
    let gathered = people::map(&[person], progress, warnings, |_, walk| {
        let (mut courses, mut journal, mut days) =
            (Courses::default(), Journal::default(), day::Days::default());
        person.each_session(data, SessionLog::read, walk, |session, _| {
            let played = Played::of(&session.log);
            courses.add(&session, &played.summary);
            days.add(&session, &played.summary);
            journal.played.push(played);
            Ok(())
        })?;
        Ok((courses.finish(), journal, days))
    })?;
    let (courses, journal, days) = gathered.into_iter().next().unwrap_or_default();
    let subject = &person.subject;
    let enrolment = (!person.is_guest).then(|| data.enrolment(&subject.code));
    let enrolment = enrolment.and_then(|found| found.map_err(|error| warnings.push(error.to_string())).ok());
    let programme = enrolment.as_ref().map(|enrolment| &enrolment.programme);

    let title =
        if person.is_guest { "Guest sessions".to_owned() } else { format!("Subject {}", subject.code) };
    let dates = || journal.played.iter().map(|played| played.info.visit_date);
    let facts = [
        programme.map(|programme| programme.name.clone()),
        subject.group.as_ref().map(|group| format!("group {group}")),
        (!person.is_guest)
            .then(|| if subject.arm == Arm::Left { "left arm" } else { "right arm" }.to_owned()),
        dates()
            .min()
            .zip(dates().max())
            .map(|(from, to)| if from == to { from.to_string() } else { format!("{from} to {to}") }),
        Some(count(journal.played.len(), "session")),
    ];
    let simulated = journal.played.iter().filter(|played| played.info.simulated).count();
    // The page to hand over is about a person's own play in their programme, where there is any.
    let featured = courses.iter().min_by_key(|(cohort, course)| {
        (
            course.days.is_empty(),
            cohort.simulated,
            cohort.is_free_play,
            std::cmp::Reverse((course.days.len(), course.games.len())),
        )
    });
    let body = html! {
        section.handover {
            (masthead("Progress report", &title, &facts.into_iter().flatten().collect::<Vec<_>>()))
            @if simulated > 0 { (simulated_banner(simulated == journal.played.len())) }
            @match featured {
                Some((cohort, course)) => (handover::page(cohort, course, &journal, programme)),
                None => p { "No task has been completed yet." },
            }
        }
        @for (cohort, course) in &courses {
            (details(cohort, course, featured.is_some_and(|featured| featured.0 == cohort), warnings))
        }
        (days.pages())
        (back_matter(data, warnings))
    };
    Ok(document(&format!("{title}: progress report"), body))
}

fn details(cohort: &Cohort, course: &Course, is_featured: bool, warnings: &mut Vec<String>) -> Markup {
    let overview =
        handover::trends(cohort, course).into_iter().skip(if is_featured { handover::FIGURES } else { 0 });
    let mut shown = first_and_last_games(course, warnings);
    shown.extend(muscle_sources(course, warnings));
    shown.extend(overview.chain(trends::np(&[course])));
    html! { @if !shown.is_empty() { section { h2 { (cohort.title()) } (figures(cohort.tag(), shown)) } } }
}

/// Figure 8 of Lobov et al. 2018. Its two logs are read again, since a course keeps no paths.
pub fn first_and_last_games(course: &Course, warnings: &mut Vec<String>) -> Vec<Figure> {
    let games = || course.games_by(Input::Emg);
    let mut ends: Vec<_> = games().next().into_iter().chain(games().next_back()).collect();
    ends.dedup_by_key(|game| game.day);
    let read = ends.iter().filter_map(|game| {
        let log = SessionLog::read(&game.path).map_err(|error| warnings.push(error.to_string())).ok()?;
        Some(Pursuit::new(format!("Day {}", game.day), &log.history.pacman))
    });
    let read: Vec<Pursuit> = read.collect();
    if read.is_empty() { Vec::new() } else { pursuit::before_and_after(&read) }
}

pub fn muscle_sources(course: &Course, warnings: &mut Vec<String>) -> Vec<Figure> {
    let mut found = || {
        let log = SessionLog::read_with_emg(&course.calibrations.first()?.path);
        independent_components(&[log.map_err(|error| warnings.push(error.to_string())).ok()?.recording()?])
    };
    found().iter().flat_map(calibration::components).collect()
}
