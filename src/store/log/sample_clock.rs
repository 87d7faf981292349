//! Relates a device's clock to the computer's: which sample each step falls on, and the true sampling rate.

use std::ops::Range;

use crate::signal::{Arrival, steady_rate_hz};

/// A shorter log cannot tell a crystal's error from a link's jitter.
const SHORTEST_S: f64 = 5.0;
/// In each interval of this length, only the arrival with the least delay is kept.
const STRETCH_S: f64 = 0.5;
/// A rate that would move the last sample by less than this is the nominal one.
const LEAST_DRIFT_S: f64 = 0.011;

#[derive(Default)]
pub struct SampleClock {
    pub is_paused: bool,
    nominal_hz: f64,
    first_index: Option<u64>,
    /// The number of samples so far, including lost ones, and that number at the previous step.
    count: u64,
    count_at_step: u64,
    /// That count before each step of play.
    before_steps: Vec<u64>,
    least_delayed: Vec<Arrival>,
    stretch_end_s: f64,
}

impl SampleClock {
    pub fn new(nominal_hz: f64) -> Self {
        Self { nominal_hz, stretch_end_s: f64::MIN, ..Self::default() }
    }

    #[inline]
    pub fn arrive(&mut self, first_index: u64, rows: usize, time_s: f64) {
        self.count = (first_index + rows as u64).saturating_sub(*self.first_index.get_or_insert(first_index));
        let arrival = Arrival { time_s, count: self.count as f64 };
        match self.least_delayed.last_mut() {
            Some(best) if time_s < self.stretch_end_s => {
                if (time_s - best.time_s) * self.nominal_hz < arrival.count - best.count {
                    *best = arrival;
                }
            }
            // Samples from before the task began all have the time 0, which says nothing about the rate.
            _ if time_s <= 0.0 => {}
            _ => {
                self.least_delayed.push(arrival);
                self.stretch_end_s = time_s + STRETCH_S;
            }
        }
    }

    #[inline]
    pub fn step(&mut self) {
        if !self.is_paused {
            self.before_steps.push(self.count_at_step);
        }
        self.count_at_step = self.count;
    }

    /// The samples that came from the beginning of the last `steps` of play until now.
    pub fn samples_of_last(&self, steps: u32) -> Range<u64> {
        let start = self.before_steps.get(self.before_steps.len().saturating_sub(steps as usize));
        start.map_or(self.count_at_step, |&start| start.min(self.count_at_step))..self.count_at_step
    }

    pub fn rate_hz(&self) -> Option<f64> {
        let span_s = self.least_delayed.last()?.time_s - self.least_delayed.first()?.time_s;
        let rate_hz = steady_rate_hz(&self.least_delayed).filter(|_| span_s >= SHORTEST_S)?;
        let is_nominal = (rate_hz / self.nominal_hz - 1.0).abs() * span_s < LEAST_DRIFT_S;
        Some(if is_nominal { self.nominal_hz } else { (rate_hz * 1000.0).round() / 1000.0 })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Three minutes of a band whose samples are numbered from 5000, with a pause in the last 10 s.
    fn played(true_hz: f64) -> SampleClock {
        let mut timing = SampleClock::new(200.0);
        for step in 1..=18_000 {
            let (time_s, sent) = (f64::from(step) / 100.0, timing.count);
            timing.is_paused = (17_501..=17_600).contains(&step);
            timing.arrive(5000 + sent, ((time_s * true_hz).round() as u64 - sent) as usize, time_s);
            timing.step();
        }
        timing
    }

    #[test]
    fn a_slow_crystal_is_measured_and_a_trial_lies_at_its_own_samples() {
        let timing = played(199.5);
        assert!((timing.rate_hz().unwrap() - 199.5).abs() < 0.01);
        // From 170 s to 180 s, of which 9 s were play. By the nominal rate it would end at 36,000.
        assert_eq!(timing.samples_of_last(900), 33_915..35_910);
        assert_eq!(played(200.0).rate_hz(), Some(200.0));
    }
}
