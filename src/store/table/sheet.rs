//! Finding the table in a text file, and going through its rows without losing one in silence.

use std::path::Path;

use super::cells::{Cells, DELIMITERS, DecimalMark, is_number, key, split, trim};
use crate::error::{Error, Result};
use crate::store::text::quoted;

const MAX_LINE_BYTES: usize = 64 << 10;
/// How far down a header or the first row is looked for, and how many rows show the dialect.
const SNIFFED_LINES: usize = 200;
/// A file that is still mostly unreadable after this many bad lines is not read to its end.
const PATIENCE_LINES: usize = 10_000;
const LINES_NAMED: usize = 10;

pub struct Sheet<'a> {
    pub path: &'a Path,
    text: &'a str,
    pub delimiter: u8,
    pub decimal: DecimalMark,
    /// The columns' names as written; empty without a header.
    pub names: Vec<String>,
    pub width: usize,
    /// Lines up to and including the header, or above the first row.
    pub lines_above: usize,
}

/// One line's cells.
pub struct Row<'a> {
    pub line: usize,
    /// The file ends here without a line end, so the row may have been cut short.
    pub is_unfinished: bool,
    pub cells: &'a Cells<'a>,
    sheet: &'a Sheet<'a>,
}

/// Why a row is left out.
pub type Flaw = String;

impl<'a> Sheet<'a> {
    /// The table under the first line whose column keys satisfy `is_header`.
    pub fn with_header(path: &'a Path, text: &'a str, is_header: impl Fn(&[String]) -> bool) -> Option<Self> {
        let mut cells = Vec::new();
        for (index, line) in head(text) {
            for delimiter in DELIMITERS {
                split(line, delimiter, &mut cells);
                let keys: Vec<String> = cells.iter().map(|cell| key(cell)).collect();
                // A title may mention a column, but its words do not match the row below in number.
                if is_header(&keys) && (delimiter != b' ' || next_width(text, index) == Some(cells.len())) {
                    let names = cells.iter().map(|cell| cell.to_string()).collect();
                    return Some(Self::new(path, text, delimiter, names, cells.len(), index + 1));
                }
            }
        }
        None
    }

    /// A table of nothing but numbers, as wide as most of its first rows.
    pub fn of_numbers(path: &'a Path, text: &'a str) -> Option<Self> {
        let candidate = |delimiter| {
            let mut cells = Vec::new();
            let numeric_width = |(index, line)| {
                split(line, delimiter, &mut cells);
                let width = filled_width(&cells);
                (width > 0 && cells[..width].iter().all(|cell| is_number(cell))).then_some((index, width))
            };
            let rows: Vec<(usize, usize)> = head(text).filter_map(numeric_width).collect();
            let count = |width| rows.iter().filter(|row| row.1 == width).count();
            let (count, width) = rows.iter().map(|row| (count(row.1), row.1)).max()?;
            // A torn first row is no title: it must be reached, to be named.
            let is_row = |line| {
                split(line, delimiter, &mut cells);
                // pandas heads unnamed columns 0, 1, 2, …
                let is_numbered_header =
                    width > 2 && cells.iter().map(|cell| cell.parse().ok()).eq((0..width).map(Some));
                2 * cells.iter().filter(|cell| is_number(cell)).count() >= filled_width(&cells).max(1)
                    && !is_numbered_header
            };
            Some((count, width, delimiter, text.lines().position(is_row)?))
        };
        let best = DELIMITERS.into_iter().rev().filter_map(candidate).max_by_key(|found| (found.0, found.1));
        best.map(|(_, width, delimiter, above)| Self::new(path, text, delimiter, Vec::new(), width, above))
    }

    fn new(
        path: &'a Path,
        text: &'a str,
        delimiter: u8,
        names: Vec<String>,
        width: usize,
        above: usize,
    ) -> Self {
        let decimal = DecimalMark::Point;
        let mut sheet = Self { path, text, delimiter, decimal, names, width, lines_above: above };
        if text.contains(if delimiter == b',' { '"' } else { ',' }) {
            sheet.decimal = sheet.decimal_mark();
        }
        sheet
    }

    fn decimal_mark(&self) -> DecimalMark {
        let (mut points, mut commas, mut has_comma) = (0, 0, false);
        let mut cells = Vec::new();
        for (_, line) in self.body() {
            split(line, self.delimiter, &mut cells);
            for cell in cells.iter().filter(|cell| cell.contains([',', '.']) && is_number(cell)) {
                has_comma |= cell.contains(',');
                let mark = DecimalMark::shown_by(cell);
                points += usize::from(mark == Some(DecimalMark::Point));
                commas += usize::from(mark == Some(DecimalMark::Comma));
            }
            if points + commas > SNIFFED_LINES * self.width {
                break;
            }
        }
        match (points, commas) {
            (0, 0) if !has_comma => DecimalMark::Point,
            (1.., 0) => DecimalMark::Point,
            (0, 1..) => DecimalMark::Comma,
            _ => DecimalMark::Unknown,
        }
    }

