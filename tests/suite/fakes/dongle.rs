//! A BLED112 dongle on a pseudo-terminal.

use std::io::{Read, Write};
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use serialport::{SerialPort, TTYPort};

use super::band::{Band, COMMAND};
use super::bluez::Peripheral;
use super::{Bands, FakeThread};

const SERVICE_ON_AIR: &[u8] = b"\x42\x48\x12\x4a\x7f\x2c\x48\x47\xb9\xde\x04\xa9\x01\x00\x06\xd5";
const WRONG_STATE: [u8; 2] = [0x81, 0x01];
const NOT_CONNECTED: [u8; 2] = [0x86, 0x01];
const OK: [u8; 2] = [0, 0];
/// Not 0, which a client could assume by mistake.
const SLOT: u8 = 1;

/// A pseudo-terminal's two ends, the device's first, with `path` naming the computer's.
pub fn terminal_at(path: &Path) -> (TTYPort, TTYPort) {
    let (mut device, computer) = TTYPort::pair().unwrap();
    device.set_timeout(Duration::from_millis(3)).unwrap();
    let _ = std::fs::remove_file(path);
    std::os::unix::fs::symlink(computer.name().unwrap(), path).unwrap();
    (device, computer)
}

pub fn plug_in(path: &Path, bands: &Bands) -> FakeThread {
    let ((mut port, computer), bands) = (terminal_at(path), Arc::clone(bands));
    let mut dongle =
        Dongle { input: Vec::new(), output: Vec::new(), scan: None, calling: None, linked: None };
    FakeThread::running(move || {
        // With nobody at the other end, reading would fail at once.
        let _held_open = &computer;
        let mut buffer = [0; 256];
        let count = port.read(&mut buffer).unwrap_or(0);
        dongle.input.extend(&buffer[..count]);
        dongle.step(&mut bands.lock().unwrap());
        // Short pieces cut frames in two, as USB does.
        while let Ok(count @ 1..) = port.write(&dongle.output[..dongle.output.len().min(19)]) {
            dongle.output.drain(..count);
        }
    })
}

struct Dongle {
    input: Vec<u8>,
    output: Vec<u8>,
    /// While scanning, when advertisements were last passed on.
    scan: Option<Instant>,
    calling: Option<Vec<u8>>,
    linked: Option<usize>,
}

fn on_air(band: &Band) -> Vec<u8> {
    band.address.iter().rev().copied().collect()
}

impl Dongle {
    fn send(&mut self, [category, class, id]: [u8; 3], parts: &[&[u8]]) {
        let payload = parts.concat();
        self.output.extend([category, payload.len() as u8, class, id]);
        self.output.extend(payload);
    }

    fn advertise(&mut self, rssi_dbm: i8, address: &[u8], data: &[u8]) {
        self.send(
            [0x80, 6, 0],
            &[&[rssi_dbm.cast_unsigned(), 0], address, &[0, 255, data.len() as u8], data],
        );
    }

    fn value(&mut self, handle: u16, kind: u8, value: &[u8]) {
        self.send([0x80, 4, 5], &[&[SLOT], &handle.to_le_bytes(), &[kind, value.len() as u8], value]);
    }

    fn step(&mut self, bands: &mut [Band]) {
        while let Some(&length) =
            self.input.get(1).filter(|&&length| self.input.len() >= 4 + usize::from(length))
        {
            let frame: Vec<_> = self.input.drain(..4 + usize::from(length)).collect();
            self.obey(&frame, bands);
        }
        if self.scan.is_some_and(|last| last.elapsed() > Duration::from_millis(100)) {
            self.scan = Some(Instant::now());
            self.advertise(-30, &[9; 6], b"\x04\x09Myo");
            for band in bands.iter().filter(|band| band.advertises()) {
                let name = [&[band.name.len() as u8 + 1, 9], band.name.as_bytes()].concat();
                self.advertise(band.rssi_dbm, &on_air(band), &[&name, &[17, 6][..], SERVICE_ON_AIR].concat());
            }
        }
        let called = bands.iter().position(|band| band.advertises() && Some(on_air(band)) == self.calling);
        if let Some(index) = called.filter(|&index| bands[index].connect()) {
            (self.linked, self.calling) = (called, None);
            self.send([0x80, 3, 0], &[&[SLOT, 5], &on_air(&bands[index]), &[0, 6, 0, 64, 0, 0, 0, 255]]);
        }
        match self.linked.map(|index| bands[index].advance()) {
            Some(Some(due)) => due.iter().for_each(|(handle, value)| self.value(*handle, 1, value)),
            Some(None) => {
                self.linked = None;
                self.send([0x80, 3, 4], &[&[SLOT, 0x08, 0x02]]);
            }
            None => {}
        }
    }

    fn obey(&mut self, frame: &[u8], bands: &mut [Band]) {
        let reply = [0, frame[2], frame[3]];
        let busy = self.scan.is_some() || self.calling.is_some();
        let band = self.linked.filter(|_| frame.get(4) == Some(&SLOT)).map(|index| &mut bands[index]);
        match (frame, band) {
            ([0, 0, 6, 4], _) => {
                (self.scan, self.calling) = (None, None);
                self.send(reply, &[if busy { &OK } else { &WRONG_STATE }]);
            }
            ([0, 1, 6, 2, 1], _) => {
                self.scan = self.scan.or((!busy).then(Instant::now));
                self.send(reply, &[if busy { &WRONG_STATE } else { &OK }]);
            }
            ([0, 15, 6, 3, ..], _) if busy => self.send(reply, &[&WRONG_STATE, &[0]]),
            ([0, 15, 6, 3, address @ .., 0, 6, 0, 6, 0, 64, 0, 0, 0], _) => {
                self.calling = Some(address.to_vec());
                self.send(reply, &[&OK, &[SLOT]]);
            }
            ([0, _, 3 | 4, _, slot, ..], None) => self.send(reply, &[&[*slot], &NOT_CONNECTED]),
            ([0, 1, 3, 0, _], Some(band)) => {
                band.disconnect();
                self.linked = None;
                self.send(reply, &[&[SLOT], &OK]);
                self.send([0x80, 3, 4], &[&[SLOT, 0x16, 0x02]]);
            }
            (&[0, 3, 4, 4, _, handle, 0], Some(band)) => {
                self.send(reply, &[&[SLOT], &OK]);
                self.value(handle.into(), 0, &band.read(handle.into()));
            }
            (&[0, _, 4, 5, _, handle, 0, length, ref value @ ..], Some(band))
                if value.len() == usize::from(length) =>
            {
                match (u16::from(handle), value) {
                    (COMMAND, _) => band.order(value, true),
                    (0x12 | 0x2c | 0x2f | 0x32 | 0x35, [1, 0]) => band.subscribe(u16::from(handle) - 1),
                    _ => panic!("undocumented write {frame:02x?}"),
                }
                self.send(reply, &[&[SLOT], &OK]);
                self.send([0x80, 4, 1], &[&[SLOT], &OK, &[handle, 0]]);
            }
            _ => panic!("undocumented frame {frame:02x?}"),
        }
    }
}
