//! NumPy's NPY, which holds one array, and NPZ, which is a zip archive of them.

use std::io::Cursor;

use npyz::{DType, Endianness, NpyHeader, Order, TypeChar};

use super::arrays::{self, Array, Item, MAX_ARRAYS};
use super::shared::{Kind, NumberType, ReadContext, Unpacker, damaged, decode_string, read_uint};
use crate::store::recording::prelude::*;

pub const MAGIC: &[u8] = b"\x93NUMPY";
/// NumPy's own limit on a header that it trusts.
const MAX_HEADER_BYTES: usize = 10_000;
/// Record fields need four levels. Each further level at least doubles the time to parse the header.
const MAX_NESTING: usize = 4;
const MAX_TEXT_BYTES: usize = 4096;

/// A zip archive begins with its first member's header, which ends with its name.
pub fn is_archive(first_bytes: &[u8]) -> bool {
    let name = || first_bytes.get(30..)?.get(..read_uint(first_bytes, 26, 2, false)? as usize);
    first_bytes.starts_with(b"PK\x03\x04") && name().is_some_and(|name| name.ends_with(b".npy"))
}

pub fn grid_of_array<'a>(bytes: Vec<u8>, context: &mut ReadContext<'a, '_>) -> Result<Grid<'a>> {
    arrays::grid("NPY", &arrays_in("", bytes)??, context)
}

pub fn grid_of_archive<'a>(bytes: Vec<u8>, context: &mut ReadContext<'a, '_>) -> Result<Grid<'a>> {
    let (mut unpacker, mut found, mut skipped) = (Unpacker::new("NPZ"), Vec::new(), None);
    let mut archive =
        zip::ZipArchive::new(Cursor::new(&bytes)).map_err(|error| damaged("NPZ", error.to_string()))?;
    for index in 0..archive.len().min(MAX_ARRAYS) {
        let member = archive.by_index(index).map_err(|error| damaged("NPZ", error.to_string()))?;
        let Some(name) = decode_string(member.name_raw()).strip_suffix(".npy").map(String::from) else {
            continue;
        };
        let (packed, claimed) = (member.compressed_size().min(bytes.len() as u64), member.size());
        match arrays_in(&name, unpacker.unpack(member, packed as usize, claimed)?)? {
            Ok(arrays) => found.extend(arrays.into_iter().take(MAX_ARRAYS.saturating_sub(found.len()))),
            Err(unusable) => skipped = Some(unusable),
        }
    }
    drop(archive);
    drop(bytes);
    match skipped {
        Some(unusable) if found.is_empty() => Err(unusable),
        _ => arrays::grid("NPZ", &found, context),
    }
}

/// Reads the array, or one for each field of its records. The outer error means a damaged file, and the inner one an
/// unsupported type.
fn arrays_in(name: &str, bytes: Vec<u8>) -> Result<Result<Vec<Array>>> {
    let length_bytes = if bytes.get(MAGIC.len()) == Some(&1) { 2 } else { 4 };
    let length = read_uint(&bytes, 8, length_bytes, false).unwrap_or(u64::MAX);
    let length = length.min(MAX_HEADER_BYTES as u64 + 1) as usize;
    let start = 8 + length_bytes + length;
    let is_plain = |text: &[u8]| length <= MAX_HEADER_BYTES && nesting(text) <= MAX_NESTING;
    if !bytes.get(start - length..start).is_some_and(is_plain) {
        return Err(damaged("NPY", msg!("reader-npy-header-intricate")));
    }
    let header = NpyHeader::from_reader(&bytes[..start])
        .map_err(|_| damaged("NPY", msg!("reader-npy-header-unreadable")))?;
    let unusable = |cause: Message| {
        let code = "numpy.save('out.npy', numpy.array(emg, dtype=float))";
        Ok(Err(Error::new(cause, msg!("reader-npy-save-emg-alone", code = code))))
    };
    let dtype = header.dtype();
    let Some(item_bytes) = dtype.num_bytes().filter(|&size| size > 0 && !header.uses_pickled_array()) else {
        return unusable(msg!("reader-npy-pickled"));
    };
    let shape: Vec<usize> =
        header.shape().iter().map(|&size| usize::try_from(size).unwrap_or(usize::MAX)).collect();
    let dense = Array::dense_axes(&shape, item_bytes, header.order() == Order::Fortran);
    let (axes, _) = dense
        .filter(|dense| dense.1 <= bytes.len() - start)
        .ok_or_else(|| damaged("NPY", msg!("reader-npy-claims-too-much")))?;
    let bytes = Rc::new(bytes);
    let array = |name: String, dtype: &DType, offset: usize| {
        let (mut axes, mut dtype) = (axes.clone(), dtype);
        // A field may be a row of channels.
        while let DType::Array(length, inner) = dtype {
            axes.extend((*length != 1).then_some((usize::try_from(*length).ok()?, inner.num_bytes()?)));
            dtype = inner;
        }
        Some(Array { name, axes, item: item_of(dtype)?, bytes: bytes.clone(), start: start + offset })
    };
    let found: Vec<Array> = match &dtype {
        DType::Record(fields) => {
            let prefix = if name.is_empty() { String::new() } else { format!("{name}.") };
            let field_array = |end: &mut usize, field: &npyz::Field| {
                let offset = std::mem::replace(end, *end + field.dtype.num_bytes()?);
                Some(array(format!("{prefix}{}", field.name), &field.dtype, offset))
            };
            fields.iter().scan(0, field_array).flatten().collect()
        }
        plain => array(name.to_owned(), plain, 0).into_iter().collect(),
    };
    if found.is_empty() { unusable(msg!("reader-npy-not-real")) } else { Ok(Ok(found)) }
}

/// The greatest depth of brackets in a header, not counting those inside quotes.
fn nesting(text: &[u8]) -> usize {
    let (mut depth, mut deepest, mut quote) = (0_usize, 0, None);
    for &byte in text {
        match (byte, quote) {
            // With escapes, a name could hide brackets from this count.
            (b'\\', _) => return usize::MAX,
            (b'\'' | b'"', None) => quote = Some(byte),
            (_, Some(open)) if byte == open => quote = None,
            (b'(' | b'[' | b'{', None) => depth += 1,
            (b')' | b']' | b'}', None) => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

fn item_of(dtype: &DType) -> Option<Item> {
    let DType::Plain(plain) = dtype else { return None };
    let (bytes, is_big_endian) = (plain.num_bytes()?, plain.endianness() == Endianness::Big);
    let text = |is_wide| {
        (1..=MAX_TEXT_BYTES).contains(&bytes).then_some(Item::Text { bytes, is_wide, is_big_endian })
    };
    let kind = match plain.type_char() {
        TypeChar::Int => Kind::Signed,
        TypeChar::Uint | TypeChar::Bool => Kind::Unsigned,
        TypeChar::Float => Kind::Float,
        TypeChar::ByteStr => return text(false),
        TypeChar::UnicodeStr => return text(true),
        _ => return None,
    };
    NumberType::new(kind, bytes, is_big_endian).map(Item::Number)
}
