//! The MindRove armband, which sends datagrams unasked on its own Wi-Fi network. Nothing is sent to it.

use std::net::{Ipv4Addr, SocketAddr, UdpSocket};

use crate::device::prelude::*;
use crate::device::wired::{self, Board, Pacing, READ_WAIT, Row, values_of_24_bits};

const USUAL_PORT: u16 = 4210;
const CHANNELS: usize = 8;
const RATE_HZ: f64 = 500.0;
const UV_PER_COUNT: f64 = 0.045;
const FULL_SCALE_UV: f32 = UV_PER_COUNT as f32 * 8_388_607.0;
const DATAGRAM_BYTES: usize = 75;
const BATTERY_AT: usize = 50;
/// Where each of the two samples begins, and its counter.
const SAMPLES_AT: [(usize, usize); 2] = [(2, 67), (26, 71)];

const JOIN: Message = msg!("device-mindrove-join");

const KIND: DeviceKind =
    DeviceKind::band("a MindRove armband", msg!("device-mindrove-silence"), msg!("device-mindrove-slow"));

pub struct MindRove;

impl Driver for MindRove {
    fn words(&self) -> DriverWords {
        DriverWords {
            survey_title: "MindRove armbands",
            none_found_remedy: JOIN.into(),
            ..DriverWords::new("mindrove", "UDP_PORT", "MindRove", msg!("device-mindrove-preparation"))
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        let port = name.map_or(Ok(USUAL_PORT), |text| {
            let wrong = || fault!("device-mindrove-not-a-port", text = in_quotes(text));
            text.parse().ok().filter(|&port| port > 0).ok_or_else(wrong)
        })?;
        wired::connect(Listener::new(port))
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        let (mut listener, began) = (Listener::new(USUAL_PORT), Instant::now());
        listener.bind()?;
        while listener.sender.is_none() && began.elapsed() < search.duration {
            listener.receive()?;
        }
        let band = |sender: SocketAddr| NearbyDevice {
            source: listener.source(),
            name: format!("MindRove at {}", sender.ip()),
            rssi_dbm: None,
        };
        Ok(Vec::from_iter(listener.sender.map(band)))
    }
}

struct Listener {
    port: u16,
    socket: Option<UdpSocket>,
    /// The first address that sent a valid datagram. The link must never resume on another person's arm.
    sender: Option<SocketAddr>,
    battery_percent: Option<u8>,
    /// What was wrong with the latest datagram.
    refusal: Option<Error>,
}

enum Received {
    Nothing,
    Skipped,
    Datagram([u8; DATAGRAM_BYTES]),
}

impl Listener {
    fn new(port: u16) -> Self {
        Self { port, socket: None, sender: None, battery_percent: None, refusal: None }
    }

    fn failed(&self, error: &io::Error) -> Error {
        fault!("device-mindrove-cannot-listen", port = self.port, error = error.to_string())
    }

    fn bind(&mut self) -> Result<()> {
        let socket =
            UdpSocket::bind((Ipv4Addr::UNSPECIFIED, self.port)).map_err(|error| self.failed(&error))?;
        socket.set_read_timeout(Some(READ_WAIT)).map_err(|error| self.failed(&error))?;
        self.socket = Some(socket);
        Ok(())
    }

    fn receive(&mut self) -> Result<Received> {
        use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
        // Windows fails on a datagram that is longer than the buffer, so this holds any.
        let mut buffer = [0; 1 << 16];
        let (length, from) = match self.socket.as_ref().map(|socket| socket.recv_from(&mut buffer)) {
            Some(Ok(received)) => received,
            Some(Err(error)) if ![Interrupted, TimedOut, WouldBlock].contains(&error.kind()) => {
                return Err(self.failed(&error));
            }
            _ => return Ok(Received::Nothing),
        };
        let datagram = <[u8; DATAGRAM_BYTES]>::try_from(&buffer[..length])
            .ok()
            .filter(|bytes| bytes.starts_with(&[2, 0]));
        self.refusal = Some(match (self.sender, datagram) {
            (Some(first), _) if first != from => {
                fault!("device-mindrove-other-band", first = first.to_string(), other = from.to_string())
            }
            (_, None) => fault!("device-mindrove-unknown-layout", length = length, known = DATAGRAM_BYTES),
            (_, Some(datagram)) => {
                (self.sender, self.refusal) = (Some(from), None);
                return Ok(Received::Datagram(datagram));
            }
        });
        Ok(Received::Skipped)
    }
}

impl Board for Listener {
    fn source(&self) -> String {
        if self.port == USUAL_PORT { "mindrove".to_owned() } else { format!("mindrove:{}", self.port) }
    }

    fn start(&mut self, _reporter: &mut Reporter) -> Result<(StreamInfo, Pacing)> {
        if self.socket.is_none() {
            self.bind()?;
        }
        let info = StreamInfo::live("MindRove", &KIND, CHANNELS, RATE_HZ);
        Ok((info.with_limits(-FULL_SCALE_UV, FULL_SCALE_UV), Pacing::Counted(1 << 32)))
    }

    fn read(&mut self, reporter: &mut Reporter) -> Result<Vec<Row>> {
        let received = self.receive()?;
        let Received::Datagram(datagram) = received else {
            reporter.details.skipped_packets += u64::from(matches!(received, Received::Skipped));
            return Ok(Vec::new());
        };
        if self.battery_percent.replace(datagram[BATTERY_AT]) != self.battery_percent {
            reporter.send_battery(datagram[BATTERY_AT]);
        }
        let row = |(values_at, counter_at): (usize, usize)| {
            let counter = datagram[counter_at..].first_chunk().map(|&bytes| u32::from_le_bytes(bytes).into());
            Row { counter, values: values_of_24_bits(&datagram[values_at..][..3 * CHANNELS], UV_PER_COUNT) }
        };
        Ok(SAMPLES_AT.map(row).into())
    }

    fn silence_error(&self) -> Error {
        let nothing = || Error::new(msg!("device-mindrove-nothing", port = self.port), JOIN);
        self.refusal.clone().unwrap_or_else(nothing)
    }

    /// The socket stays open, so that nothing is lost between two attempts.
    fn disconnect(&mut self) {
        self.refusal = None;
    }
}
