//! How well a window fits each gesture, in spite of dead channels and of gestures that drift.

use nalgebra::DMatrix;

use super::constants::Constants;
use super::fit::Group;
use super::moments::{GROUP, MAX_FEATURES, Quadrature, inverse_root};
use crate::decode::classifier::Observation;
use crate::decode::features::squared_distance;

pub type Features = [f32; MAX_FEATURES];

/// Gives each gesture's likelihood for one group of channels.
#[derive(Clone, Debug)]
pub struct Likelihoods {
    classes: Vec<ClassDensity>,
    is_dead: [bool; GROUP],
    features: usize,
    constants: Constants,
    quadrature: Quadrature,
}

/// One gesture's probability density, with how far it has adapted.
#[derive(Clone, Debug)]
struct ClassDensity {
    /// For each feature, what it adds to the whitened residual.
    whitening: Vec<Features>,
    log_density: f32,
    /// The newest window's whitened difference from the calibrated mean.
    residual: Features,
    /// The mean of that difference over certain decisions, times the share that a mean may move.
    drift: Features,
    used_ms: f32,
}

impl ClassDensity {
    fn new(covariance: DMatrix<f64>, constants: &Constants) -> Self {
        let size = covariance.nrows();
        // Loading a model checks that its covariances are positive definite.
        let root = inverse_root(covariance).unwrap_or_else(|| DMatrix::identity(size, size));
        let column = |feature| {
            std::array::from_fn(|row| root.get((row, feature)).map_or(0.0, |&weight| weight as f32))
        };
        Self {
            whitening: (0..size).map(column).collect(),
            log_density: root.diagonal().map(f64::ln).sum() as f32,
            residual: [0.0; MAX_FEATURES],
            drift: [0.0; MAX_FEATURES],
            used_ms: constants.adaptation.calibration_ms,
        }
    }

    fn whiten(&self, difference: impl Iterator<Item = f32>) -> Features {
        let mut whitened = [0.0; MAX_FEATURES];
        for (weights, difference) in self.whitening.iter().zip(difference) {
            whitened.iter_mut().zip(weights).for_each(|(sum, weight)| *sum += weight * difference);
        }
        whitened
    }
}

impl Likelihoods {
    pub fn new(group: &Group, constants: &Constants) -> Self {
        let classes = group
            .distributions
            .iter()
            .map(|distribution| ClassDensity::new(distribution.covariance(), constants))
            .collect();
        Self {
            classes,
            is_dead: [false; GROUP],
            features: group.map.features(),
            constants: constants.clone(),
            quadrature: Quadrature::new(&constants.logarithm),
        }
    }

    /// Adds each class's log-likelihood to `scores`.
    pub fn add_to(
        &mut self,
        group: &Group,
        &Observation { window, is_dead }: &Observation,
        newest_rows: usize,
        scores: &mut [f32],
    ) {
        let (mut is_lost, newest_row) = ([false; GROUP], &window[window.len() - is_dead.len()..]);
        for (is_lost, channel) in is_lost.iter_mut().zip(group.map.channels()) {
            *is_lost = is_dead[channel] && group.map.is_lost(channel, newest_row);
        }
        if is_lost != self.is_dead {
            self.is_dead = is_lost;
            self.marginalise_dead_channels(group);
        }
        let features = group.map.describe(window, newest_rows, is_dead, &self.quadrature);
        let freedom = self.constants.degrees_of_freedom;
        for ((class, distribution), score) in self.classes.iter_mut().zip(&group.distributions).zip(scores) {
            class.residual =
                class.whiten(features.iter().zip(&distribution.mean).map(|(feature, mean)| feature - mean));
            let distance = squared_distance(&class.residual, &class.drift);
            *score += class.log_density - 0.5 * (freedom + self.features as f32) * (freedom + distance).ln();
        }
    }

    /// The newest window's whitened difference from the calibrated mean of `class`.
    pub fn residual(&self, class: usize) -> &Features {
        &self.classes[class].residual
    }

    /// A difference of features, in units of how `class` varies.
    pub fn whitened(&self, class: usize, difference: impl Iterator<Item = f32>) -> Features {
        self.classes[class].whiten(difference)
    }

    /// Moves the mean of `class` towards the window last scored.
    pub fn adapt(&mut self, class: usize, step_ms: f32) {
        let (class, adaptation) = (&mut self.classes[class], &self.constants.adaptation);
        if squared_distance(&class.residual, &[0.0; MAX_FEATURES])
            < adaptation.max_squared_distance * self.features as f32
        {
            class.used_ms = (class.used_ms + step_ms).min(adaptation.memory_ms);
            let rate = step_ms / class.used_ms;
            class
                .drift
                .iter_mut()
                .zip(&class.residual)
                .for_each(|(drift, now)| *drift += rate * (adaptation.max_share * now - *drift));
        }
    }

    /// Gives the dead channels a very wide variance. It runs only when a channel dies or comes back.
    fn marginalise_dead_channels(&mut self, group: &Group) {
        let mut unknown = DMatrix::zeros(self.features, self.features);
        for directions in group
            .map
            .channels()
            .zip(self.is_dead)
            .filter(|&(_, is_dead)| is_dead)
            .map(|(dead, _)| group.map.unknown_directions(dead))
        {
            unknown += &directions * directions.transpose() * self.constants.dead_channel_variance;
        }
        for (class, distribution) in self.classes.iter_mut().zip(&group.distributions) {
            *class = ClassDensity::new(distribution.covariance() + &unknown, &self.constants);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mean_follows_near_windows_part_of_the_way_and_ignores_far_ones() {
        let drift_after_a_minute_at = |residual: f32| {
            let mut likelihoods = Likelihoods {
                classes: vec![ClassDensity::new(DMatrix::identity(3, 3), &Constants::LATEST)],
                is_dead: [false; GROUP],
                features: 3,
                constants: Constants::LATEST,
                quadrature: Quadrature::new(&Constants::LATEST.logarithm),
            };
            likelihoods.classes[0].residual[0] = residual;
            (0..2400).for_each(|_| likelihoods.adapt(0, 25.0));
            likelihoods.classes[0].drift[0]
        };
        assert!((drift_after_a_minute_at(2.0) - 1.6).abs() < 0.02);
        assert_eq!(drift_after_a_minute_at(2.5), 0.0);
    }
}
