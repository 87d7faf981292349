//! Figures as plain text, for the terminal.

use std::fmt::Display;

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
    rows.iter().map(|(name, value)| format!("{name:<20}{value}\n")).collect()
}
