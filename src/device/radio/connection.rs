//! The state machine of every band and link: search, connect, stream, and on any failure start again.
//!
//! Time-outs are counted in rounds of waiting and not by the clock, so that a computer that was busy or
//! asleep does not report the band as lost.

use std::time::Duration;

use super::{Neighbours, Notification, Radio, Sighting, link_lost};
use crate::device::worker::{Feed, Worker};
use crate::device::{Chunk, Link, Source, SourceCommand, StreamInfo};
use crate::error::{Error, Result};
use crate::language::{fault, tr};

/// The longest wait on closing, for a band to be told that it may stop.
const SHUTDOWN_WAIT: Duration = Duration::from_secs(3);
/// Scan rounds before a lone band is taken to be the only one in the room.
const ROUNDS_TO_CHOOSE: u32 = 15;
const ROUNDS_TO_COMPLAIN: u32 = 50;
const RECEIVE_WAIT: Duration = Duration::from_millis(20);
/// A link silent for 1.5 s is reconnected. The engine stops movement long before.
const WAITS_TO_STALL: u32 = 75;
/// A Bluetooth connection often fails once for no lasting reason.
const FAILURES_TO_COMPLAIN: u32 = 3;
const RETRY_PAUSE: Duration = Duration::from_millis(250);

/// What one maker's bands are told, and what they send.
pub trait Protocol: Send + 'static {
    /// Has a band that has just been connected stream. A band forgets its mode when a link drops, so this sets all of it.
    fn start(&mut self, name: String, radio: &mut impl Radio, feed: &mut Feed) -> Result<StreamInfo>;
    /// None if this was no EMG. Otherwise the chunks whose place is now known.
    fn take(&mut self, notification: &Notification, feed: &mut Feed) -> Option<Vec<Chunk>>;
    /// Gives all that is held back. The next notification belongs to a new connection.
    fn end_connection(&mut self) -> Vec<Chunk>;
    fn obey(&mut self, command: SourceCommand, radio: &mut impl Radio) -> Result<()>;
    /// Leaves the band as it was found.
    fn stop(&mut self, radio: &mut impl Radio) -> Result<()>;
}

enum Ending {
    Closed,
    SwitchedOff,
}

struct Connection<'a, R, P> {
    radio: R,
    feed: &'a mut Feed,
    /// Set by the user, or by the first stream: a dropped link must never resume on another person's arm.
    wanted: Option<String>,
    protocol: P,
    failures: u32,
}

/// Keeps a band streaming until the source is closed or the band switched off.
pub fn connect(
    radio: impl Radio + Send + 'static,
    protocol: impl Protocol,
    wanted: Option<String>,
) -> Result<Box<dyn Source>> {
    Ok(Box::new(Worker::spawn(SHUTDOWN_WAIT, move |feed| run(radio, protocol, wanted, feed))?))
}

fn run(radio: impl Radio, protocol: impl Protocol, wanted: Option<String>, feed: &mut Feed) {
    feed.set_link(Link::Searching);
    let mut connection = Connection { radio, feed, wanted, protocol, failures: 0 };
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

impl<R: Radio, P: Protocol> Connection<'_, R, P> {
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
                self.feed.set_link(Link::Down(fault!("device-band-several", count = count)));
            } else if rounds >= ROUNDS_TO_COMPLAIN && (count == 0 || self.wanted.is_some()) {
                self.feed.set_link(Link::Down(self.not_found()));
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
        let outcome = self.start(band).and_then(|info| self.stream(band, &info));
        self.protocol.end_connection().into_iter().for_each(|chunk| self.feed.send_samples(chunk));
        match &outcome {
            // If the band does not answer, disconnecting has the same effect.
            Ok(Ending::Closed) => drop(self.protocol.stop(&mut self.radio)),
            // The band may switch off before it confirms.
            Ok(Ending::SwitchedOff) => drop(self.protocol.obey(SourceCommand::SwitchOff, &mut self.radio)),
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

    fn start(&mut self, band: &Sighting) -> Result<StreamInfo> {
        self.radio.connect(&band.id, &|| self.feed.is_stopping())?;
        self.feed.details.source = self.radio.source(&band.id);
        let name = band.label(self.radio.make());
        self.protocol.start(name, &mut self.radio, self.feed)
    }

    fn stream(&mut self, band: &Sighting, info: &StreamInfo) -> Result<Ending> {
        let mut waits = 0;
        loop {
            // Read first, so that an order given just before closing is still carried out.
            let stopping = self.feed.is_stopping();
            match self.feed.next_command() {
                Some(SourceCommand::Buzz) => self.protocol.obey(SourceCommand::Buzz, &mut self.radio)?,
                Some(SourceCommand::SwitchOff) => return Ok(Ending::SwitchedOff),
                None if stopping => return Ok(Ending::Closed),
                None => {}
            }
            let received = self.radio.receive(RECEIVE_WAIT)?;
            let Some(chunks) = received.and_then(|notification| self.protocol.take(&notification, self.feed))
            else {
                waits += 1;
                if waits >= WAITS_TO_STALL {
                    return Err(link_lost(tr!("device-band-no-emg")));
                }
                continue;
            };
            waits = 0;
            self.failures = 0;
            if !self.feed.is_streaming() {
                self.wanted = Some(band.id.clone());
                self.feed.set_link(Link::Streaming(info.clone()));
            }
            chunks.into_iter().for_each(|chunk| self.feed.send_samples(chunk));
        }
    }

    fn not_found(&self) -> Error {
        let cause = match &self.wanted {
            Some(id) => tr!("device-band-out-of-reach", id = id),
            None => tr!("device-band-none").to_owned(),
        };
        Error::new(cause, self.radio.make().absent_remedy.text())
    }
}
