//! Users' tables: one reader for every command that takes one (`docs/tables.md`).

mod cells;
mod classes;
mod clock;
mod folder;
mod layout;
mod recording;
mod sheet;
mod subjects;
#[cfg(test)]
mod tests;
mod trajectory;
mod writer;

pub use classes::ClassMap;
pub use folder::read_recording;
pub use recording::ReadOptions;
pub use sheet::Row as TableRow;
pub use subjects::read_subject_list;
pub use trajectory::{TrajectoryTable, read_trajectory};
pub use writer::{RecordingWriter, inert_cell};
