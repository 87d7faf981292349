//! A recording's rate and each sample's time, from a time column, the header or the user.

use super::options::offer_time;
use super::prelude::*;
use super::roles::Layout;
use super::rows::Rows;
use crate::store::table::{
    UNITS, fractional_rate, rate_across_bursts, round_rate, sampling_rate, spread_repeats,
};

/// Arrival times jitter. A longer step back than this means unsorted rows, or two files in one.
const MAX_STEP_BACK_SAMPLES: usize = 10;
/// How far `--rate` may be from the rate that a time column shows and still agree with it.
const RATE_TOLERANCE: f64 = 0.05;

pub struct Timing {
    pub rate_hz: f64,
    /// The first is 0.
    pub times_s: Vec<f64>,
    /// The time from the file's first row to the first readable one.
    pub delay_s: f64,
}

fn whole(rate_hz: f64) -> String {
    format!("{rate_hz:.0}")
}

/// A rising column's unit and rate, from its first and last value. The possible rates span a factor of 1000, so only
/// one unit fits.
fn rough_rate(layout: &Layout, column: usize) -> Option<(&'static str, f64)> {
    let stats = &layout.stats[column];
    let per_unit = ((stats.numbers.checked_sub(1)?) * layout.options.samples_per_row()) as f64
        / (stats.last - stats.first);
    let known = layout.unit_of(column);
    let is_row_number = known.is_none() && stats.risen == stats.rises as f64;
    let fits = |unit: &&(_, f64)| {
        known.is_none_or(|known| known == unit.1) && RATE_RANGE_HZ.contains(&(per_unit * unit.1))
    };
    UNITS.iter().find(fits).filter(|_| !is_row_number).map(|unit| (unit.0[0], per_unit * unit.1))
}

/// The rate of a file that has no time column. It is checked before the rows are read.
pub fn stated_rate_hz(layout: &Layout, warnings: &mut Vec<Text>) -> Result<f64> {
    let (grid, header_hz) = (layout.grid, layout.header_rate_hz());
    let clock = layout.clocks().first().copied().filter(|_| layout.options.time.is_none());
    let Some(rate_hz) = layout.options.rate_hz.or(header_hz) else {
        return Err(unknown_rate(layout, clock).in_file(grid.path));
    };
    let mut warn = |text: Text| warnings.push(grid.warning(text));
    if let Some(header_hz) = header_hz {
        if layout.options.rate_hz.is_some() && !is_same_rate(rate_hz, header_hz) {
            warn(msg!("reader-rate-against-header", given = rate_hz, stated = header_hz));
        }
    } else if let Some(column) = clock.filter(|&column| layout.is_sure_clock(column))
        && let Some((unit, measured_hz)) = rough_rate(layout, column)
        && (measured_hz / rate_hz - 1.0).abs() > 0.2
    {
        let (time, shown) = (offer_time(&grid.argument(column), unit), whole(measured_hz));
        let column = grid.mention(column);
        warn(msg!("reader-rate-against-clock", given = rate_hz, column = column, shown = shown, time = time));
    }
    check_rate(rate_hz, msg!("reader-give-right-rate")).map_err(|error| error.in_file(grid.path))
}

fn unknown_rate(layout: &Layout, clock: Option<usize>) -> Error {
    let give_rate = msg!("reader-give-rate");
    let Some(column) = clock else {
        let is_time = |column| layout.declared(column).is_clock();
        if let Some(&column) = layout.columns(is_time).first().filter(|_| layout.options.time.is_none()) {
            let cause = msg!("reader-unusable-times", column = layout.grid.mention(column));
            return Error::new(cause, give_rate);
        }
        return Error::new(msg!("reader-no-time-column"), give_rate);
    };
    let cause = msg!("reader-clock-without-unit", column = layout.grid.mention(column));
    let Some((unit, hz)) = rough_rate(layout, column) else { return Error::new(cause, give_rate) };
    let time = offer_time(&layout.grid.argument(column), unit);
    Error::new(cause, msg!("reader-give-time-or-rate", time = time, rate = whole(hz)))
}

