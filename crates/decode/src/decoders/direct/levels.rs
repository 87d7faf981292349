//! A channel's level of activity, and the channel that shows each movement best.

use serde::{Deserialize, Serialize};

use crate::dataset::{Dataset, is_finite};
use crate::signal::Waveform;

/// How a window becomes a level.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Meter {
    /// The mean absolute value about each channel's resting mean, since many boards centre raw EMG on an offset.
    Raw { offsets: Vec<f32> },
    /// The newest value, which the sensor has smoothed already.
    Envelope,
}

/// A channel's levels during one gesture.
pub struct Spread {
    pub mean: f32,
    pub sd: f32,
}

impl Meter {
    pub fn fit(dataset: &Dataset, rest_class: usize, rate_hz: f64, waveform: Option<Waveform>) -> Self {
        if waveform.or_else(|| Waveform::shown_by(&dataset.joined(), rate_hz)) == Some(Waveform::Envelope) {
            return Self::Envelope;
        }
        let resting = |channel| {
            dataset.of_class(rest_class).flat_map(move |repetition| repetition.samples.channel(channel))
        };
        Self::Raw {
            offsets: (0..dataset.channels).map(|channel| Spread::of(resting(channel)).mean).collect(),
        }
    }

    pub fn is_envelope(&self) -> bool {
        matches!(self, Self::Envelope)
    }

    pub fn is_valid(&self, channels: usize) -> bool {
        match self {
            Self::Raw { offsets } => offsets.len() == channels && is_finite(offsets),
            Self::Envelope => true,
        }
    }

    pub fn level(&self, window: &[f32], channels: usize, channel: usize) -> f32 {
        match self {
            Self::Raw { offsets } => {
                let values = window[channel..].iter().step_by(channels);
                values.map(|value| (value - offsets[channel]).abs()).sum::<f32>()
                    / (window.len() / channels) as f32
            }
            Self::Envelope => window[window.len() - channels + channel],
        }
    }

    /// One for each channel.
    pub fn spreads(&self, dataset: &Dataset, class: usize, window_rows: usize) -> Vec<Spread> {
        let windows = || {
            dataset
                .of_class(class)
                .flat_map(|repetition| repetition.windows(window_rows, window_rows.div_ceil(4)))
        };
        let spread =
            |channel| Spread::of(windows().map(|window| self.level(window, dataset.channels, channel)));
        (0..dataset.channels).map(spread).collect()
    }
}

impl Spread {
    fn of(values: impl Iterator<Item = f32>) -> Self {
        let (count, sum, squares) = values
            .map(f64::from)
            .fold((0.0, 0.0, 0.0), |(n, sum, squares), x| (n + 1.0, sum + x, squares + x * x));
        let mean = sum / count;
        Self { mean: mean as f32, sd: (squares / count - mean * mean).max(0.0).sqrt() as f32 }
    }
}

/// Each class but rest, with the channel on which it stands furthest above every other class, for their
/// spreads. Two share a channel only where there is no other.
pub fn best_channels(spreads: &[Vec<Spread>], rest_class: usize) -> Vec<(usize, usize)> {
    let channels = spreads[rest_class].len();
    let contrast = |class: usize, channel: usize| {
        let own = &spreads[class][channel];
        let others = (0..spreads.len()).filter(|&other| other != class).map(|other| &spreads[other][channel]);
        let above = |other: &Spread| (own.mean - other.mean) / (own.sd + other.sd).max(1e-3);
        // A channel on which nothing ever changes shows no movement, though no other class outdoes it there.
        if above(&spreads[rest_class][channel]) <= 0.0 {
            f32::MIN
        } else {
            others.map(above).fold(f32::MAX, f32::min)
        }
    };
    let best = |class: usize, taken: Option<usize>| {
        let free =
            (0..channels).filter(|&channel| Some(channel) != taken && contrast(class, channel) > f32::MIN);
        free.max_by(|&a, &b| contrast(class, a).total_cmp(&contrast(class, b))).or(taken).unwrap_or(0)
    };
    let mut classes: Vec<usize> = (0..spreads.len()).filter(|&class| class != rest_class).collect();
    // The clearer movement chooses first.
    classes.sort_by(|&a, &b| contrast(b, best(b, None)).total_cmp(&contrast(a, best(a, None))));
    let mut chosen: Vec<(usize, usize)> = Vec::new();
    for class in classes {
        chosen.push((class, best(class, chosen.first().map(|&(_, channel)| channel))));
    }
    chosen.sort_unstable();
    chosen
}
