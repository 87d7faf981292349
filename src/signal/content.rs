//! Telling a muscle's signal from the counters, clocks, triggers and constants that boards send beside it.

use super::{Samples, quantile};
use crate::language::{Message, msg};

/// A signal changes at least this often within a window, or in a quarter of the rows of a short one.
const FEWEST_CHANGES: usize = 8;
/// In a quiet signal, noise changes the converter's last bit in this share of the rows.
const FLICKER: std::ops::Range<f64> = 0.1..0.9;
const BLOCKS: usize = 5;
/// In a counter, each block's total rise is within this share of the median block's.
const RISE_TOLERANCE: f64 = 0.35;

/// What a channel holds, as far as a window of it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Signal,
    /// It moves one way at a steady pace, and turns back only to start again.
    Counter,
    /// It changes a few times at most, or switches between two values, as a button or a pulse does.
    Trigger,
    Constant,
}

impl Content {
    pub fn of(samples: &Samples, channel: usize) -> Self {
        let values: Vec<f64> =
            samples.channel(channel).filter(|value| value.is_finite()).map(f64::from).collect();
        let steps: Vec<f64> = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
        let changes = steps.iter().filter(|&&step| step != 0.0).count();
        let counts_down = || is_counter(&Vec::from_iter(steps.iter().map(|step| -step)));
        // A quiet converter flickers between two values too, but neither seldom nor at every sample.
        let switches =
            || has_two_values(&values) && !FLICKER.contains(&(changes as f64 / steps.len() as f64));
        match changes {
            0 => Self::Constant,
            _ if is_counter(&steps) || counts_down() => Self::Counter,
            _ if changes < FEWEST_CHANGES.min(steps.len() / 4) || switches() => Self::Trigger,
            _ => Self::Signal,
        }
    }

    pub fn name(self) -> Message {
        match self {
            Self::Signal => msg!("signal-content-signal"),
            Self::Counter => msg!("signal-content-counter"),
            Self::Trigger => msg!("signal-content-trigger"),
            Self::Constant => msg!("signal-content-constant"),
        }
    }
}

fn has_two_values(values: &[f64]) -> bool {
    let mut others = values.iter().filter(|&&value| value != values[0]);
    others.next().is_some_and(|second| others.all(|value| value == second))
}

fn is_counter(steps: &[f64]) -> bool {
    let rises = |steps: &[f64]| Vec::from_iter(steps.iter().copied().filter(|&step| step > 0.0));
    let all_rises = rises(steps);
    let rise_count = all_rises.len();
    let usual_step = quantile(all_rises, 0.5);
    let falls = || steps.iter().filter(|&&step| step < 0.0);
    // A counter of two bits falls by three of its steps, once for every three. Noise and hum fall as they rise.
    if falls().any(|&step| step > -2.5 * usual_step) || 3 * falls().count() > rise_count + 3 {
        return false;
    }
    let by_block: Vec<f64> =
        steps.chunks_exact((steps.len() / BLOCKS).max(1)).map(|block| rises(block).iter().sum()).collect();
    let usual = quantile(by_block.clone(), 0.5);
    // Lost samples make a counter leap, so one block may differ.
    let steady = by_block.iter().filter(|&&rise| (rise - usual).abs() < RISE_TOLERANCE * usual).count();
    steady >= BLOCKS - 1
}

#[cfg(test)]
mod tests {
    use rand_distr::{Distribution, StandardNormal};

    use super::*;
    use crate::signal::seeded;

    fn content(mut value: impl FnMut(u32) -> f64) -> Content {
        Content::of(&Samples::from_values(1, (0..250).map(|row| value(row) as f32).collect()), 0)
    }

    #[test]
    fn counters_and_clocks_are_known_through_their_wraps_and_gaps() {
        let forms: [fn(u32) -> f64; 8] = [
            |row| f64::from(99 - row % 100),
            |row| f64::from(row + 70_000),
            |row| f64::from((row + 200) % 256),
            |row| f64::from(row % 4),
            |row| f64::from(row / 8 % 16),
            |row| f64::from(row + if row > 90 { 500 } else { 0 }),
            |row| (f64::from(row) * 2.37).floor(),
            |row| 1234.5 + f64::from(row) / 250.0,
        ];
        for (index, form) in forms.into_iter().enumerate() {
            assert_eq!(content(form), Content::Counter, "form {index}");
        }
    }

    #[test]
    fn a_button_is_a_trigger_and_an_unchanging_pin_a_constant() {
        assert_eq!(content(|row| f64::from((100..130).contains(&row))), Content::Trigger);
        assert_eq!(content(|row| f64::from(row / 20 % 2)), Content::Trigger);
        assert_eq!(content(|_| 1023.0), Content::Constant);
    }

    #[test]
    fn quiet_drifting_humming_and_smoothed_muscles_are_signals() {
        let rng = &mut seeded(1, "content");
        let mut noise = || -> f64 { StandardNormal.sample(rng) };
        assert_eq!(content(|_| (0.4 * noise()).round()), Content::Signal);
        assert_eq!(content(|row| 9000.0 + f64::from(row) + 3.0 * noise()), Content::Signal);
        assert_eq!(content(|row| (f64::from(row) * 1.2566).sin()), Content::Signal);
        assert_eq!(content(|row| 600.0 * (1.0 - (-f64::from(row) / 40.0).exp())), Content::Signal);
    }
}
