//! BIOPAC's AcqKnowledge: the time between samples, each channel's name and unit, a header, and a row of counts.

use std::path::Path;

use super::find_header;
use super::plain::lines_above;
use super::preamble::rate_in;
use crate::store::recording::grid::{Grid, Head, Said};
use crate::store::recording::headings::{channel_number, said_by};
use crate::store::table::cells::key;
use crate::store::table::sheet::{Sheet, head};

pub fn grid<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    let rate_hz =
        head(text).find(|(_, line)| line.contains("sec/sample")).and_then(|(_, line)| rate_in(line))?.1;
    let is_channel = |name: &String| channel_number(&key(name)).is_some();
    let lines = head(text).filter(|(_, line)| line.contains("CH"));
    let (index, delimiter, mut names) =
        find_header(lines, |cells| cells.len() > 1 && cells.iter().any(is_channel))?;
    names.retain(|name| !name.is_empty());
    let (above, channels) = (lines_above(text, index), names.iter().filter(|name| is_channel(name)).count());
    let mut described = above.get(above.len().checked_sub(2 * channels)?..)?.as_chunks().0.iter();
    let head_of = |name: &String| match is_channel(name).then(|| described.next()).flatten() {
        Some([own, unit]) => {
            let name = format!("{} ({})", own.trim(), unit.trim());
            Head::new(&name, said_by(&name))
        }
        None => Head::new(name, Said::Clock(None)),
    };
    let heads = names.iter().map(head_of).collect();
    let has_counts = text.lines().nth(index + 1).is_some_and(|line| line.starts_with(char::from(delimiter)));
    let width = names.len();
    let sheet = Sheet::new(path, text, delimiter, names, width, index + 1 + usize::from(has_counts));
    Some(Grid::of_text("BIOPAC AcqKnowledge text", sheet, heads).at_rate(Some(rate_hz)))
}
