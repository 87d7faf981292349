//! Telling a sensor that sends a smoothed level from one that sends raw EMG.

use super::{Samples, samples_in};

/// Raw EMG has forgotten its value after this long, and an envelope has hardly moved.
const LAG_MS: f64 = 5.0;
/// An envelope's mean step over that lag is at most this share of its spread. Raw EMG's is about 1.4.
const MAX_ROUGHNESS: f64 = 0.4;
/// A contraction multiplies an envelope at least by this, which an amplifier's drift does not do to its offset.
const MIN_RISE: f32 = 1.3;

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
}
