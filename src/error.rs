//! The one error type: a cause, and what the user can do about it.

use std::fmt;
use std::io;
use std::path::Path;

use crate::language::{InWords, Text, fault, msg};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure in words that a therapist can act on.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Error {
    pub cause: Text,
    pub remedy: Text,
}

/// What was being done with a file or folder when it failed.
#[derive(Clone, Copy)]
pub enum FileAction {
    Read,
    Write,
    WriteTo,
    Create,
    CreateFolder,
    Open,
    List,
    Replace,
    Erase,
    SetAside,
}

impl Error {
    pub fn new(cause: impl Into<Text>, remedy: impl Into<Text>) -> Self {
        Self { cause: cause.into(), remedy: remedy.into() }
    }

    pub fn io(action: FileAction, path: &Path, error: &io::Error) -> Self {
        use io::ErrorKind::*;
        let remedy = match error.kind() {
            NotFound => msg!("files-remedy-not-found"),
            PermissionDenied | ReadOnlyFilesystem => msg!("files-remedy-no-permission"),
            StorageFull | QuotaExceeded | FileTooLarge => msg!("files-remedy-disk-full"),
            IsADirectory => msg!("files-remedy-is-folder"),
            NotADirectory | AlreadyExists => msg!("files-remedy-not-folder"),
            _ => msg!("files-remedy-other"),
        };
        let error = error.to_string();
        let cause = match action {
            FileAction::Read => msg!("files-cannot-read", path = path, error = error),
            FileAction::Write => msg!("files-cannot-write", path = path, error = error),
            FileAction::WriteTo => msg!("files-cannot-write-to", path = path, error = error),
            FileAction::Create => msg!("files-cannot-create", path = path, error = error),
            FileAction::CreateFolder => msg!("files-cannot-create-folder", path = path, error = error),
            FileAction::Open => msg!("files-cannot-open", path = path, error = error),
            FileAction::List => msg!("files-cannot-list", path = path, error = error),
            FileAction::Replace => msg!("files-cannot-replace", path = path, error = error),
            FileAction::Erase => msg!("files-cannot-erase", path = path, error = error),
            FileAction::SetAside => msg!("files-cannot-set-aside", path = path, error = error),
        };
        Self::new(cause, remedy)
    }

    pub fn no_memory(bytes: usize) -> Self {
        fault!("files-no-memory", megabytes = (bytes >> 20) + 1)
    }

    /// As a warning: the cause and the remedy, with a semicolon between.
    pub fn on_one_line(&self) -> Text {
        msg!("signal-cause-and-remedy", cause = self.cause, remedy = self.remedy)
    }

    /// Names the file that the cause is about.
    pub fn in_file(self, path: &Path) -> Self {
        Self { cause: self.cause.in_file(path), ..self }
    }

    /// Names the file and the line, counted from 1.
    pub fn at_line(self, path: &Path, line: usize) -> Self {
        Self { cause: self.cause.at(path, msg!("files-line", number = line)), ..self }
    }
}

/// Text from outside for a message: in the language's quotation marks, and escaped as `{:?}` would.
pub fn in_quotes(text: &str) -> Text {
    let escaped = format!("{text:?}");
    msg!("files-quoted", text = &escaped[1..escaped.len() - 1])
}

/// Makes room for `more` items, where a size that comes from outside could otherwise abort the program.
pub fn reserve<T>(list: &mut Vec<T>, more: usize) -> Result<()> {
    list.try_reserve_exact(more).map_err(|_| Error::no_memory(more.saturating_mul(size_of::<T>())))
}

/// An error that does not stop the work becomes a warning.
impl InWords for Error {
    fn to_text(&self) -> Text {
        Text::Error(self.clone().into())
    }
}

impl From<Error> for Text {
    fn from(error: Error) -> Self {
        error.to_text()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}\n  {}", self.cause, self.remedy)
    }
}

impl std::error::Error for Error {}
