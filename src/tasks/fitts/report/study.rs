//! A cohort's Fitts' tests, by kind of movement and by difficulty (Ameri et al. 2018).

use maud::html;

use super::figures::{METRICS, Metric, metrics_table, rules_in_words, time_against_id};
use super::runs::{FittsRun, decoders};
use crate::analysis::stats::mean;
use crate::chart::words::{count, days_in_words};
use crate::chart::{Block, Figure, Series};
use crate::store::SessionLog;
use crate::tasks::fitts::score::FittsMeans;
use crate::tasks::parts::{Member, courses};

/// The paths of more people cannot be told apart, and would make the file grow with the study.
const SUBJECTS_OVERLAID: usize = 8;

type Movements = fn(&FittsRun) -> &FittsMeans;
const MOVEMENTS: [(&str, Movements); 3] =
    [("all", |run| &run.all), ("single", |run| &run.single), ("combined", |run| &run.combined)];

/// One decoder's runs, subject by subject.
struct Condition<'a> {
    name: &'a str,
    runs: Vec<Vec<&'a FittsRun>>,
}

impl Condition<'_> {
    /// Each subject's mean over their runs.
    fn values(&self, movements: Movements, metric: &Metric) -> impl Iterator<Item = Option<f64>> {
        self.runs.iter().map(move |runs| mean(runs.iter().filter_map(|run| (metric.of)(movements(run)))))
    }

    fn subjects(&self) -> usize {
        self.runs.iter().filter(|runs| !runs.is_empty()).count()
    }

    fn times(&self) -> Series {
        let own = |runs: &Vec<&FittsRun>| {
            let times = Series::new(
                "",
                runs.iter().flat_map(|run| &run.by_id).map(|at| (at.id_bits, at.mean_time_s)),
            );
            times.summaries().into_iter().map(|(id_bits, mean_s, _)| (id_bits, mean_s))
        };
        Series::new(self.name, self.runs.iter().flat_map(own))
    }

    fn paths(&self, index: usize, warnings: &mut Vec<String>) -> Figure {
        let read = |run: &&FittsRun| {
            let log = SessionLog::read(&run.path).map_err(|error| warnings.push(error.to_string())).ok()?;
            Some(log.history.rows_of_slot(run.slot))
        };
        let tests: Vec<_> = self
            .runs
            .iter()
            .filter_map(|runs| runs.last())
            .take(SUBJECTS_OVERLAID)
            .filter_map(read)
            .collect();
        super::figures::paths(
            self.name,
            index,
            &tests,
            &format!(", from the latest test of {} of {}", tests.len(), count(self.subjects(), "subject")),
        )
    }
}

/// The members have only tests under one set of rules.
pub(super) fn section(members: &[Member], warnings: &mut Vec<String>) -> Vec<Block> {
    let courses = courses(members);
    let Some(rules) = courses.iter().find_map(|course| Some(course.of::<FittsRun>().next()?.rules)) else {
        return Vec::new();
    };
    let condition = |name| {
        let runs =
            courses.iter().map(|course| course.of::<FittsRun>().filter(|run| run.decoder == name).collect());
        Condition { name, runs: runs.collect() }
    };
    let conditions: Vec<Condition> = decoders(&courses).into_iter().map(condition).collect();
    let rows = conditions.iter().flat_map(|one| {
        MOVEMENTS.map(|(name, movements)| {
            (
                one.name,
                name,
                one.subjects(),
                METRICS.map(|metric| mean(one.values(movements, &metric).flatten())),
            )
        })
    });
    let n = conditions.iter().map(|one| one.subjects().to_string()).collect::<Vec<_>>().join(", ");
    let times: Vec<Series> = conditions.iter().map(Condition::times).collect();
    let caption = format!("Mean ± SE of the subjects' mean times, dwell included (fig. 4). n = {n}.");
    let mut shown = vec![time_against_id(&times, caption)];
    shown.extend(conditions.iter().enumerate().map(|(index, one)| one.paths(index, warnings)));
    let days = courses.iter().flat_map(|course| course.of::<FittsRun>()).map(|run| run.day);
    let heading = html! {
        h3 { "Fitts' test on " (days_in_words(days)) }
        p.note { "After Ameri et al. 2018; " (rules_in_words(&rules)) ". Each subject's tests are averaged first." }
        (metrics_table("Subjects", rows))
    };
    vec![Block::Text(heading), Block::Figures(shown)]
}
