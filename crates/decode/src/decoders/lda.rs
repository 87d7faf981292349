//! Linear discriminant analysis (Fisher 1936) with equal priors and a pooled covariance.

use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

use crate::algorithm::{Algorithm, Dimensions, Observation, Profile, SpeedFrom, Training};
use crate::dataset::{Examples, is_finite};
use crate::decision::Decision;
use crate::error::{Error, Result};
use crate::features::{dot, rms, softmax};

/// Only enough to keep a dead channel from making the covariance singular.
const SHRINKAGE: f64 = 1e-7;

/// Classes as Gaussians that share one covariance.
#[derive(Clone)]
pub struct Gaussians {
    /// One column for each class.
    pub means: DMatrix<f64>,
    pub covariance: DMatrix<f64>,
}

impl Gaussians {
    pub fn fit(examples: &Examples, classes: usize) -> Self {
        let mut means = DMatrix::<f64>::zeros(examples.width, classes);
        let mut counts = vec![0usize; classes];
        examples.classes.iter().for_each(|&class| counts[class] += 1);
        for (class, row) in examples.iter() {
            for (feature, &value) in row.iter().enumerate() {
                means[(feature, class)] += f64::from(value) / counts[class] as f64;
            }
        }
        let residuals = DMatrix::from_fn(examples.width, examples.len(), |feature, index| {
            f64::from(examples.row(index)[feature]) - means[(feature, examples.classes[index])]
        });
        let freedom = examples.len().saturating_sub(classes).max(1);
        Self { means, covariance: &residuals * residuals.transpose() / freedom as f64 }
    }

    /// `shrinkage` moves the covariance that share of the way to a sphere of the same mean variance.
    pub fn discriminant(&self, shrinkage: f64) -> Result<Lda> {
        let width = self.covariance.nrows();
        let sphere = (self.covariance.trace() / width as f64).max(1e-9);
        let mut covariance = &self.covariance * (1.0 - shrinkage);
        (0..width).for_each(|index| covariance[(index, index)] += shrinkage * sphere);
        let factor = covariance.cholesky().ok_or(Error::LdaNoVariance)?;
        // Measuring from the mean class keeps the scores small enough for single precision.
        let centre = self.means.column_mean();
        let offsets =
            DMatrix::from_fn(width, self.means.ncols(), |row, class| self.means[(row, class)] - centre[row]);
        let weights = factor.solve(&offsets);
        let bias = |class| -weights.column(class).dot(&(offsets.column(class) * 0.5 + &centre)) as f32;
        Ok(Lda {
            biases: (0..weights.ncols()).map(bias).collect(),
            weights: weights.iter().map(|&weight| weight as f32).collect(),
        })
    }
}

/// One linear score for each class.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Lda {
    /// One class after another.
    weights: Vec<f32>,
    biases: Vec<f32>,
}

impl Lda {
    /// Log-likelihoods, up to a constant that all classes share.
    pub fn score(&self, features: &[f32], scores: &mut [f32]) {
        let classes = self.weights.chunks_exact(features.len()).zip(&self.biases);
        scores
            .iter_mut()
            .zip(classes)
            .for_each(|(score, (weights, bias))| *score = dot(weights, features) + bias);
    }
}

impl Algorithm for Lda {
    const PROFILE: Profile = Profile {
        name: "lda",
        title: "LDA",
        help: "Linear discriminant on RMS (Lobov et al. 2018)",
        method: "linear discriminant analysis of each channel's RMS (Lobov et al. 2018)",
        window_ms: 200.0,
        step_ms: 100.0,
        speed_from: SpeedFrom::Effort,
        abilities: &[],
        checked_with: None,
    };

    /// Each channel's RMS.
    type State = Vec<f32>;

    fn train(&Training { today, window_rows, .. }: &Training) -> Result<Self> {
        let examples = Examples::of(today.windows(window_rows, window_rows.div_ceil(2)), today.channels, rms);
        Gaussians::fit(&examples, today.classes.len()).discriminant(SHRINKAGE)
    }

    fn start(&self, dimensions: &Dimensions) -> Vec<f32> {
        vec![0.0; dimensions.channels]
    }

    fn decide(&self, state: &mut Self::State, input: &Observation, decision: &mut Decision) {
        rms(input.window, state);
        self.score(state, &mut decision.probabilities);
        softmax(&mut decision.probabilities);
        decision.drive_likeliest_class(input.targets);
    }

    fn is_valid(&self, &Dimensions { channels, classes, .. }: &Dimensions) -> bool {
        self.biases.len() == classes
            && self.weights.len() == channels * classes
            && is_finite(&self.weights)
            && is_finite(&self.biases)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_score_difference_is_the_log_likelihood_ratio() {
        // Means 1 and 5, pooled variance 2.
        let examples = Examples { width: 1, values: vec![0.0, 2.0, 4.0, 6.0], classes: vec![0, 0, 1, 1] };
        let mut scores = [0.0; 2];
        Gaussians::fit(&examples, 2).discriminant(0.0).unwrap().score(&[4.0], &mut scores);
        assert!((scores[1] - scores[0] - (9.0 - 1.0) / 4.0).abs() < 1e-6, "{scores:?}");
    }
}
