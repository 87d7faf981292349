//! Vicon Nexus: sections that each have a title, a rate, and rows of devices, channels and units.

use super::preamble::{find_header, hertz, spanning};
use crate::store::recording::prelude::*;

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
    first_lines(text).find_map(|(_, line)| title_of(line))?;
    let title = text.lines().position(|line| title_of(line).is_some_and(|title| title == "devices"))?;
    let mut below = Vec::from_iter(text.lines().enumerate().skip(title + 1).take(12));
    below.retain(|(_, line)| !key(line).is_empty() && line.len() < MAX_LINE_BYTES);
    let is_header =
        |cells: &[String]| FRAME_KEYS.iter().all(|wanted| cells.iter().any(|cell| key(cell) == *wanted));
    let (index, delimiter, mut names) = find_header(below.iter().copied(), is_header)?;
    names.truncate(names.iter().rposition(|name| !name.is_empty())? + 1);
    let position = below.iter().position(|line| line.0 == index)?;
    let cells = |position: usize| below.get(position).map_or(Vec::new(), |line| cells_of(line.1, delimiter));
    let rate_hz = hertz(cells(0).first()?, false);
    let devices = if position > 1 { cells(position - 1) } else { Vec::new() };
    let units = Some(cells(position + 1))
        .filter(|units| !units.iter().any(|unit| is_number(unit)))
        .unwrap_or_default();
    let heading_of = |(column, (name, device)): (usize, (&String, &str))| {
        let unit = units.get(column).map_or("", String::as_str);
        let is_voltage = ["v", "mv", "uv", "µv", "μv", "volt", "volts"].contains(&key(unit).as_str());
        let declared = match declared_by(name) {
            _ if FRAME_KEYS.contains(&key(name).as_str()) => Declared::Counter,
            _ if !unit.is_empty() && !is_voltage => Declared::Other(Quantity::InUnit(unit.to_owned())),
            Declared::Unknown | Declared::Unnamed if declared_by(device) == Declared::Emg => Declared::Emg,
            Declared::Unnamed => Declared::Unknown,
            declared => declared,
        };
        Heading::new(&if device.is_empty() { name.clone() } else { format!("{device}: {name}") }, declared)
    };
    let headings = names.iter().zip(spanning(&devices)).enumerate().map(heading_of).collect();
    let start = if units.is_empty() { index } else { below[position + 1].0 } + 1;
    let is_in_section = |(number, line): &(usize, &str)| *number < start || title_of(line).is_none();
    let length =
        text.split_inclusive('\n').enumerate().take_while(is_in_section).map(|(_, line)| line.len()).sum();
    let sheet = Sheet::new(path, &text[..length], delimiter, names, start);
    Some(Grid::of_text("Vicon Nexus text", sheet, headings).at_rate(rate_hz))
}
