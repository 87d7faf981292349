//! A standard test in reports, and as text.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::marker::PhantomData;

use maud::html;

use super::{StandardTest, in_words};
use crate::analysis::stats::{Measured, mean};
use crate::chart::words::{days_in_words, in_sentence, named_value, range_of};
use crate::chart::{Axis, Block, Figure, Ink, Plot, Series, table};
use crate::language::{stored, tr};
use crate::signal::{Gesture, distinct};
use crate::task::TaskKind;
use crate::tasks::parts::{
    Cohort, DayPart, Finished, Member, Outcomes, Reported, StudyPart, SubjectPart, SubjectView, Term,
    over_days, text,
};

/// Their places among the outcomes.
const SPEED: usize = 0;
const COMPLETION: usize = 1;

/// From this completion rate on, a subject's page gives only the measure of speed.
const FEW_FAILURES_PERCENT: f64 = 90.0;

/// One decoder's part of a test.
pub struct Run<T> {
    day: u32,
    decoder: String,
    parts: Vec<(String, Outcomes)>,
    times_s: Vec<Option<f64>>,
    test: PhantomData<T>,
}

fn head<T: StandardTest>(first: &[&dyn Display]) -> Vec<String> {
    let first = first.iter().map(ToString::to_string);
    first.chain(T::OUTCOMES.iter().map(|measure| measure.name.to_string())).collect()
}

pub fn figures_text<T: StandardTest>(figures: &T::Figures) -> String {
    let head = head::<T>(&[&T::PART]);
    let row = |cells: Vec<String>| {
        let padded = cells.iter().zip(&head).skip(1).map(|(cell, name)| format!("  {cell:>0$}", name.len()));
        format!("{:<18}{}\n", cells[0], padded.collect::<String>())
    };
    let parts = [("All".to_owned(), T::outcomes(figures))].into_iter().chain(T::parts(figures));
    let rows: String =
        parts.map(|(name, outcomes)| row([vec![name], in_words::<T>(&outcomes)].concat())).collect();
    let trials = text::lines(&[("Trials", T::times_s(figures).len().to_string())]);
    format!("{trials}\n{}{rows}", row(head.clone()))
}

/// The share of each series' trials that were completed by each time, as Kuiken et al. 2009 draw it.
fn completion_curve(title: String, series: &[(String, Vec<Option<f64>>)], whose: &str) -> Figure {
    let x = Axis::from_zero(
        tr!("report-time-axis"),
        series.iter().flat_map(|(_, times_s)| times_s).flatten().copied(),
    );
    let end_s = x.high;
    let mut plot = Plot::new(x, Axis::stepped(tr!("report-test-completed-axis"), 0.0, 100.0, 25.0));
    for (index, (_, times_s)) in series.iter().enumerate() {
        let mut completed = Vec::from_iter(times_s.iter().flatten().copied());
        completed.sort_by(f64::total_cmp);
        let share = |done: usize| 100.0 * done as f64 / times_s.len().max(1) as f64;
        let stairs = completed
            .iter()
            .enumerate()
            .flat_map(|(done, &time_s)| [(time_s, share(done)), (time_s, share(done + 1))]);
        plot.line(
            Ink::Series(index),
            [(0.0, 0.0)].into_iter().chain(stairs).chain([(end_s, share(completed.len()))]),
        );
    }
    let names = series.iter().enumerate().map(|(index, (name, _))| (Ink::Series(index), name));
    let n = range_of(series.iter().map(|(_, times_s)| times_s.len())).unwrap_or_default();
    let caption =
        tr!("report-test-completion-caption", n = tr!("report-test-trials-a-line", trials = n) + whose);
    Figure::new(title, plot.finish().with_legend(names), caption)
}

/// The mean of each outcome over the sets that have it.
fn averaged(sets: &[Outcomes]) -> Outcomes {
    let of =
        |outcome: usize| mean(sets.iter().filter_map(|set| Some(set[outcome]?.value))).map(Measured::new);
    (0..sets.first().map_or(0, Vec::len)).map(of).collect()
}

impl<T: StandardTest> Reported for T {
    const TERMS: &'static [Term] = <T as StandardTest>::TERMS;

    const GRADED_BY_EFFORT: Option<&'static str> = <T as StandardTest>::GRADED_BY_EFFORT;

    type Digest = Run<T>;

    fn text(score: &Self::Score) -> String {
        if score.by_decoder.len() <= 1 {
            return figures_text::<T>(&score.overall);
        }
        score
            .by_decoder
            .iter()
            .map(|run| format!("\n{}\n{}", run.decoder, figures_text::<T>(&run.figures)))
            .collect()
    }

    fn method(settings: &Self::Settings) -> String {
        <T as StandardTest>::method(settings)
    }

    fn gestures(finished: &Finished<Self>) -> Vec<Gesture> {
        <T as StandardTest>::gestures(finished.settings)
            .unwrap_or_else(|| finished.log.info.control.mapping.singles())
    }

    fn outcomes(finished: &Finished<Self>) -> Vec<Outcomes> {
        finished.score.by_decoder.iter().map(|run| <T as StandardTest>::outcomes(&run.figures)).collect()
    }

    fn digest(finished: &Finished<Self>, day: u32) -> Vec<Run<T>> {
        let runs = finished.score.by_decoder.iter().map(|run| Run {
            day,
            decoder: run.decoder.clone(),
            parts: T::parts(&run.figures),
            times_s: T::times_s(&run.figures),
            test: PhantomData,
        });
        runs.collect()
    }

