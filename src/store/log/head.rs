//! Opening a log: its bytes, its version and its settings.

use std::io::Read;
use std::path::Path;

use super::entry::{Entry, SessionInfo};
use super::frame::{self, Frames};
use super::record::{self, Record};
use super::version1;
use crate::error::{Error, Result};
use crate::language::{fault, tr};
use crate::signal::{MAX_CHANNELS, RATE_RANGE_HZ};
use crate::store::SourceInfo;

/// About 40 hours of a Myo, or an hour of 64 channels at 1 kHz.
const MAX_LOG_BYTES: u64 = 1 << 30;
const MAX_SLOTS: usize = 16;
/// The settings take a few kilobytes, and come first.
const PEEK_BYTES: u64 = 64 << 10;

/// Whether `path` is a log, by its name or its first bytes.
pub fn is_log(path: &Path) -> bool {
    let mut head = [0; 8];
    path.extension().is_some_and(|extension| extension == "myolog")
        || (path.is_file()
            && std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut head)).is_ok()
            && frame::has_magic(&head))
}

pub fn read_log_bytes(path: &Path) -> Result<Vec<u8>> {
    let cannot_read = |error| Error::io("read", path, &error);
    let file = std::fs::File::open(path).map_err(cannot_read)?;
    let length = file.metadata().map_err(cannot_read)?.len();
    if length > MAX_LOG_BYTES {
        return Err(fault!("files-log-too-large").in_file(path));
    }
    let mut bytes = Vec::with_capacity(length as usize);
    file.take(length).read_to_end(&mut bytes).map_err(cannot_read)?;
    Ok(bytes)
}

/// The settings from the beginning of a file, without reading its play.
pub fn peek_settings(path: &Path) -> Option<SessionInfo> {
    let mut beginning = Vec::new();
    std::fs::File::open(path).ok()?.take(PEEK_BYTES).read_to_end(&mut beginning).ok()?;
    Some(Head::read(&beginning).ok()?.info)
}

pub struct Head {
    pub version: u32,
    pub info: SessionInfo,
}

/// Hands `visit` each record of a frame of this version.
pub fn decode(version: u32, payload: &[u8], visit: impl FnMut(Record)) {
    if version < 2 { version1::decode(payload, visit) } else { record::decode(payload, visit) }
}

impl Head {
    /// Reads whichever copy of the settings is intact.
    pub fn read(log: &[u8]) -> Result<Self> {
        // Behind a damaged preamble, the version is the one in which the settings can be read.
        let versions = frame::version(log)?.map_or(1..=frame::VERSION, |version| version..=version);
        let mut failure = None;
        for version in versions {
            match settings_text(log, version).map(|json| parse_settings(&json)) {
                Some(Ok(info)) => return Ok(Self { version, info }),
                Some(Err(error)) => failure = Some(error),
                None => {}
            }
        }
        Err(failure.unwrap_or_else(|| no_settings(log)))
    }

    /// The head is a frame for each model, between the two copies of the settings.
    pub fn frames(&self) -> u64 {
        2 + self.info.slots.iter().filter(|slot| slot.decoder.is_some()).count() as u64
    }
}

fn settings_text(log: &[u8], version: u32) -> Option<String> {
    let mut last_number = None;
    // Numbers that start again are another log's, whose settings must not be taken for this one's.
    let own = Frames::new(log).take_while(|frame| last_number.replace(frame.number) < Some(frame.number));
    own.take(MAX_SLOTS + 2).find_map(|frame| {
        let mut text = None;
        decode(version, frame.payload, |record| {
            if let Record::Known(Entry::Info(json)) = record {
                text.get_or_insert_with(|| json.clone());
            }
        });
        text
    })
}

fn no_settings(log: &[u8]) -> Error {
    if frame::has_magic(log) || Frames::new(log).next().is_some() {
        fault!("files-log-lost-settings")
    } else {
        fault!("files-not-a-log")
    }
}

fn parse_settings(json: &str) -> Result<SessionInfo> {
    let unusable = |why: &str| fault!("files-log-unusable-settings", why = why);
    let info: SessionInfo = serde_json::from_str(json).map_err(|error| unusable(&error.to_string()))?;
    let is_possible = |source: &SourceInfo| {
        (1..=MAX_CHANNELS).contains(&source.channels) && RATE_RANGE_HZ.contains(&source.rate_hz)
    };
    if !info.source.iter().chain(&info.second_source).all(is_possible) || info.slots.len() > MAX_SLOTS {
        return Err(unusable(tr!("files-log-impossible-settings")));
    }
    let newest = info.task.kind().newest_revisions().scoring;
    info.revisions.scoring.require_known(tr!("files-log-rule-scoring"), newest)?;
    Ok(info)
}
