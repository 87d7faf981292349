//! A recording's rate and each sample's time, from a time column, the header or the user.

use super::grid::{Body, Said};
use super::roles::Layout;
use super::rows::Rows;
use crate::error::{Error, Result, reserve};
use crate::language::{fault, tr};
use crate::signal::{RATE_RANGE_HZ, is_same_rate};
use crate::store::table::clock::{
    TimeColumn, UNITS, fractional_rate, rate_across_bursts, round_rate, sampling_rate, spread_repeats,
};

/// Arrival times wobble; a longer step back means rows out of order, or two files in one.
const MAX_STEP_BACK_SAMPLES: usize = 10;
/// How far `--rate` may be from the rate that a time column shows and still agree with it.
const RATE_TOLERANCE: f64 = 0.05;

pub struct Timing {
    pub rate_hz: f64,
    /// The first is 0.
    pub times_s: Vec<f64>,
    /// From the file's first row to the first that was read.
    pub delay_s: f64,
}

fn whole(rate_hz: f64) -> String {
    format!("{rate_hz:.0}")
}

fn header_rate_hz(layout: &Layout) -> Option<f64> {
    layout.grid.heads[layout.channels[0]].rate_hz
}

/// A rising column's unit and rate, by its first and last value. The range of rates spans a factor of 1000,
/// so only one unit fits.
fn rough_rate(layout: &Layout, column: usize) -> Option<(&'static str, f64)> {
    let contents = &layout.contents[column];
    let per_unit = ((contents.numbers.checked_sub(1)?) * layout.options.samples_in_a_row()) as f64
        / (contents.last - contents.first);
    let known = layout.unit_of(column);
    let is_row_number = known.is_none() && contents.risen == contents.rises as f64;
    let fits = |unit: &&(_, f64)| {
        known.is_none_or(|known| known == unit.1) && RATE_RANGE_HZ.contains(&(per_unit * unit.1))
    };
    UNITS.iter().find(fits).filter(|_| !is_row_number).map(|unit| (unit.0[0], per_unit * unit.1))
}

/// The rate of a file that has no time column. It is checked before the rows are read.
pub fn stated_rate_hz(layout: &Layout, warnings: &mut Vec<String>) -> Result<f64> {
    let grid = layout.grid;
    let clock = layout.clocks().first().copied().filter(|_| layout.options.time.is_none());
    let rate_hz = match (layout.options.rate_hz, header_rate_hz(layout)) {
        (Some(given_hz), Some(header_hz)) if !is_same_rate(given_hz, header_hz) => {
            warnings.push(grid.warning(tr!(
                "reader-rate-against-header",
                given = given_hz,
                stated = header_hz
            )));
            given_hz
        }
        (Some(given_hz), None) => {
            let is_sure = |&column: &usize| {
                matches!(layout.said(column), Said::Clock(_)) || layout.unit_of(column).is_some()
            };
            let shown = clock.filter(is_sure).and_then(|column| Some((column, rough_rate(layout, column)?)));
            if let Some((column, (unit, shown_hz))) =
                shown.filter(|(_, (_, hz))| (hz / given_hz - 1.0).abs() > 0.2)
            {
                warnings.push(grid.warning(tr!(
                    "reader-rate-against-clock",
                    given = given_hz,
                    column = grid.mention(column),
                    shown = whole(shown_hz),
                    argument = grid.argument(column),
                    unit = unit
                )));
            }
            given_hz
        }
        (Some(rate_hz), _) | (None, Some(rate_hz)) => rate_hz,
        (None, None) => return Err(unknown_rate(layout, clock).in_file(grid.path)),
    };
    check_rate(rate_hz, tr!("reader-give-right-rate")).map_err(|error| error.in_file(grid.path))
}

