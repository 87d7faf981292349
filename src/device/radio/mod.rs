//! Armbands on Bluetooth Low Energy.

mod bluetooth;
mod connection;
mod link;

pub use bluetooth::Bluetooth;
pub use connection::{Protocol, connect};
pub use link::{BandModel, FoundBand, Notification, Radio, SCAN_ROUND, link_dropped, link_lost, survey};
