//! One subject's report: a page to hand over, their progress, and then each day.

mod course;
mod day;
mod handover;
mod movements;

use self::course::Course;
use super::cohorts::{FITTING_HEAD, ResultsByCohort, fitting_rows};
use super::page::{appendix, document, page_header, simulated_banner};
use super::people::{self, Person};
use super::prelude::*;
use crate::language::{date, stored_with_number};
use crate::signal::Arm;
use crate::task_core::Symptom;

pub fn report(
    data: &DataDir,
    person: &Person,
    day_pages: bool,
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

    let name = subject.name.clone().filter(|_| subject.prescription.prints_name);
    let of_subject = || name.clone().unwrap_or_else(|| tr!("report-of-subject", code = subject.code));
    let title = if person.is_guest { tr!("report-of-guest").to_owned() } else { of_subject() };
    let dates = || history.played.iter().map(|played| played.info.visit_date);
    let facts = [
        name.as_ref().map(|_| subject.code.clone()),
        programme.map(|programme| stored_with_number(&programme.name)),
        subject.group.as_ref().map(|group| tr!("report-group", group = group)),
        (!person.is_guest).then(|| {
            if subject.arm == Arm::Left { tr!("report-left-arm") } else { tr!("report-right-arm") }.to_owned()
        }),
        dates().min().zip(dates().max()).map(|(from, to)| {
            if from == to { date(from) } else { tr!("report-period", from = from, to = to) }
        }),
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
    let is_simulated = featured.map_or(simulated == history.played.len(), |(cohort, _)| cohort.simulated);
    let alike = counted.played.iter().filter(|played| played.info.simulated == is_simulated);
    let course = Course {
        enrolment: enrolment.as_ref(),
        history: PlayHistory { played: alike.cloned().collect() },
        attendance: Attendance::of(&history),
        today: jiff::ZonedDateTime::now().date(),
        outside_scores: person.outside_scores(data, warnings),
    };
    let (mut first_page, mut sections) = (None, Vec::new());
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
        let mut figures = movements::figures(&own_movements, results);
        if featured.is_some_and(|featured| featured.0 == cohort) {
            // Until a later programme has a result, the page is about an earlier one, and counts the days played.
            let own =
                programme.filter(|present| present.earlier_days == 0 || present.name == cohort.programme);
            let days_over = own.map(|programme| (programme, history.days_over(programme)));
            let repetitions = (cohort.adapted && !figures.is_empty()).then(|| figures.remove(0));
            first_page = Some(handover::page(&course, &view, &mut parts, days_over, repetitions, gallery));
            figures.splice(
                ..0,
                course.outside_figures().into_iter().chain(course.rating_figure(Symptom::Tiredness)),
            );
        }
        sections.push(details(cohort, results, parts, movements::table(&own_movements), figures, gallery));
    }
    let body = html! {
        section.handover {
            (page_header(tr!("report-kind"), &title, &facts.into_iter().flatten().collect::<Vec<_>>()))
            @if simulated > 0 { (simulated_banner(simulated == history.played.len())) }
            // The reason is for the staff only, and the patient gets this page.
            @if person.exclusions.of_subject().is_some() {
                p.note { (tr!("report-subject-excluded")) }
            }
            (course.goal())
            (first_page.unwrap_or_else(|| handover::page_without_results(&course)))
            @if !warnings.is_empty() { p.note { (tr!("report-has-problem-files", count = warnings.len())) } }
        }
        // A browser prints this only once it has been unfolded.
        details open[day_pages] {
            summary { (tr!("report-unfold")) }
            @for section in sections { (section) }
            (days.pages(gallery))
            (appendix(data, warnings))
        }
    };
    Ok(document(&tr!("report-page-title", title = title), body))
}

fn details(
    cohort: &Cohort,
    results: &SubjectResults,
    mut parts: Vec<SubjectPart>,
    movements: Option<Markup>,
    mut shown: Vec<Figure>,
    gallery: &mut Gallery,
) -> Markup {
    shown.extend(parts.iter_mut().flat_map(|part| part.details.drain(..)));
    shown.extend(parts.iter_mut().flat_map(|part| part.trends.drain(..)));
    shown.extend(parts.into_iter().flat_map(|part| part.detailed_trends));
    html! {
        @if !shown.is_empty() || movements.is_some() {
            section {
                h2 { (cohort.title()) }
                @if cohort.adapted { (table(&FITTING_HEAD, 3, fitting_rows(results))) }
                @if let Some(table) = movements { (table) }
                (gallery.figures(cohort.tag(), shown))
            }
        }
    }
}
