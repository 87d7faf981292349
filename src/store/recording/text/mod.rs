//! Recordings in text: makers' own layouts, and any other table.

mod biopac;
mod body;
mod delsys;
mod openbci;
mod opensignals;
mod plain;
mod preamble;
mod vicon;
mod wrapped;

use std::path::Path;

pub use self::plain::FORMAT as PLAIN_TABLE;
pub use self::wrapped::unwrap_rows;
use super::grid::Grid;
use crate::error::Result;
use crate::store::table::cells::{DELIMITERS, split};

/// Each gives nothing for a file that is not its maker's.
const MAKERS: [for<'a> fn(&'a Path, &'a str) -> Option<Grid<'a>>; 6] =
    [opensignals::grid, openbci::grid, delsys::discover, delsys::emgworks, vicon::grid, biopac::grid];

pub fn grid<'a>(path: &'a Path, text: &'a str, warnings: &mut Vec<String>) -> Result<Grid<'a>> {
    match MAKERS.iter().find_map(|maker| maker(path, text)) {
        Some(grid) => Ok(grid),
        None => plain::grid(path, text, warnings),
    }
}

fn cells_of(line: &str, delimiter: u8) -> Vec<String> {
    let mut cells = Vec::new();
    split(line, delimiter, &mut cells);
    cells.into_iter().map(String::from).collect()
}

/// The first of `lines` whose cells satisfy `is_header`: its index, its delimiter and its cells.
fn find_header<'a>(
    lines: impl Iterator<Item = (usize, &'a str)>,
    is_header: impl Fn(&[String]) -> bool,
) -> Option<(usize, u8, Vec<String>)> {
    let mut cuts = lines.flat_map(|(index, line)| {
        DELIMITERS[..4].iter().map(move |&delimiter| (index, delimiter, cells_of(line, delimiter)))
    });
    cuts.find(|(_, _, cells)| is_header(cells))
}

/// The cell at `column`, or the nearest to its left that is not empty: a name that spans several columns.
fn spanning(cells: &[String]) -> impl Iterator<Item = &str> {
    let all = cells.iter().map(String::as_str).chain(std::iter::repeat(""));
    all.scan("", |current, cell| {
        if !cell.is_empty() {
            *current = cell;
        }
        Some(*current)
    })
}
