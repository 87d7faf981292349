//! Starting, reading and stopping a Myo, over Bluetooth or the dongle.

use super::protocol::{self, ADVERTISED_SERVICE, Attribute, CHANNELS, Command, RATE_HZ, SLOTS};
use super::sequence::{Packet, Sequencer};
use crate::device::prelude::*;
use crate::device::radio::{BandModel, Notification, Protocol, Radio};

pub const MODEL: BandModel = BandModel {
    scheme: "myo",
    service: ADVERTISED_SERVICE,
    usual_name: "Myo",
    absent_remedy: msg!("device-myo-absent"),
    unsupported_remedy: msg!("device-myo-lacking"),
    has_dongle: true,
};

const KIND: DeviceKind = DeviceKind {
    commands: &[SourceCommand::Buzz, SourceCommand::SwitchOff],
    ..DeviceKind::band("a Myo armband (Thalmic Labs)", msg!("device-band-silence"), msg!("device-myo-slow"))
};

pub struct Myo(Sequencer);

impl Myo {
    pub fn new() -> Self {
        Self(Sequencer::new(Instant::now()))
    }
}

fn send(radio: &mut impl Radio, command: Command) -> Result<()> {
    radio.write(Attribute::Command.uuid(), command.bytes())
}

impl Protocol for Myo {
    fn start(&mut self, name: String, radio: &mut impl Radio, reporter: &mut Reporter) -> Result<StreamInfo> {
        reporter.details.firmware = protocol::parse_firmware(&radio.read(Attribute::Firmware.uuid())?);
        // BlueZ 5.48 to 5.54 hides the battery's characteristic, and a band streams as well without it.
        let battery = radio.read(Attribute::Battery.uuid()).unwrap_or_default();
        if let Some(percent) = protocol::parse_battery_percent(&battery) {
            reporter.send_battery(percent);
        }
        send(radio, Command::NeverSleep)?;
        let _ = radio.subscribe(Attribute::Battery.uuid());
        (0..SLOTS).try_for_each(|slot| radio.subscribe(Attribute::Emg(slot).uuid()))?;
        send(radio, Command::Stream)?;
        Ok(StreamInfo::live(name, &KIND, CHANNELS, RATE_HZ))
    }

    fn decode(&mut self, notification: &Notification, reporter: &mut Reporter) -> Option<Vec<Chunk>> {
        let Notification { characteristic, value, arrived } = notification;
        match characteristic.and_then(Attribute::of_uuid) {
            Some(Attribute::Emg(slot)) if let Some(emg) = protocol::parse_emg(value) => {
                return Some(self.0.push(Packet { slot, arrived: *arrived, emg }).collect());
            }
            Some(Attribute::Battery) if let Some(percent) = protocol::parse_battery_percent(value) => {
                reporter.send_battery(percent);
            }
            // Some systems echo each read as a notification.
            Some(Attribute::Firmware) => {}
            _ => reporter.details.skipped_packets += 1,
        }
        None
    }

    fn end_connection(&mut self) -> Vec<Chunk> {
        self.0.end_connection().collect()
    }

    fn execute(&mut self, command: SourceCommand, radio: &mut impl Radio) -> Result<()> {
        match command {
            SourceCommand::Buzz => send(radio, Command::Vibrate),
            SourceCommand::SwitchOff => send(radio, Command::SwitchOff),
        }
    }

    fn stop(&mut self, radio: &mut impl Radio) -> Result<()> {
        send(radio, Command::StopStreaming).and_then(|()| send(radio, Command::SleepNormally))
    }
}
