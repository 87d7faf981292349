//! Watches a calibration's holds, and asks at once for another where one would teach the wrong thing.
//!
//! Its corrections are logged as inputs, so it can be improved without changing how any log replays.

mod activity;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};

use self::activity::{Activity, Hold};
use super::{HoldFault, Protocol};
use crate::signal::{Filter, Gesture, Samples, Waveform};

/// The effort bar is logarithmic, from the resting level to this many times it.
const BAR_RANGE: f32 = 30.0;
/// The band reaches this factor either side of the effort to keep to.
const BAND_FACTOR: f32 = 1.45;
/// Until that is known, any effort between these multiples of rest is right. Below the first is rest.
const FIRST_BAND: [f32; 2] = [1.6, 20.0];
/// A first hold sets its own band once this much of it has been seen.
const SETTLING_S: f64 = 0.5;

#[derive(Clone, Debug, PartialEq)]
pub enum Correction {
    /// The hold that began at this sample number is not to be learnt from.
    Discard(u64),
    Repeat(Gesture, HoldFault),
}

/// What has come of one gesture so far. It is asked for again once for a fault, and once for an odd twin.
/// A late hold gets a second try, since more time is known to help it.
#[derive(Default)]
struct Attempts {
    sound: Vec<Hold>,
    /// Faulty holds that stand for want of a better.
    makeshift: Vec<(u64, HoldFault)>,
    repeats: u8,
    awaits_third: bool,
}

/// Places on the effort bar, from 0 to 1.
pub struct EffortBar {
    pub effort: f32,
    pub band: RangeInclusive<f32>,
}

pub struct Coach {
    activity: Activity,
    is_ramped: bool,
    /// A recording cannot try again, so it is only shown its effort.
    corrects: bool,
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
        let activity = Activity::new(channels, rate_hz, filter);
        Self { activity, is_ramped: protocol.is_ramped(), corrects, attempts: BTreeMap::new() }
    }

    /// Tells it what the signal is known to be.
    pub fn expect(&mut self, waveform: Option<Waveform>) {
        self.activity.waveform = waveform;
    }

    pub fn push(&mut self, first_index: u64, samples: &Samples) {
        self.activity.push(first_index, samples);
    }

    /// `gesture` is being calibrated afresh.
    pub fn forget(&mut self, gesture: &Gesture) {
        self.attempts.remove(gesture);
    }

    /// Judges the hold of `gesture` that has just ended, at these sample numbers.
    pub fn judge(&mut self, gesture: &Gesture, held: Range<u64>) -> Vec<Correction> {
        let Some(hold) = self.activity.hold(held) else { return Vec::new() };
        let attempts = self.attempts.entry(gesture.clone()).or_default();
        if !self.corrects {
            attempts.sound.push(hold);
            return Vec::new();
        }
        match hold.fault(gesture.is_rest(), self.is_ramped) {
            Some(fault) => attempts.take_faulty(gesture, hold.start, fault),
            None => attempts.take_sound(gesture, hold),
        }
    }

    /// The gestures in which no muscle was ever seen to stir.
    pub fn absent(&self) -> Vec<Gesture> {
        let is_absent = |attempts: &Attempts| {
            attempts.sound.is_empty()
                && !attempts.makeshift.is_empty()
                && attempts.makeshift.iter().all(|&(_, fault)| fault == HoldFault::Missed)
        };
        self.attempts
            .iter()
            .filter(|(_, attempts)| is_absent(attempts))
            .map(|(gesture, _)| gesture.clone())
            .collect()
    }

    /// Whether the arm is clearly above its rest just now; none until its rest is known.
    pub fn is_active(&self) -> Option<bool> {
        Some(self.activity.times_rest(0.3)? > FIRST_BAND[0])
    }

    /// The bar while `gesture` is asked for, and has been learnt from for `held_s`. The band is that of the
    /// gesture's first hold, so that its twin is made alike.
    pub fn bar(&self, gesture: &Gesture, held_s: f64) -> Option<EffortBar> {
        let place = |times_rest: f32| (times_rest.ln() / BAR_RANGE.ln()).clamp(0.0, 1.0);
        let twin = self.attempts.get(gesture).and_then(|attempts| attempts.sound.first());
        let own =
            || self.activity.times_rest(held_s).filter(|&own| held_s >= SETTLING_S && own > FIRST_BAND[0]);
        let [low, high] = match twin.map(|twin| twin.times_rest).or_else(own) {
            _ if gesture.is_rest() => [1.0, FIRST_BAND[0]],
            Some(aim) => [aim / BAND_FACTOR, aim * BAND_FACTOR],
            None => FIRST_BAND,
        };
        Some(EffortBar { effort: place(self.activity.times_rest(0.3)?), band: place(low)..=place(high) })
    }
}

impl Attempts {
    fn take_faulty(&mut self, gesture: &Gesture, start: u64, fault: HoldFault) -> Vec<Correction> {
        if self.repeats <= u8::from(fault == HoldFault::Late) {
            self.repeats += 1;
            return vec![Correction::Discard(start), Correction::Repeat(gesture.clone(), fault)];
        }
        if self.sound.is_empty() {
            self.makeshift.push((start, fault));
            return Vec::new();
        }
        vec![Correction::Discard(start)]
    }

    fn take_sound(&mut self, gesture: &Gesture, hold: Hold) -> Vec<Correction> {
        let mut corrections: Vec<_> =
            self.makeshift.drain(..).map(|(start, _)| Correction::Discard(start)).collect();
        self.sound.push(hold);
        match &self.sound[..] {
            [first, second] if !gesture.is_rest() && !first.is_like(second) => {
                self.awaits_third = true;
                corrections.push(Correction::Repeat(gesture.clone(), HoldFault::UnlikeTwin));
            }
            // Either twin may have been the wrong one, so the third decides.
            [first, second, third] if std::mem::take(&mut self.awaits_third) => {
                let odd = usize::from(third.unlikeness(second) > third.unlikeness(first));
                corrections.push(Correction::Discard(self.sound.remove(odd).start));
            }
            _ => {}
        }
        corrections
    }
}
