//! The Myo armband, over Bluetooth or its own dongle: one protocol and one state machine for both.

mod band;
mod bgapi;
mod dongle;
mod protocol;
mod sequence;

use self::band::{MODEL, Myo};
use self::bgapi::{Deframer, Frame, format_address, parse_address};
use self::dongle::Dongle;
use crate::device::prelude::*;
use crate::device::radio::{self, Bluetooth};

/// The frames that the dongle's parser finds in `bytes`, with their contents parsed too. For fuzzing.
pub fn count_dongle_frames(bytes: &[u8]) -> usize {
    let mut deframer = Deframer::default();
    deframer.extend(bytes);
    let parse_content = |frame: &Frame| match frame {
        Frame::Advertisement { data, .. } => drop(protocol::parse_advertisement(data)),
        Frame::Value { value, .. } => drop((protocol::parse_emg(value), protocol::parse_firmware(value))),
        _ => {}
    };
    std::iter::from_fn(|| deframer.next_frame()).inspect(parse_content).count()
}

/// A band on this computer's Bluetooth, named by its address or, on macOS, its id.
pub struct MyoOnBluetooth;

impl Driver for MyoOnBluetooth {
    fn words(&self) -> DriverWords {
        DriverWords {
            choosing: msg!("device-myo-choosing"),
            survey_key: "bluetooth",
            survey_title: "Myo armbands on Bluetooth",
            none_found_remedy:
                "move the band to wake it, charge it, and quit any program that is connected to it".into(),
            ..DriverWords::new(MODEL.scheme, "ID", "Myo", msg!("device-myo-preparation"))
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        radio::connect(Bluetooth::new(&MODEL)?, Myo::new(), name.map(str::to_owned))
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        Bluetooth::survey(&MODEL, search)
    }
}

/// A band on the Myo's USB dongle, named `PORT`, or `PORT@ADDRESS` for one band among several.
pub struct MyoOnDongle;

impl Driver for MyoOnDongle {
    fn words(&self) -> DriverWords {
        DriverWords {
            scheme: "dongle",
            argument: "PORT",
            label: msg!("device-dongle-label").into(),
            survey_key: "dongle",
            survey_title: "Armbands on a Myo dongle",
            ..MyoOnBluetooth.words()
        }
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        let (port, address) = port_and_address(name)?;
        radio::connect(Dongle::new(port), Myo::new(), address)
    }

    /// The bands that each dongle finds. It fails only if no dongle can be used.
    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        let (named_port, _) = port_and_address(search.port.as_deref())?;
        let ports = named_port.map_or_else(dongle::find_ports, |port| Ok(vec![port]))?;
        let surveys = ports.into_iter().map(|port| radio::survey(Dongle::new(Some(port)), search.duration));
        let merged = surveys.reduce(|first, second| match (first, second) {
            (Ok(first), Ok(second)) => Ok([first, second].concat()),
            (first, second) => first.or(second),
        });
        merged.unwrap_or(Ok(Vec::new()))
    }

    fn is_plugged_in(&self) -> bool {
        dongle::find_ports().is_ok()
    }
}

/// Splits `PORT@ADDRESS`, of which either part may be left out.
fn port_and_address(name: Option<&str>) -> Result<(Option<String>, Option<String>)> {
    let name = name.unwrap_or_default();
    let (port, address) = name.rsplit_once('@').map_or((name, None), |(port, address)| (port, Some(address)));
    let wrong = |text| fault!("device-myo-not-an-address", text = in_quotes(text));
    let checked = address.map(|text| parse_address(text).map(format_address).ok_or_else(|| wrong(text)));
    Ok(((!port.is_empty()).then(|| port.to_owned()), checked.transpose()?))
}
