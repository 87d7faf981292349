//! Telling a sensor that sends a smoothed level from one that sends raw EMG.

use serde::{Deserialize, Serialize};

use super::filter_choice::ENVELOPE_AT_MOST_HZ;
use super::{FilterSpec, Recording, Samples, Span, quantile, samples_in};

/// Raw EMG is uncorrelated with itself after this long, while an envelope has hardly changed.
const LAG_MS: f64 = 5.0;
/// An envelope's mean absolute change over that lag is at most this share of its spread. Raw EMG's is about 1.4.
const MAX_ROUGHNESS: f64 = 0.4;
/// A contraction multiplies an envelope at least by this, which an amplifier's drift does not do to its offset.
const MIN_RISE: f32 = 1.3;

/// A burst, which marks raw EMG, is a quarter of a second whose mean change is this many times that of a quiet one.
const MIN_BURST: f64 = 3.0;
const BURST_MS: f64 = 250.0;
const FEWEST_BURST_ROWS: usize = 25;
/// After filtering, a burst is three quarters of a second in a row, each of whose RMS is this many times that of a quiet one.
const MIN_FILTERED_BURST: f64 = 2.5;
/// A gesture has raised a level if that is this many times its own spread at rest above rest.
const MIN_RISE_IN_SPREADS: f64 = 4.0;
const MOST_RESTS_COMPARED: usize = 50;

/// The two kinds of signal that EMG sensors send.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Waveform {
    /// The muscle's own voltage, which swings about a centre
    Raw,
    /// A level that the sensor has rectified and smoothed
    Envelope,
}

impl Waveform {
    /// Detects the waveform of `samples`; none if they hold no contraction.
    ///
    /// An unconnected input drifts like an envelope, so one channel with a burst of raw EMG outweighs all the others.
    pub fn shown_by(samples: &Samples, rate_hz: f64) -> Option<Self> {
        Self::of_signal(&Recording::evenly_sampled("", rate_hz, samples.clone(), Vec::new()))
    }

    /// As [`Self::shown_by`], with the help of their labels. A rectified signal that is hardly smoothed counts as an
    /// envelope too, since its mean over a window is a usable level.
    pub fn of_recordings(recordings: &[Recording]) -> Option<Self> {
        let signal = Recording::excerpt(recordings)?;
        let is_level =
            |channel| has_rough_level(&Vec::from_iter(signal.samples.channel(channel)), signal.rate_hz);
        Self::of_signal(&signal).or_else(|| (0..signal.channels()).any(is_level).then_some(Self::Envelope))
    }

    fn of_signal(signal: &Recording) -> Option<Self> {
        let (samples, rate_hz) = (&signal.samples, signal.rate_hz);
        if (0..samples.channels())
            .any(|channel| has_burst(&Vec::from_iter(samples.channel(channel)), rate_hz))
        {
            return Some(Self::Raw);
        }
        if rate_hz > ENVELOPE_AT_MOST_HZ {
            // Drift and hum hide a burst, so it is sought again in what the filters would leave.
            let filtered = FilterSpec::for_raw(signal).residue(signal);
            let channels =
                Vec::from_iter((0..samples.channels()).map(|at| Block::all_of(signal, &filtered, at)));
            if channels.iter().any(|blocks| has_burst_on_drift(blocks)) {
                return Some(Self::Raw);
            }
            let rises =
                Vec::from_iter(channels.iter().flat_map(|blocks| rises_with_gestures(blocks, signal)));
            match (rises.iter().any(|rise| rise.of_level), rises.iter().any(|rise| rise.of_rms)) {
                (true, false) => return Some(Self::Envelope),
                (false, true) if !rises.iter().any(|rise| rise.may_be_of_level) => return Some(Self::Raw),
                _ => {}
            }
        }
        has_level(samples, rate_hz).then_some(Self::Envelope)
    }
}

/// Whether `samples` are envelopes. They must hold both rest and a contraction for that to show.
pub fn is_envelope(samples: &Samples, rate_hz: f64) -> bool {
    Waveform::shown_by(samples, rate_hz) == Some(Waveform::Envelope)
}

/// Each stretch's mean change and its mean, the smoothest first.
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

/// Whether the channel is never negative, and its mean rises where it varies most, as in any rectified signal.
fn has_rough_level(values: &[f32], rate_hz: f64) -> bool {
    let blocks = stretches(values, rate_hz);
    let Some(&(_, quiet_mean)) = blocks.get(blocks.len() / 10) else { return false };
    let has_risen = |&(step, mean): &(f64, f64)| {
        mean > f64::from(MIN_RISE) * quiet_mean && mean - quiet_mean > step / 2.0
    };
    values.iter().all(|&value| value >= 0.0)
        && blocks.last_chunk::<2>().is_some_and(|roughest| roughest.iter().all(has_risen))
}

/// Whether the channel varies much more in one stretch than in another, about the same mean.
fn has_burst(values: &[f32], rate_hz: f64) -> bool {
    let blocks = stretches(values, rate_hz);
    let Some(&(quiet_step, quiet_mean)) = blocks.get(blocks.len() / 10) else { return false };
    // Two stretches, so that one knock on a sensor does not count.
    let is_burst =
        |&(step, mean): &(f64, f64)| step > MIN_BURST * quiet_step && (mean - quiet_mean).abs() < step / 2.0;
    quiet_step > 0.0 && blocks.last_chunk::<2>().is_some_and(|roughest| roughest.iter().all(is_burst))
}

