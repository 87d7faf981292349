//! Numbers and test results in words.

use crate::analysis::stats::{Anova, Difference, Estimate, Lilliefors, MIN_GROUP, Regression};

/// Stands for a figure that is undefined.
pub const NONE: &str = "–";

/// With a true minus sign, and none before zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    if value < 0.0 && digits.contains(|c| ('1'..='9').contains(&c)) { format!("−{digits}") } else { digits }
}

/// Three significant digits, and at most three decimals.
pub fn brief(value: f64) -> String {
    fixed(value, (2.0 - value.abs().log10().floor()).clamp(0.0, 3.0) as usize)
}

pub fn shown(value: Option<f64>, decimals: usize) -> String {
    value.map_or(NONE.into(), |value| fixed(value, decimals))
}

pub fn percent(share: Option<f64>) -> String {
    share.map_or(NONE.into(), |share| fixed(100.0 * share, 0) + "%")
}

pub fn degrees(angle_rad: Option<f64>) -> String {
    angle_rad.map_or(NONE.into(), |angle| fixed(angle.to_degrees(), 0) + "°")
}

/// "1 day", "2 days".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub fn capital(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

fn p_value(p: f64) -> String {
    if p < 0.001 { "p < 0.001".into() } else { format!("p = {p:.3}") }
}

fn estimate(found: &Estimate) -> String {
    let (value, low, high) = (brief(found.value), brief(found.ci95.0), brief(found.ci95.1));
    let df = fixed(found.df, usize::from(found.df.fract() != 0.0));
    format!("{value} (95% CI {low} to {high}), t({df}) = {}, {}", fixed(found.t, 2), p_value(found.p))
}

fn untested(smallest: usize, needed: usize) -> String {
    if smallest < needed {
        format!("too few subjects to test (at least {needed} are needed).")
    } else {
        "no variation to test.".into()
    }
}

/// Says whether the samples that a test presumes normal look so.
fn normality(samples: &[&[f64]]) -> String {
    let Some(tests) = samples.iter().map(|values| Lilliefors::of(values)).collect::<Option<Vec<_>>>() else {
        return "Too few or too alike to check normality".into();
    };
    match tests.iter().filter_map(|test| test.p).min_by(f64::total_cmp) {
        Some(p) if p < 0.05 => format!("Not normal (Lilliefors {})", p_value(p)),
        Some(p) => format!("Lilliefors {}", p_value(p)),
        None => "Lilliefors p > 0.1".into(),
    }
}

fn difference(found: &Difference, samples: &[&[f64]]) -> String {
    format!("{}, d = {}. {}.", estimate(&found.estimate), fixed(found.effect_size, 2), normality(samples))
}

pub fn normality_test(what: &str, values: &[f64]) -> String {
    format!("{what}, n = {}: {}.", values.len(), normality(&[values]))
}

pub fn paired_test(what: &str, pairs: &[(f64, f64)]) -> String {
    let changes: Vec<f64> = pairs.iter().map(|pair| pair.1 - pair.0).collect();
    let result = Difference::of_pairs(pairs).map(|found| difference(&found, &[&changes]));
    format!("{what}, n = {}: {}", pairs.len(), result.unwrap_or_else(|| untested(pairs.len(), MIN_GROUP)))
}

/// The second group less the first.
pub fn group_test(what: &str, first: &[f64], second: &[f64]) -> String {
    let result = Difference::of_groups(first, second).map(|found| difference(&found, &[first, second]));
    let result = result.unwrap_or_else(|| untested(first.len().min(second.len()), MIN_GROUP));
    format!("{what}, n = {} and {}: {result}", second.len(), first.len())
}

pub fn regression_test(points: &[(f64, f64)]) -> String {
    let Some(Regression { fit, slope }) = Regression::of(points) else {
        return format!(
            "Regression, n = {}: {}",
            points.len(),
            untested(points.len(), Regression::MIN_POINTS)
        );
    };
    let (intercept, r2) = (brief(fit.intercept), shown(fit.r2, 2));
    format!("Slope, n = {}: {}; intercept {intercept}, R² = {r2}.", points.len(), estimate(&slope))
}

pub fn anova_test(what: &str, groups: &[Vec<f64>]) -> String {
    let sizes: Vec<String> = groups.iter().map(|group| group.len().to_string()).collect();
    let result = match Anova::of(groups) {
        Some(Anova { f, df, p, eta_squared }) => {
            format!("F({}, {}) = {f:.2}, {}, η² = {eta_squared:.2}.", df.0, df.1, p_value(p))
        }
        None => untested(groups.iter().map(Vec::len).min().unwrap_or(0), MIN_GROUP),
    };
    format!("{what}, n = {}: {result}", sizes.join(", "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_well() {
        assert_eq!(
            [fixed(-0.004, 2), fixed(-0.5, 1), brief(1234.5), brief(0.0)],
            ["0.00", "−0.5", "1234", "0.000"]
        );
        assert_eq!([percent(Some(0.916)), percent(None), degrees(Some(-0.5))], ["92%", NONE, "−29°"]);
    }

    /// Student's sleep data, whose paired test is t(9) = 4.0621, p = 0.002833, interval 0.70 to 2.46;
    /// statsmodels gives Lilliefors' p as 0.0576.
    #[test]
    fn a_test_is_given_with_its_n_interval_and_effect_size() {
        let first = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0];
        let second = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];
        let pairs: Vec<_> = first.into_iter().zip(second).collect();
        let expected = "Gain, n = 10: 1.58 (95% CI 0.700 to 2.46), t(9) = 4.06, p = 0.003, d = 1.28. Lilliefors p = 0.058.";
        assert_eq!(paired_test("Gain", &pairs), expected);
        assert_eq!(
            paired_test("Gain", &pairs[..2]),
            "Gain, n = 2: too few subjects to test (at least 3 are needed)."
        );
    }
}
