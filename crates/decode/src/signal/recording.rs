//! EMG with its times and gesture labels.

use std::ops::Range;

use super::{Gesture, Samples};

/// Filters are chosen from this many values at most, which is over an hour of a Myo.
const MOST_VALUES_JUDGED: usize = 8_000_000;
/// Times are taken to come from sample numbers if each step is within this share of a whole number of periods.
const ON_THE_GRID: f64 = 0.05;

/// One repetition: the rows during which a gesture was held.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    /// Its label.
    pub gesture: Gesture,
    /// Indices into the samples.
    pub rows: Range<usize>,
}

/// EMG with its times and gesture labels.
#[derive(Clone, Debug, PartialEq)]
pub struct Recording {
    /// Where it came from, for messages: usually a path.
    pub name: String,
    /// Samples a second.
    pub rate_hz: f64,
    /// The EMG.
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

    /// Joins the recordings that have the first one's channels, with a gap between them. Very long ones are cut short.
    pub(super) fn excerpt(recordings: &[Self]) -> Option<Self> {
        let first = recordings.first()?;
        let most_rows = MOST_VALUES_JUDGED / first.channels() / recordings.len();
        let mut joined =
            Self::evenly_sampled(&first.name, first.rate_hz, Samples::new(first.channels()), Vec::new());
        for recording in recordings.iter().filter(|other| other.channels() == first.channels()) {
            let (before, rows) = (joined.samples.len(), recording.samples.len().min(most_rows));
            let (mut number, mut gaps) =
                (joined.duration_s() * first.rate_hz, recording.gaps().into_iter().peekable());
            number += if before > 0 { first.rate_hz.round() } else { 0.0 };
            for row in 0..rows {
                number += gaps.next_if(|gap| gap.0 == row).map_or(0.0, |(_, lost)| lost as f64);
                joined.times_s.push(number / first.rate_hz);
                number += 1.0;
            }
            joined.samples.push(recording.samples.slice(0..rows));
            let moved = |span: &Span| Span {
                rows: before + span.rows.start..before + span.rows.end.min(rows),
                ..span.clone()
            };
            joined.spans.extend(recording.spans.iter().filter(|span| span.rows.start < rows).map(moved));
        }
        Some(joined)
    }

    /// Each row that follows lost samples, with how many were lost.
    ///
    /// The list is empty if the times are times of arrival, since those jump even when nothing is lost.
    pub fn gaps(&self) -> Vec<(usize, u64)> {
        let mut gaps = Vec::new();
        for (row, [before_s, after_s]) in (1..).zip(self.times_s.array_windows()) {
            let periods = (after_s - before_s) * self.rate_hz;
            if periods < 0.5 || (periods - periods.round()).abs() > ON_THE_GRID {
                return Vec::new();
            } else if periods > 1.5 {
                gaps.push((row, periods.round() as u64 - 1));
            }
        }
        gaps
    }

    /// The number of EMG channels.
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
