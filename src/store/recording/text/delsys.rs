//! Delsys's exports, in which each column has a rate of its own and slower ones end early.

use super::preamble::{find_header, hertz, lines_above, rate_in, spanning};
use crate::store::recording::prelude::*;

/// Sixteen sensors can have more channels than other files have lines above their header.
const MAX_SETTINGS_LINES: usize = 1000;

/// Trigno Discover has rows of sensors, modes, channels and rates, and from version 1.7 a row of periods.
pub fn discover<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    first_lines(text)
        .find(|(_, line)| line.contains("ensor mode") || key(line).starts_with("collectionlength"))?;
    let is_rate = |cell: &&String| {
        cell.ends_with("Hz") && cell.matches("Hz").count() == 1 && hertz(cell, false).is_some()
    };
    let are_rates = |cells: &[String]| {
        2 * cells.iter().filter(is_rate).count() > cells.iter().filter(|cell| !cell.is_empty()).count()
    };
    let (index, delimiter, rates) = find_header(first_lines(text), are_rates)?;
    let mut above = lines_above(text, index).into_iter().rev().map(|line| cells_of(line, delimiter));
    let mut names = above.next()?;
    names.truncate(names.iter().rposition(|name| !name.is_empty())? + 1);
    let is_mode = |cells: &Vec<String>| cells.iter().any(|cell| key(cell).starts_with("sensormode"));
    let sensors = above.find(|cells| !is_mode(cells));
    let sensors = sensors.filter(|cells| !key(&cells[0]).starts_with("collection")).unwrap_or_default();
    let heading_of = |(column, (name, sensor)): (usize, (&String, &str))| {
        // A sensor is often called "EMG" whatever it sends, so only the channel's name counts.
        let declared = match declared_by(name) {
            Declared::Unknown => Declared::other(msg!("reader-thing-other-channel")),
            declared => declared,
        };
        let name = if sensor.is_empty() { name.clone() } else { format!("{sensor}: {name}") };
        let rate_hz = rates.get(column).and_then(|rate| hertz(rate, false));
        Heading { rows: Some(usize::MAX), ..Heading::new(&name, declared).at_rate(rate_hz) }
    };
    let headings = names.iter().zip(spanning(&sensors)).enumerate().map(heading_of).collect();
    let has_periods = |line: &str| cells_of(line, delimiter).iter().any(|cell| cell.ends_with(" s"));
    let next = first_lines(text).skip(index + 1).find(|(_, line)| !key(line).is_empty());
    let start = next.filter(|(_, line)| has_periods(line)).map_or(index, |periods| periods.0) + 1;
    let mut sheet = Sheet::new(path, text, delimiter, names, start);
    // Markers are listed beside the first rows.
    sheet.extra_cells = if start > index + 1 { ExtraCells::Any } else { ExtraCells::None };
    Some(Grid::of_text("Delsys Trigno Discover text", sheet, headings))
}

/// EMGworks and the File Utility: a time column `X[s]` before each channel or before all, and perhaps a line of
/// settings for each channel.
pub fn emgworks<'a>(path: &'a Path, text: &'a str) -> Option<Grid<'a>> {
    let is_time =
        |name: &str| name.contains('[') && key(name).trim_end_matches(|c: char| c.is_ascii_digit()) == "xs";
    let lines = text.lines().take(MAX_SETTINGS_LINES).enumerate();
    let lines = lines.filter(|(_, line)| line.len() < MAX_LINE_BYTES && line.contains("[s]"));
    let (index, delimiter, names) = find_header(lines, |cells| cells.len() > 1 && is_time(&cells[0]))?;
    let settings =
        Vec::from_iter(lines_above(text, index).into_iter().filter(|line| key(line).starts_with("label")));
    let mut settings = settings.iter();
    let sheet = Sheet::new(path, text, delimiter, names, index + 1);
    let rows: Vec<Vec<String>> =
        first_lines(sheet.body()).map(|(_, line)| cells_of(line, delimiter)).collect();
    let mut clock_hz = None;
    let heading_of = |(column, name): (usize, &String)| {
        if is_time(name) {
            clock_hz = rate_of_clock(&rows, column, sheet.decimal);
            return Heading::new(name, Declared::Clock(Some(1.0)));
        }
        let own = settings.next();
        let stated_hz = own.and_then(|line| rate_in(line)).map(|found| found.1);
        // Under one time column the channels have been resampled, and their settings no longer hold.
        let stated_hz =
            stated_hz.filter(|&stated_hz| clock_hz.is_none_or(|clock_hz| is_same_rate(clock_hz, stated_hz)));
        let points =
            own.and_then(|line| line.split_once("points:")?.1.split_whitespace().next()?.parse().ok());
        let declared = declared_by(name.rsplit(':').next().unwrap_or(name));
        let rows = Some(points.filter(|_| stated_hz.is_some()).unwrap_or(usize::MAX));
        Heading { rows, ..Heading::new(name, declared).at_rate(stated_hz.or(clock_hz)) }
    };
    let headings = sheet.names.iter().enumerate().map(heading_of).collect();
    Some(Grid::of_text("Delsys EMGworks text", sheet, headings))
}

/// The rate of a time column, to the six figures that it has. A channel that has ended is padded with zeros.
fn rate_of_clock(rows: &[Vec<String>], column: usize, decimal: DecimalMark) -> Option<f64> {
    let stamps_s: Vec<f64> = rows.iter().filter_map(|row| decimal.parse(row.get(column)?)).collect();
    let rising = stamps_s.chunk_by(|a, b| a <= b).next()?;
    let rate_hz = (rising.len() - 1) as f64 / (rising.last()? - rising[0]);
    format!("{rate_hz:.6e}").parse().ok().filter(|hz: &f64| hz.is_finite()).map(|hz| (hz * 1e3).round() / 1e3)
}
