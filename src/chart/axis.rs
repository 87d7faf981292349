//! An axis: its range, title and ticks.

use serde_json::Value;

use super::words::fixed;

const MOST_TICKS: f64 = 6.0;

#[derive(Clone, Debug)]
pub struct Axis {
    pub title: String,
    pub low: f64,
    pub high: f64,
    pub ticks: Vec<(f64, String)>,
    pub has_grid: bool,
    /// Whether its positions stand for categories, and not for quantities.
    pub is_named: bool,
}

impl Axis {
    /// From round number to round number, around all of `values`.
    pub fn around(title: &str, values: impl IntoIterator<Item = f64>) -> Self {
        let finite = values.into_iter().filter(|value| value.is_finite());
        let (low, high) = match finite.map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        {
            None | Some((0.0, 0.0)) => (0.0, 1.0),
            Some((low, high)) if high - low <= 1e-9 * high.abs().max(1e-3) => (low - 0.5, high + 0.5),
            Some(range) => range,
        };
        let step = round_step((high - low) / MOST_TICKS);
        let (first, last) = ((low / step + 1e-9).floor(), (high / step - 1e-9).ceil());
        Self::stepped(title, first * step, last * step, step)
    }

    pub fn from_zero(title: &str, values: impl IntoIterator<Item = f64>) -> Self {
        Self::around(title, values.into_iter().chain([0.0]))
    }

    pub fn stepped(title: &str, low: f64, high: f64, step: f64) -> Self {
        let decimals = (-step.log10().floor()).max(0.0) as usize;
        let multiples = (low / step - 1e-6).ceil() as i64..=(high / step + 1e-6).floor() as i64;
        let ticks = multiples.take(50).map(|n| n as f64 * step).map(|at| (at, fixed(at, decimals))).collect();
        Self { title: title.into(), low, high, ticks, has_grid: true, is_named: false }
    }

    /// Whole numbers, such as days or levels, with half a step of room at each end.
    pub fn counting(title: &str, values: impl IntoIterator<Item = f64>) -> Self {
        let (low, high) = values.into_iter().fold((1.0, 1.0), |range, at| (at.min(range.0), at.max(range.1)));
        let step = round_step(((high - low) / 12.0).max(1.0));
        Self { has_grid: false, ..Self::stepped(title, low - 0.5, high + 0.5, step) }
    }

    /// An axis of categories, at 0, 1, 2 and so on.
    pub fn named(title: &str, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let ticks: Vec<(f64, String)> = (0..).map(f64::from).zip(names.into_iter().map(Into::into)).collect();
        let high = ticks.len().max(1) as f64 - 0.5;
        Self { title: title.into(), low: -0.5, high, ticks, has_grid: false, is_named: true }
    }

    /// A range without ticks or title.
    pub fn bare(low: f64, high: f64) -> Self {
        Self { title: String::new(), low, high, ticks: Vec::new(), has_grid: false, is_named: false }
    }

    /// Without the ticks that lie outside the range.
    pub fn trimmed(mut self) -> Self {
        self.ticks.retain(|tick| (self.low..=self.high).contains(&tick.0));
        self
    }

    /// Its column's name in a table.
    pub(super) fn heading<'a>(&'a self, untitled: &'a str) -> &'a str {
        if self.title.is_empty() { untitled } else { &self.title }
    }

    /// The number, or the name that is nearest.
    pub(super) fn value_at(&self, at: f64) -> Value {
        match self.ticks.iter().find(|tick| self.is_named && (tick.0 - at).abs() <= 0.5) {
            Some((_, name)) => name.as_str().into(),
            None if at.fract() == 0.0 && at.abs() < 1e9 => (at as i64).into(),
            None => at.into(),
        }
    }

    /// 0 at the low end and 1 at the high one.
    pub fn share(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }
}

/// The smallest of 1, 2, 5, 10, 20, … or their fractions that is at least `least`.
fn round_step(least: f64) -> f64 {
    let power = 10_f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|&step| step >= least).unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn ticks_are_round_numbers() {
        let labels: Vec<String> =
            Axis::around("", [-0.13, 0.31]).ticks.into_iter().map(|tick| tick.1).collect();
        assert_eq!(labels, ["−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3", "0.4"]);
    }

    proptest! {
        #[test]
        fn every_value_is_on_its_axis(values in prop::collection::vec(-1e6..1e6, 0..4), scale in -9..3) {
            let values: Vec<f64> = values.iter().map(|value: &f64| value * 10_f64.powi(scale)).collect();
            let axis = Axis::around("", values.clone());
            prop_assert!((2..=9).contains(&axis.ticks.len()));
            prop_assert!(values.iter().all(|&value| (-1e-6..=1.000001).contains(&axis.share(value))));
        }
    }
}
