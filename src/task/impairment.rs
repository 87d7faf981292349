//! What comes between a simulated patient's wish and their arm. These are test drivers, not models of any illness.

use super::STEP_S;
use crate::signal::{Gesture, Intent};

const STUCK_EFFORT: f64 = 0.8;

/// The default is an able arm.
#[derive(Clone, Debug, Default)]
pub struct Impairment {
    /// The only single gestures that can be made.
    pub gestures: Option<Vec<Gesture>>,
    /// Held throughout play, though the calibration goes well.
    pub stuck: Option<Gesture>,
    /// How long a movement takes to begin.
    pub start_delay_s: f64,
}

/// An impaired arm, step by step.
#[derive(Debug, Default)]
pub(super) struct Limb {
    wished: Intent,
    trying_s: f64,
    made: Intent,
}

impl Limb {
    pub fn follow(&mut self, wish: &Intent, impairment: &Impairment) -> &Intent {
        let goes_on = wish.gesture.parts().any(|part| self.wished.gesture.includes(part));
        self.trying_s = if goes_on { self.trying_s + STEP_S } else { 0.0 };
        self.wished = wish.clone();
        let is_possible =
            |part: &&str| impairment.gestures.as_ref().is_none_or(|able| able.iter().any(|one| one.is(part)));
        let possible: Vec<&str> = wish.gesture.parts().filter(is_possible).collect();
        self.made = match &impairment.stuck {
            Some(stuck) if !wish.calibrating => {
                Intent { gesture: stuck.clone(), effort: STUCK_EFFORT, calibrating: false }
            }
            _ if wish.gesture.is_rest() => wish.clone(),
            _ if possible.is_empty() || self.trying_s < impairment.start_delay_s => {
                Intent { calibrating: wish.calibrating, ..Intent::default() }
            }
            _ => Intent { gesture: Gesture::new(&possible.join("+")), ..wish.clone() },
        };
        &self.made
    }
}
