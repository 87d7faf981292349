//! Vicon Nexus: sections that each have a title, a rate, and rows of devices, channels and units.

use std::path::Path;

use super::preamble::hertz;
use super::{cells_of, find_header, spanning};
use crate::language::tr;
use crate::store::recording::grid::{Grid, Head, Said};
use crate::store::recording::headings::said_by;
use crate::store::table::cells::{is_number, key};
use crate::store::table::sheet::{MAX_LINE_BYTES, Sheet, head};
use crate::store::text::quoted;

const TITLES: [&str; 7] =
    ["devices", "trajectories", "modeloutputs", "joints", "segments", "events", "objects"];
const FRAME_KEYS: [&str; 2] = ["frame", "subframe"];
/// A title is short, so the lines of numbers need not be looked at closely.
const MAX_TITLE_BYTES: usize = 16;

fn title_of(line: &str) -> Option<String> {
    let word = line.trim_matches([',', ';', '\t', '"', ' ', '\n']);
    let could_be = word.len() <= MAX_TITLE_BYTES && word.starts_with(char::is_alphabetic);
    could_be.then(|| key(word)).filter(|title| TITLES.contains(&title.as_str()))
}

pub fn grid<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    head(text).find_map(|(_, line)| title_of(line))?;
    let title = text.lines().position(|line| title_of(line).is_some_and(|title| title == "devices"))?;
    let below = text
        .lines()
        .enumerate()
        .skip(title + 1)
        .take(12)
        .filter(|(_, line)| !key(line).is_empty() && line.len() < MAX_LINE_BYTES);
    let below: Vec<(usize, &str)> = below.collect();
    let is_header =
        |cells: &[String]| FRAME_KEYS.iter().all(|wanted| cells.iter().any(|cell| key(cell) == *wanted));
    let (index, delimiter, mut names) = find_header(below.iter().copied(), is_header)?;
    names.truncate(names.iter().rposition(|name| !name.is_empty())? + 1);
    let place = below.iter().position(|line| line.0 == index)?;
    let cells = |place: usize| below.get(place).map_or(Vec::new(), |line| cells_of(line.1, delimiter));
    let rate_hz = hertz(cells(0).first()?, false);
    let devices = if place > 1 { cells(place - 1) } else { Vec::new() };
    let units =
        Some(cells(place + 1)).filter(|units| !units.iter().any(|unit| is_number(unit))).unwrap_or_default();
    let head_of = |(column, (name, device)): (usize, (&String, &str))| {
        let unit = units.get(column).map_or("", String::as_str);
        let said = match said_by(name) {
            _ if FRAME_KEYS.contains(&key(name).as_str()) => Said::Counter,
            _ if !unit.is_empty()
                && !["v", "mv", "uv", "µv", "μv", "volt", "volts"].contains(&key(unit).as_str()) =>
            {
                Said::Other(tr!("reader-thing-quantity", unit = quoted(unit)))
            }
            Said::Unclear | Said::Unnamed if said_by(device) == Said::Emg => Said::Emg,
            Said::Unnamed => Said::Unclear,
            said => said,
        };
        Head::new(&if device.is_empty() { name.clone() } else { format!("{device}: {name}") }, said)
    };
    let heads = names.iter().zip(spanning(&devices)).enumerate().map(head_of).collect();
    let start = if units.is_empty() { index } else { below[place + 1].0 } + 1;
    let is_in_section = |(number, line): &(usize, &str)| *number < start || title_of(line).is_none();
    let length =
        text.split_inclusive('\n').enumerate().take_while(is_in_section).map(|(_, line)| line.len()).sum();
    let width = names.len();
    let sheet = Sheet::new(path, &text[..length], delimiter, names, width, start);
    Some(Grid::of_text("Vicon Nexus text", sheet, heads).at_rate(rate_hz))
}
