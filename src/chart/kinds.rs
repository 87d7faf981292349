//! The kinds of chart that reports use more than once.

use serde_json::json;

use super::{Axis, Chart, Ink, Numbers, Plot, Point};
use crate::analysis::stats::{Fit, Summary, quantile};

/// A named set of points. Several values at the same x are drawn as their mean and its standard error.
#[derive(Clone)]
pub struct Series {
    pub name: String,
    pub values: Vec<Point>,
}

impl Series {
    pub fn new(name: impl Into<String>, values: impl IntoIterator<Item = Point>) -> Self {
        let mut values: Vec<Point> = values.into_iter().collect();
        values.sort_by(|a, b| a.0.total_cmp(&b.0));
        Self { name: name.into(), values }
    }

    fn columns(&self) -> impl Iterator<Item = (f64, Vec<f64>)> {
        self.values
            .chunk_by(|a, b| a.0 == b.0)
            .map(|same| (same[0].0, same.iter().map(|point| point.1).collect()))
    }

    /// Each column's x, mean and standard error.
    pub fn summaries(&self) -> Vec<(f64, f64, f64)> {
        let summed =
            |(x, values)| Summary::of(values).map(|all| (x, all.mean, all.standard_error().unwrap_or(0.0)));
        self.columns().filter_map(summed).collect()
    }

    /// The ends of its error bars.
    pub fn extent(&self) -> impl Iterator<Item = f64> + use<> {
        self.summaries().into_iter().flat_map(|(_, mean, error)| [mean - error, mean + error])
    }

    pub fn draw_means(&self, plot: &mut Plot, ink: Ink) {
        for (x, mean, error) in self.summaries() {
            if error > 0.0 {
                plot.error_bar(ink, (x, mean), error);
            }
            plot.dot(ink, (x, mean), 3.2);
        }
    }
}

fn all_values(series: &[Series]) -> impl Iterator<Item = f64> {
    series.iter().flat_map(|one| one.values.iter().map(|point| point.1))
}

fn legend(series: &[Series]) -> impl Iterator<Item = (Ink, &str)> {
    let entries = series.iter().enumerate().map(|(index, one)| (Ink::Series(index), one.name.as_str()));
    entries.filter(|(_, name)| !name.is_empty())
}

/// Every value, and then each column's mean, standard error and quartiles, all with the column's n.
fn numbers(x: &Axis, y_title: &str, series: &[Series]) -> Numbers {
    let mut rows = Vec::new();
    for one in series {
        for (at, values) in one.columns() {
            let mut add = |statistic: &str, value: Option<f64>| {
                rows.extend(value.map(|value| {
                    vec![json!(one.name), x.value_at(at), json!(statistic), json!(value), json!(values.len())]
                }));
            };
            for &value in &values {
                add("value", Some(value));
            }
            if let Some(all) = Summary::of(values.iter().copied()).filter(|all| all.n > 1) {
                add("mean", Some(all.mean));
                add("standard error", all.standard_error());
                for (name, share) in [("lower quartile", 0.25), ("median", 0.5), ("upper quartile", 0.75)] {
                    add(name, quantile(values.iter().copied(), share));
                }
            }
        }
    }
    Numbers::new(&["series", x.heading("category"), "statistic", y_title, "n"], rows)
}

/// Finishes a plot of `series`, with their legend and their numbers.
fn finish(plot: Plot, x: Axis, y_title: &str, series: &[Series], reference: Option<(&str, f64)>) -> Chart {
    let chart =
        plot.finish().with_legend(legend(series).chain(reference.map(|(name, _)| (Ink::Reference, name))));
    let reference =
        reference.map(|(name, y)| vec![json!(name), json!(null), json!("reference"), json!(y), json!(null)]);
    let (y_title, series) = (y_title.to_owned(), series.to_vec());
    let numbers = move |_: &_| {
        let mut numbers = numbers(&x, &y_title, &series);
        numbers.rows.extend(reference.clone());
        numbers
    };
    Chart { numbers: Box::new(numbers), ..chart }
}

/// The offset and the width of series `index` of `count` within one category.
fn slot(index: usize, count: usize) -> (f64, f64) {
    let width = (0.8 / count as f64).min(0.36);
    ((index as f64 - (count - 1) as f64 / 2.0) * width, width)
}

