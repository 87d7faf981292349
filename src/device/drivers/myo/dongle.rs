//! A band through the Myo's own USB dongle, which is a serial port and not a Bluetooth adapter.

use std::collections::VecDeque;

use serialport::SerialPort;

use super::band::MODEL;
use super::bgapi::{Deframer, Frame, Request, format_address, parse_address};
use super::protocol::{Attribute, parse_advertisement};
use crate::device::prelude::*;
use crate::device::radio::{BandModel, FoundBand, Notification, Radio, SCAN_ROUND, link_dropped, link_lost};
use crate::device::serial::{USUAL_BAUD, open_port, read_port, usb_ports};

const USB_ID: (u16, u16) = (0x2458, 0x0001);
const READ_WAIT: Duration = Duration::from_millis(20);
const REPLY_WAIT: Duration = Duration::from_secs(2);
/// Connections that an earlier program may have left open.
const CONNECTION_SLOTS: u8 = 3;

/// The ports of the dongles that are plugged in; at least one.
pub fn find_ports() -> Result<Vec<String>> {
    let dongles = usb_ports().into_iter().filter(|(_, usb)| (usb.vid, usb.pid) == USB_ID);
    let names: Vec<_> = dongles.map(|(path, _)| path).collect();
    if names.is_empty() { Err(fault!("device-dongle-none")) } else { Ok(names) }
}

pub struct Dongle {
    /// The port that the user named; otherwise the first free dongle is used, whatever its port is called today.
    named_port: Option<String>,
    port: Option<Box<dyn SerialPort>>,
    deframer: Deframer,
    scanning: bool,
    connection: Option<u8>,
    /// This is also filled while a command waits for its reply, so that no samples are lost during a buzz.
    notifications: VecDeque<Notification>,
}

impl Dongle {
    pub fn new(named_port: Option<String>) -> Self {
        let (deframer, notifications) = Default::default();
        Self { named_port, port: None, deframer, scanning: false, connection: None, notifications }
    }

    fn open(&mut self) -> Result<()> {
        let open = |path: &str| {
            open_port(path, USUAL_BAUD, msg!("device-dongle-on-port"), msg!("device-dongle-rival"), READ_WAIT)
        };
        let paths = self.named_port.clone().map_or_else(find_ports, |path| Ok(vec![path]))?;
        let first = open(&paths[0]);
        self.port = Some(paths[1..].iter().fold(first, |opened, path| opened.or_else(|_| open(path)))?);
        self.deframer = Deframer::default();
        // These fail harmlessly where there is nothing to end.
        self.ask(&Request::EndProcedure)?;
        (0..CONNECTION_SLOTS)
            .try_for_each(|connection| self.ask(&Request::Disconnect { connection }).map(drop))
    }

    /// Closes the port, so that the next scan starts from nothing.
    fn fail(&mut self, cause: impl Into<Text>) -> Error {
        self.port = None;
        self.connection = None;
        self.scanning = false;
        Error::new(cause, msg!("device-dongle-replug"))
    }

    /// Reads frames until `pick` takes one, or until the port has been listened to for `wait`.
    fn listen<T>(&mut self, wait: Duration, mut pick: impl FnMut(&Frame) -> Option<T>) -> Result<Option<T>> {
        let mut waited = Duration::ZERO;
        loop {
            while let Some(frame) = self.deframer.next_frame() {
                let picked = pick(&frame);
                self.handle_frame(frame);
                if picked.is_some() {
                    return Ok(picked);
                }
            }
            if waited >= wait {
                return Ok(None);
            }
            let started = Instant::now();
            let bytes =
                read_port(&mut self.port).ok_or_else(|| self.fail(msg!("device-dongle-unplugged")))?;
            self.deframer.extend(&bytes);
            // A read that took longer than its time-out means that this program was suspended, so that is not counted.
            waited += started.elapsed().min(READ_WAIT);
        }
    }

    fn handle_frame(&mut self, frame: Frame) {
        let is_ours = |connection| self.connection == Some(connection);
        match frame {
            Frame::Disconnected { connection } if is_ours(connection) => self.connection = None,
            Frame::Value { connection, handle, was_read: false, value } if is_ours(connection) => {
                let attribute = Attribute::all().find(|attribute| attribute.handle() == handle);
                let (characteristic, arrived) = (attribute.map(Attribute::uuid), Instant::now());
                self.notifications.push_back(Notification { characteristic, value, arrived });
            }
            _ => {}
        }
    }

    /// Sends a request and gives the result in the dongle's response.
    fn ask(&mut self, request: &Request) -> Result<u16> {
        if self.port.as_mut().is_none_or(|port| port.write_all(&request.bytes()).is_err()) {
            return Err(self.fail(msg!("device-dongle-unplugged")));
        }
        let result = self.listen(REPLY_WAIT, |frame| match *frame {
            Frame::Response { kind, result } if kind == request.kind() => Some(result),
            _ => None,
        })?;
        result.ok_or_else(|| self.fail(msg!("device-dongle-mute")))
    }

