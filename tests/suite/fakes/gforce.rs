//! A gForcePro+, as its maker's Python library expects it. Nothing here is shared with the product.

use super::bluez::Peripheral;
use super::sensor::SharedSensor;

const COMMANDS: u16 = 0x21;
const DATA: u16 = 0x24;
const SERVICE: &str = "0000ffd0-0000-1000-8000-00805f9b34fb";

pub struct GForce {
    sensor: SharedSensor,
    /// The rate, the channel mask, the bytes in a packet and the bits.
    mode: [u8; 6],
    /// Whether it refuses any other mode.
    pub refuses_other_modes: bool,
    /// The subscriptions, while it is connected.
    link: Option<Vec<u16>>,
    answers: Vec<Vec<u8>>,
}

impl GForce {
    /// It begins at 250 Hz in 12 bits.
    pub fn new(sensor: SharedSensor) -> Self {
        Self {
            sensor,
            mode: [250, 0, 0xff, 0, 32, 12],
            refuses_other_modes: false,
            link: None,
            answers: Vec::new(),
        }
    }
}

impl Peripheral for GForce {
    fn advertisement(&self) -> (String, String, i8, String) {
        ("24:71:89:EF:27:C1".into(), "gForcePro+".into(), -55, SERVICE.into())
    }

    fn gatt(&self) -> Vec<(u16, String, String)> {
        let entry = |handle, digit| {
            (handle, SERVICE.to_owned(), format!("f000ffe{digit}-0451-4000-b000-000000000000"))
        };
        vec![entry(COMMANDS, 1), entry(DATA, 2)]
    }

    fn is_connected(&self) -> bool {
        self.link.is_some()
    }

    fn advertises(&self) -> bool {
        self.sensor.lock().unwrap().is_present && !self.is_connected()
    }

    fn connect(&mut self) -> bool {
        if self.advertises() {
            self.link = Some(Vec::new());
        }
        self.is_connected()
    }

    fn disconnect(&mut self) {
        self.link = None;
        self.sensor.lock().unwrap().stream(false);
    }

    fn read(&self, handle: u16) -> Vec<u8> {
        panic!("read of handle {handle:#x}")
    }

    fn subscribe(&mut self, handle: u16) {
        self.link.iter_mut().for_each(|subscribed| subscribed.push(handle));
    }

    fn write(&mut self, handle: u16, bytes: &[u8], _with_response: bool) {
        assert_eq!(handle, COMMANDS, "undocumented write");
        let sensor = &mut *self.sensor.lock().unwrap();
        sensor.commands.push(bytes.iter().map(|byte| format!("{byte:02x}")).collect());
        let (status, payload) = match *bytes {
            [0x3f, ..] if self.refuses_other_modes => (2, &[][..]),
            [0x3f, ref mode @ ..] => {
                self.mode = mode.try_into().unwrap();
                (0, &[][..])
            }
            [0x46] => (0, &self.mode[..]),
            [0x06] => (0, &b"3.2.1"[..]),
            [0x08] => (0, &[80][..]),
            [0x4f, mask @ (0 | 0x80), 0, 0, 0] => {
                sensor.rate_hz = u16::from_le_bytes([self.mode[0], self.mode[1]]).into();
                sensor.stream(mask != 0);
                (0, &[][..])
            }
            _ => panic!("undocumented command {bytes:02x?}"),
        };
        self.answers.push([&[status, bytes[0]], payload].concat());
    }

    fn advance(&mut self) -> Option<Vec<(u16, Vec<u8>)>> {
        let Some(subscribed) = self.link.clone() else { return Some(Vec::new()) };
        if !self.sensor.lock().unwrap().is_present {
            self.disconnect();
            return None;
        }
        let sensor = &mut *self.sensor.lock().unwrap();
        let mut due: Vec<_> = self.answers.drain(..).map(|answer| (COMMANDS, answer)).collect();
        let [.., packet_bytes, bits] = self.mode.map(usize::from);
        let (width, rows) = (bits.div_ceil(8), packet_bytes / bits.div_ceil(8) / 8);
        for batch in sensor.due(rows as u64, 8).chunks(rows) {
            let count = |value: &f64| {
                ((value + f64::from(1 << (bits - 1))) as u16).to_le_bytes().into_iter().take(width)
            };
            let packet: Vec<u8> =
                [8].into_iter().chain(batch.iter().flat_map(|(_, values)| values).flat_map(count)).collect();
            if batch.iter().any(|&(number, _)| sensor.mischief(number).0) {
                let parts = packet.chunks(18).zip((0..packet.len().div_ceil(18) as u8).rev());
                due.extend(parts.map(|(part, left)| (DATA, [&[0xff, left], part].concat())));
                due.extend([(DATA, packet[..12].to_vec()), (DATA, packet[..9].to_vec())]);
            } else {
                due.push((DATA, packet));
            }
        }
        due.retain(|(handle, _)| subscribed.contains(handle));
        Some(due)
    }
}
