//! The Fitts' test, as in figures 3 and 4 of Ameri et al. 2018.

use maud::Markup;

use crate::analysis::Fit;
use crate::chart::words::{count, fixed, shown};
use crate::chart::{Axis, Figure, Ink, Plot, Point, Series, table};
use crate::signal::distinct;
use crate::tasks::fitts::rules::FittsRow;
use crate::tasks::fitts::score::{FittsMeans, FittsRules};

pub struct Metric {
    pub name: &'static str,
    pub decimals: usize,
    pub of: fn(&FittsMeans) -> Option<f64>,
}

pub const METRICS: [Metric; 5] = [
    Metric { name: "Completion rate (%)", decimals: 0, of: |means| Some(100.0 * means.completion_rate?) },
    Metric { name: "Throughput (bit/s)", decimals: 2, of: |means| means.throughput_bps },
    Metric { name: "Throughput, no dwell (bit/s)", decimals: 2, of: |means| means.throughput_no_dwell_bps },
    Metric { name: "Path efficiency (%)", decimals: 0, of: |means| Some(100.0 * means.path_efficiency?) },
    Metric { name: "Overshoot (exits a target)", decimals: 2, of: |means| means.overshoot },
];

pub fn rules_in_words(FittsRules { k, dwell_s, timeout_s }: &FittsRules) -> String {
    format!("k = {k}, dwell {dwell_s} s, time-out {timeout_s} s")
}

/// Each row is who steered, which targets, their n, and the value of each of [`METRICS`].
pub fn metrics_table<'a>(
    n_means: &str,
    rows: impl IntoIterator<Item = (&'a str, &'a str, usize, [Option<f64>; 5])>,
) -> Markup {
    let head: Vec<&str> =
        ["Steered by", "Movements", n_means].into_iter().chain(METRICS.map(|metric| metric.name)).collect();
    let cells = |(decoder, movements, n, values): (&str, &str, usize, [Option<f64>; 5])| {
        let values = METRICS.iter().zip(values).map(|(metric, value)| shown(value, metric.decimals));
        [decoder.into(), movements.into(), n.to_string()].into_iter().chain(values).collect()
    };
    table(&head, 2, rows.into_iter().map(cells))
}

/// `tests` are each one person's rows under the decoder that is series `index`.
pub fn paths(decoder: &str, index: usize, tests: &[Vec<FittsRow>], whose: &str) -> Figure {
    let reach =
        |row: &FittsRow| row.cursor.abs().max_element().max(row.target.abs().max_element() + row.width / 2.0);
    let reach = tests.iter().flatten().map(reach).fold(0.1, f64::max);
    let axis = |title| Axis { low: -reach, high: reach, ..Axis::around(title, [-reach, reach]) }.trimmed();
    let mut plot = Plot::map(axis("Position (units)"), axis("Orientation (units)"));
    let trials: Vec<&[FittsRow]> =
        tests.iter().flat_map(|rows| rows.chunk_by(|a, b| a.trial == b.trial)).collect();
    trials.iter().for_each(|trial| plot.line(Ink::Faint(index), trial.iter().map(|row| row.cursor.into())));
    let targets = distinct(trials.iter().map(|trial| (trial[0].target, trial[0].width)));
    targets.iter().for_each(|&(centre, width)| plot.ring(Ink::Grey, centre.into(), width / 2.0));
    let caption = format!(
        "The cursor's paths from the centre, and the targets as rings. n = {}{whose}.",
        count(trials.len(), "target")
    );
    Figure::new(format!("Paths, {decoder}"), plot.finish(), caption)
}

/// Each series holds times at indices of difficulty; the line goes through their means.
pub fn time_against_id(series: &[Series], caption: String) -> Figure {
    let ids = || series.iter().flat_map(|one| one.values.iter().map(|point| point.0));
    let ends = [ids().fold(f64::MAX, f64::min), ids().fold(f64::MIN, f64::max)];
    let means =
        |one: &Series| one.summaries().into_iter().map(|(id, mean, _)| (id, mean)).collect::<Vec<Point>>();
    let fits: Vec<Option<Fit>> = series.iter().map(|one| Fit::of(&means(one))).collect();
    let times_s = series
        .iter()
        .flat_map(Series::extent)
        .chain(fits.iter().flatten().flat_map(|fit| ends.map(|id| fit.at(id))));
    let mut plot = Plot::new(
        Axis::around("Index of difficulty (bits)", ids()),
        Axis::from_zero("Time to acquire (s)", times_s),
    );
    let mut lines = Vec::new();
    for (index, (one, fit)) in series.iter().zip(fits).enumerate() {
        one.draw_means(&mut plot, Ink::Series(index));
        if let Some(fit) = fit {
            plot.line(Ink::Series(index), ends.map(|id| (id, fit.at(id))));
            let (slope, intercept, r2) = (fixed(fit.slope, 2), fixed(fit.intercept, 2), shown(fit.r2, 3));
            lines.push(format!("{}: slope {slope} s/bit, intercept {intercept} s, R² = {r2}.", one.name));
        }
    }
    let names = series.iter().enumerate().map(|(index, one)| (Ink::Series(index), &one.name));
    Figure::new("Time against difficulty", plot.finish().with_legend(names), caption).noted(lines)
}
