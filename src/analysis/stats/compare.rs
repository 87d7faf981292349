//! Differences between groups, days and decoders, and Holm's correction for the number of tests.

use statrs::distribution::{ContinuousCDF, FisherSnedecor};

use super::{Estimate, MIN_GROUP, Normality, RankTest, Summary};

fn testable(values: impl IntoIterator<Item = f64>) -> Option<Summary> {
    Summary::of(values).filter(|summary| summary.n >= MIN_GROUP)
}

/// The second mean less the first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Difference {
    pub estimate: Estimate,
    /// Cohen's d: in pooled standard deviations for groups, in those of the differences for pairs.
    pub effect_size: f64,
    pub normality: Normality,
    /// Made where normality fails.
    pub rank_test: Option<RankTest>,
}

impl Difference {
    /// Welch's t-test (1947), which does not presume equal variances.
    pub fn of_groups(first: &[f64], second: &[f64]) -> Option<Self> {
        let (a, b) = (testable(first.iter().copied())?, testable(second.iter().copied())?);
        let (var_a, var_b) = (a.standard_error()?.powi(2), b.standard_error()?.powi(2));
        let df =
            (var_a + var_b).powi(2) / (var_a.powi(2) / (a.n - 1) as f64 + var_b.powi(2) / (b.n - 1) as f64);
        let pooled_sd = ((a.sum_of_squares() + b.sum_of_squares()) / (a.n + b.n - 2) as f64).sqrt();
        let estimate = Estimate::new(b.mean - a.mean, (var_a + var_b).sqrt(), df)?;
        let normality = Normality::of(&[first, second]);
        let rank_test = if normality.fails() { RankTest::of_groups(first, second) } else { None };
        Some(Self { estimate, effect_size: estimate.value / pooled_sd, normality, rank_test })
    }

    /// The t-test of each subject's own difference or slope against zero, which for differences is the paired one.
    pub fn of_changes(changes: &[f64]) -> Option<Self> {
        let all = testable(changes.iter().copied())?;
        let estimate = Estimate::new(all.mean, all.standard_error()?, (all.n - 1) as f64)?;
        let normality = Normality::of(&[changes]);
        let rank_test = if normality.fails() { RankTest::of_changes(changes) } else { None };
        Some(Self { estimate, effect_size: all.mean / all.sd?, normality, rank_test })
    }

    /// The p to go by: the rank test's where there is one.
    pub fn p(&self) -> f64 {
        self.rank_test.map_or(self.estimate.p, |test| test.p)
    }
}

/// One-way analysis of variance, as Ameri et al. 2018 compare decoders.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anova {
    pub f: f64,
    pub df: (usize, usize),
    pub p: f64,
    /// The share of the variance that lies between the groups.
    pub eta_squared: f64,
}

impl Anova {
    pub fn of(groups: &[Vec<f64>]) -> Option<Self> {
        let all = Summary::of(groups.iter().flatten().copied())?;
        let groups: Vec<Summary> =
            groups.iter().map(|group| testable(group.clone())).collect::<Option<_>>()?;
        let between: f64 = groups.iter().map(|group| group.n as f64 * (group.mean - all.mean).powi(2)).sum();
        let within: f64 = groups.iter().map(Summary::sum_of_squares).sum();
        let df = (groups.len() - 1, all.n - groups.len());
        let f = (between / df.0 as f64) / (within / df.1 as f64);
        let fisher = FisherSnedecor::new(df.0 as f64, df.1 as f64).ok().filter(|_| f.is_finite())?;
        Some(Self { f, df, p: fisher.sf(f), eta_squared: between / (between + within) })
    }
}

/// The corrected p of each test of a family, in the order given (Holm 1979).
pub fn holm(p_values: &[f64]) -> Vec<f64> {
    let mut order = Vec::from_iter(0..p_values.len());
    order.sort_by(|&a, &b| p_values[a].total_cmp(&p_values[b]));
    let (mut corrected, mut highest) = (vec![0.0; p_values.len()], 0.0_f64);
    for (rank, index) in order.into_iter().enumerate() {
        highest = highest.max(p_values[index] * (p_values.len() - rank) as f64);
        corrected[index] = highest.min(1.0);
    }
    corrected
}
