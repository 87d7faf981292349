//! Finding the rows of numbers in a text, where no known header marks their start.

use super::preamble::rate_in;
use crate::store::recording::prelude::*;

/// A longer row that occurs this often among the first lines is part of the layout, and no accident.
const MIN_LONGER_ROWS: usize = 4;

/// Where the rows of numbers begin, and their shape.
#[derive(Clone, Copy, Debug)]
pub struct DataBlock {
    pub delimiter: u8,
    pub width: usize,
    /// The index of its first line.
    pub start: usize,
    extra_cells: ExtraCells,
}

/// How many cells a line has with some delimiter, and how many of them are numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Shape {
    width: usize,
    numbers: usize,
}

/// pandas calls unnamed columns 0, 1, 2, …, perhaps beside some that have names.
pub fn is_numbered_header(cells: &[String]) -> bool {
    let numbers: Vec<Option<usize>> =
        cells.iter().filter(|cell| is_number(cell)).map(|cell| cell.parse().ok()).collect();
    let counts_from = |first: usize| numbers.iter().copied().eq((first..first + numbers.len()).map(Some));
    numbers.len() > 2 && (counts_from(0) || (counts_from(1) && numbers.len() < filled_width(cells)))
}

impl DataBlock {
    /// Takes the commonest shape among the first lines, and prefers rows that hold nothing but numbers.
    pub fn find(text: &str) -> Option<Self> {
        let splits = DELIMITERS.map(|delimiter| (delimiter, shapes(text, delimiter)));
        let best = |is_pure: bool| {
            let commonest = |(delimiter, lines): &(u8, Vec<(usize, Shape)>)| {
                let is_row = |shape: &Shape| shape.numbers > 0 && (!is_pure || shape.numbers == shape.width);
                let rows = || lines.iter().map(|line| line.1).filter(is_row);
                let counted = rows().map(|shape| (rows().filter(|&other| other == shape).count(), shape));
                let (count, shape) = counted.max_by_key(|&(count, shape)| (count, shape.numbers))?;
                Some((count, shape, *delimiter))
            };
            let rank = |&(count, shape, _): &(usize, Shape, u8)| {
                (if is_pure { count } else { count * shape.numbers }, shape.numbers)
            };
            splits.iter().rev().filter_map(commonest).max_by_key(rank)
        };
        let mixed = best(false)?;
        let (_, shape, delimiter) = best(true).filter(|pure| 2 * pure.0 >= mixed.0).unwrap_or(mixed);
        let lines = &splits.iter().find(|split| split.0 == delimiter)?.1;
        // A line of settings can have a row's shape, but a header follows it.
        let begins_rows = |position: &usize| {
            lines[*position].1 == shape
                && (shape.numbers == shape.width
                    || lines[*position..].iter().take(3).all(|line| line.1.numbers > 0))
        };
        let first = (0..lines.len()).find(begins_rows)?;
        // A corrupt first row must not be skipped as a title, since a warning has to name it.
        let is_row = |(_, own): &&(usize, Shape)| {
            own.numbers > 0
                && (own.width == shape.width || 2 * own.numbers >= own.width.min(2 * shape.numbers))
        };
        let start = lines[..=first].iter().rev().take_while(is_row).last()?.0;
        let longer = || lines[first..].iter().map(|line| line.1).filter(|other| other.width > shape.width);
        let recurring =
            longer().find(|&one| longer().filter(|&other| other == one).count() >= MIN_LONGER_ROWS);
        let extra_cells = recurring.map_or(ExtraCells::None, |longer| ExtraCells::To(longer.width));
        Some(Self { delimiter, width: shape.width, start, extra_cells })
    }

    /// Two columns could be one with a decimal comma if the second has only digits. Returns those digits.
    pub fn possible_decimals<'a>(&self, text: &'a str) -> Option<Vec<&'a str>> {
        let rows = first_lines(text).skip(self.start).filter(|(_, line)| !key(line).is_empty());
        let is_digits =
            |digits: &&str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        let with_comma = rows.filter_map(|(_, line)| line.trim().split_once(','));
        let decimals =
            with_comma.map(|(whole, digits)| Some(digits).filter(is_digits).filter(|_| !whole.contains('.')));
        decimals.collect::<Option<_>>().filter(|_| self.delimiter == b',' && self.width == 2)
    }

    pub fn as_one_column(self) -> Self {
        Self { delimiter: b';', width: 1, extra_cells: ExtraCells::None, ..self }
    }

    pub fn sheet<'a>(&self, path: &'a Path, text: &'a str) -> Sheet<'a> {
        let sheet = Sheet::of_width(path, text, self.delimiter, self.width, self.start);
        Sheet { extra_cells: self.extra_cells, ..sheet }
    }
}

/// The index and shape of each of the first lines that is not blank. Comments and headers count no numbers.
fn shapes(text: &str, delimiter: u8) -> Vec<(usize, Shape)> {
    let mut is_first = true;
    let shape = |(index, line)| {
        let cells = cells_of(line, delimiter);
        let width = filled_width(&cells);
        let is_text = is_comment(line) || rate_in(line).is_some();
        let mut numbers = if is_text { 0 } else { cells.iter().filter(|cell| is_number(cell)).count() };
        if numbers > 0 && std::mem::take(&mut is_first) && is_numbered_header(&cells) {
            numbers = 0;
        }
        (width > 0).then_some((index, Shape { width, numbers }))
    };
    first_lines(text).filter_map(shape).collect()
}
