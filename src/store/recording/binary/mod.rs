//! Recordings in binary formats.
//!
//! No size that a header claims is allocated before it has been checked against the bytes that are there. The
//! crates that read EDF, XDF and MAT do not hold to that, so those readers are our own.

mod arrays;
mod bids;
mod edf;
mod mat;
mod numbers;
mod numpy;
mod xdf;
mod xdf_streams;

use std::io::Read;
use std::path::Path;

pub use self::bids::is_simulated_run;
use super::ReadOptions;
use super::grid::Grid;
use crate::error::{Error, Result, reserve};
use crate::language::{fault, tr};
use crate::store::table::flaws::about;

/// What all the compressed parts of one file may swell to.
const MAX_UNPACKED_BYTES: usize = 1 << 30;
/// Deflate cannot pack more tightly.
const MAX_DEFLATE_RATIO: usize = 1032;

/// What a reader is given beside the file's bytes.
pub struct Opening<'a, 'b> {
    pub path: &'a Path,
    pub options: &'b ReadOptions,
    /// For the reader to list what `--variable` can choose.
    pub variables: &'b mut Vec<String>,
    pub warnings: &'b mut Vec<String>,
}

type Reader = for<'a> fn(Vec<u8>, &mut Opening<'a, '_>) -> Result<Grid<'a>>;

/// By the file's first bytes.
pub fn reader_for(path: &Path, head: &[u8]) -> Option<Reader> {
    let readers: [(bool, Reader); 6] = [
        (edf::is_edf(head), edf::grid),
        (head.starts_with(xdf::MAGIC), xdf::grid),
        (mat::is_version_5(head), mat::grid),
        (
            path.extension().is_some_and(|end| end.eq_ignore_ascii_case("mat")) && mat::is_version_4(head),
            mat::grid_of_version_4,
        ),
        (head.starts_with(numpy::MAGIC), numpy::grid_of_array),
        (numpy::is_archive(head), numpy::grid_of_archive),
    ];
    readers.into_iter().find(|reader| reader.0).map(|reader| reader.1)
}

impl Opening<'_, '_> {
    fn warn(&mut self, text: String) {
        self.warnings.push(about(self.path, &text));
    }
}

fn damaged(format: &str, why: impl std::fmt::Display) -> Error {
    fault!("reader-damaged", format = format, why = why.to_string())
}

/// Unpacks compressed parts, up to a limit on all of them.
struct Unpacker {
    format: &'static str,
    unpacked_bytes: usize,
}

impl Unpacker {
    fn new(format: &'static str) -> Self {
        Self { format, unpacked_bytes: 0 }
    }

    /// The `claimed` bytes that `source` makes of `packed` ones.
    fn unpack(&mut self, source: impl Read, packed: usize, claimed: u64) -> Result<Vec<u8>> {
        if claimed > packed.saturating_mul(MAX_DEFLATE_RATIO) as u64 {
            return Err(damaged(
                self.format,
                tr!("reader-part-claims-too-much", packed = packed, claimed = claimed.to_string()),
            ));
        } else if claimed > (MAX_UNPACKED_BYTES - self.unpacked_bytes) as u64 {
            return Err(fault!("reader-unpacked-too-large", limit = MAX_UNPACKED_BYTES >> 20));
        }
        self.unpacked_bytes += claimed as usize;
        let mut bytes = Vec::new();
        reserve(&mut bytes, claimed as usize)?;
        // Reading on to the end has the checksum checked.
        let mut source = source.take(claimed);
        let read = source.read_to_end(&mut bytes).and_then(|_| source.into_inner().read(&mut [0]));
        read.map(|_| bytes).map_err(|error| damaged(self.format, error))
    }
}
