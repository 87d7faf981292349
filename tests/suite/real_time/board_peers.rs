//! The fakes, read by the clients that people use on the real devices.

use super::boards::number_of;
use crate::fakes::rig::{Device, Rig, side_by_side};
use crate::process::Process;
use crate::support::peer;

#[test]
#[ignore = "needs Python"]
fn brainflow_chordspy_and_libemg_read_from_the_fakes_what_our_drivers_do() {
    side_by_side(&[Device::Cyton, Device::Chords, Device::Trigno, Device::GForce], |device| {
        let rig = Rig::new(device);
        let address = if device == Device::Trigno {
            rig.host.to_string()
        } else {
            rig.sandbox.path("port").display().to_string()
        };
        let mut client = peer("device_clients.py");
        client
            .args([format!("{device:?}").to_lowercase(), address])
            .env("DBUS_SYSTEM_BUS_ADDRESS", rig.bus_address());
        let rows: Vec<Vec<f64>> = serde_json::from_value(Process::start(&mut client).json()).unwrap();
        // LibEMG gives a gForce's counts as volts.
        let count = |value: f64| {
            if device == Device::GForce { value * 1200.0 * 127.0 / 2.5 } else { device.count(value) }
        };
        let numbers = Vec::from_iter(
            rows.into_iter().map(|row| number_of(&Vec::from_iter(row.into_iter().map(count)))),
        );
        assert!(numbers.len() >= 500 && numbers.windows(2).all(|pair| pair[1] == pair[0] + 1), "{numbers:?}");
    });
}
