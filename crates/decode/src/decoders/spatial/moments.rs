//! Features of a window: the logarithm of its whitened second-moment matrix, which is the tangent-space
//! map of Barachant et al. 2012. A change of effort then shifts the features instead of stretching them.

use std::f32::consts::SQRT_2;

use glam::Vec4;
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

use super::constants::Logarithm;
use crate::dataset::{Dataset, is_finite};
use crate::lanes::{Aligned, Lanes, vectorised};

/// The most channels in one matrix.
pub const GROUP: usize = 8;
/// The entries of a matrix's lower triangle.
pub const MAX_FEATURES: usize = triangle(GROUP);
/// This share of the quietest gesture's power is added to every direction, so noise cannot dominate the logarithm.
const FLOOR_SHARE: f64 = 0.1;
/// The least floor, as a share of the calibration's mean power: for a rest that is digital silence.
const LEAST_FLOOR: f64 = 1e-4;
/// Keeps whitening from blowing up a direction that holds only noise.
const WHITENING_RIDGE: f64 = 0.01;

/// A window's features. A group of fewer than eight channels uses only the first.
pub type Features = [f32; MAX_FEATURES];
type Matrix = [[f32; GROUP]; GROUP];

pub const fn triangle(size: usize) -> usize {
    size * (size + 1) / 2
}

/// The row and column of each entry of a lower triangle, in the order of the features.
pub fn lower_triangle(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..size).flat_map(|row| (0..=row).map(move |column| (row, column)))
}

/// The transform that centres and decorrelates one group's channels.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Whitening {
    first_channel: usize,
    /// Each channel's mean.
    offsets: Vec<f32>,
    /// What each channel adds to the whitened signal, in which the floor is 1. Nothing, if it was dead.
    #[serde(rename = "whitening")]
    weights: Matrix,
}

impl Whitening {
    pub fn fit(dataset: &Dataset, first_channel: usize) -> Self {
        let size = GROUP.min(dataset.channels - first_channel);
        let rows_of = |class| dataset.of_class(class).flat_map(|repetition| repetition.samples.rows());
        let signal = |class| {
            let values: Vec<f64> =
                rows_of(class).flat_map(|row| &row[first_channel..][..size]).map(|&x| x.into()).collect();
            DMatrix::from_vec(size, values.len() / size, values)
        };
        let signals: Vec<_> = (0..dataset.classes.len()).map(signal).collect();
        let share = (signals.len() as f64).recip();
        let varies =
            |channel| signals.iter().any(|x| x.row(channel).iter().any(|&value| value != x[(channel, 0)]));
        let is_alive: Vec<bool> = (0..size).map(varies).collect();

        // Every gesture has the same weight in the whitening, however strong it is.
        let (mut shape, mut offsets) = (DMatrix::identity(size, size) * WHITENING_RIDGE, vec![0.0; size]);
        let (mut least_power, mut mean_power) = (f64::MAX, 0.0);
        for x in &signals {
            let mean = x.column_mean();
            let covariance = x * x.transpose() / x.ncols() as f64 - &mean * mean.transpose();
            let power = (covariance.trace() / size as f64).max(1e-12);
            shape += covariance * (share / power);
            offsets.iter_mut().zip(&mean).for_each(|(offset, mean)| *offset += (mean * share) as f32);
            least_power = least_power.min(power);
            mean_power += power * share;
        }
        let floor = (FLOOR_SHARE * least_power).max(LEAST_FLOOR * mean_power);
        let inverse_root = inverse_root(shape).unwrap_or_else(|| DMatrix::identity(size, size));
        let mut weights = Matrix::default();
        for (row, channel) in lower_triangle(size).filter(|&(_, channel)| is_alive[channel]) {
            weights[channel][row] = (inverse_root[(row, channel)] / floor.sqrt()) as f32;
        }
        Self { first_channel, offsets, weights }
    }

    pub fn channels(&self) -> std::ops::Range<usize> {
        self.first_channel..self.first_channel + self.offsets.len()
    }

    pub fn features(&self) -> usize {
        triangle(self.offsets.len())
    }

    /// `is_dead` has an entry for each channel of `window`. Only the first [`Self::features`] values count.
    pub fn extract(&self, window: &[f32], is_dead: &[bool], quadrature: &Quadrature) -> [f32; MAX_FEATURES] {
        vectorised(
            #[inline(always)]
            || logarithm(&self.moments(window, is_dead, quadrature.relative_floor), quadrature),
        )
    }

