//! The one error type: a cause, and what the user can do about it.

use std::fmt;
use std::io;
use std::path::Path;

use crate::language::{fault, tr};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure in words that a therapist can act on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub cause: String,
    pub remedy: String,
}

impl Error {
    pub fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { cause: cause.into(), remedy: remedy.into() }
    }

    /// `action` completes "cannot …", such as "read" or "create". One that is not listed here stays in English.
    pub fn io(action: &str, path: &Path, error: &io::Error) -> Self {
        use io::ErrorKind::*;
        let remedy = match error.kind() {
            NotFound => tr!("files-remedy-not-found"),
            PermissionDenied | ReadOnlyFilesystem => tr!("files-remedy-no-permission"),
            StorageFull | QuotaExceeded | FileTooLarge => tr!("files-remedy-disk-full"),
            IsADirectory => tr!("files-remedy-is-folder"),
            NotADirectory | AlreadyExists => tr!("files-remedy-not-folder"),
            _ => tr!("files-remedy-other"),
        };
        let error = error.to_string();
        let cause = match action {
            "read" => tr!("files-cannot-read", path = path, error = error),
            "write" => tr!("files-cannot-write", path = path, error = error),
            "write to" => tr!("files-cannot-write-to", path = path, error = error),
            "create" => tr!("files-cannot-create", path = path, error = error),
            "create the folder" => tr!("files-cannot-create-folder", path = path, error = error),
            "open" => tr!("files-cannot-open", path = path, error = error),
            "list" => tr!("files-cannot-list", path = path, error = error),
            "replace" => tr!("files-cannot-replace", path = path, error = error),
            "erase" => tr!("files-cannot-erase", path = path, error = error),
            "set aside" => tr!("files-cannot-set-aside", path = path, error = error),
            _ => format!("cannot {action} {}: {error}", path.display()),
        };
        Self::new(cause, remedy)
    }

    pub fn no_memory(bytes: usize) -> Self {
        fault!("files-no-memory", megabytes = (bytes >> 20) + 1)
    }

    /// Names the file that the cause is about.
    pub fn in_file(self, path: &Path) -> Self {
        Self { cause: tr!("files-in-file", path = path, cause = self.cause), ..self }
    }

    /// Names the file and the line, counted from 1.
    pub fn at_line(self, path: &Path, line: usize) -> Self {
        Self { cause: tr!("files-at-line", path = path, line = line, cause = self.cause), ..self }
    }
}

/// Text from outside for a message: in the language's quotation marks, and escaped as `{:?}` would.
pub fn in_quotes(text: &str) -> String {
    let escaped = format!("{text:?}");
    tr!("files-quoted", text = &escaped[1..escaped.len() - 1])
}

/// Makes room for `more` items, where a size that comes from outside could otherwise abort the program.
pub fn reserve<T>(list: &mut Vec<T>, more: usize) -> Result<()> {
    list.try_reserve_exact(more).map_err(|_| Error::no_memory(more.saturating_mul(size_of::<T>())))
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}\n  {}", self.cause, self.remedy)
    }
}

impl std::error::Error for Error {}
