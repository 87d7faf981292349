//! The list of a backup's files with their sizes and checksums, and the rules that keep its paths safe.

use sha2::{Digest, Sha256};

use crate::store::data_prelude::*;

pub const NAME: &str = "myoarcade-backup.json";
pub const VERSION: u32 = 1;

const MAX_FILES: usize = 500_000;
const MAX_TOTAL_BYTES: u64 = 256 << 30;
/// Logs compress to about a third. Only a zip bomb expands by this ratio.
const MAX_EXPANSION: u64 = 100;
/// This much is always allowed, since a few short files may expand by more.
const ALLOWANCE_BYTES: u64 = 16 << 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileEntry {
    pub path: String,
    pub bytes: u64,
    pub sha256: String,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Manifest {
    pub version: u32,
    pub app_version: String,
    pub created: Timestamp,
    /// None for the whole folder.
    pub subject: Option<String>,
    /// In a copy for home, the number of private notes that were left out.
    #[serde(default)]
    pub private_notes_left_out: usize,
    /// Whether it is a copy for home that was made at a clinic.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub goes_home: bool,
    pub files: Vec<FileEntry>,
}

/// The most that an archive of this size may unpack to.
pub fn limit_bytes(archive_bytes: u64) -> u64 {
    archive_bytes.saturating_mul(MAX_EXPANSION).saturating_add(ALLOWANCE_BYTES).min(MAX_TOTAL_BYTES)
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

    /// Checks that every path is safe, that no two differ only in case, and that no file is another's folder.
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

const MAX_NAME_BYTES: usize = 255;
pub const MAX_DEPTH: usize = 12;

fn is_forbidden(letter: char) -> bool {
    letter.is_control() || "/\\:*?\"<>|".contains(letter)
}

/// Windows takes these for devices, whatever follows the first full stop.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let is_numbered =
        |port| stem.strip_prefix(port).is_some_and(|rest| rest.len() == 1 && rest.parse::<u8>().is_ok());
    ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str())
        || is_numbered("COM")
        || is_numbered("LPT")
}

/// Changes a file's name just enough to make it valid on every system.
pub fn portable(name: &str) -> String {
    let mut name = name.replace(is_forbidden, "_");
    if name.ends_with(['.', ' ']) {
        name.push('_');
    }
    if is_device(&name) {
        name.insert(0, '_');
    }
    name
}

/// Whether `path` names a visible file within the folder that it is joined to.
pub fn is_safe(path: &str) -> bool {
    let is_plain = |name: &str| {
        (1..=MAX_NAME_BYTES).contains(&name.len()) && !name.starts_with('.') && portable(name) == name
    };
    path.split('/').count() <= MAX_DEPTH && path.split('/').all(is_plain)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_path_that_leaves_the_folder_on_any_system_is_safe() {
        let leaving =
            ["../x", "a/../../x", "/etc/x", "C:/x", "C:x", "a\\..\\x", "a//b", "", "a/.. /x", "a/nul.txt"];
        assert_eq!(leaving.into_iter().find(|path| is_safe(path)), None);
        assert!(is_safe("subjects/sub-P01/results/informe de José.html") && is_safe("communal/com10"));
    }

    #[test]
    fn an_awkward_name_is_made_safe() {
        let made = ["12:30?.txt", "aux.csv", "end.", "a\nb"].map(portable);
        assert_eq!(made, ["12_30_.txt", "_aux.csv", "end._", "a_b"]);
        assert!(made.iter().all(|name| is_safe(name)));
    }
}
