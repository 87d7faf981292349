//! Causal band-pass and mains filters, for amplifiers that send raw EMG.

use std::f64::consts::PI;

use biquad::{Biquad, Coefficients, DirectForm2Transposed, Type};
use serde::{Deserialize, Serialize};

use super::{Samples, Waveform};
use crate::error::Result;
use crate::language::{fault, tr};

/// Where surface EMG has its power; movement artefacts lie below.
const EMG_BAND_HZ: [f64; 2] = [20.0, 450.0];
/// The notch is 1/30 of its frequency wide: mains drifts by far less.
const NOTCH_QUALITY: f64 = 30.0;
const MYO_RATE_HZ: f64 = 200.0;
/// Hum is sought and notched up to this multiple of the mains. At 50 Hz that is the top of the EMG band.
pub(super) const MAINS_HARMONICS: u8 = 9;
/// As a share of Nyquist. A harmonic any nearer to it has no room for its notch.
const HIGHEST_NOTCH: f64 = 0.98;

/// What to filter out. The default is nothing, which suits a Myo: it filters for itself.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct FilterSpec {
    /// Each edge is a fourth-order Butterworth filter. An upper edge at or above Nyquist is skipped.
    pub band_pass_hz: Option<[f64; 2]>,
    /// Skipped at or above Nyquist.
    pub notch_hz: Option<f64>,
    /// The notch's frequency divided by its width.
    #[serde(default = "first_notch_quality")]
    pub notch_quality: f64,
    /// How many multiples of that frequency get a notch, itself included. Those from Nyquist on are skipped.
    #[serde(default = "only_the_mains", skip_serializing_if = "is_only_the_mains")]
    pub notch_harmonics: u8,
}

/// Files that do not store it have one notch.
fn only_the_mains() -> u8 {
    1
}

fn is_only_the_mains(harmonics: &u8) -> bool {
    *harmonics == only_the_mains()
}

/// Version 1 of logs and models does not store it.
fn first_notch_quality() -> f64 {
    30.0
}

impl Default for FilterSpec {
    fn default() -> Self {
        Self { band_pass_hz: None, notch_hz: None, notch_quality: NOTCH_QUALITY, notch_harmonics: 1 }
    }
}

impl FilterSpec {
    /// A notch at the mains frequency and at each of its harmonics, which power supplies and lamps add.
    pub fn against_mains(mains_hz: f64) -> Self {
        Self { notch_hz: Some(mains_hz), notch_harmonics: MAINS_HARMONICS, ..Self::default() }
    }

    /// The usual filters for raw EMG. A stream too slow to be raw is an envelope, and is left alone.
    pub fn for_amplifier(rate_hz: f64, mains_hz: f64) -> Self {
        if rate_hz <= 2.0 * mains_hz {
            return Self::default();
        }
        Self { band_pass_hz: Some(EMG_BAND_HZ), ..Self::against_mains(mains_hz) }
    }

    /// None for an envelope, or for what could be a Myo's signal, at its rate and in counts or centred on zero.
    /// Otherwise an amplifier's. Where the waveform is not known, `samples` must show it.
    pub fn for_stream(samples: &Samples, rate_hz: f64, mains_hz: f64, waveform: Option<Waveform>) -> Self {
        match waveform.or_else(|| Waveform::shown_by(samples, rate_hz)) {
            Some(Waveform::Envelope) => return Self::default(),
            // Raw EMG has an offset to remove, however slowly it is sampled.
            Some(Waveform::Raw) if waveform.is_some() && rate_hz <= 2.0 * mains_hz => {
                let low_hz = EMG_BAND_HZ[0].min(rate_hz / 10.0);
                return Self { band_pass_hz: Some([low_hz, EMG_BAND_HZ[1]]), ..Self::default() };
            }
            _ => {}
        }
        let rows = samples.len().max(1) as f64;
        let mean = |channel| samples.channel(channel).map(f64::from).sum::<f64>() / rows;
        let offset_power: f64 = (0..samples.channels()).map(|channel| mean(channel).powi(2)).sum();
        let power = samples.values().iter().map(|&value| f64::from(value).powi(2)).sum::<f64>() / rows;
        if (rate_hz / MYO_RATE_HZ - 1.0).abs() < 0.05
            && (samples.are_8_bit_counts() || offset_power <= power / 2.0)
        {
            return Self::default();
        }
        Self::for_amplifier(rate_hz, mains_hz)
    }

