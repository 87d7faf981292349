//! Judges each hold of a calibration as it ends, and asks again for one that would mislead the decoder.
//!
//! Its corrections are logged as inputs, so it can be improved without changing how any log replays.

mod levels;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};

pub use self::levels::pattern_cosine;
use self::levels::{ChannelLevels, Hold};
use super::{HoldFault, Protocol};
use crate::signal::{Filter, Gesture, Samples, Waveform};

/// The effort bar is logarithmic, from the resting level to this many times it.
const BAR_RANGE: f32 = 30.0;
/// The target band on the bar reaches this factor above and below the effort to aim for.
const BAND_FACTOR: f32 = 1.45;
/// Until that effort is known, any between these multiples of rest will do. Anything lower is rest.
const FIRST_BAND: [f32; 2] = [1.6, 20.0];
/// A first hold sets its own band once this much of it has been seen.
const SETTLING_S: f64 = 0.5;
/// Two gestures are one movement under two names if their patterns are no further apart than this many times two holds
/// of one. Distances are 1 less the cosine, and the limit stays within this range. In the `uci` data two flexions
/// of one person are nearly always within it, and their flexion and extension at least 0.21 apart.
const SAME_MOVEMENT_SPREADS: f32 = 1.5;
const SAME_MOVEMENT_RANGE: [f32; 2] = [0.04, 0.15];

#[derive(Clone, Debug, PartialEq)]
pub enum Correction {
    /// Leave the hold that began at this sample number out of training.
    Discard(u64),
    Repeat(Gesture, HoldFault),
}

/// The holds of one gesture so far. It is asked for again once for a fault, and once if two repetitions
/// disagree. A late hold gets one more try, since more time is known to help.
#[derive(Default)]
struct Attempts {
    good: Vec<Hold>,
    /// Faulty holds that are kept until a good one comes.
    fallbacks: Vec<(u64, HoldFault)>,
    repeats: u8,
    awaits_third: bool,
    has_flickered: bool,
}

/// Places on the effort bar, from 0 to 1.
pub struct EffortBar {
    pub effort: f32,
    pub band: RangeInclusive<f32>,
}

pub struct Coach {
    levels: ChannelLevels,
    is_ramped: bool,
    /// Whether holds are asked for again. A recording cannot try again, so only its effort is shown.
    corrects: bool,
    /// Whether two holds of a gesture should be alike. In different positions of the arm they need not be.
    pub compares_holds: bool,
    attempts: BTreeMap<Gesture, Attempts>,
}

impl Coach {
    pub fn new(
        channels: usize,
        rate_hz: f64,
        filter: Option<Filter>,
        protocol: Protocol,
        corrects: bool,
    ) -> Self {
        let levels = ChannelLevels::new(channels, rate_hz, filter);
        Self {
            levels,
            is_ramped: protocol.is_ramped(),
            corrects,
            compares_holds: true,
            attempts: BTreeMap::new(),
        }
    }

    /// Tells it what the signal is known to be.
    pub fn expect(&mut self, waveform: Option<Waveform>) {
        self.levels.waveform = waveform;
    }

    pub fn push(&mut self, first_index: u64, samples: &Samples) {
        self.levels.push(first_index, samples);
    }

    /// `gesture` is being calibrated afresh.
    pub fn forget(&mut self, gesture: &Gesture) {
        self.attempts.remove(gesture);
    }

    /// Judges the hold of `gesture` that has just ended, at these sample numbers.
    pub fn judge(&mut self, gesture: &Gesture, held: Range<u64>) -> Vec<Correction> {
        let Some(hold) = self.levels.hold(held) else { return Vec::new() };
        let attempts = self.attempts.entry(gesture.clone()).or_default();
        attempts.has_flickered |= hold.has_flickered;
        let fault = hold.fault(gesture.is_rest(), self.is_ramped);
        if !self.corrects {
            match fault {
                Some(HoldFault::Missed) => attempts.fallbacks.push((hold.start, HoldFault::Missed)),
                _ => attempts.good.push(hold),
            }
            return Vec::new();
        }
        match fault {
            Some(fault) => attempts.take_faulty(gesture, hold.start, fault),
            None => attempts.take_good(gesture, hold, self.compares_holds),
        }
    }

    /// The gestures in which no muscle was ever active.
    pub fn absent(&self) -> Vec<Gesture> {
        let is_absent = |attempts: &Attempts| {
            attempts.good.is_empty()
                && !attempts.fallbacks.is_empty()
                && attempts.fallbacks.iter().all(|&(_, fault)| fault == HoldFault::Missed)
        };
        let absent = self.attempts.iter().filter(|(_, attempts)| is_absent(attempts));
        absent.map(|(gesture, _)| gesture.clone()).collect()
    }

