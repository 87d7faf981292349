//! The fit check: whether each electrode of a resting arm gives a signal worth calibrating on.

use std::f64::consts::TAU;

use super::{
    Extremes, FilterSpec, MAINS_HARMONICS, MAINS_HZ, Recording, Samples, channels_named, quantile, samples_in,
};
use crate::error::Error;
use crate::language::{Message, Text, fault, msg};

/// How much signal one check looks at.
pub const FIT_WINDOW_MS: f64 = 2000.0;
/// Noise is judged on the quieter blocks, so that a twitch is not taken for it.
const NOISE_BLOCK_MS: f64 = 250.0;
/// Short enough to tolerate a mains or sample clock 1% off.
const HUM_BLOCK_MS: f64 = 500.0;

/// Limits on a channel's noise floor, as multiples of the median channel's. The quietest working channel in public
/// Myo recordings has 0.17.
const DEAD_BELOW: f64 = 0.05;
const NOISY_ABOVE: f64 = 10.0;
/// The limit in a Myo's counts. 99% of resting windows in public recordings are quieter on every channel.
const NOISY_COUNTS: f64 = 25.0;
const CLIPPED_SHARE: f64 = 0.05;
/// A hard contraction does reach a Myo's limits now and then.
const CLIPPED_SHARE_IN_CONTRACTION: f64 = 0.25;
const FEWEST_ROWS_JUDGED: usize = 200;
/// A channel hums if the mains has this share of its power. EMG alone puts at most 0.15 at one frequency.
const HUM_SHARE: f64 = 0.5;

/// A value this near to a converter's limit, as a share of its range, is at the limit.
const LIMIT_MARGIN: f64 = 0.005;

/// How electrodes meet the skin, which decides what helps a bad one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Electrodes {
    /// In a ring, and all of them in use.
    #[default]
    Band,
    /// Each is placed by itself, and some channels may not be EMG.
    Separate,
}

/// What is known of a source before its signal is seen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sensor {
    pub electrodes: Electrodes,
    /// The least and the greatest value that it can send.
    pub limits: Option<[f32; 2]>,
    pub is_envelope: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Dead,
    Clipping,
    Humming,
    Noisy,
}

impl Fault {
    pub const ALL: [Self; 4] = [Self::Dead, Self::Clipping, Self::Humming, Self::Noisy];

    pub fn name(self) -> Message {
        match self {
            Self::Dead => msg!("fit-check-dead"),
            Self::Clipping => msg!("fit-check-clipping"),
            Self::Humming => msg!("fit-check-humming"),
            Self::Noisy => msg!("fit-check-noisy"),
        }
    }

    pub fn remedy(self, electrodes: Electrodes) -> Message {
        use Electrodes::{Band, Separate};
        match (self, electrodes) {
            (Self::Dead, Band) => msg!("fit-check-dead-band"),
            (Self::Dead, Separate) => msg!("fit-check-dead-separate"),
            (Self::Clipping, Band) => msg!("fit-check-clipping-band"),
            (Self::Clipping, Separate) => msg!("fit-check-clipping-separate"),
            (Self::Humming, Band) => msg!("fit-check-humming-band"),
            (Self::Humming, Separate) => msg!("fit-check-humming-separate"),
            (Self::Noisy, Band) => msg!("fit-check-noisy-band"),
            (Self::Noisy, Separate) => msg!("fit-check-noisy-separate"),
        }
    }
}

/// What a fit check found.
#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    /// Each channel's worst fault.
    pub faults: Vec<Option<Fault>>,
    /// The mains frequency, if it or its harmonics show in the signal.
    pub mains_hz: Option<f64>,
}

