//! MATLAB's MAT files of level 5, which versions 5 to 7 write, and of level 4.

use flate2::read::ZlibDecoder;

use super::arrays::{self, Array, Item, MAX_ARRAYS};
use super::shared::{Kind, NumberType, ReadContext, Unpacker, damaged, decode_string, read_uint};
use crate::store::recording::prelude::*;

const HEADER_BYTES: usize = 128;
const MATRIX: u64 = 14;
const COMPRESSED: u64 = 15;
const CELL_CLASS: u64 = 1;
const STRUCT_CLASS: u64 = 2;
const NUMERIC_CLASSES: Range<u64> = 6..16;
const COMPLEX_FLAG: u64 = 0x800;
const MAX_DEPTH: usize = 8;
const MAX_DIMENSIONS: usize = 32;
const MAX_NAME_BYTES: usize = 256;

pub fn is_version_5(first_bytes: &[u8]) -> bool {
    matches!(first_bytes.get(124..HEADER_BYTES), Some(b"\0\x01IM" | b"\x01\0MI"))
}

fn truncated() -> Error {
    damaged("MAT", msg!("reader-mat-claims-too-much"))
}

/// A run of data elements, each a type, a length and its contents.
struct Elements<'a> {
    bytes: &'a [u8],
    range: Range<usize>,
    is_big_endian: bool,
}

impl Elements<'_> {
    fn word(&self, at: usize) -> Result<u64> {
        read_uint(&self.bytes[..self.range.end], at, 4, self.is_big_endian).ok_or_else(truncated)
    }

    fn next(&mut self) -> Result<(u64, Range<usize>)> {
        let (start, tag) = (self.range.start, self.word(self.range.start)?);
        // Up to four bytes are packed into the tag, with their length in its upper half.
        let (kind, first, length) = match tag >> 16 {
            0 => (tag, start + 8, self.word(start + 4)? as usize),
            length => (tag & 0xffff, start + 4, length as usize),
        };
        let end = first.checked_add(length).filter(|&end| end <= self.range.end).ok_or_else(truncated)?;
        let padded = if kind == COMPRESSED { end } else { start + (end - start).next_multiple_of(8) };
        self.range.start = padded.min(self.range.end);
        Ok((kind, first..end))
    }

    fn name(&mut self) -> Result<String> {
        let name = self.next()?.1;
        Ok(decode_string(&self.bytes[name.start..name.end.min(name.start + MAX_NAME_BYTES)]))
    }
}

/// Collects the real numeric arrays, also from within structures and cells.
struct Collector {
    is_big_endian: bool,
    arrays: Vec<Array>,
}

impl Collector {
    /// `path` is the name of a field or a cell. It is None for a variable, which stores its own name.
    fn matrix(
        &mut self,
        bytes: &Rc<Vec<u8>>,
        range: Range<usize>,
        path: Option<String>,
        depth: usize,
    ) -> Result<()> {
        if range.is_empty() || depth > MAX_DEPTH || self.arrays.len() >= MAX_ARRAYS {
            return Ok(());
        }
        let mut parts = Elements { bytes, range, is_big_endian: self.is_big_endian };
        let flags = parts.next().and_then(|flags| parts.word(flags.1.start))?;
        let class = flags & 0xff;
        let is_real = NUMERIC_CLASSES.contains(&class) && flags & COMPLEX_FLAG == 0;
        if !is_real && ![CELL_CLASS, STRUCT_CLASS].contains(&class) {
            return Ok(());
        }
        let sizes = parts.next()?.1.step_by(4).take(MAX_DIMENSIONS);
        let shape: Vec<usize> =
            sizes.map(|at| parts.word(at).map(|size| size as usize)).collect::<Result<_>>()?;
        let name = path.unwrap_or(parts.name()?);
        // MATLAB keeps its objects' contents in a variable without a name.
        if name.is_empty() {
            return Ok(());
        } else if is_real {
            let (kind, values) = parts.next()?;
            let number =
                self.number_type(kind).ok_or_else(|| damaged("MAT", msg!("reader-mat-unknown-type")))?;
            let (axes, _) = Array::dense_axes(&shape, number.bytes, true)
                .filter(|dense| dense.1 == values.len())
                .ok_or_else(truncated)?;
            let item = Item::Number(number);
            self.arrays.push(Array { name, axes, item, bytes: bytes.clone(), start: values.start });
            return Ok(());
        }
        let fields = if class == STRUCT_CLASS { field_names(&mut parts)? } else { Vec::new() };
        let is_single = shape.iter().all(|&size| size == 1);
        for index in (0..).take_while(|_| class == CELL_CLASS || !fields.is_empty()) {
            if parts.range.is_empty() {
                break;
            }
            let path = match fields.len() {
                0 => format!("{name}.{}", index + 1),
                count if is_single => format!("{name}.{}", fields[index % count]),
                count => format!("{name}.{}.{}", index / count + 1, fields[index % count]),
            };
            self.matrix(bytes, parts.next()?.1, Some(path), depth + 1)?;
        }
        Ok(())
    }

