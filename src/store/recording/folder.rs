//! Recordings by path: a file, or a folder of one wearing, whose file names may carry the labels.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::classes::{ClassMap, libemg_gesture};
use super::file::read_file;
use super::file_names::{Class, NamedClass, likely_pattern};
use super::headings::channel_number;
use super::libemg::Details;
use super::listing::{class_in_name, files_in, name_of};
use super::rows::check_size;
use super::{ReadOptions, Role, Survey};
use crate::error::{Error, Result, reserve};
use crate::language::{fault, tr};
use crate::signal::{Gesture, Recording, Span, is_same_rate};
use crate::store::is_log;
use crate::store::table::cells::key;
use crate::store::table::flaws::about;
use crate::store::text::{check_legible, quoted};

/// A file, or a folder's files joined end to end.
pub fn read_recording(path: &Path, options: &ReadOptions, warnings: &mut Vec<String>) -> Result<Recording> {
    survey_recording(path, options, &mut Survey::default(), warnings)
}

/// As [`read_recording`], and says what each column was taken for.
pub fn survey_recording(
    path: &Path,
    options: &ReadOptions,
    survey: &mut Survey,
    warnings: &mut Vec<String>,
) -> Result<Recording> {
    let files = if path.is_dir() { files_in(path, options, warnings)? } else { vec![path.to_owned()] };
    let mut own_warnings = Vec::new();
    let whole = join(&files, options, survey, &mut own_warnings);
    warnings.extend(said_once(own_warnings, &files));
    let is_labelled = match &whole {
        Ok(whole) => !whole.spans.is_empty(),
        Err(_) => survey.columns.is_empty() || survey.columns.iter().any(|column| column.role == Role::Label),
    };
    if files.len() > 1
        && !is_labelled
        && options.label.is_none()
        && class_in_name(&files[0], options).is_none()
    {
        let pattern = likely_pattern(&Vec::from_iter(files.iter().map(|file| name_of(file))));
        warnings.push(about(path, &tr!("reader-no-file-has-labels", pattern = pattern)));
    }
    Ok(Recording { name: path.display().to_string(), ..whole? })
}

/// There must be a file.
fn join(
    files: &[PathBuf],
    options: &ReadOptions,
    survey: &mut Survey,
    warnings: &mut Vec<String>,
) -> Result<Recording> {
    let is_libemg = class_in_name(&files[0], options).is_some_and(|named| named.is_libemg);
    let details =
        if is_libemg && options.classes.is_none() { Details::beside(&files[0])? } else { Details::default() };
    if let Some(labels) = &details.regression {
        warnings.push(about(labels, tr!("reader-continuous-labels")));
    }
    let mut whole = read_part(&files[0], options, &details, survey, warnings)?;
    for file in &files[1..] {
        let mut own = Survey::default();
        let joined = read_part(file, options, &details, &mut own, warnings).and_then(|part| {
            check_same_channels(survey, &own, options, warnings).and_then(|()| append(&mut whole, part))
        });
        if let Err(error) = joined {
            *survey = own;
            return Err(error);
        }
    }
    Ok(whole)
}

/// Files are joined channel by channel, so each must have the same ones in the same order.
fn check_same_channels(
    first: &Survey,
    other: &Survey,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<()> {
    let channels =
        |survey: &Survey| {
            let taken = survey.columns.iter().filter(|column| column.role == Role::Emg);
            // Numbered channels are put in order as they are read.
            let unnumbered = taken.filter(|column| channel_number(&key(&column.name)).is_none());
            Vec::from_iter(unnumbered.map(|column| {
                if column.name.is_empty() { column.number.to_string() } else { key(&column.name) }
            }))
        };
    let (expected, own) = (channels(first), channels(other));
    if own == expected || own.len() != expected.len() || options.chosen_channels().is_some() {
        return Ok(());
    }
    let name = name_of(&first.file);
    if own.iter().all(|channel| expected.contains(channel)) {
        return Err(fault!("reader-other-order", file = name).in_file(&other.file));
    }
    warnings.push(about(&other.file, &tr!("reader-other-columns", file = name)));
    Ok(())
}

fn read_part(
    path: &Path,
    options: &ReadOptions,
    details: &Details,
    survey: &mut Survey,
    warnings: &mut Vec<String>,
) -> Result<Recording> {
    let named = class_in_name(path, options).filter(|_| !is_log(path));
    if let Some(pattern) = options.names.as_ref().filter(|_| named.is_none() && !is_log(path)) {
        return Err(fault!("reader-name-does-not-fit", pattern = quoted(&pattern.to_string())).in_file(path));
    }
    let mut recording = read_file(path, options, named.is_some(), survey, warnings)?;
    if let Some(named) = named.filter(|_| recording.spans.is_empty() && details.regression.is_none()) {
        let (gesture, rows) = (gesture_of(&named, options, details), 0..recording.samples.len());
        recording
            .spans
            .extend(gesture.map_err(|error| error.in_file(path))?.map(|gesture| Span { gesture, rows }));
    }
    Ok(recording)
}

fn gesture_of(named: &NamedClass, options: &ReadOptions, details: &Details) -> Result<Option<Gesture>> {
    match &named.class {
        Class::Rest => Ok(Some(Gesture::rest())),
        Class::Name(name) => {
            check_legible(name).map(|()| libemg_gesture(&name.replace(char::is_control, " ")))
        }
        &Class::Number(number) => match details.gesture(number) {
            Some(gesture) => Ok(gesture),
            None => options.class(
                number,
                (!named.is_libemg && options.names.is_none()).then(ClassMap::longterm).as_ref(),
            ),
        },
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
    whole.samples.try_push(part.samples.values()).map_err(too_much)?;
    reserve(&mut whole.times_s, part.times_s.len()).map_err(too_much)?;
    whole.times_s.extend(part.times_s.iter().map(|time_s| start_s + time_s));
    let moved = |span: Span| Span { rows: span.rows.start + rows..span.rows.end + rows, ..span };
    whole.spans.extend(part.spans.into_iter().map(moved));
    Ok(())
}

/// A warning that several files give is given for the first, with their number.
fn said_once(warnings: Vec<String>, files: &[PathBuf]) -> Vec<String> {
    let names: Vec<String> = files.iter().map(|file| file.display().to_string()).collect();
    let (mut kept, mut places, mut file) = (Vec::<(String, usize)>::new(), HashMap::new(), 0);
    for warning in warnings {
        // Warnings come in the order of the files.
        file = (file..names.len()).find(|&later| warning.starts_with(&names[later])).unwrap_or(file);
        let text = warning.strip_prefix(&about(&files[file], "")).unwrap_or(&warning).to_owned();
        let place = *places.entry(text).or_insert(kept.len());
        match kept.get_mut(place) {
            Some((_, others)) => *others += 1,
            None => kept.push((warning, 0)),
        }
    }
    let told = |(warning, others): (String, usize)| {
        if others == 0 { warning } else { tr!("reader-so-too", warning = warning, count = others) }
    };
    kept.into_iter().map(told).collect()
}
