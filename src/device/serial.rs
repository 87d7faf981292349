//! Listing serial ports, and opening one with advice for each way in which that can fail.

use serialport::{ErrorKind, SerialPort, SerialPortType, UsbPortInfo};

use super::prelude::*;

/// Many USB and Bluetooth ports ignore the speed, but every system wants one.
pub const USUAL_BAUD: u32 = 115_200;

/// The ports of USB devices, found without opening any.
pub fn usb_ports() -> Vec<(String, UsbPortInfo)> {
    let usb = |port: serialport::SerialPortInfo| match port.port_type {
        // macOS lists each port twice, and opening its tty.* name waits for a carrier signal.
        SerialPortType::UsbPort(usb) if !port.port_name.starts_with("/dev/tty.") => {
            Some((port.port_name, usb))
        }
        _ => None,
    };
    serialport::available_ports().unwrap_or_default().into_iter().filter_map(usb).collect()
}

/// Opens `path` exclusively. For errors, `device` names what is plugged in and `programs` what may hold its port.
pub fn open_port(
    path: &str,
    baud: u32,
    device: Message,
    programs: Message,
    timeout: Duration,
) -> Result<Box<dyn SerialPort>> {
    serialport::new(path, baud).timeout(timeout).dtr_on_open(true).open().map_err(|error| {
        let remedy = match error.kind() {
            ErrorKind::Io(io::ErrorKind::PermissionDenied) => msg!("device-port-join-group").into(),
            // Windows reports a missing port and a busy one alike.
            ErrorKind::NoDevice if cfg!(windows) => {
                msg!("device-port-missing-or-busy", device = device, programs = programs)
            }
            ErrorKind::NoDevice => msg!("device-port-busy", programs = programs),
            _ => msg!("device-port-missing", device = device),
        };
        let error = error.to_string();
        Error::new(msg!("device-port-cannot-open", device = device, port = path, error = error), remedy)
    })
}

/// Reads what arrives within the port's timeout. None means that the port is closed or has been unplugged.
pub fn read_port(port: &mut Option<Box<dyn SerialPort>>) -> Option<Vec<u8>> {
    let mut buffer = [0; 4096];
    match port.as_mut()?.read(&mut buffer).map_err(|error| error.kind()) {
        Ok(count @ 1..) => Some(buffer[..count].to_vec()),
        Err(io::ErrorKind::TimedOut | io::ErrorKind::Interrupted) => Some(Vec::new()),
        _ => None,
    }
}
