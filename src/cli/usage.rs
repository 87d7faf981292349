//! Parsers of option values, and mistakes in the command line itself. Those exit with 2, before any file is read.

use std::fmt::Display;

use clap::CommandFactory;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;

use super::Cli;
use crate::decode::{DecoderKind, TwoMuscleRule};
use crate::error::Result;
use crate::signal::{RATE_RANGE_HZ, Waveform, number_in};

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
    let parse = |(low, high)| Some([frequency_hz(low).ok()?, frequency_hz(high).ok()?]);
    let edges = text.split_once(',').and_then(parse).filter(|[low, high]| low < high);
    edges.ok_or_else(|| "expected two frequencies above 0 Hz, the lower first, such as 20,450".to_owned())
}

/// Each choice is a value, its name and its line of help. The decoder library's types cannot derive `ValueEnum`.
fn one_of<T: Copy + Send + Sync + 'static>(
    choices: Vec<(T, &'static str, &'static str)>,
) -> impl TypedValueParser<Value = T> {
    let names =
        PossibleValuesParser::new(choices.iter().map(|&(_, name, help)| PossibleValue::new(name).help(help)));
    names.map(move |name| choices.iter().find(|choice| choice.1 == name).expect("clap checked the name").0)
}

pub fn decoder() -> impl TypedValueParser<Value = DecoderKind> {
    one_of(DecoderKind::ALL.iter().map(|&kind| (kind, kind.profile().name, kind.profile().help)).collect())
}

pub fn waveform() -> impl TypedValueParser<Value = Waveform> {
    one_of(vec![
        (Waveform::Raw, "raw", "The muscle's own voltage, which swings about a centre"),
        (Waveform::Envelope, "envelope", "A level that the sensor has rectified and smoothed"),
    ])
}

pub fn two_muscle_rule() -> impl TypedValueParser<Value = TwoMuscleRule> {
    one_of(vec![
        (TwoMuscleRule::Larger, "larger", "The larger drive wins"),
        (TwoMuscleRule::Difference, "difference", "The smaller drive is taken from the larger"),
        (TwoMuscleRule::First, "first", "The first over its threshold keeps control until it lets go"),
    ])
}
