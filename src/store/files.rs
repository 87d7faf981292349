//! File operations: atomic writes, private folders, model files, and protecting measurements from being overwritten.

use std::fs::DirBuilder;
use std::io::ErrorKind;

use super::log::is_log;
use super::prelude::*;
use super::recording::has_recording_extension;
use crate::decode::Model;

pub fn create_private_dir(path: &Path) -> Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path).map_err(|error| Error::io(FileAction::CreateFolder, path, &error))
}

/// Creates a file that only its owner can read. It is an error if the file exists.
pub fn create_private_file(path: &Path) -> std::io::Result<std::fs::File> {
    let mut options = std::fs::File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(path)
}

/// After a crash at any moment, `path` holds either all of its old content or all of `bytes`.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<()> {
    // A rename would replace a device or a pipe, such as /dev/stdout, instead of writing to it.
    let is_special = path.metadata().is_ok_and(|found| !found.is_file());
    let written = if is_special { std::fs::write(path, bytes) } else { replace_with(path, bytes) };
    written.map_err(|error| Error::io(FileAction::Write, path, &error))
}

/// Writes `content` to a temporary file, and then renames that to `path`.
pub fn replace_with(path: &Path, mut content: impl Read) -> std::io::Result<()> {
    let mut temporary = tempfile::NamedTempFile::new_in(folder_of(path)).map_err(|error| error.kind())?;
    std::io::copy(&mut content, &mut temporary)?;
    temporary.as_file().sync_all()?;
    temporary.persist(path).map(drop).map_err(|failed| failed.error)
}

/// The decoder library owns the format of a model file.
pub fn save_model(path: &Path, model: &Model) -> Result<()> {
    write_atomically(path, model.to_json().as_bytes())
}

pub fn load_model(path: &Path) -> Result<Model> {
    let bytes = std::fs::read(path).map_err(|error| Error::io(FileAction::Read, path, &error))?;
    Model::from_json(&String::from_utf8_lossy(&bytes)).map_err(|error| Error::from(error).in_file(path))
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn remove_file(path: &Path) -> Result<()> {
    std::fs::remove_file(path).map_err(|error| Error::io(FileAction::Erase, path, &error))
}

/// The first of the numbered paths, counting from 1, at which there is nothing yet.
pub fn first_unused(numbered: impl Fn(u32) -> PathBuf) -> PathBuf {
    (1..).map(numbered).find(|path| !path.exists()).unwrap_or_default()
}

fn first_byte(path: &Path) -> Option<u8> {
    let mut byte = [0];
    // Reading from a pipe or a terminal would wait for ever.
    let mut file = path.is_file().then(|| std::fs::File::open(path).ok())??;
    file.read_exact(&mut byte).ok().map(|()| byte[0])
}

fn would_overwrite(path: &Path, what: &str) -> Error {
    Error::new(format!("that would overwrite this {what}"), "save it under another name").in_file(path)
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

/// Like [`rename_to_old`], but it refuses a log, and does nothing if there is nothing to keep.
pub fn set_aside(path: &Path) -> Result<Option<PathBuf>> {
    // A link such as /dev/stdout is written through, not moved.
    if first_byte(path).is_none() || path.starts_with("/dev") {
        return Ok(None);
    } else if is_log(path) {
        return Err(would_overwrite(path, "log"));
    }
    rename_to_old(path).map(Some)
}

/// Moves a file to `path.old1`, or the next free number, and returns its new path.
pub fn rename_to_old(path: &Path) -> Result<PathBuf> {
    let kept = first_unused(|number| path.with_added_extension(format!("old{number}")));
    std::fs::rename(path, &kept).map_err(|error| Error::io(FileAction::SetAside, path, &error))?;
    Ok(kept)
}

/// Lists a folder in order of name, without hidden files. A missing folder counts as empty.
pub fn files_in(folder: &Path, extension: Option<&str>) -> Result<Vec<PathBuf>> {
    let listing = match std::fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
        listing => listing.and_then(Iterator::collect::<std::io::Result<Vec<_>>>),
    };
    let entries = listing.map_err(|error| Error::io(FileAction::List, folder, &error))?;
    let shown = entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let wanted = |path: &PathBuf| extension.is_none_or(|wanted| has_extension(path, &[wanted]));
    let mut paths: Vec<PathBuf> = shown.map(|entry| entry.path()).filter(wanted).collect();
    paths.sort();
    Ok(paths)
}
