//! Recordings in text files: manufacturers' own layouts, and any other table.

mod biopac;
mod data_block;
mod delsys;
mod openbci;
mod opensignals;
mod plain;
mod preamble;
mod vicon;

use super::prelude::*;

pub use self::plain::{PLAIN_TABLE, unwrap_rows};

/// Each returns None for a file that is not in its layout.
const LAYOUTS: [for<'a> fn(&'a Path, &'a str) -> Option<Grid<'a>>; 6] =
    [opensignals::grid, openbci::grid, delsys::discover, delsys::emgworks, vicon::grid, biopac::grid];

pub fn grid<'a>(path: &'a Path, text: &'a str, warnings: &mut Vec<Text>) -> Result<Grid<'a>> {
    match LAYOUTS.iter().find_map(|layout| layout(path, text)) {
        Some(grid) => Ok(grid),
        None => plain::grid(path, text, warnings),
    }
}
