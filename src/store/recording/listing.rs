//! Which of a folder's files are its recordings, and in what order.

use std::path::{Path, PathBuf};

use super::ReadOptions;
use super::file_names::{NamedClass, stem, words_and_numbers};
use super::grid::Said;
use super::headings::{said_by, words_of};
use crate::error::{Error, Result};
use crate::language::{fault, tr};
use crate::store::table::flaws::about;

const TABLES: [&str; 3] = ["csv", "tsv", "txt"];
const BINARIES: [&str; 6] = ["edf", "bdf", "xdf", "mat", "npy", "npz"];
/// These are read too, if only to be refused by name.
const OTHERS: [&str; 7] = ["dat", "bin", "c3d", "h5", "wav", "pkl", "xlsx"];

fn ends_in(file: &Path, known: &[&str]) -> bool {
    file.extension().is_some_and(|own| known.iter().any(|known| own.eq_ignore_ascii_case(known)))
}

pub fn has_recording_extension(file: &Path) -> bool {
    ends_in(file, &TABLES) || ends_in(file, &BINARIES)
}

pub fn name_of(file: &Path) -> String {
    file.file_name().unwrap_or_default().to_string_lossy().replace(char::is_control, " ")
}

pub fn class_in_name(file: &Path, options: &ReadOptions) -> Option<NamedClass> {
    match &options.names {
        Some(pattern) => pattern.read(file),
        None => NamedClass::known(file),
    }
}

/// Says why recordings are left out, given their number and the first one's name.
type Telling = fn(usize, String) -> String;

/// By repetition where names give one, otherwise by name.
pub fn files_in(folder: &Path, options: &ReadOptions, warnings: &mut Vec<String>) -> Result<Vec<PathBuf>> {
    let entries = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = entries.map_err(|error| Error::io("read", folder, &error))?;
    files.retain(|file| {
        ![".", "~", "readme", "licen"].iter().any(|start| stem(file).starts_with(start)) && file.is_file()
    });
    files.sort();
    let mut keep = |is_wanted: &dyn Fn(&PathBuf) -> bool, tell: Option<Telling>| {
        let is_any = files.iter().any(is_wanted);
        let left_out = Vec::from_iter(
            files
                .extract_if(.., |file| is_any && !is_wanted(file))
                .filter(|file| has_recording_extension(file)),
        );
        if let Some((first, tell)) = left_out.first().zip(tell) {
            warnings.push(about(folder, &tell(left_out.len(), name_of(first))));
        }
        is_any
    };
    let is_recording = |file: &PathBuf| has_recording_extension(file);
    if let Some(pattern) = &options.names {
        let fits =
            |file: &PathBuf| pattern.read(file).is_some() && (is_recording(file) || ends_in(file, &OTHERS));
        keep(&fits, Some(|count, first| tr!("reader-left-out-by-name", count = count, first = first)));
    }
    // A BIDS run's tables only describe its EDF file.
    let is_bids = keep(&|file| ends_in(file, &BINARIES[..2]) && stem(file).ends_with("_emg"), None);
    let is_any = is_bids
        || keep(
            &|file| ends_in(file, &TABLES),
            Some(|count, first| tr!("reader-left-out-beside-tables", count = count, first = first)),
        )
        || keep(&is_recording, None)
        || keep(&|file| ends_in(file, &OTHERS), None);
    // Beside its EMG, LibEMG saves other sensors and regression labels, and Thalmic's capture its motion sensors.
    if options.names.is_none() {
        keep(&|file| NamedClass::known(file).is_some_and(|named| named.is_libemg), None);
    }
    let is_motion = |file: &PathBuf| {
        let first_word = words_of(&stem(file)).into_iter().next().unwrap_or_default();
        ["accelerometer", "gyro", "orientation", "orientationeuler", "imu"].contains(&first_word.as_str())
    };
    if files.iter().any(|file| said_by(&stem(file)) == Said::Emg) {
        files.retain(|file| !is_motion(file));
    }
    files.sort_by_cached_key(|file| {
        (class_in_name(file, options), words_and_numbers(&stem(file)), file.clone())
    });
    if is_any && !files.is_empty() {
        return Ok(files);
    }
    Err(fault!("reader-empty-folder").in_file(folder))
}
