//! The OpenBCI GUI. Since version 5 a header names the columns; before that only comments describe them.

use std::path::Path;

use super::body::Body;
use super::plain::lines_above;
use super::{cells_of, preamble};
use crate::language::tr;
use crate::store::recording::grid::{Grid, Head, Said};
use crate::store::recording::headings::said_by;
use crate::store::table::cells::key;
use crate::store::table::sheet::{Overhang, Sheet, head};

const FORMAT: &str = "OpenBCI GUI text";
const ACCELEROMETER_AXES: usize = 3;

pub fn grid<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    head(text).find(|(_, line)| line.contains('%') && key(line).starts_with("openbciraw"))?;
    let body = Body::find(text)?;
    let above = lines_above(text, body.start);
    let names = cells_of(above.last()?, body.delimiter);
    let grid = if names.iter().any(|name| key(name).starts_with("exgchannel")) {
        let heads = names.iter().map(|name| Head::new(name, named(name))).collect();
        let width = names.len();
        Grid::of_text(FORMAT, Sheet::new(path, text, body.delimiter, names, width, body.start), heads)
    } else {
        let stated = above.iter().find_map(|line| key(line).strip_prefix("numberofchannels")?.parse().ok());
        // The oldest files do not say. A Daisy has 16 channels, a Cyton 8 and a Ganglion 4.
        let fitting = || [16, 8, 4].into_iter().find(|channels| channels + ACCELEROMETER_AXES < body.width);
        let channels = stated.filter(|&channels| channels < body.width).or_else(fitting)?;
        let head = |column: usize| match column {
            0 => Head::new("Sample Index", Said::Counter),
            _ if column <= channels => Head::new(&format!("EXG Channel {}", column - 1), Said::Emg),
            _ => Head::new("", Said::Other(tr!("reader-thing-auxiliary-or-arrival").into())),
        };
        let mut sheet = body.unnamed(path, text);
        if sheet.overhang != Overhang::None {
            sheet.overhang = Overhang::Any;
        }
        Grid::of_text(FORMAT, sheet, (0..body.width).map(head).collect())
    };
    Some(grid.at_rate(preamble::rate_hz(&above, drop)))
}

/// The stamps are times of arrival, so the board's own rate serves better.
fn named(name: &str) -> Said {
    match said_by(name) {
        _ if key(name).starts_with("marker") => Said::Aside,
        Said::Unclear | Said::Unnamed => Said::Other(tr!("reader-thing-auxiliary").into()),
        said => said,
    }
}
