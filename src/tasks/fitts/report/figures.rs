//! The Fitts' test, as in figures 3 and 4 of Ameri et al. 2018.

use maud::Markup;

use crate::analysis::Fit;
use crate::chart::words::{fixed, shown};
use crate::chart::{Axis, Figure, Ink, Plot, Point, Series, table};
use crate::language::{Message, msg, stored, tr};
use crate::signal::distinct;
use crate::tasks::fitts::rules::FittsRow;
use crate::tasks::fitts::score::{FittsMeans, FittsRules};

pub struct Metric {
    pub name: Message,
    pub decimals: usize,
    pub of: fn(&FittsMeans) -> Option<f64>,
}

pub const METRICS: [Metric; 6] = [
    Metric { name: msg!("report-fitts-net-throughput"), decimals: 2, of: |means| means.net_throughput_bps },
    Metric {
        name: msg!("report-fitts-completion"),
        decimals: 0,
        of: |means| Some(100.0 * means.completion_rate?),
    },
    Metric { name: msg!("report-fitts-throughput"), decimals: 2, of: |means| means.throughput_bps },
    Metric {
        name: msg!("report-fitts-throughput-no-dwell"),
        decimals: 2,
        of: |means| means.throughput_no_dwell_bps,
    },
    Metric {
        name: msg!("report-fitts-efficiency"),
        decimals: 0,
        of: |means| Some(100.0 * means.path_efficiency?),
    },
    Metric { name: msg!("report-fitts-overshoot"), decimals: 2, of: |means| means.overshoot },
];

pub fn rules_in_words(FittsRules { k, dwell_s, timeout_s }: &FittsRules) -> String {
    tr!("report-fitts-rules", k = k, dwell = dwell_s, timeout = timeout_s)
}

/// Each row is who steered, which targets, their n, and the value of each of [`METRICS`].
pub fn metrics_table<'a>(
    n_means: &str,
    rows: impl IntoIterator<Item = (&'a str, &'a str, usize, [Option<f64>; 6])>,
) -> Markup {
    let head: Vec<&str> = [tr!("report-steered-by"), tr!("report-fitts-movements"), n_means]
        .into_iter()
        .chain(METRICS.map(|metric| metric.name.text()))
        .collect();
    let cells = |(decoder, movements, n, values): (&str, &str, usize, [Option<f64>; 6])| {
        let values = METRICS.iter().zip(values).map(|(metric, value)| shown(value, metric.decimals));
        [stored(decoder).into(), movements.into(), n.to_string()].into_iter().chain(values).collect()
    };
    table(&head, 2, rows.into_iter().map(cells))
}

/// `tests` are each one person's rows under the decoder that is series `index`.
pub fn paths(decoder: &str, index: usize, tests: &[Vec<FittsRow>], whose: &str) -> Figure {
    let reach =
        |row: &FittsRow| row.cursor.abs().max_element().max(row.target.abs().max_element() + row.width / 2.0);
    let reach = tests.iter().flatten().map(reach).fold(0.1, f64::max);
    let axis = |title| Axis { low: -reach, high: reach, ..Axis::around(title, [-reach, reach]) }.trimmed();
    let mut plot =
        Plot::map(axis(tr!("report-fitts-position-axis")), axis(tr!("report-fitts-orientation-axis")));
    let trials: Vec<&[FittsRow]> =
        tests.iter().flat_map(|rows| rows.chunk_by(|a, b| a.trial == b.trial)).collect();
    trials.iter().for_each(|trial| plot.line(Ink::Faint(index), trial.iter().map(|row| row.cursor.into())));
    let targets = distinct(trials.iter().map(|trial| (trial[0].target, trial[0].width)));
    targets.iter().for_each(|&(centre, width)| plot.ring(Ink::Grey, centre.into(), width / 2.0));
    let caption =
        tr!("report-fitts-paths-caption", n = tr!("report-fitts-n-targets", count = trials.len()) + whose);
    Figure::new(tr!("report-fitts-paths", slot = stored(decoder)), plot.finish(), caption)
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
        Axis::around(tr!("report-fitts-index-axis"), ids()),
        Axis::from_zero(tr!("report-fitts-time-axis"), times_s),
    );
    let mut lines = Vec::new();
    for (index, (one, fit)) in series.iter().zip(fits).enumerate() {
        one.draw_means(&mut plot, Ink::Series(index));
        if let Some(fit) = fit {
            plot.line(Ink::Series(index), ends.map(|id| (id, fit.at(id))));
            let (slope, intercept, r2) = (fixed(fit.slope, 2), fixed(fit.intercept, 2), shown(fit.r2, 3));
            lines.push(tr!(
                "report-fitts-line",
                slot = one.name,
                slope = slope,
                intercept = intercept,
                r2 = r2
            ));
        }
    }
    let names = series.iter().enumerate().map(|(index, one)| (Ink::Series(index), &one.name));
    Figure::new(tr!("report-fitts-times"), plot.finish().with_legend(names), caption).noted(lines)
}
