//! Rank tests, for values that are not normal. Each takes the exact or the approximate p where SciPy does.

use statrs::distribution::{ContinuousCDF, Normal};

/// Values that differ by less than this share of the largest are tied, since that is rounding error.
const TIE_TOLERANCE: f64 = 1e-9;
/// The largest samples for which p is exact.
const EXACT_PAIRS: usize = 50;
const EXACT_TIED_PAIRS: usize = 13;
const EXACT_SMALLER_GROUP: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RankTest {
    /// The test and its statistic's letter, such as "Wilcoxon W".
    pub name: &'static str,
    pub statistic: f64,
    pub p: f64,
}

struct Ranking {
    /// From 1, in the order of the values. Ties share their mean rank.
    ranks: Vec<f64>,
    /// Σ (t³ − t) over the runs of t tied values.
    ties: f64,
}

fn tolerance(values: &[f64]) -> f64 {
    TIE_TOLERANCE * values.iter().fold(0.0, |largest, value| value.abs().max(largest))
}

fn rank(values: &[f64]) -> Ranking {
    let (mut order, tolerance) = (Vec::from_iter(0..values.len()), tolerance(values));
    order.sort_by(|&a, &b| values[a].total_cmp(&values[b]));
    let (mut ranking, mut below) = (Ranking { ranks: vec![0.0; values.len()], ties: 0.0 }, 0.0);
    for tied in order.chunk_by(|&a, &b| values[b] - values[a] <= tolerance) {
        let size = tied.len() as f64;
        tied.iter().for_each(|&index| ranking.ranks[index] = below + (size + 1.0) / 2.0);
        ranking.ties += size.powi(3) - size;
        below += size;
    }
    ranking
}

/// The two-sided p, for a symmetric distribution in which value `i` comes about in `ways[i]` ways.
fn exact_p(ways: &[f64], lesser: usize) -> f64 {
    (2.0 * ways[..=lesser].iter().sum::<f64>() / ways.iter().sum::<f64>()).min(1.0)
}

fn approximate_p(distance: f64, variance: f64) -> Option<f64> {
    Some((2.0 * Normal::new(0.0, variance.sqrt()).ok()?.sf(distance)).min(1.0))
}

impl RankTest {
    /// Wilcoxon's signed-rank test (1945). Changes of zero are dropped.
    pub fn of_changes(changes: &[f64]) -> Option<Self> {
        let tolerance = tolerance(changes);
        let moved: Vec<f64> = changes.iter().copied().filter(|change| change.abs() > tolerance).collect();
        let Ranking { ranks, ties } = rank(&moved.iter().map(|change| change.abs()).collect::<Vec<_>>());
        let n = moved.len() as f64;
        let all = n * (n + 1.0) / 2.0;
        let rises: f64 =
            moved.iter().zip(&ranks).filter(|(change, _)| **change > 0.0).map(|pair| pair.1).sum();
        let statistic = rises.min(all - rises).abs();
        let is_tied = ties > 0.0 || moved.len() < changes.len();
        let p = if changes.len() <= if is_tied { EXACT_TIED_PAIRS } else { EXACT_PAIRS } {
            // Doubling makes the mean ranks of ties whole.
            let mut ways = vec![0.0; (2.0 * all) as usize + 1];
            ways[0] = 1.0;
            for step in ranks.iter().map(|rank| (2.0 * rank) as usize) {
                (step..ways.len()).rev().for_each(|sum| ways[sum] += ways[sum - step]);
            }
            exact_p(&ways, (2.0 * statistic) as usize)
        } else {
            approximate_p(all / 2.0 - statistic, all * (2.0 * n + 1.0) / 12.0 - ties / 48.0)?
        };
        (!moved.is_empty()).then_some(Self { name: "Wilcoxon W", statistic, p })
    }

    /// The test of Mann and Whitney (1947). U is that of the second group.
    pub fn of_groups(first: &[f64], second: &[f64]) -> Option<Self> {
        let Ranking { ranks, ties } = rank(&[second, first].concat());
        let (fewer, more) = (first.len().min(second.len()), first.len().max(second.len()));
        let (pairs, n, own) = ((fewer * more) as f64, ranks.len() as f64, second.len() as f64);
        let statistic = ranks[..second.len()].iter().sum::<f64>() - own * (own + 1.0) / 2.0;
        let lesser = statistic.min(pairs - statistic);
        let p = if fewer <= EXACT_SMALLER_GROUP && ties == 0.0 {
            // The ways are the coefficients of a Gaussian binomial.
            let mut ways = vec![0.0; fewer * more + 1];
            ways[0] = 1.0;
            for step in 1..=fewer {
                (more + step..ways.len()).rev().for_each(|u| ways[u] -= ways[u - more - step]);
                (step..ways.len()).for_each(|u| ways[u] += ways[u - step]);
            }
            exact_p(&ways, lesser as usize)
        } else {
            approximate_p(pairs / 2.0 - lesser - 0.5, pairs / 12.0 * (n + 1.0 - ties / (n * (n - 1.0))))?
        };
        (fewer > 0).then_some(Self { name: "Mann–Whitney U", statistic, p })
    }
}