/// Means joined by lines, over days or levels. `reference` is a named height to draw across.
pub fn trend(x_title: &str, y_title: &str, series: &[Series], reference: Option<(&str, f64)>) -> Chart {
    let x = Axis::counting(x_title, series.iter().flat_map(|one| one.values.iter().map(|point| point.0)));
    let heights = series.iter().flat_map(Series::extent).chain(reference.map(|(_, y)| y));
    let mut plot = Plot::new(x.clone(), Axis::from_zero(y_title, heights));
    if let Some((_, y)) = reference {
        plot.reference(y);
    }
    for (index, one) in series.iter().enumerate() {
        for [from, to] in one.summaries().array_windows() {
            // The line is faint where days without data lie between its ends.
            let ink = if to.0 - from.0 > 1.0 { Ink::Faint(index) } else { Ink::Series(index) };
            plot.line(ink, [(from.0, from.1), (to.0, to.1)]);
        }
        one.draw_means(&mut plot, Ink::Series(index));
    }
    finish(plot, x, y_title, series, reference)
}

/// Bars at the means, with standard errors, and every value as a point.
pub fn means(x: Axis, y_title: &str, series: &[Series]) -> Chart {
    let mut plot = Plot::new(x.clone(), Axis::from_zero(y_title, all_values(series)));
    for (index, one) in series.iter().enumerate() {
        let (shift, width) = slot(index, series.len());
        for ((x, values), (_, mean, error)) in one.columns().zip(one.summaries()) {
            let (x, half) = (x + shift, width * 0.44);
            plot.block(Ink::Series(index), (x - half, 0.0), (x + half, mean), 0.28);
            for (rank, &value) in values.iter().enumerate() {
                let spread = (rank as f64 + 0.5) / values.len() as f64 - 0.5;
                plot.dot(Ink::Series(index), (x + spread * half * 1.5, value), 1.7);
            }
            if values.len() > 1 {
                plot.error_bar(Ink::Dark, (x, mean), error);
            }
        }
    }
    finish(plot, x, y_title, series, None)
}

/// Quartiles as a box, the range as a line, and the mean as a point.
pub fn boxes(x: Axis, y_title: &str, series: &[Series]) -> Chart {
    let mut plot = Plot::new(x.clone(), Axis::around(y_title, all_values(series)));
    for (index, one) in series.iter().enumerate() {
        let ((shift, width), ink) = (slot(index, series.len()), Ink::Series(index));
        for ((x, values), (_, mean, _)) in one.columns().zip(one.summaries()) {
            let (x, half) = (x + shift, width * 0.4);
            let at = |share| quantile(values.iter().copied(), share).unwrap_or(mean);
            plot.line(Ink::Faint(index), [(x, at(0.0)), (x, at(1.0))]);
            plot.block(ink, (x - half, at(0.25)), (x + half, at(0.75)), 0.35);
            plot.line(ink, [(x - half, at(0.5)), (x + half, at(0.5))]);
            plot.dot(ink, (x, mean), 2.6);
        }
    }
    finish(plot, x, y_title, series, None)
}

pub fn scatter(x_title: &str, y_title: &str, points: &[Point], fit: Option<Fit>) -> Chart {
    let xs = points.iter().map(|point| point.0);
    let ends = [xs.clone().fold(f64::MAX, f64::min), xs.clone().fold(f64::MIN, f64::max)];
    let line: Vec<Point> = fit.iter().flat_map(|fit| ends.map(|x| (x, fit.at(x)))).collect();
    let y = Axis::around(y_title, points.iter().chain(&line).map(|point| point.1));
    let mut plot = Plot::new(Axis::around(x_title, xs), y);
    for &point in points {
        plot.dot(Ink::Series(0), point, 3.0);
    }
    plot.line(Ink::Dark, line);
    plot.finish()
}

/// Cells of one size, each with its centre and its value. `strength` gives a value's darkness, from 0 to 1.
pub fn heat_map(
    [x, y]: [Axis; 2],
    cell: Point,
    (value_title, cells): (&str, &[(Point, f64)]),
    strength: impl Fn(f64) -> f64,
) -> (Plot, Numbers) {
    let rows = cells.iter().map(|&(at, value)| vec![x.value_at(at.0), y.value_at(at.1), json!(value)]);
    let numbers = Numbers::new(&[x.heading("column"), y.heading("row"), value_title], rows);
    let mut plot = Plot::new(Axis { has_grid: false, ..x }, Axis { has_grid: false, ..y });
    let half = (cell.0 / 2.0, cell.1 / 2.0);
    for &((x, y), value) in cells.iter().filter(|cell| strength(cell.1) >= 0.005) {
        plot.block(Ink::Series(0), (x - half.0, y - half.1), (x + half.0, y + half.1), strength(value));
    }
    (plot, numbers)
}
