//! The state machine of both links: search, connect, stream, and on any failure start again.
//!
//! Time-outs are counted in rounds of waiting and not by the clock, so that a computer that was busy or
//! asleep does not report the band as lost.

use std::time::{Duration, Instant};

use super::protocol::{self, Attribute, CHANNELS, Order, RATE_HZ, SLOTS};
use super::radio::{Neighbours, Notification, Radio, Sighting, link_lost};
use super::sequence::{Packet, Sequencer};
use crate::device::worker::Feed;
use crate::device::{Link, SourceCommand, SourceEvent, StreamInfo};
use crate::error::{Error, Result};

/// Scan rounds before a lone band is taken to be the only one in the room.
const ROUNDS_TO_CHOOSE: u32 = 15;
const ROUNDS_TO_COMPLAIN: u32 = 50;
const RECEIVE_WAIT: Duration = Duration::from_millis(20);
/// A link silent for 1.5 s is reconnected. The engine stops movement long before.
const WAITS_TO_STALL: u32 = 75;
/// A Bluetooth connection often fails once for no lasting reason.
const FAILURES_TO_COMPLAIN: u32 = 3;
const RETRY_PAUSE: Duration = Duration::from_millis(250);

enum Ending {
    Closed,
    SwitchedOff,
}

struct Connection<'a, R> {
    radio: R,
    feed: &'a mut Feed,
    /// Set by the user, or by the first stream: a dropped link must never resume on another person's arm.
    wanted: Option<String>,
    sequencer: Sequencer,
    failures: u32,
}

/// Keeps a band streaming into `feed` until the source is closed or the band switched off.
pub fn run(radio: impl Radio, wanted: Option<String>, feed: &mut Feed) {
    feed.set_link(Link::Searching);
    let mut connection =
        Connection { radio, feed, wanted, sequencer: Sequencer::new(Instant::now()), failures: 0 };
    while !connection.feed.is_stopping() {
        match connection.search() {
            Ok(Some(band)) => {
                if connection.visit(&band).is_some() {
                    return connection.feed.set_link(Link::Ended);
                }
            }
            Ok(None) => connection.radio.hang_up(),
            Err(error) => {
                connection.feed.set_nearby(Vec::new());
                connection.feed.set_link(Link::Down(error));
                connection.feed.pause(2 * RETRY_PAUSE);
            }
        }
    }
}

