//! What the field's standard tests share: a score for each decoder, shown in the same way in reports and
//! exports.

use std::collections::BTreeMap;
use std::fmt::Display;

use maud::html;
use serde::Serialize;
use serde_json::{Value, json};

use super::{
    Cohort, DayPart, DecoderScore, Digest, Exported, GlossaryEntry, Member, OutcomeValues, Reported,
    ScoredLog, StudyPart, SubjectPart, SubjectView, TestScore, over_days, text, to_json,
};
use crate::analysis::stats::{Measured, mean};
use crate::chart::words::{days_in_words, in_sentence, named_value, range_of};
use crate::chart::{Axis, Block, Figure, Ink, Plot, Series, table};
use crate::language::{Message, Text, stored, tr};
use crate::signal::{Gesture, distinct};
use crate::task_core::{AnyData, Column, Playable, TaskKind, columns};

/// Its first outcome is its measure of speed, and its second the completion rate.
pub trait StandardTest: Playable<Score = TestScore<<Self as StandardTest>::Scores>> {
    /// The scores of any set of trials. Its fields are JSON keys.
    type Scores: AnyData + Serialize;
    /// What tells one kind of trial from another, such as the gesture that it asks for.
    type Group: Clone + PartialEq + Digest;

    const TERMS: &'static [GlossaryEntry];
    /// BIDS's `TaskDescription`.
    const DESCRIPTION: &'static str;
    const RESULT_FILE: &'static str;
    /// The columns of its table of results that follow the measures.
    const FURTHER_COLUMNS: &'static [Column] = &[];
    /// What it measures, in words for a patient, such as "Pointing".
    const SKILL: Message;
    /// The heading above the names of the groups of trials.
    const GROUP_HEADING: Message;
    /// As [`super::Reported::GRADED_BY_EFFORT`].
    const GRADED_BY_EFFORT: Option<&'static str> = Some("Speed");

    fn outcomes(scores: &Self::Scores) -> OutcomeValues;

    /// The outcomes of each group of trials.
    fn groups(scores: &Self::Scores) -> Vec<(Self::Group, OutcomeValues)>;

    fn group_name(group: &Self::Group) -> String;

    /// Each scored trial's time, or `None` for one that was not completed.
    fn times_s(scores: &Self::Scores) -> Vec<Option<f64>>;

    /// As [`super::Reported::method`].
    fn method(settings: &Self::Settings) -> String;

    /// The gestures that it asks for. `None` means those of the mapping.
    fn gestures(_settings: &Self::Settings) -> Option<Vec<Gesture>> {
        None
    }

    /// What it adds to its day's page.
    fn day_figures(_scored: &ScoredLog<Self>) -> Vec<Figure> {
        Vec::new()
    }
}

/// Each outcome of `T` with its unit.
pub fn outcomes_in_words<T: StandardTest>(outcomes: &OutcomeValues) -> Vec<String> {
    let words = T::OUTCOMES.iter().zip(outcomes);
    words.map(|(measure, found)| measure.in_words(found.map(|found| found.value * measure.scale()))).collect()
}

impl<T: StandardTest> Exported for T {
    const DESCRIPTION: &'static str = <T as StandardTest>::DESCRIPTION;
    const RESULT_FILE: Option<&'static str> = Some(<T as StandardTest>::RESULT_FILE);
    const LEADING_COLUMNS: &'static [Column] = columns! {
        "decoder", "", "The decoder or input that steered";
        "trials", "", "Scored trials";
    };
    const FURTHER_COLUMNS: &'static [&'static [Column]] = &[<T as StandardTest>::FURTHER_COLUMNS];

    fn result_rows(scored: &ScoredLog<Self>) -> Vec<Value> {
        let row = |run: &DecoderScore<T::Scores>| match scored.summary.shortfall {
            Some(reason) if T::times_s(&run.scores).is_empty() => {
                json!({ "decoder": run.decoder, "no_result": reason })
            }
            _ => to_json(run),
        };
        scored.score.by_decoder.iter().map(row).collect()
    }
}

/// The indices of the measure of speed and of the completion rate among the outcomes.
const SPEED: usize = 0;
const COMPLETION: usize = 1;

/// From this completion rate on, a subject's page gives only the measure of speed.
const FEW_FAILURES_PERCENT: f64 = 90.0;

/// One decoder's part of a test.
struct Run<T: StandardTest> {
    day: u32,
    decoder: String,
    groups: Vec<(T::Group, OutcomeValues)>,
    times_s: Vec<Option<f64>>,
}

fn head<T: StandardTest>(first: &[&dyn Display]) -> Vec<String> {
    let first = first.iter().map(ToString::to_string);
    first.chain(T::OUTCOMES.iter().map(|measure| measure.name.to_string())).collect()
}

pub fn scores_text<T: StandardTest>(scores: &T::Scores) -> String {
    let groups = T::groups(scores).into_iter().map(|(group, outcomes)| (T::group_name(&group), outcomes));
    let rows = [("All".to_owned(), T::outcomes(scores))].into_iter().chain(groups);
    let rows = rows.map(|(name, outcomes)| (name, outcomes_in_words::<T>(&outcomes)));
    text::lines(&[("Trials", T::times_s(scores).len().to_string())])
        + &text::table(T::GROUP_HEADING, T::OUTCOMES, rows)
}

fn runs<T: StandardTest>(score: &T::Score, day: u32) -> Vec<Run<T>> {
    let run = |DecoderScore { decoder, scores }: &DecoderScore<T::Scores>| Run {
        day,
        decoder: decoder.clone(),
        groups: T::groups(scores),
        times_s: T::times_s(scores),
    };
    score.by_decoder.iter().map(run).collect()
}

