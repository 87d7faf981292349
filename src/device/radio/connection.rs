//! The loop for every band and link: search, connect, stream, and start again after any failure.
//!
//! Time-outs are counted in rounds of waiting and not by the clock, so that a computer that was busy or
//! asleep does not report the band as lost.

use super::link::{FoundBand, NearbyBands, Notification, Radio, link_lost};
use crate::device::prelude::*;

/// The longest wait on closing, for a band to be told that it may stop.
const SHUTDOWN_WAIT: Duration = Duration::from_secs(3);
/// Scan rounds before a lone band is taken to be the only one in the room.
const ROUNDS_TO_CHOOSE: u32 = 15;
const ROUNDS_TO_REPORT: u32 = 50;
const RECEIVE_WAIT: Duration = Duration::from_millis(20);
/// A link silent for 1.5 s is reconnected. The engine stops movement long before.
const WAITS_TO_STALL: u32 = 75;
/// A Bluetooth connection often fails once for no lasting reason.
const FAILURES_TO_REPORT: u32 = 3;
const RETRY_PAUSE: Duration = Duration::from_millis(250);

/// The commands and packets of one model of armband.
pub trait Protocol: Send + 'static {
    /// Starts streaming on a new connection. A band forgets its mode when a link drops, so this sets all of it.
    fn start(&mut self, name: String, radio: &mut impl Radio, reporter: &mut Reporter) -> Result<StreamInfo>;
    /// Returns the chunks whose sample numbers are now known, or None if the notification was not EMG.
    fn decode(&mut self, notification: &Notification, reporter: &mut Reporter) -> Option<Vec<Chunk>>;
    /// Returns all the chunks that were held back. The next notification belongs to a new connection.
    fn end_connection(&mut self) -> Vec<Chunk>;
    fn execute(&mut self, command: SourceCommand, radio: &mut impl Radio) -> Result<()>;
    /// Leaves the band as it was found.
    fn stop(&mut self, radio: &mut impl Radio) -> Result<()>;
}

enum Exit {
    Closed,
    SwitchedOff,
}

struct Connection<'a, R, P> {
    radio: R,
    reporter: &'a mut Reporter,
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
    Ok(Box::new(Worker::spawn(SHUTDOWN_WAIT, move |reporter| run(radio, protocol, wanted, reporter))?))
}

fn run(radio: impl Radio, protocol: impl Protocol, wanted: Option<String>, reporter: &mut Reporter) {
    reporter.set_link(Link::Searching);
    let mut connection = Connection { radio, reporter, wanted, protocol, failures: 0 };
    while !connection.reporter.is_stopping() {
        match connection.search() {
            Ok(Some(band)) if connection.stream_from(&band).is_some() => {
                return connection.reporter.set_link(Link::Ended);
            }
            Ok(Some(_)) => {}
            Ok(None) => connection.radio.disconnect(),
            Err(error) => {
                connection.reporter.set_nearby(Vec::new());
                connection.reporter.set_link(Link::Down(error));
                connection.reporter.pause(2 * RETRY_PAUSE);
            }
        }
    }
}

impl<R: Radio, P: Protocol> Connection<'_, R, P> {
    /// The band to connect to, or none if the source was closed first.
    fn search(&mut self) -> Result<Option<FoundBand>> {
        let (mut nearby, mut rounds, mut rounds_with_bands) = (NearbyBands::default(), 0_u32, 0_u32);
        while !self.reporter.is_stopping() {
            nearby.update(self.radio.scan()?);
            self.reporter.set_nearby(nearby.listed(&self.radio));
            let count = nearby.bands().len();
            rounds = rounds.saturating_add(1);
            rounds_with_bands = if count == 0 { 0 } else { rounds_with_bands.saturating_add(1) };
            let heard_all = self.wanted.is_none() && rounds_with_bands >= ROUNDS_TO_CHOOSE;
            let is_chosen = |band: &&FoundBand| match &self.wanted {
                Some(id) => band.id.eq_ignore_ascii_case(id),
                None => heard_all && count == 1,
            };
            if let Some(band) = nearby.bands().find(is_chosen) {
                return Ok(Some(band.clone()));
            }
            if heard_all {
                self.reporter.set_link(Link::Down(fault!("device-band-several", count = count)));
            } else if rounds >= ROUNDS_TO_REPORT && (count == 0 || self.wanted.is_some()) {
                self.reporter.set_link(Link::Down(self.not_found()));
            }
        }
        Ok(None)
    }

    /// Runs one connection from start to end. None means that it failed, and should be tried again.
    fn stream_from(&mut self, band: &FoundBand) -> Option<Exit> {
        // While trying again, the reason for the trouble stays on the screen.
        if !self.reporter.is_down() {
            self.reporter.set_link(Link::Connecting);
        }
        let outcome = self.start(band).and_then(|info| self.stream(band, &info));
        self.reporter.send_chunks(self.protocol.end_connection());
        match &outcome {
            // If the band does not answer, disconnecting has the same effect.
            Ok(Exit::Closed) => drop(self.protocol.stop(&mut self.radio)),
            // The band may switch off before it confirms.
            Ok(Exit::SwitchedOff) => drop(self.protocol.execute(SourceCommand::SwitchOff, &mut self.radio)),
            Err(error) => {
                self.failures = self.failures.saturating_add(1);
                if self.reporter.is_streaming() || self.failures >= FAILURES_TO_REPORT {
                    self.reporter.set_link(Link::Down(error.clone()));
                }
            }
        }
        self.radio.disconnect();
        if outcome.is_err() && self.failures > 1 {
            self.reporter.pause(RETRY_PAUSE);
        }
        outcome.ok()
    }

    fn start(&mut self, band: &FoundBand) -> Result<StreamInfo> {
        self.radio.connect(&band.id, &|| self.reporter.is_stopping())?;
        self.reporter.details.source = self.radio.source(&band.id);
        let name = band.label(self.radio.model());
        self.protocol.start(name, &mut self.radio, self.reporter)
    }

    fn stream(&mut self, band: &FoundBand, info: &StreamInfo) -> Result<Exit> {
        let mut waits = 0;
        loop {
            // This is read first, so that a command given just before closing is still carried out.
            let stopping = self.reporter.is_stopping();
            match self.reporter.next_command() {
                Some(SourceCommand::Buzz) => self.protocol.execute(SourceCommand::Buzz, &mut self.radio)?,
                Some(SourceCommand::SwitchOff) => return Ok(Exit::SwitchedOff),
                None if stopping => return Ok(Exit::Closed),
                None => {}
            }
            let received = self.radio.receive(RECEIVE_WAIT)?;
            let decoded = received.and_then(|heard| self.protocol.decode(&heard, self.reporter));
            let Some(chunks) = decoded else {
                waits += 1;
                if waits >= WAITS_TO_STALL {
                    return Err(link_lost(msg!("device-band-no-emg")));
                }
                continue;
            };
            waits = 0;
            self.failures = 0;
            if !self.reporter.is_streaming() {
                self.wanted = Some(band.id.clone());
                self.reporter.set_link(Link::Streaming(info.clone()));
            }
            self.reporter.send_chunks(chunks);
        }
    }

    fn not_found(&self) -> Error {
        let cause = match &self.wanted {
            Some(id) => msg!("device-band-out-of-reach", id = id),
            None => msg!("device-band-none").into(),
        };
        Error::new(cause, self.radio.model().absent_remedy)
    }
}
