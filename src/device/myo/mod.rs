//! The Myo armband, over Bluetooth or its own dongle: one protocol and one state machine for both.

mod bgapi;
mod bluetooth;
mod connection;
mod dongle;
mod protocol;
mod radio;
mod sequence;

use std::time::Duration;

use self::bluetooth::Bluetooth;
use self::dongle::Dongle;
use super::NearbyDevice;
use super::worker::Worker;
use crate::error::{Error, Result};

/// Below this a band may not last a visit.
pub const LOW_BATTERY_PERCENT: u8 = 15;
/// The longest wait on closing, for a band to be told that it may sleep again.
const FAREWELL: Duration = Duration::from_secs(3);

/// The frames that the dongle's parser finds in `bytes`, with their contents parsed too. For fuzzing.
pub fn count_dongle_frames(bytes: &[u8]) -> usize {
    let mut deframer = bgapi::Deframer::default();
    deframer.extend(bytes);
    let parse_content = |frame: &bgapi::Frame| match frame {
        bgapi::Frame::Advertisement { data, .. } => drop(protocol::parse_advertisement(data)),
        bgapi::Frame::Value { value, .. } => {
            drop((protocol::parse_emg(value), protocol::parse_firmware(value)))
        }
        _ => {}
    };
    std::iter::from_fn(|| deframer.next_frame()).inspect(parse_content).count()
}

pub fn open_bluetooth(id: Option<String>) -> Result<Worker> {
    let radio = Bluetooth::new()?;
    Worker::spawn(FAREWELL, move |feed| connection::run(radio, id, feed))
}

pub fn open_dongle(name: Option<&str>) -> Result<Worker> {
    let (port, address) = port_and_address(name)?;
    Worker::spawn(FAREWELL, move |feed| connection::run(Dongle::new(port), address, feed))
}

pub fn has_dongle() -> bool {
    dongle::find_ports().is_ok()
}

pub fn survey_bluetooth(duration: Duration) -> Result<Vec<NearbyDevice>> {
    radio::survey(Bluetooth::new()?, duration)
}

/// The bands that each dongle hears. It fails only if no dongle can be used.
pub fn survey_dongles(name: Option<&str>, duration: Duration) -> Result<Vec<NearbyDevice>> {
    let ports = port_and_address(name)?.0.map_or_else(dongle::find_ports, |port| Ok(vec![port]))?;
    let surveys = ports.into_iter().map(|port| radio::survey(Dongle::new(Some(port)), duration));
    let merged = surveys.reduce(|first, second| match (first, second) {
        (Ok(first), Ok(second)) => Ok([first, second].concat()),
        (first, second) => first.or(second),
    });
    merged.unwrap_or(Ok(Vec::new()))
}

/// Splits `PORT@ADDRESS`, of which either part may be left out.
fn port_and_address(name: Option<&str>) -> Result<(Option<String>, Option<String>)> {
    let name = name.unwrap_or_default();
    let (port, address) = name.rsplit_once('@').map_or((name, None), |(port, address)| (port, Some(address)));
    let checked = address.map(|text| {
        bgapi::parse_address(text).map(bgapi::format_address).ok_or_else(|| {
            let remedy = "write it as `myoarcade devices` does, such as dongle:COM3@C4:2F:90:11:22:33";
            Error::new(format!("{text:?} is not the address of an armband"), remedy)
        })
    });
    Ok(((!port.is_empty()).then(|| port.to_owned()), checked.transpose()?))
}
