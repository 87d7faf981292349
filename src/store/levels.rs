//! A game's levels: the built-in ones, or a folder of the user's.

use std::path::Path;

use include_dir::{Dir, include_dir};

use super::data_dir::{toml_files_in, write_toml};
use super::{DataDir, parse_toml, read_toml};
use crate::error::{Error, Result};
use crate::task::Level;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/levels");
const MAX_LEVELS: usize = 200;

fn built_in_levels() -> Result<Vec<Level>> {
    let mut files: Vec<_> = BUILT_IN.files().collect();
    files.sort_by_key(|file| file.path());
    files.iter().map(|file| parse_toml(file.contents_utf8().unwrap_or_default(), file.path())).collect()
}

pub fn read_levels(folder: &Path) -> Result<Vec<Level>> {
    let mut files = toml_files_in(folder)?;
    if !(1..=MAX_LEVELS).contains(&files.len()) {
        let cause = format!("found {} level files", files.len());
        return Err(
            Error::new(cause, format!("give a folder of 1 to {MAX_LEVELS} .toml files")).in_file(folder)
        );
    }
    // So that 10.toml comes after 9.toml.
    let number = |path: &Path| {
        path.file_name()?.to_str()?.split(|c: char| !c.is_ascii_digit()).next()?.parse::<u32>().ok()
    };
    files.sort_by_key(|path| number(path).unwrap_or(u32::MAX));
    files.iter().map(|path| read_toml(path)).collect()
}

pub(super) fn write_levels(folder: &Path, levels: &[Level]) -> Result<()> {
    (1..)
        .zip(levels)
        .try_for_each(|(number, level)| write_toml(&folder.join(format!("{number:03}.toml")), level))
}

impl DataDir {
    /// The levels in the data folder's `levels`, if it has any, and otherwise the built-in ones.
    pub fn levels(&self) -> Result<Vec<Level>> {
        let folder = self.root().join("levels");
        if toml_files_in(&folder)?.is_empty() { built_in_levels() } else { read_levels(&folder) }
    }
}
