//! Making a backup. It is written under a temporary name, and verified before it is renamed.

use std::io::BufWriter;

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::archive::{Archive, advance};
use super::encryption::{BackupFile, encrypting, is_encrypted};
use super::manifest::{self, FileEntry, MAX_DEPTH, Manifest, copy_with_checksum, portable};
use super::merge::is_readable;
use super::state::{create_unfinished, is_unfinished, remove_unfinished};
use crate::store::data_prelude::*;
use crate::store::files::folder_of;
use crate::store::subject::{SUBJECT_FILE, Subject, subject_file_text, text_with_time_of_edit};
use crate::store::{Site, day_notes, exclusions, identity, staff_lock};

/// What a copy for home keeps. Anything else, such as an earlier report, may contain a private note.
const KEPT_FOR_HOME: [&str; 6] = ["logs", "levels", LATER, PROGRAMME_FILE, identity::FILE, SUBJECT_FILE];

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
    /// The size of the file.
    pub bytes: u64,
    pub encrypted: bool,
    pub private_notes_left_out: usize,
    pub warnings: Vec<Text>,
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
struct SourceFile {
    file: PathBuf,
    path: String,
    bytes: u64,
    /// Text to store in place of the file's own content.
    text: Option<String>,
}

fn is_log_path(path: &str) -> bool {
    path.to_lowercase().ends_with(".myolog")
}

/// A backup that was saved inside the data folder would otherwise be in each later one.
fn is_backup(file: &Path) -> bool {
    file.to_string_lossy().to_lowercase().contains(".zip")
        && (is_encrypted(file) || Archive::open(&file.into()).is_ok())
}

#[derive(Default)]
struct FileList {
    sources: Vec<SourceFile>,
    warnings: Vec<Text>,
}

impl FileList {
    /// Adds all that is below `folder`, whose path in the backup is `prefix`.
    fn add(&mut self, folder: &Path, prefix: &str, left_out: &[PathBuf]) -> Result<()> {
        // This also stops a loop of symbolic links.
        if prefix.matches('/').count() >= MAX_DEPTH {
            return Err(fault!("backup-too-deep", most = MAX_DEPTH).in_file(folder));
        }
        let mut taken = HashSet::from([manifest::NAME.to_owned()]);
        for file in files_in(folder, None)?.into_iter().filter(|file| !left_out.contains(file)) {
            if file.is_symlink() && !file.exists() {
                self.warnings.push(msg!("backup-dead-link", path = file));
                continue;
            }
            let found = file.metadata().map_err(|error| Error::io(FileAction::Read, &file, &error))?;
            let own_name = file_name(&file).into_owned();
            let mut name = portable(&own_name);
            // A subject's folder must keep its prefix, and a log its extension.
            while !taken.insert(name.to_lowercase()) {
                name.insert(if found.is_dir() { name.len() } else { 0 }, '_');
            }
            if name != own_name {
                self.warnings.push(msg!("backup-renamed", path = file, name = name));
            }
            if found.is_dir() {
                self.add(&file, &format!("{prefix}{name}/"), left_out)?;
            } else if found.is_file() && !is_backup(&file) && !is_unfinished(&file) {
                let path = format!("{prefix}{name}");
                let text = (own_name == SUBJECT_FILE).then(|| text_with_time_of_edit(&file)).flatten();
                self.sources.push(SourceFile { file, path, bytes: found.len(), text });
            }
        }
        Ok(())
    }
}

/// Writes the backup into `file`, and gives its size. The path of `out` only names it in messages.
fn write_backup(
    mut file: &File,
    out: &BackupFile,
    sources: &[SourceFile],
    method: CompressionMethod,
    manifest: &mut Manifest,
    progress: &Progress,
) -> Result<u64> {
    let cannot_write = |error: io::Error| Error::io(FileAction::Write, &out.path, &error);
    file.set_len(0).and_then(|()| file.rewind()).map_err(cannot_write)?;
    let buffered = match &out.passphrase {
        None => {
            write_zip(ZipWriter::new(BufWriter::new(file)), &out.path, sources, method, manifest, progress)?
        }
        Some(passphrase) => {
            let zip =
                ZipWriter::new_stream(encrypting(BufWriter::new(file), passphrase).map_err(cannot_write)?);
            write_zip(zip, &out.path, sources, method, manifest, progress)?
                .into_inner()
                .finish()
                .map_err(cannot_write)?
        }
    };
    let finish = || {
        buffered.into_inner()?.sync_all()?;
        file.rewind()?;
        Ok(file.metadata()?.len())
    };
    finish().map_err(cannot_write)
}

