//! Straight lines by least squares.

use serde::Serialize;

use super::{Estimate, MIN_GROUP, Summary};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Fit {
    pub slope: f64,
    pub intercept: f64,
    /// None where y does not vary.
    pub r2: Option<f64>,
}

impl Fit {
    /// None unless the points differ in x.
    pub fn of(points: &[(f64, f64)]) -> Option<Self> {
        let (x, y) = (Summary::of(points.iter().map(|p| p.0))?, Summary::of(points.iter().map(|p| p.1))?);
        let products: f64 = points.iter().map(|p| (p.0 - x.mean) * (p.1 - y.mean)).sum();
        let slope = products / x.sum_of_squares();
        let varies = y.sd? > 1e-12 * y.mean.abs();
        let r2 = varies.then(|| (slope * products / y.sum_of_squares()).min(1.0));
        slope.is_finite().then_some(Self { slope, intercept: y.mean - slope * x.mean, r2 })
    }

    pub fn at(&self, x: f64) -> f64 {
        self.intercept + self.slope * x
    }
}

/// A fit with the test of its slope (Lobov et al. 2018, eq. 18, 22 and 23).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Regression {
    pub fit: Fit,
    pub slope: Estimate,
}

impl Regression {
    /// One more than a group needs, since a line has one more parameter than a mean.
    pub const MIN_POINTS: usize = MIN_GROUP + 1;

    pub fn of(points: &[(f64, f64)]) -> Option<Self> {
        let fit = Fit::of(points).filter(|_| points.len() >= Self::MIN_POINTS)?;
        let df = (points.len() - 2) as f64;
        let residual: f64 = points.iter().map(|&(x, y)| (y - fit.at(x)).powi(2)).sum();
        let spread = Summary::of(points.iter().map(|point| point.0))?.sum_of_squares();
        Some(Self { fit, slope: Estimate::new(fit.slope, (residual / df / spread).sqrt(), df)? })
    }
}
