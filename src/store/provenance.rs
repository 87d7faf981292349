//! Whether a recording is known to be simulated, so that results from it can say so.

use std::path::Path;

use super::recording::is_simulated_run;
use super::{SessionLog, is_log};

/// Only a session log or a run of our BIDS export can tell; a table does not say where it came from.
pub fn is_simulated(path: &Path) -> bool {
    match path.read_dir() {
        Ok(entries) => entries.flatten().any(|entry| is_simulated_run(&entry.path())),
        Err(_) if is_log(path) => SessionLog::read(path).is_ok_and(|log| log.info.simulated),
        Err(_) => is_simulated_run(path),
    }
}
