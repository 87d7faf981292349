//! How a therapist has fitted the games to a patient.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::decode::Tuning;
use crate::error::Result;
use crate::language::fault;
use crate::signal::{Gesture, Mapping, bounded};

bounded!(assist: f64 = 0.0..=0.9);
bounded!(time_limit_s: Option of f64 = 5.0..=3600.0);
bounded!(effort_ceiling: Option of f32 = 0.2..=1.0);

bounded!(game_s: Option of f64 = GAME_RANGE_S);
bounded!(games_a_day: Option of usize = 1..=MAX_GAMES_A_DAY);

pub const GAME_RANGE_S: RangeInclusive<f64> = 10.0..=600.0;
pub const MAX_GAMES_A_DAY: usize = 8;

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
    /// The length of a programme's games, and how many a day has. None is as the programme says.
    #[serde(deserialize_with = "game_s")]
    pub game_s: Option<f64>,
    #[serde(deserialize_with = "games_a_day")]
    pub games_a_day: Option<usize>,
    /// Whether calibrations leave more time to begin and end each gesture.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub slow_pace: bool,
    /// The only gestures that the person can make. Unlike the rest, this holds in a study too.
    pub gestures: Option<Vec<Gesture>>,
    /// None is the usual mapping for the arm.
    pub mapping: Option<Mapping>,
    /// With this, games are steered by the direct decoder.
    pub direct: Option<Tuning>,
}

pub(crate) fn check_movement(gesture: &Gesture) -> Result<()> {
    if Gesture::MOVEMENTS.contains(&gesture.name()) {
        return Ok(());
    }
    Err(fault!("task-not-a-gesture", name = gesture.name(), names = Gesture::MOVEMENTS.join(", ")))
}

impl Therapy {
    /// The mapping for a task whose own is `usual`.
    pub fn mapping_for(&self, usual: &Mapping) -> Mapping {
        match (&self.mapping, &self.gestures) {
            (Some(chosen), _) => chosen.clone(),
            (None, Some(gestures)) => usual.limited_to(gestures),
            (None, None) => usual.clone(),
        }
    }

    /// Those of `gestures` that the person cannot make. A pair is judged by its halves.
    pub fn lacking(&self, gestures: &[Gesture]) -> Vec<Gesture> {
        let singles = gestures.iter().filter(|gesture| !gesture.is_rest() && !gesture.is_compound());
        singles
            .filter(|gesture| self.gestures.as_ref().is_some_and(|able| !able.contains(gesture)))
            .cloned()
            .collect()
    }

    pub fn check(&self) -> Result<()> {
        if let Some(gestures) = &self.gestures {
            gestures.iter().try_for_each(check_movement)?;
            if gestures.is_empty()
                || (1..gestures.len()).any(|index| gestures[..index].contains(&gestures[index]))
            {
                return Err(fault!("task-fitting-gesture-list"));
            }
        }
        self.direct
            .iter()
            .flat_map(|tuning| &tuning.muscles)
            .try_for_each(|muscle| check_movement(&muscle.gesture))?;
        let Some(mapping) = &self.mapping else { return Ok(()) };
        if mapping.0.is_empty() {
            return Err(fault!("task-fitting-no-gesture"));
        }
        if let Some(gesture) = self.lacking(&mapping.singles()).first() {
            return Err(fault!("task-fitting-gesture-lacking", gesture = gesture.name()));
        }
        for (index, binding) in mapping.0.iter().enumerate() {
            let (gesture, direction) = (&binding.gesture, binding.direction.in_words());
            check_movement(gesture)?;
            if mapping.0[..index].iter().any(|other| other.direction == binding.direction) {
                return Err(fault!("task-fitting-two-gestures", direction = direction));
            }
            if mapping.0[..index].iter().any(|other| other.gesture == *gesture) {
                return Err(fault!("task-fitting-two-directions", gesture = gesture, direction = direction));
            }
            if !(0.25..=4.0).contains(&binding.sensitivity) {
                return Err(fault!("task-fitting-sensitivity", direction = direction));
            }
        }
        Ok(())
    }
}