/// Fills in `manifest.files`.
fn write_zip<W: Write + Seek>(
    mut zip: ZipWriter<W>,
    out: &Path,
    sources: &[SourceFile],
    method: CompressionMethod,
    manifest: &mut Manifest,
    progress: &Progress,
) -> Result<W> {
    let cannot_write = |error: io::Error| Error::io(FileAction::Write, out, &error);
    let options = SimpleFileOptions::default().compression_method(method).unix_permissions(0o600);
    let (all, mut done) = (sources.iter().map(|source| source.bytes).sum(), 0);
    manifest.files.clear();
    for source in sources {
        advance(progress, [0.0, 0.8], done, all)?;
        let cannot_read = |error| Error::io(FileAction::Read, &source.file, &error);
        let from: Box<dyn io::Read> = match &source.text {
            Some(text) => Box::new(text.as_bytes()),
            None => Box::new(File::open(&source.file).map_err(cannot_read)?),
        };
        let options = options.large_file(source.bytes >= 1 << 31);
        zip.start_file(&source.path, options).map_err(|error| cannot_write(error.into()))?;
        let (bytes, sha256) = copy_with_checksum(from, &mut zip).map_err(cannot_write)?;
        manifest.files.push(FileEntry { path: source.path.clone(), bytes, sha256 });
        done += bytes;
    }
    let finish = || {
        zip.start_file(manifest::NAME, options)?;
        serde_json::to_writer_pretty(&mut zip, manifest)?;
        Ok(zip.finish()?)
    };
    finish().map_err(cannot_write)
}

/// Whether the backup at `out` has a file, or a version of a log, that the new one lacks. It is an error if `out` is
/// some other file.
fn holds_more(out: &Path, new: &[FileEntry], lacks_notes: bool) -> Result<bool> {
    if out.metadata().map_or(true, |found| found.is_file() && found.len() == 0) {
        return Ok(false);
    }
    // What an encrypted backup holds cannot be seen, so it is always kept.
    if is_encrypted(out) {
        return Ok(true);
    }
    let earlier =
        Archive::open(&out.into()).map_err(|_| fault!("backup-would-overwrite").in_file(out))?.manifest;
    let kept: HashSet<&String> = new.iter().map(|file| &file.sha256).collect();
    let paths: HashSet<&String> = new.iter().map(|file| &file.path).collect();
    let is_kept = |file: &FileEntry| {
        if is_log_path(&file.path) { kept.contains(&file.sha256) } else { paths.contains(&file.path) }
    };
    Ok(!earlier.files.iter().all(is_kept) || (lacks_notes && earlier.private_notes_left_out == 0))
}

