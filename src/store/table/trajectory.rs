//! The trajectory tables of the four tasks.

use std::path::Path;

use super::cells::key;
use super::clock::time_column;
use super::sheet::{Flaw, Row, Sheet, no_table};
use crate::analysis::DiamondRun;
use crate::error::{Error, Result};
use crate::signal::Vec2;
use crate::store::text::{MAX_TABLE_BYTES, quoted, read_text_up_to};
use crate::task::{DiamondRow, FittsRow, PacmanRow, TrackingRow};

const PACMAN: [&str; 9] =
    ["level", "pacman_x", "pacman_y", "cherry_x", "cherry_y", "q_left", "q_right", "q_up", "q_down"];
const FITTS: [&str; 5] = ["cursor_x", "cursor_y", "target_x", "target_y", "width"];
const TRACKING: [&str; 3] = ["target", "effort", "in_gesture"];
const DIAMOND_RUN: [&str; 3] = ["input", "completed", "duration_s"];
const REMEDY: &str = "give a session log, or a table with the columns time_s, trial and either level, pacman_x, \
    pacman_y, cherry_x, cherry_y, q_left, q_right, q_up, q_down or cursor_x, cursor_y, target_x, target_y, width \
    (docs/tables.md also has those of tracking and the diamond)";
/// Rows further apart than this within a trial mean a wrong unit or a torn stamp.
const MAX_MEAN_STEP_S: f64 = 2.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Trajectory {
    Pacman(Vec<PacmanRow>),
    Fitts(Vec<FittsRow>),
    Tracking { rows: Vec<TrackingRow>, gesture_required: bool },
    Diamond(Vec<DiamondRun>),
}

pub fn read_trajectory(path: &Path, warnings: &mut Vec<String>) -> Result<Trajectory> {
    let text = read_text_up_to(path, MAX_TABLE_BYTES)?;
    let naming = |names: &[&str]| {
        let wanted: Vec<String> = names.iter().map(|name| key(name)).collect();
        Sheet::with_header(path, &text, |keys| keys.iter().filter(|key| wanted.contains(key)).count() > 1)
    };
    if let Some(sheet) = naming(&PACMAN) {
        let (columns, segment) = (required(&sheet, PACMAN)?, sheet.column(&["segment"])?);
        let rows = read_trials(&sheet, warnings, |row, time_s, trial| {
            let [_, x, y, cherry_x, cherry_y, q @ ..] = numbers(row, columns)?;
            let (level, segment) =
                (count(row, columns[0])?, segment.map_or(Ok(0), |column| count(row, column))?);
            let (pacman, cherry) = (Vec2::new(x, y), Vec2::new(cherry_x, cherry_y));
            Ok(PacmanRow { time_s, trial, segment, level, pacman, cherry, q })
        });
        return rows.map(Trajectory::Pacman);
    }
    let Some(sheet) = naming(&FITTS) else {
        return read_tracking(&naming(&TRACKING).ok_or_else(|| no_table(path, &text, REMEDY))?, warnings);
    };
    if naming(&FITTS[2..]).is_none() && naming(&DIAMOND_RUN).is_some() {
        return read_diamond(&sheet, warnings);
    }
    let columns = required(&sheet, FITTS)?;
    let rows = read_trials(&sheet, warnings, |row, time_s, trial| {
        let [x, y, target_x, target_y, width] = numbers(row, columns)?;
        if width <= 0.0 {
            return Err(format!("the width is {width}, but must be above 0"));
        }
        Ok(FittsRow { time_s, trial, cursor: Vec2::new(x, y), target: Vec2::new(target_x, target_y), width })
    });
    rows.map(Trajectory::Fitts)
}

fn read_tracking(sheet: &Sheet, warnings: &mut Vec<String>) -> Result<Trajectory> {
    let [target, effort, held] = required(sheet, TRACKING)?;
    let read = read_trials(sheet, warnings, |row, time_s, trial| {
        let ([target, effort], is_required) = (numbers(row, [target, effort])?, !row.text(held).is_empty());
        let in_gesture = !is_required || truth(row, held)?;
        Ok((TrackingRow { time_s, trial, target, effort, in_gesture }, is_required))
    })?;
    let gesture_required = read.iter().any(|&(_, is_required)| is_required);
    Ok(Trajectory::Tracking { rows: read.into_iter().map(|(row, _)| row).collect(), gesture_required })
}

