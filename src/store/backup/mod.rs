//! Backups of the data folder, and restoring one without taking anything away (`docs/backup.md`).

mod archive;
mod draft;
mod home;
mod logs;
mod make;
mod manifest;
mod merge;
mod names;
mod people;
mod record;
mod restore;
#[cfg(test)]
mod tests;

pub(super) use draft::remove_drafts;
pub use make::BackupScope;
pub use record::BackupState;
