//! One table of EMG, turned into a recording.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use super::classes::{ClassMap, gesture_named};
use super::clock::{UNITS, round_rate, sampling_rate, spread_repeats};
use super::layout::{self, Layout};
use super::sheet::{Flaw, Row, Sheet};
use super::writer::original_cell;
use crate::error::{Error, Result};
use crate::signal::{ChannelList, Gesture, RATE_RANGE_HZ, Recording, Samples, Span};
use crate::store::text::{MAX_TABLE_BYTES, check_legible, quoted, read_text_up_to};

const MYO_RATE_HZ: f64 = 200.0;
const UCI_COUNTS_PER_UNIT: f32 = 1e5;
/// Arrival times wobble; a longer step back means rows out of order, or two files in one.
const MAX_STEP_BACK_SAMPLES: usize = 10;
const MIN_GESTURE_ROWS: usize = 3;
const MAX_GESTURES: usize = 1000;
/// How far `--rate` may be from the rate that a time column shows and still agree with it.
const RATE_TOLERANCE: f64 = 0.05;

/// What a file cannot say for itself.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// For a table without a time column.
    pub rate_hz: Option<f64>,
    pub classes: Option<ClassMap>,
    /// The columns that hold EMG.
    pub channels: Option<ChannelList>,
    /// For work that needs no labels: a class number of unknown meaning becomes its own name.
    pub keep_class_numbers: bool,
}

impl ReadOptions {
    pub(super) fn class(&self, number: i64, known: Option<&ClassMap>) -> Result<Option<Gesture>> {
        match self.classes.as_ref().or(known).and_then(|map| map.get(number)) {
            Some(gesture) => Ok(gesture),
            None if self.keep_class_numbers => Ok(Some(Gesture::new(&number.to_string()))),
            None => Err(Error::new(
                format!("the meaning of class number {number} is not known"),
                "name every class, as in --classes 0=rest,1=flexion,9= (no name: unlabelled), \
                 or name the data set: --classes uci, readings or longterm",
            )),
        }
    }
}

/// A table's readable rows, column by column.
#[derive(Default)]
struct Columns {
    lines: Vec<usize>,
    stamps: Vec<f64>,
    values: Vec<f32>,
    /// Each label with the row at which it starts.
    labels: Vec<(usize, String)>,
    /// The rows before which a line was skipped.
    skips: Vec<usize>,
}

impl Columns {
    fn push(&mut self, row: &Row, layout: &Layout) -> Result<(), Flaw> {
        let stamp = layout.time.map(|time| row.number(time.index)).transpose()?;
        for &column in &layout.channels {
            self.values.push(row.number(column)? as f32);
        }
        let label = layout.label.map_or("", |column| row.text(column));
        let previous = self.labels.last().map_or("", |last| &last.1);
        if label != previous {
            if row.is_unfinished && previous.starts_with(label) {
                return Err("the file ends in the middle of this line".into());
            }
            self.labels.push((self.lines.len(), label.to_owned()));
        }
        self.stamps.extend(stamp);
        self.lines.push(row.line);
        Ok(())
    }

    /// Turns the last of `width` channels into labels.
    fn take_classes(&mut self, width: usize) {
        let classes: Vec<f32> = self.values.iter().skip(width - 1).step_by(width).copied().collect();
        let starts = (0..classes.len()).filter(|&row| row == 0 || classes[row] != classes[row - 1]);
        self.labels = starts.map(|row| (row, classes[row].to_string())).collect();
        self.values = self.values.chunks_exact(width).flat_map(|row| &row[..width - 1]).copied().collect();
    }
}

