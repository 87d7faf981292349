//! One person's figure with its uncertainty, and whether a change in it is more than their own variation.

use statrs::distribution::{ContinuousCDF, StudentsT};

use super::{Regression, mean};

/// Fewer trials than this say too little about their own spread.
const MIN_TRIALS: usize = 3;
/// Two-sided levels of significance. The spread of trials leaves out what differs between wearings, so its level is stricter.
const TRIALS_LEVEL: f64 = 0.01;
const DAYS_LEVEL: f64 = 0.05;

/// How far a figure would vary if its trials were played again.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Uncertainty {
    pub standard_error: f64,
    pub trials: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measured {
    pub value: f64,
    pub uncertainty: Option<Uncertainty>,
    /// Whether it is at its ceiling, so that a better player could not show it.
    pub is_best: bool,
    /// What an ideal player would get, where that is not zero.
    pub floor: Option<f64>,
}

impl Measured {
    pub fn new(value: f64) -> Self {
        Self { value, uncertainty: None, is_best: false, floor: None }
    }

    pub fn of_trials(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        Self::of_weighted_trials(values.into_iter().map(|value| (value, 1.0)))
    }

    /// The mean of each trial's value by its weight, with the standard error of a ratio.
    pub fn of_weighted_trials(trials: impl IntoIterator<Item = (f64, f64)>) -> Option<Self> {
        let trials: Vec<(f64, f64)> = trials.into_iter().collect();
        let all_weight: f64 = trials.iter().map(|trial| trial.1).sum();
        let value = trials.iter().map(|(value, weight)| value * weight).sum::<f64>() / all_weight;
        let squares: f64 = trials.iter().map(|(own, weight)| ((own - value) * weight).powi(2)).sum();
        let n = trials.len() as f64;
        let standard_error = (squares * n / (n - 1.0)).sqrt() / all_weight;
        value.is_finite().then(|| Self::new(value).give_or_take(standard_error, trials.len()))
    }

    /// The share of successes, which is at its ceiling when there is no failure.
    pub fn of_successes(outcomes: impl IntoIterator<Item = bool>) -> Option<Self> {
        let share = Self::of_trials(outcomes.into_iter().map(f64::from))?;
        Some(Self { is_best: share.value == 1.0, ..share })
    }

    pub fn give_or_take(self, standard_error: f64, trials: usize) -> Self {
        let is_known = trials >= MIN_TRIALS && standard_error.is_finite();
        Self { uncertainty: is_known.then_some(Uncertainty { standard_error, trials }), ..self }
    }

    pub fn times(self, factor: f64) -> Self {
        let scaled = |own: Uncertainty| Uncertainty { standard_error: own.standard_error * factor, ..own };
        Self {
            value: self.value * factor,
            uncertainty: self.uncertainty.map(scaled),
            floor: self.floor.map(|floor| floor * factor),
            ..self
        }
    }

    /// The mean of independent figures, such as those of one day's games.
    pub fn mean_of(parts: &[Self]) -> Option<Self> {
        let own: Option<Vec<Uncertainty>> = parts.iter().map(|part| part.uncertainty).collect();
        let pooled = |own: Vec<Uncertainty>| Uncertainty {
            standard_error: own.iter().map(|one| one.standard_error.powi(2)).sum::<f64>().sqrt()
                / own.len() as f64,
            trials: own.iter().map(|one| one.trials).sum(),
        };
        Some(Self {
            value: mean(parts.iter().map(|part| part.value))?,
            uncertainty: own.map(pooled),
            is_best: parts.iter().any(|part| part.is_best),
            floor: parts[0].floor,
        })
    }
}

/// Student's critical value for a two-sided test at `level`.
pub fn critical_t(level: f64, df: usize) -> Option<f64> {
    Some(StudentsT::new(0.0, 1.0, df as f64).ok()?.inverse_cdf(1.0 - level / 2.0))
}

/// Whether the change from the first of `days` to the last is more than one person's own variation explains.
///
/// With enough days, their trend must be beyond their scatter about it. Until then the change must be beyond the
/// variation between the two days' trials. None where there are too few of both to tell.
pub fn is_change_reliable(days: &[(f64, Measured)]) -> Option<bool> {
    let [(_, first), .., (_, last)] = days else { return None };
    let change = last.value - first.value;
    let points: Vec<(f64, f64)> = days.iter().map(|(day, measured)| (*day, measured.value)).collect();
    if let Some(Regression { slope, .. }) = Regression::of(&points) {
        return Some(slope.p < DAYS_LEVEL && slope.value * change > 0.0);
    }
    let (first, last) = first.uncertainty.zip(last.uncertainty)?;
    let df = first.trials.min(last.trials) - 1;
    Some(change.abs() > critical_t(TRIALS_LEVEL, df)? * first.standard_error.hypot(last.standard_error))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 2, 4, 6 and 8 have a standard error of √(20 / 3) / 2 = 1.291. With t(3) = 5.841 at 1%, the bar is 10.66.
    #[test]
    fn two_days_are_judged_by_their_trials() {
        let day = |shift: f64| Measured::of_trials([2.0, 4.0, 6.0, 8.0].map(|value| value + shift)).unwrap();
        let judged =
            [10.6, 10.7, -10.7].map(|shift| is_change_reliable(&[(1.0, day(0.0)), (2.0, day(shift))]));
        assert_eq!(judged, [Some(false), Some(true), Some(true)]);
        let two_trials = Measured::of_trials([20.0, 40.0]).unwrap();
        assert_eq!(is_change_reliable(&[(1.0, day(0.0)), (2.0, two_trials)]), None);
    }

    #[test]
    fn more_days_are_judged_by_their_own_scatter_however_steady_their_trials() {
        let judged = |values: [f64; 5]| {
            let days =
                (1..).map(f64::from).zip(values.map(|value| Measured::new(value).give_or_take(0.01, 30)));
            is_change_reliable(&days.collect::<Vec<_>>())
        };
        assert_eq!(
            [judged([0.0, 1.2, 1.9, 3.1, 4.0]), judged([0.0, 5.0, -2.0, 1.0, 4.0])],
            [Some(true), Some(false)]
        );
    }
}
