//! Users' recordings, in the layouts that other tools write (`docs/recordings.md`).
//!
//! Each format becomes a [`grid::Grid`]: columns, with what the file says of them. From there all go one way.
//! `contents` measures what each column holds, `roles` decides what it is for, and `assemble` reads the chosen ones.

mod assemble;
mod binary;
mod classes;
mod contents;
mod doubts;
mod file;
mod file_names;
mod folder;
mod foreign;
mod grid;
mod headings;
mod labels;
mod libemg;
mod listing;
mod options;
mod reasons;
mod roles;
mod row_shape;
mod rows;
mod stated_rate;
mod survey;
mod text;
mod timing;
mod trace;
mod uci;

pub use binary::is_simulated_run;
pub use classes::ClassMap;
pub use file::read_bytes_as_recording;
pub use file_names::NamePattern;
pub use folder::{read_recording, survey_recording};
pub use listing::has_recording_extension;
pub use options::{ColumnChoice, ReadOptions, TimeChoice};
pub use survey::{Role, Survey, SurveyedColumn};
pub use trace::Trace;
