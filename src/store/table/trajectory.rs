//! Tables of a task's trajectory: which task's a table is, and its rows trial by trial.

use std::cell::RefCell;
use std::path::Path;

use super::cells::key;
use super::clock::time_column;
use super::sheet::{Flaw, Row, Sheet, Sought, no_table};
use crate::error::{Error, Result};
use crate::store::text::{MAX_TABLE_BYTES, quoted, read_text_up_to};

/// Rows further apart than this within a trial mean a wrong unit or a torn stamp.
const MAX_MEAN_STEP_S: f64 = 2.0;
/// As many as a log can hold.
const MOST_DECODERS: usize = 16;

pub struct TrajectoryTable<'a> {
    sheet: Sheet<'a>,
    remedy: &'a str,
    /// The column of the decoders, and the one whose rows alone are read.
    only: RefCell<Option<(usize, String)>>,
}

/// Hands `read` the table at `path`, and the index of the layout that it has.
///
/// A layout is a task's name and the columns that it needs besides the time and the trial. The table has the
/// largest layout that it holds whole, or failing that the one of which it holds the most.
pub fn read_trajectory<T>(
    path: &Path,
    layouts: &[(&str, &[&str])],
    read: impl FnOnce(usize, &TrajectoryTable) -> Result<T>,
) -> Result<T> {
    let text = read_text_up_to(path, MAX_TABLE_BYTES)?;
    let choices: Vec<_> =
        layouts.iter().map(|(task, names)| format!("{} ({task})", names.join(", "))).collect();
    let remedy = format!(
        "give a session log, or a table with the columns time_s, trial and either {}",
        choices.join("; or ")
    );
    let candidates = layouts.iter().enumerate().filter_map(|(index, (_, names))| {
        let wanted: Vec<String> = names.iter().map(|name| key(name)).collect();
        let count_in = |keys: &[String]| wanted.iter().filter(|wanted| keys.contains(wanted)).count();
        let sheet = Sheet::with_header(path, &text, |keys| count_in(keys) >= wanted.len().min(2))?;
        let found = count_in(&sheet.names.iter().map(|name| key(name)).collect::<Vec<_>>());
        Some(((found == wanted.len(), found, std::cmp::Reverse(index)), index, sheet))
    });
    let (_, index, sheet) = candidates
        .max_by_key(|candidate| candidate.0)
        .ok_or_else(|| no_table(path, &text, Sought::KnownHeader, &remedy))?;
    read(index, &TrajectoryTable { sheet, remedy: &remedy, only: RefCell::default() })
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

    /// What `score` gives for the rows of each decoder, if the table names more than one.
    pub fn by_decoder<T>(&self, mut score: impl FnMut() -> Result<T>) -> Result<Vec<(String, T)>> {
        let Some(column) = self.optional("decoder")? else { return Ok(Vec::new()) };
        let mut names = Vec::<String>::new();
        self.sheet.read_rows(&mut Vec::new(), |row| {
            if !row.text(column).is_empty()
                && names.iter().all(|name| *name != row.text(column))
                && names.len() < MOST_DECODERS
            {
                names.push(row.text(column).to_string());
            }
            Ok(())
        })?;
        let mut scores = Vec::new();
        for name in names.iter().filter(|_| names.len() > 1) {
            self.only.replace(Some((column, name.clone())));
            scores.push((name.clone(), score()?));
        }
        self.only.take();
        Ok(scores)
    }

    /// A setting of the task that stands on each row, if the table has its column.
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

    /// Reads rows whose trials each come in one piece, in order of time.
    pub fn read_trials<T>(
        &self,
        warnings: &mut Vec<String>,
        read: impl Fn(&Row, f64, u32) -> Result<T, Flaw>,
    ) -> Result<Vec<T>> {
        let sheet = &self.sheet;
        let time = time_column(sheet)?.ok_or_else(|| self.missing("time_s"))?;
        let per_second = time.per_second.ok_or_else(|| {
            sheet.header_error(Error::new(
                "the unit of the time column is not known",
                "call it time_s or time_ms",
            ))
        })?;
        let [trial_column] = self.required(["trial"])?;
        let (mut rows, mut stamps) = (Vec::new(), Vec::new());
        sheet.read_rows(warnings, |row| {
            if self.only.borrow().as_ref().is_some_and(|(column, name)| row.text(*column) != *name) {
                return Ok(());
            }
            let (time_s, trial) = (row.number(time.index)? / per_second, row.count(trial_column)?);
            rows.push(read(row, time_s, trial)?);
            stamps.push(Stamp { line: row.line, trial, time_s });
            Ok(())
        })?;
        check_order(&stamps).map_err(|(line, error)| error.at_line(sheet.path, line))?;
        Ok(rows)
    }
}

impl Row<'_> {
    pub fn truth(&self, column: usize) -> Result<bool, Flaw> {
        match self.text(column).to_lowercase().as_str() {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            _ => Err(format!("{} is neither true nor false", quoted(self.text(column)))),
        }
    }

    pub fn numbers<const N: usize>(&self, columns: [usize; N]) -> Result<[f64; N], Flaw> {
        let mut numbers = [0.0; N];
        for (number, column) in numbers.iter_mut().zip(columns) {
            *number = self.number(column)?;
        }
        Ok(numbers)
    }

    pub fn count(&self, column: usize) -> Result<u32, Flaw> {
        let number = self.number(column)?;
        (f64::from(number as u32) == number)
            .then_some(number as u32)
            .ok_or(format!("{number} is not a whole count"))
    }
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
