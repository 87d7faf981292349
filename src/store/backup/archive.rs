//! Reading a backup. Its sizes, paths and checksums are all checked before they are trusted.

use std::io::BufReader;

use zip::ZipArchive;

use super::encryption::{BackupFile, ReadSeek, decrypting, is_encrypted};
use super::manifest::{self, FileEntry, Manifest, copy_with_checksum, is_safe, limit_bytes};
use crate::store::data_prelude::*;

/// Enough for the most files that a backup may have.
const MAX_MANIFEST_BYTES: u64 = 128 << 20;

pub struct Archive {
    /// The path that messages give.
    path: PathBuf,
    zip: ZipArchive<Box<dyn ReadSeek>>,
    pub manifest: Manifest,
}

fn damaged(detail: impl ToString) -> Error {
    fault!("backup-damaged", detail = detail.to_string())
}

/// Reports that `done` of `all` bytes are done, within a `part` of the whole job. Fails if it was cancelled.
pub fn advance(progress: &Progress, part: [f32; 2], done: u64, all: u64) -> Result<()> {
    progress.set(part[0] + (part[1] - part[0]) * done as f32 / all.max(1) as f32);
    if progress.is_cancelled() { Err(fault!("backup-cancelled")) } else { Ok(()) }
}

impl Archive {
    pub fn open(BackupFile { path, passphrase }: &BackupFile) -> Result<Self> {
        // Opening a pipe would wait for ever.
        if path.exists() && !path.is_file() {
            return Err(fault!("backup-is-not-one").in_file(path));
        }
        let needed = || passphrase.as_deref().ok_or_else(|| fault!("backup-needs-passphrase").in_file(path));
        let passphrase = is_encrypted(path).then(needed).transpose()?;
        let file = File::open(path).map_err(|error| Error::io(FileAction::Read, path, &error))?;
        Self::of_file(file, path, passphrase)
    }

    /// `file` is at its start, and has a `passphrase` only if it is encrypted.
    pub fn of_file(file: File, path: &Path, passphrase: Option<&str>) -> Result<Self> {
        let archive_bytes = file.metadata().map_err(|error| Error::io(FileAction::Read, path, &error))?.len();
        let read = || {
            let plain = match passphrase {
                Some(passphrase) => decrypting(file, passphrase)?,
                None => Box::new(BufReader::new(file)),
            };
            let mut zip = ZipArchive::new(plain).map_err(damaged)?;
            let (mut json, most) = (Vec::new(), limit_bytes(archive_bytes).min(MAX_MANIFEST_BYTES));
            let entry = zip.by_name(manifest::NAME).map_err(|_| fault!("backup-is-not-one"))?;
            entry.take(most).read_to_end(&mut json).map_err(damaged)?;
            let manifest = Manifest::parse(&json)?;
            if !manifest.is_within_limits(archive_bytes) {
                let (size, limit) = (manifest.total_bytes() >> 20, limit_bytes(archive_bytes) >> 20);
                let files = manifest.files.len();
                return Err(fault!("backup-swells", files = files, size = size, limit = limit));
            }
            manifest.check_paths()?;
            let mut archive = Self { path: path.to_owned(), zip, manifest };
            archive.refuse_unlisted().map(|()| archive)
        };
        read().map_err(|error: Error| error.in_file(path))
    }

    fn refuse_unlisted(&mut self) -> Result<()> {
        let listed: HashSet<&str> = self.manifest.files.iter().map(|file| file.path.as_str()).collect();
        for index in 0..self.zip.len() {
            let entry = self.zip.by_index_raw(index).map_err(damaged)?;
            let name = String::from_utf8_lossy(entry.name_raw());
            if entry.is_symlink() || !is_safe(name.trim_end_matches('/')) {
                return Err(fault!("backup-unsafe-path", path = format!("{name:?}")));
            } else if !(entry.is_dir() || name == manifest::NAME || listed.contains(&*name)) {
                return Err(fault!("backup-unlisted", path = &*name));
            }
        }
        Ok(())
    }

    /// Reads every file and verifies its checksum. With a `folder`, which must be empty, it also unpacks them there.
    pub fn read_all(&mut self, folder: Option<&Path>, progress: &Progress, part: [f32; 2]) -> Result<()> {
        let (all, mut done) = (self.manifest.total_bytes(), 0);
        for FileEntry { path, bytes, sha256 } in &self.manifest.files {
            advance(progress, part, done, all)?;
            let mismatch = || fault!("backup-mismatch", path = path).in_file(&self.path);
            // Reading one byte more than is listed detects a longer file without unpacking all of it.
            let entry = self.zip.by_name(path).map_err(|_| mismatch())?.take(bytes + 1);
            let found = match folder.map(|folder| folder.join(path)) {
                None => copy_with_checksum(entry, io::sink()).map_err(|_| mismatch())?,
                Some(target) => {
                    target.parent().map_or(Ok(()), create_private_dir)?;
                    let write = || {
                        let file = create_private_file(&target)?;
                        let found = copy_with_checksum(entry, &file)?;
                        file.sync_all().map(|()| found)
                    };
                    write().map_err(|error| Error::io(FileAction::Write, &target, &error))?
                }
            };
            if (found.0, &found.1) != (*bytes, sha256) {
                return Err(mismatch());
            }
            done += bytes;
        }
        Ok(())
    }
}
