//! Causal band-pass and mains filters, for amplifiers that send raw EMG.

use std::f64::consts::PI;

use biquad::{Biquad, Coefficients, DirectForm2Transposed, Type};
use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

use super::hum::MAINS_HARMONICS;
use super::{Recording, Samples, samples_in};
use crate::error::{Error, Result};

/// The notch is 1/30 of its frequency wide: mains drifts by far less.
const NOTCH_QUALITY: f64 = 30.0;
/// Filters are primed on this much of the signal after each start.
pub const PRIMING_MS: f64 = 500.0;
/// Over a longer gap the hum cannot be extrapolated, so the filters are reset.
pub(super) const LONGEST_BRIDGE_MS: f64 = 200.0;
const MOST_FURTHER_NOTCHES: usize = 32;
/// As a share of Nyquist. A harmonic any nearer to it has no room for its notch.
pub(super) const HIGHEST_NOTCH: f64 = 0.98;

/// What to filter out. The default is nothing, which suits a Myo: it filters for itself.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct FilterSpec {
    /// Each edge is a fourth-order Butterworth filter. An upper edge at or above Nyquist is skipped.
    pub band_pass_hz: Option<[f64; 2]>,
    /// Skipped at or above Nyquist.
    pub notch_hz: Option<f64>,
    /// The notch's frequency divided by its width.
    pub notch_quality: f64,
    /// How many multiples of that frequency get a notch, itself included. Those from Nyquist on are skipped.
    #[serde(skip_serializing_if = "is_only_the_mains")]
    pub notch_harmonics: u8,
    /// Single notches, each as wide as the first: at the other mains, or at the alias of a harmonic.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub further_notches_hz: Vec<f64>,
    /// Whether it is [primed](Filter::prime) and [bridges gaps](Filter::skip).
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_primed: bool,
}

fn is_only_the_mains(harmonics: &u8) -> bool {
    *harmonics == 1
}

/// A log that leaves a field out means its value here, so these must not change.
impl Default for FilterSpec {
    fn default() -> Self {
        Self {
            band_pass_hz: None,
            notch_hz: None,
            notch_quality: NOTCH_QUALITY,
            notch_harmonics: 1,
            further_notches_hz: Vec::new(),
            is_primed: false,
        }
    }
}

impl FilterSpec {
    /// A notch at the mains frequency and at each of its harmonics, which power supplies and lamps add.
    pub fn against_mains(mains_hz: f64) -> Self {
        Self {
            notch_hz: Some(mains_hz),
            notch_harmonics: MAINS_HARMONICS,
            is_primed: true,
            ..Self::default()
        }
    }

    /// The filtered samples. Each labelled hold is primed anew, since it may have come from a file of its own.
    pub fn applied_to(&self, recording: &Recording) -> Result<Samples> {
        let (samples, rate_hz) = (&recording.samples, recording.rate_hz);
        let mut filter = self.build(samples.channels(), rate_hz)?;
        if *self == Self::default() {
            return Ok(samples.clone());
        }
        let (mut values, mut gaps) = (samples.values().to_vec(), recording.gaps().into_iter().peekable());
        let mut holds = recording.spans.iter().map(|span| span.rows.start).peekable();
        let is_finite = |row: &[f32]| row.iter().all(|value| value.is_finite());
        for (index, row) in values.chunks_exact_mut(samples.channels()).enumerate() {
            if holds.next_if(|&start| start <= index).is_some() && self.is_primed {
                filter.reset();
            }
            if let Some((_, lost)) = gaps.next_if(|&(row, _)| row == index) {
                filter.skip(lost);
            }
            if !is_finite(row) {
                filter.skip(1);
                continue;
            }
            if filter.needs_priming() {
                let breaks = [holds.peek().copied(), gaps.peek().map(|gap| gap.0), Some(samples.len())];
                let end =
                    breaks.into_iter().flatten().fold(index + samples_in(PRIMING_MS, rate_hz), usize::min);
                let unbroken = (index..end).take_while(|&row| is_finite(samples.row(row))).count();
                filter.prime(samples.slice(index..index + unbroken));
            }
            filter.apply(row);
        }
        Ok(Samples::from_values(samples.channels(), values))
    }

