//! The trait behind every source of EMG.

use std::time::Instant;

use crate::error::Error;
use crate::language::{Message, Text, msg};
use crate::signal::{Electrodes, Intent, Samples, Sensor, Waveform};

/// Below this a band may not last a visit.
pub const LOW_BATTERY_PERCENT: u8 = 15;

/// What all devices of one kind have in common.
#[derive(Debug, PartialEq)]
pub struct DeviceKind {
    /// As a paper would describe it, in English since logs store it. Unlike a name, it cannot identify anyone.
    pub description: &'static str,
    pub electrodes: Electrodes,
    /// None where that depends on the sensor.
    pub waveform: Option<Waveform>,
    /// What to do when samples stop, and when too few arrive or they come in large chunks.
    pub silence_remedy: Message,
    pub slow_remedy: Message,
    /// The commands that it supports.
    pub commands: &'static [SourceCommand],
    /// Whether its rate is only known by measuring, and so differs a little at each connection.
    pub has_measured_rate: bool,
}

impl DeviceKind {
    /// Separate sensors, which may give raw EMG or an envelope.
    pub const fn board(description: &'static str, silence_remedy: Message, slow_remedy: Message) -> Self {
        Self {
            description,
            electrodes: Electrodes::Separate,
            waveform: None,
            silence_remedy,
            slow_remedy,
            commands: &[],
            has_measured_rate: false,
        }
    }

    /// An armband, which gives raw EMG.
    pub const fn band(description: &'static str, silence_remedy: Message, slow_remedy: Message) -> Self {
        let board = Self::board(description, silence_remedy, slow_remedy);
        Self { electrodes: Electrodes::Band, waveform: Some(Waveform::Raw), ..board }
    }

    /// The kind of a simulated or replayed source.
    pub const fn made_up(description: &'static str) -> Self {
        let band = Self::band(description, msg!("device-recording-silence"), msg!("device-recording-slow"));
        Self { waveform: None, ..band }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct StreamInfo {
    /// Such as "Myo C4:2F" or "simulated arm". Logs hold it, so it is in English.
    pub name: String,
    pub device: &'static DeviceKind,
    pub channels: usize,
    /// One for each channel, or empty if the source gives no names.
    pub channel_names: Vec<String>,
    pub rate_hz: f64,
    /// The least and the greatest value that it can send, where those are known.
    pub limits: Option<[f32; 2]>,
    /// False only for a live signal from a person.
    pub simulated: bool,
}

impl StreamInfo {
    /// A live signal, with unnamed channels and unknown limits.
    pub fn live(name: impl Into<String>, device: &'static DeviceKind, channels: usize, rate_hz: f64) -> Self {
        let (name, channel_names) = (name.into(), Vec::new());
        Self { name, device, channels, channel_names, rate_hz, limits: None, simulated: false }
    }

    pub fn simulated(name: impl Into<String>, kind: &'static DeviceKind, channels: usize, hz: f64) -> Self {
        Self { simulated: true, ..Self::live(name, kind, channels, hz) }
    }

    /// Logs hold the name in English, so its parts are looked up to be translated.
    pub fn title(&self) -> Text {
        let name = self.name.as_str();
        let recorded_arm = name.strip_prefix("recorded arm (").and_then(|rest| rest.strip_suffix(')'));
        if let Some(file) = name.strip_prefix("replay of ") {
            msg!("device-name-replay", file = file)
        } else if let Some(file) = recorded_arm {
            msg!("device-name-recorded-arm", file = file)
        } else if let Some((device, location)) = name.split_once(" at ") {
            msg!("device-name-at", device = Text::Stored(device.into()), place = location)
        } else {
            Text::Stored(name.into())
        }
    }

    /// A copy with only the channels at these indices.
    pub fn picked(&self, indices: &[usize]) -> Self {
        let names = indices.iter().filter_map(|&index| self.channel_names.get(index).cloned());
        Self { channels: indices.len(), channel_names: names.collect(), ..self.clone() }
    }

    pub fn sensor(&self, is_envelope: bool) -> Sensor {
        Sensor { electrodes: self.device.electrodes, limits: self.limits, is_envelope }
    }

    pub fn with_limits(self, least: f32, greatest: f32) -> Self {
        Self { limits: Some([least, greatest]), ..self }
    }
}

/// Consecutive samples that arrived together.
#[derive(Clone, Debug, PartialEq)]
pub struct Chunk {
    /// The first sample's number since the source opened. It skips the samples that were lost.
    pub first_index: u64,
    /// None for a source that follows the engine's clock instead of real time.
    pub arrived: Option<Instant>,
    pub samples: Samples,
}

impl Chunk {
    /// Drains numbered rows into one chunk for each run of consecutive numbers.
    pub(super) fn of_rows(numbered: &mut Vec<(u64, Vec<f32>)>, arrived: Instant) -> Vec<Self> {
        let chunk = |run: &[(u64, Vec<f32>)]| {
            let values = run.iter().flat_map(|(_, row)| row).copied().collect();
            let samples = Samples::from_values(run[0].1.len(), values);
            Self { first_index: run[0].0, arrived: Some(arrived), samples }
        };
        std::mem::take(numbered).chunk_by(|earlier, later| earlier.0 + 1 == later.0).map(chunk).collect()
    }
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
    /// The value of `--source` that names this particular device.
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
    /// Sent by live sources when they start to stream, then every second, and when a packet has been skipped.
    Details(LinkDetails),
}

#[derive(Clone, Debug, PartialEq)]
pub enum SourceCommand {
    Buzz,
    SwitchOff,
}

/// A source never blocks. One that waits for a device does so on its own thread, which it stops when dropped.
pub trait Source: Send + Sync {
    /// Appends all that has happened, `dt_s` of the engine's time after the previous call.
    fn poll(&mut self, dt_s: f64, events: &mut Vec<SourceEvent>);

    /// Moves a simulated or recorded arm. A live source ignores it.
    fn intend(&mut self, _intent: &Intent) {}

    /// Whether it plays back what was recorded, and so cannot try a gesture again.
    fn is_recording(&self) -> bool {
        false
    }

    /// A source that does not support the command ignores it.
    fn command(&mut self, _command: SourceCommand) {}
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn a_sources_name_is_shown_in_the_language_and_a_persons_own_is_kept() {
        const KIND: DeviceKind = DeviceKind::made_up("a board");
        let names =
            ["simulated arm", "replay of a.csv", "recorded arm (b.csv)", "Serial board at COM3", "Myo C4:2F"];
        let shown = || names.map(|name| StreamInfo::live(name, &KIND, 1, 200.0).title().to_string());
        assert_eq!(shown(), names);
        let spanish =
            "brazo simulado; reproducción de a.csv; brazo grabado (b.csv); Placa serie (COM3); Myo C4:2F";
        assert_eq!(Language::Spanish.speak(shown).join("; "), spanish);
    }
}
