//! A Myo as its published protocol and its users describe it. Nothing here is shared with the product.

use std::time::Instant;

use super::bluez::Peripheral;

pub const BATTERY: u16 = 0x11;
pub const FIRMWARE: u16 = 0x17;
pub const COMMAND: u16 = 0x19;
pub const EMG: [u16; 4] = [0x2b, 0x2e, 0x31, 0x34];

/// Each characteristic's handle, service and own short UUID.
const GATT: [(u16, u16, u16); 7] = [
    (BATTERY, 0x180f, 0x2a19),
    (FIRMWARE, 0x0001, 0x0201),
    (COMMAND, 0x0001, 0x0401),
    (EMG[0], 0x0005, 0x0105),
    (EMG[1], 0x0005, 0x0205),
    (EMG[2], 0x0005, 0x0305),
    (EMG[3], 0x0005, 0x0405),
];

pub const STREAM: &[u8] = &[1, 3, 2, 0, 0];
pub const STOP: &[u8] = &[1, 3, 0, 0, 0];
pub const NEVER_SLEEP: &[u8] = &[9, 1, 1];
pub const SLEEP: &[u8] = &[9, 1, 0];

/// A real band left still sleeps after half a minute; this one does after half a second.
const PACKETS_UNTIL_SLEEP: u64 = 50;

pub struct Band {
    /// High byte first.
    pub address: [u8; 6],
    pub name: String,
    pub rssi_dbm: i8,
    pub battery_percent: u8,
    /// As BlueZ 5.48 to 5.54 does.
    pub hides_battery: bool,
    pub in_reach: bool,
    /// Stops sending, with no disconnection, until the next connection.
    pub stalled: bool,
    /// Which of the four characteristics are heard.
    pub working: [bool; 4],
    /// Swaps some neighbours, and adds packets of a wrong length or handle.
    pub erratic: bool,
    /// The eight values of the sample with a given number.
    pub signal: Box<dyn FnMut(u64) -> [i8; 8] + Send>,
    /// Every write to the command characteristic, whether or not the band obeyed it.
    pub commands: Vec<Vec<u8>>,
    pub connections: usize,
    link: Option<Mode>,
    switched_on: Instant,
}

/// What a band forgets when the link drops.
#[derive(Default)]
struct Mode {
    never_sleeps: bool,
    subscribed: Vec<u16>,
    /// The next packet's number, while streaming.
    next_packet: Option<u64>,
    packets_sent: u64,
}

/// A sample whose values encode its own number.
fn numbered(number: u64) -> [i8; 8] {
    let digit = |place: u32| (number / 100_u64.pow(place) % 100) as i8;
    [digit(0), digit(1), digit(2), -128, 127, -1, 0, -digit(0)]
}

/// The number of a recorded sample, which must be undamaged.
pub fn number_of(values: &[f64]) -> u64 {
    let number = (values[0] + 100.0 * values[1] + 10_000.0 * values[2]) as u64;
    assert_eq!(values, numbered(number).map(f64::from));
    number
}

impl Band {
    pub fn new(name: &str, last_byte: u8) -> Self {
        Self {
            address: [0xc4, 0x2f, 0x90, 0x11, 0x22, last_byte],
            name: name.to_owned(),
            rssi_dbm: -50,
            battery_percent: 80,
            hides_battery: false,
            in_reach: true,
            stalled: false,
            working: [true; 4],
            erratic: false,
            signal: Box::new(numbered),
            commands: Vec::new(),
            connections: 0,
            link: None,
            switched_on: Instant::now(),
        }
    }

    pub fn id(&self) -> String {
        self.address.map(|byte| format!("{byte:02X}")).join(":")
    }

    pub fn order(&mut self, bytes: &[u8], with_response: bool) {
        self.commands.push(bytes.to_vec());
        let now = self.packet_now();
        let Some(mode) = self.link.as_mut().filter(|_| with_response) else { return };
        match bytes {
            STREAM => mode.next_packet = Some(now),
            STOP => mode.next_packet = None,
            NEVER_SLEEP | SLEEP => mode.never_sleeps = bytes == NEVER_SLEEP,
            [4, 0] => self.in_reach = false,
            _ => {}
        }
    }

    fn packet_now(&self) -> u64 {
        self.switched_on.elapsed().as_millis() as u64 / 10
    }
}

fn uuid(short: u16) -> String {
    match short {
        0x1000.. => format!("0000{short:04x}-0000-1000-8000-00805f9b34fb"),
        _ => format!("d506{short:04x}-a904-deb9-4748-2c7f4a124842"),
    }
}

impl Peripheral for Band {
    fn advertisement(&self) -> (String, String, i8, String) {
        (self.id(), self.name.clone(), self.rssi_dbm, uuid(1))
    }

    fn gatt(&self) -> Vec<(u16, String, String)> {
        let shown = GATT.into_iter().filter(|&(handle, ..)| !(self.hides_battery && handle == BATTERY));
        shown.map(|(handle, service, own)| (handle, uuid(service), uuid(own))).collect()
    }

    fn write(&mut self, handle: u16, bytes: &[u8], with_response: bool) {
        assert_eq!(handle, COMMAND, "undocumented write");
        self.order(bytes, with_response);
    }

    fn is_connected(&self) -> bool {
        self.link.is_some()
    }

    fn advertises(&self) -> bool {
        self.in_reach && !self.is_connected()
    }

    fn connect(&mut self) -> bool {
        if self.advertises() {
            (self.link, self.stalled) = (Some(Mode::default()), false);
            self.connections += 1;
        }
        self.is_connected()
    }

    fn disconnect(&mut self) {
        self.link = None;
    }

    fn read(&self, handle: u16) -> Vec<u8> {
        match handle {
            BATTERY => vec![self.battery_percent],
            FIRMWARE => vec![1, 0, 5, 0, 0xb2, 0x07, 2, 0],
            _ => panic!("read of handle {handle:#x}"),
        }
    }

    fn subscribe(&mut self, handle: u16) {
        self.link.iter_mut().for_each(|mode| mode.subscribed.push(handle));
    }

    /// Packets are sent in bursts of two.
    fn advance(&mut self) -> Option<Vec<(u16, Vec<u8>)>> {
        let now = self.packet_now();
        let Some(mode) = &mut self.link else { return Some(Vec::new()) };
        self.in_reach &= mode.never_sleeps || mode.packets_sent < PACKETS_UNTIL_SLEEP;
        if !self.in_reach {
            self.link = None;
            return None;
        }
        let mut due = Vec::new();
        while let Some(first) = mode.next_packet.filter(|&first| first + 2 <= now && !self.stalled) {
            let misbehaves = self.erratic && mode.packets_sent % 10 == 8;
            let mut burst = [first, first + 1].map(|packet| {
                let samples = [2 * packet, 2 * packet + 1].map(&mut self.signal);
                ((packet % 4) as usize, samples.concat().into_iter().map(i8::cast_unsigned).collect())
            });
            if misbehaves {
                burst.reverse();
                due.extend([(EMG[0], vec![1; 7]), (COMMAND, vec![2; 16])]);
            }
            let heard = burst
                .into_iter()
                .filter(|&(slot, _)| self.working[slot] && mode.subscribed.contains(&EMG[slot]));
            due.extend(heard.map(|(slot, value)| (EMG[slot], value)));
            (mode.next_packet, mode.packets_sent) = (Some(first + 2), mode.packets_sent + 2);
        }
        Some(due)
    }
}