    /// Reads or writes a handle, and waits for the band's own answer.
    fn exchange(&mut self, handle: u16, written: Option<&[u8]>) -> Result<Vec<u8>> {
        let connection = self.connection.ok_or_else(link_dropped)?;
        let request = match written {
            Some(value) => Request::Write { connection, handle, value },
            None => Request::Read { connection, handle },
        };
        let refused =
            |code: u16| link_lost(msg!("device-dongle-band-refused", code = format!("{code:#06x}")));
        match self.ask(&request)? {
            0 => {}
            code => return Err(refused(code)),
        }
        let is_ours = |from: u8, about: u16| (from, about) == (connection, handle);
        let answer = self.listen(REPLY_WAIT, |frame| match *frame {
            Frame::Value { connection, handle, was_read: true, ref value } if is_ours(connection, handle) => {
                Some(Ok(value.clone()))
            }
            Frame::Completed { connection, handle, result } if is_ours(connection, handle) => {
                Some(if result == 0 { Ok(Vec::new()) } else { Err(refused(result)) })
            }
            Frame::Disconnected { connection: which } if which == connection => Some(Err(link_dropped())),
            _ => None,
        })?;
        answer.unwrap_or_else(|| Err(link_lost(msg!("device-dongle-band-mute"))))
    }
}

fn handle_of(characteristic: Uuid) -> Result<u16> {
    let lacking = || {
        let cause = msg!("device-myo-no-characteristic", uuid = characteristic.to_string());
        Error::new(cause, MODEL.unsupported_remedy)
    };
    Attribute::of_uuid(characteristic).map(Attribute::handle).ok_or_else(lacking)
}

impl Radio for Dongle {
    fn model(&self) -> &'static BandModel {
        &MODEL
    }

    fn source(&self, id: &str) -> String {
        format!("dongle:{}@{id}", self.named_port.as_deref().unwrap_or_default())
    }

    fn scan(&mut self) -> Result<Vec<FoundBand>> {
        if self.port.is_none() {
            self.open()?;
        }
        if !self.scanning {
            let code = self.ask(&Request::Discover)?;
            if code != 0 {
                return Err(self.fail(msg!("device-dongle-cannot-search", code = format!("{code:#06x}"))));
            }
            self.scanning = true;
        }
        let mut heard = Vec::new();
        self.listen(SCAN_ROUND, |frame| {
            if let Frame::Advertisement { rssi_dbm, address, data } = frame
                && let advertisement = parse_advertisement(data)
                && advertisement.is_myo
            {
                let (id, rssi_dbm) = (format_address(*address), Some(i16::from(*rssi_dbm)));
                heard.push(FoundBand { id, name: advertisement.name, rssi_dbm });
            }
            None::<()>
        })?;
        Ok(heard)
    }

    fn connect(&mut self, id: &str, cancelled: &dyn Fn() -> bool) -> Result<()> {
        let failed = || link_lost(msg!("device-dongle-band-unwilling"));
        let wanted = parse_address(id).ok_or_else(failed)?;
        self.scanning = false;
        self.ask(&Request::EndProcedure)?;
        if self.ask(&Request::Connect(wanted))? != 0 {
            return Err(failed());
        }
        let mut waited = Duration::ZERO;
        while self.connection.is_none() && waited < REPLY_WAIT && !cancelled() {
            self.connection = self.listen(SCAN_ROUND, |frame| match *frame {
                Frame::Status { connection, connected: true, address } if address == wanted => {
                    Some(connection)
                }
                _ => None,
            })?;
            waited += SCAN_ROUND;
        }
        self.connection.map(drop).ok_or_else(failed)
    }

    fn read(&mut self, characteristic: Uuid) -> Result<Vec<u8>> {
        self.exchange(handle_of(characteristic)?, None)
    }

    fn subscribe(&mut self, characteristic: Uuid) -> Result<()> {
        self.exchange(handle_of(characteristic)? + 1, Some(&[1, 0])).map(drop)
    }

    fn write(&mut self, characteristic: Uuid, value: &[u8]) -> Result<()> {
        self.exchange(handle_of(characteristic)?, Some(value)).map(drop)
    }

    fn receive(&mut self, wait: Duration) -> Result<Option<Notification>> {
        if self.notifications.is_empty() {
            self.connection.ok_or_else(link_dropped)?;
            self.listen(wait, |frame| {
                matches!(frame, Frame::Value { .. } | Frame::Disconnected { .. }).then_some(())
            })?;
        }
        Ok(self.notifications.pop_front())
    }

    fn disconnect(&mut self) {
        // A failure here closes the port, and opening it again ends whatever is left.
        let _ = self.ask(&Request::EndProcedure);
        // An attempt that was given up may have succeeded since, in any slot.
        for connection in self.connection.map_or(0..=CONNECTION_SLOTS - 1, |slot| slot..=slot) {
            if self.ask(&Request::Disconnect { connection }) == Ok(0) {
                let confirmation = Frame::Disconnected { connection };
                let _ = self.listen(REPLY_WAIT, |frame| (*frame == confirmation).then_some(()));
            }
        }
        self.connection = None;
        self.scanning = false;
        self.notifications.clear();
    }
}
