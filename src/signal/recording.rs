//! EMG with its times and gesture labels.

use std::ops::Range;

use super::{Gesture, Samples};

/// One repetition: the rows during which a gesture was held.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub gesture: Gesture,
    pub rows: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Recording {
    /// Where it came from, for messages: usually a path.
    pub name: String,
    pub rate_hz: f64,
    pub samples: Samples,
    /// Each row's time, the first at 0. It jumps where samples were lost.
    pub times_s: Vec<f64>,
    /// In order and without overlap; rows outside them are unlabelled.
    pub spans: Vec<Span>,
}

impl Recording {
    /// A recording without gaps.
    pub fn evenly_sampled(name: &str, rate_hz: f64, samples: Samples, spans: Vec<Span>) -> Self {
        let times_s = (0..samples.len()).map(|row| row as f64 / rate_hz).collect();
        Self { name: name.to_owned(), rate_hz, samples, times_s, spans }
    }

    pub fn channels(&self) -> usize {
        self.samples.channels()
    }

    /// From the first sample to the end of the last one's period.
    pub fn duration_s(&self) -> f64 {
        self.times_s.last().map_or(0.0, |last_s| last_s + 1.0 / self.rate_hz)
    }

    /// Each labelled gesture once, in order of first appearance.
    pub fn gestures(&self) -> Vec<Gesture> {
        super::distinct(self.spans.iter().map(|span| &span.gesture)).into_iter().cloned().collect()
    }
}