fn unknown_rate(layout: &Layout, clock: Option<usize>) -> Error {
    let give_rate = tr!("reader-give-rate");
    let Some(column) = clock else {
        let is_time = |column| matches!(layout.said(column), Said::Time(_) | Said::Clock(_));
        if let Some(&column) = layout.columns(is_time).first().filter(|_| layout.options.time.is_none()) {
            let cause = tr!("reader-unusable-times", column = layout.grid.mention(column));
            return Error::new(cause, give_rate);
        }
        return Error::new(tr!("reader-no-time-column"), give_rate);
    };
    let cause = tr!("reader-clock-without-unit", column = layout.grid.mention(column));
    match rough_rate(layout, column) {
        Some((unit, hz)) => {
            let argument = layout.grid.argument(column);
            Error::new(
                cause,
                tr!("reader-give-time-or-rate", argument = argument, unit = unit, rate = whole(hz)),
            )
        }
        None => Error::new(cause, give_rate),
    }
}

fn check_rate(rate_hz: f64, remedy: &str) -> Result<f64> {
    let (lowest, highest) = RATE_RANGE_HZ.into_inner();
    RATE_RANGE_HZ.contains(&rate_hz).then_some(rate_hz).ok_or_else(|| {
        Error::new(
            tr!("reader-rate-out-of-range", rate = rate_hz, lowest = lowest, highest = highest),
            remedy,
        )
    })
}

/// A skipped row was a sample, so later ones keep their times.
pub fn evenly_spaced(layout: &Layout, rows: &Rows, rate_hz: f64) -> Result<Timing> {
    let (in_a_row, first) = (layout.options.samples_in_a_row(), rows.ordinals.of(0));
    let mut times_s = Vec::new();
    reserve(&mut times_s, rows.count * in_a_row).map_err(|error| error.in_file(layout.grid.path))?;
    let mut delay_s = (first * in_a_row) as f64 / rate_hz;
    match &layout.grid.body {
        Body::Stored(stored) if !stored.record_starts_s.is_empty() && in_a_row == 1 => {
            let count = layout.contents[layout.channels[0]].rows;
            delay_s = stored.time_s(first, count, rate_hz);
            let mut latest_s = 0.0_f64;
            times_s.extend((0..rows.count).map(|row| {
                latest_s = latest_s.max(stored.time_s(rows.ordinals.of(row), count, rate_hz) - delay_s);
                latest_s
            }));
        }
        _ => {
            let samples =
                |row| (0..in_a_row).map(move |sample| (rows.ordinals.of(row) - first) * in_a_row + sample);
            times_s.extend((0..rows.count).flat_map(samples).map(|sample| sample as f64 / rate_hz));
        }
    }
    Ok(Timing { rate_hz, times_s, delay_s })
}

/// Lifts stamps that wobble back to the latest before them, and refuses a longer step back.
pub fn straighten_stamps(layout: &Layout, rows: &mut Rows) -> Result<()> {
    let stamps = &mut rows.stamps;
    let mut behind = 0;
    for row in 1..stamps.len() {
        let (stamp, latest) = (stamps[row], stamps[row - 1]);
        behind = if stamp < latest { behind + 1 } else { 0 };
        if behind > MAX_STEP_BACK_SAMPLES || stamp < stamps[row.saturating_sub(MAX_STEP_BACK_SAMPLES)] {
            let falls = stamps[row..].array_windows().filter(|[a, b]| b < a).count();
            let remedy = match 20 * falls > stamps.len() - row {
                true => tr!("reader-sort-rows"),
                false => tr!("reader-cut-file"),
            };
            let error = Error::new(tr!("reader-time-goes-back", from = latest, to = stamp), remedy);
            return Err(layout.grid.error_at(rows.places.of(row + 1 - behind), error));
        }
        stamps[row] = stamp.max(latest);
    }
    Ok(())
}

