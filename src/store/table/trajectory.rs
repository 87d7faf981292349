//! Reading a table of a task's trajectory: finding which task it is of, and its rows trial by trial.

use std::cell::RefCell;

use super::cells::key;
use super::clock::time_columns;
use super::sheet::{Expected, Row, Sheet, no_table};
use super::skipped_rows::RowError;
use crate::store::prelude::*;
use crate::store::text::{MAX_TABLE_BYTES, read_text_up_to};

/// Rows further apart than this within a trial mean a wrong unit or a corrupt timestamp.
const MAX_MEAN_STEP_S: f64 = 2.0;
/// As many as a log can hold.
const MAX_DECODERS: usize = 16;

pub struct TrajectoryTable<'a> {
    sheet: Sheet<'a>,
    remedy: &'a str,
    /// While one decoder is scored: the index of the column `decoder`, and that decoder's name.
    only_decoder: RefCell<Option<(usize, String)>>,
}

/// Calls `read` with the index of the layout that the table at `path` has, and with the table.
///
/// A layout is a task's name and the columns that it needs besides the time and the trial. The largest layout that is
/// complete is chosen, or failing that the one with the most columns present.
pub fn read_trajectory<T>(
    path: &Path,
    layouts: &[(&str, &[&str])],
    read: impl FnOnce(usize, &TrajectoryTable) -> Result<T>,
) -> Result<T> {
    let text = read_text_up_to(path, MAX_TABLE_BYTES)?;
    let choices =
        Vec::from_iter(layouts.iter().map(|(task, names)| format!("{} ({task})", names.join(", "))));
    let choices = choices.join("; or ");
    let remedy =
        format!("give a session log, or a table with the columns time_s, trial and either {choices}");
    let candidates = layouts.iter().enumerate().filter_map(|(index, (_, names))| {
        let wanted: Vec<String> = names.iter().map(|name| key(name)).collect();
        let count_in = |keys: &[String]| wanted.iter().filter(|wanted| keys.contains(wanted)).count();
        let sheet = Sheet::with_header(path, &text, |keys| count_in(keys) >= wanted.len().min(2))?;
        let found = count_in(&sheet.names.iter().map(|name| key(name)).collect::<Vec<_>>());
        Some(((found == wanted.len(), found, std::cmp::Reverse(index)), index, sheet))
    });
    let (_, index, sheet) = candidates
        .max_by_key(|candidate| candidate.0)
        .ok_or_else(|| no_table(path, &text, Expected::KnownHeader, &remedy))?;
    read(index, &TrajectoryTable { sheet, remedy: &remedy, only_decoder: RefCell::default() })
}

impl TrajectoryTable<'_> {
    pub fn optional(&self, name: &str) -> Result<Option<usize>> {
        self.sheet.column(&[&key(name)])
    }

    pub fn required<const N: usize>(&self, names: [&str; N]) -> Result<[usize; N]> {
        let mut columns = [0; N];
        for (column, name) in columns.iter_mut().zip(names) {
            *column = self.optional(name)?.ok_or_else(|| self.missing(name))?;
        }
        Ok(columns)
    }

    /// Calls `score` once for each decoder, with only its rows visible. Empty unless there are several.
    pub fn by_decoder<T>(&self, mut score: impl FnMut() -> Result<T>) -> Result<Vec<(String, T)>> {
        let Some(column) = self.optional("decoder")? else { return Ok(Vec::new()) };
        let mut names = Vec::<String>::new();
        self.sheet.read_rows(&mut Vec::new(), |row| {
            let name = row.text(column);
            if !name.is_empty() && names.len() < MAX_DECODERS && !names.iter().any(|known| known == name) {
                names.push(name.to_owned());
            }
            Ok(())
        })?;
        let mut scores = Vec::new();
        for name in names.iter().filter(|_| names.len() > 1) {
            self.only_decoder.replace(Some((column, name.clone())));
            scores.push((name.clone(), score()?));
        }
        self.only_decoder.take();
        Ok(scores)
    }

    /// Reads a task's setting from a column that repeats it in every row, if the table has that column.
    pub fn setting(&self, name: &str, range: std::ops::RangeInclusive<f64>) -> Result<Option<f64>> {
        let (Some(column), mut first) = (self.optional(name)?, None) else { return Ok(None) };
        self.sheet.read_rows(&mut Vec::new(), |row| {
            first = first.or(row.number(column).ok());
            Ok(())
        })?;
        match first.filter(|value| !range.contains(value)) {
            None => Ok(first),
            Some(value) => {
                let remedy = format!("give a number from {} to {}", range.start(), range.end());
                Err(self.sheet.header_error(Error::new(format!("{name} is {value}"), remedy)))
            }
        }
    }

    fn missing(&self, name: &str) -> Error {
        self.sheet.header_error(Error::new(format!("the column {name} is missing"), self.remedy))
    }

    /// Reads the rows, and checks that each trial's rows are consecutive and in order of time.
    pub fn read_trials<T>(
        &self,
        warnings: &mut Vec<Text>,
        read: impl Fn(&Row, f64, u32) -> Result<T, RowError>,
    ) -> Result<Vec<T>> {
        let sheet = &self.sheet;
        let (candidates, per_second) = time_columns(&sheet.names);
        let time_column = sheet.only_column(&candidates)?.ok_or_else(|| self.missing("time_s"))?;
        let no_unit = || Error::new("the unit of the time column is not known", "call it time_s or time_ms");
        let per_second = per_second.ok_or_else(|| sheet.header_error(no_unit()))?;
        let [trial_column] = self.required(["trial"])?;
        let (mut rows, mut stamps) = (Vec::new(), Vec::new());
        sheet.read_rows(warnings, |row| {
            if self.only_decoder.borrow().as_ref().is_some_and(|(column, name)| row.text(*column) != *name) {
                return Ok(());
            }
            let (time_s, trial) = (row.number(time_column)? / per_second, row.count(trial_column)?);
            rows.push(read(row, time_s, trial)?);
            stamps.push(RowTime { line: row.line, trial, time_s });
            Ok(())
        })?;
        check_order(&stamps).map_err(|(line, error)| error.at_line(sheet.path, line))?;
        Ok(rows)
    }
}

impl Row<'_> {
    pub fn truth(&self, column: usize) -> Result<bool, RowError> {
        match self.text(column).to_lowercase().as_str() {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            _ => Err(format!("{} is neither true nor false", quoted(self.text(column))).into()),
        }
    }

    pub fn numbers<const N: usize>(&self, columns: [usize; N]) -> Result<[f64; N], RowError> {
        let mut numbers = [0.0; N];
        for (number, column) in numbers.iter_mut().zip(columns) {
            *number = self.number(column)?;
        }
        Ok(numbers)
    }

    pub fn count(&self, column: usize) -> Result<u32, RowError> {
        let number = self.number(column)?;
        let count = number as u32;
        let is_whole = f64::from(count) == number;
        if is_whole { Ok(count) } else { Err(format!("{number} is not a whole count").into()) }
    }
}

struct RowTime {
    line: usize,
    trial: u32,
    time_s: f64,
}

fn check_order(stamps: &[RowTime]) -> Result<(), (usize, Error)> {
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
            let remedy = "if the times are milliseconds, call the column time_ms";
            return Err((first.line, Error::new(cause, remedy)));
        }
    }
    Ok(())
}
