//! Samples, gestures and the control signal, most of them from the decoder library, and checks of a live signal.

mod bounded;
mod capture;
mod channel_list;
mod content;
mod fit_check;
mod intent;
mod rate;
mod words;

pub use myoarcade_decode::signal::*;
pub use myoarcade_decode::{
    Arm, Binding, Control, Direction, Draws, Drive, GENERATOR, HELD_OUTPUT, Mapping, Progress, Revision, Rng,
    Vec2, seeded,
};

pub(crate) use bounded::bounded;
pub use bounded::{number_in, one_of, require_known, within};
pub use capture::Capture;
pub use channel_list::{ChannelList, channels_counted, channels_named};
pub use content::Content;
pub use fit_check::{Electrodes, FIT_WINDOW_MS, Fault, Fit, Sensor, recording_advice};
pub use intent::Intent;
pub use rate::{Arrival, rate_advice, steady_rate_hz};
pub use words::{gestures_in_words, in_words};
