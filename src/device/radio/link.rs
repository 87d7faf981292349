//! The trait for a Bluetooth link to armbands, and the list of the bands that it has discovered.

use crate::device::prelude::*;

/// How long one round of scanning lasts, and so how soon a search can be stopped.
pub const SCAN_ROUND: Duration = Duration::from_millis(100);
const FORGET_AFTER: Duration = Duration::from_secs(6);

/// A model of armband: how to recognise it, and the advice to give about it.
pub struct BandModel {
    /// Its scheme in `--source`, on this computer's Bluetooth.
    pub scheme: &'static str,
    /// A band is known by this advertised service, since owners change its name.
    pub service: Uuid,
    pub usual_name: &'static str,
    pub absent_remedy: Message,
    pub unsupported_remedy: Message,
    /// Whether the Myo's dongle is another way to the band, where this computer's Bluetooth fails.
    pub has_dongle: bool,
}

/// A band whose advertisement was received.
#[derive(Clone, Debug, PartialEq)]
pub struct FoundBand {
    /// Its address, or on macOS the id that the system gave it.
    pub id: String,
    pub name: Option<String>,
    pub rssi_dbm: Option<i16>,
}

impl FoundBand {
    /// The owner's name for the band and the end of its id, since new bands are all called the same.
    pub fn label(&self, model: &BandModel) -> String {
        let name = self.name.as_deref().map(printable).filter(|name| !name.trim().is_empty());
        let tail = self.id.get(self.id.len().saturating_sub(5)..).unwrap_or_default();
        format!("{} {tail}", name.as_deref().unwrap_or(model.usual_name))
    }
}

pub struct Notification {
    /// None if the link does not know the characteristic.
    pub characteristic: Option<Uuid>,
    pub value: Vec<u8>,
    pub arrived: Instant,
}

/// A way to reach bands. Every call has a deadline.
pub trait Radio {
    fn model(&self) -> &'static BandModel;
    /// What to give `--source` for the band `id` on this link.
    fn source(&self, id: &str) -> String;
    /// Scans for one round, after preparing the hardware if that is needed.
    fn scan(&mut self) -> Result<Vec<FoundBand>>;
    /// Ends the scan and connects to a band that it found, giving up early once `cancelled`.
    fn connect(&mut self, id: &str, cancelled: &dyn Fn() -> bool) -> Result<()>;
    fn read(&mut self, characteristic: Uuid) -> Result<Vec<u8>>;
    fn subscribe(&mut self, characteristic: Uuid) -> Result<()>;
    /// Writes with response where the characteristic allows it, as a Myo ignores any other write.
    fn write(&mut self, characteristic: Uuid, value: &[u8]) -> Result<()>;
    /// The next notification, or none within `wait`. An error means that the link is gone.
    fn receive(&mut self, wait: Duration) -> Result<Option<Notification>>;
    /// Ends any scan or connection, as far as that is still possible.
    fn disconnect(&mut self);
}

pub fn link_lost(cause: impl Into<Text>) -> Error {
    Error::new(cause, msg!("device-band-link-lost"))
}

pub fn link_dropped() -> Error {
    link_lost(msg!("device-band-link-dropped"))
}

/// The bands seen recently, in order of discovery so that a list on the screen keeps its order.
#[derive(Default)]
pub struct NearbyBands(Vec<(FoundBand, Instant)>);

impl NearbyBands {
    pub fn update(&mut self, heard: Vec<FoundBand>) {
        for sighting in heard {
            match self.0.iter_mut().find(|(known, _)| known.id == sighting.id) {
                Some((known, when)) => {
                    *known = FoundBand { name: sighting.name.or(known.name.take()), ..sighting };
                    *when = Instant::now();
                }
                None => self.0.push((sighting, Instant::now())),
            }
        }
        self.0.retain(|(_, when)| when.elapsed() < FORGET_AFTER);
    }

    pub fn bands(&self) -> impl ExactSizeIterator<Item = &FoundBand> {
        self.0.iter().map(|(sighting, _)| sighting)
    }

    pub fn listed(&self, radio: &impl Radio) -> Vec<NearbyDevice> {
        let entry = |band: &FoundBand| NearbyDevice {
            source: radio.source(&band.id),
            name: band.label(radio.model()),
            rssi_dbm: band.rssi_dbm,
        };
        self.bands().map(entry).collect()
    }
}

/// Scans for `duration`, and lists the bands that were found.
pub fn survey(mut radio: impl Radio, duration: Duration) -> Result<Vec<NearbyDevice>> {
    let mut nearby = NearbyBands::default();
    let mut rounds = 0..duration.div_duration_f64(SCAN_ROUND).ceil() as u64;
    let scanned = rounds.try_for_each(|_| radio.scan().map(|heard| nearby.update(heard)));
    radio.disconnect();
    scanned.map(|()| nearby.listed(&radio))
}
