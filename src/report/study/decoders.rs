//! Decoders compared within subjects.

use super::conditions::Condition;
use super::groups::pairs;
use crate::analysis::stats::mean;
use crate::chart::{Axis, means};
use crate::report::prelude::*;

/// The conditions of one task that differ only in what steered. A single condition is described and not
/// tested.
pub struct Comparison<'a>(pub Vec<&'a Condition<'a>>);

impl<'a> Comparison<'a> {
    pub fn all_of(conditions: &'a [Condition<'a>]) -> Vec<Self> {
        let mut comparisons: Vec<Self> = Vec::new();
        for condition in conditions {
            // In a game, direct inputs are control conditions, and are not compared with the decoders.
            let is_test = playable_of(condition.setting.task).is_some_and(|task| !task.is_game());
            let compares = |other: &Condition| {
                is_test || [condition, other].iter().all(|one| one.setting.input == Input::Emg)
            };

            let is_alike = |other: &Condition| compares(other) && other.differs_only_in_steering(condition);
            match comparisons.iter_mut().find(|known| is_alike(known.first())) {
                Some(known) => known.0.push(condition),
                None => comparisons.push(Self(vec![condition])),
            }
        }
        comparisons
    }

    /// It stands for them all in what they share: the task, the rules and the days.
    pub fn first(&self) -> &'a Condition<'a> {
        self.0[0]
    }

    pub fn has_several(&self) -> bool {
        self.0.len() > 1
    }

    /// A member's mean under each decoder, over the days on which they have all. None if there is no such day.
    pub fn values(&self, outcome: usize, member: usize) -> Option<Vec<f64>> {
        let on = |&day: &u32| {
            let values =
                self.0.iter().map(|condition| condition.outcomes[outcome].timeline.value(member, day));
            values.collect::<Option<Vec<_>>>()
        };
        let days = Vec::from_iter(self.first().days.iter().filter_map(on));
        (0..self.0.len()).map(|decoder| mean(days.iter().map(|day| day[decoder]))).collect()
    }

    /// For each decoder, the values of the members who have all.
    fn by_decoder(&self, outcome: usize) -> Vec<Vec<f64>> {
        let members = self.first().outcomes[outcome].timeline.members.len();
        let complete = Vec::from_iter((0..members).filter_map(|member| self.values(outcome, member)));
        (0..self.0.len()).map(|decoder| complete.iter().map(|values| values[decoder]).collect()).collect()
    }

    fn title(&self) -> String {
        let first = self.first();
        let what = if self.has_several() { first.setting.task.title() } else { &first.title };
        format!("{what} on {}", days_in_words(first.days.iter().copied()))
    }

    pub fn description(&self) -> Block {
        let decoders = self.0.iter().map(|condition| condition.steered_by);
        let head = Vec::from_iter(["Mean (SD)", "n"].into_iter().chain(decoders));
        let rows = self.first().outcomes.iter().enumerate().map(|(index, outcome)| {
            let values = self.by_decoder(index);
            let heading =
                self.0.iter().map(|condition| condition.outcomes[index].heading()).max().unwrap_or_default();
            let n = values[0].len().to_string();
            [heading, n].into_iter().chain(values.into_iter().map(|own| outcome.mean_and_sd(own))).collect()
        });
        Block::Text(html! { div.tests.whole { h4 { (self.title()) } (table(&head, 1, rows)) } })
    }

    pub fn figure(&self, outcome: usize) -> Figure {
        let (values, measure) = (self.by_decoder(outcome), self.first().outcomes[outcome].measure);
        let named = Vec::from_iter(self.0.iter().map(|condition| condition.steered_by).zip(&values));
        let columns = (0..).map(f64::from).zip(&values);
        let placed = columns.flat_map(|(place, own)| own.iter().map(move |&value| (place, value)));
        let x = Axis::named("", named.iter().map(|one| one.0));
        let chart = means(x, &measure.with_unit(), &[Series::new("", placed)]);
        let paired = pairs(&named).map(|[(first, a), (second, b)]| {
            Test::of_changes(format!("Paired, {second} less {first}"), a.iter().zip(*b).map(|(a, b)| b - a))
        });
        let anova = parts_of(self.first().setting.task).report.anova_paper.map(|paper| {
            let what = format!("As in {paper}, ignoring that the same people used each: One-way ANOVA");
            Test::of_variance(what, &values)
        });
        let (title, n) = (self.title(), values[0].len());
        let caption = format!("{title}. Mean ± SE, a point a subject; n = {n}, each with every decoder.");
        Figure::new(format!("{} by decoder", measure.name), chart, caption).tested(paired.chain(anova))
    }
}