impl Fit {
    /// Judges the newest [`FIT_WINDOW_MS`] of `samples`; none until there is half of that.
    pub fn of(samples: &Samples, rate_hz: f64, sensor: Sensor) -> Option<Self> {
        let wanted = samples_in(FIT_WINDOW_MS, rate_hz);
        if samples.len() < wanted.div_ceil(2) {
            return None;
        }
        let newest = samples.slice(samples.len().saturating_sub(wanted)..samples.len()).to_vec();
        let newest = Samples::from_values(samples.channels(), newest);
        let newest = Recording::evenly_sampled("", rate_hz, newest, Vec::new());
        let is_myo = rate_hz == 200.0 && samples.are_8_bit_counts();
        // An amplifier is judged by what the decoder will get. A Myo filters for itself, so its hum is a fault.
        let filter =
            if is_myo || sensor.is_envelope { FilterSpec::default() } else { FilterSpec::for_raw(&newest) };
        let filtered = filter.residue(&newest);
        let measure = |index| {
            let [raw, filtered] =
                [&newest.samples, &filtered].map(|of| Vec::from_iter(of.channel(index).map(f64::from)));
            Measures::of(&raw, &filtered, rate_hz, sensor)
        };
        let channels: Vec<_> = (0..samples.channels()).map(measure).collect();
        let usable = channels.iter().filter(|channel| channel.floor > 0.0 && !channel.is_at_limit);
        let (floors, unfiltered): (Vec<_>, Vec<_>) =
            usable.map(|channel| (channel.floor, channel.unfiltered_floor)).unzip();
        // Two sensors are compared with the quieter, or one noisy neighbour would make a good one look dead.
        let level = if floors.len() == 2 { 0.0 } else { 0.5 };
        let typical = [floors, unfiltered].map(|floors| quantile(floors, level));
        let strongest =
            |mains: usize| channels.iter().map(|channel| channel.hum_shares[mains]).fold(0.0, f64::max);
        let mains = (0..MAINS_HZ.len()).max_by(|&a, &b| strongest(a).total_cmp(&strongest(b)));
        Some(Self {
            faults: channels.iter().map(|channel| channel.fault(typical, is_myo, sensor)).collect(),
            mains_hz: mains.filter(|&mains| strongest(mains) > HUM_SHARE).map(|mains| MAINS_HZ[mains]),
        })
    }

    pub fn is_good(&self) -> bool {
        self.faults.iter().all(Option::is_none)
    }

    /// One for each kind of fault, with what to do. `indices` gives each channel's index in its source.
    pub fn advice(&self, indices: &[usize], electrodes: Electrodes) -> Vec<Error> {
        let line = |fault: Fault| {
            let faulty = indices.iter().zip(&self.faults).filter(|&(_, &found)| found == Some(fault));
            let faulty: Vec<_> = faulty.map(|(&index, _)| index).collect();
            (!faulty.is_empty()).then(|| {
                let (channels, remedy) = (channels_named(faulty), fault.remedy(electrodes));
                fault!("fit-check-advice", channels = channels, fault = fault.name(), remedy = remedy)
            })
        };
        Fault::ALL.into_iter().filter_map(line).collect()
    }

    /// Names hum that is no fault, since the filters will remove it.
    pub fn hum_remark(&self) -> Option<Text> {
        let hz = self.mains_hz.filter(|_| !self.faults.contains(&Some(Fault::Humming)))?;
        Some(msg!("fit-check-hum", hz = hz))
    }
}

/// What is wrong with the channels of a whole recording, in which the arm may be hard at work.
pub fn recording_advice(samples: &Samples) -> Vec<Text> {
    let mut extremes = vec![Extremes::NONE; samples.channels()];
    for row in samples.rows() {
        extremes.iter_mut().zip(row).for_each(|(extremes, &value)| extremes.add(value));
    }
    let fault = |index: usize| {
        let values = || samples.rows().map(move |row| row[index]);
        if values().all(|value| value == samples.row(0)[index]) {
            Some(Fault::Dead)
        } else {
            let is_a_few_counts = values().all(|value| value.fract() == 0.0 && value.abs() <= 12.0);
            (!is_a_few_counts && extremes[index].share() > CLIPPED_SHARE_IN_CONTRACTION)
                .then_some(Fault::Clipping)
        }
    };
    let judged = if samples.len() < FEWEST_ROWS_JUDGED { 0 } else { samples.channels() };
    let fit = Fit { faults: (0..judged).map(fault).collect(), mains_hz: None };
    fit.advice(&Vec::from_iter(0..judged), Electrodes::Band).iter().map(Error::on_one_line).collect()
}

struct Measures {
    /// The noise floor, after and before the filters: RMS about the mean, in the quieter part of the window.
    floor: f64,
    unfiltered_floor: f64,
    clipped_share: f64,
    /// Whether it is often at a limit of the converter, where those are known.
    is_at_limit: bool,
    hum_shares: [f64; 2],
    /// The greater of the two mains shares after the filters.
    hum_left: f64,
}

