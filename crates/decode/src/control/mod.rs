//! The control signal that steers a task or a device, and the laws that make it from decisions.

mod drive;
mod law;
mod mapping;
mod resting_level;
mod signal;

pub use drive::Drive;
pub use law::{CONTROL_REVISION, ControlSettings, Controller, LevelChannels, MuscleLevels, SpeedLaw};
pub use mapping::{Arm, Binding, Direction, Mapping, Vec2};
pub use signal::{Control, HELD_OUTPUT};
