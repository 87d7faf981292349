//! The list of a backup's files, with their sizes and checksums.

use std::collections::HashSet;
use std::io::{self, Read, Write};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::names::is_safe;
use crate::error::Result;
use crate::language::fault;

pub const NAME: &str = "myoarcade-backup.json";
pub const VERSION: u32 = 1;

const MAX_FILES: usize = 500_000;
const MAX_TOTAL_BYTES: u64 = 256 << 30;
/// Logs shrink to about a third. Only an archive that is built to fill a disk swells this much.
const MAX_SWELLING: u64 = 100;
/// A few short files may swell more.
const FREE_BYTES: u64 = 16 << 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub path: String,
    pub bytes: u64,
    pub sha256: String,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Manifest {
    pub version: u32,
    pub app_version: String,
    pub created: Timestamp,
    /// None for the whole folder.
    pub subject: Option<String>,
    /// It is a copy for home, and this many private notes were left out of it.
    #[serde(default)]
    pub private_notes_left_out: usize,
    pub files: Vec<Listed>,
}

/// The most that an archive of this size may unpack to.
pub fn limit_bytes(archive_bytes: u64) -> u64 {
    archive_bytes.saturating_mul(MAX_SWELLING).saturating_add(FREE_BYTES).min(MAX_TOTAL_BYTES)
}

/// Copies all of `from`, and gives its length and its SHA-256.
pub fn copy_with_checksum(mut from: impl Read, mut to: impl Write) -> io::Result<(u64, String)> {
    let (mut buffer, mut hash, mut length) = (vec![0; 1 << 16], Sha256::new(), 0);
    loop {
        let read = from.read(&mut buffer)?;
        if read == 0 {
            return Ok((length, hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()));
        }
        hash.update(&buffer[..read]);
        to.write_all(&buffer[..read])?;
        length += read as u64;
    }
}

impl Manifest {
    pub fn parse(json: &[u8]) -> Result<Self> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let damaged =
            |error: serde_json::Error| fault!("backup-damaged", detail = format!("{NAME}: {error}"));
        let Versioned { version } = serde_json::from_slice(json).map_err(damaged)?;
        if version > VERSION {
            return Err(fault!("backup-newer", version = version, known = VERSION));
        }
        serde_json::from_slice(json).map_err(damaged)
    }

    pub fn total_bytes(&self) -> u64 {
        self.files.iter().fold(0, |sum, file| sum.saturating_add(file.bytes))
    }

    pub fn is_within_limits(&self, archive_bytes: u64) -> bool {
        self.files.len() <= MAX_FILES && self.total_bytes() <= limit_bytes(archive_bytes)
    }

    /// Every path must be safe, and none may be another's in a system that ignores case, or another's folder.
    pub fn check_paths(&self) -> Result<()> {
        let mut taken = HashSet::new();
        let mut paths = self.files.iter().map(|file| &file.path);
        let clash = paths.clone().find(|path| !is_safe(path) || !taken.insert(path.to_lowercase()));
        let is_below_a_file = |path: &&String| {
            path.match_indices('/').any(|(end, _)| taken.contains(&path[..end].to_lowercase()))
        };
        match clash.or_else(|| paths.find(is_below_a_file)) {
            Some(path) => Err(fault!("backup-unsafe-path", path = format!("{path:?}"))),
            None => Ok(()),
        }
    }
}
