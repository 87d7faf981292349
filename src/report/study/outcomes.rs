//! A cohort's statistical tests: of its primary outcome, and then of the others, grouped by question.

use super::conditions::{Condition, OutcomeSeries};
use super::decoders::Comparison;
use super::groups::{Contrast, Groups};
use crate::report::prelude::*;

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
    main: Option<(usize, usize)>,
    is_main_primary: bool,
}

impl<'a> Analysis<'a> {
    pub fn new(
        members: &'a [Member],
        conditions: &'a [Condition<'a>],
        primary: Option<(TaskKind, &OutcomeMeasure)>,
    ) -> Self {
        let comparisons = Comparison::all_of(conditions);
        let best = |task: Option<TaskKind>| {
            let of_task = (0..comparisons.len())
                .filter(|&index| task.is_none_or(|task| comparisons[index].first().setting.task == task));
            of_task.min_by_key(|&index| {
                let comparison = &comparisons[index];
                (
                    comparison.first().setting.input,
                    !comparison.has_several() && comparison.first().days.len() < 2,
                )
            })
        };
        let named = primary.and_then(|(task, measure)| {
            best(Some(task)).zip(task.outcomes().iter().position(|other| other == measure))
        });
        let main = named.or(best(None).map(|comparison| (comparison, 0)));
        Self { members, groups: Groups::of(members), comparisons, main, is_main_primary: named.is_some() }
    }

    /// The design decides what is asked of the primary outcome. None while there is nothing to compare.
    fn question_of(&self, comparison: &Comparison) -> Option<Question> {
        match comparison.first().days.len() > 1 {
            true if !self.groups.sets.is_empty() => Some(Question::Groups),
            _ if comparison.has_several() => Some(Question::Decoders),
            true => Some(Question::Change),
            false => None,
        }
    }

    /// The data whose absence keeps a member out of the main analysis, if any.
    pub fn missing_data_of(&self, member: usize) -> Option<String> {
        let (comparison, outcome) = self.main?;
        let comparison = &self.comparisons[comparison];
        let (condition, question) = (comparison.first(), self.question_of(comparison));
        let (task, OutcomeSeries { measure, timeline, .. }) =
            (condition.setting.task.title(), &condition.outcomes[outcome]);
        let lacking = format!("{} in {task} is missing", in_sentence(measure.name));
        if question == Some(Question::Decoders) {
            let is_missing = comparison.values(outcome, member).is_none();
            return is_missing.then(|| format!("{lacking} under a decoder"));
        }
        let ends =
            [(condition.days[0], "the baseline"), (condition.days[condition.days.len() - 1], "the last day")];
        let missing = ends.into_iter().find(|&(day, _)| timeline.value(member, day).is_none());
        let is_ungrouped =
            question == Some(Question::Groups) && !self.groups.sets.iter().any(|set| set.1.contains(&member));
        missing
            .map(|(day, which)| format!("{lacking} on day {day}, {which}"))
            .or(is_ungrouped.then(|| "in no group that is compared".into()))
    }

    /// The blocks that answer `question` of some outcomes of one comparison.
    fn answer(&self, question: Question, comparison: &Comparison, wanted: &[usize]) -> Vec<Block> {
        if question == Question::Decoders {
            let figures = wanted.iter().map(|&outcome| comparison.figure(outcome));
            return Vec::from_iter(comparison.has_several().then(|| Block::Figures(figures.collect())));
        }
        let tables = |condition: &&Condition| {
            let outcomes = Vec::from_iter(wanted.iter().map(|&outcome| &condition.outcomes[outcome]));
            match question {
                Question::Groups => self.groups.compare(condition, &outcomes, Contrast::Change),
                Question::GroupTrends => self.groups.compare(condition, &outcomes, Contrast::Trend),
                _ => Vec::from_iter(change_table(condition, &outcomes)),
            }
        };
        comparison.0.iter().flat_map(tables).collect()
    }

    fn curves(&self, comparison: &Comparison, wanted: &[usize], question: Question) -> Vec<Figure> {
        let everyone = [("", Vec::from_iter(0..self.members.len()))];
        let sets = if question == Question::Groups { &self.groups.sets[..] } else { &everyone };
        let of = |condition: &&Condition| {
            let curve = |&at: &usize| condition.curve(&condition.outcomes[at], self.members, sets);
            Vec::from_iter(wanted.iter().filter_map(curve))
        };
        comparison.0.iter().flat_map(of).collect()
    }

    /// The tests of the primary outcome, or `None` if the programme names none or nobody has it.
    pub fn primary(&self) -> Option<Family> {
        let (comparison, outcome) = self.main.filter(|_| self.is_main_primary)?;
        let comparison = &self.comparisons[comparison];
        let (condition, question) = (comparison.first(), self.question_of(comparison));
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
        let caveat = match condition.outcomes[outcome].measure.leaves_out_failures {
            true => " It counts only the trials that were completed, so the completion rate is given too.",
            false => "",
        };
        if !caveat.is_empty() && question.is_some() {
            blocks.insert(0, self.completion_table(comparison));
        }
        let (name, task) =
            (in_sentence(condition.outcomes[outcome].measure.name), condition.setting.task.title());
        let heading = format!("Primary outcome: {name} in {task}");
        Some(Family { heading, explanation: explanation.to_owned() + caveat, blocks })
    }

    /// The completion rate of each decoder and group, on the first and the last day.
    fn completion_table(&self, comparison: &Comparison) -> Block {
        let everyone = [("all", Vec::from_iter(0..self.members.len()))];
        let sets = if self.groups.sets.is_empty() { &everyone } else { &self.groups.sets[..] };
        let days = &comparison.first().days;
        let days = distinct([days[0], days[days.len() - 1]]);
        let mut rows = Vec::new();
        let is_rate = |outcome: &&OutcomeSeries| outcome.measure.key == OutcomeMeasure::COMPLETION_RATE.key;
        for condition in &comparison.0 {
            for rate in condition.outcomes.iter().filter(is_rate) {
                for (group, set) in sets {
                    let on = |&day: &u32| {
                        rate.mean_and_sd(set.iter().filter_map(|&member| rate.timeline.value(member, day)))
                    };
                    let names = [condition.steered_by, group].map(String::from);
                    rows.push(names.into_iter().chain(days.iter().map(on)).collect());
                }
            }
        }
        let day_names = days.iter().map(|day| format!("Day {day}"));
        let head = Vec::from_iter(["Steered by".into(), "Group".into()].into_iter().chain(day_names));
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
            let is_asked = self.is_main_primary && self.question_of(comparison) == Some(question);
            let mut wanted = Vec::from_iter(0..comparison.first().outcomes.len());
            wanted.retain(|&outcome| !is_asked || self.main != Some((index, outcome)));
            if question == Question::Decoders && comparison.has_several() {
                blocks.push(comparison.description());
            }
            blocks.extend(self.answer(question, comparison, &wanted));
            if question == Question::Groups && comparison.first().setting.input == Input::Emg {
                wanted.retain(|&outcome| outcome < CURVES_A_TASK);
                curves.extend(self.curves(comparison, &wanted, question));
            }
        }
        blocks.push(Block::Figures(curves));
        Family { heading: heading.to_owned(), explanation: explain(question).to_owned(), blocks }
    }

    /// The tasks that were done on one day with one decoder, and so have nothing to be compared with.
    pub fn untested(&self) -> Family {
        let is_primary = |index| self.is_main_primary && self.main.is_some_and(|main| main.0 == index);
        let numbered = self.comparisons.iter().enumerate();
        let single = numbered.filter(|&(index, one)| self.question_of(one).is_none() && !is_primary(index));
        Family {
            heading: "Measured once".to_owned(),
            explanation: "These were not done with the same setting on any other day. Decoders are compared only if they were played on the same days, since \
 practice would favour the later one.".to_owned(),
            blocks: single.map(|(_, comparison)| comparison.description()).collect(),
        }
    }

    /// What a reader must know before the tests.
    pub fn remarks(&self) -> Vec<String> {
        let layouts = self.comparisons.iter().any(|comparison| comparison.first().has_other_layouts).then(|| {
            "Each day had its own layout of the games' prizes, the same for everyone. A change in a game therefore includes \
             any difference between the layouts, which a comparison of groups does not."
                .to_owned()
        });
        [self.groups.remark.clone()].into_iter().chain(layouts).collect()
    }

    /// What a paper's methods say of the tests that this design has.
    pub fn tests_in_words(&self) -> Vec<&'static str> {
        let has_days =
            |least| self.comparisons.iter().any(|comparison| comparison.first().days.len() >= least);
        let change =
            "Change from the baseline was tested by the paired t-test, without imputing missing days.";
        let trends =
            "Trends were tested by a t-test of each subject's least-squares slope (Matthews et al. 1990).";
        let decoders = "Decoders were compared within subjects, by paired t-tests.";
        let sentences = [
            has_days(2).then_some(change),
            has_days(3).then_some(trends),
            (has_days(2) && !self.groups.sets.is_empty())
                .then_some("Groups were compared by Welch's t-test."),
            self.comparisons.iter().any(Comparison::has_several).then_some(decoders),
        ];
        sentences.into_iter().flatten().collect()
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

fn change_table(condition: &Condition, outcomes: &[&OutcomeSeries]) -> Option<Block> {
    let [first_day, .., last_day] = condition.days[..] else { return None };
    let mut rows = Vec::new();
    for outcome in outcomes {
        let (timeline, name) = (&outcome.timeline, outcome.measure.with_unit());
        let (first, last): (Vec<f64>, Vec<f64>) = timeline.pairs().into_iter().unzip();
        let cells = vec![outcome.heading(), outcome.mean_and_sd(first), outcome.mean_and_sd(last)];
        rows.push((cells, Test::of_pairs(format!("{name}, change"), &timeline.pairs())));
        let trend = timeline.trend_test(&format!("{name}, trend"));
        let cells = vec!["\u{2003}trend a day".to_owned(), String::new(), String::new()];
        rows.extend(trend.map(|test| (cells, test)));
    }
    let head = vec!["Outcome".to_owned(), format!("Day {first_day}"), format!("Day {last_day}")];
    let title = format!("{}: change from day {first_day} to {last_day}", condition.title);
    Some(Block::Tests { title, head, rows })
}