/// `is_one_class` says that the file's name gives its label, so every column is a channel.
pub fn read_table(
    path: &Path,
    options: &ReadOptions,
    is_one_class: bool,
    warnings: &mut Vec<String>,
) -> Result<Recording> {
    let text = read_text_up_to(path, MAX_TABLE_BYTES)?;
    let (sheet, mut layout) = layout::find(path, &text)?;
    let chosen = options.channels.as_ref().filter(|list| !list.is_all());
    match chosen {
        Some(list) if !sheet.names.is_empty() => layout.choose_channels(list, &sheet)?,
        _ => warnings.extend(layout::misspelt_channel(&sheet, &layout)),
    }
    let mut channels = layout.channels.len();
    let mut columns = Columns::default();
    sheet.read_rows(warnings, |row| {
        columns.push(row, &layout).inspect_err(|_| {
            columns.values.truncate(columns.lines.len() * channels);
            columns.skips.push(columns.lines.len());
        })
    })?;
    if sheet.names.is_empty() {
        if chosen.is_none() {
            layout::check_first_column_is_signal(&columns.values, channels, path)?;
        }
        if !is_one_class
            && layout::last_column_is_classes(&columns.values, channels, options.classes.is_some())
        {
            columns.take_classes(channels);
            channels -= 1;
        }
        if let Some(list) = chosen {
            let places = list.places(channels, &[]).map_err(|error| error.in_file(path))?;
            columns.values = Samples::from_values(channels, columns.values).picked(&places).values().to_vec();
            channels = places.len();
        }
    }
    straighten_stamps(&mut columns, path)?;
    let is_uci = layout.has_uci_header && is_polled_myo(&columns);
    let spans = spans(&columns, &sheet, &layout, options, is_uci.then(ClassMap::uci).as_ref())?;
    let name = path.display().to_string();
    warnings.extend(stray_labels(&spans, &columns.lines, &name));
    if is_uci {
        return Ok(held_at_myo_rate(&name, &columns, channels, spans));
    }
    let (rate_hz, times_s) = match layout.time {
        Some(time) => timed(&columns.stamps, time.per_second, options.rate_hz, &name, warnings),
        None => untimed(&columns, options.rate_hz),
    }
    .map_err(|error| error.in_file(path))?;
    Ok(Recording { name, rate_hz, samples: Samples::from_values(channels, columns.values), times_s, spans })
}

fn straighten_stamps(columns: &mut Columns, path: &Path) -> Result<()> {
    let stamps = &mut columns.stamps;
    let mut behind = 0;
    for row in 1..stamps.len() {
        let (stamp, latest) = (stamps[row], stamps[row - 1]);
        behind = if stamp < latest { behind + 1 } else { 0 };
        if behind > MAX_STEP_BACK_SAMPLES || stamp < stamps[row.saturating_sub(MAX_STEP_BACK_SAMPLES)] {
            let error = Error::new(
                format!("the time goes back from {latest} to {stamp}"),
                "sort the rows by time, and keep each recording in a file of its own",
            );
            return Err(error.at_line(path, columns.lines[row + 1 - behind]));
        }
        stamps[row] = stamp.max(latest);
    }
    Ok(())
}

fn spans(
    columns: &Columns,
    sheet: &Sheet,
    layout: &Layout,
    options: &ReadOptions,
    known: Option<&ClassMap>,
) -> Result<Vec<Span>> {
    let mut spans: Vec<Span> = Vec::new();
    let ends = columns.labels.iter().skip(1).map(|next| next.0).chain([columns.lines.len()]);
    for ((start, label), end) in columns.labels.iter().zip(ends) {
        let is_code = layout.labels_are_codes || options.classes.is_some();
        let gesture = match sheet.decimal.parse(label).filter(|number| is_code && number.fract() == 0.0) {
            Some(number) => options.class(number as i64, known),
            None => check_name(label).map(|()| gesture_named(original_cell(label))),
        };
        let gesture = gesture.map_err(|error| error.at_line(sheet.path, columns.lines[*start]))?;
        match (spans.last_mut(), gesture) {
            (Some(last), Some(same)) if last.rows.end == *start && last.gesture == same => {
                last.rows.end = end
            }
            (_, Some(gesture)) => spans.push(Span { gesture, rows: *start..end }),
            (_, None) => {}
        }
    }
    if spans.iter().map(|span| &span.gesture).collect::<HashSet<_>>().len() > MAX_GESTURES {
        let cause = format!("the table names more than {MAX_GESTURES} different gestures");
        return Err(sheet.header_error(cause, "check that the gesture column holds the gestures"));
    }
    Ok(spans)
}

/// A name on a row or two of a whole recording is a slip of the keyboard, not a gesture.
fn stray_labels(spans: &[Span], lines: &[usize], name: &str) -> Option<String> {
    let mut rows: HashMap<&Gesture, usize> = HashMap::new();
    spans.iter().for_each(|span| *rows.entry(&span.gesture).or_default() += span.rows.len());
    let stray = spans.iter().find(|span| rows[&span.gesture] < MIN_GESTURE_ROWS)?;
    let (line, gesture) = (lines[stray.rows.start], quoted(stray.gesture.name()));
    Some(format!("{name}, line {line}: the gesture {gesture} lasts only an instant; is it misspelt?"))
}

fn check_name(label: &str) -> Result<()> {
    if label.contains(char::is_control) {
        let cause = format!("the gesture {} contains a control character", quoted(label));
        return Err(Error::new(cause, "type the name again"));
    }
    check_legible(label)
}

