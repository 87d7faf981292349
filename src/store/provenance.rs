//! Whether a recording is known to be simulated, so that results from it can say so.

use std::path::Path;

use super::{SessionLog, is_log};

/// Only a session log can tell; a table does not say where it came from.
pub fn is_simulated(path: &Path) -> bool {
    is_log(path) && SessionLog::read(path).is_ok_and(|log| log.info.simulated)
}
