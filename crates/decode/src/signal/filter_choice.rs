//! The one place that chooses a signal's filters, for every command and for play.

use super::filter::{HIGHEST_NOTCH, LONGEST_BRIDGE_MS};
use super::hum::{Hum, MAINS_HARMONICS, MAINS_HZ, Tone};

use super::{FilterSpec, Recording, Samples, Waveform, quantile, samples_in};

/// Surface EMG has its power in this band, and movement artefacts lie below it.
const EMG_BAND_HZ: [f64; 2] = [20.0, 450.0];
/// Sampling at a Myo's rate aliases much of the EMG to below 20 Hz, so slow streams get a lower edge.
const SLOW_LOWER_EDGE_HZ: f64 = 10.0;
/// A Myo sends 200 samples a second, and a measured rate may be 5% off.
const MYO_AT_MOST_HZ: f64 = 210.0;
/// A stream this slow is taken for an envelope unless it proves to be raw.
pub(super) const ENVELOPE_AT_MOST_HZ: f64 = 100.0;
/// As a precaution, this many harmonics of the other mains frequency are notched too.
const PRECAUTION_HARMONICS: u8 = 3;
/// The mains frequency varies by hundredths of a hertz, and a second notch removes what then passes the first.
const MOST_NOTCHES_A_TONE: usize = 2;
/// A notch takes out a tone that lies this near to it.
const SAME_NOTCH_HZ: f64 = 0.3;

const BASELINE_BLOCK_MS: f64 = 250.0;
/// A baseline further from zero than this many resting SDs is an amplifier's. Public Myo recordings reach 1.2.
const MOST_BASELINE_SDS: f64 = 2.0;
/// A Myo rests a count or two below zero, however quiet the arm is.
const MYO_BASELINE_COUNTS: f64 = 3.0;
/// Hum with this share of the power shows that a signal has not been filtered yet.
const UNFILTERED_HUM_SHARE: f64 = 0.5;

impl FilterSpec {
    /// The filters that recordings of one device need. `waveform` is what is known of them, if anything.
    ///
    /// An envelope gets none, and nor does a signal that has been filtered already, as a Myo's has.
    pub fn for_recordings(recordings: &[Recording], waveform: Option<Waveform>) -> Self {
        let Some(signal) = Recording::excerpt(recordings) else { return Self::default() };
        match waveform.or_else(|| Waveform::of_recordings(std::slice::from_ref(&signal))) {
            Some(Waveform::Envelope) => Self::default(),
            None if signal.rate_hz <= ENVELOPE_AT_MOST_HZ => Self::default(),
            _ => Self::for_raw(&signal),
        }
    }

    /// The same for the latest samples of a live source.
    pub fn for_stream(samples: &Samples, rate_hz: f64, waveform: Option<Waveform>) -> Self {
        Self::for_recordings(&[Recording::evenly_sampled("", rate_hz, samples.clone(), Vec::new())], waveform)
    }

    /// The filters for a signal that is known to be raw EMG.
    pub fn for_raw(signal: &Recording) -> Self {
        let rate_hz = signal.rate_hz;
        let is_slow = rate_hz <= MYO_AT_MOST_HZ;
        let low_hz = if is_slow { SLOW_LOWER_EDGE_HZ.min(rate_hz / 10.0) } else { EMG_BAND_HZ[0] };
        let band_pass =
            Self { band_pass_hz: Some([low_hz, EMG_BAND_HZ[1]]), is_primed: true, ..Self::default() };
        let hum = Hum::find(&band_pass.residue_in_phase(signal), rate_hz);
        if is_slow
            && !has_offset(signal)
            && !hum.as_ref().is_some_and(|hum| is_unfiltered(hum, &signal.samples))
        {
            return Self::default();
        }
        let notch_hz = hum.as_ref().map_or(MAINS_HZ[0], |hum| hum.hz);
        let mut spec = Self { band_pass_hz: band_pass.band_pass_hz, ..Self::against_mains(notch_hz) };
        // Hum can begin at any time, as when a charger is plugged in, and is then of either mains.
        let others = harmonics(
            MAINS_HZ[usize::from(notch_hz < MAINS_HZ[0].midpoint(MAINS_HZ[1]))],
            PRECAUTION_HARMONICS,
        );
        spec.further_notches_hz.extend(others.filter(|hz| 2.0 * hz < HIGHEST_NOTCH * rate_hz));
        // A strong harmonic hides a weak one, so they are taken out one at a time.
        while let Some(hz) = hum.as_ref().and_then(|hum| spec.harmonic_left(hum.hz, signal)) {
            spec.further_notches_hz.push(hz);
        }
        spec
    }