    /// The whitened second moments, with a floor added to the diagonal.
    #[inline(always)]
    fn moments(&self, window: &[f32], is_dead: &[bool], relative_floor: f32) -> Matrix {
        // A dead channel, like one beyond the group's size, gets weights of zero.
        let (mut weights, mut offsets) = ([Lanes::<GROUP>::ZERO; GROUP], [0.0; GROUP]);
        for (index, _) in self.channels().enumerate().filter(|&(_, channel)| !is_dead[channel]) {
            (weights[index], offsets[index]) = (Lanes(self.weights[index]), self.offsets[index]);
        }
        let mut sums = [Lanes::ZERO; GROUP];
        for row in window.chunks_exact(is_dead.len()) {
            let values = &row[self.channels()];
            let padded = || std::array::from_fn(|index| values.get(index).copied().unwrap_or(0.0));
            let centred = Lanes(values.try_into().unwrap_or_else(|_| padded())) - Lanes(offsets);
            let white = weights
                .iter()
                .zip(centred.0)
                .fold(Lanes::ZERO, |sum, (&weights, value)| sum + weights * value);
            for (sum, value) in sums.iter_mut().zip(white.0) {
                *sum = *sum + white * value;
            }
        }
        let share = is_dead.len() as f32 / window.len() as f32;
        let mut moments: Matrix = std::array::from_fn(|row| (sums[row] * share).0);
        let floor = 1.0 + relative_floor * (0..GROUP).map(|index| moments[index][index]).sum::<f32>();
        (0..GROUP).for_each(|index| moments[index][index] += floor);
        moments
    }

    /// What `features` would be if each channel's signal were picked up by the electrode `places` further on.
    /// None if a channel was dead in the calibration.
    pub fn turned(&self, features: &Features, places: usize, quadrature: &Quadrature) -> Option<Features> {
        type Square = nalgebra::SMatrix<f64, GROUP, GROUP>;
        let (size, identity) = (self.offsets.len(), Square::identity());
        let whitening = |places: usize| {
            Square::from_fn(|row, channel| match channel < size {
                true => self.weights[(channel + places) % size][row].into(),
                false => identity[(row, channel)],
            })
        };
        let turn = whitening(places) * whitening(0).solve_lower_triangular(&identity)?;
        let log = Square::from_fn(|a, b| {
            f64::from(features[triangle(a.max(b)) + a.min(b)] / if a == b { 1.0 } else { SQRT_2 })
        });
        // exp A is (1 + A/n)ⁿ for a large n, which here is 2²⁰.
        let moments = (0..20).fold(identity + log / f64::from(1 << 20), |power, _| power * power);
        let turned = turn * (moments - identity) * turn.transpose() + identity;
        let turned = logarithm(&turned.cast::<f32>().into(), quadrature);
        is_finite(&turned).then_some(turned)
    }

    /// The directions in feature space about which nothing is known without `channel`, one a column.
    pub fn unknown_directions(&self, channel: usize) -> DMatrix<f64> {
        let size = self.offsets.len();
        let lost = self.weights[channel - self.first_channel].map(f64::from);
        let length = lost.iter().map(|x| x * x).sum::<f64>().sqrt().max(f64::MIN_POSITIVE);
        let mut directions = DMatrix::zeros(self.features(), size);
        for (feature, (row, column)) in lower_triangle(size).enumerate() {
            let weight = if row == column { 1.0 } else { f64::from(SQRT_2) } / length;
            directions[(feature, row)] += lost[column] * weight;
            directions[(feature, column)] += lost[row] * weight;
        }
        directions
    }

    pub fn is_valid(&self, channels: usize, first_channel: usize) -> bool {
        self.first_channel == first_channel
            && self.offsets.len() == GROUP.min(channels - first_channel)
            && is_finite(&self.offsets)
            && is_finite(self.weights.as_flattened())
    }
}

/// The inverse of the Cholesky factor: a lower triangle that whitens. None unless positive definite.
pub fn inverse_root(covariance: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let size = covariance.nrows();
    covariance.cholesky()?.l().solve_lower_triangular(&DMatrix::identity(size, size))
}

/// A value for each of the twelve nodes. The last four lanes repeat the first, and only fill the register.
type Nodes = Lanes<16>;

/// The nodes of [`logarithm`], computed once.
#[derive(Clone, Debug)]
pub struct Quadrature {
    nodes: Nodes,
    spacing: f32,
    relative_floor: f32,
}

