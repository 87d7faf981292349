//! Splitting a line into cells, and parsing numbers in each country's notation.

use std::borrow::Cow;

/// In order of preference, since a comma may also be a decimal mark and a space may be padding.
pub const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', b' '];
/// Up to this many digits, both a number's digits and its power of ten are exact in an `f64`, so one division
/// rounds as the standard parser does.
const MAX_SIMPLE_DIGITS: usize = 15;
const POWERS_OF_TEN: [f64; MAX_SIMPLE_DIGITS + 1] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// The cells of one line. A table's lines are split into the same one in turn, so that nothing is allocated for a row.
#[derive(Default)]
pub struct Cells<'a> {
    line: &'a str,
    cells: Vec<Cell>,
    texts: Vec<Cow<'a, str>>,
}

#[derive(Clone, Copy)]
enum Cell {
    /// A number such as `-12.5`, with its bytes in the line. Most cells of a recording are like that, so they are
    /// parsed while the line is split.
    Simple { value: f64, start: u32, end: u32 },
    /// Any other cell, by its index in `texts`.
    Other(usize),
}

impl<'a> Cells<'a> {
    /// Splits the first line of `text`, and returns its length without the line end. A run of spaces is one delimiter.
    pub fn split(&mut self, text: &'a str, delimiter: u8) -> usize {
        self.line = text;
        self.cells.clear();
        self.texts.clear();
        let (bytes, mut start) = (text.as_bytes(), 0);
        loop {
            let end = match leading_number(bytes, start) {
                Some((value, end, next)) if next == delimiter || next == b'\n' => {
                    self.cells.push(Cell::Simple { value, start: start as u32, end: end as u32 });
                    end
                }
                _ => start + self.push_other(&text[start..], delimiter),
            };
            if byte_at(bytes, end) == b'\n' {
                return end;
            }
            start = end + 1;
        }
    }

    /// Adds the cell with which `rest` begins, and returns its length.
    #[inline(never)]
    fn push_other(&mut self, rest: &'a str, delimiter: u8) -> usize {
        let (mut length, mut separator) = (0, delimiter);
        loop {
            match byte_at(rest.as_bytes(), length) {
                // Between quotes only the line end separates. A quote inside an unquoted cell, as in 5", opens nothing.
                b'"' if separator == delimiter && rest.trim_start().starts_with('"') => separator = b'\n',
                b'"' => separator = delimiter,
                byte if byte == separator || byte == b'\n' => break,
                _ => {}
            }
            length += 1;
        }
        if delimiter != b' ' || length > 0 {
            self.cells.push(Cell::Other(self.texts.len()));
            self.texts.push(unquote(&rest[..length]));
        }
        length
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// The cell's text, trimmed and unquoted. It is empty past the end, since spreadsheets leave off empty cells.
    #[inline]
    pub fn text(&self, column: usize) -> &str {
        match self.cells.get(column) {
            Some(&Cell::Simple { start, end, .. }) => &self.line[start as usize..end as usize],
            Some(&Cell::Other(index)) => &self.texts[index],
            None => "",
        }
    }

    /// The value that splitting has found already. Any other form of number needs [`DecimalMark::parse`].
    #[inline(always)]
    pub fn simple_number(&self, column: usize, decimal: DecimalMark) -> Option<f64> {
        match (self.cells.get(column), decimal) {
            (Some(&Cell::Simple { value, .. }), DecimalMark::Point) => Some(value),
            _ => None,
        }
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|column| self.text(column))
    }

    pub fn is_blank(&self) -> bool {
        self.texts.len() == self.len() && self.texts.iter().all(|text| text.is_empty())
    }
}

/// The cells of one line, for code that does not go through a whole table.
pub fn cells_of(line: &str, delimiter: u8) -> Vec<String> {
    let mut cells = Cells::default();
    cells.split(line, delimiter);
    cells.texts().map(String::from).collect()
}

/// The end of the text counts as a line end.
#[inline(always)]
fn byte_at(bytes: &[u8], at: usize) -> u8 {
    if at < bytes.len() { bytes[at] } else { b'\n' }
}

