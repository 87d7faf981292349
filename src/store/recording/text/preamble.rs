//! What the lines above a table say: its rate, and its columns' labels.

use super::cells_of;
use crate::signal::RATE_RANGE_HZ;
use crate::store::recording::headings::words_of;
use crate::store::table::cells::{DELIMITERS, DecimalMark, key};

/// Keys that name the sampling rate wherever they stand.
const PHRASES: [&str; 7] = [
    "samplingrate",
    "samplerate",
    "samplingfreq",
    "samplefreq",
    "samplespersec",
    "abtastrate",
    "abtastfrequenz",
];
/// Words that do so only alone, since a notch has a frequency too, and a heart a rate.
const WORDS: [&str; 7] = ["fs", "sr", "srate", "sfreq", "rate", "frequency", "freq"];

/// Whether a setting or a variable of this name is the sampling rate.
pub fn names_the_rate(name: &str) -> bool {
    let words = words_of(name);
    let is_alone = match &words[..] {
        [word] => WORDS.contains(&word.as_str()),
        [word, unit] => WORDS.contains(&word.as_str()) && ["hz", "khz"].contains(&unit.as_str()),
        _ => false,
    };
    is_alone || PHRASES.iter().any(|phrase| key(name).contains(phrase))
}

/// The number with which `text` begins. Only one reading of `1,000` is a possible rate.
pub fn hertz(text: &str, is_kilo: bool) -> Option<f64> {
    let end = text.find(|c: char| !c.is_ascii_digit() && !".,eE+".contains(c)).unwrap_or(text.len());
    let is_kilo = is_kilo || text[end..].trim_start().to_lowercase().starts_with("khz");
    let number = text[..end].trim_end_matches(|c: char| !c.is_ascii_digit());
    let read = |mark: DecimalMark| Some(mark.parse(number)? * if is_kilo { 1e3 } else { 1.0 });
    let readings = [DecimalMark::Point, DecimalMark::Comma].map(read);
    let mut readings = readings.into_iter().flatten().filter(|&hz| hz > 0.0);
    readings.clone().find(|hz| RATE_RANGE_HZ.contains(hz)).or(readings.next())
}

/// The rate in a line such as `# Sampling Rate (Hz):= 1000.00` or `fs = 2 kHz`.
pub fn rate_in(line: &str) -> Option<f64> {
    let mut rest = line;
    loop {
        let (name, from_number) = rest.split_at(rest.find(|c: char| c.is_ascii_digit())?);
        let is_setting = name.trim_end_matches('"').ends_with([':', '=', ' ', '\t', ',', ';', '|']);
        if is_setting && name.contains(char::is_alphabetic) && names_the_rate(name) {
            return hertz(from_number, key(name).ends_with("khz"));
        }
        rest = from_number.trim_start_matches(|c: char| c.is_ascii_digit());
    }
}

/// From any of `lines`, or from a row of settings under a row of their names, as Noraxon writes them.
pub fn rate_hz(lines: &[&str]) -> Option<f64> {
    let in_rows = |[names, values]: &[&str; 2]| {
        DELIMITERS[..4].iter().find_map(|&delimiter| {
            let (names, values) = (cells_of(names, delimiter), cells_of(values, delimiter));
            let place = names.iter().position(|name| names_the_rate(name)).filter(|_| names.len() > 1)?;
            hertz(values.get(place)?, false)
        })
    };
    lines.iter().find_map(|line| rate_in(line)).or_else(|| lines.array_windows().find_map(in_rows))
}

/// The names in a comment such as `# Labels:= EMG ECG`.
pub fn labels(lines: &[&str]) -> Vec<String> {
    let listed = |line: &&str| {
        let (name, list) = line.split_once([':', '='])?;
        let list =
            list.trim_start_matches('=').trim_matches(|c: char| c.is_whitespace() || ",;\"".contains(c));
        let delimiter =
            DELIMITERS.into_iter().find(|&delimiter| list.contains(char::from(delimiter))).unwrap_or(b',');
        ["labels", "columns"].contains(&key(name).as_str()).then(|| cells_of(list, delimiter))
    };
    lines.iter().find_map(listed).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_sampling_rate_is_taken_for_it() {
        for (line, rate_hz) in [
            ("# Sampling Rate (Hz):= 1000.00", 1000.0),
            ("%Sample Rate = 250 Hz", 250.0),
            ("# fs=2.048 kHz", 2048.0),
            ("Frequency\t1500", 1500.0),
            ("Subject 3, sampling frequency: 2148,148 Hz", 2148.148),
            ("Sample rate,\"1,000\",,", 1000.0),
        ] {
            assert_eq!(rate_in(line), Some(rate_hz), "{line}");
        }
        for line in ["# Notch frequency: 50 Hz", "Baud rate: 9600", "# Heart rate 60", "rate1,rate2", "1,2,3"]
        {
            assert_eq!(rate_in(line), None, "{line}");
        }
    }
}
