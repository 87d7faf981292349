//! A task's part of the reports, and its score as text.

use std::any::Any;
use std::collections::BTreeMap;

use maud::{Markup, html};

use super::{Cohort, Course, Finished, Member, ends};
use crate::analysis::stats::mean;
use crate::chart::words::{fixed, shown};
use crate::chart::{Figure, Point, table};
use crate::store::{Journal, SessionLog, Summary};
use crate::task::Task;

/// A term of the glossary, and its meaning.
pub type Term = (&'static str, &'static str);

pub trait Reported: Task {
    const TERMS: &'static [Term];

    /// The few numbers that are kept of a session for analyses over the days. No other task may use this type.
    type Digest: Any + Send + Sync;

    /// As `score` and `simulate` print it.
    fn text(score: &Self::Score) -> String;

    /// `day` is the day that the session counts for.
    fn digest(finished: &Finished<Self>, day: u32) -> Vec<Self::Digest>;

    fn day_part(finished: &Finished<Self>, day: u32) -> DayPart;

    fn subject_part(subject: &SubjectView, warnings: &mut Vec<String>) -> SubjectPart;

    /// Slow work on one course that [`Self::study_part`] needs. Subjects are prepared in parallel.
    fn prepare_for_study(_course: &Course, _warnings: &mut Vec<String>) {}

    /// `tag` marks the cohort's figures as simulated or adapted.
    fn study_part(tag: &str, members: &[Member], warnings: &mut Vec<String>) -> StudyPart;
}

/// One session, on its day's page.
#[derive(Default)]
pub struct DayPart {
    /// A few words for the day's table.
    pub result: String,
    pub table: Option<Markup>,
    pub figures: Vec<Figure>,
}

/// One subject in one cohort.
pub struct SubjectView<'a> {
    pub cohort: &'a Cohort,
    pub course: &'a Course,
    /// All of the subject's sessions, those of other cohorts too.
    pub journal: &'a Journal,
}

/// A task's share of a subject's report. It is empty if they never did the task.
#[derive(Default)]
pub struct SubjectPart {
    /// For the first page: big numbers with their words, sentences on progress, and what to practise.
    pub tiles: Vec<(String, &'static str)>,
    pub sentences: Vec<String>,
    pub advice: Option<Markup>,
    /// Figures over the days, the most telling first. The first page takes as many as fit.
    pub trends: Vec<Figure>,
    /// Figures for the specialist, which stand before and after the trends that are left.
    pub details: Vec<Figure>,
    pub detailed_trends: Vec<Figure>,
}

/// A task's share of a cohort's pages, in their order. It is empty if nobody did the task.
#[derive(Default)]
pub struct StudyPart {
    /// For "Training over the days".
    pub trends: Vec<Figure>,
    /// A section on the subjects as they began.
    pub baseline: Markup,
    pub sections: Markup,
    pub roster: Vec<RosterColumn>,
}

/// A column of the table of subjects, with a cell for each member.
pub struct RosterColumn {
    pub heading: &'static str,
    pub cells: Vec<String>,
}

pub struct ReportPart {
    pub terms: &'static [Term],
    pub text: fn(&Summary) -> String,
    pub add_to_course: fn(&mut Course, &SessionLog, &Summary, u32),
    pub day_part: fn(&SessionLog, &Summary, u32) -> DayPart,
    pub subject_part: fn(&SubjectView, &mut Vec<String>) -> SubjectPart,
    pub prepare_for_study: fn(&Course, &mut Vec<String>),
    pub study_part: fn(&str, &[Member], &mut Vec<String>) -> StudyPart,
}

impl ReportPart {
    pub(super) const fn of<T: Reported>() -> Self {
        Self {
            terms: T::TERMS,
            text: |summary| T::text(summary.score.expect::<T>()),
            add_to_course: |course, log, summary, day| {
                let finished = Finished::new(log, summary);
                course.add(&finished, day, T::digest(&finished, day));
            },
            day_part: |log, summary, day| T::day_part(&Finished::new(log, summary), day),
            subject_part: T::subject_part,
            prepare_for_study: T::prepare_for_study,
            study_part: T::study_part,
        }
    }
}

/// A change smaller than this share is within the ups and downs of any two days.
const NOTABLE_CHANGE: f64 = 0.1;

/// A sentence on how a figure has changed from the first day to the last; none with fewer than two days.
pub fn change(
    what: &str,
    days: &[Point],
    decimals: usize,
    unit: &str,
    more_is_better: bool,
) -> Option<String> {
    let (first, last) = ends(days)?;
    let verdict = match last - first {
        change if change.abs() <= NOTABLE_CHANGE * first.abs() => "is about the same as at the start",
        change if (change > 0.0) == more_is_better => "has improved",
        _ => "is not as good as at the start",
    };
    let (from, to) = (fixed(first, decimals), fixed(last, decimals));
    Some(format!(
        "{what} {verdict}: from {from}{unit} on day {} to {to}{unit} on day {}.",
        days[0].0,
        days[days.len() - 1].0
    ))
}

pub fn advice(what: &str, why: &str) -> Markup {
    html! { div.advice { h3 { "What to practise" @if !what.is_empty() { ": " (what) } } p { (why) } } }
}

/// A table of the cohort's mean and SD of each named figure. Each subject's figures are averaged first.
pub fn means_table(title: &str, members: &[Member], named: impl Fn(&Course) -> Vec<(String, f64)>) -> Markup {
    let mut by_name: BTreeMap<String, Vec<f64>> = BTreeMap::new();
    for member in members {
        let mut own: BTreeMap<String, Vec<f64>> = BTreeMap::new();
        named(&member.course).into_iter().for_each(|(name, value)| own.entry(name).or_default().push(value));
        own.into_iter().for_each(|(name, values)| by_name.entry(name).or_default().extend(mean(values)));
    }
    let row = |(name, means): (&String, &Vec<f64>)| {
        let all = crate::analysis::stats::Summary::of(means.iter().copied())?;
        Some(vec![name.clone(), all.n.to_string(), shown(Some(all.mean), 2), shown(all.sd, 2)])
    };
    html! {
        @if !by_name.is_empty() {
            h3 { (title) }
            (table(&["Each subject's mean of", "Subjects", "Mean", "SD"], 1, by_name.iter().filter_map(row)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn progress_is_claimed_only_where_there_is_some() {
        let said = |last, more_is_better| {
            change("It", &[(1.0, 100.0), (4.0, last)], 0, "°", more_is_better).unwrap()
        };
        assert_eq!(said(150.0, true), "It has improved: from 100° on day 1 to 150° on day 4.");
        assert!(said(150.0, false).contains("not as good") && said(105.0, true).contains("about the same"));
        assert_eq!(change("It", &[(1.0, 100.0)], 0, "", true), None);
    }
}
