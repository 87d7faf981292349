//! The envelope of a log: a preamble, then numbered frames that can each be checked and found alone.

use std::ops::Range;

use crate::error::{Error, Result};
use crate::language::tr;

const MAGIC: &[u8; 8] = b"MYOLOG\r\n";
pub const VERSION: u32 = 2;
pub const PREAMBLE_BYTES: usize = 16;
const MARKER: &[u8; 4] = b"\xF7MYO";
const HEADER_BYTES: usize = 20;
pub const MAX_FRAME_BYTES: usize = 64 << 20;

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

/// The preamble and first frame of `log`, which holds its settings, and then `payload` as a frame with good checksums.
pub fn with_only_frame(log: &[u8], payload: &[u8]) -> Vec<u8> {
    let head_end = Frames::new(log).next().map_or(0, |first| first.bytes.end);
    [&log[..head_end], &frame(1, payload)].concat()
}

pub fn has_magic(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC)
}

/// Where the last preamble in `bytes` begins.
pub fn find_preamble(bytes: &[u8]) -> Option<usize> {
    bytes.windows(MAGIC.len()).rposition(has_magic)
}

/// The format's version; none if the preamble is damaged, which its own checksum tells from a newer version.
pub fn version(log: &[u8]) -> Result<Option<u32>> {
    let preamble = log.get(..PREAMBLE_BYTES).filter(|head| has_magic(head) && is_sealed(head));
    match preamble.map(|preamble| word(preamble, 8)) {
        Some(version) if version > VERSION => Err(Error::new(
            tr!("files-log-newer", version = version, newest = VERSION),
            tr!("files-install-newer"),
        )),
        version => Ok(version),
    }
}

fn header_of(bytes: &[u8]) -> Option<&[u8]> {
    bytes.get(..HEADER_BYTES).filter(|header| header.starts_with(MARKER) && is_sealed(header))
}

/// Whether `tail`, the bytes after a log's last intact frame, is what an interrupted write leaves: too
/// little to be a frame, or a sound header with only part of its payload. Anything else is damage.
pub fn is_clean_cut(tail: &[u8]) -> bool {
    tail.len() <= HEADER_BYTES
        || header_of(tail).is_some_and(|header| tail.len() - HEADER_BYTES < word(header, 8) as usize)
}

#[derive(Clone)]
pub struct Frame<'a> {
    pub number: u32,
    pub payload: &'a [u8],
    pub checksum: u32,
    /// Its place in the file, header included.
    pub bytes: Range<usize>,
}

/// The intact frames of a file.
pub struct Frames<'a> {
    log: &'a [u8],
    position: usize,
    /// The end of the latest bad frame that was searched for intact ones.
    searched_to: usize,
}

impl<'a> Frames<'a> {
    pub fn new(log: &'a [u8]) -> Self {
        Self { log, position: 0, searched_to: 0 }
    }
}

impl<'a> Iterator for Frames<'a> {
    type Item = Frame<'a>;

    fn next(&mut self) -> Option<Frame<'a>> {
        while self.position < self.log.len() {
            let start = self.position;
            let Some(header) = header_of(&self.log[start..]) else {
                self.position += 1;
                continue;
            };
            let (length, checksum) = ((word(header, 8) as usize).min(MAX_FRAME_BYTES), word(header, 12));
            let end = (start + HEADER_BYTES + length).min(self.log.len());
            let payload = &self.log[start + HEADER_BYTES..end];
            self.position = end;
            if payload.len() == length && crc32fast::hash(payload) == checksum {
                return Some(Frame { number: word(header, 4), payload, checksum, bytes: start..end });
            }
            // A frame that has lost bytes claims some of the next one's. Each stretch is searched only once,
            // so that a file of overlapping headers cannot take quadratic time.
            if start >= self.searched_to {
                self.searched_to = end;
                self.position = start + HEADER_BYTES;
            }
        }
        None
    }
}
