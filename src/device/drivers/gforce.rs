//! The OYMotion gForcePro+, through this computer's Bluetooth.

use uuid::uuid;

use crate::device::prelude::*;
use crate::device::radio::{self, BandModel, Bluetooth, Notification, Protocol, Radio, link_lost};

const COMMANDS: Uuid = uuid!("f000ffe1-0451-4000-b000-000000000000");
const DATA: Uuid = uuid!("f000ffe2-0451-4000-b000-000000000000");
const CHANNELS: usize = 8;

/// These are the only commands that are ever sent to a band. Each is an opcode and its parameters.
const ASK_FIRMWARE: &[u8] = &[0x06];
const ASK_BATTERY: &[u8] = &[0x08];
const SWITCH_OFF: &[u8] = &[0x1d];
/// 500 Hz, all eight channels, 128 bytes a packet, 8 bits.
const SET_MODE: &[u8] = &[0x3f, 0xf4, 0x01, 0xff, 0x00, 0x80, 0x08];
const ASK_MODE: &[u8] = &[0x46];
const STREAM: &[u8] = &[0x4f, 0x80, 0, 0, 0];
const STOP: &[u8] = &[0x4f, 0, 0, 0, 0];

const EMG_PACKET: u8 = 0x08;
const PART: u8 = 0xff;
const ANSWER_WAIT: Duration = Duration::from_secs(3);
/// The wait for answers that are optional.
const BRIEF_WAIT: Duration = Duration::from_millis(500);
const RECEIVE_WAIT: Duration = Duration::from_millis(20);

const MODEL: BandModel = BandModel {
    scheme: "gforce",
    service: uuid!("0000ffd0-0000-1000-8000-00805f9b34fb"),
    usual_name: "gForce",
    absent_remedy: msg!("device-gforce-absent"),
    unsupported_remedy: msg!("device-gforce-lacking"),
    has_dongle: false,
};

const KIND: DeviceKind = DeviceKind {
    commands: &[SourceCommand::SwitchOff],
    ..DeviceKind::band(
        "a gForcePro+ armband (OYMotion)",
        msg!("device-band-silence"),
        msg!("device-gforce-slow"),
    )
};

pub struct GForce;

