//! Numbered samples and their labels, gathered into a recording as they arrive.

use std::ops::Range;

use super::{Gesture, Recording, Samples, Span};
use crate::error::{Result, reserve};

#[derive(Clone, Debug, PartialEq)]
pub struct Capture {
    rate_hz: f64,
    samples: Samples,
    /// Each row's sample number, which skips lost samples.
    indices: Vec<u64>,
    labels: Vec<(Gesture, Range<u64>)>,
}

impl Capture {
    pub fn new(channels: usize, rate_hz: f64) -> Self {
        Self { rate_hz, samples: Samples::new(channels), indices: Vec::new(), labels: Vec::new() }
    }

    /// Makes room for `rows`, and fails without an abort if there is not enough memory.
    pub fn reserve(&mut self, rows: usize) -> Result<()> {
        let mut values = self.samples.values().to_vec();
        reserve(&mut values, rows.saturating_mul(self.samples.channels()))?;
        self.samples = Samples::from_values(self.samples.channels(), values);
        reserve(&mut self.indices, rows)
    }

    pub fn labels(&self) -> &[(Gesture, Range<u64>)] {
        &self.labels
    }

    pub fn push(&mut self, first_index: u64, samples: &Samples) {
        if samples.channels() == self.samples.channels() {
            self.samples.push(samples.values());
            self.indices.extend((0..samples.len() as u64).map(|row| first_index.saturating_add(row)));
        }
    }

    pub fn label(&mut self, gesture: Gesture, indices: Range<u64>) {
        self.labels.push((gesture, indices));
    }

    /// Forgets the labels of a gesture that is to be redone. Its samples stay, unlabelled.
    pub fn discard(&mut self, gesture: &Gesture) {
        self.labels.retain(|(labelled, _)| labelled != gesture);
    }

    /// Forgets the one label that begins at the sample number `start`.
    pub fn discard_hold(&mut self, start: u64) {
        self.labels.retain(|(_, held)| held.start != start);
    }

    /// The number of the first sample.
    pub fn first_index(&self) -> Option<u64> {
        self.indices.first().copied()
    }

    pub fn recording(&self, name: &str) -> Recording {
        self.clone().into_recording(name)
    }

    pub fn into_recording(self, name: &str) -> Recording {
        let first = self.first_index().unwrap_or(0);
        let row_of = |index: u64| self.indices.partition_point(|&other| other < index);
        let rows = |held: Range<u64>| row_of(held.start)..row_of(held.end);
        let spans = self.labels.into_iter().map(|(gesture, held)| Span { gesture, rows: rows(held) });
        let spans = spans.filter(|span| !span.rows.is_empty()).collect();
        let time_s = |index: u64| index.saturating_sub(first) as f64 / self.rate_hz;
        let times_s = self.indices.into_iter().map(time_s).collect();
        Recording { name: name.to_owned(), rate_hz: self.rate_hz, spans, times_s, samples: self.samples }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lost_samples_show_in_time_and_do_not_shift_labels() {
        let mut capture = Capture::new(1, 100.0);
        capture.push(10, &Samples::from_values(1, vec![1.0, 2.0]));
        capture.push(20, &Samples::from_values(1, vec![3.0, 4.0]));
        capture.label(Gesture::new("fist"), 11..21);
        let recording = capture.recording("test");
        assert_eq!(recording.times_s, [0.0, 0.01, 0.1, 0.11]);
        assert_eq!(recording.spans[0].rows, 1..3);
    }
}
