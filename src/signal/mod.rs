//! What every other module speaks in: samples, gestures and the control signal.

mod bounded;
mod capture;
mod chance;
mod channel_list;
mod content;
mod control;
mod envelope;
mod fatigue;
mod filter;
mod filter_choice;
mod gesture;
mod hum;
mod progress;
mod quality;
mod rate;
mod recording;
mod revision;
mod samples;

pub(crate) use bounded::bounded;
pub use bounded::{number_in, one_of, within};
pub use capture::Capture;
pub use chance::{Draws, GENERATOR, Rng, seeded};
pub use channel_list::{ChannelList, channels_counted, channels_in_words};
pub use content::Content;
pub use control::{Arm, Binding, Control, Direction, HELD_OUTPUT, Intent, Mapping, Vec2};
pub use envelope::{Waveform, is_envelope};
pub use fatigue::FatigueMeter;
pub use filter::{Filter, FilterSpec, PRIMING_MS};
pub use gesture::{Gesture, distinct, gestures_in_words, in_words};
pub use progress::Progress;
pub use quality::{Electrodes, FIT_WINDOW_MS, Fault, Fit, Sensor, recording_advice, share_at_extremes};
pub use rate::{Arrival, rate_advice, steady_rate_hz};
pub use recording::{Recording, Span};
pub use revision::Revision;
pub use samples::{MAX_CHANNELS, RATE_RANGE_HZ, Samples, is_same_rate, samples_in};
