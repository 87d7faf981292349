//! The envelope of a log: a preamble, then numbered frames that can each be checked and found alone.

use super::record::MAX_FRAME_BYTES;
use crate::error::{Error, Result};

const MAGIC: &[u8; 8] = b"MYOLOG\r\n";
const VERSION: u32 = 1;
const PREAMBLE_BYTES: usize = 16;
const MARKER: &[u8; 4] = b"\xF7MYO";
const HEADER_BYTES: usize = 20;

/// Appends the checksum of `bytes` to them.
fn sealed(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    bytes
}

fn is_sealed(bytes: &[u8]) -> bool {
    bytes.split_last_chunk().is_some_and(|(body, seal)| crc32fast::hash(body) == u32::from_le_bytes(*seal))
}

fn word(bytes: &[u8], at: usize) -> u32 {
    u32::from_le_bytes([bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]])
}

pub fn preamble() -> Vec<u8> {
    sealed([MAGIC.as_slice(), &VERSION.to_le_bytes()].concat())
}

pub fn frame(number: u32, payload: &[u8]) -> Vec<u8> {
    let words = [number, payload.len() as u32, crc32fast::hash(payload)].map(u32::to_le_bytes);
    let mut bytes = sealed([MARKER, words.as_flattened()].concat());
    bytes.extend_from_slice(payload);
    bytes
}

/// The first frame of `log`, which holds its settings, and then `payload` as a frame with good checksums.
pub fn with_only_frame(log: &[u8], payload: &[u8]) -> Vec<u8> {
    let settings =
        Frames::new(log).ok().and_then(|mut frames| frames.next()).map_or(&[][..], |(_, first)| first);
    [preamble(), frame(0, settings), frame(1, payload)].concat()
}

pub fn has_magic(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC)
}

/// The intact frames of a file, as number and payload.
pub struct Frames<'a> {
    rest: &'a [u8],
    /// Bytes passed over so far that belong to no intact frame.
    pub skipped_bytes: usize,
}

impl<'a> Frames<'a> {
    /// The preamble's own checksum tells a newer version from a damaged byte.
    pub fn new(bytes: &'a [u8]) -> Result<Self> {
        match bytes.split_at_checked(PREAMBLE_BYTES).filter(|(head, _)| has_magic(head) && is_sealed(head)) {
            Some((head, _)) if word(head, 8) > VERSION => Err(Error::new(
                format!(
                    "this log has format version {}, but this myoarcade reads up to version {VERSION}",
                    word(head, 8)
                ),
                "install a newer myoarcade",
            )),
            Some((_, rest)) => Ok(Self { rest, skipped_bytes: 0 }),
            None => Ok(Self { rest: bytes, skipped_bytes: 0 }),
        }
    }
}

impl<'a> Iterator for Frames<'a> {
    type Item = (u32, &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            let header = self
                .rest
                .get(..HEADER_BYTES)
                .filter(|header| header.starts_with(MARKER) && is_sealed(header));
            let mut skip = 1;
            if let Some(header) = header {
                let length = (word(header, 8) as usize).min(MAX_FRAME_BYTES);
                skip = (HEADER_BYTES + length).min(self.rest.len());
                let payload = &self.rest[HEADER_BYTES..skip];
                if payload.len() == length && crc32fast::hash(payload) == word(header, 12) {
                    self.rest = &self.rest[skip..];
                    return Some((word(header, 4), payload));
                }
            }
            self.rest = &self.rest[skip..];
            self.skipped_bytes += skip;
        }
        None
    }
}
