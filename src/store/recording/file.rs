//! One file, in whichever format its first bytes show.

use std::path::Path;

use super::assemble::assemble;
use super::binary::{Opening, reader_for};
use super::{ReadOptions, Survey, foreign, text};
use crate::error::Result;
use crate::language::fault;
use crate::signal::Recording;
use crate::store::text::{MAX_TABLE_BYTES, decode_text, read_bytes};
use crate::store::{SessionLog, is_log};

/// `is_one_class` says that the file's name gives its label.
pub fn read_file(
    path: &Path,
    options: &ReadOptions,
    is_one_class: bool,
    survey: &mut Survey,
    warnings: &mut Vec<String>,
) -> Result<Recording> {
    *survey = Survey { file: path.to_owned(), ..Survey::default() };
    if is_log(path) {
        survey.format = "session log";
        return read_log(path, options, warnings);
    }
    let check =
        |head: &[u8]| if reader_for(path, head).is_some() { Ok(()) } else { foreign::check(path, head) };
    let bytes = read_bytes(path, MAX_TABLE_BYTES, check)?;
    read_contents(path, bytes, options, is_one_class, survey, warnings)
}

/// As if `path` held `bytes`, for the fuzz targets.
pub fn read_bytes_as_recording(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Recording> {
    read_contents(path, bytes.to_vec(), options, false, &mut Survey::default(), &mut Vec::new())
}

fn read_contents(
    path: &Path,
    bytes: Vec<u8>,
    options: &ReadOptions,
    is_one_class: bool,
    survey: &mut Survey,
    warnings: &mut Vec<String>,
) -> Result<Recording> {
    let Some(reader) = reader_for(path, &bytes) else {
        let mut text = decode_text(path, bytes)?;
        text::unwrap_rows(&mut text);
        return assemble(&text::grid(path, &text, warnings)?, options, is_one_class, survey, warnings);
    };
    let grid = reader(bytes, &mut Opening { path, options, variables: &mut survey.variables, warnings })
        .map_err(|error| error.in_file(path))?;
    assemble(&grid, options, is_one_class, survey, warnings)
}

fn read_log(path: &Path, options: &ReadOptions, warnings: &mut Vec<String>) -> Result<Recording> {
    let log = SessionLog::read(path)?;
    warnings.extend(log.warnings());
    let silent = || fault!("reader-log-without-emg").in_file(path);
    let mut recording =
        log.recording()?.filter(|recording| !recording.samples.is_empty()).ok_or_else(silent)?;
    if let Some(list) = &options.channels {
        let places = list.places(recording.channels(), &[]).map_err(|error| error.in_file(path))?;
        recording.samples = recording.samples.picked(&places);
    }
    Ok(recording)
}