    /// Whether `gesture` was asked for, and its holds show either nothing at all or only its `opposite`.
    ///
    /// Cross-validation cannot be trusted with this. With two holds of each, it now and then tells two equal signals
    /// apart by chance.
    pub fn was_not_made(&self, gesture: &Gesture, opposite: Option<&Gesture>) -> bool {
        let Some(own) = self.attempts.get(gesture) else { return false };
        let theirs = opposite.and_then(|opposite| self.attempts.get(opposite));
        !own.has_flickered || theirs.is_some_and(|theirs| own.is_same_movement(theirs))
    }

    /// Whether the arm is clearly above its rest just now, or `None` until its rest is known.
    pub fn is_active(&self) -> Option<bool> {
        Some(self.levels.times_rest(0.3)? > FIRST_BAND[0])
    }

    /// Each channel's activity above rest just now, and in the first good hold of `gesture` if there has been one.
    pub fn patterns(&self, gesture: &Gesture) -> Option<(Vec<f32>, Option<&[f32]>)> {
        let first_hold = self.attempts.get(gesture).and_then(|attempts| attempts.good.first());
        Some((self.levels.above_rest(0.3)?, first_hold.map(|hold| &hold.pattern[..])))
    }

    /// The greatest activity of any channel, in the good holds so far or in `live`. It is at least a few times rest's,
    /// so that the noise of a resting arm stays small on the screen.
    pub fn strongest_level(&self, live: &[f32]) -> f32 {
        let held = self.attempts.values().flat_map(|attempts| &attempts.good).flat_map(|hold| &hold.pattern);
        let resting =
            self.levels.rest().into_iter().flatten().map(|level| FIRST_BAND[0] * FIRST_BAND[0] * level);
        held.chain(live).copied().chain(resting).fold(0.0, f32::max)
    }

    /// The effort bar for `gesture`, which has been labelled for `held_s`. The band is set by the gesture's
    /// first hold, so that the second is made with the same effort.
    pub fn bar(&self, gesture: &Gesture, held_s: f64) -> Option<EffortBar> {
        let place = |times_rest: f32| (times_rest.ln() / BAR_RANGE.ln()).clamp(0.0, 1.0);
        let first_hold = self.attempts.get(gesture).and_then(|attempts| attempts.good.first());
        let own =
            || self.levels.times_rest(held_s).filter(|&own| held_s >= SETTLING_S && own > FIRST_BAND[0]);
        let [low, high] = match first_hold.map(|first_hold| first_hold.times_rest).or_else(own) {
            _ if gesture.is_rest() => [1.0, FIRST_BAND[0]],
            Some(aim) => [aim / BAND_FACTOR, aim * BAND_FACTOR],
            None => FIRST_BAND,
        };
        Some(EffortBar { effort: place(self.levels.times_rest(0.3)?), band: place(low)..=place(high) })
    }
}

impl Attempts {
    fn is_same_movement(&self, other: &Self) -> bool {
        let neighbours = [self, other].into_iter().flat_map(|attempts| attempts.good.windows(2));
        let spread = neighbours.map(|pair| 1.0 - pair[0].cosine(&pair[1])).reduce(f32::max);
        // A quick calibration has one hold of each gesture. It shows no spread, so the widest is assumed.
        let [least, most] = SAME_MOVEMENT_RANGE;
        let limit = spread.map_or(most, |spread| (SAME_MOVEMENT_SPREADS * spread).clamp(least, most));
        let pairs = self.good.iter().flat_map(|own| other.good.iter().map(|hold| 1.0 - own.cosine(hold)));
        let distances = Vec::from_iter(pairs);
        // One channel has no pattern.
        self.good.iter().all(|hold| hold.pattern.len() > 1)
            && distances.iter().sum::<f32>() < limit * distances.len() as f32
    }

    fn take_faulty(&mut self, gesture: &Gesture, start: u64, fault: HoldFault) -> Vec<Correction> {
        if self.repeats <= u8::from(fault == HoldFault::Late) {
            self.repeats += 1;
            return vec![Correction::Discard(start), Correction::Repeat(gesture.clone(), fault)];
        }
        if self.good.is_empty() {
            self.fallbacks.push((start, fault));
            return Vec::new();
        }
        vec![Correction::Discard(start)]
    }

    fn take_good(&mut self, gesture: &Gesture, hold: Hold, compares: bool) -> Vec<Correction> {
        let mut corrections: Vec<_> =
            self.fallbacks.drain(..).map(|(start, _)| Correction::Discard(start)).collect();
        self.good.push(hold);
        match &self.good[..] {
            [first, second] if compares && !gesture.is_rest() && !first.is_like(second) => {
                self.awaits_third = true;
                corrections.push(Correction::Repeat(gesture.clone(), HoldFault::Inconsistent));
            }
            // Either of the first two may have been the wrong one, so the third decides.
            [first, second, third] if std::mem::take(&mut self.awaits_third) => {
                let odd = usize::from(third.difference(second) > third.difference(first));
                corrections.push(Correction::Discard(self.good.remove(odd).start));
            }
            _ => {}
        }
        corrections
    }
}
