//! What the lines above a table say: its rate, and its columns' labels.

use super::cells_of;
use crate::signal::RATE_RANGE_HZ;
use crate::store::recording::headings::words_of;
use crate::store::recording::stated_rate::{Claim, surest};
use crate::store::table::cells::{DELIMITERS, DecimalMark, key};
use crate::store::table::clock::unit_named;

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

/// The rate in a line such as `# Sampling Rate (Hz):= 1000.00`, `fs = 2 kHz` or `Interval= 0.001 s`.
pub fn rate_in(line: &str) -> Option<(Claim, f64)> {
    let mut rest = line;
    loop {
        let (name, from_number) = rest.split_at(rest.find(|c: char| c.is_ascii_digit())?);
        let is_setting = name.trim_end_matches('"').ends_with([':', '=', ' ', '\t', ',', ';', '|'])
            && name.contains(char::is_alphabetic);
        if let Some(claim) = is_setting.then(|| Claim::of(name)).flatten() {
            return Some((claim, hertz(from_number, key(name).ends_with("khz"))?));
        } else if rest.len() == line.len() && (key(name).ends_with("interval") || line.contains("sec/sample"))
        {
            return rate_of_interval(from_number).map(|rate_hz| (Claim::Clear, rate_hz));
        }
        rest = from_number.trim_start_matches(|c: char| c.is_ascii_digit());
    }
}

/// From `0.5 msec/sample`.
fn rate_of_interval(text: &str) -> Option<f64> {
    let (number, unit) = text.split_once(' ')?;
    let per_second = unit_named(words_of(unit).first()?)?;
    let rate_hz = (per_second / number.replace(',', ".").parse::<f64>().ok()? * 1e3).round() / 1e3;
    RATE_RANGE_HZ.contains(&rate_hz).then_some(rate_hz)
}

/// From any of `lines`, or from a row of settings under a row of their names, as Noraxon writes them.
pub fn rate_hz(lines: &[&str], warn: impl FnOnce(String)) -> Option<f64> {
    let in_rows = |[names, values]: &[&str; 2]| {
        DELIMITERS[..4].iter().find_map(|&delimiter| {
            let (names, values) = (cells_of(names, delimiter), cells_of(values, delimiter));
            let place =
                names.iter().position(|name| Claim::of(name).is_some()).filter(|_| names.len() > 1)?;
            hertz(values.get(place)?, false)
        })
    };
    let mut stated = Vec::from_iter(lines.iter().filter_map(|line| rate_in(line)));
    stated.retain(|(claim, _)| *claim != Claim::OfAnotherSensor);
    if stated.is_empty() { lines.array_windows().find_map(in_rows) } else { surest(&stated, warn) }
}

/// The names in a comment such as `# Labels:= EMG ECG`.
pub fn labels(lines: &[&str]) -> Vec<String> {
    let listed = |line: &&str| {
        let (name, list) = line.split_once([':', '='])?;
        let list =
            list.trim_start_matches('=').trim_matches(|c: char| c.is_whitespace() || ",;\"".contains(c));
        let delimiter =
            DELIMITERS.into_iter().find(|&delimiter| list.contains(char::from(delimiter))).unwrap_or(b',');
        match key(name).as_str() {
            "labels" | "columns" => Some(cells_of(list, delimiter)),
            // LabChart does not name its first column.
            "channeltitle" => Some(
                [vec!["time".to_owned()], cells_of(list, if delimiter == b' ' { b'\t' } else { delimiter })]
                    .concat(),
            ),
            _ => None,
        }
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
            ("# emg_fs = 1000", 1000.0),
            ("Interval=\t0,0005 s", 2000.0),
            ("Frequency\t1500", 1500.0),
            ("Subject 3, sampling frequency: 2148,148 Hz", 2148.148),
            ("Sample rate,\"1,000\",,", 1000.0),
        ] {
            assert_eq!(rate_in(line).map(|found| found.1), Some(rate_hz), "{line}");
        }
        for line in ["# Notch frequency: 50 Hz", "Baud rate: 9600", "# Heart rate 60", "rate1,rate2", "1,2,3"]
        {
            assert_eq!(rate_in(line), None, "{line}");
        }
    }
}