    /// A harmonic that these filters leave in the signal. One above half the rate is sought at its alias.
    fn harmonic_left(&self, mains_hz: f64, signal: &Recording) -> Option<f64> {
        let (rate_hz, residue) = (signal.rate_hz, self.residue_in_phase(signal));
        let notched =
            Vec::from_iter(harmonics(mains_hz, MAINS_HARMONICS).chain(self.further_notches_hz.clone()));
        let can_be_notched = |hz: &f64| {
            (SLOW_LOWER_EDGE_HZ / 2.0..HIGHEST_NOTCH * rate_hz / 2.0).contains(hz)
                && notched.iter().filter(|known| (*known - hz).abs() < SAME_NOTCH_HZ).count()
                    < MOST_NOTCHES_A_TONE
        };
        let folded =
            harmonics(mains_hz, MAINS_HARMONICS).map(|hz| (hz - rate_hz * (hz / rate_hz).round()).abs());
        let found = folded.filter(can_be_notched).find(|&hz| Tone::near(hz, &residue, rate_hz).is_present());
        found.map(|hz| (100.0 * hz).round() / 100.0)
    }

    /// The filtered samples of the signal for which these filters were chosen.
    pub fn residue(&self, signal: &Recording) -> Samples {
        self.applied_to(signal).unwrap_or_else(|_| signal.samples.clone())
    }

    /// The same with zeros for lost samples. Without them, each loss would shift the hum's phase.
    fn residue_in_phase(&self, signal: &Recording) -> Samples {
        let (residue, mut whole, mut copied) = (self.residue(signal), Samples::new(signal.channels()), 0);
        let most = samples_in(LONGEST_BRIDGE_MS, signal.rate_hz);
        for (row, lost) in signal.gaps().into_iter().filter(|&(_, lost)| lost <= most as u64) {
            whole.push(residue.slice(std::mem::replace(&mut copied, row)..row));
            whole.push(&vec![0.0; lost as usize * signal.channels()]);
            if whole.len() > 2 * residue.len() {
                return whole;
            }
        }
        whole.push(residue.slice(copied..residue.len()));
        whole
    }

    /// These filters, with those of `chosen` where they name none.
    pub fn or(&self, chosen: Self) -> Self {
        let band_pass_hz = self.band_pass_hz.or(chosen.band_pass_hz);
        let notches = if self.notch_hz.is_some() { self.clone() } else { chosen };
        Self { band_pass_hz, is_primed: band_pass_hz.is_some() || notches.notch_hz.is_some(), ..notches }
    }
}

fn harmonics(mains_hz: f64, count: u8) -> impl Iterator<Item = f64> {
    (1..=count).map(move |order| (100.0 * f64::from(order) * mains_hz).round() / 100.0)
}

/// One electrode of a Myo can hum a little, so in a Myo's 8-bit counts the median channel must hum.
fn is_unfiltered(hum: &Hum, samples: &Samples) -> bool {
    let shares = hum.tone.shares();
    match samples.are_8_bit_counts() {
        true => quantile(shares, 0.5) > UNFILTERED_HUM_SHARE / 2.0,
        false => shares.into_iter().any(|share| share > UNFILTERED_HUM_SHARE),
    }
}

/// Whether a channel's baseline lies or drifts away from zero.
fn has_offset(Recording { samples, rate_hz, .. }: &Recording) -> bool {
    let least = if samples.are_8_bit_counts() { MYO_BASELINE_COUNTS } else { 0.0 };
    (0..samples.channels()).any(|channel| {
        let values =
            Vec::from_iter(samples.channel(channel).filter(|value| value.is_finite()).map(f64::from));
        let measure = |block: &[f64]| {
            let mean = block.iter().sum::<f64>() / block.len() as f64;
            (mean.abs(), (block.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / block.len() as f64).sqrt())
        };
        let rows = samples_in(BASELINE_BLOCK_MS, *rate_hz).min(values.len()).max(1);
        let (baselines, sds): (Vec<f64>, Vec<f64>) = values.chunks_exact(rows).map(measure).unzip();
        let resting_sd = quantile(sds, 0.25);
        // A channel that is stuck says nothing about the others.
        resting_sd > 0.0 && quantile(baselines, 0.5) > least.max(MOST_BASELINE_SDS * resting_sd)
    })
}

#[cfg(test)]
#[path = "filter_choice_tests.rs"]
mod tests;
