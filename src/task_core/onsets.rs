//! Telling a deliberate movement from a twitch and from a stuck arm, so that one movement can serve as a button.

use super::{ArmState, steps};
use crate::signal::Control;

/// A shorter movement is taken for a twitch, and a shorter rest for an error of the decoder. Stored questionnaires
/// replay by these, so a change needs a new revision of their rules.
const MOVEMENT_S: f64 = 0.25;
const RELEASE_S: f64 = 0.25;

#[derive(Clone, Debug, Default)]
pub struct Onsets {
    is_released: bool,
    held_steps: u32,
    /// How long the arm has been at rest without a break.
    pub rest_steps: u32,
}

impl Onsets {
    /// Returns true once for each movement that follows a rest.
    pub fn step(&mut self, control: &Control) -> bool {
        let state = ArmState::of(control);
        // A test can ask for a gesture that has no direction.
        let is_moving = state.direction().is_some() || control.drive.strongest() > 0.0;
        self.held_steps = if is_moving { self.held_steps + 1 } else { 0 };
        self.rest_steps = if state == ArmState::Rest && !is_moving { self.rest_steps + 1 } else { 0 };
        self.is_released |= self.rest_steps >= steps(RELEASE_S);
        self.is_holding() && std::mem::take(&mut self.is_released)
    }

    /// Whether a movement is under way that is more than a twitch.
    pub fn is_holding(&self) -> bool {
        self.held_steps >= steps(MOVEMENT_S)
    }
}
