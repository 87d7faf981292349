//! What a cohort was run to test: its primary outcome, and then the others by question.

use maud::html;

use super::decoders::Comparison;
use super::groups::{Contrast, Groups};
use super::strand::{Outcome, Strand};
use crate::chart::words::{count, in_sentence};
use crate::chart::{Block, Figure, Test, table};
use crate::signal::distinct;
use crate::task::{Input, OutcomeMeasure, TaskKind};
use crate::tasks::parts::Member;

/// Each group's learning curve is drawn for this many of a task's outcomes, and for the primary one.
const CURVES_A_TASK: usize = 2;

/// Tests that answer one question, and are corrected for each other.
pub struct Family {
    pub heading: String,
    pub explanation: String,
    pub blocks: Vec<Block>,
}

impl Family {
    pub fn corrected(self) -> Vec<Block> {
        let Self { heading, explanation, mut blocks } = self;
        blocks.retain(|block| !block.is_empty());
        if blocks.is_empty() {
            return blocks;
        }
        let tests = Test::correct(blocks.iter_mut().flat_map(Block::tests_mut));
        let opening = html! {
            h3.family { (heading) }
            p.note { (explanation) @if tests > 1 { " Holm's p is corrected for the " (count(tests, "test")) " of this section." } }
        };
        [Block::Text(opening)].into_iter().chain(blocks).collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Question {
    Groups,
    GroupTrends,
    Decoders,
    Change,
}

pub struct Analysis<'a> {
    members: &'a [Member<'a>],
    groups: Groups<'a>,
    comparisons: Vec<Comparison<'a>>,
    /// The comparison and the outcome that the main analysis is of.
    lead: Option<(usize, usize)>,
    is_lead_primary: bool,
}

