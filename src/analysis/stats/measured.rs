//! One person's figure with its uncertainty, and whether a change in it is more than their own variation.

use statrs::distribution::{ContinuousCDF, StudentsT};

use super::{Fit, mean};

/// Fewer trials or days than these say too little about their own spread.
const MIN_TRIALS: usize = 3;
const MIN_DAYS: usize = 4;
/// Two-sided. Trials do not show what differs between wearings, so the level for them is stricter.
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

/// The least change from the first of `days` to the last that one person's own variation does not explain. That is
/// the larger of the variation between those two days' trials, and that of all days about their trend.
///
/// None where there are too few of both to tell.
pub fn least_reliable_change(days: &[(f64, Measured)]) -> Option<f64> {
    let [(_, first), .., (_, last)] = days else { return None };
    let between_trials = first.uncertainty.zip(last.uncertainty).and_then(|(first, last)| {
        let df = first.trials.min(last.trials) - 1;
        Some(critical_t(TRIALS_LEVEL, df)? * first.standard_error.hypot(last.standard_error))
    });
    let points: Vec<(f64, f64)> = days.iter().map(|(day, measured)| (*day, measured.value)).collect();
    let between_days = Fit::of(&points).filter(|_| points.len() >= MIN_DAYS).and_then(|line| {
        let df = points.len() - 2;
        Some(critical_t(DAYS_LEVEL, df)? * (2.0 * line.residual_squares(&points) / df as f64).sqrt())
    });
    between_trials.into_iter().chain(between_days).reduce(f64::max)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 2, 4, 6 and 8 have a standard error of √(20 / 3) / 2 = 1.291, and t(3) at 1% is 5.841.
    #[test]
    fn two_days_are_judged_by_their_trials() {
        let day = Measured::of_trials([2.0, 4.0, 6.0, 8.0]).unwrap();
        let least = least_reliable_change(&[(1.0, day), (2.0, day)]).unwrap();
        assert!((least - 5.841 * 1.291 * 2_f64.sqrt()).abs() < 0.01, "{least}");
        let two_trials = Measured::of_trials([2.0, 4.0]).unwrap();
        assert_eq!(least_reliable_change(&[(1.0, day), (2.0, two_trials)]), None);
    }

    /// 0, 1, 1, 0 lie ±0.5 about a level line, so a day's variance is 0.5, and t(2) at 5% is 4.303.
    #[test]
    fn days_that_vary_more_than_their_trials_set_the_bar() {
        let days = [(1.0, 0.0), (2.0, 1.0), (3.0, 1.0), (4.0, 0.0)];
        let days = days.map(|(day, value)| (day, Measured::new(value).give_or_take(0.01, 30)));
        assert!((least_reliable_change(&days).unwrap() - 4.303).abs() < 0.001);
    }
}