fn check_rate(rate_hz: f64, remedy: impl Into<Text>) -> Result<f64> {
    let (lowest, highest) = RATE_RANGE_HZ.into_inner();
    let cause = || msg!("reader-rate-out-of-range", rate = rate_hz, lowest = lowest, highest = highest);
    if RATE_RANGE_HZ.contains(&rate_hz) { Ok(rate_hz) } else { Err(Error::new(cause(), remedy)) }
}

/// Times at a fixed rate. A skipped row leaves a gap, so that later samples keep their times.
pub fn evenly_spaced(layout: &Layout, rows: &Rows, rate_hz: f64) -> Result<Timing> {
    let (per_row, first) = (layout.options.samples_per_row(), rows.ordinals.of(0));
    let mut times_s = Vec::new();
    reserve(&mut times_s, rows.count * per_row).map_err(|error| error.in_file(layout.grid.path))?;
    let mut delay_s = (first * per_row) as f64 / rate_hz;
    match &layout.grid.body {
        Body::Binary(binary) if !binary.record_starts_s.is_empty() && per_row == 1 => {
            let count = layout.stats[layout.channels[0]].rows;
            delay_s = binary.time_s(first, count, rate_hz);
            let mut latest_s = 0.0_f64;
            times_s.extend((0..rows.count).map(|row| {
                latest_s = latest_s.max(binary.time_s(rows.ordinals.of(row), count, rate_hz) - delay_s);
                latest_s
            }));
        }
        _ => {
            for run in rows.ordinals.runs(rows.count) {
                let samples = (run.start - first) * per_row..(run.end - first) * per_row;
                times_s.extend(samples.map(|sample| sample as f64 / rate_hz));
            }
        }
    }
    Ok(Timing { rate_hz, times_s, delay_s })
}

/// Makes the timestamps non-decreasing where they only jitter, and refuses a longer step back.
pub fn straighten_stamps(layout: &Layout, rows: &mut Rows) -> Result<()> {
    let stamps = &mut rows.stamps;
    let mut behind = 0;
    for row in 1..stamps.len() {
        let (stamp, latest) = (stamps[row], stamps[row - 1]);
        behind = if stamp < latest { behind + 1 } else { 0 };
        if behind > MAX_STEP_BACK_SAMPLES || stamp < stamps[row.saturating_sub(MAX_STEP_BACK_SAMPLES)] {
            let falls = stamps[row..].array_windows().filter(|[a, b]| b < a).count();
            let is_unsorted = 20 * falls > stamps.len() - row;
            let remedy = match is_unsorted {
                true => msg!("reader-sort-rows", no_time = offer_no_time()),
                false => msg!("reader-cut-file", no_time = offer_no_time()),
            };
            let error = Error::new(msg!("reader-time-goes-back", from = latest, to = stamp), remedy);
            return Err(layout.grid.error_at(rows.lines.of(row + 1 - behind), error));
        }
        stamps[row] = stamp.max(latest);
    }
    Ok(())
}