    fn body(&self) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        (1..).zip(self.text.split_inclusive('\n')).skip(self.lines_above)
    }

    /// The nearest line of text above the first row.
    pub fn line_above(&self) -> Option<&'a str> {
        self.text.lines().take(self.lines_above).filter(|line| !key(line).is_empty()).last()
    }

    /// The column whose key is the first of `keys` that the header has.
    pub fn column(&self, keys: &[&str]) -> Result<Option<usize>> {
        for wanted in keys {
            let mut found = (0..self.names.len()).filter(|&index| key(&self.names[index]) == *wanted);
            match (found.next(), found.next()) {
                (Some(index), None) => return Ok(Some(index)),
                (Some(index), Some(_)) => return Err(self.repeated_column(index)),
                _ => {}
            }
        }
        Ok(None)
    }

    pub fn repeated_column(&self, index: usize) -> Error {
        let cause = format!("the column {} appears twice", quoted(&self.names[index]));
        self.header_error(cause, "remove or rename one of them")
    }

    pub fn header_error(&self, cause: impl Into<String>, remedy: impl Into<String>) -> Error {
        Error::new(cause, remedy).at_line(self.path, self.lines_above.max(1))
    }

    /// Hands `read` each row. Those it finds flawed are named in a warning; too many refuse the file.
    pub fn read_rows(
        &self,
        warnings: &mut Vec<String>,
        mut read: impl FnMut(&Row) -> Result<(), Flaw>,
    ) -> Result<()> {
        let (mut good, mut bad_lines, mut first_flaw) = (0, Vec::new(), None);
        let mut cells = Vec::new();
        for (line, text) in self.body() {
            if text.len() > MAX_LINE_BYTES {
                let cause = format!("the line is longer than the limit of {} kB", MAX_LINE_BYTES >> 10);
                return Err(Error::new(cause, "give each sample a row of its own").at_line(self.path, line));
            }
            let ended = text.strip_suffix('\n');
            split(ended.unwrap_or(text), self.delimiter, &mut cells);
            let width = filled_width(&cells);
            let is_comment = text.starts_with('#') && cells.len() != self.width;
            if width == 0 || is_comment || cells.iter().eq(self.names.iter()) {
                continue;
            }
            let row = Row { line, is_unfinished: ended.is_none(), cells: &cells, sheet: self };
            match if width > self.width { Err(row.wrong_width()) } else { read(&row) } {
                Ok(()) => good += 1,
                Err(flaw) => {
                    first_flaw.get_or_insert(flaw);
                    bad_lines.push(line);
                    if bad_lines.len() > good + PATIENCE_LINES {
                        break;
                    }
                }
            }
        }
        match first_flaw {
            None if good == 0 => {
                Err(Error::new("the table has no rows", "check the file").in_file(self.path))
            }
            None => Ok(()),
            Some(flaw) if bad_lines.len() >= good => {
                let (bad, all) = (bad_lines.len(), bad_lines.len() + good);
                let cause = format!("{flaw}; {bad} of the {all} rows read are unreadable");
                let remedy = "check that every row has the same columns, with plain numbers in them";
                Err(Error::new(cause, remedy).at_line(self.path, bad_lines[0]))
            }
            Some(flaw) => {
                let (path, lines, first) = (self.path.display(), name_lines(&bad_lines), bad_lines[0]);
                warnings.push(format!("{path}: skipped unreadable {lines} (line {first}: {flaw})"));
                Ok(())
            }
        }
    }
}

impl Row<'_> {
    /// Empty where the row ends early, as spreadsheets leave off empty cells.
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn number(&self, column: usize) -> Result<f64, Flaw> {
        let cell = self.cells.get(column).ok_or_else(|| self.wrong_width())?;
        // The bound keeps sums of squares finite, even in single precision.
        self.sheet.decimal.parse(cell).filter(|number| number.abs() < 1e19).ok_or_else(|| {
            let name = self.sheet.names.get(column).map_or((column + 1).to_string(), |name| quoted(name));
            let problem = match self.sheet.decimal.parse(cell) {
                Some(_) => "is too large",
                None if is_number(cell) => "could have a decimal mark or a thousands separator",
                None => "is not a number",
            };
            format!("{} in column {name} {problem}", quoted(cell))
        })
    }

    fn wrong_width(&self) -> Flaw {
        format!("found {} values where the table has {} columns", self.cells.len(), self.sheet.width)
    }
}

/// The error for a file in which no table was found.
pub fn no_table(path: &Path, text: &str, remedy: &str) -> Error {
    let cause = match (1..).zip(text.lines()).find(|(_, line)| !trim(line).is_empty()) {
        None => return Error::new("the file is empty", remedy).in_file(path),
        Some((line, text)) if text.len() > MAX_LINE_BYTES => {
            (line, format!("the line is longer than the limit of {} kB", MAX_LINE_BYTES >> 10))
        }
        Some((line, text)) => {
            (line, format!("found no header that is known; the file begins {}", quoted(text)))
        }
    };
    Error::new(cause.1, remedy).at_line(path, cause.0)
}

fn head(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.lines().take(SNIFFED_LINES).take_while(|line| line.len() <= MAX_LINE_BYTES).enumerate()
}

fn next_width(text: &str, index: usize) -> Option<usize> {
    text.lines().nth(index + 1).map(|line| line.split(' ').filter(|word| !word.is_empty()).count())
}

fn filled_width(cells: &Cells) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

fn name_lines(lines: &[usize]) -> String {
    let named: Vec<String> = lines.iter().take(LINES_NAMED).map(usize::to_string).collect();
    match lines.len() {
        1 => format!("line {}", named[0]),
        ..=LINES_NAMED => format!("lines {}", named.join(", ")),
        all => format!("lines {} and {} more", named.join(", "), all - LINES_NAMED),
    }
}