/// The share of each series' trials that were completed by each time, as Kuiken et al. 2009 draw it.
fn completion_curve(title: String, series: &[(String, Vec<Option<f64>>)], caption_end: &str) -> Figure {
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
        tr!("report-test-completion-caption", n = tr!("report-test-trials-a-line", trials = n) + caption_end);
    Figure::new(title, plot.finish().with_legend(names), caption)
}

/// The mean of each outcome over the sets that have it.
fn averaged(sets: &[OutcomeValues]) -> OutcomeValues {
    let of =
        |outcome: usize| mean(sets.iter().filter_map(|set| Some(set[outcome]?.value))).map(Measured::new);
    (0..sets.first().map_or(0, Vec::len)).map(of).collect()
}

impl<T: StandardTest> Reported for T {
    const TERMS: &'static [GlossaryEntry] = <T as StandardTest>::TERMS;

    const GRADED_BY_EFFORT: Option<&'static str> = <T as StandardTest>::GRADED_BY_EFFORT;

    fn text(score: &Self::Score) -> String {
        score.text(scores_text::<T>)
    }

    fn method(settings: &Self::Settings) -> String {
        <T as StandardTest>::method(settings)
    }

    fn gestures(scored: &ScoredLog<Self>) -> Vec<Gesture> {
        <T as StandardTest>::gestures(scored.settings)
            .unwrap_or_else(|| scored.log.info.control.mapping.singles())
    }

    fn outcomes(scored: &ScoredLog<Self>) -> Vec<OutcomeValues> {
        scored.score.by_decoder.iter().map(|run| <T as StandardTest>::outcomes(&run.scores)).collect()
    }

    fn digest(scored: &ScoredLog<Self>, day: u32) -> Vec<impl Digest> {
        runs::<T>(scored.score, day)
    }

    fn day_part(scored: &ScoredLog<Self>, day: u32) -> DayPart {
        let trials = T::times_s(&scored.score.overall).len();
        if trials == 0 {
            return DayPart::new(tr!("report-test-no-trial"), None);
        }
        let overall = outcomes_in_words::<T>(&<T as StandardTest>::outcomes(&scored.score.overall));
        let speed = in_sentence(T::OUTCOMES[SPEED].name);
        let runs = runs::<T>(scored.score, day);
        let rows = runs.iter().flat_map(|run| {
            run.groups.iter().map(|(name, outcomes)| {
                [vec![stored(&run.decoder).to_owned(), T::group_name(name)], outcomes_in_words::<T>(outcomes)]
                    .concat()
            })
        });
        let table = html! { h4 { (T::TITLE.to_string()) } (table(&head::<T>(&[&tr!("report-steered-by"), &T::GROUP_HEADING]), 2, rows)) };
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
            figures: [curve].into_iter().chain(T::day_figures(scored)).collect(),
        }
    }

    fn subject_part(subject: &SubjectView, _: &mut Vec<Text>) -> SubjectPart {
        let kind = TaskKind::of::<T>();
        let Some(setting) = subject.latest_setting(kind) else { return SubjectPart::default() };
        let days = |slot, outcome| subject.results.outcome_by_day(setting, slot, outcome);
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
            over_days(&named(outcome), &measure.with_unit(), &meaning, &[subject.results], series.collect())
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

    fn study_part(_: &Cohort, members: &[Member], _: &mut Vec<Text>) -> StudyPart {
        let runs = || members.iter().flat_map(|member| member.results.of::<Run<T>>());
        let mut occasions: BTreeMap<(u32, &str), Vec<Option<f64>>> = BTreeMap::new();
        for run in runs() {
            occasions.entry((run.day, &run.decoder)).or_default().extend(&run.times_s);
        }
        let (Some(&(first_day, _)), Some(&(last_day, _))) =
            (occasions.keys().next(), occasions.keys().next_back())
        else {
            return StudyPart::default();
        };
        occasions.retain(|(day, _), _| [first_day, last_day].contains(day));
        let mut rows = Vec::new();
        for part in distinct(runs().flat_map(|run| &run.groups).map(|(name, _)| name)) {
            for &(day, decoder) in occasions.keys() {
                let own = |member: &Member| {
                    let runs = member
                        .results
                        .of::<Run<T>>()
                        .filter(|run| (run.day, run.decoder.as_str()) == (day, decoder));
                    let groups = runs.flat_map(|run| &run.groups);
                    let sets = Vec::from_iter(groups.filter(|one| one.0 == *part).map(|one| one.1.clone()));
                    (!sets.is_empty()).then(|| averaged(&sets))
                };
                let subjects = Vec::from_iter(members.iter().filter_map(own));
                let cells = vec![
                    T::group_name(part),
                    decoder.to_owned(),
                    day.to_string(),
                    subjects.len().to_string(),
                ];
                rows.extend(
                    (!subjects.is_empty())
                        .then(|| [cells, outcomes_in_words::<T>(&averaged(&subjects))].concat()),
                );
            }
        }
        let heading = html! {
            h3 { (T::TITLE.to_string()) " on " (days_in_words([first_day, last_day])) }
            p.note { "Means over the subjects who have each figure. A time is that of the trials that were completed." }
            (table(&head::<T>(&[&T::GROUP_HEADING, &"Steered by", &"Day", &"Subjects"]), 2, rows))
        };
        let series = Vec::from_iter(
            occasions.into_iter().map(|((day, decoder), times_s)| (format!("Day {day}, {decoder}"), times_s)),
        );
        let title = tr!("report-test-completion", task = T::TITLE);
        let curve = completion_curve(title, &series, ", from all subjects together");
        StudyPart {
            sections: vec![Block::Text(heading), Block::Figures(vec![curve])],
            ..StudyPart::default()
        }
    }
}