/// A quarter of a second of one channel.
struct Block {
    middle_row: usize,
    mean: f64,
    /// The RMS of what the filters for raw EMG leave.
    rms: f64,
}

impl Block {
    /// Leaves out the blocks in which the channel is constant, as a sensor is at its limits.
    fn all_of(signal: &Recording, filtered: &Samples, channel: usize) -> Vec<Self> {
        let rows = samples_in(BURST_MS, signal.rate_hz);
        let [raw, filtered] = [&signal.samples, filtered]
            .map(|samples| Vec::from_iter(samples.channel(channel).map(f64::from)));
        let measure = |(index, (raw, filtered)): (usize, (&[f64], &[f64]))| {
            let block = Self {
                middle_row: index * rows + rows / 2,
                mean: raw.iter().sum::<f64>() / rows as f64,
                rms: (filtered.iter().map(|value| value * value).sum::<f64>() / rows as f64).sqrt(),
            };
            (block.rms.is_finite() && raw.iter().any(|&value| value != raw[0])).then_some(block)
        };
        raw.chunks_exact(rows).zip(filtered.chunks_exact(rows)).enumerate().filter_map(measure).collect()
    }
}

/// Whether the channel has bursts at levels where it also rests. An envelope varies only well above its resting level.
fn has_burst_on_drift(blocks: &[Block]) -> bool {
    let quietest = quantile(blocks.iter().map(|block| block.rms).collect(), 0.1);
    let resting =
        Vec::from_iter(blocks.iter().filter(|block| block.rms < 1.5 * quietest).map(|block| block.mean));
    let [low, high] = [0.2, 0.8].map(|share| quantile(resting.clone(), share));
    let is_burst = |run: &&[Block; 3]| run.iter().all(|block| block.rms > MIN_FILTERED_BURST * quietest);
    let bursts = Vec::from_iter(blocks.array_windows().filter(is_burst).map(|[_, middle, _]| middle));
    let is_at_rest_level =
        |burst: &&&Block| (low - burst.rms / 2.0..high + burst.rms / 2.0).contains(&burst.mean);
    quietest > 0.0 && 3 * bursts.iter().filter(is_at_rest_level).count() > bursts.len()
}

/// Whether a gesture raises a channel's level, or its RMS after filtering, above that of rest.
struct Rise {
    of_level: bool,
    /// The level has risen, though drift could have done that.
    may_be_of_level: bool,
    of_rms: bool,
}

/// One for each gesture; none without labelled rest.
fn rises_with_gestures(blocks: &[Block], signal: &Recording) -> Vec<Rise> {
    let gesture_of = |block: &Block| {
        let span =
            signal.spans.get(signal.spans.partition_point(|span| span.rows.end <= block.middle_row))?;
        span.rows.contains(&block.middle_row).then_some(&span.gesture)
    };
    let typical = |those: &[&Block], value: fn(&Block) -> f64, share| {
        quantile(those.iter().map(|block| value(block)).collect(), share)
    };
    let rest = Vec::from_iter(
        blocks.iter().filter(|block| gesture_of(block).is_some_and(|gesture| gesture.is_rest())),
    );
    // An arm may be slow to let go, so the higher values of a rest can still be the gesture before.
    let [low, level, high] = [0.1, 0.25, 0.4].map(|share| typical(&rest, |block| block.mean, share));
    // Drift puts each rest at another level, and with one rest alone it cannot be told from a rise.
    let level_in = |span: &Span| {
        let own = Vec::from_iter(rest.iter().copied().filter(|block| span.rows.contains(&block.middle_row)));
        (!own.is_empty()).then(|| typical(&own, |block| block.mean, 0.0))
    };
    let rests = signal.spans.iter().filter(|span| span.gesture.is_rest()).take(MOST_RESTS_COMPARED);
    let levels = Vec::from_iter(rests.filter_map(level_in));
    let drift =
        if levels.len() < 2 { f64::INFINITY } else { quantile(levels.clone(), 0.5) - quantile(levels, 0.0) };
    let rms = typical(&rest, |block| block.rms, 0.5);
    let rise = |gesture| {
        let held = Vec::from_iter(blocks.iter().filter(|block| gesture_of(block) == Some(&gesture)));
        let is_above = |spread: f64| {
            typical(&held, |block| block.mean, 0.5) - level > (MIN_RISE_IN_SPREADS * spread).max(rms)
        };
        (held.len() > 2 && rest.len() > 2).then(|| Rise {
            of_level: is_above((high - low).max(drift)),
            may_be_of_level: is_above(high - low),
            of_rms: typical(&held, |block| block.rms, 0.5) > f64::from(MIN_RISE) * rms,
        })
    };
    signal.gestures().into_iter().filter_map(rise).collect()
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
        let shown = |value: fn(f32, f32) -> f32| {
            Waveform::of_recordings(&[Recording::evenly_sampled("", 200.0, one_channel(value), Vec::new())])
        };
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
