//! How well a window fits each gesture, in spite of dead channels and of gestures that drift.

use std::array::from_fn;

use nalgebra::DMatrix;

use super::constants::Constants;
use super::fit::Group;
use super::moments::{Features, GROUP, MAX_FEATURES, Quadrature, inverse_root};
use crate::algorithm::Observation;
use crate::lanes::{Lanes, vectorised};

/// A lower triangle, in bands of rows that each fit a vector register. A band has its columns up to the diagonal.
#[derive(Clone, Debug)]
#[repr(align(64))]
pub struct Triangle {
    top: [Lanes<16>; 4],
    middle: [Lanes<16>; 20],
    bottom: [Lanes<16>; MAX_FEATURES],
}

impl Triangle {
    /// Entries beyond the size of `matrix` are zero.
    pub fn of(matrix: &DMatrix<f64>) -> Self {
        let entry = |row, column| matrix.get((row, column)).map_or(0.0, |&entry| entry as f32);
        let from_row = |first: usize| move |column| Lanes(from_fn(|lane| entry(first + lane, column)));
        Self { top: from_fn(from_row(0)), middle: from_fn(from_row(4)), bottom: from_fn(from_row(20)) }
    }

    fn get(&self, row: usize, column: usize) -> f32 {
        match row {
            ..4 => self.top[column].0[row],
            4..20 => self.middle[column].0[row - 4],
            _ => self.bottom[column].0[row - 20],
        }
    }

    /// Much of a decision's time is spent here.
    #[inline(always)]
    pub fn times(&self, vector: &Features) -> Features {
        #[inline(always)]
        fn band<const COLUMNS: usize>(columns: &[Lanes<16>; COLUMNS], vector: &Features) -> [f32; 16] {
            let mut sum = Lanes::ZERO;
            for column in 0..COLUMNS {
                sum = sum + columns[column] * vector[column];
            }
            sum.0
        }
        let mut product = [0.0; MAX_FEATURES];
        product[..4].copy_from_slice(&band(&self.top, vector)[..4]);
        product[4..20].copy_from_slice(&band(&self.middle, vector));
        product[20..].copy_from_slice(&band(&self.bottom, vector));
        product
    }
}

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
    mean: Features,
    whitening: Box<Triangle>,
    log_density: f32,
    /// The newest window's whitened difference from the calibrated mean.
    residual: Features,
    /// The mean of that difference over certain decisions, times the share that a mean may move.
    drift: Features,
    /// The squares of the residual less the drift. They are taken in vector registers, and added up afterwards.
    squares: Features,
    used_ms: f32,
}

impl ClassDensity {
    fn new(mean: &[f32], covariance: DMatrix<f64>, constants: &Constants) -> Self {
        let size = covariance.nrows();
        // Loading a model checks that its covariances are positive definite.
        let root = inverse_root(covariance).unwrap_or_else(|| DMatrix::identity(size, size));
        Self {
            mean: from_fn(|feature| mean.get(feature).copied().unwrap_or(0.0)),
            whitening: Box::new(Triangle::of(&root)),
            log_density: root.diagonal().map(f64::ln).sum() as f32,
            residual: [0.0; MAX_FEATURES],
            drift: [0.0; MAX_FEATURES],
            squares: [0.0; MAX_FEATURES],
            used_ms: constants.adaptation.calibration_ms,
        }
    }

    #[inline(always)]
    fn compare_with(&mut self, features: &Features) {
        self.residual = self.whitening.times(&difference(features, &self.mean));
        self.squares = difference(&self.residual, &self.drift);
        for square in &mut self.squares {
            *square *= *square;
        }
    }
}

#[inline(always)]
fn difference(from: &Features, less: &Features) -> Features {
    let mut difference = *from;
    for feature in 0..MAX_FEATURES {
        difference[feature] -= less[feature];
    }
    difference
}

/// The squares are added one by one, since a stored model must round as it always did.
#[inline(always)]
fn squared_length(features: &Features) -> f32 {
    features.iter().fold(0.0, |sum, feature| sum + feature * feature)
}

impl Likelihoods {
    pub fn new(group: &Group, constants: &Constants) -> Self {
        let classes = group
            .distributions
            .iter()
            .map(|distribution| ClassDensity::new(&distribution.mean, distribution.covariance(), constants))
            .collect();
        Self {
            classes,
            is_dead: [false; GROUP],
            features: group.map.features(),
            constants: constants.clone(),
            quadrature: Quadrature::new(&constants.logarithm),
        }
    }

