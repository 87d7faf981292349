//! A serial port that the user chose, held to the device that was behind it at first.

use std::io;
use std::time::Duration;

use serialport::{SerialPort, UsbPortInfo};

use super::{READ_WAIT, wait_for};
use crate::device::serial::{open_port, usb_ports};
use crate::device::worker::{Feed, Worker, printable};
use crate::device::{Link, NearbyDevice, Search, Source};
use crate::error::{Error, Result};
use crate::language::{Message, fault, tr};

const LIST_EVERY: Duration = Duration::from_millis(500);
/// More than any greeting, and so a limit for a port that chatters.
const MOST_ANSWER_BYTES: usize = 4096;

/// How messages speak of the devices that a driver finds on ports.
pub struct PortWords {
    pub scheme: &'static str,
    /// Such as "the Cyton's dongle", and the programs that may hold its port.
    pub device: Message,
    pub rival: Message,
    /// Its USB vendor and product, if they are always the same. Other devices have them too.
    pub usb_id: Option<(u16, u16)>,
}

impl PortWords {
    fn candidates(&self) -> Vec<NearbyDevice> {
        let ports =
            usb_ports().into_iter().filter(|(_, usb)| self.usb_id.is_none_or(|id| id == (usb.vid, usb.pid)));
        let entry = |(path, usb): (String, UsbPortInfo)| {
            let product = printable(usb.product.as_deref().unwrap_or(tr!("device-port-usb")));
            NearbyDevice {
                source: format!("{}:{path}", self.scheme),
                name: tr!("device-name-at", device = product, place = path),
                rssi_dbm: None,
            }
        };
        ports.map(entry).collect()
    }

    /// The ports that could be such a device, none of which is opened.
    pub fn survey(&self, search: &Search) -> Vec<NearbyDevice> {
        let Some(path) = search.port.as_deref() else { return self.candidates() };
        let is_there =
            usb_ports().iter().any(|(known, _)| known == path) || std::path::Path::new(path).exists();
        let source = format!("{}:{path}", self.scheme);
        Vec::from_iter(is_there.then(|| NearbyDevice {
            source,
            name: format!("the port {path}"),
            rssi_dbm: None,
        }))
    }

    /// A source that only lists ports. No port says that it is such a device, and asking could upset another.
    pub fn offer(&'static self) -> Result<Box<dyn Source>> {
        let work = move |feed: &mut Feed| {
            while !feed.is_stopping() {
                let (ports, Self { scheme, device, .. }) = (self.candidates(), self);
                let sources: Vec<_> = ports.iter().map(|port| port.source.as_str()).collect();
                let remedy = match sources[..] {
                    [] => tr!("device-port-plug-in", scheme = scheme),
                    _ => tr!("device-port-choose-from", ports = sources.join(", ")),
                };
                feed.set_link(Link::Down(Error::new(
                    tr!("device-port-none-chosen", device = device),
                    remedy,
                )));
                feed.set_nearby(ports);
                feed.pause(LIST_EVERY);
            }
        };
        Ok(Box::new(Worker::spawn(Duration::ZERO, work)?))
    }
}

pub struct Port {
    words: &'static PortWords,
    pub path: String,
    /// The USB device that the port belonged to when it was first opened.
    owner: Option<UsbPortInfo>,
    open: Option<Box<dyn SerialPort>>,
}

/// Where `owner` is now. Plugged in again it may get another name, and another device may get its old one.
fn follow<'a>(path: &str, owner: &UsbPortInfo, ports: &'a [(String, UsbPortInfo)]) -> Option<&'a str> {
    let mut alike = ports.iter().filter(|(_, usb)| usb == owner).map(|(name, _)| name.as_str());
    let same_place = alike.clone().find(|&name| name == path);
    // Without a serial number, one that looks the same elsewhere may be another person's.
    same_place.or_else(|| owner.serial_number.as_ref().and(alike.next()))
}

impl Port {
    pub fn new(words: &'static PortWords, path: &str) -> Self {
        Self { words, path: path.to_owned(), owner: None, open: None }
    }

    pub fn source(&self) -> String {
        format!("{}:{}", self.words.scheme, self.path)
    }

    pub fn open(&mut self, baud: u32) -> Result<()> {
        self.open = None;
        let ports = usb_ports();
        let path = match &self.owner {
            Some(owner) => follow(&self.path, owner, &ports).ok_or_else(|| self.unplugged())?,
            None => &self.path,
        };
        self.open = Some(open_port(path, baud, self.words.device, self.words.rival, READ_WAIT)?);
        self.owner = ports.iter().find(|(name, _)| name == path).map(|(_, usb)| usb.clone());
        Ok(())
    }

    pub fn close(&mut self) {
        self.open = None;
    }

    fn unplugged(&self) -> Error {
        fault!("device-port-unplugged", device = self.words.device, port = self.path)
    }

    /// What comes within [`READ_WAIT`].
    pub fn read(&mut self) -> Result<Vec<u8>> {
        let mut buffer = [0; 4096];
        let read = self.open.as_mut().map_or(Ok(0), |port| port.read(&mut buffer));
        match read.map_err(|error| error.kind()) {
            Ok(count @ 1..) => Ok(buffer[..count].to_vec()),
            Err(io::ErrorKind::TimedOut | io::ErrorKind::Interrupted) => Ok(Vec::new()),
            _ => Err(self.unplugged()),
        }
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        match self.open.as_mut().map(|port| port.write_all(bytes)) {
            Some(Ok(())) => Ok(()),
            _ => Err(self.unplugged()),
        }
    }

    /// Sends `command`, and gives the text that has come once it is complete or `patience` is spent.
    pub fn ask(
        &mut self,
        command: &[u8],
        patience: Duration,
        feed: &mut Feed,
        is_complete: impl Fn(&str) -> bool,
    ) -> Result<String> {
        self.write(command)?;
        let mut answer = Vec::new();
        wait_for(patience, feed, |_| {
            answer.extend(self.read()?);
            answer.drain(..answer.len().saturating_sub(MOST_ANSWER_BYTES));
            Ok(is_complete(&String::from_utf8_lossy(&answer)).then_some(()))
        })?;
        Ok(String::from_utf8_lossy(&answer).into_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn usb(pid: u16, serial_number: Option<&str>) -> UsbPortInfo {
        UsbPortInfo {
            vid: 1,
            pid,
            serial_number: serial_number.map(str::to_owned),
            manufacturer: None,
            product: None,
        }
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