impl<'a> Analysis<'a> {
    pub fn new(
        members: &'a [Member],
        strands: &'a [Strand<'a>],
        primary: Option<(TaskKind, &OutcomeMeasure)>,
    ) -> Self {
        let comparisons = Comparison::all_of(strands);
        let best = |task: Option<TaskKind>| {
            let of_task = (0..comparisons.len())
                .filter(|&index| task.is_none_or(|task| comparisons[index].0[0].setting.task == task));
            of_task.min_by_key(|&index| {
                let comparison = &comparisons[index];
                (comparison.0[0].setting.input, !comparison.has_several() && comparison.0[0].days.len() < 2)
            })
        };
        let named = primary.and_then(|(task, measure)| {
            best(Some(task)).zip(task.outcomes().iter().position(|other| other == measure))
        });
        let lead = named.or(best(None).map(|comparison| (comparison, 0)));
        Self { members, groups: Groups::of(members), comparisons, lead, is_lead_primary: named.is_some() }
    }

    /// The design decides what is asked of the primary outcome. None while there is nothing to compare.
    fn question_of(&self, comparison: &Comparison) -> Option<Question> {
        match comparison.0[0].days.len() > 1 {
            true if !self.groups.sets.is_empty() => Some(Question::Groups),
            _ if comparison.has_several() => Some(Question::Decoders),
            true => Some(Question::Change),
            false => None,
        }
    }

    /// What keeps a member out of the main analysis, if anything does.
    pub fn lack_of(&self, member: usize) -> Option<String> {
        let (comparison, outcome) = self.lead?;
        let comparison = &self.comparisons[comparison];
        let (strand, question) = (comparison.0[0], self.question_of(comparison));
        let (task, Outcome { measure, timeline, .. }) =
            (strand.setting.task.title(), &strand.outcomes[outcome]);
        let lacking = format!("{} in {task} is missing", in_sentence(measure.name));
        if question == Some(Question::Decoders) {
            return comparison
                .values(outcome, member)
                .is_none()
                .then(|| format!("{lacking} under a decoder"));
        }
        let ends = [(strand.days[0], "the baseline"), (strand.days[strand.days.len() - 1], "the last day")];
        let missing = ends.into_iter().find(|&(day, _)| timeline.value(member, day).is_none());
        let is_ungrouped =
            question == Some(Question::Groups) && !self.groups.sets.iter().any(|set| set.1.contains(&member));
        missing
            .map(|(day, which)| format!("{lacking} on day {day}, {which}"))
            .or(is_ungrouped.then(|| "in no group that is compared".into()))
    }

    /// The blocks that answer `question` of some outcomes of one comparison.
    fn answer(&self, question: Question, comparison: &Comparison, wanted: &[usize]) -> Vec<Block> {
        let mut blocks = Vec::new();
        if question == Question::Decoders {
            if comparison.has_several() {
                blocks
                    .push(Block::Figures(wanted.iter().map(|&outcome| comparison.figure(outcome)).collect()));
            }
            return blocks;
        }
        for strand in &comparison.0 {
            let outcomes = Vec::from_iter(wanted.iter().map(|&outcome| &strand.outcomes[outcome]));
            match question {
                Question::Groups => blocks.extend(self.groups.compare(strand, &outcomes, Contrast::Change)),
                Question::GroupTrends => {
                    blocks.extend(self.groups.compare(strand, &outcomes, Contrast::Trend))
                }
                _ => blocks.extend(change_table(strand, &outcomes)),
            }
        }
        blocks
    }

    fn curves(&self, comparison: &Comparison, wanted: &[usize], question: Question) -> Vec<Figure> {
        let everyone = [("", Vec::from_iter(0..self.members.len()))];
        let sets = if question == Question::Groups { &self.groups.sets[..] } else { &everyone };
        let of = |strand: &&Strand| {
            Vec::from_iter(
                wanted.iter().filter_map(|&at| strand.curve(&strand.outcomes[at], self.members, sets)),
            )
        };
        comparison.0.iter().flat_map(of).collect()
    }

    /// None if the programme names none, or nobody has it.
    pub fn primary(&self) -> Option<Family> {
        let (comparison, outcome) = self.lead.filter(|_| self.is_lead_primary)?;
        let comparison = &self.comparisons[comparison];
        let (strand, question) = (comparison.0[0], self.question_of(comparison));
        let (explanation, mut blocks) = match question {
            Some(question) => (explain(question), self.answer(question, comparison, &[outcome])),
            None => (
                "It has one day only under this decoder and these rules, so there is nothing to test.",
                vec![comparison.description()],
            ),
        };
        if let Some(question @ (Question::Groups | Question::Change)) = question {
            blocks.push(Block::Figures(self.curves(comparison, &[outcome], question)));
        }
        let caveat = match strand.outcomes[outcome].measure.leaves_out_failures {
            true => {
                " It counts only the trials that were completed, so the completion rate stands beside it."
            }
            false => "",
        };
        if !caveat.is_empty() && question.is_some() {
            blocks.insert(0, self.completion_table(comparison));
        }
        let (name, task) = (in_sentence(strand.outcomes[outcome].measure.name), strand.setting.task.title());
        Some(Family {
            heading: format!("Primary outcome: {name} in {task}"),
            explanation: explanation.to_owned() + caveat,
            blocks,
        })
    }

    /// For each decoder and group, on the first and the last day.
    fn completion_table(&self, comparison: &Comparison) -> Block {
        let everyone = [("all", Vec::from_iter(0..self.members.len()))];
        let sets = if self.groups.sets.is_empty() { &everyone } else { &self.groups.sets[..] };
        let days = &comparison.0[0].days;
        let days = distinct([days[0], days[days.len() - 1]]);
        let mut rows = Vec::new();
        for strand in &comparison.0 {
            for rate in
                strand.outcomes.iter().filter(|outcome| *outcome.measure == OutcomeMeasure::COMPLETION_RATE)
            {
                for (group, set) in sets {
                    let on = |&day: &u32| {
                        rate.mean_and_sd(set.iter().filter_map(|&member| rate.timeline.value(member, day)))
                    };
                    rows.push(
                        [strand.steered_by, group]
                            .map(String::from)
                            .into_iter()
                            .chain(days.iter().map(on))
                            .collect(),
                    );
                }
            }
        }
        let head = Vec::from_iter(
            ["Steered by".into(), "Group".into()]
                .into_iter()
                .chain(days.iter().map(|day| format!("Day {day}"))),
        );
        Block::Text(
            html! { div.tests.whole { h4 { "Completion rate (%), mean (SD)" } (table(&head, 2, rows)) } },
        )
    }

    pub fn between_groups(&self) -> [Family; 2] {
        [
            self.secondary(Question::Groups, "Groups compared"),
            self.secondary(Question::GroupTrends, "Groups compared over all days"),
        ]
    }

    pub fn within_subjects(&self) -> [Family; 2] {
        [
            self.secondary(Question::Decoders, "Decoders compared"),
            self.secondary(Question::Change, "Change over the days"),
        ]
    }

    /// All answers to `question` that the primary outcome's section has not given.
    fn secondary(&self, question: Question, heading: &str) -> Family {
        let (mut blocks, mut curves) = (Vec::new(), Vec::new());
        for (index, comparison) in self.comparisons.iter().enumerate() {
            let is_asked = self.is_lead_primary && self.question_of(comparison) == Some(question);
            let mut wanted = Vec::from_iter(0..comparison.0[0].outcomes.len());
            wanted.retain(|&outcome| !is_asked || self.lead != Some((index, outcome)));
            if question == Question::Decoders && comparison.has_several() {
                blocks.push(comparison.description());
            }
            blocks.extend(self.answer(question, comparison, &wanted));
            if question == Question::Groups && comparison.0[0].setting.input == Input::Emg {
                wanted.retain(|&outcome| outcome < CURVES_A_TASK);
                curves.extend(self.curves(comparison, &wanted, question));
            }
        }
        blocks.push(Block::Figures(curves));
        Family { heading: heading.to_owned(), explanation: explain(question).to_owned(), blocks }
    }

    /// The tasks that were done on one day with one decoder, and so have nothing to be compared with.
    pub fn untested(&self) -> Family {
        let is_primary = |index| self.is_lead_primary && self.lead.is_some_and(|lead| lead.0 == index);
        let single = self
            .comparisons
            .iter()
            .enumerate()
            .filter(|&(index, one)| self.question_of(one).is_none() && !is_primary(index));
        Family {
            heading: "Measured once".to_owned(),
            explanation: "These have no other day that is alike. Decoders are compared only if they were played on the same days, since \
 practice would favour the later one.".to_owned(),
            blocks: single.map(|(_, comparison)| comparison.description()).collect(),
        }
    }

    /// What a reader must know before the tests.
    pub fn remarks(&self) -> Vec<String> {
        let layouts = self.comparisons.iter().any(|comparison| comparison.0[0].has_other_layouts).then(|| {
            "Each day had its own layout of the games' prizes, the same for everyone. A change in a game therefore includes \
             any difference between the layouts, which a comparison of groups does not."
                .to_owned()
        });
        [self.groups.remark.clone()].into_iter().chain(layouts).collect()
    }

    /// What a paper's methods say of the tests that this design has.
    pub fn tests_in_words(&self) -> Vec<&'static str> {
        let has_days = |least| self.comparisons.iter().any(|comparison| comparison.0[0].days.len() >= least);
        let sentences = [
            (
                has_days(2),
                "Change from the baseline was tested by the paired t-test, without imputing missing days.",
            ),
            (
                has_days(3),
                "Trends were tested by a t-test of each subject's least-squares slope (Matthews et al. 1990).",
            ),
            (has_days(2) && !self.groups.sets.is_empty(), "Groups were compared by Welch's t-test."),
            (
                self.comparisons.iter().any(Comparison::has_several),
                "Decoders were compared within subjects, by paired t-tests.",
            ),
        ];
        sentences.into_iter().filter(|sentence| sentence.0).map(|sentence| sentence.1).collect()
    }
}

