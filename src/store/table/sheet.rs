//! Finding the table in a text file, and going through its rows.

use super::cells::{Cells, DELIMITERS, DecimalMark, cells_of, find_columns, is_number, key, trim};
use super::skipped_rows::{RowError, RowUnit, SkippedRows};
use crate::store::prelude::*;

pub const MAX_LINE_BYTES: usize = 64 << 10;
/// How many lines are searched for the header, and how many rows decide the decimal mark.
const SNIFFED_LINES: usize = 200;
pub const COMMENT_MARKS: [char; 2] = ['#', '%'];
/// Sums of squares of smaller numbers stay finite, even in single precision.
pub const MAX_MAGNITUDE: f64 = 1e19;

pub struct Sheet<'a> {
    pub path: &'a Path,
    pub text: &'a str,
    pub delimiter: u8,
    pub decimal: DecimalMark,
    /// The columns' names as written; empty without a header.
    pub names: Vec<String>,
    pub width: usize,
    /// Lines up to and including the header, or above the first row.
    pub lines_above: usize,
    pub extra_cells: ExtraCells,
}

/// Which rows may have more cells than the table has columns. Any other long row is two lines run together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ExtraCells {
    None,
    /// Rows of exactly this width, which also hold the values of a slower sensor.
    To(usize),
    Any,
}

/// One line's cells.
pub struct Row<'a> {
    pub line: usize,
    /// The file ends here without a line end, so the row may have been cut short.
    pub is_unfinished: bool,
    pub cells: &'a Cells<'a>,
    sheet: &'a Sheet<'a>,
}

impl<'a> Sheet<'a> {
    /// The table under the first line whose column keys satisfy `is_header`.
    pub fn with_header(path: &'a Path, text: &'a str, is_header: impl Fn(&[String]) -> bool) -> Option<Self> {
        for (index, line) in first_lines(text) {
            for delimiter in DELIMITERS {
                let cells = cells_of(line, delimiter);
                let keys: Vec<String> = cells.iter().map(|cell| key(cell)).collect();
                // A title may mention a column, but its words do not match the row below in number.
                if is_header(&keys) && (delimiter != b' ' || next_width(text, index) == Some(cells.len())) {
                    return Some(Self::new(path, text, delimiter, cells, index + 1));
                }
            }
        }
        None
    }

    /// A table that is as wide as its header.
    pub fn new(path: &'a Path, text: &'a str, delimiter: u8, names: Vec<String>, lines_above: usize) -> Self {
        let width = names.len();
        Self { names, ..Self::of_width(path, text, delimiter, width, lines_above) }
    }

    /// A table without a header.
    pub fn of_width(path: &'a Path, text: &'a str, delimiter: u8, width: usize, lines_above: usize) -> Self {
        let (decimal, names, extra_cells) = (DecimalMark::Point, Vec::new(), ExtraCells::None);
        let mut sheet = Self { path, text, delimiter, decimal, names, width, lines_above, extra_cells };
        if text.contains(if delimiter == b',' { '"' } else { ',' }) {
            sheet.decimal = sheet.decimal_mark();
        }
        sheet
    }