    fn number_type(&self, code: u64) -> Option<NumberType> {
        let (kind, bytes) = match code {
            1 | 3 | 5 => (Kind::Signed, 1 << (code / 2)),
            2 | 4 | 6 => (Kind::Unsigned, 1 << (code / 2 - 1)),
            7 => (Kind::Float, 4),
            9 => (Kind::Float, 8),
            12 => (Kind::Signed, 8),
            13 => (Kind::Unsigned, 8),
            _ => return None,
        };
        NumberType::new(kind, bytes, self.is_big_endian)
    }
}

fn field_names(parts: &mut Elements) -> Result<Vec<String>> {
    let width = parts.next().and_then(|width| parts.word(width.1.start))? as usize;
    let names = &parts.bytes[parts.next()?.1];
    if width > MAX_NAME_BYTES || names.len() > width * MAX_ARRAYS {
        return Err(damaged("MAT", msg!("reader-mat-too-many-fields")));
    }
    let name = |padded: &[u8]| decode_string(padded.split(|&byte| byte == 0).next().unwrap_or_default());
    Ok(names.chunks(width.max(1)).map(name).collect())
}

pub fn grid<'a>(bytes: Vec<u8>, context: &mut ReadContext<'a, '_>) -> Result<Grid<'a>> {
    let (bytes, mut unpacker) = (Rc::new(bytes), Unpacker::new("MAT"));
    let is_big_endian = bytes[126] == b'M';
    let mut found = Collector { is_big_endian, arrays: Vec::new() };
    let mut variables = Elements { bytes: &bytes, range: HEADER_BYTES..bytes.len(), is_big_endian };
    while !variables.range.is_empty() {
        match variables.next()? {
            (MATRIX, range) => found.matrix(&bytes, range, None, 0)?,
            (COMPRESSED, range) => {
                let (mut packed, mut tag) = (ZlibDecoder::new(&bytes[range.clone()]), [0; 8]);
                std::io::Read::read_exact(&mut packed, &mut tag)
                    .map_err(|error| damaged("MAT", error.to_string()))?;
                let claimed = read_uint(&tag, 4, 4, is_big_endian).unwrap_or(0);
                let unpacked = Rc::new(unpacker.unpack(packed, range.len(), claimed)?);
                found.matrix(&unpacked, 0..unpacked.len(), None, 0)?;
            }
            _ => {}
        }
    }
    drop(bytes);
    arrays::grid("MAT", &found.arrays, context)
}

/// A level 4 variable's type, rows, columns, whether it is complex, and the length of its name.
fn version_4_header(bytes: &[u8]) -> Option<([usize; 5], bool)> {
    [false, true].into_iter().find_map(|is_big_endian| {
        let mut words = [0; 5];
        for (index, word) in words.iter_mut().enumerate() {
            *word = read_uint(bytes, 4 * index, 4, is_big_endian)? as usize;
        }
        let [kind, _, _, complex, name_bytes] = words;
        // The type's digits are the byte order, 0, the precision, and whether it is a matrix, text or sparse.
        let is_valid = kind / 100 == 10 * usize::from(is_big_endian) && kind % 100 / 10 < 6 && kind % 10 < 3;
        (is_valid && complex < 2 && (2..=MAX_NAME_BYTES).contains(&name_bytes))
            .then_some((words, is_big_endian))
    })
}

pub fn is_version_4(first_bytes: &[u8]) -> bool {
    version_4_header(first_bytes).is_some()
}

pub fn grid_of_version_4<'a>(bytes: Vec<u8>, context: &mut ReadContext<'a, '_>) -> Result<Grid<'a>> {
    use Kind::{Float, Signed, Unsigned};
    const PRECISIONS: [(Kind, usize); 6] =
        [(Float, 8), (Float, 4), (Signed, 4), (Signed, 2), (Unsigned, 2), (Unsigned, 1)];
    let (bytes, mut found, mut at) = (Rc::new(bytes), Vec::new(), 0);
    while at < bytes.len() && found.len() < MAX_ARRAYS {
        let ([kind, rows, columns, complex, name_bytes], is_big_endian) =
            version_4_header(&bytes[at..]).ok_or_else(truncated)?;
        let (number, width) = PRECISIONS[kind % 100 / 10];
        let (axes, size) = Array::dense_axes(&[rows, columns], width, true).ok_or_else(truncated)?;
        let start = at + 20 + name_bytes;
        let end = size.checked_mul(1 + complex).and_then(|size| size.checked_add(start));
        let end = end.filter(|&end| end <= bytes.len()).ok_or_else(truncated)?;
        let is_real_matrix = kind % 10 == 0 && complex == 0;
        if is_real_matrix && let Some(number) = NumberType::new(number, width, is_big_endian) {
            let name = decode_string(&bytes[at + 20..start]);
            found.push(Array { name, axes, item: Item::Number(number), bytes: bytes.clone(), start });
        }
        at = end;
    }
    arrays::grid("MAT", &found, context)
}
