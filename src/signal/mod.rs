//! What every other module speaks in: samples, gestures and the control signal.

mod bounded;
mod capture;
mod chance;
mod control;
mod envelope;
mod fatigue;
mod filter;
mod gesture;
mod progress;
mod quality;
mod recording;
mod revision;
mod samples;

pub(crate) use bounded::bounded;
pub use bounded::{number_in, one_of, within};
pub use capture::Capture;
pub use chance::{Draws, GENERATOR, Rng, seeded};
pub use control::{Arm, Binding, Control, Direction, HELD_OUTPUT, Intent, Mapping, Vec2};
pub use envelope::is_envelope;
pub use fatigue::FatigueMeter;
pub use filter::{Filter, FilterSpec};
pub use gesture::{Gesture, distinct, in_words};
pub use progress::Progress;
pub use quality::{FIT_WINDOW_MS, Fault, Fit, rate_advice, recording_advice, share_at_extremes};
pub use recording::{Recording, Span};
pub use revision::Revision;
pub use samples::{MAX_CHANNELS, RATE_RANGE_HZ, Samples, samples_in};
