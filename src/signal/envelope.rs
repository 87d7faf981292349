//! Telling a sensor that sends a smoothed level from one that sends raw EMG.

use serde::{Deserialize, Serialize};

use super::{Samples, samples_in};

/// Raw EMG has forgotten its value after this long, and an envelope has hardly moved.
const LAG_MS: f64 = 5.0;
/// An envelope's mean step over that lag is at most this share of its spread. Raw EMG's is about 1.4.
const MAX_ROUGHNESS: f64 = 0.4;
/// A contraction multiplies an envelope at least by this, which an amplifier's drift does not do to its offset.
const MIN_RISE: f32 = 1.3;

/// Raw EMG shows by a quarter of a second that is this much rougher than another.
const MIN_BURST: f64 = 3.0;
const BURST_MS: f64 = 250.0;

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
    pub fn shown_by(samples: &Samples, rate_hz: f64) -> Option<Self> {
        let has_burst = |channel: usize| {
            let values: Vec<f32> = samples.channel(channel).collect();
            let roughness =
                |block: &[f32]| block.windows(2).map(|pair| f64::from(pair[1] - pair[0]).abs()).sum();
            let blocks: Vec<f64> =
                values.chunks_exact(samples_in(BURST_MS, rate_hz)).map(roughness).collect();
            let quietest = blocks.iter().copied().fold(f64::MAX, f64::min);
            quietest > 0.0 && blocks.iter().any(|&block| block > MIN_BURST * quietest)
        };
        if is_envelope(samples, rate_hz) {
            Some(Self::Envelope)
        } else {
            (0..samples.channels()).any(has_burst).then_some(Self::Raw)
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Raw => "raw EMG",
            Self::Envelope => "envelope",
        }
    }
}

/// Whether `samples` are envelopes. They must hold both rest and a contraction for that to show.
pub fn is_envelope(samples: &Samples, rate_hz: f64) -> bool {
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
}
