//! A block of multichannel EMG.

use std::ops::{Range, RangeInclusive};

use crate::error::{Error, Result};

/// The most channels that a signal can have.
pub const MAX_CHANNELS: usize = 256;
/// The sampling rates that can be decoded.
pub const RATE_RANGE_HZ: RangeInclusive<f64> = 20.0..=20_000.0;

/// Clocks drift and rates are estimated, so rates within 5% count as the same.
pub fn is_same_rate(a_hz: f64, b_hz: f64) -> bool {
    (a_hz / b_hz - 1.0).abs() <= 0.05
}

/// The number of samples, at least one, that last `duration_ms`.
pub fn samples_in(duration_ms: f64, rate_hz: f64) -> usize {
    ((duration_ms * rate_hz / 1000.0).round() as usize).max(1)
}

/// Samples in the source's own unit, oldest first; a row is one instant on every channel.
#[derive(Clone, Debug, PartialEq)]
pub struct Samples {
    channels: usize,
    values: Vec<f32>,
}

impl Samples {
    /// With no rows yet.
    pub fn new(channels: usize) -> Self {
        Self::from_values(channels, Vec::new())
    }

    /// `values` holds whole rows, one after another.
    #[inline]
    pub fn from_values(channels: usize, values: Vec<f32>) -> Self {
        assert!(channels > 0 && values.len().is_multiple_of(channels), "samples come in whole rows");
        Self { channels, values }
    }

    /// Empties it, and gives its buffer away to be filled again without a new allocation.
    pub fn take_room(&mut self) -> Vec<f32> {
        self.values.clear();
        std::mem::take(&mut self.values)
    }

    /// The number of values in a row.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        self.values.len() / self.channels
    }

    /// Whether it has no rows.
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// Appends one row, or several.
    pub fn push(&mut self, rows: &[f32]) {
        assert!(rows.len().is_multiple_of(self.channels), "samples come in whole rows");
        self.values.extend_from_slice(rows);
    }

    /// As [`Self::push`], for so many rows that memory may run out.
    pub fn try_push(&mut self, rows: &[f32]) -> Result<()> {
        let reserved = self.values.try_reserve_exact(rows.len());
        reserved.map(|()| self.push(rows)).map_err(|_| Error::OutOfMemory { bytes: size_of_val(rows) })
    }

    /// Forgets all but the newest `rows`.
    pub fn keep_last(&mut self, rows: usize) {
        self.values.drain(..self.len().saturating_sub(rows) * self.channels);
    }

    /// One instant on every channel.
    pub fn row(&self, index: usize) -> &[f32] {
        self.slice(index..index + 1)
    }

    /// Every row, oldest first.
    pub fn rows(&self) -> std::slice::ChunksExact<'_, f32> {
        self.values.chunks_exact(self.channels)
    }

    /// The values of these rows, one row after another.
    pub fn slice(&self, rows: Range<usize>) -> &[f32] {
        &self.values[rows.start * self.channels..rows.end * self.channels]
    }

    /// Only the channels with these indices, in that order.
    pub fn picked(&self, indices: &[usize]) -> Self {
        let values = self.rows().flat_map(|row| indices.iter().map(|&index| row[index]));
        Self::from_values(indices.len(), values.collect())
    }

    /// Whether every value is a whole number from −128 to 127, as a Myo sends them.
    pub fn are_8_bit_counts(&self) -> bool {
        self.values().iter().all(|value| value.fract() == 0.0 && (-128.0..=127.0).contains(value))
    }

    /// Every value, one row after another.
    pub fn values(&self) -> &[f32] {
        &self.values
    }

    /// One channel through time.
    pub fn channel(&self, index: usize) -> impl ExactSizeIterator<Item = f32> + Clone {
        self.rows().map(move |row| row[index])
    }
}

/// Counts how many values equal the least or the greatest of them, as a clipped signal's do.
#[derive(Clone, Copy, Debug)]
pub struct Extremes {
    least: f32,
    greatest: f32,
    at_least: u32,
    at_greatest: u32,
    count: u32,
}

impl Extremes {
    /// Before any value.
    pub const NONE: Self =
        Self { least: f32::MAX, greatest: f32::MIN, at_least: 0, at_greatest: 0, count: 0 };

    /// Counts one more value.
    #[inline]
    pub fn add(&mut self, value: f32) {
        self.count += 1;
        if value <= self.least {
            (self.least, self.at_least) = (value, if value < self.least { 1 } else { self.at_least + 1 });
        }
        if value >= self.greatest {
            (self.greatest, self.at_greatest) =
                (value, if value > self.greatest { 1 } else { self.at_greatest + 1 });
        }
    }

    /// The share of the values that are at either extreme.
    pub fn share(&self) -> f64 {
        let at_either = self.at_least + if self.least == self.greatest { 0 } else { self.at_greatest };
        f64::from(at_either) / f64::from(self.count.max(1))
    }
}

/// The value that `share` of `values` lie below, without interpolation; 0 if there are none.
pub fn quantile(mut values: Vec<f64>, share: f64) -> f64 {
    let rank = (values.len() as f64 * share) as usize;
    if rank < values.len() { *values.select_nth_unstable_by(rank, f64::total_cmp).1 } else { 0.0 }
}