impl<R: Radio> Connection<'_, R> {
    /// The band to connect to, or none if the source was closed first.
    fn search(&mut self) -> Result<Option<Sighting>> {
        let (mut neighbours, mut rounds, mut rounds_with_bands) = (Neighbours::default(), 0_u32, 0_u32);
        while !self.feed.is_stopping() {
            neighbours.update(self.radio.scan()?);
            self.feed.set_nearby(neighbours.listed(&self.radio));
            let count = neighbours.bands().len();
            rounds = rounds.saturating_add(1);
            rounds_with_bands = if count == 0 { 0 } else { rounds_with_bands.saturating_add(1) };
            let heard_all = self.wanted.is_none() && rounds_with_bands >= ROUNDS_TO_CHOOSE;
            let is_chosen = |band: &&Sighting| match &self.wanted {
                Some(id) => band.id.eq_ignore_ascii_case(id),
                None => heard_all && count == 1,
            };
            if let Some(band) = neighbours.bands().find(is_chosen) {
                return Ok(Some(band.clone()));
            }
            if heard_all {
                let remedy = "choose yours from the list of devices";
                self.feed.set_link(Link::Down(Error::new(format!("{count} armbands are in reach"), remedy)));
            } else if rounds >= ROUNDS_TO_COMPLAIN && (count == 0 || self.wanted.is_some()) {
                self.feed.set_link(Link::Down(not_found(self.wanted.as_deref())));
            }
        }
        Ok(None)
    }

    /// One connection from start to end. None means that it failed, and another is due.
    fn visit(&mut self, band: &Sighting) -> Option<Ending> {
        // While trying again, the reason for the trouble stays on the screen.
        if !self.feed.is_down() {
            self.feed.set_link(Link::Connecting);
        }
        let outcome = self.start(band).and_then(|()| self.stream(band));
        self.sequencer.end_connection().for_each(|chunk| self.feed.send_samples(chunk));
        match &outcome {
            // If the band does not answer, disconnecting has the same effect.
            Ok(Ending::Closed) => {
                drop(
                    self.radio
                        .send(Order::StopStreaming)
                        .and_then(|()| self.radio.send(Order::SleepNormally)),
                );
            }
            // The band may switch off before it confirms.
            Ok(Ending::SwitchedOff) => drop(self.radio.send(Order::SwitchOff)),
            Err(error) => {
                self.failures = self.failures.saturating_add(1);
                if self.feed.is_streaming() || self.failures >= FAILURES_TO_COMPLAIN {
                    self.feed.set_link(Link::Down(error.clone()));
                }
            }
        }
        self.radio.hang_up();
        if outcome.is_err() && self.failures > 1 {
            self.feed.pause(RETRY_PAUSE);
        }
        outcome.ok()
    }

    /// A band forgets its mode when a link drops, so every connection sets all of it.
    fn start(&mut self, band: &Sighting) -> Result<()> {
        self.radio.connect(&band.id, &|| self.feed.is_stopping())?;
        self.feed.details.source = self.radio.source(&band.id);
        self.feed.details.firmware = protocol::parse_firmware(&self.radio.read(Attribute::Firmware)?);
        if let Some(percent) = protocol::parse_battery_percent(&self.radio.read(Attribute::Battery)?) {
            self.feed.send(SourceEvent::Battery { percent });
        }
        self.radio.send(Order::NeverSleep)?;
        // Without these notifications the battery is only read at each connection, which is no reason to fail.
        let _ = self.radio.subscribe(Attribute::Battery);
        (0..SLOTS).try_for_each(|slot| self.radio.subscribe(Attribute::Emg(slot)))?;
        self.radio.send(Order::Stream)
    }

    fn stream(&mut self, band: &Sighting) -> Result<Ending> {
        let mut waits = 0;
        loop {
            // Read first, so that an order given just before closing is still carried out.
            let stopping = self.feed.is_stopping();
            match self.feed.next_command() {
                Some(SourceCommand::Buzz) => self.radio.send(Order::Vibrate)?,
                Some(SourceCommand::SwitchOff) => return Ok(Ending::SwitchedOff),
                None if stopping => return Ok(Ending::Closed),
                None => {}
            }
            let received = self.radio.receive(RECEIVE_WAIT)?;
            let Some(packet) = received.and_then(|notification| self.unpack(&notification)) else {
                waits += 1;
                if waits >= WAITS_TO_STALL {
                    return Err(link_lost("the armband is connected but sends no EMG"));
                }
                continue;
            };
            waits = 0;
            self.failures = 0;
            if !self.feed.is_streaming() {
                self.wanted = Some(band.id.clone());
                let info = StreamInfo {
                    name: band.label(),
                    device: "a Myo armband (Thalmic Labs)",
                    channels: CHANNELS,
                    rate_hz: RATE_HZ,
                    simulated: false,
                };
                self.feed.set_link(Link::Streaming(info));
            }
            self.sequencer.push(packet).for_each(|chunk| self.feed.send_samples(chunk));
        }
    }

    fn unpack(&mut self, &Notification { attribute, ref value, arrived }: &Notification) -> Option<Packet> {
        match attribute {
            Some(Attribute::Emg(slot)) if let Some(emg) = protocol::parse_emg(value) => {
                return Some(Packet { slot, arrived, emg });
            }
            Some(Attribute::Battery) if let Some(percent) = protocol::parse_battery_percent(value) => {
                self.feed.send(SourceEvent::Battery { percent });
            }
            // Some systems echo each read as a notification.
            Some(Attribute::Firmware) => {}
            _ => self.feed.details.skipped_packets += 1,
        }
        None
    }
}

fn not_found(wanted: Option<&str>) -> Error {
    Error::new(
        wanted.map_or("no armband is in reach".to_owned(), |id| format!("the armband {id} is not in reach")),
        "move the band to wake it, charge it if its light stays dark, and quit any program that uses it, \
         such as Myo Connect",
    )
}
