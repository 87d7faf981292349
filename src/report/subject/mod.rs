//! One subject's report: a page to hand over, their progress, and then each day.

mod day;
mod handover;
mod movements;

use super::cohorts::{FITTING_HEAD, ResultsByCohort, fitting_rows};
use super::page::{appendix, document, page_header, simulated_banner};
use super::people::{self, Person};
use super::prelude::*;
use crate::language::{date, stored_with_number};
use crate::signal::Arm;

pub fn report(
    data: &DataDir,
    person: &Person,
    progress: &Progress,
    gallery: &mut Gallery,
    warnings: &mut Vec<Text>,
) -> Result<Markup> {
    let gathered = people::map(&[person], progress, warnings, |_, scan| {
        let (mut all_results, mut history, mut days) =
            (ResultsByCohort::default(), PlayHistory::default(), day::Days::default());
        let (mut movements, mut excluded) = (BTreeMap::<Cohort, MovementDays>::new(), Vec::new());
        person.each_session(data, scan, |session, _| {
            let played = Played::of(&session.log);
            all_results.add(&session, &played.summary);
            days.add(&session, &played.summary);
            if session.exclusion.is_none() {
                movements.entry(Cohort::of(&session.log.info)).or_default().add(session.day, &played.summary);
            } else {
                excluded.push(played.path.clone());
            }
            history.played.push(played);
            Ok(())
        })?;
        Ok((all_results.finish(), history, days, movements, excluded))
    })?;
    let (all_results, history, mut days, mut movements, excluded) =
        gathered.into_iter().next().unwrap_or_default();
    let counted = PlayHistory {
        played: history.played.iter().filter(|played| !excluded.contains(&played.path)).cloned().collect(),
    };
    let subject = &person.subject;
    let enrolment = (!person.is_guest).then(|| data.enrolment(&subject.code));
    let enrolment = enrolment.and_then(|found| found.map_err(|error| warnings.push(error.into())).ok());
    if !person.is_guest {
        let notes = data.day_notes(&subject.code).map_err(|error| warnings.push(error.into()));
        // The patient gets this report, so it has only the notes that are meant for them.
        for note in notes.iter().flatten().filter(|note| note.is_for_patient) {
            days.add_note(note);
        }
    }
    let programme = enrolment.as_ref().map(|enrolment| &enrolment.programme);

    let of_subject = || tr!("report-of-subject", code = subject.code);
    let title = if person.is_guest { tr!("report-of-guest").to_owned() } else { of_subject() };
    let dates = || history.played.iter().map(|played| played.info.visit_date);
    let facts = [
        programme.map(|programme| stored_with_number(&programme.name)),
        subject.group.as_ref().map(|group| tr!("report-group", group = group)),
        (!person.is_guest).then(|| {
            if subject.arm == Arm::Left { tr!("report-left-arm") } else { tr!("report-right-arm") }.to_owned()
        }),
        dates().min().zip(dates().max()).map(|(from, to)| {
            if from == to { date(from) } else { tr!("report-period", from = from, to = to) }
        }),
        Some(tr!("report-sessions", count = history.played.len())),
    ];
    let simulated = history.played.iter().filter(|played| played.info.simulated).count();
    // The first page prefers real play to simulated, and the present programme to free play.
    let featured = all_results.iter().min_by_key(|(cohort, results)| {
        (
            results.days.is_empty(),
            cohort.simulated,
            cohort.is_free_play,
            programme.is_some_and(|present| present.name != cohort.programme),
            !results.has_game_by_emg(),
            std::cmp::Reverse((results.days.len(), results.game_count())),
        )
    });
    let (mut first_page, mut sections) = (html! { p { (tr!("report-nothing-completed")) } }, Vec::new());
    for (cohort, results) in &all_results {
        gallery.part = cohort.title();
        let is_latest =
            |setting: &Setting| results.latest_setting(setting.task, setting.input) == Some(setting);
        let (alike, other_settings) = (results.only(is_latest), results.only(|setting| !is_latest(setting)));
        let view =
            SubjectView { cohort, results: &alike, other_settings: &other_settings, history: &counted };
        let mut parts: Vec<_> =
            tasks::ALL.iter().map(|task| (task.report.subject_part)(&view, warnings)).collect();
        let own_movements = movements.remove(cohort).unwrap_or_default();
        if featured.is_some_and(|featured| featured.0 == cohort) {
            // Until a later programme has a result, the page is about an earlier one, and counts the days played.
            let own =
                programme.filter(|present| present.earlier_days == 0 || present.name == cohort.programme);
            let days_done = own.map(|programme| (programme, history.days_done(programme)));
            first_page =
                handover::page(&view, &mut parts, days_done, movements::table(&own_movements), gallery);
        }
        sections.push(details(cohort, results, parts, movements::figures(&own_movements, results), gallery));
    }
    let body = html! {
        section.handover {
            (page_header(tr!("report-kind"), &title, &facts.into_iter().flatten().collect::<Vec<_>>()))
            @if simulated > 0 { (simulated_banner(simulated == history.played.len())) }
            // The reason is for the staff only, and the patient gets this page.
            @if person.exclusions.of_subject().is_some() {
                p.note { (tr!("report-subject-excluded")) }
            }
            (first_page)
        }
        @for section in sections { (section) }
        (days.pages(gallery))
        (appendix(data, warnings))
    };
    Ok(document(&tr!("report-page-title", title = title), body))
}

fn details(
    cohort: &Cohort,
    results: &SubjectResults,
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
                @if cohort.adapted { (table(&FITTING_HEAD, 3, fitting_rows(results))) }
                (gallery.figures(cohort.tag(), shown))
            }
        }
    }
}