impl Measures {
    fn of(values: &[f64], filtered: &[f64], rate_hz: f64, sensor: Sensor) -> Self {
        let floor = |values: &[f64]| {
            let blocks = values.chunks_exact(samples_in(NOISE_BLOCK_MS, rate_hz));
            quantile(blocks.map(|block| variance(block).sqrt()).collect(), 0.25)
        };
        let hum_share = |values: &[f64], mains_hz: f64| -> f64 {
            (1..=MAINS_HARMONICS).map(|order| tone_share(values, f64::from(order) * mains_hz, rate_hz)).sum()
        };
        let is_at_limit =
            sensor.limits.map(|limits| limits.map(f64::from)).is_some_and(|[least, greatest]| {
                let margin = LIMIT_MARGIN * (greatest - least);
                // An envelope rests at the lower limit.
                let is_beyond =
                    |&&x: &&f64| x >= greatest - margin || (x <= least + margin && !sensor.is_envelope);
                values.iter().filter(is_beyond).count() as f64 > CLIPPED_SHARE * values.len() as f64
            });
        Self {
            // A filter goes on ringing faintly after its channel has died.
            floor: floor(filtered).min(floor(values)),
            unfiltered_floor: floor(values),
            clipped_share: clipped_share(values),
            is_at_limit,
            hum_shares: MAINS_HZ.map(|hz| hum_share(values, hz)),
            hum_left: MAINS_HZ.iter().map(|&hz| hum_share(filtered, hz)).fold(0.0, f64::max),
        }
    }

    fn fault(&self, typical: [f64; 2], is_myo: bool, sensor: Sensor) -> Option<Fault> {
        let [typical_floor, typical_unfiltered] = typical;
        if self.is_at_limit {
            return Some(Fault::Clipping);
        }
        // A resting envelope may be perfectly still, and its noise is too small to matter.
        if sensor.is_envelope {
            return None;
        }
        // An electrode that has come loose hums far more than its neighbours.
        let is_loose = self.hum_shares.iter().any(|&share| share > HUM_SHARE)
            && self.unfiltered_floor > NOISY_ABOVE * typical_unfiltered;
        let found = [
            self.floor <= DEAD_BELOW * typical_floor,
            self.clipped_share > CLIPPED_SHARE,
            is_loose || self.hum_left > HUM_SHARE,
            self.floor > NOISY_ABOVE * typical_floor || (is_myo && self.floor > NOISY_COUNTS),
        ];
        Fault::ALL.into_iter().zip(found).find_map(|(fault, found)| found.then_some(fault))
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn variance(values: &[f64]) -> f64 {
    let centre = mean(values);
    values.iter().map(|value| (value - centre).powi(2)).sum::<f64>() / values.len() as f64
}

/// The share of values piled up at the two extremes, which needs no knowledge of the amplifier's range.
fn clipped_share(values: &[f64]) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let piles: Vec<usize> = sorted.chunk_by(|lower, upper| lower == upper).map(<[f64]>::len).collect();
    match piles[..] {
        // A quiet channel takes only a few values, and so is often at its extremes.
        [lowest, .., highest] if piles.len() > 24 => (lowest + highest) as f64 / values.len() as f64,
        _ => 0.0,
    }
}

/// The share of the power that lies at `tone_hz`.
fn tone_share(values: &[f64], tone_hz: f64, rate_hz: f64) -> f64 {
    if 2.0 * tone_hz >= rate_hz {
        return 0.0;
    }
    let (mut tone, mut total) = (0.0, 0.0);
    for block in values.chunks_exact(samples_in(HUM_BLOCK_MS, rate_hz)) {
        let centre = mean(block);
        let phasor = |(index, value): (usize, &f64)| {
            super::Vec2::from_angle(TAU * tone_hz * index as f64 / rate_hz) * (value - centre)
        };
        let sum: super::Vec2 = block.iter().enumerate().map(phasor).sum();
        tone += 2.0 * (sum / block.len() as f64).length_squared();
        total += variance(block);
    }
    if total > 0.0 { tone / total } else { 0.0 }
}

#[cfg(test)]
#[path = "fit_check_tests.rs"]
mod tests;