/// `stamps` has one for each row, and never falls.
pub fn from_stamps(
    layout: &Layout,
    time: TimeColumn,
    mut stamps: Vec<f64>,
    warnings: &mut Vec<String>,
) -> Result<Timing> {
    let (grid, in_a_row) = (layout.grid, layout.options.samples_in_a_row());
    let argument = grid.argument(time.index);
    let rows_per_unit =
        sampling_rate(&stamps).ok_or_else(|| fault!("reader-time-stands-still").in_file(grid.path))?;
    let per_unit = rows_per_unit * in_a_row as f64;
    let stated_hz = layout.options.rate_hz.or(header_rate_hz(layout));
    let agrees =
        |rate_hz: f64| stated_hz.is_some_and(|stated| (rate_hz / stated - 1.0).abs() < RATE_TOLERANCE);
    let unknown_unit = |remedy: String| Error::new(tr!("reader-unknown-unit"), remedy).in_file(grid.path);
    let per_second = match time.per_second {
        Some(per_second) => per_second,
        // Steps of exactly 1 could be milliseconds or a count of rows.
        None if rows_per_unit == 1.0 => {
            let unknown = || unknown_unit(tr!("reader-give-unit-or-rate", argument = argument));
            stated_hz.ok_or_else(unknown)? / in_a_row as f64
        }
        None => {
            let fitting = UNITS.iter().find(|unit| RATE_RANGE_HZ.contains(&(per_unit * unit.1)));
            let unknown = || unknown_unit(tr!("reader-give-unit-or-no-time", argument = argument));
            let (spellings, per_second) = fitting.ok_or_else(unknown)?;
            if !agrees(per_unit * per_second) {
                let (unit, rate_hz) = (spellings[0], round_rate(per_unit * per_second));
                warnings.push(grid.warning(tr!(
                    "reader-unit-guessed",
                    unit = unit,
                    rate = rate_hz,
                    argument = argument
                )));
            }
            *per_second
        }
    };
    let (first, rough_hz) = (stamps[0], per_unit * per_second);
    stamps.iter_mut().for_each(|stamp| *stamp = (*stamp - first) / per_second);
    let exact_hz = if in_a_row == 1 { fractional_rate(&stamps, rough_hz) } else { None };
    let mut shown_hz = exact_hz.unwrap_or(round_rate(rough_hz));
    if let Some((rows_hz, paused_share)) = rate_across_bursts(&stamps) {
        let overall_hz = rows_hz * in_a_row as f64;
        // Rows that are stamped alike are spread over the pause, so they leave no gap.
        let has_gaps = stamps.chunk_by(|a, b| a == b).count() > stamps.len() / 8;
        if has_gaps && paused_share > 0.5 && (is_same_rate(overall_hz, shown_hz) || !agrees(shown_hz)) {
            shown_hz = if is_same_rate(overall_hz, shown_hz) { shown_hz } else { overall_hz };
            warnings.push(grid.warning(tr!("reader-bursts", rate = whole(overall_hz))));
        }
    }
    let remedy = tr!("reader-give-no-time-or-unit", argument = argument);
    let rate_hz = check_rate(stated_hz.filter(|_| agrees(shown_hz)).unwrap_or(shown_hz), &remedy)
        .map_err(|error| error.in_file(grid.path))?;
    if let Some(stated_hz) = stated_hz.filter(|_| !agrees(shown_hz)) {
        warnings.push(grid.warning(match layout.options.rate_hz {
            Some(_) => tr!("reader-given-rate-ignored", shown = shown_hz),
            None => tr!("reader-stated-rate-ignored", stated = stated_hz, shown = shown_hz),
        }));
    }
    let mut times_s = stamps;
    if in_a_row > 1 {
        let of_rows = std::mem::take(&mut times_s);
        reserve(&mut times_s, of_rows.len() * in_a_row).map_err(|error| error.in_file(grid.path))?;
        times_s.extend(of_rows.iter().flat_map(|&time_s| std::iter::repeat_n(time_s, in_a_row)));
    }
    spread_repeats(&mut times_s, rate_hz);
    Ok(Timing { rate_hz, times_s, delay_s: (first - layout.contents[time.index].first) / per_second })
}
