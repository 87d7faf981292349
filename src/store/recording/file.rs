//! Reading one file as a recording, in whichever format its first bytes show.

use super::binary::{ReadContext, is_simulated_run, reader_for};
use super::classes::{ClassMap, UCI};
use super::column_report::ColumnReport;
use super::column_stats::measure;
use super::prelude::*;
use super::roles::Layout;
use super::rows::{RowReader, check_size};
use super::warnings::warn_of_doubtful_roles;
use super::{labels, text, timing, uci, unsupported};
use crate::store::log::{SessionLog, is_log};
use crate::store::text::{MAX_TABLE_BYTES, decode_text, read_bytes};

const GUESSED_FROM_LINES: usize = 300;

/// Reads `bytes` as if they were the file at `path`. This is for the fuzz targets.
pub fn read_bytes_as_recording(path: &Path, bytes: &[u8], options: &ReadOptions) -> Result<Recording> {
    FileReader::new(options).read_contents(path, bytes.to_vec())
}

pub struct FileReader<'a> {
    pub options: &'a ReadOptions,
    /// Whether the file's name gives the class of all its rows.
    pub is_one_class: bool,
    /// The report on the latest file.
    pub report: ColumnReport,
    pub warnings: Vec<Text>,
}

impl<'a> FileReader<'a> {
    pub fn new(options: &'a ReadOptions) -> Self {
        Self { options, is_one_class: false, report: ColumnReport::default(), warnings: Vec::new() }
    }

    pub fn read(&mut self, path: &Path) -> Result<Recording> {
        self.report = ColumnReport { file: path.to_owned(), ..ColumnReport::default() };
        if is_log(path) {
            self.report.format = "session log";
            return read_log(path, self.options, &mut self.warnings);
        }
        let check = |start: &[u8]| {
            reader_for(path, start).map_or_else(|| unsupported::check(path, start), |_| Ok(()))
        };
        self.read_contents(path, read_bytes(path, MAX_TABLE_BYTES, check)?)
    }

    fn read_contents(&mut self, path: &Path, bytes: Vec<u8>) -> Result<Recording> {
        let Self { options, report, warnings, .. } = self;
        let mut text;
        let grid = if let Some(reader) = reader_for(path, &bytes) {
            let context = &mut ReadContext { path, options, variables: &mut report.variables, warnings };
            reader(bytes, context).map_err(|error| error.in_file(path))?
        } else {
            text = decode_text(path, bytes)?;
            text::unwrap_rows(&mut text);
            text::grid(path, &text, warnings)?
        };
        report.format = grid.format;
        check_length(&grid).map_err(|error| error.in_file(path))?;
        let mut reader = guess_reader(&grid, options, self.is_one_class);
        let stats = measure(&grid, |row| {
            if let Some(reader) = &mut reader {
                reader.add_line(row);
            }
            true
        })?;
        let (layout, outcome) = Layout::find(&grid, stats, options, self.is_one_class);
        report.columns = layout.column_infos();
        outcome?;
        warn_of_doubtful_roles(&layout, warnings)?;
        assemble(&layout, reader.filter(|reader| reader.suits(&layout)), warnings)
    }
}

fn read_log(path: &Path, options: &ReadOptions, warnings: &mut Vec<Text>) -> Result<Recording> {
    let log = SessionLog::read(path)?;
    warnings.extend(log.warnings());
    let no_emg = || fault!("reader-log-without-emg").in_file(path);
    let mut recording =
        log.recording()?.filter(|recording| !recording.samples.is_empty()).ok_or_else(no_emg)?;
    if let Some(list) = &options.channels {
        let indices = list.indices(recording.channels(), &[]).map_err(|error| error.in_file(path))?;
        recording.samples = recording.samples.picked(&indices);
    }
    Ok(recording)
}

/// Whether a recording is known to be simulated. Only a session log or our own BIDS export says so.
pub fn is_simulated(path: &Path) -> bool {
    match path.read_dir() {
        Ok(entries) => entries.flatten().any(|entry| is_simulated_run(&entry.path())),
        Err(_) if is_log(path) => SessionLog::read(path).is_ok_and(|log| log.info.simulated),
        Err(_) => is_simulated_run(path),
    }
}

/// A file that is too long even for one channel is refused before the pass over it.
fn check_length(grid: &Grid) -> Result<()> {
    match &grid.body {
        // Counting the lines takes time, and there are no more of them than bytes.
        Body::Text(sheet) if check_size(sheet.text.len() + 1, 1).is_ok() => Ok(()),
        Body::Text(sheet) => check_size(sheet.text.bytes().filter(|&byte| byte == b'\n').count() + 1, 1),
        Body::Binary(binary) => check_size(binary.columns.iter().map(Column::len).max().unwrap_or(0), 1),
    }
}

/// The roles depend on all of a table's rows, but its first rows nearly always give the same ones. A reader for those
/// can share the pass that gathers the statistics, so that a second pass is needed only where the guess was wrong.
fn guess_reader(grid: &Grid, options: &ReadOptions, is_one_class: bool) -> Option<RowReader> {
    let Body::Text(sheet) = &grid.body else { return None };
    let stats = measure(grid, |row| row.line < sheet.lines_above + GUESSED_FROM_LINES).ok()?;
    let (layout, outcome) = Layout::find(grid, stats, options, is_one_class);
    outcome.ok()?;
    // A value takes at least one digit and a delimiter.
    RowReader::new(&layout, sheet.text.len() / (2 * layout.channels.len()) + 1).ok()
}

/// `reader` has already been through the file, if there is one.
fn assemble(layout: &Layout, reader: Option<RowReader>, warnings: &mut Vec<Text>) -> Result<Recording> {
    if layout.stats.iter().all(|stats| stats.rows == 0) {
        // Reading reports why there are no rows, which matters more than a missing rate.
        RowReader::read(layout)?.finish(layout.grid, warnings)?;
    }
    let (name, per_row) = (layout.grid.path.display().to_string(), layout.options.samples_per_row());
    let channels = layout.channels.len() / per_row;
    let stated_hz = if layout.time.is_none() { timing::stated_rate_hz(layout, warnings)? } else { 0.0 };
    let mut rows = reader.map_or_else(|| RowReader::read(layout), Ok)?.finish(layout.grid, warnings)?;
    timing::straighten_stamps(layout, &mut rows)?;
    let is_uci = uci::is_uci(layout, &rows);
    let of_rows = labels::of_column(layout, &rows, is_uci.then(|| ClassMap::known(UCI)).as_ref(), warnings)?;
    if is_uci {
        return Ok(uci::held_at_myo_rate(&name, &rows, channels, of_rows));
    }
    let timing = match layout.time {
        Some(time) => timing::from_stamps(layout, time, std::mem::take(&mut rows.stamps), warnings)?,
        None => timing::evenly_spaced(layout, &rows, stated_hz)?,
    };
    let in_samples = |span: Span| Span { rows: span.rows.start * per_row..span.rows.end * per_row, ..span };
    let spans = match layout.label.and_then(|column| Some((column, layout.grid.events(column)?))) {
        Some((column, events)) => labels::of_events(layout, column, events, &timing, warnings)?,
        None => of_rows.into_iter().map(in_samples).collect(),
    };
    let samples = Samples::from_values(channels, rows.values);
    Ok(Recording { name, rate_hz: timing.rate_hz, samples, times_s: timing.times_s, spans })
}
