//! Numbers in words.

use std::collections::BTreeSet;
use std::fmt::Display;

use crate::language::{self, InWords, Language, tr};
use crate::signal::in_words;

/// The dash that is shown for an undefined value.
pub const NONE: &str = "–";

/// Cyrillic letters are about this much wider than Latin ones.
const CYRILLIC_WIDTH: f64 = 1.12;

/// With the language's decimal mark and a true minus sign, and no sign before zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = language::decimal(&format!("{:.decimals$}", value.abs()));
    if value < 0.0 && digits.contains(|c| ('1'..='9').contains(&c)) { format!("−{digits}") } else { digits }
}

/// Three significant digits, and at most three decimals; four for what would be left with one digit.
pub fn brief(value: f64) -> String {
    let most = if value != 0.0 && value.abs() < 0.01 { 4.0 } else { 3.0 };
    fixed(value, (2.0 - value.abs().log10().floor()).clamp(0.0, most) as usize)
}

pub fn shown(value: Option<f64>, decimals: usize) -> String {
    value.map_or(NONE.into(), |value| fixed(value, decimals))
}

pub fn percent(share: Option<f64>) -> String {
    share.map_or(NONE.into(), |share| language::percent(&fixed(100.0 * share, 0)))
}

pub fn degrees(angle_rad: Option<f64>) -> String {
    angle_rad.map_or(NONE.into(), |angle| fixed(angle.to_degrees(), 0) + "°")
}

/// "1 day", "2 days". It is English, for the study's report.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub fn capital(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// A heading as it stands within a sentence. German nouns keep their capitals.
pub fn in_sentence(heading: impl Display) -> String {
    let heading = heading.to_string();
    if Language::current() == Language::German { heading } else { heading.to_lowercase() }
}

/// "length: 90 s".
pub fn named_value(name: impl InWords, value: impl InWords) -> String {
    tr!("report-named-value", name = name, value = value)
}

/// Joins `items` with semicolons.
pub fn joined(items: impl IntoIterator<Item = String>) -> String {
    let join = |others: String, last: String| tr!("report-next-item", others = others, last = last);
    items.into_iter().reduce(join).unwrap_or_default()
}

/// The width of `text`, in average Latin letters.
pub(super) fn letters_wide(text: &str) -> f64 {
    text.chars().map(|letter| if ('Ѐ'..='ӿ').contains(&letter) { CYRILLIC_WIDTH } else { 1.0 }).sum()
}

/// "day 3", "days 1 and 10" or "days 2 to 9".
pub fn days_in_words(days: impl IntoIterator<Item = u32>) -> String {
    let days = Vec::from_iter(BTreeSet::from_iter(days));
    let run_in_words = |run: &[u32]| match run {
        [first, _, .., last] => vec![tr!("report-range", from = first, to = last)],
        _ => run.iter().map(u32::to_string).collect(),
    };
    let runs: Vec<String> = days.chunk_by(|a, b| a + 1 == *b).flat_map(run_in_words).collect();
    tr!("report-days", count = days.len(), days = in_words(&runs))
}

/// "6", or "4 to 6", or `None` without a size.
pub fn range_of(sizes: impl IntoIterator<Item = usize>) -> Option<String> {
    let (least, most) =
        sizes.into_iter().map(|size| (size, size)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
    Some(if least == most { most.to_string() } else { tr!("report-range", from = least, to = most) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_well() {
        assert_eq!(
            [fixed(-0.004, 2), fixed(-0.5, 1), brief(1234.5), brief(0.0)],
            ["0.00", "−0.5", "1234", "0.000"]
        );
        assert_eq!([percent(Some(0.916)), percent(None), degrees(Some(-0.5))], ["92%", NONE, "−29°"]);
        assert_eq!(
            [days_in_words([3]), days_in_words([6, 1, 2, 4, 5, 6])],
            ["day 3", "days 1, 2 and 4 to 6"]
        );
    }

    #[test]
    fn numbers_and_headings_follow_the_language() {
        let words = || [fixed(-0.5, 1), days_in_words([1, 2, 3, 5]), in_sentence("Zeit")];
        assert_eq!(Language::German.speak(words), ["−0,5", "Tage 1 bis 3 und 5", "Zeit"]);
        assert_eq!(Language::Russian.speak(|| days_in_words([21])), "день 21");
    }

    #[test]
    fn width_goes_by_letters_and_not_by_bytes() {
        assert_eq!([letters_wide("día"), letters_wide("я")], [3.0, CYRILLIC_WIDTH]);
    }
}
