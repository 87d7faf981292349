//! The UCI set, EMG Data for Gestures, which polled a Myo about every millisecond.

use super::prelude::*;
use super::roles::{Layout, MYO_CHANNELS};
use super::rows::Rows;

const MYO_RATE_HZ: f64 = 200.0;
const COUNTS_PER_UNIT: f32 = 1e5;

/// Recognises the data set by its header, its row rate and its values, in which one count is 1e-5.
pub fn is_uci(layout: &Layout, rows: &Rows) -> bool {
    let headings = &layout.grid.headings;
    let is_time = layout.time.is_some_and(|time| {
        key(&headings[time.index].name) == "time" && time.per_second.is_none_or(|unit| unit == 1e3)
    });
    let is_channel =
        |name: &str| key(name).strip_prefix("channel").is_some_and(|number| number.parse::<usize>().is_ok());
    let (Some(first_ms), Some(last_ms)) = (rows.stamps.first(), rows.stamps.last()) else { return false };
    is_time
        && layout.options.samples_per_row() == 1
        && headings.iter().filter(|heading| is_channel(&heading.name)).count() == MYO_CHANNELS
        && rows.values.iter().all(|value| (value * COUNTS_PER_UNIT).abs() < 128.5)
        && (0.5..4.0).contains(&((last_ms - first_ms) / rows.count as f64))
}

/// Resamples to a Myo's 200 Hz by holding the last value, and converts to counts, so that models suit both.
pub fn held_at_myo_rate(name: &str, rows: &Rows, channels: usize, spans: Vec<Span>) -> Recording {
    let stamps = &rows.stamps;
    let ticks_ms = (0..=stamps.len()).map(|tick| stamps[0] + tick as f64 * 1e3 / MYO_RATE_HZ);
    let held: Vec<usize> = ticks_ms
        .take_while(|&tick_ms| tick_ms <= stamps[stamps.len() - 1])
        .map(|tick_ms| stamps.partition_point(|&stamp| stamp <= tick_ms) - 1)
        .collect();
    let values = held.iter().flat_map(|row| &rows.values[row * channels..][..channels]);
    let samples =
        Samples::from_values(channels, values.map(|value| (value * COUNTS_PER_UNIT).round()).collect());
    let tick_at = |row| held.partition_point(|&held| held < row);
    let moved = |span: Span| Span { rows: tick_at(span.rows.start)..tick_at(span.rows.end), ..span };
    let spans = spans.into_iter().map(moved).filter(|span| !span.rows.is_empty()).collect();
    Recording::evenly_sampled(name, MYO_RATE_HZ, samples, spans)
}
