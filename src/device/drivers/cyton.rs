//! The OpenBCI Cyton, through its USB dongle.

use std::time::Duration;

use crate::device::driver::{Driver, DriverWords, Search};
use crate::device::serial::USUAL_BAUD;
use crate::device::wired::{self, Board, Deframer, Framing, Pacing, Port, PortWords, Row, signed_24_bits};
use crate::device::worker::{Feed, printable};
use crate::device::{DeviceKind, NearbyDevice, Source, StreamInfo};
use crate::error::{Error, Result};
use crate::language::{Message, fault, msg, tr};
use crate::signal::{Electrodes, Waveform};

const CHANNELS: usize = 8;
const RATE_HZ: f64 = 250.0;
/// A reference of 4.5 V at a gain of 24.
const FULL_SCALE_UV: f64 = 4.5e6 / 24.0;
const UV_A_COUNT: f64 = FULL_SCALE_UV / 8_388_607.0;
/// Three bytes a channel, and six for other sensors.
const FRAMING: Framing = Framing { start: &[0xa0], payload_bytes: 3 * CHANNELS + 6, end: 0xc0..=0xcf };
const END_OF_ANSWER: &str = "$$$";
const RESET_WAIT: Duration = Duration::from_secs(3);
const ANSWER_WAIT: Duration = Duration::from_millis(300);

const PORT: PortWords = PortWords {
    scheme: "cyton",
    device: msg!("device-cyton-on-port"),
    rival: msg!("device-cyton-rival"),
    usb_id: Some((0x0403, 0x6015)),
};

const SWITCH_ON: Message = msg!("device-cyton-switch-on");

const KIND: DeviceKind = DeviceKind {
    description: "an OpenBCI Cyton board",
    electrodes: Electrodes::Separate,
    waveform: Some(Waveform::Raw),
    silence_remedy: msg!("device-cyton-silence"),
    slow_remedy: msg!("device-cyton-slow"),
    commands: &[],
    has_measured_rate: false,
};

pub struct Cyton;

impl Driver for Cyton {
    fn words(&self) -> DriverWords {
        DriverWords {
            scheme: PORT.scheme,
            argument: "PORT",
            typed_example: Some(tr!("device-cyton-example")),
            label: "Cyton",
            preparation: tr!("device-cyton-preparation"),
            choosing: tr!("device-cyton-choosing"),
            survey_key: "cyton",
            survey_title: "Ports that may be an OpenBCI Cyton's dongle",
            none_found_remedy: "plug in the dongle, with its switch at GPIO 6",
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        let Some(path) = name else { return PORT.offer() };
        wired::connect(CytonBoard {
            port: Port::new(&PORT, path),
            deframer: Deframer::new(FRAMING),
            is_started: false,
        })
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        Ok(PORT.survey(search))
    }

    fn needs_name(&self) -> bool {
        true
    }
}

struct CytonBoard {
    port: Port,
    deframer: Deframer,
    is_started: bool,
}

impl CytonBoard {
    fn ask(&mut self, command: &str, patience: Duration, feed: &mut Feed) -> Result<String> {
        let answer =
            self.port.ask(command.as_bytes(), patience, feed, |text| text.contains(END_OF_ANSWER))?;
        match answer.contains("Failure") {
            true => Err(Error::new(tr!("device-cyton-out-of-reach"), SWITCH_ON.text())),
            false => Ok(answer),
        }
    }
}

impl Board for CytonBoard {
    fn source(&self) -> String {
        self.port.source()
    }

    fn start(&mut self, feed: &mut Feed) -> Result<(StreamInfo, Pacing)> {
        self.port.open(USUAL_BAUD)?;
        // A program that crashed may have left it streaming, and samples can look like the end of an answer.
        self.port.ask(b"s", ANSWER_WAIT, feed, |_| false)?;
        let greeting = self.ask("v", RESET_WAIT, feed)?;
        if !greeting.contains(END_OF_ANSWER) {
            return Err(fault!("device-cyton-mute", port = self.port.path, switch_on = SWITCH_ON));
        }
        if greeting.contains("Daisy") {
            return Err(fault!("device-cyton-daisy"));
        }
        let version = greeting.split_once("Firmware:").and_then(|(_, rest)| rest.split(['\n', '$']).next());
        feed.details.firmware = version.map(|version| printable(version.trim()));
        self.ask("d", ANSWER_WAIT, feed)?;
        for channel in 1..=CHANNELS {
            // On, at a gain of 24, with bias, and between its own two pins instead of against a shared reference.
            self.ask(&format!("x{channel}060100X"), ANSWER_WAIT, feed)?;
        }
        self.deframer = Deframer::new(FRAMING);
        self.port.write(b"b")?;
        self.is_started = true;
        let info = StreamInfo::live(format!("Cyton at {}", self.port.path), &KIND, CHANNELS, RATE_HZ);
        Ok((info.within(-FULL_SCALE_UV as f32, FULL_SCALE_UV as f32), Pacing::Counted(256)))
    }

    fn read(&mut self, feed: &mut Feed) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        let bytes = self.port.read()?;
        feed.details.skipped_packets +=
            self.deframer.push(&bytes, |counter, payload| rows.push(row(counter, payload)));
        Ok(rows)
    }

    fn silence(&self) -> Error {
        Error::new(tr!("device-cyton-no-samples"), KIND.silence_remedy.text())
    }

    fn hang_up(&mut self) {
        if std::mem::take(&mut self.is_started) {
            // An unplugged dongle has nothing left to stop.
            let _ = self.port.write(b"s");
        }
        self.port.close();
    }
}

/// In microvolts.
fn row(counter: u8, payload: &[u8]) -> Row {
    let values =
        payload.as_chunks().0.iter().take(CHANNELS).map(|bytes| (signed_24_bits(bytes) * UV_A_COUNT) as f32);
    Row { counter: Some(counter.into()), values: values.collect() }
}

pub fn count_samples(bytes: &[u8]) -> usize {
    let mut rows = Vec::new();
    Deframer::new(FRAMING).push(bytes, |counter, payload| rows.push(row(counter, payload)));
    rows.len()
}
