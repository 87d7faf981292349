//! Recordings in binary formats.
//!
//! A size that a header claims is checked against the file's length before any memory is allocated for it. The crates
//! that read EDF, XDF and MAT do not do that, so those readers are our own.

mod arrays;
mod bids;
mod edf;
mod mat;
mod numpy;
mod shared;
mod xdf;

use super::prelude::*;

pub use self::bids::is_simulated_run;
pub use self::shared::ReadContext;

type Reader = for<'a> fn(Vec<u8>, &mut ReadContext<'a, '_>) -> Result<Grid<'a>>;

/// The reader for a binary format, chosen by the file's first bytes.
pub fn reader_for(path: &Path, first_bytes: &[u8]) -> Option<Reader> {
    let readers: [(bool, Reader); 6] = [
        (edf::is_edf(first_bytes), edf::grid),
        (first_bytes.starts_with(xdf::MAGIC), xdf::grid),
        (mat::is_version_5(first_bytes), mat::grid),
        (has_extension(path, &["mat"]) && mat::is_version_4(first_bytes), mat::grid_of_version_4),
        (first_bytes.starts_with(numpy::MAGIC), numpy::grid_of_array),
        (numpy::is_archive(first_bytes), numpy::grid_of_archive),
    ];
    readers.into_iter().find(|reader| reader.0).map(|reader| reader.1)
}
