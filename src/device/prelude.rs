//! The names that most sources and outputs use, so that a file imports them in one line.

pub use std::io;
pub use std::ops::RangeInclusive;
pub use std::time::{Duration, Instant};

pub use serde::{Deserialize, Serialize};
pub use uuid::Uuid;

pub use super::driver::{Driver, DriverWords, Search};
pub use super::source::{Chunk, DeviceKind, Link, NearbyDevice, Source, SourceCommand, StreamInfo};
pub use super::timeline::Timeline;
pub use super::worker::{Reporter, Worker, printable};
pub use crate::error::{Error, Result, in_quotes};
pub use crate::language::{Message, Text};
pub(crate) use crate::language::{fault, msg, tr};
pub use crate::signal::{Gesture, Intent, MAX_CHANNELS, RATE_RANGE_HZ, Recording, Samples, Vec2, Waveform};
