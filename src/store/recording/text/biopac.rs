//! BIOPAC's AcqKnowledge: the time between samples, each channel's name and unit, a header, and a row of counts.

use super::preamble::{find_header, lines_above, rate_in};
use crate::store::recording::prelude::*;

pub fn grid<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    let (_, interval) = first_lines(text).find(|(_, line)| line.contains("sec/sample"))?;
    let (_, rate_hz) = rate_in(interval)?;
    let is_channel = |name: &String| channel_number(&key(name)).is_some();
    let lines = first_lines(text).filter(|(_, line)| line.contains("CH"));
    let (index, delimiter, mut names) =
        find_header(lines, |cells| cells.len() > 1 && cells.iter().any(is_channel))?;
    names.retain(|name| !name.is_empty());
    let (above, channels) = (lines_above(text, index), names.iter().filter(|name| is_channel(name)).count());
    let mut described = above.get(above.len().checked_sub(2 * channels)?..)?.as_chunks().0.iter();
    let heading_of = |name: &String| match is_channel(name).then(|| described.next()).flatten() {
        Some([own, unit]) => {
            let name = format!("{} ({})", own.trim(), unit.trim());
            Heading::new(&name, declared_by(&name))
        }
        None => Heading::new(name, Declared::Clock(None)),
    };
    let headings = names.iter().map(heading_of).collect();
    let has_counts = text.lines().nth(index + 1).is_some_and(|line| line.starts_with(char::from(delimiter)));
    let sheet = Sheet::new(path, text, delimiter, names, index + 1 + usize::from(has_counts));
    Some(Grid::of_text("BIOPAC AcqKnowledge text", sheet, headings).at_rate(Some(rate_hz)))
}
