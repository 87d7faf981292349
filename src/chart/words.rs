//! Numbers in words.

use std::collections::BTreeSet;

use crate::signal::in_words;

/// Stands for a figure that is undefined.
pub const NONE: &str = "–";

/// With a true minus sign, and none before zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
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
    share.map_or(NONE.into(), |share| fixed(100.0 * share, 0) + "%")
}

pub fn degrees(angle_rad: Option<f64>) -> String {
    angle_rad.map_or(NONE.into(), |angle| fixed(angle.to_degrees(), 0) + "°")
}

/// "1 day", "2 days".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub fn capital(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// "day 3", "days 1 and 10" or "days 2 to 9".
pub fn days_in_words(days: impl IntoIterator<Item = u32>) -> String {
    let days = Vec::from_iter(BTreeSet::from_iter(days));
    let run_in_words = |run: &[u32]| match run {
        [first, _, .., last] => vec![format!("{first} to {last}")],
        _ => run.iter().map(u32::to_string).collect(),
    };
    let runs: Vec<String> = days.chunk_by(|a, b| a + 1 == *b).flat_map(run_in_words).collect();
    format!("day{} {}", if days.len() == 1 { "" } else { "s" }, in_words(&runs))
}

/// "6", or "4 to 6"; none without a size.
pub fn range_of(sizes: impl IntoIterator<Item = usize>) -> Option<String> {
    let (least, most) =
        sizes.into_iter().map(|size| (size, size)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
    Some(if least == most { most.to_string() } else { format!("{least} to {most}") })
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
}
