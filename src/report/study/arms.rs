//! Groups that each followed a programme of their own, as in a trial of training against none.

use maud::{Markup, html};

use super::groups::{Groups, group_of};
use super::outcomes::{Analysis, Family};
use super::strand::{Strand, layouts};
use super::versions::Version;
use super::{Programmes, primary_outcome};
use crate::chart::Gallery;
use crate::signal::{distinct, in_words};
use crate::tasks::parts::Member;

/// Compares the groups on the outcomes that they all had under one setting, on the same first and last day.
/// None unless at least two cohorts of simulated subjects, or of people, are each one group.
pub fn section(
    cohorts: &[Version],
    simulated: bool,
    programmes: &Programmes,
    gallery: &mut Gallery,
) -> Option<Markup> {
    let controlled =
        cohorts.iter().filter(|one| one.cohort.is_controlled() && one.cohort.simulated == simulated);
    let arms =
        Vec::from_iter(controlled.filter_map(|one| match distinct(one.members.iter().map(group_of))[..] {
            [Some(group)] => Some((group, one)),
            _ => None,
        }));
    if distinct(arms.iter().map(|arm| arm.0)).len() < 2 {
        return None;
    }
    let all = arms.iter().flat_map(|(_, one)| &one.members);
    let members =
        Vec::from_iter(all.map(|member| Member { subject: member.subject, course: member.course.clone() }));
    let seeds = |strand: &Strand, one: &Version| layouts(&one.members, strand.setting, &strand.days);
    let mut strands = Strand::all_of(&members);
    strands
        .retain(|strand| strand.days.len() > 1 && arms.iter().all(|(_, one)| seeds(strand, one).is_some()));
    let have_other_layouts =
        strands.iter().any(|strand| distinct(arms.iter().map(|(_, one)| seeds(strand, one))).len() > 1);

    gallery.part = format!("Groups on different programmes{}", if simulated { ", simulated" } else { "" });
    let planned = arms.iter().flat_map(|(_, Version { cohort, members, .. })| {
        members
            .iter()
            .filter_map(|member| programmes.get(&[member.subject.code.as_str(), &cohort.programme]).copied())
    });
    let analysis = Analysis::new(&members, &strands, primary_outcome(planned).ok().flatten());
    let (groups, is_compared) = (Groups::of(&members), !strands.is_empty());
    let families = analysis.primary().into_iter().chain(analysis.between_groups());
    let blocks = Vec::from_iter(families.filter(|_| !groups.sets.is_empty()).flat_map(Family::corrected));
    let followed =
        Vec::from_iter(arms.iter().map(|(group, one)| format!("group {group} had “{}”", one.cohort.name())));
    Some(html! {
        section.sheet {
            h2 { (gallery.part) }
            p {
                "Here " (in_words(&followed)) ". "
                @if is_compared {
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
