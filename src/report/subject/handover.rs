//! The first page, in words that a patient can take home.

use maud::{Markup, html};

use crate::chart::words::{days_in_words, percent};
use crate::chart::{Gallery, tiles};
use crate::language::tr;
use crate::signal::distinct;
use crate::store::{Journal, Programme};
use crate::task::Input;
use crate::tasks::parts::{Course, SubjectPart, SubjectView};

/// As many as fit on the page, alone and beside the table of movements.
const FIGURES: usize = 4;
const FIGURES_WITH_TABLE: usize = 2;
/// Each day's page has them all.
const DEPARTURES_SHOWN: usize = 3;

/// Takes from `parts` the trends that it shows. `programme` comes with the number of its days that are behind them.
pub fn page(
    &SubjectView { cohort, course, unlike, journal }: &SubjectView,
    parts: &mut [SubjectPart],
    programme: Option<(&Programme, u32)>,
    movements: Option<Markup>,
    gallery: &mut Gallery,
) -> Markup {
    let (days, days_words) = match programme {
        Some((programme, days_behind)) if !cohort.is_free_play => {
            // A day that was only skipped through is behind the subject, but was not done.
            let done = course.days.iter().filter(|&&day| day <= days_behind).count();
            (
                tr!("report-days-done-of", done = done, all = programme.days - programme.earlier_days),
                tr!("report-days-done").to_owned(),
            )
        }
        _ => (course.days.len().to_string(), tr!("report-days-played", count = course.days.len())),
    };
    let (mut facts, mut trends) = (Vec::new(), Vec::new());
    for part in parts.iter_mut() {
        facts.append(&mut part.tiles);
        let room = if movements.is_some() { FIGURES_WITH_TABLE } else { FIGURES } - trends.len();
        trends.extend(part.trends.drain(..room.min(part.trends.len())));
    }
    let alike = journal.played.iter().filter(|played| {
        (played.info.simulated, played.info.place.is_none()) == (cohort.simulated, cohort.is_free_play)
    });
    let mut departures =
        distinct(alike.rev().filter_map(|played| Some(played.info.departure.as_ref()?.to_string())));
    departures.truncate(DEPARTURES_SHOWN);
    html! {
        (tiles(&[vec![(days, days_words.as_str())], facts].concat()))
        p {
            @if course.days.len() < 2 { (tr!("report-starting-point")) " " }
            @for sentence in parts.iter().flat_map(|part| &part.sentences) { (sentence) " " }
            @if let Some(sentence) = programme.filter(|_| !cohort.is_free_play).and_then(|(programme, _)| late_start(programme, course, journal)) { (sentence) " " }
            @if let Some(sentence) = changed_fitting(course, unlike) { (sentence) " " }
            @if cohort.adapted { (fitted(course)) }
        }
        @if !departures.is_empty() {
            p.note { (tr!("report-not-as-planned")) " " @for sentence in departures { (sentence) " " } }
        }
        @if let Some(advice) = parts.iter().find_map(|part| part.advice.as_ref()) { (advice) }
        (gallery.figures(cohort.tag(), trends))
        @if let Some(table) = movements { (table) }
    }
}

fn fitted(course: &Course) -> String {
    let help = course.tasks().next_back().and_then(|latest| latest.setting.help());
    match help.filter(|&help| help != percent(Some(0.0))) {
        Some(help) => tr!("report-fitted-with-help", help = help),
        None => tr!("report-fitted").to_owned(),
    }
}

/// Why some sessions by EMG are not compared with the latest; none if all are alike.
fn changed_fitting(alike: &Course, unlike: &Course) -> Option<String> {
    let other = unlike.tasks().rfind(|sitting| sitting.setting.input == Input::Emg)?;
    let latest = alike.latest_setting(other.setting.task, Input::Emg)?;
    let days =
        unlike.tasks().filter(|sitting| sitting.setting.topic() == latest.topic()).map(|sitting| sitting.day);
    Some(tr!(
        "report-fitting-changed",
        task = latest.task.title(),
        difference = latest.unlike(&other.setting),
        days = days_in_words(days)
    ))
}

/// Says so if a task is compared with a later day than the programme's first for it, since that has no result.
fn late_start(programme: &Programme, course: &Course, journal: &Journal) -> Option<String> {
    let fixed = programme.tasks.iter().filter(|plan| !plan.practice_only && plan.choices.is_empty());
    distinct(fixed.clone().map(|plan| plan.kind)).into_iter().find_map(|task| {
        let day = (1..=programme.days)
            .find(|&day| fixed.clone().any(|plan| plan.kind == task && plan.is_on(day)))?;
        let by_emg = |kind, input| (kind, input) == (task.kind(), Input::Emg);
        let start = course.tasks().find(|sitting| by_emg(sitting.setting.task, sitting.setting.input))?.day;
        let has_result = journal.played.iter().any(|played| {
            let (info, summary) = (&played.info, &played.summary);
            by_emg(info.task.kind(), info.input())
                && info.day() == Some(day)
                && summary.completed
                && !summary.damaged
        });
        (!has_result && start > day)
            .then(|| tr!("report-late-start", task = task.kind().title(), day = day, start = start))
    })
}
