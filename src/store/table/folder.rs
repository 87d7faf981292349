//! Recordings by path: a file, or a folder of one wearing, whose file names may carry the labels.

use std::path::{Path, PathBuf};

use super::classes::{ClassMap, libemg_gesture};
use super::recording::{ReadOptions, read_table};
use crate::error::{Error, Result};
use crate::signal::{Gesture, Recording, Span, is_same_rate};
use crate::store::text::read_text;
use crate::store::{SessionLog, is_log};

/// A file, or a folder's files joined end to end.
pub fn read_recording(path: &Path, options: &ReadOptions, warnings: &mut Vec<String>) -> Result<Recording> {
    let mut parts = read_recordings(path, options, warnings)?.into_iter();
    let mut whole = parts.next().ok_or_else(|| no_recordings(path))?;
    for part in parts {
        append(&mut whole, part)?;
    }
    whole.name = path.display().to_string();
    Ok(whole)
}

/// A file, or each file of a folder: by repetition where names give one, otherwise by name.
fn read_recordings(path: &Path, options: &ReadOptions, warnings: &mut Vec<String>) -> Result<Vec<Recording>> {
    let files = if path.is_dir() { tables_in(path)? } else { vec![path.to_owned()] };
    files.iter().map(|file| read_file(file, options, warnings)).collect()
}

fn read_file(path: &Path, options: &ReadOptions, warnings: &mut Vec<String>) -> Result<Recording> {
    if is_log(path) {
        let log = SessionLog::read_with_emg(path)?;
        warnings.extend(log.warnings());
        let silent = || {
            Error::new("the log holds no EMG", "choose a log of a task that was steered by EMG").in_file(path)
        };
        let mut recording =
            log.recording().filter(|recording| !recording.samples.is_empty()).ok_or_else(silent)?;
        if let Some(list) = &options.channels {
            let places = list.places(recording.channels(), &[]).map_err(|error| error.in_file(path))?;
            recording.samples = recording.samples.picked(&places);
        }
        return Ok(recording);
    }
    let named = NamedClass::of(path);
    let mut recording = read_table(path, options, named.is_some(), warnings)?;
    if let Some(named) = named.filter(|_| recording.spans.is_empty()) {
        let rows = 0..recording.samples.len();
        recording.spans.extend(named.gesture(path, options)?.map(|gesture| Span { gesture, rows }));
    }
    Ok(recording)
}

fn append(whole: &mut Recording, part: Recording) -> Result<()> {
    if part.channels() != whole.channels() || !is_same_rate(part.rate_hz, whole.rate_hz) {
        let describe =
            |r: &Recording| format!("{} has {} channels at {} Hz", r.name, r.channels(), r.rate_hz);
        let cause = format!("{}, but {}", describe(&part), describe(whole));
        return Err(Error::new(cause, "keep only one device's recordings in a folder"));
    }
    let (rows, start_s) = (whole.samples.len(), whole.duration_s());
    whole.samples.push(part.samples.values());
    whole.times_s.extend(part.times_s.iter().map(|time_s| start_s + time_s));
    let moved = |span: Span| Span { rows: span.rows.start + rows..span.rows.end + rows, ..span };
    whole.spans.extend(part.spans.into_iter().map(moved));
    Ok(())
}

fn tables_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = entries.map_err(|error| Error::io("read", folder, &error))?;
    files.retain(|file| {
        let (extension, stem) = (file.extension().unwrap_or_default(), stem(file));
        ["csv", "tsv", "txt"].iter().any(|known| extension.eq_ignore_ascii_case(known))
            && ![".", "~", "readme", "licen"].iter().any(|start| stem.starts_with(start))
            && file.is_file()
    });
    // Beside its EMG, LibEMG saves other sensors and regression labels.
    if files.iter().any(|file| matches!(NamedClass::of(file), Some(NamedClass { is_libemg: true, .. }))) {
        files.retain(|file| NamedClass::of(file).is_some());
    }
    files.sort_by_cached_key(|file| (NamedClass::of(file), words_and_numbers(&stem(file)), file.clone()));
    if files.is_empty() { Err(no_recordings(folder)) } else { Ok(files) }
}

fn no_recordings(folder: &Path) -> Error {
    let remedy = "name the folder of one wearing, the one that holds the files themselves";
    Error::new("the folder holds no .csv, .tsv or .txt file", remedy).in_file(folder)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// `d1m10t2` gives the pattern `d#m#t#` and the numbers 1, 10 and 2.
fn words_and_numbers(stem: &str) -> (String, Vec<i64>) {
    let (mut pattern, mut numbers) = (String::new(), Vec::new());
    for run in stem.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        let run = String::from_utf8_lossy(run);
        let number = run.parse::<u32>().ok();
        pattern.push_str(if number.is_some() { "#" } else { &run });
        numbers.extend(number.map(i64::from));
    }
    (pattern, numbers)
}

/// One repetition of one class, by its file's name; ordered as they were recorded.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NamedClass {
    day: i64,
    repetition: i64,
    class: i64,
    is_libemg: bool,
}

impl NamedClass {
    fn of(path: &Path) -> Option<Self> {
        let (pattern, numbers) = words_and_numbers(&stem(path));
        match (pattern.trim_end_matches("_emg"), &numbers[..]) {
            ("d#m#t#", &[day, class, repetition]) => Some(Self { day, repetition, class, is_libemg: false }),
            ("c_#_r_#", &[class, repetition]) | ("r_#_c_#", &[repetition, class]) => {
                Some(Self { day: 0, repetition, class, is_libemg: true })
            }
            _ => None,
        }
    }

    fn gesture(&self, path: &Path, options: &ReadOptions) -> Result<Option<Gesture>> {
        let details = path.with_file_name("collection_details.json");
        if self.is_libemg && options.classes.is_none() && details.exists() {
            let json: serde_json::Value = serde_json::from_str(&read_text(&details)?).map_err(|error| {
                Error::new(error.to_string(), "mend the file, or name the classes with --classes")
                    .in_file(&details)
            })?;
            if let Some(picture) = json["class_map"][self.class.to_string()].as_str() {
                return Ok(libemg_gesture(picture));
            }
        }
        let known = (!self.is_libemg).then(ClassMap::longterm);
        options.class(self.class, known.as_ref()).map_err(|error| error.in_file(path))
    }
}
