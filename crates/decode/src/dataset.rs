//! Labelled repetitions, filtered and ready to be cut into windows.

use crate::error::Result;
use crate::signal::{FilterSpec, Gesture, Recording, Samples};

/// The limit on scaled values. It is far beyond any muscle, and keeps squares and their sums finite.
pub const SIGNAL_LIMIT: f64 = 1e4;

/// One gesture, held without a break in the signal.
#[derive(Clone)]
pub struct Repetition {
    pub class: usize,
    pub samples: Samples,
}

impl Repetition {
    /// Windows of `rows` rows, `step` rows apart.
    pub fn windows(&self, rows: usize, step: usize) -> impl Iterator<Item = &[f32]> {
        let starts = (self.samples.len() + 1).saturating_sub(rows);
        (0..starts).step_by(step).map(move |start| self.samples.slice(start..start + rows))
    }
}

/// The labelled signal from one wearing of the band.
#[derive(Clone)]
pub struct Dataset {
    pub channels: usize,
    pub classes: Vec<Gesture>,
    pub repetitions: Vec<Repetition>,
}

impl Dataset {
    /// Every gesture of `recordings` that is `wanted`. They must all have `channels` channels.
    pub fn collect(
        recordings: &[Recording],
        channels: usize,
        filter: &FilterSpec,
        wanted: impl Fn(&Gesture) -> bool,
    ) -> Result<Self> {
        let mut dataset = Self { channels, classes: Vec::new(), repetitions: Vec::new() };
        for recording in recordings {
            let filtered = filter.applied_to(recording)?;
            for span in recording.spans.iter().filter(|span| wanted(&span.gesture)) {
                let class = dataset.class_or_new(&span.gesture);
                let rows: Vec<_> = filtered.slice(span.rows.clone()).chunks_exact(channels).collect();
                for run in rows.split(|row| !is_finite(row)).filter(|run| !run.is_empty()) {
                    let samples = Samples::from_values(channels, run.concat());
                    dataset.repetitions.push(Repetition { class, samples });
                }
            }
        }
        Ok(dataset)
    }

    pub fn class_or_new(&mut self, gesture: &Gesture) -> usize {
        self.classes.iter().position(|class| class == gesture).unwrap_or_else(|| {
            self.classes.push(gesture.clone());
            self.classes.len() - 1
        })
    }

    pub fn rest(&self) -> Option<usize> {
        self.classes.iter().position(Gesture::is_rest)
    }

    pub fn of_class(&self, class: usize) -> impl Iterator<Item = &Repetition> + Clone {
        self.repetitions.iter().filter(move |repetition| repetition.class == class)
    }

    /// The repetitions end to end.
    pub fn joined(&self) -> Samples {
        let values: Vec<&[f32]> =
            self.repetitions.iter().map(|repetition| repetition.samples.values()).collect();
        Samples::from_values(self.channels, values.concat())
    }

    /// Each window with its class.
    pub fn windows(&self, rows: usize, step: usize) -> impl Iterator<Item = (usize, &[f32])> {
        self.repetitions.iter().flat_map(move |repetition| {
            repetition.windows(rows, step).map(|window| (repetition.class, window))
        })
    }

    /// Root mean square of all channels but `ignored`.
    pub fn rms(&self, ignored: Option<usize>) -> f64 {
        let (mut sum, mut count) = (0.0, 0usize);
        for row in self.repetitions.iter().flat_map(|repetition| repetition.samples.rows()) {
            for value in kept(row, ignored) {
                sum += f64::from(value).powi(2);
                count += 1;
            }
        }
        (sum / count.max(1) as f64).sqrt()
    }

    /// What an algorithm sees: no `ignored` channel, and values multiplied by `gain`.
    pub fn scaled(&self, gain: f64, ignored: Option<usize>) -> Self {
        let channels = self.channels - usize::from(ignored.is_some());
        let scale = |repetition: &Repetition| {
            let values = repetition
                .samples
                .rows()
                .flat_map(|row| kept(row, ignored))
                .map(|value| scaled(value, gain, SIGNAL_LIMIT));
            Repetition { class: repetition.class, samples: Samples::from_values(channels, values.collect()) }
        };
        Self {
            channels,
            classes: self.classes.clone(),
            repetitions: self.repetitions.iter().map(scale).collect(),
        }
    }
}

pub fn is_finite(values: &[f32]) -> bool {
    // Without an early exit, the compiler can use vector instructions.
    values.iter().fold(true, |all, value| all & value.is_finite())
}

/// The values of a row that take part in classification.
fn kept(row: &[f32], ignored: Option<usize>) -> impl Iterator<Item = f32> + Clone {
    row.iter().enumerate().filter(move |&(channel, _)| Some(channel) != ignored).map(|(_, &value)| value)
}

pub fn scaled(value: f32, gain: f64, limit: f64) -> f32 {
    (f64::from(value) * gain).clamp(-limit, limit) as f32
}

/// Feature vectors with their classes.
pub struct Examples {
    pub width: usize,
    pub values: Vec<f32>,
    pub classes: Vec<usize>,
}

impl Examples {
    /// `extract` fills in the `width` features of one window.
    pub fn of<'a>(
        windows: impl Iterator<Item = (usize, &'a [f32])>,
        width: usize,
        mut extract: impl FnMut(&[f32], &mut [f32]),
    ) -> Self {
        let (mut values, mut classes) = (Vec::new(), Vec::new());
        for (class, window) in windows {
            let start = values.len();
            values.resize(start + width, 0.0);
            extract(window, &mut values[start..]);
            classes.push(class);
        }
        Self { width, values, classes }
    }

    pub fn len(&self) -> usize {
        self.classes.len()
    }

    pub fn row(&self, index: usize) -> &[f32] {
        &self.values[index * self.width..][..self.width]
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, &[f32])> {
        self.classes.iter().copied().zip(self.values.chunks_exact(self.width))
    }
}
