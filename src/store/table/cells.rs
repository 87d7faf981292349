//! Cutting a line into cells, and reading numbers as each country writes them.

use std::borrow::Cow;

pub type Cells<'a> = Vec<Cow<'a, str>>;

/// In order of preference: a comma may also be a decimal mark, and a space padding.
pub const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', b' '];

/// Replaces `cells` with those of `line`, trimmed and unquoted. A run of spaces is one delimiter.
pub fn split<'a>(line: &'a str, delimiter: u8, cells: &mut Cells<'a>) {
    cells.clear();
    let (mut start, mut in_quotes) = (0, false);
    let mut push = |cell: &'a str| {
        if delimiter != b' ' || !cell.is_empty() {
            cells.push(unquote(cell));
        }
    };
    for (index, &byte) in line.as_bytes().iter().enumerate() {
        if byte == delimiter && !in_quotes {
            push(&line[start..index]);
            start = index + 1;
        } else if byte == b'"' {
            // A quote inside an unquoted cell, as in 5", opens nothing.
            in_quotes = !in_quotes && line[start..].trim_start().starts_with('"');
        }
    }
    push(&line[start..]);
}

fn unquote(cell: &str) -> Cow<'_, str> {
    let cell = trim(cell);
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if inner.contains('"') => trim(&inner.replace("\"\"", "\"")).to_owned().into(),
        Some(inner) => trim(inner).into(),
        None => cell.into(),
    }
}

/// Also drops the invisible characters that pasting leaves behind.
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')),
    }
}

/// A column's name without case, spaces or punctuation: `Time (s)` and `time_s` are both `times`.
pub fn key(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The places among `names` of the first of `keys` that any has. More than one means a repeated column.
pub fn places_named(names: &[String], keys: &[&str]) -> Vec<usize> {
    let own: Vec<String> = names.iter().map(|name| key(name)).collect();
    let places = |wanted: &&str| Vec::from_iter((0..own.len()).filter(|&place| own[place] == *wanted));
    keys.iter().map(places).find(|found| !found.is_empty()).unwrap_or_default()
}

/// The number of cells up to the last that is not empty.
pub fn filled_width(cells: &Cells) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
    /// The file shows both or neither, so a number such as 1,234 cannot be read.
    Unknown,
}

impl DecimalMark {
    /// The mark that `cell` proves, if it is a number that can be read only one way.
    pub fn shown_by(cell: &str) -> Option<Self> {
        match (Self::Point.parse(cell), Self::Comma.parse(cell)) {
            (Some(_), None) => Some(Self::Point),
            (None, Some(_)) => Some(Self::Comma),
            _ => None,
        }
    }

    /// A finite number, or nothing.
    pub fn parse(self, cell: &str) -> Option<f64> {
        let number = match self {
            Self::Point => cell.parse().ok().or_else(|| parse_local(cell, '.', ',')),
            Self::Comma => parse_local(cell, ',', '.'),
            Self::Unknown => match (Self::Point.parse(cell), Self::Comma.parse(cell)) {
                (Some(one), Some(other)) if one != other => None,
                (one, other) => one.or(other),
            },
        };
        number.filter(|number| number.is_finite())
    }
}

pub fn is_number(cell: &str) -> bool {
    DecimalMark::Point.parse(cell).or_else(|| DecimalMark::Comma.parse(cell)).is_some()
}

fn parse_local(cell: &str, decimal: char, grouping: char) -> Option<f64> {
    let cell = without_list_bracket(cell);
    let is_grouping = |c| c == grouping || matches!(c, ' ' | '\u{a0}' | '\u{202f}' | '\'' | '’');
    let (whole, fraction) = cell.split_once(decimal).unwrap_or((cell, ""));
    let mut groups = whole.trim_start_matches(['-', '−', '+']).split(is_grouping);
    let first = groups.next()?;
    let may_lead = (1..=3).contains(&first.len()) && !first.starts_with('0');
    if fraction.contains(is_grouping) || !groups.all(|group| may_lead && group.len() == 3) {
        return None;
    }
    let plain = |c| match c {
        '−' => '-',
        c if c == decimal => '.',
        c => c,
    };
    cell.chars().filter(|&c| !is_grouping(c)).map(plain).collect::<String>().parse().ok()
}

/// Python prints a row as `[1, 2, 3]` or `(1, 2, 3)`. A number in both round brackets may be a negative one.
fn without_list_bracket(cell: &str) -> &str {
    if cell.starts_with('(') && cell.ends_with(')') {
        return cell;
    }
    trim(cell.trim_start_matches(['[', '(']).trim_end_matches([']', ')']))
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::*;
    use super::*;

    #[test]
    fn quotes_protect_delimiters() {
        let mut cells = Vec::new();
        split(r#" 1 ,"a, ""b"", c",5",,x"#, b',', &mut cells);
        assert_eq!(cells, ["1", r#"a, "b", c"#, "5\"", "", "x"]);
    }

    #[test]
    fn numbers_are_read_only_where_they_are_certain() {
        assert_eq!(Comma.parse("−1.234,5"), Some(-1234.5));
        assert_eq!(Point.parse("1,234.5"), Some(1234.5));
        assert_eq!(Comma.parse("1,5E-05"), Some(1.5e-5));
        assert_eq!(Unknown.parse("0,125"), Some(0.125));
        assert_eq!([Point.parse("[-3"), Point.parse("4.5)")], [Some(-3.0), Some(4.5)]);
        for unreadable in ["1,234", "1.234", "NaN", "inf", "1e999", "1,2,3", "3-4", "", "(5)"] {
            assert_eq!(Unknown.parse(unreadable), None, "{unreadable}");
        }
    }
}
