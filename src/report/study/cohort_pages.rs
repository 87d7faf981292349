//! One cohort's pages: its outcomes, the papers' own analyses, its subjects and its methods.

use std::cmp::Reverse;

use maud::{Markup, html};

use super::outcomes::{Analysis, Family};
use super::strand::Strand;
use super::versions::Version;
use super::{Programmes, methods};
use crate::analysis::stats::MIN_GROUP;
use crate::chart::words::{NONE, days_in_words, shown};
use crate::chart::{Block, Gallery, table};
use crate::report::fittings;
use crate::signal::distinct;
use crate::store::Programme;
use crate::task::{Input, TaskKind};
use crate::tasks::parts::{Cohort, Member, Setting, StudyPart};
use crate::tasks::{self, playable_of};

/// Gives the pages, and for each member what keeps them out of the main analysis.
pub fn lay_out(
    Version { cohort, members, differences }: &Version,
    programmes: &Programmes,
    gallery: &mut Gallery,
    warnings: &mut Vec<String>,
) -> (Markup, Vec<Option<String>>) {
    let own = members.iter().filter_map(|member| programmes.get(member.subject.code.as_str()).copied());
    let planned: Vec<&Programme> =
        own.filter(|own| !cohort.is_free_play && own.name == cohort.programme).collect();
    let named = distinct(planned.iter().filter_map(|programme| programme.primary()));
    let primary = named.first().copied().filter(|_| named.len() == 1);
    let mut strands = if cohort.adapted { Vec::new() } else { Strand::all_of(members) };
    // In free play everyone chooses their own settings, and a table for each would bury the few that are shared.
    strands.retain(|strand| {
        let players = strand.outcomes[0].timeline.members.iter().filter(|days| !days.is_empty());
        !cohort.is_free_play || players.count() >= MIN_GROUP
    });
    let analysis = Analysis::new(members, &strands, primary);

    let mut remarks = vec![analysis.remark_on_groups().to_owned(), schedule_remark(members, &planned)];
    remarks.push(match named.len() {
        _ if cohort.adapted => "These games were fitted to each player, so their scores do not compare, and no test is run. A figure holds only the games with the commonest fitting.",
        0 => "No primary outcome was named, so every test is exploratory.",
        1 if analysis.primary().is_none() => "Nobody has the primary outcome yet.",
        1 => "",
        _ => "The subjects' programmes name different primary outcomes, so every test is exploratory.",
    }.to_owned());
    let ceilings = Vec::from_iter(strands.iter().flat_map(|strand| {
        strand
            .outcomes
            .iter()
            .filter_map(|outcome| Some(format!("{}: {}.", strand.title, outcome.ceiling_in_words()?)))
    }));
    let families = analysis.primary().into_iter().chain(analysis.secondary()).chain([analysis.untested()]);
    let mut blocks: Vec<Block> = families.flat_map(Family::corrected).collect();
    let mut parts = task_parts(cohort, members, warnings);
    blocks.extend(papers_analyses(cohort, &mut parts).corrected());

    let page = html! {
        @if !differences.is_empty() {
            div.banner {
                strong { "Not everyone played the same under this name, so the versions are analysed apart." }
                ul { @for difference in differences { li { (difference) } } }
            }
        }
        @for remark in remarks.iter().filter(|remark| !remark.is_empty()) { p { (remark) } }
        @if !ceilings.is_empty() {
            div.banner {
                strong { "† At the ceiling. " } "These outcomes have little room to show a gain, so they may understate one."
                ul { @for ceiling in ceilings { li { (ceiling) } } }
            }
        }
        @if cohort.adapted { (fitting_table(members)) }
        (gallery.blocks(cohort.tag(), blocks))
        (roster(members, &parts))
        (methods::section(cohort, members, primary, warnings))
    };
    let lack_of = |member: usize| match cohort.adapted {
        _ if members[member].course.tasks().next().is_none() => Some("no task with a result".to_owned()),
        true => Some("adapted play is described, and not tested".to_owned()),
        false => analysis.lack_of(member),
    };
    (page, (0..members.len()).map(lack_of).collect())
}

/// Says where the days that are compared are not those that were planned.
fn schedule_remark(members: &[Member], planned: &[&Programme]) -> String {
    let played = distinct(members.iter().flat_map(|member| member.course.days.iter().copied()));
    let days = planned.iter().map(|programme| programme.days).max().unwrap_or(0);
    let missing = Vec::from_iter((1..=days).filter(|day| !played.contains(day)));
    match missing.last() {
        _ if played.is_empty() => String::new(),
        Some(&last) if last == days => {
            format!("These are interim results: nobody has played {}.", days_in_words(missing))
        }
        Some(_) => format!("Nobody has a result for {}.", days_in_words(missing)),
        None => String::new(),
    }
}

/// The setting of a game that its figures keep to: that of the baseline, or else the commonest.
fn usual_setting<'a>(
    cohort: &Cohort,
    members: &'a [Member],
    task: TaskKind,
    input: Input,
) -> Option<&'a Setting> {
    let mut tally: Vec<(&Setting, u32, usize)> = Vec::new();
    let games = members.iter().flat_map(|member| member.course.tasks());
    for game in games.filter(|game| (game.setting.task, game.setting.input) == (task, input)) {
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
fn task_parts(cohort: &Cohort, members: &[Member], warnings: &mut Vec<String>) -> Vec<StudyPart> {
    let settings = distinct(members.iter().flat_map(|member| member.course.settings()));
    let is_game = |task| playable_of(task).is_some_and(|playable| playable.is_game());
    let games = distinct(
        settings.iter().map(|setting| (setting.task, setting.input)).filter(|&(task, _)| is_game(task)),
    );
    let usual = Vec::from_iter(
        games.into_iter().filter_map(|(task, input)| usual_setting(cohort, members, task, input)),
    );
    let only = |keep: &dyn Fn(&Setting) -> bool| {
        Vec::from_iter(
            members.iter().map(|member| Member { subject: member.subject, course: member.course.only(keep) }),
        )
    };
    let with_usual_games = only(&|setting| usual.contains(&setting));
    let mut parts = Vec::new();
    for task in tasks::ALL {
        if task.kind == TaskKind::CALIBRATION || is_game(task.kind) {
            parts.push((task.report.study_part)(cohort, &with_usual_games, warnings));
            continue;
        }
        for rules in distinct(
            settings.iter().filter(|setting| setting.task == task.kind).map(|setting| &setting.rules),
        ) {
            let alike = only(&|setting| (setting.task, &setting.rules) == (task.kind, rules));
            parts.push((task.report.study_part)(cohort, &alike, warnings));
        }
    }
    parts
}

/// Takes the blocks out of `parts`.
fn papers_analyses(cohort: &Cohort, parts: &mut [StudyPart]) -> Family {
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
    Family { heading: "Each task in detail".to_owned(), explanation, blocks }
}

fn fitting_table(members: &[Member]) -> Markup {
    let rows = members.iter().flat_map(|Member { subject, course }| {
        fittings::rows(course).into_iter().map(|row| [vec![subject.code.clone()], row].concat())
    });
    html! {
        h3.family { "How the games were fitted" }
        (table(&[&["Subject"][..], &fittings::HEAD].concat(), 4, rows))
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
    head.extend(columns().map(|column| column.heading.as_str()));
    html! {
        h3.family { "Subjects" }
        (table(&head, 4, members.iter().enumerate().map(row)))
    }
}
