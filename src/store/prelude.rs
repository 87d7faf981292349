//! The names that most of the store uses, so that a file imports them in one line.

pub use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
pub use std::fmt;
pub use std::fs::File;
pub use std::io::{self, Read, Seek, Write};
pub use std::ops::Range;
pub use std::path::{Path, PathBuf};
pub use std::str::FromStr;

pub use jiff::civil::Date;
pub use jiff::{Timestamp, ZonedDateTime};
pub use serde::de::DeserializeOwned;
pub use serde::{Deserialize, Serialize};

pub use super::text::{check_legible, file_name, has_extension, is_usable_text, quoted, read_text};
pub use crate::error::{Error, FileAction, Result, in_quotes, reserve};
pub use crate::language::{InWords, Message, Text};
pub(crate) use crate::language::{fault, msg, tr};
pub(crate) use crate::signal::bounded;
pub use crate::signal::{
    Arm, ChannelList, Direction, Gesture, MAX_CHANNELS, Mapping, Progress, RATE_RANGE_HZ, Recording, Samples,
    Span, Waveform, distinct, is_same_rate,
};
