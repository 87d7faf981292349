//! How well a window fits each gesture, in spite of dead channels and of gestures that drift.

use nalgebra::DMatrix;

use super::Group;
use super::moments::{GROUP, MAX_FEATURES, inverse_root};
use crate::decode::features::squared_distance;

/// Degrees of freedom of Student's t. Its heavy tails keep one odd window from deciding.
const FREEDOM: f32 = 30.0;
/// The variance given to whatever a dead channel would have shown.
const UNKNOWN: f64 = 1e3;
/// The calibration counts as this much certain use of a gesture.
const CALIBRATION_MS: f32 = 1500.0;
/// Use of a gesture is remembered for this long.
const MEMORY_MS: f32 = 15_000.0;
/// A mean moves at most this share of the way from the calibration to recent use.
const REACH: f32 = 0.8;
/// A window teaches only if its squared distance from the calibrated gesture is below this, for each
/// feature. That is a leash: no run of mistakes can drag a gesture far from where it was calibrated.
const LEASH: f32 = 2.0;

type Features = [f32; MAX_FEATURES];

/// Weighs windows for one group of channels.
#[derive(Clone, Debug)]
pub struct Judge {
    classes: Vec<Expectation>,
    is_dead: [bool; GROUP],
    features: usize,
}

/// What one gesture should look like.
#[derive(Clone, Debug)]
struct Expectation {
    /// For each feature, what it adds to the whitened residual.
    whitening: Vec<Features>,
    log_density: f32,
    /// The newest window's whitened difference from the calibrated mean.
    residual: Features,
    /// The mean of that difference over certain decisions, times [`REACH`].
    drift: Features,
    used_ms: f32,
}

impl Expectation {
    fn new(covariance: DMatrix<f64>) -> Self {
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
            used_ms: CALIBRATION_MS,
        }
    }
}

impl Judge {
    pub fn new(group: &Group) -> Self {
        let classes = group.clouds.iter().map(|cloud| Expectation::new(cloud.covariance())).collect();
        Self { classes, is_dead: [false; GROUP], features: group.lens.features() }
    }

    /// Adds each class's log-likelihood to `scores`.
    pub fn weigh(&mut self, group: &Group, window: &[f32], is_dead: &[bool], scores: &mut [f32]) {
        let own = &is_dead[group.lens.channels()];
        if *own != self.is_dead[..own.len()] {
            self.is_dead[..own.len()].copy_from_slice(own);
            self.do_without_dead_channels(group, is_dead);
        }
        let features = group.lens.describe(window, is_dead);
        for ((class, cloud), score) in self.classes.iter_mut().zip(&group.clouds).zip(scores) {
            let mut residual = [0.0; MAX_FEATURES];
            for ((weights, feature), mean) in class.whitening.iter().zip(&features).zip(&cloud.mean) {
                let difference = feature - mean;
                residual.iter_mut().zip(weights).for_each(|(sum, weight)| *sum += weight * difference);
            }
            class.residual = residual;
            let distance = squared_distance(&residual, &class.drift);
            *score += class.log_density - 0.5 * (FREEDOM + self.features as f32) * (FREEDOM + distance).ln();
        }
    }

    /// Moves the mean of `class` towards the window last weighed.
    pub fn adapt(&mut self, class: usize, step_ms: f32) {
        let class = &mut self.classes[class];
        if squared_distance(&class.residual, &[0.0; MAX_FEATURES]) < LEASH * self.features as f32 {
            class.used_ms = (class.used_ms + step_ms).min(MEMORY_MS);
            let rate = step_ms / class.used_ms;
            class
                .drift
                .iter_mut()
                .zip(&class.residual)
                .for_each(|(drift, now)| *drift += rate * (REACH * now - *drift));
        }
    }

    /// Expects anything at all of the dead channels. It runs only when a channel dies or comes back.
    fn do_without_dead_channels(&mut self, group: &Group, is_dead: &[bool]) {
        let mut unknown = DMatrix::zeros(self.features, self.features);
        for blind in
            group.lens.channels().filter(|&channel| is_dead[channel]).map(|dead| group.lens.blind_spot(dead))
        {
            unknown += &blind * blind.transpose() * UNKNOWN;
        }
        for (class, cloud) in self.classes.iter_mut().zip(&group.clouds) {
            *class = Expectation::new(cloud.covariance() + &unknown);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mean_follows_near_windows_part_of_the_way_and_ignores_far_ones() {
        let drift_after_a_minute_at = |residual: f32| {
            let mut judge = Judge {
                classes: vec![Expectation::new(DMatrix::identity(3, 3))],
                is_dead: [false; GROUP],
                features: 3,
            };
            judge.classes[0].residual[0] = residual;
            (0..2400).for_each(|_| judge.adapt(0, 25.0));
            judge.classes[0].drift[0]
        };
        assert!((drift_after_a_minute_at(2.0) - 1.6).abs() < 0.02);
        assert_eq!(drift_after_a_minute_at(2.5), 0.0);
    }
}
