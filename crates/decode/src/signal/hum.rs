//! Finding mains hum in a signal, and measuring its frequency by the signal's own clock.
//!
//! Hum keeps its phase from one block of samples to the next, and EMG does not. The angle by which it turns
//! between blocks also gives its exact frequency.

use std::f64::consts::TAU;

use glam::DVec2 as Vec2;

use super::{Samples, samples_in};

/// The world's mains frequencies.
pub const MAINS_HZ: [f64; 2] = [50.0, 60.0];
/// Hum is sought and notched up to this multiple of the mains. At 50 Hz that is the top of the EMG band.
pub const MAINS_HARMONICS: u8 = 9;
/// Both mains have a harmonic here, so it cannot tell them apart.
const SHARED_HARMONIC_HZ: f64 = 300.0;
/// A change of phase is unambiguous up to half a cycle a block, so blocks of this length find a tone within 2 Hz.
const BLOCK_MS: f64 = 250.0;
/// A tone counts as present if it has this share of a channel's power. EMG alone has about 0.02.
const LEAST_SHARE: f64 = 0.15;
/// In a short signal EMG can seem steady by chance, by up to this share over the root of the number of blocks.
const CHANCE_SHARE: f64 = 0.8;
/// A measured frequency this near to the nominal one is within the normal variation of the mains.
const NOMINAL_WITHIN_HZ: f64 = 0.02;

/// A steady tone, as each channel has it.
pub(super) struct Tone {
    /// For each channel a phasor: its length is the tone's share of the power, and its angle the change of phase per block.
    turns: Vec<Vec2>,
    blocks: usize,
    block_s: f64,
}

impl Tone {
    /// `samples` must be free of drift. Every block weighs the same, so hum that is present only at rest is found.
    pub fn near(hz: f64, samples: &Samples, rate_hz: f64) -> Self {
        let (rows, channels) = (samples_in(BLOCK_MS, rate_hz), samples.channels());
        let wave = Vec::from_iter((0..=rows).map(|row| Vec2::from_angle(-TAU * hz * row as f64 / rate_hz)));
        let (mut turns, mut previous) = (vec![Vec2::ZERO; channels], vec![Vec2::ZERO; channels]);
        let blocks = samples.len() / rows;
        for block in samples.values().chunks_exact(rows * channels) {
            let mut sums = vec![(Vec2::ZERO, 0.0); channels];
            for (row, phase) in block.chunks_exact(channels).zip(&wave) {
                for ((phasor, energy), &value) in sums.iter_mut().zip(row) {
                    *phasor += *phase * f64::from(value);
                    *energy += f64::from(value).powi(2);
                }
            }
            for (channel, (phasor, energy)) in sums.into_iter().enumerate() {
                let scaled = phasor * (2.0 / (rows as f64 * energy)).sqrt();
                let now = if scaled.is_finite() { scaled } else { Vec2::ZERO };
                let turn = now.rotate(previous[channel] * Vec2::new(1.0, -1.0)).rotate(wave[rows]);
                turns[channel] += turn / blocks.saturating_sub(1).max(1) as f64;
                previous[channel] = now;
            }
        }
        Self { turns, blocks, block_s: rows as f64 / rate_hz }
    }

    /// Each channel's share of power at this tone.
    pub fn shares(&self) -> Vec<f64> {
        self.turns.iter().map(|turn| turn.length()).collect()
    }

    pub fn is_present(&self) -> bool {
        let least = LEAST_SHARE.max(CHANCE_SHARE / (self.blocks as f64).sqrt());
        self.shares().into_iter().any(|share| share > least)
    }

    /// How far it lies above the frequency at which it was sought.
    fn excess_hz(&self) -> f64 {
        let turn: Vec2 = self.turns.iter().map(|turn| *turn * turn.length_squared()).sum();
        turn.to_angle() / (TAU * self.block_s)
    }
}

pub(super) struct Hum {
    /// A device whose clock is off records the mains at another frequency than 50 or 60 Hz.
    pub hz: f64,
    /// The lowest harmonic that is present.
    pub tone: Tone,
}

impl Hum {
    /// The stronger of 50 and 60 Hz hum in `samples`, if either is present. They must be free of drift.
    pub fn find(samples: &Samples, rate_hz: f64) -> Option<Self> {
        let of_mains = |mains_hz: f64| {
            let orders = (1..=MAINS_HARMONICS).map(f64::from).filter(|&order| {
                order == 1.0 || (2.0 * order * mains_hz < rate_hz && order * mains_hz != SHARED_HARMONIC_HZ)
            });
            let mut tones = orders.map(|order| (order, Tone::near(order * mains_hz, samples, rate_hz)));
            let (order, tone) = tones.find(|(_, tone)| tone.is_present())?;
            let excess_hz = tone.excess_hz() / order;
            let hz = mains_hz + if excess_hz.abs() < NOMINAL_WITHIN_HZ { 0.0 } else { excess_hz };
            Some(Self { hz: (100.0 * hz).round() / 100.0, tone })
        };
        let strength = |hum: &Self| hum.tone.shares().iter().sum::<f64>();
        MAINS_HZ.into_iter().filter_map(of_mains).max_by(|a, b| strength(a).total_cmp(&strength(b)))
    }
}
