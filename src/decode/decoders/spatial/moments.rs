//! Features of a window: the logarithm of its whitened second-moment matrix, which is the tangent-space
//! map of Barachant et al. 2012. A change of effort then shifts the features instead of stretching them.

use std::f32::consts::SQRT_2;

use glam::Vec4;
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

use super::constants::Logarithm;
use crate::decode::corpus::{Corpus, is_finite};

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
    pub fn fit(corpus: &Corpus, first_channel: usize) -> Self {
        let size = GROUP.min(corpus.channels - first_channel);
        let rows_of = |class| corpus.of_class(class).flat_map(|held| held.samples.rows());
        let signal = |class| {
            let values: Vec<f64> =
                rows_of(class).flat_map(|row| &row[first_channel..][..size]).map(|&x| x.into()).collect();
            DMatrix::from_vec(size, values.len() / size, values)
        };
        let signals: Vec<_> = (0..corpus.classes.len()).map(signal).collect();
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

    /// `is_dead` has a place for each channel of `window`. Only the first [`Self::features`] values count.
    pub fn describe(&self, window: &[f32], is_dead: &[bool], quadrature: &Quadrature) -> [f32; MAX_FEATURES] {
        let mut sums = [[Vec4::ZERO; 2]; GROUP];
        for row in window.chunks_exact(is_dead.len()) {
            let mut white = [Vec4::ZERO; 2];
            for (index, channel) in self.channels().enumerate().filter(|&(_, channel)| !is_dead[channel]) {
                let (value, weights) = (row[channel] - self.offsets[index], &self.weights[index]);
                white[0] += Vec4::from_slice(&weights[..4]) * value;
                white[1] += Vec4::from_slice(&weights[4..]) * value;
            }
            for (index, sum) in sums.iter_mut().enumerate() {
                let value = white[index / 4][index % 4];
                *sum = [sum[0] + white[0] * value, sum[1] + white[1] * value];
            }
        }
        let share = is_dead.len() as f32 / window.len() as f32;
        let mut moments: Matrix =
            sums.map(|sum| std::array::from_fn(|column| sum[column / 4][column % 4] * share));
        let floor =
            1.0 + quadrature.relative_floor * (0..GROUP).map(|index| moments[index][index]).sum::<f32>();
        (0..GROUP).for_each(|index| moments[index][index] += floor);
        logarithm(&moments, quadrature)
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

    pub fn fits(&self, channels: usize, first_channel: usize) -> bool {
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

/// The nodes of [`logarithm`], computed once.
#[derive(Clone, Debug)]
pub struct Quadrature {
    nodes: [Vec4; 3],
    spacing: f32,
    relative_floor: f32,
}

impl Quadrature {
    pub fn new(&Logarithm { first_node, node_spacing, relative_floor }: &Logarithm) -> Self {
        let four_from =
            |index: f32| ((Vec4::new(0.0, 1.0, 2.0, 3.0) + index) * node_spacing + first_node).map(f32::exp);
        Self { nodes: [0.0, 4.0, 8.0].map(four_from), spacing: node_spacing, relative_floor }
    }
}

/// The lower triangle of log A, with √2 off the diagonal so that lengths are kept. A's eigenvalues are 1 or more.
///
/// log A = ∫ [t/(1 + t) − t (A + t)⁻¹] d ln t. Twelve nodes of the trapezoid rule are good to a hundredth,
/// and their inverses go four at a time through vector instructions with no branch, unlike an eigensolver.
fn logarithm(matrix: &Matrix, quadrature: &Quadrature) -> [f32; MAX_FEATURES] {
    let mut sums = [Vec4::ZERO; MAX_FEATURES];
    for t in quadrature.nodes {
        let mut shifted = matrix.map(|row| row.map(Vec4::splat));
        (0..GROUP).for_each(|index| shifted[index][index] += t);
        negate_and_invert(&mut shifted);
        for row in 0..GROUP {
            for column in 0..row {
                sums[triangle(row) + column] += t * shifted[row][column] * SQRT_2;
            }
            sums[triangle(row) + row] += t * shifted[row][row] + t / (1.0 + t);
        }
    }
    sums.map(|sum| quadrature.spacing * sum.element_sum())
}

/// Turns the lower triangles of four positive definite matrices into those of −A⁻¹, by the sweep operator.
fn negate_and_invert(a: &mut [[Vec4; GROUP]; GROUP]) {
    for pivot in 0..GROUP {
        let inverse = a[pivot][pivot].recip();
        let line: [Vec4; GROUP] = std::array::from_fn(|index| a[index.max(pivot)][index.min(pivot)]);
        for (row, entries) in a.iter_mut().enumerate() {
            let factor = line[row] * inverse;
            entries[..row + 1].iter_mut().zip(&line).for_each(|(entry, along)| *entry -= factor * *along);
        }
        for (index, along) in line.into_iter().enumerate() {
            a[index.max(pivot)][index.min(pivot)] = along * inverse;
        }
        a[pivot][pivot] = -inverse;
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::super::constants::Constants;
    use super::*;
    use crate::signal::seeded;

    #[test]
    fn the_quadrature_matches_the_logarithm_by_eigenvalues() {
        let mut rng = seeded(1, "test");
        for largest_ln in [0.1, 4.0, 10.0] {
            let axes = DMatrix::from_fn(GROUP, GROUP, |_, _| rng.random_range(-1.0..1.0f64)).qr().q();
            let logs = nalgebra::DVector::from_fn(GROUP, |index, _| largest_ln * index as f64 / 7.0);
            let along_axes = |values| &axes * DMatrix::from_diagonal(&values) * axes.transpose();
            let (matrix, expected) = (along_axes(logs.map(f64::exp)), along_axes(logs));
            let found = logarithm(
                &std::array::from_fn(|row| std::array::from_fn(|column| matrix[(row, column)] as f32)),
                &Quadrature::new(&Constants::LATEST.logarithm),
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
