//! The OYMotion gForcePro+, through this computer's Bluetooth.

use std::time::{Duration, Instant};

use uuid::{Uuid, uuid};

use crate::device::driver::{Driver, DriverWords, Search};
use crate::device::radio::{self, Bluetooth, Make, Notification, Protocol, Radio, link_lost};
use crate::device::timeline::Timeline;
use crate::device::worker::{Feed, printable};
use crate::device::{Chunk, DeviceKind, NearbyDevice, Source, SourceCommand, StreamInfo};
use crate::error::{Error, Result};
use crate::language::{Message, fault, msg, tr};
use crate::signal::{Electrodes, RATE_RANGE_HZ, Waveform};

const COMMANDS: Uuid = uuid!("f000ffe1-0451-4000-b000-000000000000");
const DATA: Uuid = uuid!("f000ffe2-0451-4000-b000-000000000000");
const CHANNELS: usize = 8;

/// All that is ever sent to a band: an opcode, and its body.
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
/// For what the band can stream without.
const BRIEF_WAIT: Duration = Duration::from_millis(500);
const RECEIVE_WAIT: Duration = Duration::from_millis(20);

const MAKE: Make = Make {
    scheme: "gforce",
    service: uuid!("0000ffd0-0000-1000-8000-00805f9b34fb"),
    usual_name: "gForce",
    absent_remedy: msg!("device-gforce-absent"),
    lacking_remedy: msg!("device-gforce-lacking"),
    has_dongle: false,
};

const KIND: DeviceKind = DeviceKind {
    description: "a gForcePro+ armband (OYMotion)",
    electrodes: Electrodes::Band,
    waveform: Some(Waveform::Raw),
    silence_remedy: msg!("device-band-silence"),
    slow_remedy: msg!("device-gforce-slow"),
    commands: &[SourceCommand::SwitchOff],
    has_measured_rate: false,
};

pub struct GForce;

impl Driver for GForce {
    fn words(&self) -> DriverWords {
        DriverWords {
            scheme: MAKE.scheme,
            argument: "ID",
            typed_example: None,
            label: "gForce",
            preparation: tr!("device-gforce-preparation"),
            choosing: tr!("device-gforce-choosing"),
            survey_key: "gforce",
            survey_title: "gForcePro+ armbands on Bluetooth",
            none_found_remedy: MAKE.absent_remedy.text(),
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        radio::connect(Bluetooth::new(&MAKE)?, Band::new(), name.map(str::to_owned))
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        Bluetooth::survey(&MAKE, search)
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

    /// In counts about zero; none unless it is a packet of whole samples.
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
    /// A packet once it has ended. One that has lost a part comes out too short.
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
    /// The length that packets have, and that of the latest. Firmware may choose its own, which then shows by repeating.
    usual_bytes: Option<usize>,
    latest_bytes: usize,
    origin: Instant,
    last_arrival: Instant,
    is_broken: bool,
}

/// The payload of the answer, or as an inner error its status; none if no answer comes.
fn ask(radio: &mut impl Radio, command: &[u8], patience: Duration) -> Result<Option<Result<Vec<u8>, u8>>> {
    radio.write(COMMANDS, command)?;
    let (mut parts, mut waited) = (Parts::default(), Duration::ZERO);
    while waited < patience {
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

fn refusal(order: Message, status: Option<u8>) -> Error {
    let reason = match status {
        None => return link_lost(tr!("device-gforce-mute", order = order)),
        Some(1) => tr!("device-gforce-unsupported"),
        Some(2) => tr!("device-gforce-wrong-parameter"),
        Some(3) => tr!("device-gforce-failed"),
        Some(4) => tr!("device-gforce-timed-out"),
        Some(_) => tr!("device-gforce-no-reason"),
    };
    fault!("device-gforce-refuses", order = order, reason = reason)
}

impl Band {
    fn new() -> Self {
        let origin = Instant::now();
        Self {
            stream: None,
            parts: Parts::default(),
            usual_bytes: None,
            latest_bytes: 0,
            origin,
            last_arrival: origin,
            is_broken: false,
        }
    }

    /// Firmware differs in the modes that it has, so the band's own word on its mode counts above what was asked.
    fn settle_mode(radio: &mut impl Radio) -> Result<Mode> {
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
    fn start(&mut self, name: String, radio: &mut impl Radio, feed: &mut Feed) -> Result<StreamInfo> {
        radio.subscribe(COMMANDS)?;
        let mode = Self::settle_mode(radio)?;
        if let Some(Ok(text)) = ask(radio, ASK_FIRMWARE, BRIEF_WAIT)? {
            // Older bands answer with the version's numbers, and newer ones with its text.
            let numbers = || text.iter().map(u8::to_string).collect::<Vec<_>>().join(".");
            feed.details.firmware = Some(printable(&if text.len() > 4 {
                String::from_utf8_lossy(&text).into()
            } else {
                numbers()
            }));
        }
        if let Some(Ok(&[percent])) = ask(radio, ASK_BATTERY, BRIEF_WAIT)?.as_ref().map(Result::as_deref) {
            feed.send_battery(percent);
        }
        if self.stream.get_or_insert_with(|| (mode, Timeline::new(mode.rate_hz.recip(), 1))).0 != mode {
            return Err(fault!("device-gforce-other-mode"));
        }
        match ask(radio, STREAM, ANSWER_WAIT)? {
            Some(Ok(_)) => radio.subscribe(DATA)?,
            answer => return Err(refusal(msg!("device-gforce-order-stream"), answer.and_then(Result::err))),
        }
        Ok(StreamInfo::live(name, &KIND, CHANNELS, mode.rate_hz).within(-mode.centre(), mode.centre() - 1.0))
    }

    fn take(
        &mut self,
        Notification { characteristic, value, arrived }: &Notification,
        feed: &mut Feed,
    ) -> Option<Vec<Chunk>> {
        let (mode, timeline) = self.stream.as_mut().filter(|_| *characteristic == Some(DATA))?;
        let packet = self.parts.push(value)?;
        let is_repeated = std::mem::replace(&mut self.latest_bytes, packet.len()) == packet.len();
        let is_usual = is_repeated || self.usual_bytes.is_none_or(|usual| usual == packet.len());
        let Some(rows) = mode.rows(&packet).filter(|_| is_usual) else {
            feed.details.skipped_packets += 1;
            return None;
        };
        self.usual_bytes = Some(packet.len());
        if std::mem::take(&mut self.is_broken) {
            timeline.restart(arrived.saturating_duration_since(self.last_arrival).as_secs_f64());
        }
        self.last_arrival = *arrived;
        let (time_s, mut numbered) =
            (arrived.saturating_duration_since(self.origin).as_secs_f64(), Vec::new());
        // A packet leaves the band once its last sample is taken, so the others are older.
        for (age, row) in (0..rows.len()).rev().zip(rows) {
            timeline.push(row, time_s - age as f64 / mode.rate_hz, 0, &mut numbered);
        }
        Some(Chunk::of_rows(&mut numbered, *arrived))
    }

    fn end_connection(&mut self) -> Vec<Chunk> {
        let mut numbered = Vec::new();
        self.stream.iter_mut().for_each(|(_, timeline)| timeline.flush(&mut numbered));
        self.parts = Parts::default();
        self.is_broken = true;
        Chunk::of_rows(&mut numbered, self.last_arrival)
    }

    fn obey(&mut self, command: SourceCommand, radio: &mut impl Radio) -> Result<()> {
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
        assert_eq!(
            Vec::from_iter(sent.iter().filter_map(|value| parts.push(value))),
            [vec![8, 5, 6], vec![6]]
        );
    }
}
