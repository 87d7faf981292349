//! The append-only session log, from which every score is computed.

mod entry;
mod frame;
mod reader;
mod record;
mod summary;
#[cfg(test)]
mod tests;
mod writer;

pub use entry::{Ending, Entry, Input, Pause, Place, SessionInfo, Slot, SourceInfo};
pub use frame::with_only_frame;
pub use reader::{SessionLog, for_each_entry, is_log, read_log_bytes};
pub use record::as_stored;
pub use summary::Summary;
pub use writer::LogWriter;
