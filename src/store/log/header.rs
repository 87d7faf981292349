//! A log's header: its format version and its settings.

use super::entry::{Entry, SessionInfo, SourceInfo};
use super::file::LogFile;
use super::frame::{self, Frames};
use super::record::{self, Record};
use super::version1;
use crate::signal::require_known;
use crate::store::prelude::*;

const MAX_SLOTS: usize = 16;
/// The settings take a few kilobytes, and come first.
const PEEK_BYTES: u64 = 64 << 10;

/// Whether `path` is a log, by its name or its first bytes.
pub fn is_log(path: &Path) -> bool {
    let mut magic = [0; 8];
    path.extension().is_some_and(|extension| extension == "myolog")
        || (path.is_file()
            && std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut magic)).is_ok()
            && frame::has_magic(&magic))
}

/// Reads only the settings, from the beginning of a file.
pub fn peek_settings(path: &Path) -> Option<SessionInfo> {
    Some(Header::read(&mut beginning_of(path)?).ok()?.info)
}

/// Reads only those keys of the settings that `T` has, which is much quicker.
pub fn peek_at<T: serde::de::DeserializeOwned>(path: &Path) -> Option<T> {
    let mut log = beginning_of(path)?;
    versions(&mut log).ok()?.find_map(|version| serde_json::from_str(&settings_text(&mut log, version)?).ok())
}

fn beginning_of(path: &Path) -> Option<LogFile> {
    let mut beginning = Vec::with_capacity(PEEK_BYTES as usize);
    std::fs::File::open(path).ok()?.take(PEEK_BYTES).read_to_end(&mut beginning).ok()?;
    Some(LogFile::of_bytes(beginning, path))
}

/// The versions to try. If the preamble is damaged, the right one is that in which the settings can be read.
fn versions(log: &mut LogFile) -> Result<std::ops::RangeInclusive<u32>> {
    Ok(frame::version(log)?.map_or(1..=frame::VERSION, |version| version..=version))
}

pub struct Header {
    pub version: u32,
    pub info: SessionInfo,
}

/// Calls `handle` on each record in the payload of a frame of this version.
pub fn decode(version: u32, payload: &[u8], handle: impl FnMut(Record)) {
    if version < 2 { version1::decode(payload, handle) } else { record::decode(payload, handle) }
}

impl Header {
    /// Reads whichever copy of the settings is intact.
    pub fn read(log: &mut LogFile) -> Result<Self> {
        let read = Self::find(log).map_err(|error| error.in_file(log.path()));
        log.check().and(read)
    }

    fn find(log: &mut LogFile) -> Result<Self> {
        let mut failure = None;
        for version in versions(log)? {
            match settings_text(log, version).map(|json| parse_settings(&json)) {
                Some(Ok(info)) => return Ok(Self { version, info }),
                Some(Err(error)) => failure = Some(error),
                None => {}
            }
        }
        Err(failure.unwrap_or_else(|| no_settings(log)))
    }

    /// The number of frames in the header: one for each model, and the two copies of the settings.
    pub fn frames(&self) -> u64 {
        2 + self.info.slots.iter().filter(|slot| slot.decoder.is_some()).count() as u64
    }
}

fn settings_text(log: &mut LogFile, version: u32) -> Option<String> {
    let mut last_number = None;
    // Frame numbers that start again belong to another log, whose settings must not be used.
    let own = Frames::new(log).take_while(|frame| last_number.replace(frame.number) < Some(frame.number));
    Vec::from_iter(own.take(MAX_SLOTS + 2)).into_iter().find_map(|frame| {
        let mut text = None;
        decode(version, frame.payload(log), |record| {
            if let Record::Known(Entry::Info(json)) = record {
                text.get_or_insert_with(|| json.clone());
            }
        });
        text
    })
}

fn no_settings(log: &mut LogFile) -> Error {
    if frame::has_magic(log.get(0..frame::PREAMBLE_BYTES)) || Frames::new(log).next().is_some() {
        fault!("files-log-lost-settings")
    } else {
        fault!("files-not-a-log")
    }
}

fn parse_settings(json: &str) -> Result<SessionInfo> {
    let unusable = |why: Text| fault!("files-log-unusable-settings", why = why);
    let info: SessionInfo = serde_json::from_str(json).map_err(|error| unusable(error.to_string().into()))?;
    let is_possible = |source: &SourceInfo| {
        (1..=MAX_CHANNELS).contains(&source.channels) && RATE_RANGE_HZ.contains(&source.rate_hz)
    };
    if !info.source.iter().chain(&info.second_source).all(is_possible) || info.slots.len() > MAX_SLOTS {
        return Err(unusable(msg!("files-log-impossible-settings").into()));
    }
    let newest = info.task.kind().newest_revisions().scoring;
    require_known(info.revisions.scoring, msg!("files-log-rule-scoring"), newest)?;
    Ok(info)
}
