//! The store's prelude for a file that keeps something in the data folder: with its layout, its TOML files and its logs.

pub use super::data_dir::{DataDir, LATER, PROGRAMME_FILE, log_number};
pub use super::files::{create_private_dir, create_private_file, files_in, remove_file, set_aside};
pub use super::log::{Ending, SessionInfo, SessionKey, SessionLog, peek_settings};
pub use super::prelude::*;
pub use super::toml_file::{parse_toml, read_toml, read_toml_or, toml_files_in, toml_text, write_toml};
