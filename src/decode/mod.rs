//! From EMG to decisions: features, models, training and control laws.

mod ann;
mod classes;
mod cnn;
mod control;
mod corpus;
mod decoder;
mod effort;
mod features;
#[cfg(test)]
pub mod fixtures;
mod linear;
mod model;
mod options;
mod spatial;
mod stage;
mod svm;
#[cfg(test)]
mod tests;
mod train;
mod window;

pub use control::{ControlSettings, Controller, LevelChannels, MuscleLevels, SpeedLaw};
pub use decoder::{Decision, Decoder};
pub use effort::EffortScale;
pub use features::{TimeDomain, rms};
pub use model::Model;
pub use options::{DecoderKind, TrainOptions};
pub use stage::Stage;
pub use train::{STEP_RANGE_MS, train};