impl DataDir {
    /// Backs up the whole folder, or one subject's part of it. The file `to` is not touched unless all goes well.
    pub fn back_up(
        &self,
        scope: &BackupScope,
        to: impl Into<BackupFile>,
        progress: &Progress,
    ) -> Result<BackedUp> {
        let (created, subject, to) = (Timestamp::now(), scope.subject(), &to.into());
        let (out, passphrase) = (to.path.as_path(), to.passphrase.as_deref());
        let subjects = match subject {
            Some(code) => vec![self.subject(code)?.code],
            None => self.subject_codes()?,
        };
        holds_more(out, &[], false)?;
        // A read-only folder is still backed up. Its subjects are then matched by their logs.
        if subjects.iter().any(|code| self.identity(code).is_none())
            && let Ok(_lock) = self.lock()
        {
            for code in &subjects {
                let _ = self.give_identity(code);
            }
        }
        let (folder, prefix) = match subject {
            Some(code) => (self.subject_folder(code), format!("subjects/sub-{code}/")),
            None => (self.root().to_owned(), String::new()),
        };
        let mut list = FileList::default();
        list.add(
            &folder,
            &prefix,
            &[self.example_study().root().to_owned(), self.root().join(staff_lock::FILE)],
        )?;
        let FileList { mut sources, mut warnings } = list;
        let private_notes_left_out = match scope {
            BackupScope::ForHome(code) => self.keep_for_home(code, &prefix, &mut sources)?,
            _ => 0,
        };
        if sources.is_empty() {
            return Err(fault!("backup-of-nothing", folder = self.root()));
        }

        let cannot_write = |error: io::Error| Error::io(FileAction::Write, out, &error);
        for folder in self.backup_folder().as_deref().into_iter().chain([folder_of(out)]) {
            remove_unfinished(folder);
        }
        let unfinished =
            create_unfinished(folder_of(out)).map_err(|error| cannot_write(error.kind().into()))?;
        let _ = self.record_backup_folder(out);
        let mut manifest = Manifest {
            version: manifest::VERSION,
            app_version: env!("CARGO_PKG_VERSION").to_owned(),
            created,
            subject: subject.map(str::to_owned),
            private_notes_left_out,
            goes_home: matches!(scope, BackupScope::ForHome(_)) && self.site() == Site::Clinic,
            files: Vec::new(),
        };
        let mut bytes = 0;
        // A folder that compresses too well would be refused as a zip bomb, so it is then stored uncompressed.
        for method in [CompressionMethod::Deflated, CompressionMethod::Stored] {
            bytes = write_backup(unfinished.as_file(), to, &sources, method, &mut manifest, progress)?;
            if manifest.is_within_limits(bytes) {
                break;
            }
        }
        let written = unfinished.as_file().try_clone().map_err(cannot_write)?;
        Archive::of_file(written, out, passphrase)?.read_all(None, progress, [0.8, 1.0])?;

        let damaged =
            Vec::from_iter(sources.iter().filter(|source| is_readable(&source.file) == Some(false)));
        warnings.extend(damaged.iter().map(|source| msg!("backup-of-damaged", path = source.file)));
        if holds_more(out, &manifest.files, private_notes_left_out > 0)? || !damaged.is_empty() {
            warnings.extend(set_aside(out)?.map(|kept| msg!("backup-earlier-kept", path = kept)));
        }
        unfinished.persist(out).map_err(|failed| cannot_write(failed.error))?;
        warnings.extend(self.record_backup(subject, created).err().map(Text::from));
        let logs = manifest.files.iter().filter(|file| is_log_path(&file.path)).count();
        let (out, files) = (out.display().to_string(), sources.len());
        Ok(BackedUp {
            out,
            subjects,
            logs,
            files,
            bytes,
            encrypted: passphrase.is_some(),
            private_notes_left_out,
            warnings,
        })
    }

    /// Reduces a subject's files, whose paths begin with `prefix`, to a copy for home. Returns the number of private
    /// notes left out, counting the reasons for exclusions.
    fn keep_for_home(&self, code: &str, prefix: &str, sources: &mut Vec<SourceFile>) -> Result<usize> {
        let (subject, folder) = (self.subject(code)?, self.subject_folder(code));
        // A damaged file may hold notes that cannot be found, and rewriting it would hide the lost therapy settings.
        if let Some(fault) = subject.fault {
            return Err(fault);
        }
        sources.retain(|source| {
            source.path[prefix.len()..].split('/').next().is_some_and(|top| KEPT_FOR_HOME.contains(&top))
        });
        let excluded = self.exclusions(code)?;
        let private = usize::from(subject.notes.is_some())
            + excluded.all.len()
            + self.day_notes(code)?.iter().filter(|note| !note.is_for_patient).count();
        let mut replace = |name: &str, text: String| {
            let path = format!("{prefix}{name}");
            sources.retain(|source| source.path != path);
            let (file, bytes) = (folder.join(name), text.len() as u64);
            sources.push(SourceFile { file, path, bytes, text: Some(text) });
        };
        if subject.notes.is_some() {
            replace(SUBJECT_FILE, subject_file_text(&Subject { notes: None, ..subject })?);
        }
        let notes = self.note_file(code)?.for_home();
        if !notes.all.is_empty() {
            replace(day_notes::FILE, toml_text(&folder, &notes)?);
        }
        if !excluded.all.is_empty() {
            replace(exclusions::FILE, toml_text(&folder, &excluded.for_home())?);
        }
        Ok(private)
    }
}
