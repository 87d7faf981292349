//! The papers' features of one window, whose values come one row after another.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use crate::dataset::{Examples, is_finite};

/// Root mean square of each channel (Lobov et al. 2018, eq. 1); `out` has one value for each channel.
pub fn rms(window: &[f32], out: &mut [f32]) {
    let channels = out.len();
    for (channel, out) in out.iter_mut().enumerate() {
        let sum: f64 = window[channel..].iter().step_by(channels).map(|&x| f64::from(x).powi(2)).sum();
        *out = (sum * channels as f64 / window.len() as f64).sqrt() as f32;
    }
}

/// The features of Ameri et al. 2018: mean absolute value, zero crossings, slope sign changes and
/// waveform length (Hudgins et al. 1993), then mean frequency as a share of the rate.
///
/// The counts have no dead band, so they do not depend on the unit.
#[derive(Clone, Debug)]
pub struct TimeDomain {
    /// Cosine and sine over one period of the Fourier transform, whose length is the next power of two.
    twiddles: Vec<[f32; 2]>,
    channel: Vec<f32>,
}

impl TimeDomain {
    /// The number of features of each channel.
    pub const PER_CHANNEL: usize = 5;

    /// Every window must have this many rows.
    pub fn new(window_rows: usize) -> Self {
        let length = window_rows.next_power_of_two();
        let twiddle = |index| {
            let (sin, cos) = (TAU * index as f64 / length as f64).sin_cos();
            [cos as f32, sin as f32]
        };
        Self { twiddles: (0..length).map(twiddle).collect(), channel: vec![0.0; window_rows] }
    }

    /// Fills `out` one feature after another, each for all channels.
    pub fn extract(&mut self, window: &[f32], out: &mut [f32]) {
        let channels = out.len() / Self::PER_CHANNEL;
        for channel in 0..channels {
            let values = window[channel..].iter().step_by(channels);
            self.channel.iter_mut().zip(values).for_each(|(slot, &value)| *slot = value);
            let x = &self.channel;
            let features = [
                x.iter().map(|value| value.abs()).sum::<f32>() / x.len() as f32,
                x.windows(2).filter(|x| x[0] * x[1] < 0.0).count() as f32,
                x.windows(3).filter(|x| (x[1] - x[0]) * (x[1] - x[2]) >= 0.0).count() as f32,
                x.windows(2).map(|x| (x[1] - x[0]).abs()).sum(),
                self.mean_frequency(),
            ];
            for (index, feature) in features.into_iter().enumerate() {
                out[index * channels + channel] = feature;
            }
        }
    }

    fn mean_frequency(&self) -> f32 {
        let length = self.twiddles.len();
        let (mut moment, mut total) = (0.0, 0.0);
        for bin in 0..length / 2 {
            let (mut real, mut imaginary) = (0.0, 0.0);
            for (index, value) in self.channel.iter().enumerate() {
                let [cos, sin] = self.twiddles[(index * bin) & (length - 1)];
                real += value * cos;
                imaginary += value * sin;
            }
            let power = real * real + imaginary * imaginary;
            moment += power * bin as f32;
            total += power;
        }
        if total > 0.0 { moment / total / length as f32 } else { 0.0 }
    }
}

/// Brings each feature to mean 0 and standard deviation 1.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Standardiser {
    mean: Vec<f32>,
    scale: Vec<f32>,
}

impl Standardiser {
    /// Measures `examples` and standardises them.
    pub fn fit_to(examples: &mut Examples) -> Self {
        let count = examples.len() as f64;
        let column = |index: usize| {
            let values = || examples.iter().map(|(_, row)| f64::from(row[index]));
            let mean = values().sum::<f64>() / count;
            let deviation = (values().map(|value| (value - mean).powi(2)).sum::<f64>() / count).sqrt();
            // A feature that never varied, as on a dead channel, says nothing.
            (mean as f32, if deviation > 1e-6 { deviation.recip() as f32 } else { 0.0 })
        };
        let (mean, scale) = (0..examples.width).map(column).unzip();
        let fitted = Self { mean, scale };
        examples.values.chunks_exact_mut(examples.width).for_each(|row| fitted.apply(row));
        fitted
    }

    pub fn apply(&self, features: &mut [f32]) {
        for ((feature, mean), scale) in features.iter_mut().zip(&self.mean).zip(&self.scale) {
            *feature = (*feature - mean) * scale;
        }
    }

    pub fn is_valid(&self, width: usize) -> bool {
        [&self.mean, &self.scale].iter().all(|values| values.len() == width && is_finite(values))
    }
}

/// Turns log-likelihoods into probabilities.
pub fn softmax(scores: &mut [f32]) {
    let top = scores.iter().copied().fold(f32::MIN, f32::max);
    scores.iter_mut().for_each(|score| *score = (*score - top).exp());
    normalise(scores);
}

pub fn normalise(weights: &mut [f32]) {
    let sum: f32 = weights.iter().sum();
    weights.iter_mut().for_each(|weight| *weight /= sum);
}

/// The first of the greatest.
pub fn argmax(values: &[f32]) -> usize {
    (1..values.len()).fold(0, |best, index| if values[index] > values[best] { index } else { best })
}

/// Sums in eight lanes, which the compiler twiddles into vector instructions.
pub fn dot(a: &[f32], b: &[f32]) -> f32 {
    let ((a_lanes, a_tail), (b_lanes, b_tail)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a_lanes.iter().zip(b_lanes) {
        for lane in 0..8 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum::<f32>() + a_tail.iter().zip(b_tail).map(|(a, b)| a * b).sum::<f32>()
}

pub fn squared_distance(a: &[f32], b: &[f32]) -> f32 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn features_of_a_tone_at_a_quarter_of_the_rate() {
        let window: Vec<f32> =
            [1.0, 1.0, -1.0, -1.0].repeat(2).iter().flat_map(|&x| [3.0 * x, 0.0]).collect();
        let (mut levels, mut features) = ([0.0; 2], [0.0; 10]);
        rms(&window, &mut levels);
        assert_eq!(levels, [3.0, 0.0]);
        TimeDomain::new(8).extract(&window, &mut features);
        assert_eq!(features, [3.0, 0.0, 3.0, 0.0, 6.0, 6.0, 18.0, 0.0, 0.25, 0.0]);
    }
}