/// Parses digits that may have a minus sign and a decimal point. Returns their value, their end and the byte there.
#[inline(always)]
fn leading_number(bytes: &[u8], start: usize) -> Option<(f64, usize, u8)> {
    let is_negative = byte_at(bytes, start) == b'-';
    // The sign of EMG is random, so a branch on it would be mispredicted half of the time.
    let signed = |magnitude: f64| f64::from_bits(magnitude.to_bits() | u64::from(is_negative) << 63);
    let first = start + usize::from(is_negative);
    let (whole, point, next) = read_digits(bytes, first, 0);
    if point == first || point - first > MAX_SIMPLE_DIGITS {
        return None;
    } else if next != b'.' {
        return Some((signed(whole as f64), point, next));
    }
    let (mantissa, end, next) = read_digits(bytes, point + 1, whole);
    if end - first - 1 > MAX_SIMPLE_DIGITS {
        return None;
    }
    Some((signed(mantissa as f64 / POWERS_OF_TEN[end - point - 1]), end, next))
}

/// Appends the digits that begin at `at` to `number`. Returns the number, the digits' end and the byte there.
#[inline(always)]
fn read_digits(bytes: &[u8], mut at: usize, mut number: i64) -> (i64, usize, u8) {
    loop {
        let byte = byte_at(bytes, at);
        let digit @ 0..10 = byte.wrapping_sub(b'0') else { return (number, at, byte) };
        number = number.wrapping_mul(10).wrapping_add(digit.into());
        at += 1;
    }
}

fn unquote(cell: &str) -> Cow<'_, str> {
    let cell = trim(cell);
    let [b'"', .., b'"'] = cell.as_bytes() else { return cell.into() };
    let inner = &cell[1..cell.len() - 1];
    if inner.contains('"') {
        trim(&inner.replace("\"\"", "\"")).to_owned().into()
    } else {
        trim(inner).into()
    }
}

/// Trims white space, and also the invisible characters that pasting leaves behind.
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [] | [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')),
    }
}

/// The form in which names are compared, without case, spaces or punctuation: `Time (s)` becomes `times`.
pub fn key(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The indices of the `names` that match the first key with any match. Several mean a repeated column.
pub fn find_columns(names: &[String], keys: &[&str]) -> Vec<usize> {
    let own: Vec<String> = names.iter().map(|name| key(name)).collect();
    let indices = |wanted: &&str| Vec::from_iter((0..own.len()).filter(|&position| own[position] == *wanted));
    keys.iter().map(indices).find(|found| !found.is_empty()).unwrap_or_default()
}

/// The number of cells up to the last that is not empty.
pub fn filled_width(cells: &[impl std::ops::Deref<Target = str>]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
    /// The file uses both marks or proves neither, so a number such as 1,234 is ambiguous.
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

    /// Parses a finite number.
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

/// Parses a number that may have thousands separators or a typographic minus sign.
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
        let cells = cells_of(r#" 1 ,"a, ""b"", c",5",,x"#, b',');
        assert_eq!(cells, ["1", r#"a, "b", c"#, "5\"", "", "x"]);
    }

    proptest::proptest! {
        #[test]
        fn splitting_parses_a_number_exactly_as_the_parser_does(line in "(-?[0-9]{0,17}[.e ]?[0-9]{0,9},){1,9}") {
            let (mut cells, text) = (Cells::default(), format!("{line}-12.5\n7"));
            assert_eq!(cells.split(&text, b','), text.len() - 2);
            assert!(cells.texts().eq(text[..text.len() - 2].split(',').map(str::trim)));
            assert_eq!(cells.simple_number(cells.len() - 1, Point), Some(-12.5));
            for (column, text) in cells.texts().enumerate() {
                let number = cells.simple_number(column, Point).or(Point.parse(text));
                assert_eq!(number.map(f64::to_bits), Point.parse(text).map(f64::to_bits));
            }
        }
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
