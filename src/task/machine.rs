//! What all tasks have in common, and the enum that holds any of them.

use serde::{Deserialize, Serialize};

use super::{Calibration, CalibrationSettings, Diamond, DiamondSettings, Event, Fitts, FittsSettings};
use super::{Pacman, PacmanSettings, Tracking, TrackingSettings};
use crate::signal::{Control, Gesture, Mapping, Vec2};

/// Tasks advance by this much at a time, whatever the frame rate.
pub const STEP_S: f64 = 0.01;

/// The whole number of steps in `seconds`. Tasks count steps, so that no rounding error builds up.
pub fn steps(seconds: f64) -> u32 {
    (seconds / STEP_S).round() as u32
}

pub fn seconds(steps: u32) -> f64 {
    f64::from(steps) / 100.0
}

/// What a person can see on the screen, which is all that the simulated player is given.
#[derive(Clone, Debug, PartialEq)]
pub enum View {
    Wait,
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
    /// Bring the `shown` effort to `target`; without a shown one, give that share of full effort.
    Effort {
        gesture: Option<Gesture>,
        target: f64,
        shown: Option<f64>,
    },
}

pub trait Machine {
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

    /// Which of the session's decoders or inputs steers now.
    fn slot(&self) -> usize {
        0
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum TaskSettings {
    Calibration(CalibrationSettings),
    Pacman(PacmanSettings),
    Fitts(FittsSettings),
    Tracking(TrackingSettings),
    Diamond(DiamondSettings),
}

impl TaskSettings {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Calibration(_) => "calibration",
            Self::Pacman(_) => "pacman",
            Self::Fitts(_) => "fitts",
            Self::Tracking(_) => "tracking",
            Self::Diamond(_) => "diamond",
        }
    }
}

#[derive(Debug)]
pub enum Task {
    Calibration(Box<Calibration>),
    Pacman(Box<Pacman>),
    Fitts(Fitts),
    Tracking(Tracking),
    Diamond(Diamond),
}

impl Task {
    /// `slots` is the number of decoders or inputs that take turns.
    pub fn new(settings: &TaskSettings, mapping: &Mapping, slots: usize, seed: u64) -> Self {
        match settings.clone() {
            TaskSettings::Calibration(settings) => {
                Self::Calibration(Box::new(Calibration::new(settings, seed)))
            }
            TaskSettings::Pacman(settings) => {
                Self::Pacman(Box::new(Pacman::new(settings, mapping.free_axes(), seed)))
            }
            TaskSettings::Fitts(settings) => Self::Fitts(Fitts::new(settings, slots, seed)),
            TaskSettings::Tracking(settings) => Self::Tracking(Tracking::new(settings)),
            TaskSettings::Diamond(settings) => Self::Diamond(Diamond::new(settings, slots)),
        }
    }

    pub fn machine(&self) -> &dyn Machine {
        match self {
            Self::Calibration(task) => task.as_ref(),
            Self::Pacman(task) => task.as_ref(),
            Self::Fitts(task) => task,
            Self::Tracking(task) => task,
            Self::Diamond(task) => task,
        }
    }

    pub fn machine_mut(&mut self) -> &mut dyn Machine {
        match self {
            Self::Calibration(task) => task.as_mut(),
            Self::Pacman(task) => task.as_mut(),
            Self::Fitts(task) => task,
            Self::Tracking(task) => task,
            Self::Diamond(task) => task,
        }
    }
}
