//! The calibration in reports and on the screen. Its rules are in `task_core`, since every visit begins with it.

mod factors;
mod figures;
mod report;
#[cfg(feature = "gui")]
mod screen;
mod trends;

#[cfg(feature = "gui")]
pub use screen::show_quality;
pub use trends::muscle_sources;