    fn decimal_mark(&self) -> DecimalMark {
        let (mut points, mut commas, mut has_comma) = (0, 0, false);
        let mut cells = Cells::default();
        for line in self.body().lines() {
            cells.split(line, self.delimiter);
            for cell in cells.texts().filter(|cell| cell.contains([',', '.']) && is_number(cell)) {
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

    /// The text below the header.
    pub fn body(&self) -> &'a str {
        &self.text[self.text.split_inclusive('\n').take(self.lines_above).map(str::len).sum()..]
    }

    /// The column whose key is the first of `keys` that the header has.
    pub fn column(&self, keys: &[&str]) -> Result<Option<usize>> {
        self.only_column(&find_columns(&self.names, keys))
    }

    pub fn only_column(&self, indices: &[usize]) -> Result<Option<usize>> {
        match *indices {
            [first, _, ..] => {
                Err(self.header_error(fault!("reader-repeated-column", name = quoted(&self.names[first]))))
            }
            _ => Ok(indices.first().copied()),
        }
    }

    pub fn header_error(&self, error: Error) -> Error {
        error.at_line(self.path, self.lines_above.max(1))
    }

    /// Calls `handle` on each row until it returns false. Skips blank lines, comments and repeated headers.
    pub fn scan(&self, mut handle: impl FnMut(&Row) -> bool) -> Result<()> {
        let (mut cells, mut rest, mut line) = (Cells::default(), self.body(), self.lines_above);
        while !rest.is_empty() {
            line += 1;
            let length = cells.split(&rest[..rest.ceil_char_boundary(MAX_LINE_BYTES + 1)], self.delimiter);
            let is_unfinished = length == rest.len();
            let text;
            (text, rest) =
                rest.split_at(if rest.as_bytes().get(length) == Some(&b'\n') { length + 1 } else { length });
            if text.len() > MAX_LINE_BYTES {
                return Err(Error::new(long_line(), msg!("reader-long-line-remedy")).at_line(self.path, line));
            }
            let is_header =
                self.names.first().is_some_and(|name| cells.text(0) == name) && cells.texts().eq(&self.names);
            if cells.is_blank() || is_header || (cells.len() != self.width && is_comment(text)) {
                continue;
            }
            if !handle(&Row { line, is_unfinished, cells: &cells, sheet: self }) {
                break;
            }
        }
        Ok(())
    }

    /// Calls `read` on each row. Rows that fail are listed in a warning, and too many make an error.
    pub fn read_rows(
        &self,
        warnings: &mut Vec<Text>,
        mut read: impl FnMut(&Row) -> Result<(), RowError>,
    ) -> Result<()> {
        let mut skipped = SkippedRows::default();
        self.scan(|row| {
            skipped.note(row.line, if row.is_too_long() { Err(row.wrong_width()) } else { read(row) })
        })?;
        skipped.report(self.path, RowUnit::Lines, warnings)
    }
}

impl Row<'_> {
    #[inline]
    pub fn is_too_long(&self) -> bool {
        let is_allowed = |width| [ExtraCells::Any, ExtraCells::To(width)].contains(&self.sheet.extra_cells);
        let last_filled =
            || (self.sheet.width..self.cells.len()).rfind(|&column| !self.text(column).is_empty());
        self.cells.len() > self.sheet.width && last_filled().is_some_and(|last| !is_allowed(last + 1))
    }

    /// Under a header, a row may leave off its empty cells. Without one, a short row has been cut.
    #[inline]
    pub fn has_wrong_width(&self) -> bool {
        self.is_too_long() || (self.cells.len() < self.sheet.width && self.sheet.names.is_empty())
    }

    /// The cell's text, which is empty where the row ends early.
    pub fn text(&self, column: usize) -> &str {
        self.cells.text(column)
    }

    pub fn number(&self, column: usize) -> Result<f64, RowError> {
        self.usable_number(column).ok_or_else(|| self.number_error(column))
    }

    /// Like [`Self::number`], but quick on failure, since it formats no message.
    #[inline(always)]
    pub fn usable_number(&self, column: usize) -> Option<f64> {
        let parsed =
            || self.sheet.decimal.parse(self.text(column)).filter(|number| number.abs() < MAX_MAGNITUDE);
        self.cells.simple_number(column, self.sheet.decimal).or_else(parsed)
    }

    #[cold]
    pub fn number_error(&self, column: usize) -> RowError {
        if column >= self.cells.len() {
            return self.wrong_width();
        }
        let cell = self.text(column);
        let name = self.sheet.names.get(column).map_or(Text::from(&(column + 1)), |name| quoted(name));
        match self.sheet.decimal.parse(cell) {
            Some(_) => msg!("reader-cell-too-large", cell = quoted(cell), column = name),
            None if is_number(cell) => msg!("reader-cell-ambiguous", cell = quoted(cell), column = name),
            None => msg!("reader-cell-no-number", cell = quoted(cell), column = name),
        }
    }

    pub fn wrong_width(&self) -> RowError {
        msg!("reader-wrong-width", values = self.cells.len(), columns = self.sheet.width)
    }
}

/// Whether a line is a comment. A spreadsheet's errors, such as `#N/A` and `#DIV/0!`, are not.
pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '"']);
    let first = line.split([',', ';', '\t', '|', ' ', '"', '\n']).next().unwrap_or_default();
    line.starts_with(COMMENT_MARKS) && first != "#N/A" && !first.ends_with(['!', '?'])
}

fn long_line() -> Text {
    msg!("reader-long-line", limit = MAX_LINE_BYTES >> 10)
}

/// What a reader looked for to find its table.
#[derive(Clone, Copy)]
pub enum Expected {
    KnownHeader,
    RowsOfNumbers,
}

/// The error for a file in which no table was found.
pub fn no_table(path: &Path, text: &str, expected: Expected, remedy: impl Into<Text>) -> Error {
    let Some((line, text)) = (1..).zip(text.lines()).find(|(_, line)| !trim(line).is_empty()) else {
        return Error::new(msg!("reader-empty-file"), remedy).in_file(path);
    };
    let cause = match expected {
        _ if text.len() > MAX_LINE_BYTES => long_line(),
        Expected::KnownHeader => msg!("reader-no-known-header", start = quoted(text)),
        Expected::RowsOfNumbers => msg!("reader-no-rows-of-numbers", start = quoted(text)),
    };
    Error::new(cause, remedy).at_line(path, line)
}

/// The lines in which a header or the first row is looked for, each with its index.
pub fn first_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.lines().take(SNIFFED_LINES).take_while(|line| line.len() <= MAX_LINE_BYTES).enumerate()
}

fn next_width(text: &str, index: usize) -> Option<usize> {
    text.lines().nth(index + 1).map(|line| line.split(' ').filter(|word| !word.is_empty()).count())
}
