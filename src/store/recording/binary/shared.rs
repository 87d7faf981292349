//! What the binary readers share: decoding numbers and text, decompression, and their context.

use crate::store::recording::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Signed,
    Unsigned,
    Float,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NumberType {
    kind: Kind,
    pub bytes: usize,
    is_big_endian: bool,
}

impl NumberType {
    pub fn new(kind: Kind, bytes: usize, is_big_endian: bool) -> Option<Self> {
        let exists = if kind == Kind::Float { [2, 4, 8].contains(&bytes) } else { (1..=8).contains(&bytes) };
        exists.then_some(Self { kind, bytes, is_big_endian })
    }

    /// The number that begins at `offset`, or NaN beyond the end.
    pub fn at(self, data: &[u8], offset: usize) -> f64 {
        let Some(bits) = read_uint(data, offset, self.bytes, self.is_big_endian) else { return f64::NAN };
        let spare_bits = 64 - 8 * self.bytes;
        match (self.kind, self.bytes) {
            (Kind::Unsigned, _) => bits as f64,
            (Kind::Signed, _) => ((bits << spare_bits) as i64 >> spare_bits) as f64,
            (Kind::Float, 2) => half::f16::from_bits(bits as u16).into(),
            (Kind::Float, 4) => f32::from_bits(bits as u32).into(),
            (Kind::Float, _) => f64::from_bits(bits),
        }
    }
}

/// Reads an unsigned integer of up to eight bytes.
pub fn read_uint(data: &[u8], offset: usize, bytes: usize, is_big_endian: bool) -> Option<u64> {
    let stored = data.get(offset..)?.get(..bytes)?.iter();
    let shift_in = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
    Some(if is_big_endian { stored.fold(0, shift_in) } else { stored.rev().fold(0, shift_in) })
}

/// Decodes UTF-8, or else the Windows code page that older programs write, and trims any padding.
pub fn decode_string(bytes: &[u8]) -> String {
    let text = match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0,
    };
    text.trim_matches(|letter: char| letter == '\0' || letter.is_whitespace()).to_owned()
}

/// The limit on the total size of one file's compressed parts, once they are unpacked.
const MAX_UNPACKED_BYTES: usize = 1 << 30;

/// Deflate cannot pack more tightly.
const MAX_DEFLATE_RATIO: usize = 1032;

/// What a reader is given beside the file's bytes.
pub struct ReadContext<'a, 'b> {
    pub path: &'a Path,
    pub options: &'b ReadOptions,
    /// The reader lists here what `--variable` can choose.
    pub variables: &'b mut Vec<String>,
    pub warnings: &'b mut Vec<Text>,
}

impl ReadContext<'_, '_> {
    pub fn warn(&mut self, text: impl Into<Text>) {
        self.warnings.push(text.into().in_file(self.path));
    }
}

pub fn damaged(format: &str, why: impl InWords) -> Error {
    fault!("reader-damaged", format = format, why = why)
}

/// Unpacks compressed parts, up to a limit on all of them.
pub struct Unpacker {
    format: &'static str,
    unpacked_bytes: usize,
}

impl Unpacker {
    pub fn new(format: &'static str) -> Self {
        Self { format, unpacked_bytes: 0 }
    }

    /// Reads the `claimed` number of bytes from `source`, which decompresses `packed` bytes.
    pub fn unpack(&mut self, source: impl Read, packed: usize, claimed: u64) -> Result<Vec<u8>> {
        if claimed > packed.saturating_mul(MAX_DEFLATE_RATIO) as u64 {
            let why = msg!("reader-part-claims-too-much", packed = packed, claimed = claimed.to_string());
            return Err(damaged(self.format, why));
        } else if claimed > (MAX_UNPACKED_BYTES - self.unpacked_bytes) as u64 {
            return Err(fault!("reader-unpacked-too-large", limit = MAX_UNPACKED_BYTES >> 20));
        }
        self.unpacked_bytes += claimed as usize;
        let mut bytes = Vec::new();
        reserve(&mut bytes, claimed as usize)?;
        // The decompressor verifies its checksum only when it is read to its end.
        let mut source = source.take(claimed);
        let read = source.read_to_end(&mut bytes).and_then(|_| source.into_inner().read(&mut [0]));
        read.map(|_| bytes).map_err(|error| damaged(self.format, error.to_string()))
    }
}
