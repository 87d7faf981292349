//! Notices one electrode that has lifted or saturated, and a band that has lost contact all round.
//!
//! It compares a channel with the others and not with its own past, so a turn of the band or a change of effort does
//! not count.

use super::super::fit::Group;
use super::space::Space;
use crate::algorithm::{Dimensions, Observation};
use crate::decision::{Misfit, MisfitCause};

/// A fault is reported once it has shown for this long, and until it has been absent for as long.
const FAULT_MS: f32 = 2000.0;
/// Fewer channels cannot outvote one.
const FEWEST_COMPARED: usize = 4;
/// A channel is faulty if it stands out from the next loudest, or the next quietest, so many times as far as any did
/// in the calibration.
const STANDS_OUT: f32 = 2.5;
/// A band has lost contact if its mean level is below this share of its quietest channel's at rest. No arm is so still.
const SILENT_SHARE: f32 = 0.45;
/// A channel that fell below this share of its greatest level in the calibration may rightly be constant.
const EVER_CONSTANT: f32 = 0.005;

#[derive(Clone, Copy, Default)]
struct Evidence {
    ms: f32,
    since_row: u64,
    is_reported: bool,
}

impl Evidence {
    fn add(&mut self, ms: f32, row: u64) {
        if self.ms == 0.0 {
            self.since_row = row;
        }
        self.ms = (self.ms + ms).clamp(0.0, FAULT_MS);
        self.is_reported = self.ms == FAULT_MS || (self.is_reported && self.ms > 0.0);
    }
}

struct Channel {
    /// Among all the model's channels, an ignored one included.
    number: usize,
    /// Among those that the algorithm sees.
    index: usize,
    is_never_constant: bool,
    level: f32,
    evidence: Evidence,
}

pub struct ElectrodeWatch {
    /// Those that worked in the calibration.
    channels: Vec<Channel>,
    /// The most that the loudest and the quietest channel may stand out. None if channels cannot be compared.
    limits: Option<[f32; 2]>,
    /// In the scale that the algorithm sees.
    silent_below: f32,
    silence: Evidence,
}

/// The loudest and the quietest of `levels`, each with how many times it stands out from the next.
fn extremes(levels: impl Iterator<Item = f32> + Clone) -> [(usize, f32); 2] {
    [1.0, -1.0].map(|sign: f32| {
        let keyed = || levels.clone().map(|level| sign * level).enumerate();
        let (first, level) = keyed().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
        let next =
            keyed().filter(|&(index, _)| index != first).map(|(_, level)| level).fold(f32::MIN, f32::max);
        (first, if sign > 0.0 { level / next } else { next / level })
    })
}

impl ElectrodeWatch {
    pub fn new(dimensions: &Dimensions, space: &Space) -> Self {
        let means = &dimensions.effort.channel_means;
        let numbers =
            (0..).filter(|&number| Some(number) != dimensions.ignored_channel).take(dimensions.channels);
        let working = |(index, number): (usize, usize)| {
            let levels = || means.iter().map(|class| class[number]);
            let (least, greatest) = (levels().fold(f32::MAX, f32::min), levels().fold(0.0, f32::max));
            let is_never_constant = least > EVER_CONSTANT * greatest;
            // A filter leaves a trace on a dead channel, which is far below any other's level.
            let worked = greatest > least && greatest > 1e-3 * dimensions.effort.max;
            worked.then_some(Channel {
                number,
                index,
                is_never_constant,
                level: 0.0,
                evidence: Evidence::default(),
            })
        };
        let channels = Vec::from_iter(numbers.enumerate().filter_map(working));
        let levels = |class: usize| channels.iter().map(move |channel| means[class][channel.number]);
        // The oldest models did not store each channel's level, and have the same for all.
        let is_compared = !space.is_envelope
            && channels.len() >= FEWEST_COMPARED
            && (0..means.len()).any(|class| extremes(levels(class))[0].1 > 1.0);
        let limit =
            |side: usize| (0..means.len()).map(|class| extremes(levels(class))[side].1).fold(1.0, f32::max);
        let quietest =
            space.rest.filter(|_| is_compared).map_or(0.0, |rest| levels(rest).fold(f32::MAX, f32::min));
        Self {
            limits: is_compared.then(|| [0, 1].map(|side| STANDS_OUT * limit(side))),
            silent_below: SILENT_SHARE * quietest * dimensions.gain as f32,
            silence: Evidence::default(),
            channels,
        }
    }

    pub fn misfit(&self) -> Option<Misfit> {
        let each =
            self.channels.iter().map(|channel| (MisfitCause::Electrode(channel.number), channel.evidence));
        let mut all = [(MisfitCause::Changed, self.silence)].into_iter().chain(each);
        all.find(|(_, evidence)| evidence.is_reported)
            .map(|(cause, found)| Misfit { cause, since_row: found.since_row })
    }

    /// Whether a fault has been reported, or is about to be.
    pub fn is_suspect(&self) -> bool {
        self.channels
            .iter()
            .any(|channel| channel.evidence.is_reported || channel.evidence.ms > 0.5 * FAULT_MS)
    }

    /// Takes the newest window as a sample of the latest `block_ms`.
    pub fn observe(&mut self, groups: &[Group], input: &Observation, is_active: bool, block_ms: f32) {
        let (width, rows) = (input.is_dead.len(), input.window.len() / input.is_dead.len());
        for channel in &mut self.channels {
            let values = input.window[channel.index..].iter().step_by(width);
            channel.level = values.map(|value| value.abs()).sum::<f32>() / rows as f32;
        }
        let levels = self.channels.iter().map(|channel| channel.level);
        let mean = levels.clone().sum::<f32>() / self.channels.len() as f32;
        // An active arm does not show whether the band is silent at rest.
        let silence = if mean < self.silent_below { 0.5 } else { -f32::from(!is_active) - 0.1 };
        self.silence.add(silence * block_ms, input.row);

        let ([loudest, quietest], newest_row) =
            (extremes(levels), &input.window[input.window.len() - width..]);
        for (place, channel) in self.channels.iter_mut().enumerate() {
            let is_lost = |group: &Group| {
                group.map.channels().contains(&channel.index) && group.map.is_lost(channel.index, newest_row)
            };
            let is_constant = input.is_dead[channel.index] && groups.iter().any(is_lost);
            let stands_out = self.limits.is_some_and(|[loud, quiet]| {
                (loudest.0 == place && loudest.1 > loud) || (quietest.0 == place && quietest.1 > quiet)
            });
            // A lifted electrode looks well at rest, and a noisy one in a strong gesture. Neither is proof of health.
            let is_extreme = self.limits.is_some() && (loudest.0 == place || quietest.0 == place);
            let rate = match (is_constant, stands_out, is_extreme) {
                (true, ..) => f32::from(is_active && channel.is_never_constant),
                (_, true, _) => 1.0,
                (.., true) => -0.1,
                _ if is_active => -1.0,
                _ => -0.25,
            };
            channel.evidence.add(rate * block_ms, input.row);
        }
    }
}
