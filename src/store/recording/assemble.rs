//! From a file's columns to a recording.

use super::contents::measure;
use super::grid::{Body, Grid};
use super::roles::Layout;
use super::rows::{Rows, check_size};
use super::{ClassMap, ReadOptions, Survey, doubts, labels, timing, uci};
use crate::error::Result;
use crate::signal::{Recording, Samples, Span};

/// `is_one_class` says that the file's name gives its label.
pub fn assemble(
    grid: &Grid,
    options: &ReadOptions,
    is_one_class: bool,
    survey: &mut Survey,
    warnings: &mut Vec<String>,
) -> Result<Recording> {
    survey.format = grid.format;
    // A file that is too long even for one channel is not looked through first.
    let longest = match &grid.body {
        Body::Text(sheet) => sheet.lines(),
        Body::Stored(stored) => stored.columns.iter().map(|column| column.len()).max().unwrap_or(0),
    };
    check_size(longest, 1).map_err(|error| error.in_file(grid.path))?;
    let measures = measure(grid)?;
    let (layout, outcome) = Layout::find(grid, &measures, options, is_one_class);
    survey.columns = layout.surveyed();
    outcome?;
    doubts::check(&layout, warnings)?;
    read(&layout, warnings)
}

fn read(layout: &Layout, warnings: &mut Vec<String>) -> Result<Recording> {
    if layout.contents.iter().all(|contents| contents.rows == 0) {
        // Reading says why there are no rows, which matters more than a missing rate.
        Rows::read(layout, warnings)?;
    }
    let (name, in_a_row) = (layout.grid.path.display().to_string(), layout.options.samples_in_a_row());
    let channels = layout.channels.len() / in_a_row;
    let stated_hz = if layout.time.is_none() { timing::stated_rate_hz(layout, warnings)? } else { 0.0 };
    let mut rows = Rows::read(layout, warnings)?;
    timing::straighten_stamps(layout, &mut rows)?;
    let is_uci = uci::is_uci(layout, &rows);
    let of_rows = labels::of_column(layout, &rows, is_uci.then(ClassMap::uci).as_ref(), warnings)?;
    if is_uci {
        return Ok(uci::held_at_myo_rate(&name, &rows, channels, of_rows));
    }
    let timing = match layout.time {
        Some(time) => timing::from_stamps(layout, time, std::mem::take(&mut rows.stamps), warnings)?,
        None => timing::evenly_spaced(layout, &rows, stated_hz)?,
    };
    let in_samples = |span: Span| Span { rows: span.rows.start * in_a_row..span.rows.end * in_a_row, ..span };
    let spans = match layout.label.and_then(|column| Some((column, layout.grid.events(column)?))) {
        Some((column, events)) => labels::of_events(layout, column, events, &timing, warnings)?,
        None => of_rows.into_iter().map(in_samples).collect(),
    };
    let samples = Samples::from_values(channels, rows.values);
    Ok(Recording { name, rate_hz: timing.rate_hz, samples, times_s: timing.times_s, spans })
}
