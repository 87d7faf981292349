//! Reading EMG recordings in the formats that other tools write (`docs/recordings.md`).
//!
//! Each format's reader makes a [`grid::Grid`]: columns of values, with what the file declares about each. The rest is
//! shared. `column_stats` infers each column's type from its values, `roles` picks the columns of time, labels and EMG,
//! `warnings` reports choices that may be wrong, and `rows` reads the chosen columns.

mod binary;
mod classes;
mod column_report;
mod column_stats;
mod file;
mod file_names;
mod folder;
mod grid;
mod headings;
mod labels;
mod options;
mod prelude;
mod roles;
mod rows;
mod text;
mod timing;
mod uci;
mod unsupported;
mod warnings;

pub use classes::ClassMap;
pub use file::{is_simulated, read_bytes_as_recording};
pub use file_names::NamePattern;
pub use folder::{has_recording_extension, read_recording, read_with_report};

pub use column_report::{ColumnInfo, ColumnReport};
pub use column_stats::Trace;
pub use options::{ColumnChoice, ReadOptions, TimeChoice};
pub use roles::Role;
