//! The trait behind every task that a programme or a person can choose.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{AnyData, HoldRule, Level, Protocol, Task, Therapy};
use crate::decode::{LevelChannels, SpeedLaw};
use crate::error::Result;
use crate::language::Message;
use crate::signal::{Arm, Direction, Gesture, Mapping};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Diagonals {
    /// Four directions only: the papers' rigid classes
    Off,
    /// Compound gestures are calibrated too: the papers' fuzzy classes
    Recorded,
    /// Compounds are made from the single gestures; default decoder only
    Synthesised,
}

/// What takes turns within one session of a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compared {
    Nothing,
    Decoders,
    /// Each direct input, and then EMG with rigid and with fuzzy classes.
    Inputs,
}

/// What a task needs of the calibration and the control signal.
pub struct Needs {
    pub mapping: Mapping,
    /// Whether a test is the same with whichever gestures the person has. A game always is.
    pub any_gesture_will_do: bool,
    /// Gestures to calibrate besides those of the mapping.
    pub extra_gestures: Vec<Gesture>,
    /// Unless the plan chooses otherwise. A decoder that cannot synthesise diagonals goes without them.
    pub diagonals: Diagonals,
    pub protocol: Protocol,
    /// Whether earlier wearings may fill in, and shorten the calibration.
    pub allows_earlier_wearings: bool,
    pub law: SpeedLaw,
    pub level_channels: LevelChannels,
    pub second_source: bool,
    /// A mapping with more gestures is cut to two, which are opposite ones where there are any.
    pub two_gestures_at_most: bool,
    /// The share of the effort for top speed that it asks for at most.
    pub most_effort: f32,
}

impl Needs {
    /// The share of the calibrated effort that gives top speed, for a person who is not to need more than `ceiling`.
    /// A task that never asks for top speed may stretch a low one, as graded effort needs room above rest.
    pub fn effort_for_top_speed(&self, ceiling: f32) -> f32 {
        const ROOM_ENOUGH: f32 = 0.8;
        ceiling.max((ceiling / self.most_effort).min(ROOM_ENOUGH))
    }

    /// Steering in four directions by the wrist, as in Lobov et al. 2018.
    pub fn wrist(arm: Arm) -> Self {
        Self {
            mapping: Mapping::wrist(arm),
            any_gesture_will_do: false,
            extra_gestures: Vec::new(),
            diagonals: Diagonals::Off,
            protocol: Protocol::Standard,
            allows_earlier_wearings: true,
            law: SpeedLaw::Pursuit,
            level_channels: LevelChannels::All,
            second_source: false,
            two_gestures_at_most: false,
            most_effort: 1.0,
        }
    }

    /// Speed in proportion to each gesture's own effort, which a ramped calibration of today's wearing measures.
    pub fn proportional(mapping: Mapping) -> Self {
        Self {
            mapping,
            protocol: Protocol::RampedShort,
            allows_earlier_wearings: false,
            law: SpeedLaw::Fitts,
            ..Self::wrist(Arm::Right)
        }
    }

    /// For a test that asks for `gestures` by name. They are still mapped, so that keys and the try-out have them.
    pub fn named(gestures: Vec<Gesture>, arm: Arm) -> Self {
        let mapping = Mapping::fitts(arm).limited_to(&gestures);
        Self { extra_gestures: gestures, ..Self::proportional(mapping) }
    }
}

/// What a session's settings are made from, besides the task's own options.
pub struct Planning<'a> {
    pub levels: &'a [Level],
    /// A game's length, within the therapist's limit.
    pub duration_s: f64,
    pub therapy: &'a Therapy,
    /// Set in a fitted game that is steered by EMG.
    pub hold_rule: Option<HoldRule>,
    /// How long the decoder takes to follow the arm; 0 under direct input.
    pub delay_s: f64,
    /// With twists, the day of the journey, from 1.
    pub twists_of_day: Option<u32>,
}

/// What a game takes over from the person's earlier ones.
#[derive(Clone, Copy, Debug)]
pub struct CarryOver {
    /// Where adaptive difficulty was left.
    pub difficulty: f64,
    /// The direction to practise, if the therapist wants one practised.
    pub focus: Option<Direction>,
}

/// For a task without options.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "an empty table, since this task has no options")]
pub struct NoOptions {}

// For a task that adds no flags to a command. A doc comment here would become the command's help.
#[derive(clap::Args)]
#[group(skip)]
pub struct NoFlags {}

pub trait Playable: Task {
    /// Only a game is fitted to the player, since a test must measure everyone alike.
    const IS_GAME: bool;
    const COMPARED: Compared;
    /// Whether it asks for gestures by name, which no mouse, gamepad or keyboard can make.
    const NEEDS_EMG: bool = false;
    /// What each day of a journey adds to the game, if it is played with twists.
    const TWISTS: &'static [Message] = &[];

    /// The table that a programme may have under the task's name, such as `[task.fitts]`.
    type Options: AnyData + Clone + Default + PartialEq + DeserializeOwned;
    /// The flags that it adds to `simulate`.
    type Flags: clap::Args;

    fn apply_flags(flags: Self::Flags, options: &mut Self::Options);

    /// Finds the options that are each possible but do not go together.
    fn check(options: &Self::Options) -> Result<()>;

    fn needs(options: &Self::Options, arm: Arm) -> Needs;

    fn settings(options: Self::Options, planning: &Planning) -> Self::Settings;

    /// Called just before the task begins. A test takes nothing over.
    fn carry_over(_settings: &mut Self::Settings, _earlier: &CarryOver) {}
}
