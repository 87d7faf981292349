//! Decoders compared within subjects.

use maud::html;

use super::groups::pairs;
use super::strand::Strand;
use crate::analysis::stats::mean;
use crate::chart::words::days_in_words;
use crate::chart::{Axis, Block, Figure, Series, Test, means, table};
use crate::task::Input;
use crate::tasks::{parts_of, playable_of};

/// The strands of one task that differ only in what steered. There may be one alone, which is then described.
pub struct Comparison<'a>(pub Vec<&'a Strand<'a>>);

impl<'a> Comparison<'a> {
    pub fn all_of(strands: &'a [Strand<'a>]) -> Vec<Self> {
        let mut comparisons: Vec<Self> = Vec::new();
        for strand in strands {
            // A game's other inputs are controls, and no rivals of its decoders.
            let is_test = playable_of(strand.setting.task).is_some_and(|task| !task.is_game());
            let compares =
                |other: &Strand| is_test || [strand, other].iter().all(|one| one.setting.input == Input::Emg);

            match comparisons.iter_mut().find(|known| compares(known.0[0]) && known.0[0].is_beside(strand)) {
                Some(known) => known.0.push(strand),
                None => comparisons.push(Self(vec![strand])),
            }
        }
        comparisons
    }

    pub fn has_several(&self) -> bool {
        self.0.len() > 1
    }

    /// A member's mean under each decoder, over the days on which they have all. None if there is no such day.
    pub fn values(&self, outcome: usize, member: usize) -> Option<Vec<f64>> {
        let on = |&day: &u32| {
            self.0
                .iter()
                .map(|strand| strand.outcomes[outcome].timeline.value(member, day))
                .collect::<Option<Vec<_>>>()
        };
        let days = Vec::from_iter(self.0[0].days.iter().filter_map(on));
        (0..self.0.len()).map(|decoder| mean(days.iter().map(|day| day[decoder]))).collect()
    }

    /// For each decoder, the values of the members who have all.
    fn by_decoder(&self, outcome: usize) -> Vec<Vec<f64>> {
        let members = self.0[0].outcomes[outcome].timeline.members.len();
        let complete = Vec::from_iter((0..members).filter_map(|member| self.values(outcome, member)));
        (0..self.0.len()).map(|decoder| complete.iter().map(|values| values[decoder]).collect()).collect()
    }

    fn title(&self) -> String {
        let first = self.0[0];
        let what = if self.has_several() { first.setting.task.title() } else { &first.title };
        format!("{what} on {}", days_in_words(first.days.iter().copied()))
    }

    pub fn description(&self) -> Block {
        let head = Vec::from_iter(
            ["Mean (SD)", "n"].into_iter().chain(self.0.iter().map(|strand| strand.steered_by)),
        );
        let rows = self.0[0].outcomes.iter().enumerate().map(|(index, outcome)| {
            let values = self.by_decoder(index);
            let heading =
                self.0.iter().map(|strand| strand.outcomes[index].heading()).max().unwrap_or_default();
            let n = values[0].len().to_string();
            [heading, n].into_iter().chain(values.into_iter().map(|own| outcome.mean_and_sd(own))).collect()
        });
        Block::Text(html! { div.tests.whole { h4 { (self.title()) } (table(&head, 1, rows)) } })
    }

    pub fn figure(&self, outcome: usize) -> Figure {
        let (values, measure) = (self.by_decoder(outcome), self.0[0].outcomes[outcome].measure);
        let named = Vec::from_iter(self.0.iter().map(|strand| strand.steered_by).zip(&values));
        let placed = (0..)
            .map(f64::from)
            .zip(&values)
            .flat_map(|(place, own)| own.iter().map(move |&value| (place, value)));
        let chart = means(
            Axis::named("", named.iter().map(|one| one.0)),
            &measure.with_unit(),
            &[Series::new("", placed)],
        );
        let paired = pairs(&named).map(|[(first, a), (second, b)]| {
            Test::of_changes(format!("Paired, {second} less {first}"), a.iter().zip(*b).map(|(a, b)| b - a))
        });
        let anova = parts_of(self.0[0].setting.task).report.anova_paper.map(|paper| {
            Test::of_variance(
                format!("As in {paper}, ignoring that the same people used each: One-way ANOVA"),
                &values,
            )
        });
        let caption = format!(
            "{}. Mean ± SE, a point a subject; n = {}, each with every decoder.",
            self.title(),
            values[0].len()
        );
        Figure::new(format!("{} by decoder", measure.name), chart, caption).tested(paired.chain(anova))
    }
}
