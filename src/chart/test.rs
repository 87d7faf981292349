//! A statistical test as a report gives it: in a sentence, or as a row of a table.

use serde_json::{Value, json};

use super::words::{NONE, brief, fixed, shown};
use crate::analysis::stats::{Anova, Difference, Estimate, MIN_GROUP, Normality, Regression, holm};

#[derive(Clone, Debug)]
pub struct Test {
    pub what: String,
    /// The subjects in it, or in each of its groups.
    sizes: Vec<usize>,
    finding: Finding,
    holm_p: Option<f64>,
}

#[derive(Clone, Debug)]
enum Finding {
    /// There were fewer subjects than this, or else no variation.
    Untested {
        needed: usize,
    },
    Difference(Difference),
    Slope(Regression),
    Anova(Anova),
}

impl Test {
    pub const HEAD: [&str; 7] = ["n", "Estimate (95% CI)", "d", "Statistic", "p", "Rank test", "Holm p"];
    pub const COLUMNS: [&str; 14] = [
        "test",
        "n",
        "estimate",
        "ci95_low",
        "ci95_high",
        "effect_size",
        "statistic",
        "df",
        "p",
        "rank_test",
        "rank_statistic",
        "rank_p",
        "holm_p",
        "effect_size_is",
    ];

    fn new(what: impl Into<String>, sizes: Vec<usize>, finding: Option<Finding>, needed: usize) -> Self {
        let finding = finding.unwrap_or(Finding::Untested { needed });
        Self { what: what.into(), sizes, finding, holm_p: None }
    }

    /// Whether each subject's own difference or slope is zero on average.
    pub fn of_changes(what: impl Into<String>, changes: impl IntoIterator<Item = f64>) -> Self {
        let changes: Vec<f64> = changes.into_iter().collect();
        let finding = Difference::of_changes(&changes).map(Finding::Difference);
        Self::new(what, vec![changes.len()], finding, MIN_GROUP)
    }

    /// The second of each pair less the first.
    pub fn of_pairs(what: impl Into<String>, pairs: &[(f64, f64)]) -> Self {
        Self::of_changes(what, pairs.iter().map(|(first, second)| second - first))
    }

    /// The second group less the first.
    pub fn of_groups(what: impl Into<String>, first: &[f64], second: &[f64]) -> Self {
        let finding = Difference::of_groups(first, second).map(Finding::Difference);
        Self::new(what, vec![second.len(), first.len()], finding, MIN_GROUP)
    }

    pub fn of_slope(points: &[(f64, f64)]) -> Self {
        let finding = Regression::of(points).map(Finding::Slope);
        Self::new("Slope", vec![points.len()], finding, Regression::MIN_POINTS)
    }

    /// A one-way ANOVA. It is shown only because a paper used it, so Holm's correction leaves it out.
    pub fn of_variance(what: impl Into<String>, groups: &[Vec<f64>]) -> Self {
        let finding = Anova::of(groups).map(Finding::Anova);
        Self::new(what, groups.iter().map(Vec::len).collect(), finding, MIN_GROUP)
    }

