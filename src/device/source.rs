//! The trait behind every source of EMG.

use std::time::Instant;

use crate::error::Error;
use crate::language::{Message, msg, stored, tr};
use crate::signal::{Electrodes, Intent, Samples, Sensor, Waveform};

/// Below this a band may not last a visit.
pub const LOW_BATTERY_PERCENT: u8 = 15;

/// What all devices of one kind have in common.
#[derive(Debug, PartialEq)]
pub struct DeviceKind {
    /// As a paper would say, and in English since logs hold it. Unlike a device's name, it cannot identify anyone.
    pub description: &'static str,
    pub electrodes: Electrodes,
    /// None where that depends on the sensor.
    pub waveform: Option<Waveform>,
    /// What to do when samples stop, and when too few arrive or they come in large chunks.
    pub silence_remedy: Message,
    pub slow_remedy: Message,
    /// The commands that it obeys.
    pub commands: &'static [SourceCommand],
    /// Whether its rate is only known by measuring, and so differs a little at each connection.
    pub has_measured_rate: bool,
}

impl DeviceKind {
    /// A signal that no hardware is making now.
    pub const fn made_up(description: &'static str) -> Self {
        Self {
            description,
            electrodes: Electrodes::Band,
            waveform: None,
            silence_remedy: msg!("device-recording-silence"),
            slow_remedy: msg!("device-recording-slow"),
            commands: &[],
            has_measured_rate: false,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct StreamInfo {
    /// Such as "Myo C4:2F" or "simulated arm". Logs hold it, so it is in English.
    pub name: String,
    pub device: &'static DeviceKind,
    pub channels: usize,
    /// One a channel, or none at all where the source gives none.
    pub channel_names: Vec<String>,
    pub rate_hz: f64,
    /// The least and the greatest value that it can send, where those are known.
    pub limits: Option<[f32; 2]>,
    /// True unless a person is making this signal now.
    pub simulated: bool,
}

impl StreamInfo {
    /// A person's signal, with unnamed channels and unknown limits.
    pub fn live(name: impl Into<String>, device: &'static DeviceKind, channels: usize, rate_hz: f64) -> Self {
        Self {
            name: name.into(),
            device,
            channels,
            channel_names: Vec::new(),
            rate_hz,
            limits: None,
            simulated: false,
        }
    }

    pub fn simulated(
        name: impl Into<String>,
        device: &'static DeviceKind,
        channels: usize,
        rate_hz: f64,
    ) -> Self {
        Self { simulated: true, ..Self::live(name, device, channels, rate_hz) }
    }

    /// Its name in the current language.
    pub fn name_in_words(&self) -> String {
        let name = self.name.as_str();
        if let Some(file) = name.strip_prefix("replay of ") {
            tr!("device-name-replay", file = file)
        } else if let Some(file) = name.strip_prefix("recorded arm (").and_then(|rest| rest.strip_suffix(')'))
        {
            tr!("device-name-recorded-arm", file = file)
        } else if let Some((device, place)) = name.split_once(" at ") {
            tr!("device-name-at", device = stored(device), place = place)
        } else {
            stored(name).to_owned()
        }
    }

    /// With only the channels at `places`.
    pub fn picked(&self, places: &[usize]) -> Self {
        let names = places.iter().filter_map(|&place| self.channel_names.get(place).cloned());
        Self { channels: places.len(), channel_names: names.collect(), ..self.clone() }
    }

    pub fn sensor(&self, is_envelope: bool) -> Sensor {
        Sensor { electrodes: self.device.electrodes, limits: self.limits, is_envelope }
    }

    pub fn within(self, least: f32, greatest: f32) -> Self {
        Self { limits: Some([least, greatest]), ..self }
    }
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

impl Chunk {
    /// A chunk for each unbroken run of rows that have their numbers. It empties the list.
    pub(super) fn of_rows(numbered: &mut Vec<(u64, Vec<f32>)>, arrived: Instant) -> Vec<Self> {
        let chunk = |run: &[(u64, Vec<f32>)]| {
            let values = run.iter().flat_map(|(_, row)| row).copied().collect();
            Self {
                first_index: run[0].0,
                arrived: Some(arrived),
                samples: Samples::from_values(run[0].1.len(), values),
            }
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
    /// Sent by live sources when they start to stream, then every second, and when a packet has been skipped.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn a_sources_name_is_shown_in_the_language_and_a_persons_own_is_kept() {
        const KIND: DeviceKind = DeviceKind::made_up("a board");
        let names =
            ["simulated arm", "replay of a.csv", "recorded arm (b.csv)", "Serial board at COM3", "Myo C4:2F"];
        let shown = || names.map(|name| StreamInfo::live(name, &KIND, 1, 200.0).name_in_words());
        assert_eq!(shown(), names);
        assert_eq!(
            Language::Spanish.speak(shown),
            [
                "brazo simulado",
                "reproducción de a.csv",
                "brazo grabado (b.csv)",
                "Placa serie (COM3)",
                "Myo C4:2F"
            ]
        );
    }
}
