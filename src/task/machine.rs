//! A task's rules, as a state machine that advances in fixed steps.

use std::any::Any;

use super::Event;
use crate::error::Error;
use crate::signal::{Control, Direction, Gesture, Vec2};

/// Tasks advance by this much at a time, whatever the frame rate.
pub const STEP_S: f64 = 0.01;
/// Sums of steps fall just short of a round time. Stored logs are scored with this, so it must not change.
pub const TIME_TOLERANCE_S: f64 = 1e-9;

/// The whole number of steps in `seconds`. Tasks count steps, so that no rounding error builds up.
pub fn steps(seconds: f64) -> u32 {
    (seconds / STEP_S).round() as u32
}

pub fn seconds(steps: u32) -> f64 {
    f64::from(steps) / 100.0
}

/// A joint of a drawn hand. Angles are in the time that they take at full speed.
#[derive(Clone, Debug, PartialEq)]
pub struct JointView {
    pub angle_s: f64,
    pub target_s: f64,
    /// The gestures that lower and raise the angle.
    pub gestures: [Gesture; 2],
}

impl JointView {
    /// The gesture that moves it towards its target from `angle_s`.
    pub fn gesture_from(&self, angle_s: f64) -> &Gesture {
        &self.gestures[usize::from(self.target_s > angle_s)]
    }
}

/// What a person can see on the screen, which is all that the simulated player is given.
#[derive(Clone, Debug, PartialEq)]
pub enum View {
    Wait,
    /// Play has stopped until the arm lets go.
    Relax,
    /// Make `gesture` as strongly as the bar shows.
    Cue {
        gesture: Gesture,
        bar: f64,
    },
    /// Run into a target, which may be moving.
    Chase {
        position: Vec2,
        target: Vec2,
    },
    /// Come to rest within `radius` of a target.
    Reach {
        position: Vec2,
        target: Vec2,
        radius: f64,
    },
    /// Bring every joint to rest within `tolerance_s` of its target.
    Posture {
        joints: Vec<JointView>,
        tolerance_s: f64,
    },
    /// Bring the `shown` effort to `target`; without a shown one, give that share of full effort.
    Effort {
        gesture: Option<Gesture>,
        target: f64,
        shown: Option<f64>,
    },
    /// Bring the `shown` height to `target`. Above 0 `lift` raises it, and below 0 its opposite lowers it.
    Height {
        lift: Direction,
        target: f64,
        shown: f64,
    },
    /// Hold `lane` from `starts_in_s` until `ends_in_s`, and rest before and after.
    Note {
        lane: Direction,
        starts_in_s: f64,
        ends_in_s: f64,
    },
}

impl View {
    /// The direction that would be of most use now, if any.
    pub fn wanted(&self) -> Option<Direction> {
        match *self {
            Self::Chase { position, target } | Self::Reach { position, target, .. } => {
                let gain = |way: &Direction| (target - position).dot(way.unit());
                Direction::ALL.into_iter().max_by(|a, b| gain(a).total_cmp(&gain(b)))
            }
            Self::Height { lift, target, .. } if target > 0.0 => Some(lift),
            Self::Height { lift, target, .. } if target < 0.0 => Some(lift.opposite()),
            Self::Note { lane, .. } => Some(lane),
            Self::Height { .. }
            | Self::Effort { .. }
            | Self::Posture { .. }
            | Self::Wait
            | Self::Relax
            | Self::Cue { .. } => None,
        }
    }
}

pub trait Machine: Any + Send + Sync {
    /// Advances by [`STEP_S`].
    fn step(&mut self, control: &Control, events: &mut Vec<Event>);

    /// Strikes out the trial under way, if any, and offers it again.
    fn void_trial(&mut self, events: &mut Vec<Event>);

    /// The user paused. Most trials are timed measurements, which a pause would spoil.
    fn pause(&mut self, events: &mut Vec<Event>) {
        self.void_trial(events);
    }

    fn is_finished(&self) -> bool;

    fn view(&self) -> View;

    /// Why the task cannot go on with this arm, if it cannot. A programme then skips it.
    fn obstacle(&self) -> Option<Error> {
        None
    }

    /// Which of the session's decoders or inputs steers now.
    fn slot(&self) -> usize {
        0
    }
}
