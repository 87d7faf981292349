//! The frames of the Myo's USB dongle, a Bluegiga BLED112: type, length, class, id and payload.

/// A Bluetooth address, low byte first.
pub type Address = [u8; 6];
/// A frame's class and id.
pub type Kind = (u8, u8);

const COMMAND: u8 = 0x00;
const EVENT: u8 = 0x80;
const HEADER_LENGTH: usize = 4;

pub fn format_address(address: Address) -> String {
    address.iter().rev().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(":")
}

pub fn parse_address(text: &str) -> Option<Address> {
    let bytes: Option<Vec<u8>> = text.rsplit(':').map(|part| u8::from_str_radix(part, 16).ok()).collect();
    bytes?.try_into().ok()
}

pub enum Request<'a> {
    Discover,
    EndProcedure,
    Connect(Address),
    Read { connection: u8, handle: u16 },
    Write { connection: u8, handle: u16, value: &'a [u8] },
    Disconnect { connection: u8 },
}

impl Request<'_> {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Discover => (6, 2),
            Self::EndProcedure => (6, 4),
            Self::Connect(_) => (6, 3),
            Self::Read { .. } => (4, 4),
            Self::Write { .. } => (4, 5),
            Self::Disconnect { .. } => (3, 0),
        }
    }

    pub fn bytes(&self) -> Vec<u8> {
        let payload = match *self {
            Self::Discover => vec![1],
            Self::EndProcedure => Vec::new(),
            // A public address, packets every 7.5 ms, a link time-out of 640 ms and no latency.
            Self::Connect(address) => [&address[..], &[0, 6, 0, 6, 0, 64, 0, 0, 0]].concat(),
            Self::Read { connection, handle } => [&[connection][..], &handle.to_le_bytes()].concat(),
            Self::Write { connection, handle, value } => {
                [&[connection][..], &handle.to_le_bytes(), &[value.len() as u8], value].concat()
            }
            Self::Disconnect { connection } => vec![connection],
        };
        let (class, id) = self.kind();
        [&[COMMAND, payload.len() as u8, class, id], &payload[..]].concat()
    }
}

/// A `result` of 0 is success.
#[derive(Clone, Debug, PartialEq)]
pub enum Frame {
    Response { kind: Kind, result: u16 },
    Advertisement { rssi_dbm: i8, address: Address, data: Vec<u8> },
    Status { connection: u8, connected: bool, address: Address },
    Disconnected { connection: u8 },
    Completed { connection: u8, result: u16, handle: u16 },
    Value { connection: u8, handle: u16, was_read: bool, value: Vec<u8> },
}

/// Cuts a stream of bytes into frames.
///
/// There is no checksum or start marker, so only a known header with a possible length starts a frame. Anything else is
/// skipped a byte at a time.
#[derive(Default)]
pub struct Deframer(Vec<u8>);

impl Deframer {
    pub fn extend(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    pub fn next_frame(&mut self) -> Option<Frame> {
        let mut start = 0;
        let frame = loop {
            let Some((&header, rest)) = self.0[start..].split_first_chunk::<HEADER_LENGTH>() else {
                break None;
            };
            if is_possible(header) {
                let Some(payload) = rest.get(..header[1].into()) else { break None };
                if let Some(frame) = parse(header, payload) {
                    start += HEADER_LENGTH + payload.len();
                    break Some(frame);
                }
            }
            start += 1;
        };
        self.0.drain(..start);
        frame
    }
}

fn is_possible([category, length, class, id]: [u8; HEADER_LENGTH]) -> bool {
    matches!(
        (category, (class, id), length),
        (COMMAND, (6, 2 | 4), 2)
            | (COMMAND, (6, 3) | (4, 4 | 5) | (3, 0), 3)
            | (EVENT, (6, 0), 11..=42)
            | (EVENT, (3, 0), 16)
            | (EVENT, (3, 4), 3)
            | (EVENT, (4, 1), 5)
            | (EVENT, (4, 5), 5..=37)
    )
}

fn parse([category, _, class, id]: [u8; HEADER_LENGTH], payload: &[u8]) -> Option<Frame> {
    let byte = |at: usize| payload.get(at).copied();
    let word = |at: usize| Some(u16::from_le_bytes([byte(at)?, byte(at + 1)?]));
    let address = || payload.get(2..8)?.try_into().ok();
    let array = |at: usize| {
        let (&length, data) = payload.get(at..)?.split_first()?;
        (data.len() == usize::from(length)).then(|| data.to_vec())
    };
    let first = byte(0)?;
    Some(match (category, class, id) {
        // Only the classes that act on a connection put its number before the result.
        (COMMAND, ..) => Frame::Response { kind: (class, id), result: word(usize::from(class != 6))? },
        (_, 6, 0) => {
            Frame::Advertisement { rssi_dbm: first.cast_signed(), address: address()?, data: array(10)? }
        }
        (_, 3, 0) => Frame::Status { connection: first, connected: byte(1)? & 1 == 1, address: address()? },
        (_, 3, 4) => Frame::Disconnected { connection: first },
        (_, 4, 1) => Frame::Completed { connection: first, result: word(1)?, handle: word(3)? },
        (_, 4, 5) => {
            Frame::Value { connection: first, handle: word(1)?, was_read: byte(3)? == 0, value: array(4)? }
        }
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const BATTERY: [u8; 10] = [0x80, 6, 4, 5, 0, 0x11, 0, 1, 1, 77];

    fn frames(bytes: &[u8], piece: usize) -> Vec<Frame> {
        let (mut deframer, mut found) = (Deframer::default(), Vec::new());
        for piece in bytes.chunks(piece) {
            deframer.extend(piece);
            found.extend(std::iter::from_fn(|| deframer.next_frame()));
            assert!(deframer.0.len() < 64, "bytes must not pile up");
        }
        found
    }

    fn noise() -> impl Strategy<Value = Vec<u8>> {
        prop::collection::vec(prop_oneof![any::<u8>(), 0..7_u8, Just(0x80)], 0..300)
    }

    #[test]
    fn an_address_is_written_high_byte_first() {
        assert_eq!(parse_address("c4:2F:00:01:02:03"), Some([3, 2, 1, 0, 0x2f, 0xc4]));
        assert_eq!(format_address([3, 2, 1, 0, 0x2f, 0xc4]), "C4:2F:00:01:02:03");
        assert_eq!(parse_address("C4:2F"), None);
    }

    proptest! {
        #[test]
        fn frames_do_not_depend_on_how_the_bytes_are_cut(bytes in noise(), piece in 1..50_usize) {
            prop_assert_eq!(frames(&bytes, piece), frames(&bytes, 1000));
        }

        #[test]
        fn good_frames_are_found_again_after_any_noise(bytes in noise()) {
            let found = frames(&[bytes, BATTERY.repeat(10)].concat(), 7);
            let battery = Frame::Value { connection: 0, handle: 0x11, was_read: false, value: vec![77] };
            prop_assert!(found.ends_with(&vec![battery; 5]));
        }
    }
}
