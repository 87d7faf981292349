//! The OpenBCI GUI. Since version 5 a header names the columns; before that only comments describe them.

use super::data_block::DataBlock;
use super::preamble::{self, lines_above};
use crate::store::recording::prelude::*;

const FORMAT: &str = "OpenBCI GUI text";
const ACCELEROMETER_AXES: usize = 3;

pub fn grid<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    first_lines(text).find(|(_, line)| line.contains('%') && key(line).starts_with("openbciraw"))?;
    let block = DataBlock::find(text)?;
    let above = lines_above(text, block.start);
    let names = cells_of(above.last()?, block.delimiter);
    let grid = if names.iter().any(|name| key(name).starts_with("exgchannel")) {
        let headings = names.iter().map(|name| Heading::new(name, named(name))).collect();
        Grid::of_text(FORMAT, Sheet::new(path, text, block.delimiter, names, block.start), headings)
    } else {
        let stated = above.iter().find_map(|line| key(line).strip_prefix("numberofchannels")?.parse().ok());
        // The oldest files do not say. A Daisy has 16 channels, a Cyton 8 and a Ganglion 4.
        let fitting = || [16, 8, 4].into_iter().find(|channels| channels + ACCELEROMETER_AXES < block.width);
        let channels = stated.filter(|&channels| channels < block.width).or_else(fitting)?;
        let heading = |column: usize| match column {
            0 => Heading::new("Sample Index", Declared::Counter),
            _ if column <= channels => Heading::new(&format!("EXG Channel {}", column - 1), Declared::Emg),
            _ => Heading::new("", Declared::other(msg!("reader-thing-auxiliary-or-arrival"))),
        };
        let mut sheet = block.sheet(path, text);
        if sheet.extra_cells != ExtraCells::None {
            sheet.extra_cells = ExtraCells::Any;
        }
        Grid::of_text(FORMAT, sheet, (0..block.width).map(heading).collect())
    };
    Some(grid.at_rate(preamble::rate_hz(&above, drop)))
}

/// A column's role by its name. The timestamps are arrival times, so the board's own rate serves better.
fn named(name: &str) -> Declared {
    match declared_by(name) {
        _ if key(name).starts_with("marker") => Declared::NotEmg,
        Declared::Unknown | Declared::Unnamed => Declared::other(msg!("reader-thing-auxiliary")),
        declared => declared,
    }
}