    /// Adds each class's log-likelihood to `scores`, and gives the window's features.
    pub fn add_to(
        &mut self,
        group: &Group,
        &Observation { window, is_dead, .. }: &Observation,
        newest_rows: usize,
        scores: &mut [f32],
    ) -> Features {
        let (mut is_lost, newest_row) = ([false; GROUP], &window[window.len() - is_dead.len()..]);
        for (is_lost, channel) in is_lost.iter_mut().zip(group.map.channels()) {
            *is_lost = is_dead[channel] && group.map.is_lost(channel, newest_row);
        }
        if is_lost != self.is_dead {
            self.is_dead = is_lost;
            (0..self.classes.len()).for_each(|class| self.renew(group, class));
        }
        let features = group.map.extract(window, newest_rows, is_dead, &self.quadrature);
        let freedom = self.constants.degrees_of_freedom;
        for class in &mut self.classes {
            vectorised(
                #[inline(always)]
                || class.compare_with(&features),
            );
        }
        // In a loop of their own, the sums of several classes overlap.
        for (class, score) in self.classes.iter().zip(scores) {
            let distance: f32 = class.squares.iter().sum();
            *score += class.log_density - 0.5 * (freedom + self.features as f32) * (freedom + distance).ln();
        }
        features
    }

    /// The newest window's whitened difference from the calibrated mean of `class`.
    pub fn residual(&self, class: usize) -> &Features {
        &self.classes[class].residual
    }

    /// A difference of features, in units of how `class` varies.
    pub fn whitened(&self, class: usize, difference: &Features) -> Features {
        vectorised(
            #[inline(always)]
            || self.classes[class].whitening.times(difference),
        )
    }

    /// The difference of the calibrated mean of `other` from that of `class`, in units of how `class` varies.
    pub fn separation(&self, class: usize, other: usize) -> Features {
        self.whitened(class, &difference(&self.classes[other].mean, &self.classes[class].mean))
    }

    /// Moves the mean of `class` towards the window last scored.
    pub fn adapt(&mut self, class: usize, step_ms: f32) {
        let (class, adaptation) = (&mut self.classes[class], &self.constants.adaptation);
        if squared_length(&class.residual) < adaptation.max_squared_distance * self.features as f32 {
            class.used_ms = (class.used_ms + step_ms).min(adaptation.memory_ms);
            let rate = step_ms / class.used_ms;
            class
                .drift
                .iter_mut()
                .zip(&class.residual)
                .for_each(|(drift, now)| *drift += rate * (adaptation.max_share * now - *drift));
        }
    }

    /// How far the mean of `class` has adapted, as a difference of features.
    pub fn adapted_by(&self, class: usize) -> Features {
        let (class, mut difference) = (&self.classes[class], [0.0; MAX_FEATURES]);
        // Whitening is a lower triangle, so forward substitution undoes it.
        for row in 0..self.features {
            let weight = |column: usize| class.whitening.get(row, column);
            let known: f32 = (0..row).map(|column| weight(column) * difference[column]).sum();
            difference[row] = (class.drift[row] - known) / weight(row);
        }
        difference
    }

    /// Takes the distribution of `class` afresh, after it has been taught or a channel has died or come back. A dead
    /// channel is given a very wide variance.
    pub fn renew(&mut self, group: &Group, class: usize) {
        let distribution = &group.distributions[class];
        let mut covariance = distribution.covariance();
        let dead = group.map.channels().zip(self.is_dead).filter(|&(_, is_dead)| is_dead);
        let unknown = dead.map(|(channel, _)| {
            let directions = group.map.unknown_directions(channel);
            &directions * directions.transpose() * self.constants.dead_channel_variance
        });
        if let Some(unknown) = unknown.reduce(|sum, more| sum + more) {
            covariance += unknown;
        }
        self.classes[class] = ClassDensity::new(&distribution.mean, covariance, &self.constants);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mean_follows_near_windows_part_of_the_way_and_ignores_far_ones() {
        let drift_after_a_minute_at = |residual: f32| {
            let mut likelihoods = Likelihoods {
                classes: vec![ClassDensity::new(&[], DMatrix::identity(3, 3), &Constants::LATEST)],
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
