//! The trait behind every source of EMG.

use std::time::Instant;

use crate::error::Error;
use crate::signal::{Intent, Samples};

#[derive(Clone, Debug, PartialEq)]
pub struct StreamInfo {
    /// In words for the user, such as "Myo C4:2F" or "simulated arm".
    pub name: String,
    /// What kind of thing it is, as a paper would say. Unlike the name, it cannot identify anyone.
    pub device: &'static str,
    pub channels: usize,
    pub rate_hz: f64,
    /// True unless a person is making this signal now.
    pub simulated: bool,
}

/// Consecutive samples that arrived together.
#[derive(Clone, Debug, PartialEq)]
pub struct Chunk {
    /// The first sample's number since the source opened. It skips the samples that were lost.
    pub first_index: u64,
    /// None from a source that follows the engine's clock instead of the wall's.
    pub arrived: Option<Instant>,
    pub samples: Samples,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Link {
    Searching,
    Connecting,
    Streaming(StreamInfo),
    /// No signal, with the cause and the remedy. The source keeps trying by itself.
    Down(Error),
    /// A replay reached its end, or the band was switched off.
    Ended,
}

/// A band or stream that could be connected.
#[derive(Clone, Debug, PartialEq)]
pub struct NearbyDevice {
    /// What to give `--source` for it, such as `myo:C4:2F:…`.
    pub source: String,
    pub name: String,
    pub rssi_dbm: Option<i16>,
}

/// How a live link is doing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LinkDetails {
    /// What to give `--source` for this very band or stream.
    pub source: String,
    pub firmware: Option<String>,
    /// Samples that really arrived in a second, over the last few seconds.
    pub measured_rate_hz: Option<f64>,
    /// Packets of an unexpected length or origin, since the source opened.
    pub skipped_packets: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum SourceEvent {
    /// `Streaming` comes before the first samples.
    Link(Link),
    Samples(Chunk),
    Battery {
        percent: u8,
    },
    Nearby(Vec<NearbyDevice>),
    /// Sent by live sources when they start to stream, and then every second.
    Details(LinkDetails),
}

#[derive(Clone, Debug, PartialEq)]
pub enum SourceCommand {
    Buzz,
    SwitchOff,
}

/// A source never blocks: one that waits on a device does so on its own thread, and stops it on drop.
pub trait Source: Send + Sync {
    /// Appends all that has happened, `dt_s` of the engine's time after the previous call.
    fn poll(&mut self, dt_s: f64, events: &mut Vec<SourceEvent>);

    /// Moves a simulated or recorded arm. A person's arm takes no orders.
    fn intend(&mut self, _intent: &Intent) {}

    /// Whether it plays back what was recorded, and so cannot try a gesture again.
    fn is_recording(&self) -> bool {
        false
    }

    /// A source that cannot obey ignores the command.
    fn command(&mut self, _command: SourceCommand) {}
}
