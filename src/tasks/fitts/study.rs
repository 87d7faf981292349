//! Fitts' tests over the days, and a cohort's tests by kind of movement and by difficulty (Ameri et al.
//! 2018).

use super::figures::{outcomes_table, paths, rules_in_words, time_against_id};
use super::rules::Fitts;
use super::score::{FittsMeans, FittsRules, IdTime};
use crate::tasks::prelude::*;

/// One decoder's or input's part of a Fitts' test.
pub struct FittsRun {
    pub day: u32,
    pub path: PathBuf,
    pub slot: usize,
    pub decoder: String,
    pub rules: FittsRules,
    pub all: FittsMeans,
    pub single: FittsMeans,
    pub combined: FittsMeans,
    pub by_id: Vec<IdTime>,
}

pub fn throughput(results: &SubjectResults) -> Option<Figure> {
    let of = |name: &str| {
        let runs = results.of::<FittsRun>().filter(|run| run.decoder == name);
        Series::new(stored(name), daily(runs.map(|run| (run.day, run.all.net_throughput_bps))))
    };
    let series = decoders(&[results]).into_iter().map(of).collect();
    let meaning = tr!("report-fitts-meaning");
    over_days(tr!("report-fitts-skill"), &Fitts::OUTCOMES[0].with_unit(), meaning, &[results], series)
}

/// The decoders and inputs of the Fitts' tests, in order of first use.
pub fn decoders<'a>(all_results: &[&'a SubjectResults]) -> Vec<&'a str> {
    distinct(all_results.iter().flat_map(|results| results.of::<FittsRun>()).map(|run| run.decoder.as_str()))
}

/// The most subjects whose paths are drawn. More could not be told apart, and would enlarge the file.
const SUBJECTS_OVERLAID: usize = 8;

type Movements = fn(&FittsRun) -> &FittsMeans;
const MOVEMENTS: [(&str, Movements); 3] =
    [("all", |run| &run.all), ("single", |run| &run.single), ("combined", |run| &run.combined)];

/// One decoder's runs, subject by subject.
struct DecoderRuns<'a> {
    name: &'a str,
    runs: Vec<Vec<&'a FittsRun>>,
}

impl DecoderRuns<'_> {
    /// For each outcome, the mean of the subjects' own means over their runs.
    fn means(&self, movements: Movements) -> Vec<Option<f64>> {
        let values = |run: &&FittsRun| OutcomeMeasure::read_all(Fitts::OUTCOMES, movements(run));
        let subjects = Vec::from_iter(self.runs.iter().map(|runs| Vec::from_iter(runs.iter().map(values))));
        let mean_of =
            |at: usize| mean(subjects.iter().filter_map(|runs| mean(runs.iter().filter_map(|run| run[at]))));
        (0..Fitts::OUTCOMES.len()).map(mean_of).collect()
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

    fn paths(&self, index: usize, warnings: &mut Vec<Text>) -> Figure {
        let read = |run: &&FittsRun| {
            let log = SessionLog::read(&run.path).map_err(|error| warnings.push(error.into())).ok()?;
            Some(log.trajectory.rows_of_slot(run.slot))
        };
        let tests: Vec<_> = self
            .runs
            .iter()
            .filter_map(|runs| runs.last())
            .take(SUBJECTS_OVERLAID)
            .filter_map(read)
            .collect();
        let subjects = count(self.subjects(), "subject");
        paths(self.name, index, &tests, &format!(", from the latest test of {} of {}", tests.len(), subjects))
    }
}

/// The members have only tests under one set of rules.
pub(super) fn section(members: &[Member], warnings: &mut Vec<Text>) -> Vec<Block> {
    let all_results = results_of(members);
    let Some(rules) = all_results.iter().find_map(|results| Some(results.of::<FittsRun>().next()?.rules))
    else {
        return Vec::new();
    };
    let condition = |name| {
        let runs = all_results
            .iter()
            .map(|results| results.of::<FittsRun>().filter(|run| run.decoder == name).collect());
        DecoderRuns { name, runs: runs.collect() }
    };
    let conditions: Vec<DecoderRuns> = decoders(&all_results).into_iter().map(condition).collect();
    let rows = conditions.iter().flat_map(|one| {
        MOVEMENTS.map(|(name, movements)| (one.name, name, one.subjects(), one.means(movements)))
    });
    let n = conditions.iter().map(|one| one.subjects().to_string()).collect::<Vec<_>>().join(", ");
    let times: Vec<Series> = conditions.iter().map(DecoderRuns::times).collect();
    let caption = format!("Mean ± SE of the subjects' mean times, dwell included (fig. 4). n = {n}.");
    let mut shown = vec![time_against_id(&times, caption)];
    shown.extend(conditions.iter().enumerate().map(|(index, one)| one.paths(index, warnings)));
    let days = all_results.iter().flat_map(|results| results.of::<FittsRun>()).map(|run| run.day);
    let heading = html! {
        h3 { "Fitts' test on " (days_in_words(days)) }
        p.note { "After Ameri et al. 2018; " (rules_in_words(&rules)) ". Each subject's tests are averaged first." }
        (outcomes_table("Subjects", rows))
    };
    vec![Block::Text(heading), Block::Figures(shown)]
}
