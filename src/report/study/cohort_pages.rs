//! One cohort's pages: its outcomes, the papers' own analyses, its subjects and its methods.

use super::conditions::Condition;
use super::outcomes::{Analysis, Family};
use super::participants::{self, Participant};
use super::versions::{CohortVersion, Primary, Programmes, primary_outcome};
use super::{methods, task_details};
use crate::report::cohorts::{FITTING_HEAD, fitting_rows};
use crate::report::prelude::*;

/// Returns the pages, and for each member the missing data that keeps them out of the main analysis.
pub fn lay_out(
    version: &CohortVersion,
    programmes: &Programmes,
    participants: &[Participant],
    gallery: &mut Gallery,
    warnings: &mut Vec<Text>,
) -> (Markup, Vec<Option<String>>) {
    let CohortVersion { cohort, members, differences } = version;
    let planned = if cohort.is_free_play { Vec::new() } else { version.programmes(programmes) };
    let named = primary_outcome(planned.iter().copied());
    let primary = named.ok().flatten();
    let mut conditions = if cohort.adapted { Vec::new() } else { Condition::all_of(members) };
    // In free play everyone chooses their own settings, and a table for each would bury the few that are shared.
    conditions.retain(|condition| {
        let players = condition.outcomes[0].timeline.members.iter().filter(|days| !days.is_empty());
        !cohort.is_free_play || players.count() >= MIN_GROUP
    });
    let analysis = Analysis::new(members, &conditions, primary);

    let mut remarks = if cohort.is_controlled() { analysis.remarks() } else { Vec::new() };
    remarks.push(schedule_remark(members, &planned));
    remarks.push(caveat(cohort, named, &analysis).to_owned());
    let ceilings = Vec::from_iter(conditions.iter().flat_map(|condition| {
        let sentences = condition.outcomes.iter().filter_map(|outcome| outcome.ceiling_in_words());
        sentences.map(|words| format!("{}: {words}.", condition.title))
    }));
    let secondary = analysis.between_groups().into_iter().chain(analysis.within_subjects());
    let families = analysis.primary().into_iter().chain(secondary).chain([analysis.untested()]);
    let mut blocks: Vec<Block> = families.flat_map(Family::corrected).collect();
    let (details, columns) = task_details::section(cohort, members, warnings);
    blocks.extend(details.corrected());

    let missing_data_of = |member: usize| match cohort.adapted {
        _ if members[member].results.tasks().next().is_none() => Some("no task with a result".to_owned()),
        true => Some("adapted play is described, and not tested".to_owned()),
        false => analysis.missing_data_of(member),
    };
    let missing_data = Vec::from_iter((0..members.len()).map(missing_data_of));
    let analysed = missing_data.iter().filter(|missing| missing.is_none()).count();
    let design = methods::Design {
        flow: participants::flow_in_words(participants, cohort, analysed),
        primary,
        tests: analysis.tests_in_words(),
    };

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
        (roster(members, &columns))
        (methods::section(cohort, members, &design, warnings))
    };
    (page, missing_data)
}

/// A remark on how far the tests can be relied on. It is empty if there is a primary outcome.
fn caveat(cohort: &Cohort, named: Result<Option<Primary>, ()>, analysis: &Analysis) -> &'static str {
    match named {
        _ if cohort.adapted => {
            "These games were fitted to each player, so their scores do not compare, and no test is run. \
             A figure holds only the games with the commonest fitting."
        }
        Ok(None) => "No primary outcome was named, so every test is exploratory.",
        Ok(Some(_)) if analysis.primary().is_none() => "Nobody has the primary outcome yet.",
        Ok(Some(_)) => "",
        Err(()) => "The subjects' programmes name different primary outcomes, so every test is exploratory.",
    }
}

/// Says where the days that are compared are not those that were planned.
fn schedule_remark(members: &[Member], planned: &[&Programme]) -> String {
    let played = distinct(members.iter().flat_map(|member| member.results.days.iter().copied()));
    let days = planned.iter().map(|programme| programme.days).max().unwrap_or(0);
    let earlier_days = planned.iter().map(|programme| programme.earlier_days).min().unwrap_or(0);
    let missing = Vec::from_iter((earlier_days + 1..=days).filter(|day| !played.contains(day)));
    match missing.last() {
        _ if played.is_empty() => String::new(),
        Some(&last) if last == days => {
            format!("These are interim results: nobody has played {}.", days_in_words(missing))
        }
        Some(_) => format!("Nobody has a result for {}.", days_in_words(missing)),
        None => String::new(),
    }
}

fn fitting_table(members: &[Member]) -> Markup {
    let rows = members.iter().flat_map(|Member { subject, results }| {
        fitting_rows(results).into_iter().map(|row| [vec![subject.code.clone()], row].concat())
    });
    html! {
        h3.family { "How the games were fitted" }
        (table(&[&["Subject"][..], &FITTING_HEAD.map(Message::text)].concat(), 4, rows))
    }
}

/// The numbers behind the figures, so that a reader can check them.
fn roster(members: &[Member], columns: &[RosterColumn]) -> Markup {
    let row = |(index, Member { subject, results }): (usize, &Member)| {
        let mut cells = vec![
            subject.code.clone(),
            subject.group.clone().unwrap_or(NONE.into()),
            subject.sex.map_or(NONE.into(), |sex| format!("{sex:?}").to_lowercase()),
            subject.trained.map_or(NONE, |trained| if trained { "yes" } else { "no" }).into(),
            shown(subject.body_fat_percent, 1),
            results.days.len().to_string(),
        ];
        cells.extend(columns.iter().map(|column| column.cells[index].clone()));
        cells
    };
    let mut head = vec!["Subject", "Group", "Sex", "Trained", "Body fat (%)", "Days"];
    head.extend(columns.iter().map(|column| column.heading.as_str()));
    html! {
        h3.family { "Subjects" }
        (table(&head, 4, members.iter().enumerate().map(row)))
    }
}
