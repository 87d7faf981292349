//! A Myo's side of a connection, over either link.

use std::time::Instant;

use super::protocol::{self, ADVERTISED_SERVICE, Attribute, CHANNELS, Order, RATE_HZ, SLOTS};
use super::sequence::{Packet, Sequencer};
use crate::device::radio::{Make, Notification, Protocol, Radio};
use crate::device::worker::Feed;
use crate::device::{Chunk, DeviceKind, SourceCommand, StreamInfo};
use crate::error::Result;
use crate::language::msg;
use crate::signal::{Electrodes, Waveform};

pub const MAKE: Make = Make {
    scheme: "myo",
    service: ADVERTISED_SERVICE,
    usual_name: "Myo",
    absent_remedy: msg!("device-myo-absent"),
    lacking_remedy: msg!("device-myo-lacking"),
    has_dongle: true,
};

const KIND: DeviceKind = DeviceKind {
    description: "a Myo armband (Thalmic Labs)",
    electrodes: Electrodes::Band,
    waveform: Some(Waveform::Raw),
    silence_remedy: msg!("device-band-silence"),
    slow_remedy: msg!("device-myo-slow"),
    commands: &[SourceCommand::Buzz, SourceCommand::SwitchOff],
    has_measured_rate: false,
};

pub struct Myo(Sequencer);

impl Myo {
    pub fn new() -> Self {
        Self(Sequencer::new(Instant::now()))
    }
}

fn send(radio: &mut impl Radio, order: Order) -> Result<()> {
    radio.write(Attribute::Command.uuid(), order.bytes())
}

impl Protocol for Myo {
    fn start(&mut self, name: String, radio: &mut impl Radio, feed: &mut Feed) -> Result<StreamInfo> {
        feed.details.firmware = protocol::parse_firmware(&radio.read(Attribute::Firmware.uuid())?);
        // BlueZ 5.48 to 5.54 hides the battery's characteristic, and a band streams as well without it.
        let battery = radio.read(Attribute::Battery.uuid()).unwrap_or_default();
        protocol::parse_battery_percent(&battery).into_iter().for_each(|percent| feed.send_battery(percent));
        send(radio, Order::NeverSleep)?;
        let _ = radio.subscribe(Attribute::Battery.uuid());
        (0..SLOTS).try_for_each(|slot| radio.subscribe(Attribute::Emg(slot).uuid()))?;
        send(radio, Order::Stream)?;
        Ok(StreamInfo::live(name, &KIND, CHANNELS, RATE_HZ))
    }

    fn take(
        &mut self,
        Notification { characteristic, value, arrived }: &Notification,
        feed: &mut Feed,
    ) -> Option<Vec<Chunk>> {
        match characteristic.and_then(Attribute::of_uuid) {
            Some(Attribute::Emg(slot)) if let Some(emg) = protocol::parse_emg(value) => {
                return Some(self.0.push(Packet { slot, arrived: *arrived, emg }).collect());
            }
            Some(Attribute::Battery) if let Some(percent) = protocol::parse_battery_percent(value) => {
                feed.send_battery(percent);
            }
            // Some systems echo each read as a notification.
            Some(Attribute::Firmware) => {}
            _ => feed.details.skipped_packets += 1,
        }
        None
    }

    fn end_connection(&mut self) -> Vec<Chunk> {
        self.0.end_connection().collect()
    }

    fn obey(&mut self, command: SourceCommand, radio: &mut impl Radio) -> Result<()> {
        match command {
            SourceCommand::Buzz => send(radio, Order::Vibrate),
            SourceCommand::SwitchOff => send(radio, Order::SwitchOff),
        }
    }

    fn stop(&mut self, radio: &mut impl Radio) -> Result<()> {
        send(radio, Order::StopStreaming).and_then(|()| send(radio, Order::SleepNormally))
    }
}
