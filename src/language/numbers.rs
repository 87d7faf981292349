//! Numbers and dates as each language writes them.

use jiff::civil::Date;

use super::tr;

/// `digits` with the language's decimal mark in place of the point.
pub fn decimal(digits: &str) -> String {
    digits.replace('.', tr!("decimal-mark"))
}

/// `number` is already in percent, and in the language's form.
pub fn percent(number: &str) -> String {
    tr!("percent", number = number)
}

/// A unit's symbol, with any space before it. Most are the same in every language.
pub fn unit(symbol: &str) -> String {
    let (space, bare) = symbol.split_at(symbol.len() - symbol.trim_start().len());
    let own = match bare {
        "s" => tr!("unit-seconds"),
        "ms" => tr!("unit-milliseconds"),
        "Hz" => tr!("unit-hertz"),
        other => other,
    };
    format!("{space}{own}")
}

pub fn date(date: Date) -> String {
    let [month, day] = [date.month(), date.day()].map(|part| format!("{part:02}"));
    tr!("date", year = date.year().to_string(), month = month, day = day)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn each_language_has_its_own_marks() {
        let example = || format!("{} {}", date(jiff::civil::date(2026, 3, 4)), percent(&decimal("12.5")));
        assert_eq!(
            Language::ALL.map(|language| language.speak(example).replace('\u{a0}', "_")),
            [
                "2026-03-04 12.5%",
                "04/03/2026 12,5_%",
                "04.03.2026 12,5_%",
                "04/03/2026 12,5_%",
                "04.03.2026 12,5_%"
            ]
        );
    }
}