fn explain(question: Question) -> &'static str {
    match question {
        Question::Groups => {
            "Each subject's change from the baseline, as mean (SD), compared between groups by Welch's t-test."
        }
        Question::GroupTrends => {
            "The slope of each subject's own line through all their days, as mean (SD), by Welch's t-test."
        }
        Question::Decoders => "Compared within subjects, by the paired t-test.",
        Question::Change => {
            "A change is the last day less the baseline, by the paired t-test; days are given as mean (SD). A trend is \
             the slope of each subject's own line through all their days, tested against zero."
        }
    }
}

fn change_table(strand: &Strand, outcomes: &[&Outcome]) -> Option<Block> {
    let [first_day, .., last_day] = strand.days[..] else { return None };
    let mut rows = Vec::new();
    for outcome in outcomes {
        let (timeline, name) = (&outcome.timeline, outcome.measure.with_unit());
        let (first, last): (Vec<f64>, Vec<f64>) = timeline.pairs().into_iter().unzip();
        let cells = vec![outcome.heading(), outcome.mean_and_sd(first), outcome.mean_and_sd(last)];
        rows.push((cells, Test::of_pairs(format!("{name}, change"), &timeline.pairs())));
        let trend = timeline.trend_test(&format!("{name}, trend"));
        rows.extend(
            trend.map(|test| (vec!["\u{2003}trend a day".to_owned(), String::new(), String::new()], test)),
        );
    }
    let head = vec!["Outcome".to_owned(), format!("Day {first_day}"), format!("Day {last_day}")];
    Some(Block::Tests {
        title: format!("{}: change from day {first_day} to {last_day}", strand.title),
        head,
        rows,
    })
}
