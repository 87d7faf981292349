//! Reading a backup. Nothing that it says of itself is believed until it has been checked.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use zip::ZipArchive;

use super::manifest::{self, Listed, Manifest, copy_with_checksum, limit_bytes};
use super::names::is_safe;
use crate::error::{Error, Result};
use crate::language::fault;
use crate::signal::Progress;
use crate::store::create_private_dir;
use crate::store::files::create_private_file;

/// Enough for the most files that a backup may have.
const MAX_MANIFEST_BYTES: u64 = 128 << 20;

pub struct Archive {
    /// As messages name it.
    path: PathBuf,
    zip: ZipArchive<BufReader<File>>,
    pub manifest: Manifest,
}

fn damaged(detail: impl ToString) -> Error {
    fault!("backup-damaged", detail = detail.to_string())
}

/// Reports how far `done` of `all` bytes are along a `part` of the whole work, and stops if that was cancelled.
pub fn advance(progress: &Progress, part: [f32; 2], done: u64, all: u64) -> Result<()> {
    progress.set(part[0] + (part[1] - part[0]) * done as f32 / all.max(1) as f32);
    if progress.is_cancelled() { Err(fault!("backup-cancelled")) } else { Ok(()) }
}

impl Archive {
    pub fn open(path: &Path) -> Result<Self> {
        // Opening a pipe would wait for ever.
        if path.exists() && !path.is_file() {
            return Err(fault!("backup-is-not-one").in_file(path));
        }
        Self::of_file(File::open(path).map_err(|error| Error::io("read", path, &error))?, path)
    }

    pub fn of_file(file: File, path: &Path) -> Result<Self> {
        let archive_bytes = file.metadata().map_err(|error| Error::io("read", path, &error))?.len();
        let read = || {
            let mut zip = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
            let (mut json, most) = (Vec::new(), limit_bytes(archive_bytes).min(MAX_MANIFEST_BYTES));
            let entry = zip.by_name(manifest::NAME).map_err(|_| fault!("backup-is-not-one"))?;
            entry.take(most).read_to_end(&mut json).map_err(damaged)?;
            let manifest = Manifest::parse(&json)?;
            if !manifest.is_within_limits(archive_bytes) {
                let (size, limit) = (manifest.total_bytes() >> 20, limit_bytes(archive_bytes) >> 20);
                return Err(fault!(
                    "backup-swells",
                    files = manifest.files.len(),
                    size = size,
                    limit = limit
                ));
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

    /// Reads every file to its end, and writes nothing.
    pub fn verify(&mut self, progress: &Progress, part: [f32; 2]) -> Result<()> {
        self.read_all(None, progress, part)
    }

    /// `folder` is new and empty.
    pub fn unpack(&mut self, folder: &Path, progress: &Progress, part: [f32; 2]) -> Result<()> {
        self.read_all(Some(folder), progress, part)
    }

    fn read_all(&mut self, folder: Option<&Path>, progress: &Progress, part: [f32; 2]) -> Result<()> {
        let (all, mut done) = (self.manifest.total_bytes(), 0);
        for Listed { path, bytes, sha256 } in &self.manifest.files {
            advance(progress, part, done, all)?;
            let mismatch = || fault!("backup-mismatch", path = path).in_file(&self.path);
            // One byte more than is listed shows a file that would go on swelling.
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
                    write().map_err(|error| Error::io("write", &target, &error))?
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
