//! A sign of muscle fatigue: the spectrum of the same gesture moving to lower frequencies.
//!
//! The app's `docs/therapist.md` says what this can and cannot see at 200 Hz.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use super::{Filter, Gesture};

/// Seconds of a gesture that set its baseline, and the time constant of the running figure.
const SPAN_S: f64 = 8.0;
/// The fall in frequency, averaged over gestures, at which a rest is suggested.
const FALL_LIMIT: f64 = 0.10;

/// Energy of the signal and of its first difference, whose ratio gives a mean frequency.
#[derive(Clone, Copy, Debug, Default)]
struct Energy {
    signal: f64,
    difference: f64,
}

impl Energy {
    /// The frequency, as a share of the rate, of the sine wave that has this ratio.
    fn frequency(self) -> f64 {
        (0.5 * (self.difference / self.signal).sqrt()).min(1.0).asin() / PI
    }
}

#[derive(Clone, Debug, Default)]
struct GestureSpectrum {
    held_s: f64,
    baseline: Energy,
    recent: Energy,
}

/// Compares each gesture with its own start, since muscles differ in spectrum.
#[derive(Clone, Debug)]
pub struct FatigueMeter {
    period_s: f64,
    filter: Option<Filter>,
    previous_row: Vec<f32>,
    spectra: BTreeMap<Gesture, GestureSpectrum>,
}

impl FatigueMeter {
    /// For a signal sampled at this rate.
    pub fn new(rate_hz: f64) -> Self {
        Self { period_s: 1.0 / rate_hz, filter: None, previous_row: Vec::new(), spectra: BTreeMap::new() }
    }

    /// Filters the signal first. An amplifier's offset and hum have frequencies of their own, which would hide the muscle's.
    pub fn behind(self, filter: Option<Filter>) -> Self {
        Self { filter, ..self }
    }

    /// Takes one sample of every channel, with the gesture that is being made.
    pub fn push(&mut self, row: &[f32], gesture: Option<&Gesture>) {
        let mut row = row.to_vec();
        if let Some(filter) = &mut self.filter {
            filter.apply(&mut row);
        }
        let mut now = Energy::default();
        for (&value, &previous) in row.iter().zip(&self.previous_row) {
            now.signal += f64::from(value).powi(2);
            now.difference += f64::from(value - previous).powi(2);
        }
        self.previous_row = row;
        let Some(gesture) = gesture.filter(|gesture| !gesture.is_rest() && now.difference.is_finite()) else {
            return;
        };
        let spectrum = self.spectra.entry(gesture.clone()).or_default();
        spectrum.held_s += self.period_s;
        let (energy, kept) = match spectrum.held_s <= SPAN_S {
            true => (&mut spectrum.baseline, 1.0),
            false => (&mut spectrum.recent, 1.0 - self.period_s / SPAN_S),
        };
        energy.signal = kept * energy.signal + now.signal;
        energy.difference = kept * energy.difference + now.difference;
    }

    /// The share by which frequency has fallen, once some gesture has been held long enough to tell.
    pub fn fall(&self) -> Option<f64> {
        let falls = self.spectra.values().filter(|spectrum| spectrum.held_s >= 2.0 * SPAN_S);
        let falls = falls.map(|spectrum| 1.0 - spectrum.recent.frequency() / spectrum.baseline.frequency());
        let (sum, count) =
            falls.filter(|fall| fall.is_finite()).fold((0.0, 0), |(sum, n), fall| (sum + fall, n + 1));
        (count > 0).then(|| sum / f64::from(count))
    }

    /// Whether the frequency has fallen far enough to advise a rest.
    pub fn suggests_rest(&self) -> bool {
        self.fall().is_some_and(|fall| fall > FALL_LIMIT)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::FilterSpec;

    #[test]
    fn an_offset_that_grows_is_no_sign_of_fatigue() {
        let filter = FilterSpec { band_pass_hz: Some([20.0, 450.0]), ..FilterSpec::default() };
        let [unfiltered, filtered] = [None, filter.build(1, 250.0).ok()].map(|filter| {
            let mut meter = FatigueMeter::new(250.0).behind(filter);
            for row in (0..7500_u16).map(f32::from) {
                meter.push(&[500.0 + row + 40.0 * (1.5 * row).sin()], Some(&Gesture::new("fist")));
            }
            meter.suggests_rest()
        });
        assert!(unfiltered && !filtered);
    }

    fn hold_sine(meter: &mut FatigueMeter, gesture: &str, frequency_hz: f64, seconds: usize) {
        for index in 0..seconds * 200 {
            let value = (2.0 * PI * frequency_hz * index as f64 / 200.0).sin() as f32;
            meter.push(&[value], Some(&Gesture::new(gesture)));
        }
    }

    #[test]
    fn a_sine_that_slows_from_60_to_48_hz_has_fallen_by_a_fifth() {
        let mut meter = FatigueMeter::new(200.0);
        hold_sine(&mut meter, "fist", 60.0, 8);
        assert_eq!(meter.fall(), None);
        hold_sine(&mut meter, "fist", 48.0, 10);
        assert!((meter.fall().unwrap() - 0.2).abs() < 0.005);
        assert!(meter.suggests_rest());
    }

    #[test]
    fn changing_to_a_gesture_with_a_lower_spectrum_is_not_fatigue() {
        let mut meter = FatigueMeter::new(200.0);
        hold_sine(&mut meter, "fist", 60.0, 20);
        hold_sine(&mut meter, "open", 40.0, 20);
        assert!(meter.fall().unwrap().abs() < 0.005);
    }
}
