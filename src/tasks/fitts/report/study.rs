//! The Fitts' test, and the comparison of decoders in it (Ameri et al. 2018).

use maud::{Markup, html};

use super::figures::{METRICS, Metric, metrics_table, rules_in_words, time_against_id};
use super::runs::{FittsRun, decoders};
use crate::analysis::stats::mean;
use crate::chart::words::{anova_test, count, paired_test};
use crate::chart::{Axis, Figure, Point, Series, figures, means};
use crate::store::SessionLog;
use crate::tasks::fitts::score::{FittsMeans, FittsRules, rows_of_slot};
use crate::tasks::parts::Member;
use crate::tasks::parts::courses;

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
            Some(rows_of_slot(&log.history, run.slot))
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

/// Throughputs compare only under the same rules, so each set of rules has its own part.
pub(super) fn section(tag: &str, members: &[Member], warnings: &mut Vec<String>) -> Markup {
    let mut all_rules: Vec<FittsRules> = Vec::new();
    for run in members.iter().flat_map(|member| member.course.of::<FittsRun>()) {
        if !all_rules.contains(&run.rules) {
            all_rules.push(run.rules);
        }
    }
    html! { @for rules in &all_rules { (under_rules(tag, members, rules, warnings)) } }
}

fn under_rules(tag: &str, members: &[Member], rules: &FittsRules, warnings: &mut Vec<String>) -> Markup {
    let courses = courses(members);
    let condition = |name| {
        let runs = courses.iter().map(|course| {
            course.of::<FittsRun>().filter(|run| run.decoder == name && run.rules == *rules).collect()
        });
        Condition { name, runs: runs.collect() }
    };
    let conditions: Vec<Condition> =
        decoders(&courses).into_iter().map(condition).filter(|one| one.subjects() > 0).collect();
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
    let mut shown: Vec<Figure> = METRICS.iter().map(|metric| compare(&conditions, metric, &n)).collect();
    let times: Vec<Series> = conditions.iter().map(Condition::times).collect();
    shown.push(time_against_id(
        &times,
        format!("Mean ± SE of the subjects' mean times, dwell included (fig. 4). n = {n}."),
    ));
    shown.extend(conditions.iter().enumerate().map(|(index, one)| one.paths(index, warnings)));
    html! {
        h3 { "Fitts' test" }
        p.note { "After Ameri et al. 2018, PLoS ONE 13, e0203835; " (rules_in_words(rules)) ". Each subject's tests are averaged first." }
        (metrics_table("Subjects", rows))
        (figures(tag, shown))
    }
}

fn compare(conditions: &[Condition], metric: &Metric, n: &str) -> Figure {
    let values: Vec<Vec<Option<f64>>> =
        conditions.iter().map(|one| one.values(|run| &run.all, metric).collect()).collect();
    let groups: Vec<Vec<f64>> =
        values.iter().map(|values| values.iter().flatten().copied().collect()).collect();
    let placed = (0..)
        .map(f64::from)
        .zip(&groups)
        .flat_map(|(place, group)| group.iter().map(move |&value| (place, value)));
    let chart = means(
        Axis::named("", conditions.iter().map(|one| one.name)),
        metric.name,
        &[Series::new("", placed)],
    );
    let mut tests = Vec::from_iter((groups.len() > 1).then(|| anova_test("One-way ANOVA", &groups)));
    // The paper's ANOVA ignores that the same people used both decoders.
    if let ([first, second], [a, b]) = (conditions, &values[..]) {
        let pairs: Vec<Point> = a.iter().zip(b).filter_map(|(a, b)| a.zip(*b)).collect();
        tests.push(paired_test(&format!("Paired, {} less {}", second.name, first.name), &pairs));
    }
    let title = metric.name.split(" (").next().unwrap_or_default();
    Figure::new(title, chart, format!("Mean ± SE, a point a subject. n = {n}.")).tested(tests)
}
