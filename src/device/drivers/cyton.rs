//! The OpenBCI Cyton, through its USB dongle.

use crate::device::prelude::*;
use crate::device::serial::USUAL_BAUD;
use crate::device::wired::{
    self, Board, Deframer, Framing, Pacing, Port, PortDriver, Row, values_of_24_bits,
};

const CHANNELS: usize = 8;
const RATE_HZ: f64 = 250.0;
/// A reference of 4.5 V at a gain of 24.
const FULL_SCALE_UV: f64 = 4.5e6 / 24.0;
const UV_PER_COUNT: f64 = FULL_SCALE_UV / 8_388_607.0;
/// Three bytes a channel, and six for other sensors.
const FRAMING: Framing = Framing { start: &[0xa0], payload_bytes: 3 * CHANNELS + 6, end: 0xc0..=0xcf };
const END_OF_ANSWER: &str = "$$$";
const RESET_WAIT: Duration = Duration::from_secs(3);
const ANSWER_WAIT: Duration = Duration::from_millis(300);

const SWITCH_ON: Message = msg!("device-cyton-switch-on");

const KIND: DeviceKind = DeviceKind {
    waveform: Some(Waveform::Raw),
    ..DeviceKind::board("an OpenBCI Cyton board", msg!("device-cyton-silence"), msg!("device-cyton-slow"))
};

pub static CYTON: PortDriver = PortDriver {
    scheme: "cyton",
    device: msg!("device-cyton-on-port"),
    programs: msg!("device-cyton-rival"),
    usb_id: Some((0x0403, 0x6015)),
    words: || DriverWords {
        typed_example: Some(msg!("device-cyton-example")),
        choosing: msg!("device-cyton-choosing"),
        survey_title: "Ports that may be an OpenBCI Cyton's dongle",
        none_found_remedy: "plug in the dongle, with its switch at GPIO 6".into(),
        ..DriverWords::new(CYTON.scheme, "PORT", "Cyton", msg!("device-cyton-preparation"))
    },
    connect: |path| {
        let (port, deframer) = (Port::new(&CYTON, path), Deframer::new(FRAMING));
        wired::connect(CytonBoard { port, deframer, is_started: false })
    },
};

struct CytonBoard {
    port: Port,
    deframer: Deframer,
    is_started: bool,
}

impl CytonBoard {
    fn ask(&mut self, command: &str, timeout: Duration, reporter: &mut Reporter) -> Result<String> {
        let answer =
            self.port.ask(command.as_bytes(), timeout, reporter, |text| text.contains(END_OF_ANSWER))?;
        match answer.contains("Failure") {
            true => Err(Error::new(msg!("device-cyton-out-of-reach"), SWITCH_ON)),
            false => Ok(answer),
        }
    }
}

impl Board for CytonBoard {
    fn source(&self) -> String {
        self.port.source()
    }

    fn start(&mut self, reporter: &mut Reporter) -> Result<(StreamInfo, Pacing)> {
        self.port.open(USUAL_BAUD)?;
        // A program that crashed may have left it streaming, and samples can look like the end of an answer.
        self.port.ask(b"s", ANSWER_WAIT, reporter, |_| false)?;
        let greeting = self.ask("v", RESET_WAIT, reporter)?;
        if !greeting.contains(END_OF_ANSWER) {
            return Err(fault!("device-cyton-mute", port = self.port.path, switch_on = SWITCH_ON));
        }
        if greeting.contains("Daisy") {
            return Err(fault!("device-cyton-daisy"));
        }
        let version = greeting.split_once("Firmware:").and_then(|(_, rest)| rest.split(['\n', '$']).next());
        reporter.details.firmware = version.map(|version| printable(version.trim()));
        self.ask("d", ANSWER_WAIT, reporter)?;
        for channel in 1..=CHANNELS {
            // On, at a gain of 24, with bias, and between its own two pins instead of against a shared reference.
            self.ask(&format!("x{channel}060100X"), ANSWER_WAIT, reporter)?;
        }
        self.deframer = Deframer::new(FRAMING);
        self.port.write(b"b")?;
        self.is_started = true;
        let info = StreamInfo::live(format!("Cyton at {}", self.port.path), &KIND, CHANNELS, RATE_HZ);
        Ok((info.with_limits(-FULL_SCALE_UV as f32, FULL_SCALE_UV as f32), Pacing::Counted(256)))
    }

    fn read(&mut self, reporter: &mut Reporter) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        let bytes = self.port.read()?;
        reporter.details.skipped_packets +=
            self.deframer.push(&bytes, |counter, payload| rows.push(row(counter, payload)));
        Ok(rows)
    }

    fn silence_error(&self) -> Error {
        Error::new(msg!("device-cyton-no-samples"), KIND.silence_remedy)
    }

    fn disconnect(&mut self) {
        if std::mem::take(&mut self.is_started) {
            // An unplugged dongle has nothing left to stop.
            let _ = self.port.write(b"s");
        }
        self.port.close();
    }
}

/// Decodes a frame's channels into microvolts.
fn row(counter: u8, payload: &[u8]) -> Row {
    Row { counter: Some(counter.into()), values: values_of_24_bits(&payload[..3 * CHANNELS], UV_PER_COUNT) }
}

pub fn count_samples(bytes: &[u8]) -> usize {
    let mut rows = Vec::new();
    Deframer::new(FRAMING).push(bytes, |counter, payload| rows.push(row(counter, payload)));
    rows.len()
}
