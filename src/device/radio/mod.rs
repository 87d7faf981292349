//! Bands on Bluetooth Low Energy: what a link must do for the connection's state machine, and the bands it has heard.

mod bluetooth;
mod connection;

use std::time::{Duration, Instant};

use uuid::Uuid;

pub use self::bluetooth::Bluetooth;
pub use self::connection::{Protocol, connect};
use crate::device::NearbyDevice;
use crate::device::worker::printable;
use crate::error::{Error, Result};
use crate::language::{Message, tr};

/// How long one look for bands lasts, and so how soon a search can be stopped.
pub const SCAN_ROUND: Duration = Duration::from_millis(100);
const FORGET_AFTER: Duration = Duration::from_secs(6);

/// One maker's bands, as a search knows them and as messages speak of them.
pub struct Make {
    /// Of `--source`, on this computer's Bluetooth.
    pub scheme: &'static str,
    /// A band is known by this advertised service, since owners change its name.
    pub service: Uuid,
    pub usual_name: &'static str,
    pub absent_remedy: Message,
    pub lacking_remedy: Message,
    /// Whether the Myo's dongle is another way to the band, where this computer's Bluetooth fails.
    pub has_dongle: bool,
}

/// A band heard advertising.
#[derive(Clone, Debug, PartialEq)]
pub struct Sighting {
    /// Its address, or on macOS the id that the system gave it.
    pub id: String,
    pub name: Option<String>,
    pub rssi_dbm: Option<i16>,
}

impl Sighting {
    /// The owner's name for the band and the end of its id, since new bands are all called the same.
    pub fn label(&self, make: &Make) -> String {
        let name = self.name.as_deref().map(printable).filter(|name| !name.trim().is_empty());
        let tail = self.id.get(self.id.len().saturating_sub(5)..).unwrap_or_default();
        format!("{} {tail}", name.as_deref().unwrap_or(make.usual_name))
    }
}

pub struct Notification {
    /// None for one that the link cannot name.
    pub characteristic: Option<Uuid>,
    pub value: Vec<u8>,
    pub arrived: Instant,
}

/// A way to reach bands. Every call has a deadline.
pub trait Radio {
    fn make(&self) -> &'static Make;
    /// What to give `--source` for the band `id` on this link.
    fn source(&self, id: &str) -> String;
    /// Listens for one round, first readying the hardware if it needs that. An error says what stands in the way.
    fn scan(&mut self) -> Result<Vec<Sighting>>;
    /// Ends the scan and connects to a band that it found, giving up early once `cancelled`.
    fn connect(&mut self, id: &str, cancelled: &dyn Fn() -> bool) -> Result<()>;
    fn read(&mut self, characteristic: Uuid) -> Result<Vec<u8>>;
    fn subscribe(&mut self, characteristic: Uuid) -> Result<()>;
    /// Writes with response where the characteristic allows it, as a Myo ignores any other write.
    fn write(&mut self, characteristic: Uuid, value: &[u8]) -> Result<()>;
    /// The next notification, or none within `wait`. An error means that the link is gone.
    fn receive(&mut self, wait: Duration) -> Result<Option<Notification>>;
    /// Ends any scan or connection, as far as that is still possible.
    fn hang_up(&mut self);
}

pub fn link_lost(cause: impl Into<String>) -> Error {
    Error::new(cause, tr!("device-band-link-lost"))
}

/// The bands heard lately, in the order first heard so that a list of them does not reorder.
#[derive(Default)]
pub struct Neighbours(Vec<(Sighting, Instant)>);

impl Neighbours {
    pub fn update(&mut self, heard: Vec<Sighting>) {
        for sighting in heard {
            match self.0.iter_mut().find(|(known, _)| known.id == sighting.id) {
                Some((known, when)) => {
                    *known = Sighting { name: sighting.name.or(known.name.take()), ..sighting };
                    *when = Instant::now();
                }
                None => self.0.push((sighting, Instant::now())),
            }
        }
        self.0.retain(|(_, when)| when.elapsed() < FORGET_AFTER);
    }

    pub fn bands(&self) -> impl ExactSizeIterator<Item = &Sighting> {
        self.0.iter().map(|(sighting, _)| sighting)
    }

    pub fn listed(&self, radio: &impl Radio) -> Vec<NearbyDevice> {
        let entry = |band: &Sighting| NearbyDevice {
            source: radio.source(&band.id),
            name: band.label(radio.make()),
            rssi_dbm: band.rssi_dbm,
        };
        self.bands().map(entry).collect()
    }
}

/// The bands heard within `duration`.
pub fn survey(mut radio: impl Radio, duration: Duration) -> Result<Vec<NearbyDevice>> {
    let mut neighbours = Neighbours::default();
    let mut rounds = 0..duration.div_duration_f64(SCAN_ROUND).ceil() as u64;
    let scanned = rounds.try_for_each(|_| radio.scan().map(|heard| neighbours.update(heard)));
    radio.hang_up();
    scanned.map(|()| neighbours.listed(&radio))
}
