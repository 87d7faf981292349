//! Reading a recording from a file, or from a folder of files whose names may give their classes.

use super::classes::{ClassMap, LONGTERM, LibemgClasses, libemg_gesture};
use super::column_report::{ColumnInfo, ColumnReport};
use super::file::FileReader;
use super::file_names::{Class, NamedClass, likely_pattern, stem, words_and_numbers};
use super::prelude::*;
use super::roles::Role;
use super::rows::check_size;
use crate::store::log::is_log;

/// Reads a file, or all of a folder's files joined end to end.
pub fn read_recording(path: &Path, options: &ReadOptions, warnings: &mut Vec<Text>) -> Result<Recording> {
    read_with_report(path, options, &mut ColumnReport::default(), warnings)
}

/// Like [`read_recording`], and also reports which role each column was given.
pub fn read_with_report(
    path: &Path,
    options: &ReadOptions,
    report: &mut ColumnReport,
    warnings: &mut Vec<Text>,
) -> Result<Recording> {
    let files = if path.is_dir() { recordings_in(path, options, warnings)? } else { vec![path.to_owned()] };
    let mut reader = FileReader::new(options);
    let whole = join(&files, &mut reader);
    *report = reader.report;
    warnings.extend(merge_repeated(reader.warnings));
    let is_labelled = match &whole {
        Ok(whole) => !whole.spans.is_empty(),
        Err(_) => report.columns.is_empty() || report.columns.iter().any(|column| column.role == Role::Label),
    };
    let has_class_in_name = class_in_name(&files[0], options).is_some();
    if files.len() > 1 && !is_labelled && options.label.is_none() && !has_class_in_name {
        let pattern = likely_pattern(&Vec::from_iter(files.iter().map(|file| name_of(file))));
        let names = Text::offer("--names", pattern);
        warnings.push(msg!("reader-no-file-has-labels", names = names).in_file(path));
    }
    Ok(Recording { name: path.display().to_string(), ..whole? })
}

/// `files` must not be empty.
fn join(files: &[PathBuf], reader: &mut FileReader) -> Result<Recording> {
    let is_libemg = class_in_name(&files[0], reader.options).is_some_and(|named| named.is_libemg);
    let needs_names = is_libemg && reader.options.classes.is_none();
    let libemg = if needs_names { LibemgClasses::beside(&files[0])? } else { LibemgClasses::default() };
    if let Some(labels) = &libemg.regression {
        reader.warnings.push(Text::from(msg!("reader-continuous-labels")).in_file(labels));
    }
    let mut whole = read_part(&files[0], &libemg, reader)?;
    let first = std::mem::take(&mut reader.report);
    for file in &files[1..] {
        let part = read_part(file, &libemg, reader)?;
        check_same_channels(&first, reader)?;
        append(&mut whole, part)?;
    }
    reader.report = first;
    Ok(whole)
}

/// Files are joined channel by channel, so each must have the same ones in the same order.
fn check_same_channels(first: &ColumnReport, reader: &mut FileReader) -> Result<()> {
    let FileReader { report: other, options, warnings, .. } = reader;
    let name_or_number = |column: &ColumnInfo| match column.name.as_str() {
        "" => column.number.to_string(),
        name => key(name),
    };
    let channels = |report: &ColumnReport| {
        let taken = report.columns.iter().filter(|column| column.role == Role::Emg);
        // Numbered channels are put in order as they are read.
        Vec::from_iter(taken.map(name_or_number).filter(|key| channel_number(key).is_none()))
    };
    let (expected, own) = (channels(first), channels(other));
    if own == expected || own.len() != expected.len() || options.chosen_channels().is_some() {
        return Ok(());
    }
    let name = name_of(&first.file);
    if own.iter().all(|channel| expected.contains(channel)) {
        return Err(fault!("reader-other-order", file = name).in_file(&other.file));
    }
    warnings.push(msg!("reader-other-columns", file = name).in_file(&other.file));
    Ok(())
}

fn read_part(path: &Path, libemg: &LibemgClasses, reader: &mut FileReader) -> Result<Recording> {
    let options = reader.options;
    reader.report = ColumnReport::default();
    let named = class_in_name(path, options).filter(|_| !is_log(path));
    if let Some(pattern) = options.names.as_ref().filter(|_| named.is_none() && !is_log(path)) {
        return Err(fault!("reader-name-does-not-fit", pattern = quoted(&pattern.to_string())).in_file(path));
    }
    reader.is_one_class = named.is_some();
    let mut recording = reader.read(path)?;
    if let Some(named) = named.filter(|_| recording.spans.is_empty() && libemg.regression.is_none()) {
        let gesture = gesture_of(&named, options, libemg).map_err(|error| error.in_file(path))?;
        recording.spans.extend(gesture.map(|gesture| Span { gesture, rows: 0..recording.samples.len() }));
    }
    Ok(recording)
}

fn gesture_of(named: &NamedClass, options: &ReadOptions, libemg: &LibemgClasses) -> Result<Option<Gesture>> {
    let known = (!named.is_libemg && options.names.is_none()).then(|| ClassMap::known(LONGTERM));
    match &named.class {
        Class::Rest => Ok(Some(Gesture::rest())),
        Class::Name(name) => {
            check_legible(name).map(|()| libemg_gesture(&name.replace(char::is_control, " ")))
        }
        &Class::Number(number) => {
            libemg.gesture(number).map_or_else(|| options.class(number, known.as_ref()), Ok)
        }
    }
}