    pub fn build(&self, channels: usize, rate_hz: f64) -> Result<Filter> {
        let nyquist_hz = rate_hz / 2.0;
        let unusable = || {
            fault!("signal-filter-unusable", rate = rate_hz, filter = self.to_string(), nyquist = nyquist_hz)
        };
        let mut stages = Vec::new();
        if let Some([low_hz, high_hz]) = self.band_pass_hz {
            if !(low_hz > 0.0 && low_hz < high_hz && low_hz < nyquist_hz) {
                return Err(unusable());
            }
            stages.extend(butterworth(Type::HighPass, low_hz / nyquist_hz));
            if high_hz < nyquist_hz {
                stages.extend(butterworth(Type::LowPass, high_hz / nyquist_hz));
            }
        }
        match self.notch_hz {
            Some(hz) if hz >= nyquist_hz => {}
            Some(hz) if hz > 0.0 && self.notch_quality >= 1.0 => {
                let harmonics = (1..=self.notch_harmonics).map(|order| f64::from(order) * hz / nyquist_hz);
                stages.extend(
                    harmonics
                        .filter(|&at| at < HIGHEST_NOTCH || at == hz / nyquist_hz)
                        .map(|at| notch(at, self.notch_quality)),
                );
            }
            Some(_) => return Err(unusable()),
            None => {}
        }
        let design = |(kind, at, quality)| {
            Coefficients::from_normalized_params(kind, at, quality).map(DirectForm2Transposed::new)
        };
        let cascade: Vec<_> =
            stages.into_iter().map(design).collect::<Result<_, _>>().map_err(|_| unusable())?;
        let channel = Channel { cascade, offset: None };
        Ok(Filter { channels: vec![channel; channels], blocks_offset: self.band_pass_hz.is_some() })
    }
}

impl std::fmt::Display for FilterSpec {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&match (self.band_pass_hz, self.notch_hz) {
            (Some([low, high]), Some(notch)) => {
                tr!("signal-filter-both", low = low, high = high, notch = notch)
            }
            (Some([low, high]), None) => tr!("signal-filter-band-pass", low = low, high = high),
            (None, Some(notch)) => tr!("signal-filter-notch", notch = notch),
            (None, None) => tr!("signal-filter-none").to_owned(),
        })
    }
}

/// A biquad's kind, its frequency as a share of Nyquist, and its quality factor.
type Stage = (Type<f64>, f64, f64);

fn butterworth(kind: Type<f64>, at: f64) -> [Stage; 2] {
    [1.0, 3.0].map(|pole| (kind, at, 0.5 / (pole * PI / 8.0).cos()))
}

/// The quality factor is warped so that the width holds after the bilinear transform.
fn notch(at: f64, quality: f64) -> Stage {
    let omega = PI * at;
    (Type::Notch, at, omega.sin() / (2.0 * (omega / (2.0 * quality)).tan()))
}

#[derive(Clone, Debug)]
struct Channel {
    cascade: Vec<DirectForm2Transposed<f64>>,
    offset: Option<f64>,
}

/// A [`FilterSpec`] at work on one stream.
#[derive(Clone, Debug)]
pub struct Filter {
    channels: Vec<Channel>,
    blocks_offset: bool,
}

impl Filter {
    /// Filters one row in place. A value that is not finite passes through and leaves no trace.
    pub fn apply(&mut self, row: &mut [f32]) {
        for (value, channel) in row.iter_mut().zip(&mut self.channels).filter(|(value, _)| value.is_finite())
        {
            let mut level = f64::from(*value);
            // An electrode's offset can be a thousand times the EMG, and as a step would ring like a gesture.
            if self.blocks_offset {
                level -= *channel.offset.get_or_insert(level);
            }
            *value = channel.cascade.iter_mut().fold(level, |level, stage| stage.run(level)) as f32;
        }
    }

