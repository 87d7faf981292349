//! Features of a window of envelopes: each channel's newest level, and how far that is above the window's mean.
//! The second shows a start or a release before the sensor's smoothing has followed it.

use std::ops::Range;

use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

use super::moments::{GROUP, MAX_FEATURES};
use crate::dataset::{Dataset, is_finite};

/// The calibration's levels are given this standard deviation, far above the floor of the covariances.
const SPREAD: f64 = 4.0;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Levels {
    first_channel: usize,
    weights: Vec<f32>,
    /// A channel that is constant below this has lost its sensor. Above it, it may rightly be constant.
    lost_below: Vec<f32>,
}

impl Levels {
    pub fn fit(dataset: &Dataset, first_channel: usize) -> Self {
        let channels = first_channel..dataset.channels.min(first_channel + GROUP);
        let values = |channel| {
            dataset
                .repetitions
                .iter()
                .flat_map(move |repetition| repetition.samples.channel(channel))
                .map(f64::from)
        };
        let rows = values(first_channel).count() as f64;
        // Each channel counts by its mean level, and all together are brought to one spread.
        let weight_and_variance = |channel| {
            let mean = values(channel).sum::<f64>() / rows;
            let variance = values(channel).map(|value| (value - mean).powi(2)).sum::<f64>() / rows;
            let weight = if variance > 0.0 { mean.abs().max(0.5 * variance.sqrt()).recip() } else { 0.0 };
            (weight, variance * weight * weight)
        };
        let (weights, variances): (Vec<f64>, Vec<f64>) = channels.clone().map(weight_and_variance).unzip();
        let scale = SPREAD / (variances.iter().sum::<f64>() / variances.len() as f64).sqrt().max(1e-9);
        let lost_below = |channel| {
            let least = values(channel).fold(f64::MAX, f64::min);
            (least - 0.5 * least.abs()) as f32
        };
        Self {
            first_channel,
            weights: weights.iter().map(|weight| (weight * scale) as f32).collect(),
            lost_below: channels.map(lost_below).collect(),
        }
    }

    pub fn channels(&self) -> Range<usize> {
        self.first_channel..self.first_channel + self.weights.len()
    }

    pub fn is_lost(&self, channel: usize, newest_row: &[f32]) -> bool {
        newest_row[channel] < self.lost_below[channel - self.first_channel]
    }

    /// The levels, and then the rises. `window` has `channels` values a row.
    pub fn extract(&self, window: &[f32], channels: usize, newest_rows: usize) -> [f32; MAX_FEATURES] {
        let mut features = [0.0; MAX_FEATURES];
        let newest = &window[window.len() - newest_rows * channels..];
        for (index, (channel, weight)) in self.channels().zip(&self.weights).enumerate() {
            let mean = |rows: &[f32]| {
                rows[channel..].iter().step_by(channels).sum::<f32>() / (rows.len() / channels) as f32
            };
            features[index] = weight * mean(newest);
            features[self.weights.len() + index] = features[index] - weight * mean(window);
        }
        features
    }

    /// The directions in feature space about which nothing is known without `channel`, one a column.
    pub fn unknown_directions(&self, channel: usize) -> DMatrix<f64> {
        let (size, index) = (self.weights.len(), channel - self.first_channel);
        DMatrix::from_fn(2 * size, 2, |feature, column| f64::from(feature == column * size + index))
    }

    pub fn is_valid(&self, channels: usize, first_channel: usize) -> bool {
        self.first_channel == first_channel
            && [&self.weights, &self.lost_below]
                .iter()
                .all(|list| list.len() == GROUP.min(channels - first_channel) && is_finite(list))
    }
}
