//! The tasks, as state machines stepped by the control signal, and a simulated player for them.

mod calibration;
mod diamond;
mod fitts;
mod history;
mod machine;
mod pacman;
mod player;
mod rows;
mod tracking;

pub use calibration::{Calibration, CalibrationSettings, Protocol};
pub use diamond::{CORNER_RADIUS, CORNERS, Diamond, DiamondSettings};
pub use fitts::{Fitts, FittsSettings};
pub use history::{DiamondRow, Event, History, Outcome, TrackingRow, TrialEnd};
pub use machine::{Machine, STEP_S, Task, TaskSettings, View, seconds, steps};
pub use pacman::{Adaptation, HALF_FIELD, Level, PACMAN_RADIUS, Pacman, PacmanSettings};
pub use player::Player;
pub use rows::{FittsRow, PacmanRow};
pub use tracking::{Scheme, Tracking, TrackingPhase, TrackingSettings};
