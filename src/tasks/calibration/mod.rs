//! The calibration in reports and on the screen. Its rules are in `task`, since every visit begins with it.

mod baseline;
mod course;
mod factors;
mod figures;
mod report;
#[cfg(feature = "gui")]
mod results;
#[cfg(feature = "gui")]
mod scene;
mod tables;

pub use course::muscle_sources;
#[cfg(feature = "gui")]
pub use results::show_quality;
