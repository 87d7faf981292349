//! The append-only session log, from which every score is computed.

mod emg;
mod entry;
mod file;
mod frame;
mod header;
mod movement;
mod reader;
mod record;
mod sample_clock;
mod scan;
mod summary;
#[cfg(test)]
mod tests;
mod version1;
mod writer;

pub use entry::{
    CalibrationUsed, Ending, Entry, Lessons, Pause, Presentation, ProgrammePosition, Repetition, SessionInfo,
    SessionKey, SourceInfo, Tallies,
};
pub use file::LogFile;
pub use frame::with_only_frame;
pub use header::{is_log, peek_at, peek_settings};
pub use movement::Movement;
pub use reader::SessionLog;
pub use scan::for_each_entry;
pub use summary::{EarlyStop, Learning, NoResult, Summary};
pub use writer::LogWriter;
