//! One subject's report: a page to hand over, their progress, and then each day.

mod day;
mod handover;
mod movements;

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::courses::Courses;
use super::fittings;
use super::glossary::back_matter;
use super::page::{document, masthead, simulated_banner};
use super::people::{self, Person};
use crate::chart::{Figure, Gallery, table};
use crate::error::Result;
use crate::language::{date, stored_with_number, tr};
use crate::signal::{Arm, Progress};
use crate::store::{DataDir, Journal, MovementDays, Played};
use crate::tasks;
use crate::tasks::parts::{Cohort, Course, Setting, SubjectPart, SubjectView};

pub fn report(
    data: &DataDir,
    person: &Person,
    progress: &Progress,
    gallery: &mut Gallery,
    warnings: &mut Vec<String>,
) -> Result<Markup> {
    let gathered = people::map(&[person], progress, warnings, |_, walk| {
        let (mut courses, mut journal, mut days) =
            (Courses::default(), Journal::default(), day::Days::default());
        let (mut charted, mut excluded) = (BTreeMap::<Cohort, MovementDays>::new(), Vec::new());
        person.each_session(data, walk, |session, _| {
            let played = Played::of(&session.log);
            courses.add(&session, &played.summary);
            days.add(&session, &played.summary);
            if session.exclusion.is_none() {
                charted.entry(Cohort::of(&session.log.info)).or_default().add(session.day, &played.summary);
            } else {
                excluded.push(played.path.clone());
            }
            journal.played.push(played);
            Ok(())
        })?;
        Ok((courses.finish(), journal, days, charted, excluded))
    })?;
    let (courses, journal, mut days, mut charted, excluded) = gathered.into_iter().next().unwrap_or_default();
    let counted = Journal {
        played: journal.played.iter().filter(|played| !excluded.contains(&played.path)).cloned().collect(),
    };
    let subject = &person.subject;
    let enrolment = (!person.is_guest).then(|| data.enrolment(&subject.code));
    let enrolment = enrolment.and_then(|found| found.map_err(|error| warnings.push(error.to_string())).ok());
    if !person.is_guest {
        let notes = data.day_notes(&subject.code).map_err(|error| warnings.push(error.to_string()));
        // This report is handed over.
        for note in notes.iter().flatten().filter(|note| note.is_for_patient) {
            days.add_note(note);
        }
    }
    let programme = enrolment.as_ref().map(|enrolment| &enrolment.programme);

    let title = if person.is_guest {
        tr!("report-of-guest").to_owned()
    } else {
        tr!("report-of-subject", code = subject.code)
    };
    let dates = || journal.played.iter().map(|played| played.info.visit_date);
    let facts = [
        programme.map(|programme| stored_with_number(&programme.name)),
        subject.group.as_ref().map(|group| tr!("report-group", group = group)),
        (!person.is_guest).then(|| {
            if subject.arm == Arm::Left { tr!("report-left-arm") } else { tr!("report-right-arm") }.to_owned()
        }),
        dates().min().zip(dates().max()).map(|(from, to)| {
            if from == to { date(from) } else { tr!("report-period", from = from, to = to) }
        }),
        Some(tr!("report-sessions", count = journal.played.len())),
    ];
    let simulated = journal.played.iter().filter(|played| played.info.simulated).count();
    // The page to hand over is about a person's own play in their programme, where there is any.
    let featured = courses.iter().min_by_key(|(cohort, course)| {
        (
            course.days.is_empty(),
            cohort.simulated,
            cohort.is_free_play,
            programme.is_some_and(|present| present.name != cohort.programme),
            !course.has_game_by_emg(),
            std::cmp::Reverse((course.days.len(), course.game_count())),
        )
    });
    let (mut first_page, mut sections) = (html! { p { (tr!("report-nothing-completed")) } }, Vec::new());
    for (cohort, course) in &courses {
        gallery.part = cohort.title();
        let is_latest =
            |setting: &Setting| course.latest_setting(setting.task, setting.input) == Some(setting);
        let (alike, unlike) = (course.only(is_latest), course.only(|setting| !is_latest(setting)));
        let view = SubjectView { cohort, course: &alike, unlike: &unlike, journal: &counted };
        let mut parts: Vec<_> =
            tasks::ALL.iter().map(|task| (task.report.subject_part)(&view, warnings)).collect();
        let movements = charted.remove(cohort).unwrap_or_default();
        if featured.is_some_and(|featured| featured.0 == cohort) {
            // Until a later programme has a result, the page is about an earlier one, and counts the days played.
            let own =
                programme.filter(|present| present.earlier_days == 0 || present.name == cohort.programme);
            let days_done = own.map(|programme| (programme, journal.days_done(programme)));
            first_page = handover::page(&view, &mut parts, days_done, movements::table(&movements), gallery);
        }
        sections.push(details(cohort, course, parts, movements::figures(&movements, course), gallery));
    }
    let body = html! {
        section.handover {
            (masthead(tr!("report-kind"), &title, &facts.into_iter().flatten().collect::<Vec<_>>()))
            @if simulated > 0 { (simulated_banner(simulated == journal.played.len())) }
            // The reason is for the staff, and this page is handed over.
            @if person.exclusions.of_subject().is_some() {
                p.note { (tr!("report-subject-excluded")) }
            }
            (first_page)
        }
        @for section in sections { (section) }
        (days.pages(gallery))
        (back_matter(data, warnings))
    };
    Ok(document(&tr!("report-page-title", title = title), body))
}

fn details(
    cohort: &Cohort,
    course: &Course,
    mut parts: Vec<SubjectPart>,
    movements: Vec<Figure>,
    gallery: &mut Gallery,
) -> Markup {
    let mut shown = movements;
    shown.extend(parts.iter_mut().flat_map(|part| part.details.drain(..)));
    shown.extend(parts.iter_mut().flat_map(|part| part.trends.drain(..)));
    shown.extend(parts.into_iter().flat_map(|part| part.detailed_trends));
    html! {
        @if !shown.is_empty() {
            section {
                h2 { (cohort.title()) }
                @if cohort.adapted { (table(&fittings::HEAD, 3, fittings::rows(course))) }
                (gallery.figures(cohort.tag(), shown))
            }
        }
    }
}
