//! A block of multichannel EMG.

use std::ops::{Range, RangeInclusive};

use crate::error::{Result, reserve};

pub const MAX_CHANNELS: usize = 256;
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
    pub fn new(channels: usize) -> Self {
        Self::from_values(channels, Vec::new())
    }

    /// `values` holds whole rows, one after another.
    #[inline]
    pub fn from_values(channels: usize, values: Vec<f32>) -> Self {
        assert!(channels > 0 && values.len().is_multiple_of(channels), "samples come in whole rows");
        Self { channels, values }
    }

    /// Empties it, and gives its list to be filled again.
    pub fn take_room(&mut self) -> Vec<f32> {
        self.values.clear();
        std::mem::take(&mut self.values)
    }

    pub fn channels(&self) -> usize {
        self.channels
    }

    pub fn len(&self) -> usize {
        self.values.len() / self.channels
    }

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
        reserve(&mut self.values, rows.len()).map(|()| self.push(rows))
    }

    /// Forgets all but the newest `rows`.
    pub fn keep_last(&mut self, rows: usize) {
        self.values.drain(..self.len().saturating_sub(rows) * self.channels);
    }

    pub fn row(&self, index: usize) -> &[f32] {
        self.slice(index..index + 1)
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, f32> {
        self.values.chunks_exact(self.channels)
    }

    /// The values of these rows, one row after another.
    pub fn slice(&self, rows: Range<usize>) -> &[f32] {
        &self.values[rows.start * self.channels..rows.end * self.channels]
    }

    /// Only the channels at `places`, in that order.
    pub fn picked(&self, places: &[usize]) -> Self {
        let values = self.rows().flat_map(|row| places.iter().map(|&place| row[place]));
        Self::from_values(places.len(), values.collect())
    }

    /// As a Myo sends them.
    pub fn are_8_bit_counts(&self) -> bool {
        self.values().iter().all(|value| value.fract() == 0.0 && (-128.0..=127.0).contains(value))
    }

    pub fn values(&self) -> &[f32] {
        &self.values
    }

    pub fn channel(&self, index: usize) -> impl ExactSizeIterator<Item = f32> + Clone {
        self.rows().map(move |row| row[index])
    }
}