    fn day_part(finished: &Finished<Self>, day: u32) -> DayPart {
        let trials = T::times_s(&finished.score.overall).len();
        if trials == 0 {
            return DayPart { result: tr!("report-test-no-trial").into(), ..DayPart::default() };
        }
        let overall = in_words::<T>(&<T as StandardTest>::outcomes(&finished.score.overall));
        let speed = in_sentence(T::OUTCOMES[SPEED].name);
        let runs = Self::digest(finished, day);
        let rows = runs.iter().flat_map(|run| {
            run.parts.iter().map(|(name, outcomes)| {
                [vec![stored(&run.decoder).to_owned(), name.clone()], in_words::<T>(outcomes)].concat()
            })
        });
        let table = html! { h4 { (T::TITLE.to_string()) } (table(&head::<T>(&[&tr!("report-steered-by"), &T::PART]), 2, rows)) };
        let series =
            Vec::from_iter(runs.into_iter().map(|run| (stored(&run.decoder).to_owned(), run.times_s)));
        let curve = completion_curve(tr!("report-test-completion", task = T::TITLE), &series, "");
        DayPart {
            result: tr!(
                "report-test-result",
                share = overall[COMPLETION],
                count = trials,
                measure = speed,
                value = overall[SPEED]
            ),
            table: Some(table),
            figures: [curve].into_iter().chain(T::day_figures(finished)).collect(),
        }
    }

    fn subject_part(subject: &SubjectView, _: &mut Vec<String>) -> SubjectPart {
        let kind = TaskKind::of::<T>();
        let Some(setting) = subject.latest_setting(kind) else { return SubjectPart::default() };
        let days = |slot, outcome| subject.course.outcome_by_day(setting, slot, outcome);
        // A time leaves out the trials that failed, so it cannot stand alone where many did.
        let mut rates = (0..setting.steered_by.len()).flat_map(|slot| days(slot, COMPLETION));
        let has_failures = rates.any(|(_, rate)| rate.value < FEW_FAILURES_PERCENT);
        let shown = if has_failures { vec![COMPLETION, SPEED] } else { vec![SPEED] };
        let named = |outcome: usize| named_value(T::SKILL, in_sentence(T::OUTCOMES[outcome].name));
        let trend = |&outcome: &usize| {
            let measure = &T::OUTCOMES[outcome];
            let series = setting.steered_by.iter().enumerate().map(|(slot, name)| {
                Series::new(
                    stored(name),
                    days(slot, outcome).into_iter().map(|(day, measured)| (day, measured.value)),
                )
            });
            let meaning = format!("{}. {}", T::TITLE, measure.which_is_better());
            over_days(&named(outcome), &measure.with_unit(), &meaning, &[subject.course], series.collect())
        };
        SubjectPart {
            sentences: shown
                .iter()
                .filter_map(|&outcome| subject.progress(&named(outcome), kind, outcome))
                .collect(),
            trends: shown.iter().filter_map(trend).collect(),
            ..SubjectPart::default()
        }
    }

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<String>) -> StudyPart {
        let runs = || members.iter().flat_map(|member| member.course.of::<Run<T>>());
        let mut occasions: BTreeMap<(u32, &str), Vec<Option<f64>>> = BTreeMap::new();
        runs().for_each(|run| occasions.entry((run.day, &run.decoder)).or_default().extend(&run.times_s));
        let (Some(&(first_day, _)), Some(&(last_day, _))) =
            (occasions.keys().next(), occasions.keys().next_back())
        else {
            return StudyPart::default();
        };
        occasions.retain(|(day, _), _| [first_day, last_day].contains(day));
        let mut rows = Vec::new();
        for part in distinct(runs().flat_map(|run| &run.parts).map(|(name, _)| name)) {
            for &(day, decoder) in occasions.keys() {
                let own = |member: &Member| {
                    let runs = member
                        .course
                        .of::<Run<T>>()
                        .filter(|run| (run.day, run.decoder.as_str()) == (day, decoder));
                    let sets = Vec::from_iter(
                        runs.flat_map(|run| &run.parts).filter(|one| one.0 == *part).map(|one| one.1.clone()),
                    );
                    (!sets.is_empty()).then(|| averaged(&sets))
                };
                let subjects = Vec::from_iter(members.iter().filter_map(own));
                let cells =
                    vec![part.clone(), decoder.to_owned(), day.to_string(), subjects.len().to_string()];
                rows.extend(
                    (!subjects.is_empty()).then(|| [cells, in_words::<T>(&averaged(&subjects))].concat()),
                );
            }
        }
        let heading = html! {
            h3 { (T::TITLE.to_string()) " on " (days_in_words([first_day, last_day])) }
            p.note { "Means over the subjects who have each figure. A time is that of the trials that were completed." }
            (table(&head::<T>(&[&T::PART, &"Steered by", &"Day", &"Subjects"]), 2, rows))
        };
        let series = Vec::from_iter(
            occasions.into_iter().map(|((day, decoder), times_s)| (format!("Day {day}, {decoder}"), times_s)),
        );
        let curve = completion_curve(
            tr!("report-test-completion", task = T::TITLE),
            &series,
            ", from all subjects together",
        );
        StudyPart {
            sections: vec![Block::Text(heading), Block::Figures(vec![curve])],
            ..StudyPart::default()
        }
    }
}
