//! Finding the table in a text file, and going through its rows without losing one in silence.

use std::path::Path;

use super::cells::{Cells, DELIMITERS, DecimalMark, filled_width, is_number, key, places_named, split, trim};
pub use super::flaws::Flaw;
use super::flaws::{Flaws, Places};
use crate::error::{Error, Result};
use crate::language::{fault, tr};
use crate::store::text::quoted;

pub const MAX_LINE_BYTES: usize = 64 << 10;
/// How far down a header or the first row is looked for, and how many rows show the dialect.
const SNIFFED_LINES: usize = 200;
pub const COMMENT_MARKS: [char; 2] = ['#', '%'];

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
    pub overhang: Overhang,
}

/// Which rows may go on beyond the table's width. Otherwise a longer row is two lines run together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Overhang {
    None,
    /// Those of this width, which carry a slower sensor.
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

    pub fn new(
        path: &'a Path,
        text: &'a str,
        delimiter: u8,
        names: Vec<String>,
        width: usize,
        above: usize,
    ) -> Self {
        let decimal = DecimalMark::Point;
        let mut sheet = Self {
            path,
            text,
            delimiter,
            decimal,
            names,
            width,
            lines_above: above,
            overhang: Overhang::None,
        };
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

    /// The column whose key is the first of `keys` that the header has.
    pub fn column(&self, keys: &[&str]) -> Result<Option<usize>> {
        self.only_column(&places_named(&self.names, keys))
    }

    pub fn only_column(&self, places: &[usize]) -> Result<Option<usize>> {
        match *places {
            [first, _, ..] => Err(self.repeated_column(first)),
            _ => Ok(places.first().copied()),
        }
    }

    pub fn repeated_column(&self, index: usize) -> Error {
        self.header_error(fault!("reader-repeated-column", name = quoted(&self.names[index])))
    }

    pub fn header_error(&self, error: Error) -> Error {
        error.at_line(self.path, self.lines_above.max(1))
    }

    /// No fewer than the rows.
    pub fn lines(&self) -> usize {
        self.text.bytes().filter(|&byte| byte == b'\n').count() + 1
    }

    /// Hands `visit` each row, whatever it holds, for as long as it returns true.
    pub fn scan(&self, mut visit: impl FnMut(&Row) -> bool) -> Result<()> {
        let mut cells = Vec::new();
        for (line, text) in self.body() {
            if text.len() > MAX_LINE_BYTES {
                return Err(Error::new(long_line(), tr!("reader-long-line-remedy")).at_line(self.path, line));
            }
            let ended = text.strip_suffix('\n');
            split(ended.unwrap_or(text), self.delimiter, &mut cells);
            let is_remark = is_comment(text) && cells.len() != self.width;
            if filled_width(&cells) == 0 || is_remark || cells.iter().eq(self.names.iter()) {
                continue;
            }
            if !visit(&Row { line, is_unfinished: ended.is_none(), cells: &cells, sheet: self }) {
                break;
            }
        }
        Ok(())
    }

    /// Hands `read` each row. Those it finds flawed are named in a warning; too many refuse the file.
    pub fn read_rows(
        &self,
        warnings: &mut Vec<String>,
        mut read: impl FnMut(&Row) -> Result<(), Flaw>,
    ) -> Result<()> {
        let mut flaws = Flaws::new(self.path, Places::Lines);
        self.scan(|row| {
            flaws.note(row.line, if row.is_too_long() { Err(row.wrong_width()) } else { read(row) })
        })?;
        flaws.report(warnings)
    }
}

impl Row<'_> {
    pub fn is_too_long(&self) -> bool {
        let width = filled_width(self.cells);
        width > self.sheet.width && ![Overhang::Any, Overhang::To(width)].contains(&self.sheet.overhang)
    }

    /// Empty where the row ends early, as spreadsheets leave off empty cells.
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn number(&self, column: usize) -> Result<f64, Flaw> {
        self.usable_number(column).ok_or_else(|| self.why_no_number(column))
    }

    /// For a cell that need not be a number, since it takes long to put a flaw into words.
    pub fn usable_number(&self, column: usize) -> Option<f64> {
        // The bound keeps sums of squares finite, even in single precision.
        self.sheet.decimal.parse(self.cells.get(column)?).filter(|number| number.abs() < 1e19)
    }

    #[cold]
    pub fn why_no_number(&self, column: usize) -> Flaw {
        let Some(cell) = self.cells.get(column) else { return self.wrong_width() };
        let name = self.sheet.names.get(column).map_or((column + 1).to_string(), |name| quoted(name));
        match self.sheet.decimal.parse(cell) {
            Some(_) => tr!("reader-cell-too-large", cell = quoted(cell), column = name),
            None if is_number(cell) => tr!("reader-cell-mark-in-doubt", cell = quoted(cell), column = name),
            None => tr!("reader-cell-no-number", cell = quoted(cell), column = name),
        }
    }

    pub fn wrong_width(&self) -> Flaw {
        tr!("reader-wrong-width", values = self.cells.len(), columns = self.sheet.width)
    }
}

/// A spreadsheet's errors, such as `#N/A` and `#DIV/0!`, begin as comments do.
pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '"']);
    let first = line.split([',', ';', '\t', '|', ' ', '"', '\n']).next().unwrap_or_default();
    line.starts_with(COMMENT_MARKS) && first != "#N/A" && !first.ends_with(['!', '?'])
}

fn long_line() -> String {
    tr!("reader-long-line", limit = MAX_LINE_BYTES >> 10)
}

/// What a table is known by.
#[derive(Clone, Copy)]
pub enum Sought {
    KnownHeader,
    RowsOfNumbers,
}

/// The error for a file in which no table was found.
pub fn no_table(path: &Path, text: &str, sought: Sought, remedy: &str) -> Error {
    let Some((line, text)) = (1..).zip(text.lines()).find(|(_, line)| !trim(line).is_empty()) else {
        return Error::new(tr!("reader-empty-file"), remedy).in_file(path);
    };
    let cause = match sought {
        _ if text.len() > MAX_LINE_BYTES => long_line(),
        Sought::KnownHeader => tr!("reader-no-known-header", start = quoted(text)),
        Sought::RowsOfNumbers => tr!("reader-no-rows-of-numbers", start = quoted(text)),
    };
    Error::new(cause, remedy).at_line(path, line)
}

/// The lines in which a header or the first row is looked for, each with its index.
pub fn head(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.lines().take(SNIFFED_LINES).take_while(|line| line.len() <= MAX_LINE_BYTES).enumerate()
}

fn next_width(text: &str, index: usize) -> Option<usize> {
    text.lines().nth(index + 1).map(|line| line.split(' ').filter(|word| !word.is_empty()).count())
}
