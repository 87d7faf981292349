//! Where EMG comes from and where control goes, each behind one small trait.

mod lsl;
mod myo;
mod open;
pub mod output;
mod paced;
mod recorded_arm;
mod serial;
mod simulated_arm;
mod source;
mod timeline;
mod worker;

pub use myo::{LOW_BATTERY_PERCENT, count_dongle_frames, has_dongle};
pub use open::{SourceSpec, open_live, survey};
pub use paced::{Paced, Replay};
pub use recorded_arm::RecordedArm;
pub use simulated_arm::SimulatedArm;
pub use source::{Chunk, Link, LinkDetails, NearbyDevice, Source, SourceCommand, SourceEvent, StreamInfo};
