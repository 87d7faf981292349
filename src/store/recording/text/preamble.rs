//! Reading the lines above a table: its header, its sampling rate and its columns' labels.

use crate::store::recording::headings::{RateMatch, best_rate};
use crate::store::recording::prelude::*;

/// Parses the rate with which `text` begins. An ambiguous `1,000` is read in the way that gives a possible rate.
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
pub fn rate_in(line: &str) -> Option<(RateMatch, f64)> {
    let mut rest = line;
    loop {
        let (name, from_number) = rest.split_at(rest.find(|c: char| c.is_ascii_digit())?);
        let is_setting = name.trim_end_matches('"').ends_with([':', '=', ' ', '\t', ',', ';', '|'])
            && name.contains(char::is_alphabetic);
        if let Some(rate_match) = is_setting.then(|| RateMatch::of(name)).flatten() {
            return Some((rate_match, hertz(from_number, key(name).ends_with("khz"))?));
        } else if rest.len() == line.len() && (key(name).ends_with("interval") || line.contains("sec/sample"))
        {
            return rate_of_interval(from_number).map(|rate_hz| (RateMatch::Clear, rate_hz));
        }
        rest = from_number.trim_start_matches(|c: char| c.is_ascii_digit());
    }
}

/// Parses an interval such as `0.5 msec/sample` into a rate.
fn rate_of_interval(text: &str) -> Option<f64> {
    let (number, unit) = text.split_once(' ')?;
    let per_second = unit_named(words_of(unit).first()?)?;
    let rate_hz = (per_second / number.replace(',', ".").parse::<f64>().ok()? * 1e3).round() / 1e3;
    RATE_RANGE_HZ.contains(&rate_hz).then_some(rate_hz)
}

/// The rate stated in any of `lines`, or in a row of settings under a row of names, as Noraxon writes it.
pub fn rate_hz(lines: &[&str], warn: impl FnOnce(Text)) -> Option<f64> {
    let in_rows = |[names, values]: &[&str; 2]| {
        DELIMITERS[..4].iter().find_map(|&delimiter| {
            let (names, values) = (cells_of(names, delimiter), cells_of(values, delimiter));
            let position =
                names.iter().position(|name| RateMatch::of(name).is_some()).filter(|_| names.len() > 1)?;
            hertz(values.get(position)?, false)
        })
    };
    let mut stated = Vec::from_iter(lines.iter().filter_map(|line| rate_in(line)));
    stated.retain(|(rate_match, _)| *rate_match != RateMatch::OfAnotherSensor);
    if stated.is_empty() { lines.array_windows().find_map(in_rows) } else { best_rate(&stated, warn) }
}

/// The names in a comment such as `# Labels:= EMG ECG`.
pub fn labels(lines: &[&str]) -> Vec<String> {
    let listed = |line: &&str| {
        let (name, list) = line.split_once([':', '='])?;
        let list =
            list.trim_start_matches('=').trim_matches(|c: char| c.is_whitespace() || ",;\"".contains(c));
        let delimiter =
            DELIMITERS.into_iter().find(|&delimiter| list.contains(char::from(delimiter))).unwrap_or(b',');
        let separator = if delimiter == b' ' { b'\t' } else { delimiter };
        match key(name).as_str() {
            "labels" | "columns" => Some(cells_of(list, delimiter)),
            // LabChart does not name its first column.
            "channeltitle" => Some(cells_of(&format!("time{}{list}", char::from(separator)), separator)),
            _ => None,
        }
    };
    lines.iter().find_map(listed).unwrap_or_default()
}

/// The first of `lines` whose cells satisfy `is_header`: its index, its delimiter and its cells.
pub fn find_header<'a>(
    lines: impl Iterator<Item = (usize, &'a str)>,
    is_header: impl Fn(&[String]) -> bool,
) -> Option<(usize, u8, Vec<String>)> {
    let mut splits = lines.flat_map(|(index, line)| {
        DELIMITERS[..4].iter().map(move |&delimiter| (index, delimiter, cells_of(line, delimiter)))
    });
    splits.find(|(_, _, cells)| is_header(cells))
}

/// Fills each empty cell from the nearest to its left, for names that span several columns.
pub fn spanning(cells: &[String]) -> impl Iterator<Item = &str> {
    let all = cells.iter().map(String::as_str).chain(std::iter::repeat(""));
    all.scan("", |current, cell| {
        if !cell.is_empty() {
            *current = cell;
        }
        Some(*current)
    })
}

/// Those of the first `count` lines that have any letter or digit.
pub fn lines_above(text: &str, count: usize) -> Vec<&str> {
    text.lines().take(count).filter(|line| !key(line).is_empty()).collect()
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
