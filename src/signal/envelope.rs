//! Telling a sensor that sends a smoothed level from one that sends raw EMG.

use serde::{Deserialize, Serialize};

use super::{Samples, samples_in};
use crate::language::tr;

/// Raw EMG has forgotten its value after this long, and an envelope has hardly moved.
const LAG_MS: f64 = 5.0;
/// An envelope's mean step over that lag is at most this share of its spread. Raw EMG's is about 1.4.
const MAX_ROUGHNESS: f64 = 0.4;
/// A contraction multiplies an envelope at least by this, which an amplifier's drift does not do to its offset.
const MIN_RISE: f32 = 1.3;

/// Raw EMG shows by a quarter of a second that is this much rougher than another.
const MIN_BURST: f64 = 3.0;
const BURST_MS: f64 = 250.0;
const FEWEST_BURST_ROWS: usize = 25;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Waveform {
    /// The muscle's own voltage, which swings about a centre
    Raw,
    /// A level that the sensor has rectified and smoothed
    Envelope,
}

impl Waveform {
    /// What `samples` show themselves to be. A resting arm shows neither.
    ///
    /// An unwired pin drifts like a level, so one channel with a burst counts above all that are levels.
    pub fn shown_by(samples: &Samples, rate_hz: f64) -> Option<Self> {
        if (0..samples.channels())
            .any(|channel| has_burst(&Vec::from_iter(samples.channel(channel)), rate_hz))
        {
            Some(Self::Raw)
        } else {
            has_level(samples, rate_hz).then_some(Self::Envelope)
        }
    }

    /// As [`Self::shown_by`], and a level that is hardly smoothed counts too. It can be averaged, though not followed
    /// from sample to sample.
    pub fn of_recording(samples: &Samples, rate_hz: f64) -> Option<Self> {
        let is_level = |channel| has_rough_level(&Vec::from_iter(samples.channel(channel)), rate_hz);
        Self::shown_by(samples, rate_hz)
            .or_else(|| (0..samples.channels()).any(is_level).then_some(Self::Envelope))
    }

    /// In the current language.
    pub fn name(self) -> &'static str {
        match self {
            Self::Raw => tr!("signal-waveform-raw"),
            Self::Envelope => tr!("signal-waveform-envelope"),
        }
    }
}

/// Whether `samples` are envelopes. They must hold both rest and a contraction for that to show.
pub fn is_envelope(samples: &Samples, rate_hz: f64) -> bool {
    Waveform::shown_by(samples, rate_hz) == Some(Waveform::Envelope)
}

/// Each stretch's mean step and its mean, the smoothest first.
fn stretches(values: &[f32], rate_hz: f64) -> Vec<(f64, f64)> {
    let lag = samples_in(LAG_MS, rate_hz);
    let measure = |block: &[f32]| {
        let steps: f64 = block.iter().zip(&block[lag..]).map(|(a, b)| f64::from(a - b).abs()).sum();
        (
            steps / (block.len() - lag) as f64,
            block.iter().copied().map(f64::from).sum::<f64>() / block.len() as f64,
        )
    };
    let blocks = values.chunks_exact(samples_in(BURST_MS, rate_hz).max(FEWEST_BURST_ROWS)).map(measure);
    let mut blocks: Vec<(f64, f64)> = blocks.filter(|(step, _)| step.is_finite()).collect();
    blocks.sort_by(|a, b| a.0.total_cmp(&b.0));
    blocks
}

/// Whether it is never negative, and rises where it grows rough, as whatever is rectified does.
fn has_rough_level(values: &[f32], rate_hz: f64) -> bool {
    let blocks = stretches(values, rate_hz);
    let Some(&(_, quiet_mean)) = blocks.get(blocks.len() / 10) else { return false };
    let has_risen = |&(step, mean): &(f64, f64)| {
        mean > f64::from(MIN_RISE) * quiet_mean && mean - quiet_mean > step / 2.0
    };
    values.iter().all(|&value| value >= 0.0)
        && blocks.last_chunk::<2>().is_some_and(|roughest| roughest.iter().all(has_risen))
}

