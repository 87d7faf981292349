//! A game's levels: the built-in ones, or a folder of the user's.

use include_dir::{Dir, include_dir};

use super::cloud_copies::is_copy_of_file;
use super::data_prelude::*;
use super::files::folder_of;
use crate::task_core::Level;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/levels");
const MAX_LEVELS: usize = 200;

/// A study has this many extra levels, since a practised player clears the others within one game.
const EXTRA_LEVELS: u32 = 14;

pub(super) fn built_in_levels() -> Result<Vec<Level>> {
    let mut files: Vec<_> = BUILT_IN.files().collect();
    files.sort_by_key(|file| file.path());
    files.iter().map(|file| parse_toml(file.contents_utf8().unwrap_or_default(), file.path())).collect()
}

/// Each extra level is faster than the one before, with a smaller and shorter-lived cherry.
fn with_extra_levels(mut levels: Vec<Level>) -> Vec<Level> {
    let Some(top) = levels.last().cloned() else { return levels };
    // Rounding to hundredths keeps the files in a subject's folder readable.
    let stepped =
        |from: f64, step: f64, steps: u32| (100.0 * (from + step * f64::from(steps))).round() / 100.0;
    levels.extend((1..=EXTRA_LEVELS).map(|extra| Level {
        name: format!("{} {}", top.name, extra + 1),
        cherries: top.cherries + extra,
        lifetime_s: stepped(top.lifetime_s, -0.2, extra),
        radius: stepped(top.radius, -0.01, extra),
        speed: stepped(top.speed, 0.25, extra),
        ..top.clone()
    }));
    levels
}

pub fn read_levels(folder: &Path) -> Result<Vec<Level>> {
    let mut files = toml_files_in(folder)?;
    if !(1..=MAX_LEVELS).contains(&files.len()) {
        return Err(fault!("files-level-count", count = files.len(), most = MAX_LEVELS).in_file(folder));
    }
    // Sort by number, so that 10.toml comes after 9.toml.
    let number = |path: &Path| {
        path.file_name()?.to_str()?.split(|c: char| !c.is_ascii_digit()).next()?.parse::<u32>().ok()
    };
    files.sort_by_key(|path| number(path).unwrap_or(u32::MAX));
    let mut levels = Vec::new();
    for path in &files {
        let original = files.iter().find(|other| is_copy_of_file(path, other));
        // The app never changes the levels that it wrote, so a cloud drive's copy of one is ignored.
        if original.is_some_and(|original| is_written_by_app(original)) {
            continue;
        }
        let level: Level = read_toml(path)?;
        if let Some(original) = original {
            let first: Level = read_toml(original)?;
            if level == first {
                continue;
            } else if level.name == first.name || (number(path).is_some() && !is_a_number(original)) {
                return Err(fault!("files-level-conflict", original = original).in_file(path));
            }
        }
        levels.push(level);
    }
    Ok(levels)
}

fn is_a_number(level: &Path) -> bool {
    level.file_stem().is_some_and(|stem| stem.as_encoded_bytes().iter().all(u8::is_ascii_digit))
}

fn is_written_by_app(level: &Path) -> bool {
    is_a_number(level) && folder_of(level).with_file_name(PROGRAMME_FILE).exists()
}

pub(super) fn write_levels(folder: &Path, levels: &[Level]) -> Result<()> {
    let write = |(number, level)| write_toml(&folder.join(format!("{number:03}.toml")), level);
    (1..).zip(levels).try_for_each(write)
}

impl DataDir {
    /// The levels in the data folder's `levels`, if it has any, and otherwise the built-in ones.
    pub fn levels(&self) -> Result<Vec<Level>> {
        self.own_levels()?.map_or_else(built_in_levels, Ok)
    }

    /// Like [`Self::levels`], but the built-in ones get extra levels, enough for ten days of practice.
    pub(super) fn levels_for_a_study(&self) -> Result<Vec<Level>> {
        self.own_levels()?.map_or_else(|| built_in_levels().map(with_extra_levels), Ok)
    }

    fn own_levels(&self) -> Result<Option<Vec<Level>>> {
        let folder = self.root().join("levels");
        if toml_files_in(&folder)?.is_empty() { Ok(None) } else { read_levels(&folder).map(Some) }
    }
}