    /// Fails if a frequency is impossible at this rate.
    pub fn build(&self, channels: usize, rate_hz: f64) -> Result<Filter> {
        let nyquist_hz = rate_hz / 2.0;
        let unusable = || Error::UnusableFilter { filter: self.clone(), rate_hz };
        let mut sections = Vec::new();
        if let Some([low_hz, high_hz]) = self.band_pass_hz {
            if !(low_hz > 0.0 && low_hz < high_hz && low_hz < nyquist_hz) {
                return Err(unusable());
            }
            sections.extend(butterworth(Type::HighPass, low_hz / nyquist_hz));
            if high_hz < nyquist_hz {
                sections.extend(butterworth(Type::LowPass, high_hz / nyquist_hz));
            }
        }
        let edges = sections.len();
        match self.notch_hz {
            Some(hz) if hz >= nyquist_hz => {}
            Some(hz) if hz > 0.0 && self.notch_quality >= 1.0 => {
                let harmonics = (1..=self.notch_harmonics).map(|order| f64::from(order) * hz / nyquist_hz);
                sections.extend(
                    harmonics
                        .filter(|&at| at < HIGHEST_NOTCH || at == hz / nyquist_hz)
                        .map(|at| notch(at, self.notch_quality)),
                );
            }
            Some(_) => return Err(unusable()),
            None => {}
        }
        let width_hz = self.notch_hz.unwrap_or_default() / self.notch_quality;
        for &hz in &self.further_notches_hz {
            if !(width_hz > 0.0 && hz > width_hz) || self.further_notches_hz.len() > MOST_FURTHER_NOTCHES {
                return Err(unusable());
            }
            // A recording whose rate is a little lower than the calibration's may have no room for the highest.
            sections.extend((hz < nyquist_hz).then(|| notch(hz / nyquist_hz, hz / width_hz)));
        }
        let notches = sections.len() - edges;
        // Bridging a gap needs the notches first. The order changes nothing else but rounding.
        if self.is_primed {
            sections.rotate_left(edges);
        }
        let design = |(kind, at, quality)| {
            Coefficients::from_normalized_params(kind, at, quality).map(DirectForm2Transposed::new)
        };
        let cascade: Vec<_> =
            sections.into_iter().map(design).collect::<Result<_, _>>().map_err(|_| unusable())?;
        Ok(Filter {
            channels: vec![Channel { cascade, offset: None, notched: 0.0 }; channels],
            blocks_offset: self.band_pass_hz.is_some(),
            is_primed: self.is_primed,
            needs_priming: self.is_primed,
            notches,
            longest_bridge: samples_in(LONGEST_BRIDGE_MS, rate_hz) as u64,
        })
    }
}

/// A biquad's kind, its frequency as a share of Nyquist, and its quality factor.
type Section = (Type<f64>, f64, f64);

fn butterworth(kind: Type<f64>, at: f64) -> [Section; 2] {
    [1.0, 3.0].map(|pole| (kind, at, 0.5 / (pole * PI / 8.0).cos()))
}

/// The quality factor is warped so that the width holds after the bilinear transform.
fn notch(at: f64, quality: f64) -> Section {
    let omega = PI * at;
    (Type::Notch, at, omega.sin() / (2.0 * (omega / (2.0 * quality)).tan()))
}

#[derive(Clone, Debug)]
struct Channel {
    cascade: Vec<DirectForm2Transposed<f64>>,
    offset: Option<f64>,
    /// The latest output of the notches.
    notched: f64,
}

fn run(sections: &mut [DirectForm2Transposed<f64>], input: f64) -> f64 {
    sections.iter_mut().fold(input, |level, section| section.run(level))
}

/// Each stage has two numbers of state, and `index` counts through them all.
fn state(sections: &mut [DirectForm2Transposed<f64>], index: usize) -> &mut f64 {
    let section = &mut sections[index / 2];
    if index.is_multiple_of(2) { &mut section.s1 } else { &mut section.s2 }
}

