//! Numbers as binary files store them.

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
        let Some(bits) = whole_number(data, offset, self.bytes, self.is_big_endian) else { return f64::NAN };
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

/// An unsigned number of up to eight bytes.
pub fn whole_number(data: &[u8], offset: usize, bytes: usize, is_big_endian: bool) -> Option<u64> {
    let stored = data.get(offset..)?.get(..bytes)?.iter();
    let shift_in = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
    Some(if is_big_endian { stored.fold(0, shift_in) } else { stored.rev().fold(0, shift_in) })
}

/// Text in UTF-8, or else in the code page that older programs write, without its padding.
pub fn text_of(bytes: &[u8]) -> String {
    let text = match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0,
    };
    text.trim_matches(|letter: char| letter == '\0' || letter.is_whitespace()).to_owned()
}
