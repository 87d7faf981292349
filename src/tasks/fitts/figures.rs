//! The Fitts' test, as in figures 3 and 4 of Ameri et al. 2018.

use super::rules::{Fitts, FittsRow};
use super::score::FittsRules;
use crate::analysis::Fit;
use crate::chart::table;
use crate::tasks::prelude::*;

pub fn rules_in_words(FittsRules { k, dwell_s, timeout_s }: &FittsRules) -> String {
    tr!("report-fitts-rules", k = k, dwell = dwell_s, timeout = timeout_s)
}

/// Each row says who steered and which targets it is about, and has their n and the value of each outcome.
pub fn outcomes_table<'a>(
    n_heading: &str,
    rows: impl IntoIterator<Item = (&'a str, &'a str, usize, Vec<Option<f64>>)>,
) -> Markup {
    let first = [tr!("report-steered-by"), tr!("report-fitts-movements"), n_heading].map(String::from);
    let head = Vec::from_iter(first.into_iter().chain(Fitts::OUTCOMES.iter().map(OutcomeMeasure::with_unit)));
    let cells = |(decoder, movements, n, values): (&str, &str, usize, Vec<Option<f64>>)| {
        let values =
            Fitts::OUTCOMES.iter().zip(values).map(|(measure, value)| shown(value, measure.decimals));
        [stored(decoder).into(), movements.into(), n.to_string()].into_iter().chain(values).collect()
    };
    table(&head, 2, rows.into_iter().map(cells))
}

/// `tests` are each one person's rows under the decoder that is series `index`.
pub fn paths(decoder: &str, index: usize, tests: &[Vec<FittsRow>], caption_end: &str) -> Figure {
    let reach =
        |row: &FittsRow| row.cursor.abs().max_element().max(row.target.abs().max_element() + row.width / 2.0);
    let reach = tests.iter().flatten().map(reach).fold(0.1, f64::max);
    let mut plot =
        Plot::square(reach, tr!("report-fitts-position-axis"), tr!("report-fitts-orientation-axis"));
    let trials = Vec::from_iter(tests.iter().flat_map(|rows| trials(rows)));
    for trial in &trials {
        plot.line(Ink::Faint(index), trial.iter().map(|row| row.cursor.into()));
    }
    for (centre, width) in distinct(trials.iter().map(|trial| (trial[0].target, trial[0].width))) {
        plot.ring(Ink::Grey, centre.into(), width / 2.0);
    }
    let n = tr!("report-fitts-n-targets", count = trials.len()) + caption_end;
    let caption = tr!("report-fitts-paths-caption", n = n);
    Figure::new(tr!("report-fitts-paths", slot = stored(decoder)), plot.finish(), caption)
}

/// Each series holds times at indices of difficulty; the line goes through their means.
pub fn time_against_id(series: &[Series], caption: String) -> Figure {
    let ids = || series.iter().flat_map(|one| one.values.iter().map(|point| point.0));
    let ends = [ids().fold(f64::MAX, f64::min), ids().fold(f64::MIN, f64::max)];
    let means =
        |one: &Series| one.summaries().into_iter().map(|(id, mean, _)| (id, mean)).collect::<Vec<Point>>();
    let fits: Vec<Option<Fit>> = series.iter().map(|one| Fit::of(&means(one))).collect();
    let fitted_s = fits.iter().flatten().flat_map(|fit| ends.map(|id| fit.at(id)));
    let times_s = series.iter().flat_map(Series::extent).chain(fitted_s);
    let x = Axis::around(tr!("report-fitts-index-axis"), ids());
    let mut plot = Plot::new(x, Axis::from_zero(tr!("report-fitts-time-axis"), times_s));
    let mut lines = Vec::new();
    for (index, (one, fit)) in series.iter().zip(fits).enumerate() {
        one.draw_means(&mut plot, Ink::Series(index));
        if let Some(fit) = fit {
            plot.line(Ink::Series(index), ends.map(|id| (id, fit.at(id))));
            let (slope, intercept, r2) = (fixed(fit.slope, 2), fixed(fit.intercept, 2), shown(fit.r2, 3));
            let slot = &one.name;
            lines.push(tr!("report-fitts-line", slot = slot, slope = slope, intercept = intercept, r2 = r2));
        }
    }
    let names = series.iter().enumerate().map(|(index, one)| (Ink::Series(index), &one.name));
    Figure::new(tr!("report-fitts-times"), plot.finish().with_legend(names), caption).noted(lines)
}