    /// Forgets the past, as after a gap.
    pub fn reset(&mut self) {
        for channel in &mut self.channels {
            channel.offset = None;
            channel.cascade.iter_mut().for_each(Biquad::reset_state);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(filter: &mut Filter, input: impl IntoIterator<Item = f32>) -> Vec<f32> {
        let step = |value| {
            let mut row = [value];
            filter.apply(&mut row);
            row[0]
        };
        input.into_iter().map(step).collect()
    }

    #[test]
    fn slow_amplifiers_are_filtered_but_not_a_myo_or_an_envelope() {
        let is_filtered = |rate_hz, offset: f32| {
            let samples = Samples::from_values(1, [-4.0, 2.0].map(|value| value + offset).repeat(50));
            FilterSpec::for_stream(&samples, rate_hz, 50.0, None) != FilterSpec::default()
        };
        assert!(is_filtered(250.0, 0.0) && is_filtered(200.0, 500.0));
        assert!(!is_filtered(200.0, 0.5) && !is_filtered(200.0, -3.0) && !is_filtered(50.0, 500.0));
    }

    /// From SciPy: `sosfilt` over `butter(4, low, "highpass")`, `butter(4, high)` and `iirnotch(k * mains, 30)`.
    #[test]
    fn impulse_responses_equal_scipys() {
        let lags = [0, 1, 2, 3, 5, 10, 20, 50, 100, 199];
        #[rustfmt::skip]
        let cases = [
            (1000.0, [20.0, 450.0], 50.0, 1, [0.5587783, 0.2688746, -0.5715045, -0.0469985, -0.1664362, 0.0536695, 0.0138569, -0.0030469, -0.0044027, -0.0029095]),
            (1200.0, [5.0, 500.0], 60.0, 1, [0.4804911, 0.6164961, -0.2603289, -0.1422759, -0.2169427, -0.1019139, -0.0396728, 0.0074964, 0.0015018, -0.0066831]),
            (1000.0, [20.0, 450.0], 50.0, 9, [0.4454456, 0.2871847, -0.3842785, -0.1006728, -0.1567918, 0.0216091, -0.1147362, -0.0203008, -0.0303963, -0.0061065]),
            (500.0, [20.0, 450.0], 60.0, 9, [0.6358349, -0.3406354, -0.3371677, -0.1627596, 0.0058797, 0.1639763, 0.0010868, -0.04605, -0.0114269, -0.0021867]),
        ];
        for (rate_hz, band, mains_hz, notch_harmonics, expected) in cases {
            let spec = FilterSpec {
                band_pass_hz: Some(band),
                notch_hz: Some(mains_hz),
                notch_harmonics,
                ..FilterSpec::default()
            };
            let impulse = (0..201).map(|index| f32::from(index == 1));
            let response = run(&mut spec.build(1, rate_hz).unwrap(), impulse);
            for (lag, expected) in lags.into_iter().zip(expected) {
                assert!((response[lag + 1] - expected).abs() < 1e-6, "{spec}, lag {lag}");
            }
        }
    }

    #[test]
    fn an_offset_does_not_ring_at_the_start_or_after_a_reset() {
        let mut filter = FilterSpec::for_amplifier(1000.0, 50.0).build(1, 1000.0).unwrap();
        assert_eq!(run(&mut filter, [5000.0; 50]), [0.0; 50]);
        run(&mut filter, [1.0, 9.0, 3.0]);
        filter.reset();
        assert_eq!(run(&mut filter, [-700.0; 50]), [0.0; 50]);
    }

    #[test]
    fn a_missing_value_does_not_poison_what_follows() {
        let mut filter = FilterSpec::for_amplifier(200.0, 60.0).build(1, 200.0).unwrap();
        assert!(run(&mut filter, [1.0, f32::NAN, 2.0, 3.0])[2..].iter().all(|value| value.is_finite()));
    }

    #[test]
    fn the_default_changes_nothing() {
        assert_eq!(run(&mut FilterSpec::default().build(1, 200.0).unwrap(), [3.0, -1.5]), [3.0, -1.5]);
    }

    #[test]
    fn impossible_frequencies_are_refused() {
        for band in [[0.0, 90.0], [90.0, 20.0], [100.0, 400.0], [f64::NAN, 90.0]] {
            assert!(
                FilterSpec { band_pass_hz: Some(band), notch_hz: None, ..FilterSpec::default() }
                    .build(8, 200.0)
                    .is_err()
            );
        }
        assert!(
            FilterSpec { band_pass_hz: None, notch_hz: Some(-50.0), ..FilterSpec::default() }
                .build(8, 200.0)
                .is_err()
        );
    }

    #[test]
    fn harmonics_of_the_mains_are_removed_and_what_lies_between_them_passes() {
        let gain = |spec: &FilterSpec, tone_hz: f32| {
            let tone =
                (0..4000_u16).map(|row| (std::f32::consts::TAU * tone_hz * f32::from(row) / 1000.0).sin());
            run(&mut spec.build(1, 1000.0).unwrap(), tone)[3000..]
                .iter()
                .fold(0.0, |peak, x| x.abs().max(peak))
        };
        let spec = FilterSpec::for_amplifier(1000.0, 50.0);
        assert!([50.0, 100.0, 150.0, 250.0, 450.0].iter().all(|&hz| gain(&spec, hz) < 0.01));
        assert!([75.0, 125.0, 175.0].iter().all(|&hz| gain(&spec, hz) > 0.95));
        let stored: FilterSpec = serde_json::from_str(r#"{"notch_hz": 50.0}"#).unwrap();
        assert!(gain(&stored, 150.0) > 0.95, "a stored filter keeps its one notch");
    }

    #[test]
    fn a_fast_envelope_is_not_band_passed_and_the_users_word_counts_above_the_samples() {
        let level = |row: u16| if row < 500 { 40.0 } else { 400.0 } + f32::from(row % 3);
        let (risen, resting) = (Vec::from_iter((0..1000).map(level)), Vec::from_iter((0..400).map(level)));
        let is_filtered = |values: &[f32], rate_hz, waveform| {
            let samples = Samples::from_values(1, values.to_vec());
            FilterSpec::for_stream(&samples, rate_hz, 50.0, waveform).band_pass_hz.is_some()
        };
        assert!(!is_filtered(&risen, 500.0, None) && !is_filtered(&resting, 500.0, Some(Waveform::Envelope)));
        assert!(
            is_filtered(&risen, 500.0, Some(Waveform::Raw))
                && is_filtered(&risen, 100.0, Some(Waveform::Raw))
        );
    }
}
