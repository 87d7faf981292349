//! Each task's own analyses, among them those of the papers, on sessions that are alike.

use std::cmp::Reverse;

use super::outcomes::Family;
use crate::report::prelude::*;

/// Returns the analyses, and the columns that they add to the table of subjects.
pub fn section(cohort: &Cohort, members: &[Member], warnings: &mut Vec<Text>) -> (Family, Vec<RosterColumn>) {
    let (mut parts, remarks) = task_parts(cohort, members, warnings);
    (in_order(cohort, &mut parts, &remarks), parts.into_iter().flat_map(|part| part.roster).collect())
}

/// The one setting of a game that its figures show: that of the baseline, or else the most common.
fn usual_setting<'a>(
    cohort: &Cohort,
    members: &'a [Member],
    task: TaskKind,
    input: Input,
) -> Option<&'a Setting> {
    let mut tally: Vec<(&Setting, u32, usize)> = Vec::new();
    let games = members.iter().flat_map(|member| member.results.tasks());
    for game in games.filter(|game| game.setting.task_and_input() == (task, input)) {
        match tally.iter_mut().find(|(setting, ..)| **setting == *game.setting) {
            Some((_, first_day, games)) => {
                *first_day = game.day.min(*first_day);
                *games += 1;
            }
            None => tally.push((&game.setting, game.day, 1)),
        }
    }
    let rank = |&(_, first_day, games): &(_, u32, usize)| {
        (cohort.is_controlled().then_some(first_day), Reverse(games))
    };
    tally.into_iter().min_by_key(rank).map(|(setting, ..)| setting)
}

/// Each task's own analyses, of sessions that are alike. A test has a part for each set of its rules.
/// Also gives a sentence for each game of which some sessions are left out.
fn task_parts(
    cohort: &Cohort,
    members: &[Member],
    warnings: &mut Vec<Text>,
) -> (Vec<StudyPart>, Vec<String>) {
    let settings = distinct(members.iter().flat_map(|member| member.results.settings()));
    let is_game = |task| playable_of(task).is_some_and(|playable| playable.is_game());
    let games =
        distinct(settings.iter().map(|setting| setting.task_and_input()).filter(|&(task, _)| is_game(task)));
    let usual = games.into_iter().filter_map(|(task, input)| usual_setting(cohort, members, task, input));
    let usual = Vec::from_iter(usual);
    let only = |keep: &dyn Fn(&Setting) -> bool| {
        let kept = members.iter().map(|one| Member { subject: one.subject, results: one.results.only(keep) });
        Vec::from_iter(kept)
    };
    let with_usual_games = only(&|setting| usual.contains(&setting));
    let remarks = Vec::from_iter(usual.iter().filter_map(|kept| {
        let topic = kept.task_and_input();
        let other = settings.iter().find(|other| other.task_and_input() == topic && *other != kept)?;
        let (topic, difference) = (Setting::topic(topic), kept.differences_from(other));
        Some(format!(
            "{topic} was played in several settings. Its figures show only the one with {difference}."
        ))
    }));
    let mut parts = Vec::new();
    for task in tasks::ALL {
        if task.kind == TaskKind::CALIBRATION || is_game(task.kind) {
            parts.push((task.report.study_part)(cohort, &with_usual_games, warnings));
            continue;
        }
        let own = settings.iter().filter(|setting| setting.task == task.kind);
        for rules in distinct(own.map(|setting| &setting.rules)) {
            let alike = only(&|setting| (setting.task, &setting.rules) == (task.kind, rules));
            parts.push((task.report.study_part)(cohort, &alike, warnings));
        }
    }
    (parts, remarks)
}

/// Takes the blocks out of `parts`.
fn in_order(cohort: &Cohort, parts: &mut [StudyPart], remarks: &[String]) -> Family {
    let mut blocks = vec![Block::Figures(parts.iter_mut().flat_map(|part| part.trends.drain(..)).collect())];
    blocks.extend(parts.iter_mut().flat_map(|part| part.baseline.drain(..)));
    blocks.extend(parts.iter_mut().flat_map(|part| part.sections.drain(..)));
    let mut explanation =
        "Figure numbers are those of Lobov et al. 2018, unless another paper is named.".to_owned();
    if cohort.adapted {
        blocks = blocks.into_iter().map(Block::untested).collect();
    } else {
        explanation += " Any tests are the papers' own, and exploratory here.";
    }
    explanation.extend(remarks.iter().map(|remark| format!(" {remark}")));
    Family { heading: "Each task in detail".to_owned(), explanation, blocks }
}