    /// Corrects the tests for multiple comparisons by Holm's method, and returns their number.
    pub fn correct<'a>(family: impl IntoIterator<Item = &'a mut Self>) -> usize {
        let (tests, p_values): (Vec<_>, Vec<_>) =
            family.into_iter().filter_map(|test| test.p().map(|p| (test, p))).unzip();
        if tests.len() > 1 {
            for (test, p) in tests.into_iter().zip(holm(&p_values)) {
                test.holm_p = Some(p);
            }
        }
        p_values.len()
    }

    fn p(&self) -> Option<f64> {
        match &self.finding {
            Finding::Difference(found) => Some(found.p()),
            Finding::Slope(found) => Some(found.slope.p),
            Finding::Untested { .. } | Finding::Anova(_) => None,
        }
    }

    pub fn was_run(&self) -> bool {
        !matches!(self.finding, Finding::Untested { .. })
    }

    fn n(&self) -> String {
        let between = if matches!(self.finding, Finding::Difference(_)) { " and " } else { ", " };
        self.sizes.iter().map(usize::to_string).collect::<Vec<_>>().join(between)
    }

    fn why_untested(&self, needed: usize) -> &'static str {
        let is_too_small = self.sizes.iter().any(|&size| size < needed);
        if is_too_small { "too few subjects to test" } else { "no variation to test" }
    }

    pub fn sentence(&self) -> String {
        let tested =
            |found: &Estimate| format!("{}, {}, {}", interval(found), student(found), p_words(found.p));
        let result = match &self.finding {
            &Finding::Untested { needed } => format!("{}.", self.why_untested(needed)),
            Finding::Difference(Difference { estimate, effect_size, normality, rank_test }) => {
                let ranks = rank_test
                    .map(|test| format!(", so {} = {}, {}", test.name, test.statistic, p_words(test.p)));
                let (d, normality) = (fixed(*effect_size, 2), normality_words(*normality));
                format!("{}, d = {d}. {normality}{}.", tested(estimate), ranks.unwrap_or_default())
            }
            Finding::Slope(Regression { fit, slope }) => {
                format!("{}; intercept {}, R² = {}.", tested(slope), brief(fit.intercept), shown(fit.r2, 2))
            }
            Finding::Anova(Anova { f, df, p, eta_squared }) => {
                format!("F({}, {}) = {f:.2}, {}, η² = {eta_squared:.2}.", df.0, df.1, p_words(*p))
            }
        };
        let holm = self.holm_p.map(|p| format!(" Holm {}.", p_words(p)));
        format!("{}, n = {}: {result}{}", self.what, self.n(), holm.unwrap_or_default())
    }

    /// The cells under [`Self::HEAD`].
    pub fn cells(&self) -> [String; 7] {
        let mut cells = [(); 7].map(|()| NONE.to_owned());
        cells[0] = self.n();
        match &self.finding {
            &Finding::Untested { needed } => cells[1] = self.why_untested(needed).to_owned(),
            Finding::Difference(found) => {
                cells[1] = interval(&found.estimate).replace("95% CI ", "");
                cells[2] = fixed(found.effect_size, 2);
                cells[3] = student(&found.estimate);
                cells[4] = p_digits(found.estimate.p);
                cells[5] = found.rank_test.map_or(NONE.into(), |test| p_words(test.p));
            }
            Finding::Slope(_) | Finding::Anova(_) => cells[1] = self.sentence(),
        }
        cells[6] = self.holm_p.map_or(NONE.into(), p_digits);
        cells
    }

    /// The values under [`Self::COLUMNS`], with every digit.
    pub fn values(&self) -> Vec<Value> {
        let of = |found: &Estimate, effect_size| {
            json!([found.value, found.ci95.0, found.ci95.1, effect_size, found.t, found.df, found.p])
        };
        let (figures, ranks) = match &self.finding {
            Finding::Untested { .. } => (Value::Null, None),
            Finding::Difference(found) => (of(&found.estimate, Some(found.effect_size)), found.rank_test),
            Finding::Slope(found) => (of(&found.slope, found.fit.r2), None),
            Finding::Anova(found) => {
                let df = format!("{}, {}", found.df.0, found.df.1);
                (json!([null, null, null, found.eta_squared, found.f, df, found.p]), None)
            }
        };
        let ranks = json!(ranks.map(|test| (test.name, test.statistic, test.p)));
        let mut values = vec![json!(self.what), json!(self.n())];
        values.extend((0..7).map(|index| figures[index].clone()));
        values.extend((0..3).map(|index| ranks[index].clone()));
        values.push(json!(self.holm_p));
        values.push(json!(match self.finding {
            Finding::Untested { .. } => "",
            Finding::Difference(_) => "Cohen's d",
            Finding::Slope(_) => "R²",
            Finding::Anova(_) => "η²",
        }));
        values
    }
}

fn p_digits(p: f64) -> String {
    if p < 0.001 { "< 0.001".into() } else { format!("{p:.3}") }
}

fn p_words(p: f64) -> String {
    format!("p {}{}", if p < 0.001 { "" } else { "= " }, p_digits(p))
}

fn interval(found: &Estimate) -> String {
    format!("{} (95% CI {} to {})", brief(found.value), brief(found.ci95.0), brief(found.ci95.1))
}

fn student(found: &Estimate) -> String {
    format!("t({}) = {}", fixed(found.df, usize::from(found.df.fract() != 0.0)), fixed(found.t, 2))
}

pub fn normality_words(normality: Normality) -> String {
    match normality {
        Normality::Unchecked => "Too few or too alike to check normality".into(),
        Normality::Fails(p) => format!("Not normal (Lilliefors {})", p_words(p)),
        Normality::Holds(Some(p)) => format!("Lilliefors {}", p_words(p)),
        Normality::Holds(None) => "Lilliefors p > 0.1".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Student's sleep data, whose paired test is t(9) = 4.0621, p = 0.002833, interval 0.70 to 2.46;
    /// statsmodels gives Lilliefors' p as 0.0576.
    #[test]
    fn a_test_is_given_with_its_n_interval_and_effect_size() {
        let first = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0];
        let second = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];
        let pairs: Vec<_> = first.into_iter().zip(second).collect();
        let expected = "Gain, n = 10: 1.58 (95% CI 0.700 to 2.46), t(9) = 4.06, p = 0.003, d = 1.28. Lilliefors p = 0.058.";
        let mut family = [&pairs[..], &pairs[..2], &pairs[..3]].map(|pairs| Test::of_pairs("Gain", pairs));
        assert_eq!(family[0].sentence(), expected);
        assert_eq!(Test::correct(&mut family), 2);
        assert_eq!(family[0].sentence(), format!("{expected} Holm p = 0.006."));
        assert_eq!(family[1].sentence(), "Gain, n = 2: too few subjects to test.");
    }
}
