//! The expected values are SciPy's and statsmodels'; `tests/peers/reference_statistics.py` writes and checks them.

use serde_json::Value;

use super::normality::Lilliefors;
use super::*;

fn cases() -> Vec<Value> {
    serde_json::from_str(include_str!("../../../tests/fixtures/statistics.json")).unwrap()
}

fn numbers(case: &Value, key: &str) -> Vec<f64> {
    serde_json::from_value(case[key].clone()).unwrap()
}

fn assert_agrees(case: &Value, key: &str, found: &[f64]) {
    let expected = numbers(case, key);
    assert_eq!(found.len(), expected.len(), "{key}");
    let agrees = found.iter().zip(&expected).all(|(a, b)| (a - b).abs() <= 1e-7 * b.abs());
    assert!(agrees, "{key}: found {found:?}, expected {expected:?}");
}

fn flat(estimate: Estimate, more: &[f64]) -> Vec<f64> {
    [&[estimate.value, estimate.ci95.0, estimate.ci95.1, estimate.t, estimate.df, estimate.p], more].concat()
}

#[test]
fn every_statistic_equals_scipys_or_statsmodels() {
    let cases = cases();
    assert!(cases.len() >= 3);
    for case in &cases {
        let [a, b, c] = ["a", "b", "c"].map(|key| numbers(case, key));
        let pairs: Vec<(f64, f64)> = a.iter().copied().zip(b.iter().copied()).collect();
        let summary = Summary::of(a.clone()).unwrap();
        let described = [summary.mean, summary.sd.unwrap(), summary.standard_error().unwrap()];
        assert_agrees(case, "summary", &described);
        assert_agrees(case, "quartiles", &[0.25, 0.5, 0.75].map(|share| quantile(a.clone(), share).unwrap()));
        let welch = Difference::of_groups(&a, &c).unwrap();
        assert_agrees(case, "welch", &flat(welch.estimate, &[welch.effect_size]));
        let changes: Vec<f64> = pairs.iter().map(|(first, second)| second - first).collect();
        let paired = Difference::of_changes(&changes).unwrap();
        assert_agrees(case, "paired", &flat(paired.estimate, &[paired.effect_size]));
        let line = Regression::of(&pairs).unwrap();
        assert_agrees(case, "regression", &flat(line.slope, &[line.fit.intercept, line.fit.r2.unwrap()]));
        for (key, values) in [("lilliefors_a", &a), ("lilliefors_c", &c)] {
            let normality = Lilliefors::of(values).unwrap();
            assert_agrees(case, key, &[normality.distance, normality.p.unwrap_or(0.1)]);
        }
        // Whole numbers bring ties and zeros.
        let whole = |values: &[f64]| values.iter().map(|value| value.round_ties_even()).collect::<Vec<_>>();
        let rank_tests = [
            ("wilcoxon", RankTest::of_changes(&changes)),
            ("wilcoxon_tied", RankTest::of_changes(&whole(&changes))),
            ("mann_whitney", RankTest::of_groups(&a, &c)),
            ("mann_whitney_tied", RankTest::of_groups(&whole(&a), &whole(&c))),
        ];
        for (key, test) in rank_tests {
            assert_agrees(case, key, &[test.unwrap().statistic, test.unwrap().p]);
        }
        let family = [welch.estimate.p, paired.estimate.p, line.slope.p, rank_tests[0].1.unwrap().p, 0.6];
        assert_agrees(case, "holm", &holm(&family));
        let anova = Anova::of(&[a, b, c]).unwrap();
        assert_agrees(case, "anova", &[anova.f, anova.p, anova.eta_squared]);
    }
}

#[test]
fn too_few_or_identical_values_are_not_tested() {
    assert_eq!(Difference::of_groups(&[1.0, 2.0], &[3.0, 4.0, 6.0]), None);
    assert_eq!(Difference::of_groups(&[1.0; 4], &[2.0; 4]), None);
    assert_eq!(Difference::of_changes(&[0.4 - 0.1, 0.5 - 0.2, 1.0 - 0.7]), None);
    assert_eq!(Anova::of(&[vec![1.0; 4], vec![1.0; 4]]), None);
    assert_eq!(Anova::of(&[vec![1.0, 2.0, 4.0]]), None);
    assert_eq!(Regression::of(&[(1.0, 1.0), (2.0, 3.0), (3.0, 2.0)]), None);
    assert_eq!(Fit::of(&[(1.0, 1.0), (1.0, 3.0)]), None);
    assert_eq!((Lilliefors::of(&[2.0; 9]), quantile([], 0.5)), (None, None));
}

#[test]
fn a_rank_test_decides_only_where_normality_fails() {
    let steady = Difference::of_changes(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]).unwrap();
    assert_eq!((steady.rank_test, steady.p()), (None, steady.estimate.p));
    // One outlier hides from the t-test that all six rose. Two of the 64 patterns of signs are as one-sided.
    let skewed = Difference::of_changes(&[1.0, 2.0, 3.0, 4.0, 5.0, 600.0]).unwrap();
    assert!(skewed.estimate.p > 0.3 && skewed.p() == 2.0 / 64.0);
}
