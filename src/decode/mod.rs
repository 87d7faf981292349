//! From EMG to decisions: features, models, training and control laws.

mod classes;
mod classifier;
mod control;
mod corpus;
mod decoder;
mod decoders;
mod effort;
mod features;
#[cfg(test)]
pub mod fixtures;
mod kind;
mod model;
mod options;

mod stage;

#[cfg(test)]
mod tests;
mod tone;
mod train;
mod tuning;
mod window;

pub use classifier::Ability;
pub use control::{CONTROL_REVISION, ControlSettings, Controller, LevelChannels, MuscleLevels, SpeedLaw};
pub use decoder::{Decision, Decoder};
pub use effort::EffortScale;
pub use features::{TimeDomain, rms};
pub use kind::DecoderKind;
pub use model::{Model, remark_in_words};
pub use options::TrainOptions;
pub use stage::Stage;
pub use train::{STEP_RANGE_MS, check_memory, train};
pub use tuning::{GAIN_RANGE, MAX_MUSCLES, MuscleTuning, THRESHOLD_RANGE, Tuning, TwoMuscleRule};