/// Times and the rate from a time column. `stamps` is sorted, and has one timestamp for each row.
pub fn from_stamps(
    layout: &Layout,
    time: TimeColumn,
    mut stamps: Vec<f64>,
    warnings: &mut Vec<Text>,
) -> Result<Timing> {
    let (grid, per_row) = (layout.grid, layout.options.samples_per_row());
    let argument = grid.argument(time.index);
    let (in_ms, no_time) = (offer_time(&argument, "ms"), offer_no_time());
    let rows_per_unit = sampling_rate(&stamps)
        .ok_or_else(|| fault!("reader-time-stands-still", no_time = no_time).in_file(grid.path))?;
    let per_unit = rows_per_unit * per_row as f64;
    let stated_hz = layout.options.rate_hz.or(layout.header_rate_hz());
    let agrees =
        |rate_hz: f64| stated_hz.is_some_and(|stated| (rate_hz / stated - 1.0).abs() < RATE_TOLERANCE);
    let unknown_unit = |remedy: Text| Error::new(msg!("reader-unknown-unit"), remedy).in_file(grid.path);
    let per_second = match time.per_second {
        Some(per_second) => per_second,
        // Steps of exactly 1 could be milliseconds or a count of rows.
        None if rows_per_unit == 1.0 => {
            let unknown = || unknown_unit(msg!("reader-give-unit-or-rate", time = in_ms));
            stated_hz.ok_or_else(unknown)? / per_row as f64
        }
        None => {
            let fitting = UNITS.iter().find(|unit| RATE_RANGE_HZ.contains(&(per_unit * unit.1)));
            let unknown =
                || unknown_unit(msg!("reader-give-unit-or-no-time", time = in_ms, no_time = no_time));
            let (spellings, per_second) = fitting.ok_or_else(unknown)?;
            if !agrees(per_unit * per_second) {
                let (unit, rate_hz) = (spellings[0], round_rate(per_unit * per_second));
                let time = offer_time(&argument, unit);
                let guessed = msg!("reader-unit-guessed", unit = unit, rate = rate_hz, time = time);
                warnings.push(grid.warning(guessed));
            }
            *per_second
        }
    };
    let (first, rough_hz) = (stamps[0], per_unit * per_second);
    for stamp in &mut stamps {
        *stamp = (*stamp - first) / per_second;
    }
    let exact_hz = if per_row == 1 { fractional_rate(&stamps, rough_hz) } else { None };
    let mut measured_hz = exact_hz.unwrap_or(round_rate(rough_hz));
    if let Some((rows_hz, paused_share)) = rate_across_bursts(&stamps) {
        let overall_hz = rows_hz * per_row as f64;
        // Rows with the same timestamp are spread over the pause, so they leave no gap.
        let has_gaps = stamps.chunk_by(|a, b| a == b).count() > stamps.len() / 8;
        if has_gaps && paused_share > 0.5 && (is_same_rate(overall_hz, measured_hz) || !agrees(measured_hz)) {
            measured_hz = if is_same_rate(overall_hz, measured_hz) { measured_hz } else { overall_hz };
            let (rate, even_rate) = (whole(overall_hz), Text::offer("--rate", whole(overall_hz)));
            let warning = msg!("reader-bursts", rate = rate, no_time = no_time, even_rate = even_rate);
            warnings.push(grid.warning(warning));
        }
    }
    let remedy = msg!("reader-give-no-time-or-unit", no_time = no_time, time = in_ms);
    let rate_hz = check_rate(stated_hz.filter(|_| agrees(measured_hz)).unwrap_or(measured_hz), remedy)
        .map_err(|error| error.in_file(grid.path))?;
    if let Some(stated) = stated_hz.filter(|_| !agrees(measured_hz)) {
        warnings.push(grid.warning(match layout.options.rate_hz {
            Some(_) => msg!("reader-given-rate-ignored", shown = measured_hz, no_time = no_time),
            None => {
                msg!("reader-stated-rate-ignored", stated = stated, shown = measured_hz, no_time = no_time)
            }
        }));
    }
    let mut times_s = stamps;
    if per_row > 1 {
        let of_rows = std::mem::take(&mut times_s);
        reserve(&mut times_s, of_rows.len() * per_row).map_err(|error| error.in_file(grid.path))?;
        times_s.extend(of_rows.iter().flat_map(|&time_s| std::iter::repeat_n(time_s, per_row)));
    }
    spread_repeats(&mut times_s, rate_hz);
    Ok(Timing { rate_hz, times_s, delay_s: (first - layout.stats[time.index].first) / per_second })
}
