//! The names that most files of the reports and exports use, so that each imports them in one line.

pub use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
pub use std::io::{self, Write};
pub use std::path::{Path, PathBuf};

pub use jiff::civil::Date;
pub use maud::{Markup, html};
pub use serde_json::{Value, json};

pub use crate::analysis::stats::{MIN_GROUP, Measured};
pub use crate::chart::words::*;
pub use crate::chart::{Block, Figure, Gallery, Series, Test, table, tiles};
pub use crate::error::{Error, FileAction, Result};
pub use crate::language::{InWords, Language, Message, Text};
pub(crate) use crate::language::{fault, msg, tr};
pub use crate::signal::{Progress, distinct, in_words};
pub use crate::store::*;
pub use crate::task_core::{Column, Input, OutcomeMeasure, TaskKind};
pub use crate::tasks::parts::*;
pub(crate) use crate::tasks::{self, parts_of, playable_of, playable_parts_of, setting_of};
