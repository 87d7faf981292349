//! The one error type: a cause, and what the user can do about it.

use std::fmt;
use std::io;
use std::path::Path;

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

    /// `action` completes "cannot …", such as "read" or "create".
    pub fn io(action: &str, path: &Path, error: &io::Error) -> Self {
        use io::ErrorKind::*;
        let remedy = match error.kind() {
            NotFound => "check the spelling of the path, and that its folder exists",
            PermissionDenied | ReadOnlyFilesystem => "change its permissions, or choose another place",
            StorageFull | QuotaExceeded | FileTooLarge => "free some space on the disk",
            IsADirectory => "name a file, not a folder",
            NotADirectory | AlreadyExists => "a file stands where a folder is needed: choose another place",
            _ => "check the path and the disk, then try again",
        };
        Self::new(format!("cannot {action} {}: {error}", path.display()), remedy)
    }

    pub fn no_memory(bytes: usize) -> Self {
        let cause = format!("there is no memory for another {} MB", (bytes >> 20) + 1);
        Self::new(cause, "close other programs, or split the recording")
    }

    /// Names the file that the cause is about.
    pub fn in_file(self, path: &Path) -> Self {
        Self { cause: format!("{}: {}", path.display(), self.cause), ..self }
    }

    /// Names the file and the line, counted from 1.
    pub fn at_line(self, path: &Path, line: usize) -> Self {
        Self { cause: format!("{}, line {line}: {}", path.display(), self.cause), ..self }
    }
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
