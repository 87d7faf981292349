//! Users' text tables: one reader for every command that takes one (`docs/tables.md`).

pub(super) mod cells;
pub(super) mod clock;
pub(super) mod flaws;
pub(super) mod sheet;
mod subjects;
#[cfg(test)]
mod tests;
mod trajectory;
mod workbook;
pub(super) mod writer;

pub use sheet::Row as TableRow;
pub use subjects::read_subject_list;
pub use trajectory::{TrajectoryTable, read_trajectory};
pub use writer::{RecordingWriter, inert_cell};
