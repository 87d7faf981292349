//! A task's part of the reports, and its score as text.

use std::any::Any;
use std::collections::BTreeMap;
use std::path::PathBuf;

use maud::{Markup, html};
use serde_json::Value;

use super::{Aspect, Cohort, Course, Finished, Member, Outcomes, Setting, aspects_of_options};
use crate::analysis::stats::mean;
use crate::chart::words::shown;
use crate::chart::{Block, Figure, table};
use crate::language::{Message, tr};
use crate::signal::Gesture;
use crate::store::{Journal, SessionInfo, SessionLog, Summary};
use crate::task::{AnyData, Task};

/// A term of the glossary, and its meaning.
pub type Term = (Message, Message);

pub trait Reported: Task {
    const TERMS: &'static [Term];

    /// The paper that compared decoders in it by a one-way ANOVA, which is then given beside the paired tests.
    const ANOVA_PAPER: Option<&'static str> = None;

    /// What the control law sets in it; none where only the gesture counts, or effort is measured otherwise.
    const GRADED_BY_EFFORT: Option<&'static str> = Some("Speed");

    /// The few numbers that are kept of a session for analyses over the days. No other task may use this type.
    type Digest: Any + Send + Sync;

    /// As `score` and `simulate` print it.
    fn text(score: &Self::Score) -> String;

    /// What a paper's methods say of the task, as a sentence that cites its source.
    fn method(settings: &Self::Settings) -> String;

    /// Those that it was done with.
    fn gestures(finished: &Finished<Self>) -> Vec<Gesture> {
        finished.log.info.control.mapping.singles()
    }

    /// All in its settings that makes two sessions unlike.
    fn aspects(settings: &Self::Settings) -> Vec<Aspect> {
        aspects_of_options(settings as &dyn AnyData)
    }

    /// The values of [`Task::OUTCOMES`], for each decoder or input that took a turn.
    fn outcomes(_finished: &Finished<Self>) -> Vec<Outcomes> {
        Vec::new()
    }

    /// `day` is the day that the session counts for.
    fn digest(finished: &Finished<Self>, day: u32) -> Vec<Self::Digest>;

    fn day_part(finished: &Finished<Self>, day: u32) -> DayPart;

    fn subject_part(subject: &SubjectView, warnings: &mut Vec<String>) -> SubjectPart;

    /// Slow work on one course that [`Self::study_part`] needs. Subjects are prepared in parallel.
    fn prepare_for_study(_course: &Course, _warnings: &mut Vec<String>) {}

    /// What a log's exported rows gain from its cohort, by the log's path.
    fn facts_of_cohort(_members: &[Member]) -> Vec<(PathBuf, Value)> {
        Vec::new()
    }

    /// Its own analyses, besides those of its outcomes. The members have only sessions that are alike.
    fn study_part(cohort: &Cohort, members: &[Member], warnings: &mut Vec<String>) -> StudyPart;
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
    /// For each task and input, the sessions that are like the latest one.
    pub course: &'a Course,
    /// The others.
    pub unlike: &'a Course,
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
    pub baseline: Vec<Block>,
    pub sections: Vec<Block>,
    pub roster: Vec<RosterColumn>,
}

/// A column of the table of subjects, with a cell for each member.
pub struct RosterColumn {
    pub heading: String,
    pub cells: Vec<String>,
}

pub struct ReportPart {
    pub terms: &'static [Term],
    pub anova_paper: Option<&'static str>,
    pub graded_by_effort: Option<&'static str>,
    pub text: fn(&Summary) -> String,
    pub setting: fn(&SessionInfo) -> Setting,
    pub add_to_course: fn(&mut Course, &SessionLog, &Summary, u32),
    pub day_part: fn(&SessionLog, &Summary, u32) -> DayPart,
    pub subject_part: fn(&SubjectView, &mut Vec<String>) -> SubjectPart,
    pub prepare_for_study: fn(&Course, &mut Vec<String>),
    pub facts_of_cohort: fn(&[Member]) -> Vec<(PathBuf, Value)>,
    pub study_part: fn(&Cohort, &[Member], &mut Vec<String>) -> StudyPart,
}

impl ReportPart {
    pub(super) const fn of<T: Reported>() -> Self {
        Self {
            terms: T::TERMS,
            text: |summary| T::text(summary.score.expect::<T>()),
            anova_paper: T::ANOVA_PAPER,
            graded_by_effort: T::GRADED_BY_EFFORT,
            setting: Setting::of::<T>,
            add_to_course: |course, log, summary, day| course.add(&Finished::<T>::new(log, summary), day),
            day_part: |log, summary, day| T::day_part(&Finished::new(log, summary), day),
            subject_part: T::subject_part,
            prepare_for_study: T::prepare_for_study,
            facts_of_cohort: T::facts_of_cohort,
            study_part: T::study_part,
        }
    }
}

pub fn advice(what: &str, why: &str) -> Markup {
    let heading = if what.is_empty() {
        tr!("report-practise").to_owned()
    } else {
        tr!("report-practise-this", what = what)
    };
    html! { div.advice { h3 { (heading) } p { (why) } } }
}

/// A table of the cohort's mean and SD of each named figure. Each subject's figures are averaged first.
pub fn means_table(
    title: &str,
    members: &[Member],
    named: impl Fn(&Course) -> Vec<(String, f64)>,
) -> Vec<Block> {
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
    let table =
        table(&["Each subject's mean of", "Subjects", "Mean", "SD"], 1, by_name.iter().filter_map(row));
    Vec::from_iter((!by_name.is_empty()).then(|| Block::Text(html! { h3 { (title) } (table) })))
}