/// A [`FilterSpec`] at work on one stream.
#[derive(Clone, Debug)]
pub struct Filter {
    channels: Vec<Channel>,
    blocks_offset: bool,
    is_primed: bool,
    needs_priming: bool,
    /// How many of the stages are notches. In a primed filter they come first, and the high-pass next.
    notches: usize,
    longest_bridge: u64,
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
            let (notches, edges) = channel.cascade.split_at_mut(self.notches);
            channel.notched = run(notches, level);
            *value = run(edges, channel.notched) as f32;
        }
    }

    /// Whether [`Self::prime`] should be called before the next row.
    pub fn needs_priming(&self) -> bool {
        self.needs_priming
    }

    /// Sets the state as if the hum and drift of `rows` had always been there. Filter those rows next.
    ///
    /// A notch otherwise rings for a second, which looks like a contraction. The state is the one that leaves
    /// the least output over these rows, by least squares.
    pub fn prime(&mut self, rows: &[f32]) {
        self.reset();
        self.needs_priming = false;
        let (channels, length) = (self.channels.len(), rows.len() / self.channels.len());
        let states = 2 * (self.notches + if self.blocks_offset { 2 } else { 0 });
        if states == 0 || length <= states {
            return;
        }
        let mut ringing = DMatrix::zeros(length, states);
        for (index, mut column) in ringing.column_iter_mut().enumerate() {
            let mut sections = self.channels[0].cascade.clone();
            *state(&mut sections, index) = 1.0;
            column.iter_mut().for_each(|output| *output = run(&mut sections, 0.0));
        }
        let (mut trial, mut outputs) = (self.clone(), rows.to_vec());
        outputs.chunks_exact_mut(channels).for_each(|row| trial.apply(row));
        let outputs = DMatrix::from_row_iterator(length, channels, outputs.into_iter().map(f64::from));
        // Two notches that nearly coincide ring alike, and the small ridge keeps the fit defined.
        let normal = ringing.tr_mul(&ringing) + DMatrix::identity(states, states) * 1e-9;
        let Some(fitted) = normal.cholesky().map(|normal| normal.solve(&ringing.tr_mul(&outputs))) else {
            return;
        };
        for (channel, fitted) in self.channels.iter_mut().zip(fitted.column_iter()) {
            for (index, value) in fitted.iter().enumerate().filter(|(_, value)| value.is_finite()) {
                *state(&mut channel.cascade, index) = -value;
            }
        }
    }

    /// Bridges a gap by extrapolating the hum through `lost` samples. A jump in its phase would make the notches ring.
    pub fn skip(&mut self, lost: u64) {
        if !self.is_primed {
            return;
        } else if lost > self.longest_bridge {
            return self.reset();
        }
        for Channel { cascade, notched, .. } in &mut self.channels {
            let (notches, edges) = cascade.split_at_mut(self.notches);
            for _ in 0..lost {
                // The input that keeps the notches' output still is the baseline plus the hum that they have locked on to.
                let [zero, one] = [0.0, 1.0].map(|input| {
                    notches.iter().copied().fold(input, |level, mut section| section.run(level))
                });
                run(edges, run(notches, (*notched - zero) / (one - zero)));
            }
        }
    }

    /// Forgets the past, as after a gap.
    pub fn reset(&mut self) {
        self.needs_priming = self.is_primed;
        for channel in &mut self.channels {
            (channel.offset, channel.notched) = (None, 0.0);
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

    fn for_amplifier(mains_hz: f64) -> FilterSpec {
        FilterSpec { band_pass_hz: Some([20.0, 450.0]), ..FilterSpec::against_mains(mains_hz) }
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
            for spec in [FilterSpec { is_primed: true, ..spec.clone() }, spec] {
                let impulse = (0..201).map(|index| f32::from(index == 1));
                let response = run(&mut spec.build(1, rate_hz).unwrap(), impulse);
                for (lag, expected) in lags.into_iter().zip(expected) {
                    assert!((response[lag + 1] - expected).abs() < 1e-6, "{spec:?}, lag {lag}");
                }
            }
        }
    }

    #[test]
    fn an_offset_does_not_ring_at_the_start_or_after_a_reset() {
        let mut filter = for_amplifier(50.0).build(1, 1000.0).unwrap();
        assert_eq!(run(&mut filter, [5000.0; 50]), [0.0; 50]);
        run(&mut filter, [1.0, 9.0, 3.0]);
        filter.reset();
        assert_eq!(run(&mut filter, [-700.0; 50]), [0.0; 50]);
    }

    #[test]
    fn a_missing_value_does_not_poison_what_follows() {
        let mut filter = for_amplifier(60.0).build(1, 200.0).unwrap();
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
        let spec = for_amplifier(50.0);
        assert!([50.0, 100.0, 150.0, 250.0, 450.0].iter().all(|&hz| gain(&spec, hz) < 0.01));
        assert!([75.0, 125.0, 175.0].iter().all(|&hz| gain(&spec, hz) > 0.95));
        let stored: FilterSpec = serde_json::from_str(r#"{"notch_hz": 50.0}"#).unwrap();
        assert!(gain(&stored, 150.0) > 0.95, "a stored filter keeps its one notch");
    }
}
