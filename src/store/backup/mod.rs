//! Backups of the data folder, and restoring one without taking anything away (`docs/backup.md`).

mod archive;
mod details;
mod encryption;
mod logs;
mod make;
mod manifest;
mod merge;
mod people;
mod restore;
mod state;
#[cfg(test)]
mod tests;

pub use encryption::{BackupFile, check_passphrase, is_encrypted};
pub use make::BackupScope;
pub use state::{BackupState, remove_unfinished};