/// Whether it swings much more in one stretch than in another, about the same centre.
fn has_burst(values: &[f32], rate_hz: f64) -> bool {
    let blocks = stretches(values, rate_hz);
    let Some(&(quiet_step, quiet_mean)) = blocks.get(blocks.len() / 10) else { return false };
    // Two stretches, so that one knock on a sensor is no burst.
    let is_burst =
        |&(step, mean): &(f64, f64)| step > MIN_BURST * quiet_step && (mean - quiet_mean).abs() < step / 2.0;
    quiet_step > 0.0 && blocks.last_chunk::<2>().is_some_and(|roughest| roughest.iter().all(is_burst))
}

fn has_level(samples: &Samples, rate_hz: f64) -> bool {
    let lag = samples_in(LAG_MS, rate_hz);
    let is_level = |channel: usize| {
        let values: Vec<f32> = samples.channel(channel).filter(|value| value.is_finite()).collect();
        let (least, greatest) =
            values.iter().fold((f32::MAX, 0.0_f32), |(low, high), &x| (low.min(x), high.max(x)));
        let mean = values.iter().map(|&x| f64::from(x)).sum::<f64>() / values.len() as f64;
        let spread: f64 = values.iter().map(|&x| (f64::from(x) - mean).abs()).sum();
        let steps: f64 =
            values.iter().zip(values.iter().skip(lag)).map(|(a, b)| f64::from(a - b).abs()).sum();
        // A sensor's own noise can take its resting level a little below zero.
        least > -0.1 * greatest && greatest > MIN_RISE * least && steps < MAX_ROUGHNESS * spread
    };
    (0..samples.channels()).any(is_level)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn one_channel(value: impl Fn(f32, f32) -> f32) -> Samples {
        let noise = |row: u16| (f32::from(row).powi(2) % 97.0) / 48.0 - 1.0;
        let at = |row: u16| value(if row < 500 { 1.0 } else { 10.0 }, noise(row));
        Samples::from_values(1, (0..1000).map(at).collect())
    }

    #[test]
    fn only_a_smooth_level_that_rises_is_an_envelope() {
        assert!(is_envelope(&one_channel(|level, noise| level + 0.2 * noise), 200.0));
        assert!(!is_envelope(&one_channel(|level, noise| level * noise), 200.0), "raw");
        assert!(!is_envelope(&one_channel(|level, noise| 20.0 + level * noise), 200.0), "raw with an offset");
        assert!(!is_envelope(&one_channel(|level, noise| 5000.0 + 50.0 * level + noise), 200.0), "drifting");
        assert!(!is_envelope(&Samples::new(2), 200.0));
    }

    #[test]
    fn a_contraction_shows_the_waveform_and_rest_does_not() {
        let shown = |value: fn(f32, f32) -> f32| Waveform::shown_by(&one_channel(value), 200.0);
        assert_eq!(shown(|level, noise| level + 0.2 * noise), Some(Waveform::Envelope));
        assert_eq!(shown(|level, noise| 512.0 + level * noise), Some(Waveform::Raw));
        assert_eq!(shown(|_, noise| 512.0 + noise), None);
    }

    #[test]
    fn a_recording_of_a_rectified_signal_is_an_envelope_however_rough() {
        let shown = |value: fn(f32, f32) -> f32| Waveform::of_recording(&one_channel(value), 200.0);
        assert_eq!(shown(|level, noise| 30.0 + 4.0 * level * noise.abs().powi(4)), Some(Waveform::Envelope));
        assert_eq!(shown(|level, noise| 11.0 + level * noise), Some(Waveform::Raw));
        assert_eq!(shown(|_, noise| 2.0 + noise), None);
    }

    #[test]
    fn a_drifting_pin_does_not_make_raw_emg_an_envelope_nor_a_rough_envelope_raw() {
        let beside_a_level = |other: fn(f32, f32) -> f32| {
            let (level, other) = (one_channel(|level, _| 300.0 + 20.0 * level), one_channel(other));
            let rows = level.values().iter().zip(other.values()).flat_map(|(&a, &b)| [a, b]);
            Waveform::shown_by(&Samples::from_values(2, rows.collect()), 200.0)
        };
        assert_eq!(beside_a_level(|level, noise| 512.0 + level * noise), Some(Waveform::Raw));
        assert_eq!(beside_a_level(|level, noise| level * (1.0 + 0.8 * noise)), Some(Waveform::Envelope));
    }
}