fn append(whole: &mut Recording, part: Recording) -> Result<()> {
    if part.channels() != whole.channels() || !is_same_rate(part.rate_hz, whole.rate_hz) {
        return Err(fault!(
            "reader-unlike-files",
            file = part.name,
            channels = part.channels(),
            rate = part.rate_hz,
            first = whole.name,
            first_channels = whole.channels(),
            first_rate = whole.rate_hz
        ));
    }
    let (rows, start_s) = (whole.samples.len(), whole.duration_s());
    let too_much = |error: Error| error.in_file(part.name.as_ref());
    check_size(rows + part.samples.len(), whole.channels()).map_err(too_much)?;
    whole.samples.try_push(part.samples.values()).map_err(|error| too_much(error.into()))?;
    reserve(&mut whole.times_s, part.times_s.len()).map_err(too_much)?;
    whole.times_s.extend(part.times_s.iter().map(|time_s| start_s + time_s));
    let moved = |span: Span| Span { rows: span.rows.start + rows..span.rows.end + rows, ..span };
    whole.spans.extend(part.spans.into_iter().map(moved));
    Ok(())
}

/// A warning that several files give is kept for the first of them, with the number of the others.
fn merge_repeated(warnings: Vec<Text>) -> Vec<Text> {
    let (mut kept, mut indices) = (Vec::<(Text, usize)>::new(), HashMap::new());
    for warning in warnings {
        let said = match &warning {
            Text::InFile { position: None, text, .. } => text,
            other => other,
        };
        let index = *indices.entry(said.clone()).or_insert(kept.len());
        match kept.get_mut(index) {
            Some((_, others)) => *others += 1,
            None => kept.push((warning, 0)),
        }
    }
    let counted = |(warning, others)| match warning {
        Text::InFile { path, text, .. } if others > 0 => {
            msg!("reader-so-too", warning = text, count = others).in_file(&path)
        }
        other => other,
    };
    kept.into_iter().map(counted).collect()
}

const TABLES: [&str; 3] = ["csv", "tsv", "txt"];
const BINARIES: [&str; 6] = ["edf", "bdf", "xdf", "mat", "npy", "npz"];
/// Files with these extensions are opened only so that an error can name their format.
const OTHERS: [&str; 7] = ["dat", "bin", "c3d", "h5", "wav", "pkl", "xlsx"];

pub fn has_recording_extension(file: &Path) -> bool {
    has_extension(file, &TABLES) || has_extension(file, &BINARIES)
}

fn name_of(file: &Path) -> String {
    file_name(file).replace(char::is_control, " ")
}

fn class_in_name(file: &Path, options: &ReadOptions) -> Option<NamedClass> {
    options.names.as_ref().map_or_else(|| NamedClass::known(file), |pattern| pattern.read(file))
}

/// Words the warning about recordings that are left out, given their number and the first one's name.
type LeftOutWarning = fn(usize, String) -> Text;

/// The recordings in a folder, sorted by repetition where their names give one, and otherwise by name.
fn recordings_in(folder: &Path, options: &ReadOptions, warnings: &mut Vec<Text>) -> Result<Vec<PathBuf>> {
    let entries = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = entries.map_err(|error| Error::io(FileAction::Read, folder, &error))?;
    files.retain(|file| {
        ![".", "~", "readme", "licen"].iter().any(|start| stem(file).starts_with(start)) && file.is_file()
    });
    files.sort();
    // Drops the files that are not wanted, unless none is wanted. Returns whether any is.
    let mut keep = |is_wanted: &dyn Fn(&PathBuf) -> bool, warning: Option<LeftOutWarning>| {
        let is_any = files.iter().any(is_wanted);
        let dropped = files.extract_if(.., |file| is_any && !is_wanted(file));
        let left_out = Vec::from_iter(dropped.filter(|file| has_recording_extension(file)));
        if let Some((first, warning)) = left_out.first().zip(warning) {
            warnings.push(warning(left_out.len(), name_of(first)).in_file(folder));
        }
        is_any
    };
    let is_recording = |file: &PathBuf| has_recording_extension(file);
    if let Some(pattern) = &options.names {
        let fits = |file: &PathBuf| {
            pattern.read(file).is_some() && (is_recording(file) || has_extension(file, &OTHERS))
        };
        keep(&fits, Some(|count, first| msg!("reader-left-out-by-name", count = count, first = first)));
    }
    // A BIDS run's tables only describe its EDF file.
    let is_bids = keep(&|file| has_extension(file, &BINARIES[..2]) && stem(file).ends_with("_emg"), None);
    let beside_tables = |count, first| msg!("reader-left-out-beside-tables", count = count, first = first);
    let is_any = is_bids
        || keep(&|file| has_extension(file, &TABLES), Some(beside_tables))
        || keep(&is_recording, None)
        || keep(&|file| has_extension(file, &OTHERS), None);
    // LibEMG also saves other sensors and regression labels, and Thalmic's recorder saves motion sensors.
    if options.names.is_none() {
        keep(&|file| NamedClass::known(file).is_some_and(|named| named.is_libemg), None);
    }
    let is_motion = |file: &PathBuf| {
        let first_word = words_of(&stem(file)).into_iter().next().unwrap_or_default();
        ["accelerometer", "gyro", "orientation", "orientationeuler", "imu"].contains(&first_word.as_str())
    };
    if files.iter().any(|file| declared_by(&stem(file)) == Declared::Emg) {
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
