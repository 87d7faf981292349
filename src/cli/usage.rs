//! Mistakes that the command line alone shows. They exit with 2, before any file is read.

use std::fmt::Display;

use clap::CommandFactory;
use clap::error::ErrorKind;

use super::Cli;
use crate::error::Result;
use crate::signal::{RATE_RANGE_HZ, number_in};

pub fn refuse(message: impl Display) -> ! {
    Cli::command().error(ErrorKind::ArgumentConflict, message).exit()
}

pub fn rate_hz(text: &str) -> Result<f64, String> {
    number_in(text, RATE_RANGE_HZ)
}

pub fn frequency_hz(text: &str) -> Result<f64, String> {
    let hz = text.trim().parse().ok().filter(|hz: &f64| hz.is_finite() && *hz > 0.0);
    hz.ok_or_else(|| "expected a frequency above 0 Hz".to_owned())
}

pub fn band_hz(text: &str) -> Result<[f64; 2], String> {
    let edges = text
        .split_once(',')
        .and_then(|(low, high)| Some([frequency_hz(low).ok()?, frequency_hz(high).ok()?]));
    edges
        .filter(|[low, high]| low < high)
        .ok_or_else(|| "expected two frequencies above 0 Hz, the lower first, such as 20,450".to_owned())
}
