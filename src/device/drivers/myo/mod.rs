//! The Myo armband, over Bluetooth or its own dongle: one protocol and one state machine for both.

mod band;
mod bgapi;
mod dongle;
mod protocol;
mod sequence;

use std::time::Duration;

use self::band::{MAKE, Myo};
use self::dongle::Dongle;
use crate::device::driver::{Driver, DriverWords, Search};
use crate::device::radio::{self, Bluetooth};
use crate::device::{NearbyDevice, Source};
use crate::error::{Result, in_quotes};
use crate::language::{fault, tr};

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

/// A band on this computer's Bluetooth, named by its address or, on macOS, its id.
pub struct MyoOnBluetooth;

impl Driver for MyoOnBluetooth {
    fn words(&self) -> DriverWords {
        DriverWords {
            scheme: MAKE.scheme,
            argument: "ID",
            typed_example: None,
            label: "Myo",
            preparation: tr!("device-myo-preparation"),
            choosing: tr!("device-myo-choosing"),
            survey_key: "bluetooth",
            survey_title: "Myo armbands on Bluetooth",
            none_found_remedy: "move the band to wake it, charge it, and quit any program that is connected to it",
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        radio::connect(Bluetooth::new(&MAKE)?, Myo::new(), name.map(str::to_owned))
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        Bluetooth::survey(&MAKE, search)
    }
}

/// A band on the Myo's USB dongle, named `PORT`, or `PORT@ADDRESS` for one band among several.
pub struct MyoOnDongle;

impl Driver for MyoOnDongle {
    fn words(&self) -> DriverWords {
        DriverWords {
            scheme: "dongle",
            argument: "PORT",
            label: tr!("device-dongle-label"),
            survey_key: "dongle",
            survey_title: "Armbands on a Myo dongle",
            ..MyoOnBluetooth.words()
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        let (port, address) = port_and_address(name)?;
        radio::connect(Dongle::new(port), Myo::new(), address)
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        survey_dongles(search.port.as_deref(), search.duration)
    }

    fn is_plugged_in(&self) -> bool {
        dongle::find_ports().is_ok()
    }
}

/// The bands that each dongle hears. It fails only if no dongle can be used.
fn survey_dongles(name: Option<&str>, duration: Duration) -> Result<Vec<NearbyDevice>> {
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
        bgapi::parse_address(text)
            .map(bgapi::format_address)
            .ok_or_else(|| fault!("device-myo-not-an-address", text = in_quotes(text)))
    });
    Ok(((!port.is_empty()).then(|| port.to_owned()), checked.transpose()?))
}
