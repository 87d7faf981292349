//! Sources of EMG, and outputs for the control signal. Each kind is one small trait.

mod driver;
mod drivers;
pub mod output;
mod paced;
mod prelude;
mod radio;
mod recorded_arm;
mod serial;
mod simulated_arm;
mod slipping;
mod source;
mod spec;
mod timeline;
mod wired;
mod worker;

pub use driver::{Driver, DriverWords, Search};
pub use drivers::DRIVERS;
pub use drivers::count_board_samples;
pub use drivers::myo::count_dongle_frames;
pub use paced::{Paced, Replay};
pub use recorded_arm::RecordedArm;
pub use simulated_arm::SimulatedArm;
pub use slipping::SlippingBand;
pub use source::{
    Chunk, DeviceKind, LOW_BATTERY_PERCENT, Link, LinkDetails, NearbyDevice, Source, SourceCommand,
    SourceEvent, StreamInfo,
};
pub use spec::SourceSpec;
