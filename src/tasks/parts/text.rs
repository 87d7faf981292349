//! Scores as plain text, for the terminal.

use std::fmt::Display;

use serde::Serialize;

use crate::task_core::OutcomeMeasure;

pub fn figure(value: Option<f64>, decimals: usize, unit: &str) -> String {
    value.map_or("-".into(), |value| format!("{value:.decimals$}{unit}"))
}

pub fn percent(share: Option<f64>) -> String {
    figure(share.map(|share| 100.0 * share), 1, "%")
}

pub fn degrees(angle_rad: Option<f64>) -> String {
    figure(angle_rad.map(f64::to_degrees), 1, "°")
}

pub fn lines(rows: &[(impl Display, String)]) -> String {
    rows.iter().map(|(name, value)| format!("{name:<19} {value}\n")).collect()
}

/// A measure's value with its unit. The terminal shows one more decimal than screens and reports do.
pub fn precise(measure: &OutcomeMeasure, value: Option<f64>) -> String {
    value
        .map_or("-".into(), |_| OutcomeMeasure { decimals: measure.decimals + 1, ..*measure }.in_words(value))
}

/// A line for each of `measures`, with its value in `score` and its meaning.
pub fn measures(measures: &[OutcomeMeasure], score: impl Serialize) -> String {
    let line = |(measure, value): (&OutcomeMeasure, _)| {
        (measure.name, format!("{:<14}{}", precise(measure, value), measure.meaning))
    };
    lines(&Vec::from_iter(measures.iter().zip(OutcomeMeasure::read_all(measures, score)).map(line)))
}

/// A table with a column for each of `measures`. Each row has a name, which stands under `heading`, and its cells.
pub fn table(
    heading: impl Display,
    measures: &[OutcomeMeasure],
    rows: impl Iterator<Item = (String, Vec<String>)>,
) -> String {
    let head = (heading.to_string(), measures.iter().map(|measure| measure.name.to_string()).collect());
    let line = |(name, cells): (String, Vec<String>)| {
        let padded =
            |(cell, measure): (_, &OutcomeMeasure)| format!("  {cell:>0$}", measure.name.text().len().max(8));
        format!("{name:<18}{}\n", cells.into_iter().zip(measures).map(padded).collect::<String>())
    };
    format!("\n{}", [head].into_iter().chain(rows).map(line).collect::<String>())
}

/// The cells of such a row, read from a score or from a part of one.
pub fn cells(measures: &[OutcomeMeasure], score: impl Serialize) -> Vec<String> {
    let values = OutcomeMeasure::read_all(measures, score);
    measures.iter().zip(values).map(|(measure, value)| precise(measure, value)).collect()
}
