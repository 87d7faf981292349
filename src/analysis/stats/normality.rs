//! Lilliefors' test of normality, which Lobov et al. 2018 apply before their t-tests.

use statrs::distribution::{ContinuousCDF, Normal};

use super::Summary;

const MIN_VALUES: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lilliefors {
    /// The greatest distance between the sample's distribution and the normal one fitted to it.
    pub distance: f64,
    /// By the formula of Dallal and Wilkinson (1986), which holds only up to 0.1; none above that.
    pub p: Option<f64>,
}

impl Lilliefors {
    pub fn of(values: &[f64]) -> Option<Self> {
        let summary = Summary::of(values.iter().copied()).filter(|summary| summary.n >= MIN_VALUES)?;
        let normal = Normal::new(summary.mean, summary.sd?).ok()?;
        let mut shares: Vec<f64> = values.iter().map(|&value| normal.cdf(value)).collect();
        shares.sort_unstable_by(f64::total_cmp);
        let n = summary.n as f64;
        let gap = |(rank, share): (usize, &f64)| (share - rank as f64 / n).max((rank + 1) as f64 / n - share);
        let distance = shares.iter().enumerate().map(gap).fold(0.0, f64::max);
        let (d, n) = if n > 100.0 { (distance * (n / 100.0).powf(0.49), 100.0) } else { (distance, n) };
        let exponent = -7.01256 * d * d * (n + 2.78019) + 2.99587 * d * (n + 2.78019).sqrt() - 0.122119;
        let p = (exponent + 0.974598 / n.sqrt() + 1.67997 / n).exp();
        Some(Self { distance, p: (p <= 0.1).then_some(p) })
    }
}

/// Whether the samples that a t-test presumes normal look so.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Normality {
    /// Too few values, or too alike.
    Unchecked,
    /// With Lilliefors' p, where that is 0.1 or less.
    Holds(Option<f64>),
    Fails(f64),
}

impl Normality {
    /// That of the sample that is least normal.
    pub fn of(samples: &[&[f64]]) -> Self {
        let tests: Vec<_> = samples.iter().map(|values| Lilliefors::of(values)).collect();
        match tests.iter().flatten().filter_map(|test| test.p).min_by(f64::total_cmp) {
            Some(p) if p < 0.05 => Self::Fails(p),
            _ if tests.contains(&None) => Self::Unchecked,
            p => Self::Holds(p),
        }
    }

    pub fn fails(self) -> bool {
        matches!(self, Self::Fails(_))
    }
}
