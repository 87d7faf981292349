//! EMG before it is decoded: samples, labelled recordings, and the filters that a signal needs.

mod envelope;
mod fatigue;
mod filter;
mod filter_choice;
mod gesture;
mod hum;
mod recording;
mod samples;

pub use envelope::{Waveform, is_envelope};
pub use fatigue::FatigueMeter;
pub use filter::{Filter, FilterSpec, PRIMING_MS};
pub use gesture::{Gesture, distinct};
pub use hum::{MAINS_HARMONICS, MAINS_HZ};
pub use recording::{Recording, Span};
pub use samples::{Extremes, MAX_CHANNELS, RATE_RANGE_HZ, Samples, is_same_rate, quantile, samples_in};
