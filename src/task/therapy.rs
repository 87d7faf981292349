//! How a therapist has fitted the games to a patient.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::signal::{Direction, Gesture, Mapping, bounded};

bounded!(assist: f64 = 0.0..=0.9);
bounded!(time_limit_s: Option of f64 = 5.0..=3600.0);
bounded!(effort_ceiling: Option of f32 = 0.2..=1.0);

/// The default is the standard game.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Therapy {
    /// Whether difficulty follows the player.
    pub adaptive: bool,
    /// Steering help, from 0 to 0.9.
    #[serde(deserialize_with = "assist")]
    pub assist: f64,
    /// Whether targets are placed so that they need the problem gesture.
    pub practise_problem: bool,
    /// The longest that one game may last.
    #[serde(deserialize_with = "time_limit_s")]
    pub time_limit_s: Option<f64>,
    #[serde(deserialize_with = "effort_ceiling")]
    pub effort_ceiling: Option<f32>,
    pub watch_fatigue: bool,
    /// None is the usual mapping for the arm.
    pub mapping: Option<Mapping>,
}

impl Therapy {
    pub fn check(&self) -> Result<()> {
        let Some(mapping) = &self.mapping else { return Ok(()) };
        let axes = mapping.free_axes();
        if mapping.0.is_empty() || mapping.0.len() != 2 * axes.element_sum() as usize {
            return Err(Error::new(
                "gestures must come in opposite pairs",
                "give one for both left and right, or up and down, or all four",
            ));
        }
        for (index, binding) in mapping.0.iter().enumerate() {
            let (gesture, direction) = (&binding.gesture, Direction::name(binding.direction));
            if !Gesture::MOVEMENTS.contains(&gesture.name()) {
                return Err(Error::new(
                    format!("\"{gesture}\" is not a gesture"),
                    format!("use one of {}", Gesture::MOVEMENTS.join(", ")),
                ));
            }
            if mapping.0[..index].iter().any(|other| other.gesture == *gesture) {
                return Err(Error::new(
                    format!("{gesture} is used for two directions"),
                    format!("choose another gesture for {direction}"),
                ));
            }
            if !(0.25..=4.0).contains(&binding.sensitivity) {
                return Err(Error::new(
                    format!("the sensitivity for {direction} is out of range"),
                    "use 0.25 to 4",
                ));
            }
        }
        Ok(())
    }
}
