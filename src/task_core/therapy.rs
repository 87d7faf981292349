//! How a therapist has fitted the games to a patient, and how a task changes for somebody who lacks its
//! gestures.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::{ArmPosition, PainLimit};
use crate::decode::Tuning;
use crate::error::Result;
use crate::language::{self, fault, tr};
use crate::signal::{Arm, Direction, Gesture, Mapping, bounded, distinct, gestures_in_words};

bounded!(assist: f64 = 0.0..=0.9);
bounded!(time_limit_s: Option of f64 = 5.0..=3600.0);
bounded!(effort_ceiling: Option of f32 = 0.2..=1.0);

bounded!(arm_positions: Option of usize = 1..=ArmPosition::ALL.len());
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
    /// The length of a programme's games, and their number each day. `None` keeps the programme's.
    #[serde(deserialize_with = "game_s")]
    pub game_s: Option<f64>,
    #[serde(deserialize_with = "games_a_day")]
    pub games_a_day: Option<usize>,
    /// Whether calibrations leave more time to begin and end each gesture.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub slow_pace: bool,
    /// In how many positions of the arm a game's gestures are calibrated, unless its programme says.
    #[serde(deserialize_with = "arm_positions", skip_serializing_if = "Option::is_none")]
    pub arm_positions: Option<usize>,
    /// The movement that the therapy is for. The app never drops it, and places more targets where it leads.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<Gesture>,
    /// A movement that no game may be left with alone, such as flexion in a spastic arm.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub not_alone: Option<Gesture>,
    /// This applies in a study too.
    #[serde(skip_serializing_if = "PainLimit::is_default")]
    pub pain_limit: PainLimit,
    /// The only gestures that the person can make. This applies in a study too.
    pub gestures: Option<Vec<Gesture>>,
    /// `None` means the usual mapping for the arm.
    pub mapping: Option<Mapping>,
    /// If present, games are steered by the direct decoder with these thresholds.
    pub direct: Option<Tuning>,
}

pub(crate) fn check_movement(gesture: &Gesture) -> Result<()> {
    if Gesture::MOVEMENTS.contains(&gesture.name()) {
        return Ok(());
    }
    Err(fault!("task-not-a-gesture", name = gesture.name(), names = Gesture::MOVEMENTS.join(", ")))
}

/// The direction in which `gesture` steers, if it does.
pub fn direction_of(mapping: &Mapping, gesture: &Gesture) -> Option<Direction> {
    mapping.0.iter().find(|binding| binding.gesture == *gesture).map(|binding| binding.direction)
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

    /// A mapping with fewer than four directions implies that the person can make only those gestures. In a study that
    /// must be stated, in the list of their gestures.
    pub fn with_implied_gestures(mut self, is_study: bool) -> Self {
        let fewer =
            self.mapping.as_ref().filter(|mapping| mapping.0.len() < Direction::ALL.len() && !is_study);
        self.gestures = self.gestures.take().or(fewer.map(Mapping::singles));
        self
    }

    /// At most two bindings of `mapping`. They keep the target, and never have the movement that is not to be trained
    /// alone without its opposite.
    pub fn cut_to_two(&self, mut mapping: Mapping) -> Mapping {
        let way_of = |gesture: &Option<Gesture>| direction_of(&mapping, gesture.as_ref()?);
        let unopposed = way_of(&self.not_alone).filter(|way| mapping.gesture(way.opposite()).is_none());
        if let Some(way) = way_of(&self.target) {
            mapping.0.retain(|binding| [way, way.opposite()].contains(&binding.direction));
        } else if mapping.0.len() > 1 {
            mapping.0.retain(|binding| Some(binding.direction) != unopposed);
        }
        mapping.cut_to_two()
    }

    /// Whether games may go on with `steering` less `dropped`.
    pub fn allows_dropping(&self, dropped: &[Gesture], steering: &[Gesture]) -> bool {
        let is_worth_training =
            |gesture: &Gesture| !dropped.contains(gesture) && self.not_alone.as_ref() != Some(gesture);
        steering.iter().any(is_worth_training)
            && self.target.as_ref().is_none_or(|target| !dropped.contains(target))
    }

    /// The single gestures among `gestures` that the person cannot make. Pairs are not checked themselves.
    pub fn lacking(&self, gestures: &[Gesture]) -> Vec<Gesture> {
        let singles = gestures.iter().filter(|gesture| !gesture.is_rest() && !gesture.is_compound());
        let is_lacking =
            |gesture: &&Gesture| self.gestures.as_ref().is_some_and(|able| !able.contains(gesture));
        singles.filter(is_lacking).cloned().collect()
    }

    pub fn check(&self) -> Result<()> {
        if let Some(gestures) = &self.gestures {
            gestures.iter().try_for_each(check_movement)?;
            if gestures.is_empty() || distinct(gestures).len() < gestures.len() {
                return Err(fault!("task-fitting-gesture-list"));
            }
        }
        let mut muscles = self.direct.iter().flat_map(|tuning| &tuning.muscles);
        muscles.try_for_each(|muscle| check_movement(&muscle.gesture))?;
        self.check_mapping()?;
        self.target.iter().chain(&self.not_alone).try_for_each(check_movement)?;
        let steering = self.mapping_for(&Mapping::wrist(Arm::Right)).singles();
        match (&self.target, &self.not_alone) {
            (Some(target), _) if !steering.contains(target) => {
                Err(fault!("task-target-unused", gesture = target))
            }
            (Some(target), Some(other)) if target == other => {
                Err(fault!("task-target-not-alone", gesture = target))
            }
            (_, Some(alone)) if !self.allows_dropping(&[], &steering) => {
                Err(fault!("task-alone", gesture = alone))
            }
            _ => Ok(()),
        }
    }

    fn check_mapping(&self) -> Result<()> {
        let Some(mapping) = &self.mapping else { return Ok(()) };
        if mapping.0.is_empty() {
            return Err(fault!("task-fitting-no-gesture"));
        }
        if let Some(gesture) = self.lacking(&mapping.singles()).first() {
            return Err(fault!("task-fitting-gesture-lacking", gesture = gesture.name()));
        }
        for (index, binding) in mapping.0.iter().enumerate() {
            let (gesture, direction) = (&binding.gesture, binding.direction);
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Obstacle {
    /// The therapist has recorded that the person cannot make the gesture.
    CannotMake,
    /// Today's calibration could not tell the gesture from others.
    NotToldApart,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Substitution {
    OtherGestures,
    SwappedForGame,
    LeftOut,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlanChange {
    /// The English title of the task that was planned.
    pub planned: String,
    pub gestures: Vec<Gesture>,
    pub obstacle: Obstacle,
    pub remedy: Substitution,
}

/// A sentence that suits both the player and the report.
impl fmt::Display for PlanChange {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (planned, gestures) = (language::stored(&self.planned), gestures_in_words(&self.gestures));
        let cannot_make = self.obstacle == Obstacle::CannotMake;
        f.write_str(&match self.remedy {
            Substitution::OtherGestures => tr!(
                "departure-other-gestures",
                planned = planned,
                gestures = gestures,
                cannot_make = cannot_make
            ),
            Substitution::SwappedForGame => {
                tr!("departure-swapped", planned = planned, gestures = gestures, cannot_make = cannot_make)
            }
            Substitution::LeftOut => {
                tr!("departure-left-out", planned = planned, gestures = gestures, cannot_make = cannot_make)
            }
        })
    }
}
