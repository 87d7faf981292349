//! Writing a backup, and reading it back before it takes its name.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, BufWriter, Seek};
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::Serialize;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::archive::{Archive, advance};
use super::draft::{begin_draft, is_draft, remove_drafts};
use super::manifest::{self, Listed, Manifest, copy_with_checksum};
use super::merge::opens;
use super::names::{MAX_DEPTH, portable};
use crate::error::{Error, Result};
use crate::language::{fault, tr};
use crate::signal::Progress;
use crate::store::data_dir::files_in;
use crate::store::{DataDir, set_aside};

/// Whom a backup is of.
#[derive(Clone, Debug, PartialEq)]
pub enum BackupScope {
    Everything,
    /// All that is stored of one subject.
    Subject(String),
    /// One subject without their private notes, to be restored on their own computer.
    ForHome(String),
}

impl BackupScope {
    pub fn subject(&self) -> Option<&str> {
        match self {
            Self::Everything => None,
            Self::Subject(code) | Self::ForHome(code) => Some(code),
        }
    }
}

/// What `backup` prints as JSON.
#[derive(Clone, Debug, Serialize)]
pub struct BackedUp {
    pub out: String,
    pub subjects: Vec<String>,
    pub logs: usize,
    pub files: usize,
    /// The size of the zip file.
    pub bytes: u64,
    pub private_notes_left_out: usize,
    pub warnings: Vec<String>,
}

impl BackedUp {
    pub fn in_words(&self) -> String {
        let size = crate::language::decimal(&format!("{:.1}", self.bytes as f64 / 1e6));
        let done =
            tr!("backup-done", path = self.out, people = self.subjects.len(), logs = self.logs, size = size);
        match self.private_notes_left_out {
            0 => done,
            count => format!("{done} {}", tr!("backup-notes-left-out", count = count)),
        }
    }
}

/// A file on the disk, and its path in the backup.
pub(super) struct Source {
    pub file: PathBuf,
    pub path: String,
    pub bytes: u64,
    /// What the backup gets in place of the file's own content.
    pub text: Option<String>,
}

pub fn is_log_path(path: &str) -> bool {
    path.to_lowercase().ends_with(".myolog")
}

/// A backup that was saved inside the data folder would otherwise be in each later one.
fn is_backup(file: &Path) -> bool {
    file.to_string_lossy().to_lowercase().contains(".zip") && Archive::open(file).is_ok()
}

#[derive(Default)]
struct Gathered {
    sources: Vec<Source>,
    warnings: Vec<String>,
}

impl Gathered {
    /// Adds all that is below `folder`, whose path in the backup is `prefix`.
    fn add(&mut self, folder: &Path, prefix: &str, left_out: &Path) -> Result<()> {
        // This also ends a link that leads round in a circle.
        if prefix.matches('/').count() >= MAX_DEPTH {
            return Err(fault!("backup-too-deep", most = MAX_DEPTH).in_file(folder));
        }
        let mut taken = HashSet::from([manifest::NAME.to_owned()]);
        for file in files_in(folder, None)?.into_iter().filter(|file| file != left_out) {
            if file.is_symlink() && !file.exists() {
                self.warnings.push(tr!("backup-dead-link", path = file));
                continue;
            }
            let found = file.metadata().map_err(|error| Error::io("read", &file, &error))?;
            let own_name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
            let mut name = portable(&own_name);
            // A subject's folder must keep its beginning, and a log its ending.
            while !taken.insert(name.to_lowercase()) {
                name.insert(if found.is_dir() { name.len() } else { 0 }, '_');
            }
            if name != own_name {
                self.warnings.push(tr!("backup-renamed", path = file, name = name));
            }
            if found.is_dir() {
                self.add(&file, &format!("{prefix}{name}/"), left_out)?;
            } else if found.is_file() && !is_backup(&file) && !is_draft(&file) {
                self.sources.push(Source {
                    file,
                    path: format!("{prefix}{name}"),
                    bytes: found.len(),
                    text: None,
                });
            }
        }
        Ok(())
    }
}

/// Fills in `manifest.files`. `out` only names the file in messages.
fn write_zip(
    mut file: &File,
    out: &Path,
    sources: &[Source],
    method: CompressionMethod,
    manifest: &mut Manifest,
    progress: &Progress,
) -> Result<u64> {
    let cannot_write = |error: io::Error| Error::io("write", out, &error);
    file.set_len(0).and_then(|()| file.rewind()).map_err(cannot_write)?;
    let mut zip = ZipWriter::new(BufWriter::new(file));
    let options = SimpleFileOptions::default().compression_method(method).unix_permissions(0o600);
    let (all, mut done) = (sources.iter().map(|source| source.bytes).sum(), 0);
    manifest.files.clear();
    for source in sources {
        advance(progress, [0.0, 0.8], done, all)?;
        let from: Box<dyn io::Read> = match &source.text {
            Some(text) => Box::new(text.as_bytes()),
            None => {
                Box::new(File::open(&source.file).map_err(|error| Error::io("read", &source.file, &error))?)
            }
        };
        let options = options.large_file(source.bytes >= 1 << 31);
        zip.start_file(&source.path, options).map_err(|error| cannot_write(error.into()))?;
        let (bytes, sha256) = copy_with_checksum(from, &mut zip).map_err(cannot_write)?;
        manifest.files.push(Listed { path: source.path.clone(), bytes, sha256 });
        done += bytes;
    }
    let finish = || {
        zip.start_file(manifest::NAME, options)?;
        serde_json::to_writer_pretty(&mut zip, manifest)?;
        zip.finish()?.into_inner()?.sync_all()?;
        Ok(file.metadata()?.len())
    };
    finish().map_err(cannot_write)
}

