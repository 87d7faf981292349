//! The names that most commands use, so that a command's file imports them in one line.

pub use std::path::{Path, PathBuf};
pub use std::time::Duration;

pub use clap::{Args, value_parser};
pub use serde::Serialize;
pub use serde_json::json;

pub use super::output::{note, print_result, warn, warn_all, with_progress, with_warnings};
pub use super::reading::ReadArgs;
pub(super) use super::{Global, score_text, usage};
pub use crate::error::{Error, Result};
pub use crate::language::{InWords, Language, Text};
pub use crate::signal::{Gesture, Recording, Waveform};