fn read_diamond(sheet: &Sheet, warnings: &mut Vec<String>) -> Result<Trajectory> {
    let (cursor, [input, completed, duration]) =
        (required(sheet, ["cursor_x", "cursor_y"])?, required(sheet, DIAMOND_RUN)?);
    let read = read_trials(sheet, warnings, |row, time_s, trial| {
        let run = (row.text(input).to_lowercase(), truth(row, completed)?, row.number(duration)?);
        Ok((DiamondRow { time_s, trial, cursor: numbers(row, cursor)?.into() }, run))
    })?;
    let runs = read.chunk_by(|(a, _), (b, _)| a.trial == b.trial).map(|rows| {
        let (path, (input, completed, duration_s)) =
            (Vec::from_iter(rows.iter().map(|row| row.0)), rows[0].1.clone());
        DiamondRun::along(&path, input, completed, duration_s)
    });
    Ok(Trajectory::Diamond(runs.collect()))
}

fn truth(row: &Row, column: usize) -> Result<bool, Flaw> {
    match row.text(column).to_lowercase().as_str() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(format!("{} is neither true nor false", quoted(row.text(column)))),
    }
}

fn required<const N: usize>(sheet: &Sheet, names: [&str; N]) -> Result<[usize; N]> {
    let mut columns = [0; N];
    for (column, name) in columns.iter_mut().zip(names) {
        *column = sheet.column(&[&key(name)])?.ok_or_else(|| missing(sheet, name))?;
    }
    Ok(columns)
}

fn missing(sheet: &Sheet, name: &str) -> Error {
    sheet.header_error(format!("the column {name} is missing"), REMEDY)
}

fn numbers<const N: usize>(row: &Row, columns: [usize; N]) -> Result<[f64; N], Flaw> {
    let mut numbers = [0.0; N];
    for (number, column) in numbers.iter_mut().zip(columns) {
        *number = row.number(column)?;
    }
    Ok(numbers)
}

fn count(row: &Row, column: usize) -> Result<u32, Flaw> {
    let number = row.number(column)?;
    (f64::from(number as u32) == number)
        .then_some(number as u32)
        .ok_or(format!("{number} is not a whole count"))
}

/// Reads rows whose trials each come in one piece, in order of time.
fn read_trials<T>(
    sheet: &Sheet,
    warnings: &mut Vec<String>,
    read: impl Fn(&Row, f64, u32) -> Result<T, Flaw>,
) -> Result<Vec<T>> {
    let time = time_column(sheet)?.ok_or_else(|| missing(sheet, "time_s"))?;
    let per_second = time.per_second.ok_or_else(|| {
        sheet.header_error("the unit of the time column is not known", "call it time_s or time_ms")
    })?;
    let [trial_column] = required(sheet, ["trial"])?;
    let (mut rows, mut stamps) = (Vec::new(), Vec::new());
    sheet.read_rows(warnings, |row| {
        let (time_s, trial) = (row.number(time.index)? / per_second, count(row, trial_column)?);
        rows.push(read(row, time_s, trial)?);
        stamps.push(Stamp { line: row.line, trial, time_s });
        Ok(())
    })?;
    check_order(&stamps).map_err(|(line, error)| error.at_line(sheet.path, line))?;
    Ok(rows)
}

struct Stamp {
    line: usize,
    trial: u32,
    time_s: f64,
}

fn check_order(stamps: &[Stamp]) -> Result<(), (usize, Error)> {
    let unsorted =
        |line, cause| Err((line, Error::new(cause, "sort the rows by trial and time, one game a file")));
    let mut seen = std::collections::HashSet::new();
    for trial in stamps.chunk_by(|a, b| a.trial == b.trial) {
        let (first, last) = (&trial[0], &trial[trial.len() - 1]);
        if !seen.insert(first.trial) {
            return unsorted(first.line, format!("trial {} starts a second time", first.trial));
        }
        if let Some([a, b]) = trial.array_windows().find(|[a, b]| b.time_s < a.time_s) {
            return unsorted(b.line, format!("the time goes back from {} to {} s", a.time_s, b.time_s));
        }
        let duration_s = last.time_s - first.time_s;
        if duration_s > MAX_MEAN_STEP_S * trial.len().max(30) as f64 {
            let cause = format!("trial {} lasts {duration_s} s in only {} rows", first.trial, trial.len());
            return Err((
                first.line,
                Error::new(cause, "if the times are milliseconds, call the column time_ms"),
            ));
        }
    }
    Ok(())
}
