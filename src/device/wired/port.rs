//! A serial port that the user chose. It stays tied to the USB device that it first belonged to.

use std::path::Path;

use serialport::{SerialPort, UsbPortInfo};

use super::connection::{READ_WAIT, wait_for};
use crate::device::prelude::*;
use crate::device::serial::{open_port, read_port, usb_ports};

const LIST_EVERY: Duration = Duration::from_millis(500);
/// This is more than any greeting, and limits what is kept from a port that never stops sending.
const MAX_ANSWER_BYTES: usize = 4096;

/// The driver for a device on a serial port, which the user must choose.
#[derive(Clone, Copy)]
pub struct PortDriver {
    pub scheme: &'static str,
    /// Such as "the Cyton's dongle", and the programs that may hold its port.
    pub device: Message,
    pub programs: Message,
    /// Its USB vendor and product, if they are always the same. Other devices have them too.
    pub usb_id: Option<(u16, u16)>,
    pub words: fn() -> DriverWords,
    /// Connects to what follows the colon in `--source`.
    pub connect: fn(&str) -> Result<Box<dyn Source>>,
}

impl PortDriver {
    /// The ports that could be such a device. None of them is opened.
    fn candidates(&self) -> Vec<NearbyDevice> {
        let ports =
            usb_ports().into_iter().filter(|(_, usb)| self.usb_id.is_none_or(|id| id == (usb.vid, usb.pid)));
        let entry = |(path, usb): (String, UsbPortInfo)| {
            let product = printable(usb.product.as_deref().unwrap_or(tr!("device-port-usb")));
            self.entry(&path, tr!("device-name-at", device = product, place = path))
        };
        ports.map(entry).collect()
    }

    fn entry(&self, path: &str, name: String) -> NearbyDevice {
        NearbyDevice { source: format!("{}:{path}", self.scheme), name, rssi_dbm: None }
    }

    /// A source that only lists ports. A port does not say what device it is, and probing could upset another.
    fn list_ports(self) -> Result<Box<dyn Source>> {
        let work = move |reporter: &mut Reporter| {
            while !reporter.is_stopping() {
                let (ports, Self { scheme, device, .. }) = (self.candidates(), self);
                let sources: Vec<_> = ports.iter().map(|port| port.source.as_str()).collect();
                let remedy = match sources[..] {
                    [] => msg!("device-port-plug-in", scheme = scheme),
                    _ => msg!("device-port-choose-from", ports = sources.join(", ")),
                };
                let cause = msg!("device-port-none-chosen", device = device);
                reporter.set_link(Link::Down(Error::new(cause, remedy)));
                reporter.set_nearby(ports);
                reporter.pause(LIST_EVERY);
            }
        };
        Ok(Box::new(Worker::spawn(Duration::ZERO, work)?))
    }
}

pub struct Port {
    driver: &'static PortDriver,
    pub path: String,
    /// The USB device that the port belonged to when it was first opened.
    owner: Option<UsbPortInfo>,
    open: Option<Box<dyn SerialPort>>,
}

/// Finds the current port of `owner`. A replugged device may get a new name, and another may get its old one.
fn follow<'a>(path: &str, owner: &UsbPortInfo, ports: &'a [(String, UsbPortInfo)]) -> Option<&'a str> {
    let mut alike = ports.iter().filter(|(_, usb)| usb == owner).map(|(name, _)| name.as_str());
    let same_place = alike.clone().find(|&name| name == path);
    // Without a serial number, one that looks the same elsewhere may be another person's.
    same_place.or_else(|| owner.serial_number.as_ref().and(alike.next()))
}

impl Driver for PortDriver {
    fn words(&self) -> DriverWords {
        (self.words)()
    }

    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>> {
        name.map_or_else(|| self.list_ports(), self.connect)
    }

    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>> {
        let Some(path) = search.port.as_deref() else { return Ok(self.candidates()) };
        let is_there = usb_ports().iter().any(|(known, _)| known == path) || Path::new(path).exists();
        Ok(Vec::from_iter(is_there.then(|| self.entry(path, format!("the port {path}")))))
    }

    fn needs_name(&self) -> bool {
        true
    }
}

impl Port {
    pub fn new(driver: &'static PortDriver, path: &str) -> Self {
        Self { driver, path: path.to_owned(), owner: None, open: None }
    }

    pub fn source(&self) -> String {
        format!("{}:{}", self.driver.scheme, self.path)
    }

    pub fn open(&mut self, baud: u32) -> Result<()> {
        self.open = None;
        let ports = usb_ports();
        let path = match &self.owner {
            Some(owner) => follow(&self.path, owner, &ports).ok_or_else(|| self.unplugged())?,
            None => &self.path,
        };
        self.open = Some(open_port(path, baud, self.driver.device, self.driver.programs, READ_WAIT)?);
        self.owner = ports.iter().find(|(name, _)| name == path).map(|(_, usb)| usb.clone());
        Ok(())
    }

    pub fn close(&mut self) {
        self.open = None;
    }

    fn unplugged(&self) -> Error {
        fault!("device-port-unplugged", device = self.driver.device, port = self.path)
    }

    /// What comes within [`READ_WAIT`].
    pub fn read(&mut self) -> Result<Vec<u8>> {
        read_port(&mut self.open).ok_or_else(|| self.unplugged())
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.open.as_mut().and_then(|port| port.write_all(bytes).ok()).ok_or_else(|| self.unplugged())
    }

    /// Sends `command`, and returns the answer once it is complete or `timeout` has passed.
    pub fn ask(
        &mut self,
        command: &[u8],
        timeout: Duration,
        reporter: &mut Reporter,
        is_complete: impl Fn(&str) -> bool,
    ) -> Result<String> {
        self.write(command)?;
        let mut answer = Vec::new();
        wait_for(timeout, reporter, |_| {
            answer.extend(self.read()?);
            answer.drain(..answer.len().saturating_sub(MAX_ANSWER_BYTES));
            Ok(is_complete(&String::from_utf8_lossy(&answer)).then_some(()))
        })?;
        Ok(String::from_utf8_lossy(&answer).into_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn usb(pid: u16, serial_number: Option<&str>) -> UsbPortInfo {
        let serial_number = serial_number.map(str::to_owned);
        UsbPortInfo { vid: 1, pid, serial_number, manufacturer: None, product: None }
    }

    #[test]
    fn a_device_is_followed_by_its_serial_number_and_its_old_port_is_left_to_a_stranger() {
        let (board, clone, stranger) = (usb(1, Some("A")), usb(2, None), usb(1, Some("B")));
        let ports =
            [("0".to_owned(), stranger), ("1".to_owned(), board.clone()), ("2".to_owned(), clone.clone())];
        assert_eq!(follow("0", &board, &ports), Some("1"));
        assert_eq!(follow("0", &board, &ports[..1]), None);
        assert_eq!((follow("2", &clone, &ports), follow("3", &clone, &ports)), (Some("2"), None));
    }
}