fn untimed(columns: &Columns, rate_hz: Option<f64>) -> Result<(f64, Vec<f64>)> {
    let unknown = || {
        Error::new(
            "there is no time column, so the sampling rate is not known",
            "give it with --rate (a Myo's is 200)",
        )
    };
    let rate_hz = check_rate(rate_hz.ok_or_else(unknown)?)?;
    // A skipped line was a sample, so later ones keep their times.
    let lost = |row| columns.skips.partition_point(|&skip| skip <= row);
    Ok((rate_hz, (0..columns.lines.len()).map(|row| (row + lost(row) - lost(0)) as f64 / rate_hz).collect()))
}

fn timed(
    stamps: &[f64],
    per_second: Option<f64>,
    given_hz: Option<f64>,
    name: &str,
    warnings: &mut Vec<String>,
) -> Result<(f64, Vec<f64>)> {
    let per_unit = sampling_rate(stamps).ok_or_else(|| {
        Error::new("the time column never advances", "correct it, or remove it and give the rate with --rate")
    })?;
    let agrees = |rate_hz: f64| given_hz.is_some_and(|given| (rate_hz / given - 1.0).abs() < RATE_TOLERANCE);
    let per_second = match per_second {
        Some(per_second) => per_second,
        // Steps of exactly 1 could be milliseconds or a count of rows.
        None if per_unit == 1.0 => given_hz.ok_or_else(unknown_unit)?,
        None => {
            // The range of rates spans a factor of 1000, so only one unit fits.
            let fitting = UNITS.iter().find(|unit| RATE_RANGE_HZ.contains(&(per_unit * unit.1)));
            let (spellings, per_second) = fitting.ok_or_else(unknown_unit)?;
            if !agrees(per_unit * per_second) {
                let (unit, rate_hz) = (spellings[0], round_rate(per_unit * per_second));
                warnings.push(format!(
                    "{name}: the time column has no unit; read as {unit}, giving {rate_hz} Hz"
                ));
            }
            *per_second
        }
    };
    let shown_hz = round_rate(per_unit * per_second);
    let rate_hz = check_rate(given_hz.filter(|_| agrees(shown_hz)).unwrap_or(shown_hz))?;
    if given_hz.is_some() && !agrees(shown_hz) {
        warnings.push(format!("{name}: --rate is ignored, since the time column shows {shown_hz} Hz"));
    }
    let mut times_s: Vec<f64> = stamps.iter().map(|stamp| (stamp - stamps[0]) / per_second).collect();
    spread_repeats(&mut times_s, rate_hz);
    Ok((rate_hz, times_s))
}

fn unknown_unit() -> Error {
    Error::new("the unit of the time column is not known", "call it time_s or time_ms, or give --rate")
}

fn check_rate(rate_hz: f64) -> Result<f64> {
    let (lowest, highest) = RATE_RANGE_HZ.into_inner();
    RATE_RANGE_HZ.contains(&rate_hz).then_some(rate_hz).ok_or_else(|| {
        let cause = format!("a rate of {rate_hz} Hz is outside the range of {lowest} to {highest} Hz");
        Error::new(cause, "check --rate, or the unit of the time column: time_s or time_ms")
    })
}

/// The UCI set was polled about every millisecond, and one count is 1e-5.
fn is_polled_myo(columns: &Columns) -> bool {
    let duration_ms = columns.stamps[columns.stamps.len() - 1] - columns.stamps[0];
    columns.values.iter().all(|value| (value * UCI_COUNTS_PER_UNIT).abs() < 128.5)
        && (0.5..4.0).contains(&(duration_ms / columns.stamps.len() as f64))
}

/// Takes the value in force at each tick of a Myo's clock, in counts, so that models suit both.
fn held_at_myo_rate(name: &str, columns: &Columns, channels: usize, spans: Vec<Span>) -> Recording {
    let stamps = &columns.stamps;
    let ticks_ms = (0..).map(|tick| stamps[0] + f64::from(tick) * 1e3 / MYO_RATE_HZ);
    let rows: Vec<usize> = ticks_ms
        .take_while(|&tick_ms| tick_ms <= stamps[stamps.len() - 1])
        .map(|tick_ms| stamps.partition_point(|&stamp| stamp <= tick_ms) - 1)
        .collect();
    let held = rows.iter().flat_map(|row| &columns.values[row * channels..][..channels]);
    let samples =
        Samples::from_values(channels, held.map(|value| (value * UCI_COUNTS_PER_UNIT).round()).collect());
    let tick_at = |row| rows.partition_point(|&held| held < row);
    let moved = |span: Span| Span { rows: tick_at(span.rows.start)..tick_at(span.rows.end), ..span };
    let spans = spans.into_iter().map(moved).filter(|span| !span.rows.is_empty()).collect();
    Recording::evenly_sampled(name, MYO_RATE_HZ, samples, spans)
}
