//! Finding the rows of numbers in a text, where no known header marks their start.

use std::path::Path;

use crate::store::table::cells::{Cells, DELIMITERS, filled_width, is_number, key, split};
use crate::store::table::sheet::{Overhang, Sheet, head, is_comment};

/// A longer row that comes this often among the first is a form of its own, and no accident.
const FEWEST_LONGER_ROWS: usize = 4;

#[derive(Clone, Copy, Debug)]
pub struct Body {
    pub delimiter: u8,
    pub width: usize,
    /// The index of its first line.
    pub start: usize,
    overhang: Overhang,
}

/// One line as a delimiter cuts it.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Shape {
    width: usize,
    numbers: usize,
}

/// pandas heads unnamed columns 0, 1, 2, …, perhaps beside some that have names.
pub fn is_numbered_header(cells: &Cells) -> bool {
    let numbers: Vec<Option<usize>> =
        cells.iter().filter(|cell| is_number(cell)).map(|cell| cell.parse().ok()).collect();
    let counts_from = |first: usize| numbers.iter().copied().eq((first..first + numbers.len()).map(Some));
    numbers.len() > 2 && (counts_from(0) || (counts_from(1) && numbers.len() < filled_width(cells)))
}

impl Body {
    /// As wide as most of the first rows. Rows of nothing but numbers count before those that also hold text.
    pub fn find(text: &str) -> Option<Self> {
        let cuts = DELIMITERS.map(|delimiter| (delimiter, shapes(text, delimiter)));
        let best = |is_pure: bool| {
            let commonest = |(delimiter, lines): &(u8, Vec<(usize, Shape)>)| {
                let rows = || {
                    lines
                        .iter()
                        .map(|line| line.1)
                        .filter(|shape| shape.numbers > 0 && (!is_pure || shape.numbers == shape.width))
                };
                let count = |shape| rows().filter(|&other| other == shape).count();
                let (count, shape) = rows()
                    .map(|shape| (count(shape), shape))
                    .max_by_key(|&(count, shape)| (count, shape.numbers))?;
                Some((count, shape, *delimiter))
            };
            let rank = |&(count, shape, _): &(usize, Shape, u8)| {
                (if is_pure { count } else { count * shape.numbers }, shape.numbers)
            };
            cuts.iter().rev().filter_map(commonest).max_by_key(rank)
        };
        let mixed = best(false)?;
        let (_, shape, delimiter) = best(true).filter(|pure| 2 * pure.0 >= mixed.0).unwrap_or(mixed);
        let lines = &cuts.iter().find(|cut| cut.0 == delimiter)?.1;
        // A line of settings can have a row's shape, but a header follows it.
        let begins_rows = |place: &usize| {
            lines[*place].1 == shape
                && (shape.numbers == shape.width
                    || lines[*place..].iter().take(3).all(|line| line.1.numbers > 0))
        };
        let first = (0..lines.len()).find(begins_rows)?;
        // A torn first row is no title: it must be reached, to be named.
        let is_row = |(_, own): &&(usize, Shape)| {
            own.numbers > 0
                && (own.width == shape.width || 2 * own.numbers >= own.width.min(2 * shape.numbers))
        };
        let start = lines[..=first].iter().rev().take_while(is_row).last()?.0;
        let longer = || lines[first..].iter().map(|line| line.1).filter(|other| other.width > shape.width);
        let recurring =
            longer().find(|&one| longer().filter(|&other| other == one).count() >= FEWEST_LONGER_ROWS);
        let overhang = recurring.map_or(Overhang::None, |longer| Overhang::To(longer.width));
        Some(Self { delimiter, width: shape.width, start, overhang })
    }

    /// Two columns of which the second holds nothing but digits could be one column with a decimal comma.
    /// Gives those digits.
    pub fn possible_decimals<'a>(&self, text: &'a str) -> Option<Vec<&'a str>> {
        let rows = head(text).skip(self.start).filter(|(_, line)| !key(line).is_empty());
        let is_digits =
            |digits: &&str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        let with_comma = rows.filter_map(|(_, line)| line.trim().split_once(','));
        let decimals =
            with_comma.map(|(whole, digits)| Some(digits).filter(is_digits).filter(|_| !whole.contains('.')));
        decimals.collect::<Option<_>>().filter(|_| self.delimiter == b',' && self.width == 2)
    }

    pub fn as_one_column(self) -> Self {
        Self { delimiter: b';', width: 1, overhang: Overhang::None, ..self }
    }

    pub fn unnamed<'a>(&self, path: &'a Path, text: &'a str) -> Sheet<'a> {
        let mut sheet = Sheet::new(path, text, self.delimiter, Vec::new(), self.width, self.start);
        sheet.overhang = self.overhang;
        sheet
    }
}

/// Each of the first lines that is not blank, with its index. A comment or a header has no numbers.
fn shapes(text: &str, delimiter: u8) -> Vec<(usize, Shape)> {
    let (mut cells, mut is_first) = (Vec::new(), true);
    let shape = |(index, line)| {
        split(line, delimiter, &mut cells);
        let width = filled_width(&cells);
        let is_text = is_comment(line) || super::preamble::rate_in(line).is_some();
        let mut numbers = if is_text { 0 } else { cells.iter().filter(|cell| is_number(cell)).count() };
        if numbers > 0 && std::mem::take(&mut is_first) && is_numbered_header(&cells) {
            numbers = 0;
        }
        (width > 0).then_some((index, Shape { width, numbers }))
    };
    head(text).filter_map(shape).collect()
}
