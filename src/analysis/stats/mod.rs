//! Statistics that know no task. A test gives none where there are too few values, or no variation.

mod compare;
mod describe;

mod measured;
mod normality;
mod ranks;
mod regression;
#[cfg(test)]
mod tests;

use statrs::distribution::{ContinuousCDF, StudentsT};

pub use compare::{Anova, Difference, holm};
pub use describe::{Summary, mean, quantile};

pub use measured::{Measured, critical_t, is_change_reliable};
pub use normality::Normality;
pub use ranks::RankTest;
pub use regression::{Fit, Regression};

/// Fewer subjects than this in a group are described but not tested.
pub const MIN_GROUP: usize = 3;

/// A value with its 95% interval, and Student's two-sided test of whether it differs from zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub value: f64,
    pub ci95: (f64, f64),
    pub t: f64,
    pub df: f64,
    pub p: f64,
}

impl Estimate {
    fn new(value: f64, standard_error: f64, df: f64) -> Option<Self> {
        let t = value / standard_error;
        // Beyond this, the only variation is rounding error.
        let student = StudentsT::new(0.0, 1.0, df).ok().filter(|_| t.abs() < 1e12)?;
        let margin = student.inverse_cdf(0.975) * standard_error;
        Some(Self { value, ci95: (value - margin, value + margin), t, df, p: 2.0 * student.sf(t.abs()) })
    }
}
