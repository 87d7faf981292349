//! Which of a file's settings or variables is the EMG's sampling rate.

use super::grid::Said;
use super::headings::{said_by, words_of};
use crate::language::{decimal, tr};
use crate::signal::distinct;
use crate::store::table::cells::key;

/// Keys that name a sampling rate wherever they stand.
const PHRASES: [&str; 8] = [
    "samplingrate",
    "samplerate",
    "samplingfreq",
    "samplefreq",
    "samplespersec",
    "resampled",
    "abtastrate",
    "abtastfrequenz",
];
/// Words that do so only alone or beside "EMG", since a notch has a frequency too, and a heart a rate.
const CLEAR_WORDS: [&str; 4] = ["fs", "sr", "srate", "sfreq"];
const VAGUE_WORDS: [&str; 3] = ["rate", "frequency", "freq"];
const MOST_NAMED: usize = 4;

/// How surely a name means the EMG's sampling rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    OfAnotherSensor,
    Vague,
    Clear,
    OfEmg,
}

impl Claim {
    /// None if `name` means no sampling rate.
    pub fn of(name: &str) -> Option<Self> {
        let mut words = words_of(name);
        words.retain(|word| !["emg", "hz", "khz"].contains(&word.as_str()));
        let is_alone = |known: &[&str]| matches!(&words[..], [word] if known.contains(&word.as_str()));
        let is_clear = is_alone(&CLEAR_WORDS) || PHRASES.iter().any(|phrase| key(name).contains(phrase));
        (is_clear || is_alone(&VAGUE_WORDS)).then(|| match said_by(name) {
            Said::Emg => Self::OfEmg,
            Said::Other(_)
                if !words.iter().any(|word| ["subject", "session", "trial"].contains(&word.as_str())) =>
            {
                Self::OfAnotherSensor
            }
            _ if is_clear => Self::Clear,
            _ => Self::Vague,
        })
    }
}

/// The rate with the highest rank. Where several share that, there is none, and `warn` is told why.
pub fn surest<R: Ord + Copy>(ranked_hz: &[(R, f64)], warn: impl FnOnce(String)) -> Option<f64> {
    let highest = ranked_hz.iter().map(|found| found.0).max()?;
    let rates_hz = distinct(ranked_hz.iter().filter(|found| found.0 == highest).map(|found| found.1));
    if let [only_hz] = rates_hz[..] {
        return Some(only_hz);
    }
    let named = rates_hz.iter().take(MOST_NAMED).map(|rate_hz| decimal(&rate_hz.to_string()));
    let named = named.reduce(|others, last| tr!("reader-list-of-decimals", others = others, last = last))?;
    warn(tr!("reader-several-rates", rates = named));
    None
}
