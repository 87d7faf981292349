//! Listing serial ports, and opening one with the remedy for each way in which that fails.

use std::io;
use std::time::Duration;

use serialport::{ErrorKind, SerialPort, SerialPortType, UsbPortInfo};

use crate::error::{Error, Result};
use crate::language::{Message, tr};

/// Many USB and Bluetooth ports ignore the speed, but every system wants one.
pub const USUAL_BAUD: u32 = 115_200;

/// The ports of USB devices, found without opening any.
pub fn usb_ports() -> Vec<(String, UsbPortInfo)> {
    let usb = |port: serialport::SerialPortInfo| match port.port_type {
        // macOS lists each port twice, and its tty.* name waits for a carrier.
        SerialPortType::UsbPort(usb) if !port.port_name.starts_with("/dev/tty.") => {
            Some((port.port_name, usb))
        }
        _ => None,
    };
    serialport::available_ports().unwrap_or_default().into_iter().filter_map(usb).collect()
}

/// Opens `path` for this program alone. `device` and `rival` name what is plugged in and what else may use it.
pub fn open_port(
    path: &str,
    baud: u32,
    device: Message,
    rival: Message,
    timeout: Duration,
) -> Result<Box<dyn SerialPort>> {
    serialport::new(path, baud).timeout(timeout).dtr_on_open(true).open().map_err(|error| {
        let remedy = match error.kind() {
            ErrorKind::Io(io::ErrorKind::PermissionDenied) => tr!("device-port-join-group").to_owned(),
            // Windows reports a missing port and a busy one alike.
            ErrorKind::NoDevice if cfg!(windows) => {
                tr!("device-port-missing-or-busy", device = device, rival = rival)
            }
            ErrorKind::NoDevice => tr!("device-port-busy", rival = rival),
            _ => tr!("device-port-missing", device = device),
        };
        Error::new(
            tr!("device-port-cannot-open", device = device, port = path, error = error.to_string()),
            remedy,
        )
    })
}