impl Quadrature {
    pub fn new(&Logarithm { first_node, node_spacing, relative_floor }: &Logarithm) -> Self {
        // Features feed the learner, so they must not depend on the system's own exponential.
        let node = |lane: usize| libm::exp(f64::from((lane % 12) as f32 * node_spacing + first_node)) as f32;
        let nodes = Lanes(std::array::from_fn(node));
        Self { nodes, spacing: node_spacing, relative_floor }
    }
}

/// The lower triangle of log A, with √2 off the diagonal so that lengths are kept. A's eigenvalues are 1 or more.
///
/// log A = ∫ [t/(1 + t) − t (A + t)⁻¹] d ln t. Twelve nodes of the trapezoid rule are good to a hundredth,
/// and their inverses go together through vector instructions with no branch, unlike an eigensolver.
#[inline(always)]
fn logarithm(matrix: &Matrix, quadrature: &Quadrature) -> [f32; MAX_FEATURES] {
    let (t, Aligned(shifted)) = (quadrature.nodes, &mut Aligned([[Nodes::ZERO; GROUP]; GROUP]));
    for row in 0..GROUP {
        for column in 0..row {
            shifted[row][column] = Lanes::splat(matrix[row][column]);
        }
        shifted[row][row] = t + matrix[row][row];
    }
    negate_and_invert(shifted);
    let mut features = [0.0; MAX_FEATURES];
    for row in 0..GROUP {
        for column in 0..row {
            features[triangle(row) + column] = quadrature.spacing * sum_of(t * shifted[row][column] * SQRT_2);
        }
        features[triangle(row) + row] = quadrature.spacing * sum_of(t * shifted[row][row] + t / (t + 1.0));
    }
    features
}

/// The terms are added in the order that stored models have always had.
#[inline(always)]
fn sum_of(terms: Nodes) -> f32 {
    let four_from = |first| Vec4::from_slice(&terms.0[first..]);
    (four_from(0) + four_from(4) + four_from(8)).element_sum()
}

/// Turns the lower triangles of positive definite matrices into those of −A⁻¹, by the sweep operator.
#[inline(always)]
fn negate_and_invert(a: &mut [[Nodes; GROUP]; GROUP]) {
    macro_rules! sweep_each {
        ($($pivot:literal)*) => {$(sweep::<$pivot>(a);)*};
    }
    sweep_each!(0 1 2 3 4 5 6 7);
}

/// The pivot is a constant so that the compiler unrolls every loop, which halves the time.
#[inline(always)]
fn sweep<const PIVOT: usize>(a: &mut [[Nodes; GROUP]; GROUP]) {
    let inverse = Lanes::splat(1.0) / a[PIVOT][PIVOT];
    let line: [Nodes; GROUP] = std::array::from_fn(|index| a[index.max(PIVOT)][index.min(PIVOT)]);
    for row in 0..GROUP {
        let factor = line[row] * inverse;
        for column in 0..GROUP {
            if column <= row && column != PIVOT && row != PIVOT {
                a[row][column] = a[row][column] - factor * line[column];
            }
        }
        a[row.max(PIVOT)][row.min(PIVOT)] = factor;
    }
    a[PIVOT][PIVOT] = inverse * -1.0;
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::super::constants::Constants;
    use super::*;
    use crate::seeded;

    #[test]
    fn the_quadrature_matches_the_logarithm_by_eigenvalues() {
        let mut rng = seeded(1, "test");
        for largest_ln in [0.1, 4.0, 10.0] {
            let axes = DMatrix::from_fn(GROUP, GROUP, |_, _| rng.random_range(-1.0..1.0f64)).qr().q();
            let logs = nalgebra::DVector::from_fn(GROUP, |index, _| largest_ln * index as f64 / 7.0);
            let along_axes = |values| &axes * DMatrix::from_diagonal(&values) * axes.transpose();
            let (matrix, expected) = (along_axes(logs.map(f64::exp)), along_axes(logs));
            let matrix =
                std::array::from_fn(|row| std::array::from_fn(|column| matrix[(row, column)] as f32));
            let quadrature = Quadrature::new(&Constants::LATEST.logarithm);
            let found = logarithm(&matrix, &quadrature);
            assert_eq!(
                found,
                vectorised(
                    #[inline(always)]
                    || logarithm(&matrix, &quadrature)
                ),
                "wider instructions round alike"
            );
            for ((row, column), found) in lower_triangle(GROUP).zip(found) {
                let found = f64::from(if row == column { found } else { found / SQRT_2 });
                assert!(
                    (found - expected[(row, column)]).abs() < 0.01,
                    "{largest_ln}: ({row}, {column}) is {found}"
                );
            }
        }
    }
}