/// Whether the backup at `out` holds a file, or a state of a log, that the new one lacks. Anything else there is refused.
fn holds_more(out: &Path, new: &[Listed], lacks_notes: bool) -> Result<bool> {
    if out.metadata().map_or(true, |found| found.is_file() && found.len() == 0) {
        return Ok(false);
    }
    let earlier = Archive::open(out).map_err(|_| fault!("backup-would-overwrite").in_file(out))?.manifest;
    let kept: HashSet<&String> = new.iter().map(|file| &file.sha256).collect();
    let paths: HashSet<&String> = new.iter().map(|file| &file.path).collect();
    let is_kept = |file: &Listed| {
        if is_log_path(&file.path) { kept.contains(&file.sha256) } else { paths.contains(&file.path) }
    };
    Ok(!earlier.files.iter().all(is_kept) || (lacks_notes && earlier.private_notes_left_out == 0))
}

impl DataDir {
    /// The whole folder, or one subject's part of it. `out` is not touched unless all goes well.
    pub fn back_up(&self, scope: &BackupScope, out: &Path, progress: &Progress) -> Result<BackedUp> {
        let (created, subject) = (Timestamp::now(), scope.subject());
        let subjects = match subject {
            Some(code) => vec![self.subject(code)?.code],
            None => self.subject_codes()?,
        };
        holds_more(out, &[], false)?;
        // A folder that cannot be written is still backed up, and its people are then known by their logs.
        if subjects.iter().any(|code| self.identity(code).is_none())
            && let Ok(_lock) = self.lock()
        {
            subjects.iter().for_each(|code| _ = self.give_identity(code));
        }
        let (folder, prefix) = match subject {
            Some(code) => (self.subject_folder(code), format!("subjects/sub-{code}/")),
            None => (self.root().to_owned(), String::new()),
        };
        let mut gathered = Gathered::default();
        gathered.add(&folder, &prefix, self.example_study().root())?;
        let Gathered { mut sources, mut warnings } = gathered;
        let private_notes_left_out = match scope {
            BackupScope::ForHome(code) => self.keep_for_home(code, &prefix, &mut sources)?,
            _ => 0,
        };
        if sources.is_empty() {
            return Err(fault!("backup-of-nothing", folder = self.root()));
        }

        let cannot_write = |error: io::Error| Error::io("write", out, &error);
        let beside = out.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        self.backup_folder().as_deref().into_iter().chain([beside]).for_each(remove_drafts);
        let draft = begin_draft(beside).map_err(|error| cannot_write(error.kind().into()))?;
        let _ = self.record_backup_folder(out);
        let mut manifest = Manifest {
            version: manifest::VERSION,
            app_version: env!("CARGO_PKG_VERSION").to_owned(),
            created,
            subject: subject.map(str::to_owned),
            private_notes_left_out,
            files: Vec::new(),
        };
        let mut bytes = 0;
        // A folder that packs too well would be refused on its way back, so it is stored as it is.
        for method in [CompressionMethod::Deflated, CompressionMethod::Stored] {
            bytes = write_zip(draft.as_file(), out, &sources, method, &mut manifest, progress)?;
            if manifest.is_within_limits(bytes) {
                break;
            }
        }
        Archive::of_file(draft.as_file().try_clone().map_err(cannot_write)?, out)?
            .verify(progress, [0.8, 1.0])?;

        let damaged = Vec::from_iter(sources.iter().filter(|source| opens(&source.file) == Some(false)));
        warnings.extend(damaged.iter().map(|source| tr!("backup-of-damaged", path = source.file)));
        if holds_more(out, &manifest.files, private_notes_left_out > 0)? || !damaged.is_empty() {
            warnings.extend(set_aside(out)?.map(|kept| tr!("backup-earlier-kept", path = kept)));
        }
        draft.persist(out).map_err(|failed| cannot_write(failed.error))?;
        warnings.extend(self.record_backup(subject, created).err().map(|error| error.to_string()));
        let logs = manifest.files.iter().filter(|file| is_log_path(&file.path)).count();
        Ok(BackedUp {
            out: out.display().to_string(),
            subjects,
            logs,
            files: sources.len(),
            bytes,
            private_notes_left_out,
            warnings,
        })
    }
}
