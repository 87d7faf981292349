//! Groups that each followed a programme of their own, as in a trial of training against none.

use super::conditions::{Condition, layouts};
use super::groups::{Groups, group_of};
use super::outcomes::{Analysis, Family};
use super::versions::{CohortVersion, Programmes, primary_outcome};
use crate::report::prelude::*;

/// The group that most of a cohort's subjects have. None if it has no group, or holds a comparison of its own.
fn group_of_cohort<'a>(members: &[Member<'a>]) -> Option<&'a str> {
    let size = |group: &&str| members.iter().filter(|member| group_of(member) == Some(group)).count();
    let groups = distinct(members.iter().filter_map(group_of));
    let largest = groups.iter().copied().max_by_key(size)?;
    (groups.iter().filter(|group| size(group) >= MIN_GROUP).count() < 2).then_some(largest)
}

/// Compares the groups on the outcomes that they all had under one setting, on the same first and last day.
/// `None` unless at least two cohorts of simulated subjects, or of people, are each mostly one group.
pub fn section(
    cohorts: &[CohortVersion],
    simulated: bool,
    programmes: &Programmes,
    gallery: &mut Gallery,
) -> Option<Markup> {
    let controlled =
        cohorts.iter().filter(|one| one.cohort.is_controlled() && one.cohort.simulated == simulated);
    let arms =
        Vec::from_iter(controlled.clone().filter_map(|one| Some((group_of_cohort(&one.members)?, one))));
    if distinct(arms.iter().map(|arm| arm.0)).len() < 2 {
        let is_ungrouped = |one: &&CohortVersion| one.members.iter().all(|member| group_of(member).is_none());
        let ungrouped =
            distinct(controlled.filter(is_ungrouped).map(|one| format!("“{}”", one.cohort.name())));
        return (!arms.is_empty() && !ungrouped.is_empty()).then(|| html! {
            p.banner { "Programmes are not compared, since nobody in " (in_words(&ungrouped)) " has a group." }
        });
    }
    let all = arms.iter().flat_map(|(_, one)| &one.members);
    let members =
        Vec::from_iter(all.map(|member| Member { subject: member.subject, results: member.results.clone() }));
    let seeds = |condition: &Condition, one: &CohortVersion| {
        layouts(&one.members, condition.setting, &condition.days)
    };
    let mut conditions = Condition::all_of(&members);
    // A few subjects in another version of a programme, or in a group of their own, must not undo the comparison.
    let groups = Groups::of(&members);
    let has_done = |condition: &Condition, group: &str| {
        arms.iter().any(|(own, one)| *own == group && seeds(condition, one).is_some())
    };
    conditions.retain(|condition| {
        condition.days.len() > 1 && groups.sets.iter().all(|(group, _)| has_done(condition, group))
    });
    let have_other_layouts = conditions
        .iter()
        .any(|condition| distinct(arms.iter().filter_map(|(_, one)| seeds(condition, one))).len() > 1);

    gallery.part = format!("Groups on different programmes{}", if simulated { ", simulated" } else { "" });
    let planned = arms.iter().flat_map(|(_, one)| one.programmes(programmes));
    let analysis = Analysis::new(&members, &conditions, primary_outcome(planned).ok().flatten());
    let is_compared = !conditions.is_empty();
    let families = analysis.primary().into_iter().chain(analysis.between_groups());
    let blocks = Vec::from_iter(families.filter(|_| !groups.sets.is_empty()).flat_map(Family::corrected));
    let followed =
        Vec::from_iter(arms.iter().map(|(group, one)| format!("group {group} had “{}”", one.cohort.name())));
    Some(html! {
        section.sheet {
            h2 { (gallery.part) }
            p {
                "Here " (in_words(&followed)) ". "
                @if groups.sets.is_empty() {
                    (groups.remark)
                } @else if is_compared {
                    "They are compared only on what they all did alike, on the same first and last day. " (groups.remark)
                } @else {
                    "They did no task alike on the same first and last day, so they cannot be compared."
                }
            }
            @if have_other_layouts {
                p.banner {
                    "The groups' games had different layouts, which may by itself make a difference. "
                    "Give the programmes one seed, and the assessment the same place among their tasks."
                }
            }
            (gallery.blocks(arms[0].1.cohort.tag(), blocks))
        }
    })
}