impl Driver for GForce {
    fn words(&self) -> DriverWords {
        DriverWords {
            choosing: msg!("device-gforce-choosing"),
            survey_title: "gForcePro+ armbands on Bluetooth",
            none_found_remedy: MODEL.absent_remedy.into(),
            ..DriverWords::new(MODEL.scheme, "ID", "gForce", msg!("device-gforce-preparation"))
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        radio::connect(Bluetooth::new(&MODEL)?, Band::new(), name.map(str::to_owned))
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        Bluetooth::survey(&MODEL, search)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Mode {
    rate_hz: f64,
    bits: u8,
}

impl Mode {
    /// None unless it has all eight channels, at a rate and in a width that can be read.
    fn parse(body: &[u8]) -> Option<Self> {
        let &[low, high, 0xff, _, _, bits @ (8 | 12), ..] = body else { return None };
        let rate_hz = f64::from(u16::from_le_bytes([low, high]));
        RATE_RANGE_HZ.contains(&rate_hz).then_some(Self { rate_hz, bits })
    }

    fn centre(self) -> f32 {
        f32::from(1_u16 << (self.bits - 1))
    }

    /// Decodes a packet into counts centred on zero. None unless it holds whole samples.
    fn rows(self, packet: &[u8]) -> Option<Vec<Vec<f32>>> {
        let (width, data) = (usize::from(self.bits.div_ceil(8)), packet.strip_prefix(&[EMG_PACKET])?);
        let value = |bytes: &[u8]| {
            bytes.iter().rev().fold(0.0, |high, &low| 256.0 * high + f32::from(low)) - self.centre()
        };
        (!data.is_empty() && data.len().is_multiple_of(width * CHANNELS)).then(|| {
            data.chunks(width * CHANNELS).map(|row| row.chunks(width).map(value).collect()).collect()
        })
    }
}

/// Joins a packet that comes in parts, whose numbers count down to 0.
#[derive(Default)]
struct Parts {
    joined: Vec<u8>,
    expected: Option<u8>,
}

impl Parts {
    /// Returns the packet once its last part has come. If a part was lost, the packet is too short.
    fn push(&mut self, value: &[u8]) -> Option<Vec<u8>> {
        let &[PART, number, ref content @ ..] = value else { return Some(value.to_vec()) };
        if self.expected != Some(number) {
            self.joined.clear();
        }
        self.joined.extend(content);
        self.expected = number.checked_sub(1);
        (number == 0).then(|| std::mem::take(&mut self.joined))
    }
}

struct Band {
    /// Set by the first connection.
    stream: Option<(Mode, Timeline<Vec<f32>>)>,
    parts: Parts,
    /// The usual length of a packet, and that of the latest. Firmware may choose its own, so one that repeats wins.
    usual_bytes: Option<usize>,
    latest_bytes: usize,
    origin: Instant,
    last_arrival: Instant,
    is_broken: bool,
}

/// Sends a command. Returns the answer's payload, or its error status, or None if no answer comes.
fn ask(radio: &mut impl Radio, command: &[u8], timeout: Duration) -> Result<Option<Result<Vec<u8>, u8>>> {
    radio.write(COMMANDS, command)?;
    let (mut parts, mut waited) = (Parts::default(), Duration::ZERO);
    while waited < timeout {
        let began = Instant::now();
        let heard = radio.receive(RECEIVE_WAIT)?.filter(|heard| heard.characteristic == Some(COMMANDS));
        if let Some(&[status, opcode, ref payload @ ..]) =
            heard.and_then(|heard| parts.push(&heard.value)).as_deref()
            && opcode == command[0]
        {
            return Ok(Some(if status == 0 { Ok(payload.to_vec()) } else { Err(status) }));
        }
        waited += began.elapsed().min(2 * RECEIVE_WAIT);
    }
    Ok(None)
}

fn refusal(command: Message, status: Option<u8>) -> Error {
    let reason = match status {
        None => return link_lost(msg!("device-gforce-mute", order = command)),
        Some(1) => msg!("device-gforce-unsupported"),
        Some(2) => msg!("device-gforce-wrong-parameter"),
        Some(3) => msg!("device-gforce-failed"),
        Some(4) => msg!("device-gforce-timed-out"),
        Some(_) => msg!("device-gforce-no-reason"),
    };
    fault!("device-gforce-refuses", order = command, reason = reason)
}

impl Band {
    fn new() -> Self {
        let origin = Instant::now();
        let (stream, parts, usual_bytes, latest_bytes) = Default::default();
        Self { stream, parts, usual_bytes, latest_bytes, origin, last_arrival: origin, is_broken: false }
    }

    /// Sets the mode. Not all firmware has every mode, so the one that the band reports is the one that counts.
    fn negotiate_mode(radio: &mut impl Radio) -> Result<Mode> {
        let set = ask(radio, SET_MODE, ANSWER_WAIT)?;
        let mode = match (ask(radio, ASK_MODE, BRIEF_WAIT)?, &set) {
            (Some(Ok(body)), _) => Mode::parse(&body),
            (_, Some(Ok(_))) => Mode::parse(&SET_MODE[1..]),
            _ => None,
        };
        mode.ok_or_else(|| {
            refusal(msg!("device-gforce-order-mode"), set.map(|answer| answer.err().unwrap_or(1)))
        })
    }
}

impl Protocol for Band {
    fn start(&mut self, name: String, radio: &mut impl Radio, reporter: &mut Reporter) -> Result<StreamInfo> {
        radio.subscribe(COMMANDS)?;
        let mode = Self::negotiate_mode(radio)?;
        if let Some(Ok(text)) = ask(radio, ASK_FIRMWARE, BRIEF_WAIT)? {
            // Older bands answer with the version's numbers, and newer ones with its text.
            let numbers = || Vec::from_iter(text.iter().map(u8::to_string)).join(".");
            let version = if text.len() > 4 { String::from_utf8_lossy(&text).into() } else { numbers() };
            reporter.details.firmware = Some(printable(&version));
        }
        if let Some(Ok(&[percent])) = ask(radio, ASK_BATTERY, BRIEF_WAIT)?.as_ref().map(Result::as_deref) {
            reporter.send_battery(percent);
        }
        if self.stream.get_or_insert_with(|| (mode, Timeline::new(mode.rate_hz.recip(), 1))).0 != mode {
            return Err(fault!("device-gforce-other-mode"));
        }
        match ask(radio, STREAM, ANSWER_WAIT)? {
            Some(Ok(_)) => radio.subscribe(DATA)?,
            answer => return Err(refusal(msg!("device-gforce-order-stream"), answer.and_then(Result::err))),
        }
        Ok(StreamInfo::live(name, &KIND, CHANNELS, mode.rate_hz)
            .with_limits(-mode.centre(), mode.centre() - 1.0))
    }

    fn decode(&mut self, notification: &Notification, reporter: &mut Reporter) -> Option<Vec<Chunk>> {
        let Notification { characteristic, value, arrived } = notification;
        let (mode, timeline) = self.stream.as_mut().filter(|_| *characteristic == Some(DATA))?;
        let packet = self.parts.push(value)?;
        let is_repeated = std::mem::replace(&mut self.latest_bytes, packet.len()) == packet.len();
        let is_usual = is_repeated || self.usual_bytes.is_none_or(|usual| usual == packet.len());
        let Some(rows) = mode.rows(&packet).filter(|_| is_usual) else {
            reporter.details.skipped_packets += 1;
            return None;
        };
        self.usual_bytes = Some(packet.len());
        if std::mem::take(&mut self.is_broken) {
            timeline.restart(arrived.saturating_duration_since(self.last_arrival).as_secs_f64());
        }
        self.last_arrival = *arrived;
        let time_s = arrived.saturating_duration_since(self.origin).as_secs_f64();
        let mut numbered = Vec::new();
        // A packet leaves the band once its last sample is taken, so the others are older.
        for (age, row) in (0..rows.len()).rev().zip(rows) {
            timeline.push(row, time_s - age as f64 / mode.rate_hz, 0, &mut numbered);
        }
        Some(Chunk::of_rows(&mut numbered, *arrived))
    }

    fn end_connection(&mut self) -> Vec<Chunk> {
        let mut numbered = Vec::new();
        if let Some((_, timeline)) = &mut self.stream {
            timeline.flush(&mut numbered);
        }
        self.parts = Parts::default();
        self.is_broken = true;
        Chunk::of_rows(&mut numbered, self.last_arrival)
    }

    fn execute(&mut self, command: SourceCommand, radio: &mut impl Radio) -> Result<()> {
        match command {
            SourceCommand::Buzz => Ok(()),
            SourceCommand::SwitchOff => radio.write(COMMANDS, SWITCH_OFF),
        }
    }

    fn stop(&mut self, radio: &mut impl Radio) -> Result<()> {
        radio.write(COMMANDS, STOP)
    }
}

/// Takes the first six bytes as a mode, and the rest as notifications of 20 bytes.
pub fn count_samples(bytes: &[u8]) -> usize {
    let (Some(mode), mut parts) = (Mode::parse(bytes), Parts::default()) else { return 0 };
    bytes[6..].chunks(20).filter_map(|value| mode.rows(&parts.push(value)?)).flatten().count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn twelve_bits_come_low_byte_first_about_their_centre() {
        let mode = Mode::parse(&[0xf4, 0x01, 0xff, 0x00, 16, 12]).unwrap();
        let packet =
            [&[EMG_PACKET][..], &[0x00, 0x08, 0xff, 0x0f, 0x00, 0x00, 0x01, 0x08].repeat(2)].concat();
        assert_eq!(mode.rows(&packet), Some(vec![[0.0, 2047.0, -2048.0, 1.0].repeat(2)]));
        assert_eq!(mode.rows(&packet[..16]), None);
    }

    #[test]
    fn parts_are_joined_and_a_packet_with_one_missing_comes_out_short() {
        let mut parts = Parts::default();
        let sent: [&[u8]; 5] = [&[PART, 2, 8], &[PART, 1, 5], &[PART, 0, 6], &[PART, 2, 8], &[PART, 0, 6]];
        let packets = Vec::from_iter(sent.iter().filter_map(|value| parts.push(value)));
        assert_eq!(packets, [vec![8, 5, 6], vec![6]]);
    }
}
