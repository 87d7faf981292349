//! The first page, in words that a patient can take home.

use super::course::Course;
use crate::report::prelude::*;
use crate::task_core::Symptom;

/// The number of figures that fit on the page in every language.
const FIGURES: usize = 2;
/// The most departures from the plan that this page lists. The pages of the days have them all.
const DEPARTURES_SHOWN: usize = 3;

/// Moves the trends that it shows out of `parts`. `programme` comes with the number of its days that are
/// over.
pub fn page(
    course: &Course,
    &SubjectView { cohort, results, other_settings, history }: &SubjectView,
    parts: &mut [SubjectPart],
    programme: Option<(&Programme, u32)>,
    repetitions: Option<Figure>,
    gallery: &mut Gallery,
) -> Markup {
    let (days, days_words) = match programme {
        Some((programme, days_over)) if !cohort.is_free_play => {
            // A day on which every task was skipped is over, but does not count as done.
            let done = results.days.iter().filter(|&&day| day <= days_over).count();
            let all = programme.days - programme.earlier_days;
            let words = if programme.study { tr!("report-days-done") } else { tr!("report-visits-made") };
            (tr!("report-days-done-of", done = done, all = all), words.to_owned())
        }
        _ => (results.days.len().to_string(), tr!("report-days-played", count = results.days.len())),
    };
    let mut facts = vec![course.visits_tile().unwrap_or((days, days_words))];
    facts.extend(course.tiles());
    let mut trends = Vec::from_iter(repetitions.into_iter().chain(course.rating_figure(Symptom::Pain)));
    let is_prescribed = course.enrolment.is_some_and(|enrolment| !enrolment.programme.study);
    for part in parts.iter_mut() {
        // A fitted game's score means little, since its difficulty follows the player.
        facts.extend(
            part.tiles.drain(..).filter(|_| !cohort.adapted).map(|(value, words)| (value, words.to_owned())),
        );
        let room = FIGURES - trends.len();
        trends.extend(part.trends.drain(..room.min(part.trends.len())));
    }
    let alike = history.played.iter().filter(|played| {
        (played.info.simulated, played.info.position.is_none()) == (cohort.simulated, cohort.is_free_play)
    });
    let mut departures = distinct(alike.rev().filter_map(|played| played.info.departure.as_ref()));
    departures.truncate(DEPARTURES_SHOWN);
    let measures = html! {
        p.note[is_prescribed] {
            @if results.days.len() < 2 { (tr!("report-starting-point")) " " }
            @for sentence in parts.iter().flat_map(|part| &part.sentences) { (sentence) " " }
            @if let Some(sentence) = programme.filter(|_| !cohort.is_free_play).and_then(|(programme, _)| late_start(programme, results, history)) { (sentence) " " }
            @if let Some(sentence) = changed_fitting(results, other_settings) { (sentence) " " }
            @if cohort.adapted { (fitted(results)) }
        }
        @if !departures.is_empty() {
            p.note { (tr!("report-not-as-planned")) " " @for sentence in departures { (sentence) " " } }
        }
    };
    html! {
        (tiles(&facts))
        (visits(course))
        // For a patient, what to practise comes first, and the games' measures are the small print.
        @if !is_prescribed { (measures) }
        (course.advice(parts.iter().find_map(|part| part.advice.as_ref())))
        (gallery.figures(cohort.tag(), trends))
        @if is_prescribed { (measures) }
    }
}

pub fn page_without_results(course: &Course) -> Markup {
    html! { p { (tr!("report-nothing-completed")) } (visits(course)) (course.advice(None)) }
}

fn visits(course: &Course) -> Markup {
    let sentences = course.sentences();
    html! { @if !sentences.is_empty() { p { (sentences.join(" ")) } } }
}

fn fitted(results: &SubjectResults) -> String {
    let help = results.tasks().next_back().and_then(|latest| latest.setting.help());
    match help.filter(|help| !help.is_zero()) {
        Some(help) => tr!("report-fitted-with-help", help = help.in_whole_percent()),
        None => tr!("report-fitted").to_owned(),
    }
}

/// Why some sessions by EMG are not compared with the latest, or `None` if all are alike.
fn changed_fitting(alike: &SubjectResults, other_settings: &SubjectResults) -> Option<String> {
    let other = other_settings.tasks().rfind(|session| session.setting.input == Input::Emg)?;
    let latest = alike.latest_setting(other.setting.task, Input::Emg)?;
    let days = other_settings
        .tasks()
        .filter(|session| session.setting.task_and_input() == latest.task_and_input())
        .map(|session| session.day);
    let difference = latest.differences_from(&other.setting);
    let task = latest.task.title();
    Some(tr!("report-fitting-changed", task = task, difference = difference, days = days_in_words(days)))
}

/// A remark for a task that has no result on its first planned day, so that a later day is its starting
/// point.
fn late_start(programme: &Programme, results: &SubjectResults, history: &PlayHistory) -> Option<String> {
    let fixed = programme.tasks.iter().filter(|plan| !plan.practice_only && plan.choices.is_empty());
    distinct(fixed.clone().map(|plan| plan.kind)).into_iter().find_map(|task| {
        let day = (1..=programme.days)
            .find(|&day| fixed.clone().any(|plan| plan.kind == task && plan.is_on(day)))?;
        let by_emg = |kind, input| (kind, input) == (task.kind(), Input::Emg);
        let start = results.tasks().find(|session| by_emg(session.setting.task, session.setting.input))?.day;
        let has_result = history.played.iter().any(|played| {
            let (info, summary) = (&played.info, &played.summary);
            let counts = summary.completed && !summary.damaged;
            counts && by_emg(info.task.kind(), info.input()) && info.day() == Some(day)
        });
        (!has_result && start > day)
            .then(|| tr!("report-late-start", task = task.kind().title(), day = day, start = start))
    })
}
