//! How one group's channels become features, for raw EMG and for envelopes.

use std::ops::Range;

use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

use super::levels::Levels;

use super::moments::{Features, MAX_FEATURES, Quadrature, Whitening, lower_triangle};

/// The two have different keys, by which a model file tells them apart.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(untagged)]
pub enum FeatureMap {
    Moments(Box<Whitening>),
    Levels(Levels),
}

impl FeatureMap {
    pub fn channels(&self) -> Range<usize> {
        match self {
            Self::Moments(whitening) => whitening.channels(),
            Self::Levels(levels) => levels.channels(),
        }
    }

    pub fn features(&self) -> usize {
        match self {
            Self::Moments(whitening) => whitening.features(),
            Self::Levels(levels) => 2 * levels.channels().len(),
        }
    }

    /// How many of the first features say what a held gesture is like.
    pub fn steady_features(&self) -> usize {
        match self {
            Self::Moments(whitening) => whitening.features(),
            Self::Levels(levels) => levels.channels().len(),
        }
    }

    /// Whether `channel`, which has been constant for a whole window, must be left out.
    pub fn is_lost(&self, channel: usize, newest_row: &[f32]) -> bool {
        match self {
            Self::Moments(_) => true,
            Self::Levels(levels) => levels.is_lost(channel, newest_row),
        }
    }

    /// `is_dead` has an entry for each channel of `window`. Only the first [`Self::features`] values count.
    pub fn extract(
        &self,
        window: &[f32],
        newest_rows: usize,
        is_dead: &[bool],
        quadrature: &Quadrature,
    ) -> Features {
        match self {
            Self::Moments(whitening) => {
                whitening.extract(&window[window.len() - newest_rows * is_dead.len()..], is_dead, quadrature)
            }
            Self::Levels(levels) => levels.extract(window, is_dead.len(), newest_rows),
        }
    }

    /// The direction in which more effort moves the features of a gesture with this mean.
    pub fn effort_direction(&self, mean: &[f32], rest_mean: Option<&[f32]>) -> Features {
        let mut direction = [0.0; MAX_FEATURES];
        match self {
            // Multiplying the signal by g adds 2 ln g to the diagonal of the logarithm.
            Self::Moments(whitening) => {
                let diagonal =
                    lower_triangle(whitening.channels().len()).map(|(row, column)| f32::from(row == column));
                direction.iter_mut().zip(diagonal).for_each(|(along, value)| *along = value);
            }
            Self::Levels(levels) => {
                for index in 0..levels.channels().len() {
                    direction[index] = mean[index] - rest_mean.map_or(0.0, |rest| rest[index]);
                }
            }
        }
        direction
    }

    pub fn unknown_directions(&self, channel: usize) -> DMatrix<f64> {
        match self {
            Self::Moments(whitening) => whitening.unknown_directions(channel),
            Self::Levels(levels) => levels.unknown_directions(channel),
        }
    }

    pub fn is_valid(&self, channels: usize, first_channel: usize) -> bool {
        match self {
            Self::Moments(whitening) => whitening.is_valid(channels, first_channel),
            Self::Levels(levels) => levels.is_valid(channels, first_channel),
        }
    }
}
