//! Writing that a crash cannot tear, into folders that only their owner can read.

use std::fs::DirBuilder;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use super::is_log;
use super::recording::has_recording_extension;
use crate::error::{Error, Result};

pub fn create_private_dir(path: &Path) -> Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path).map_err(|error| Error::io("create the folder", path, &error))
}

/// A new file that only its owner can read. It is an error if there is one already.
pub fn create_private_file(path: &Path) -> std::io::Result<std::fs::File> {
    let mut options = std::fs::File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(path)
}

/// After a crash at any moment, `path` holds either all of its old content or all of `bytes`.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || {
        // A rename would replace a device or a pipe, such as /dev/stdout, instead of writing to it.
        if path.metadata().is_ok_and(|found| !found.is_file()) {
            return std::fs::write(path, bytes);
        }
        let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut draft = tempfile::NamedTempFile::new_in(folder).map_err(|error| error.kind())?;
        draft.write_all(bytes)?;
        draft.as_file().sync_all()?;
        draft.persist(path).map(drop).map_err(|failed| failed.error)
    };
    write().map_err(|error| Error::io("write", path, &error))
}

fn first_byte(path: &Path) -> Option<u8> {
    let mut byte = [0];
    // Reading from a pipe or a terminal would wait for ever.
    let mut file = path.is_file().then(|| std::fs::File::open(path).ok())??;
    file.read_exact(&mut byte).ok().map(|()| byte[0])
}

fn would_overwrite(path: &Path, what: &str) -> Error {
    Error::new(format!("that would overwrite this {what}"), "give --out another name").in_file(path)
}

/// A model or a report may replace an older one, but never measurements, which cannot be made again.
pub fn refuse_to_overwrite_data(path: &Path) -> Result<()> {
    match first_byte(path) {
        None | Some(b'{' | b'<') => Ok(()),
        Some(_) if is_log(path) => Err(would_overwrite(path, "log")),
        Some(_) if has_recording_extension(path) => Err(would_overwrite(path, "recording")),
        Some(_) => Ok(()),
    }
}

/// Moves what is at `path` to `path.old1`, or the next free number, and gives that name.
pub fn set_aside(path: &Path) -> Result<Option<PathBuf>> {
    // A link such as /dev/stdout is written through, not moved.
    if first_byte(path).is_none() || path.starts_with("/dev") {
        return Ok(None);
    } else if is_log(path) {
        return Err(would_overwrite(path, "log"));
    }
    let kept =
        (1..).map(|number| path.with_added_extension(format!("old{number}"))).find(|kept| !kept.exists());
    kept.iter()
        .try_for_each(|kept| std::fs::rename(path, kept))
        .map_err(|error| Error::io("set aside", path, &error))?;
    Ok(kept)
}
