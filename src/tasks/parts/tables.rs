//! A task's trials and trajectory as tables, which the export writes and `score` reads back.

use std::io::{self, Write};
use std::ops::RangeInclusive;

use clap::{Arg, ArgMatches};
use serde::Serialize;
use serde_json::{Value, json};

use super::{DecoderScore, ScoredLog, TestScore, cell_text, merged, to_json};
use crate::error::Result;
use crate::language::Text;
use crate::signal::number_in;
use crate::store::{SessionLog, Summary, TableRow, TrajectoryTable};
use crate::task_core::{
    CellFormat, Column, Compared, OutcomeMeasure, Playable, Row, RowColumn, TrialEnd, trials,
};

pub trait Tabled: Playable {
    /// Its columns of `trials.csv`, besides the measures that are per trial.
    const TRIAL_COLUMNS: &'static [&'static [Column]] = &[];
    /// The columns that its trajectory has after those of its [`Row`], for what else scoring needs to know.
    const EXTRA_COLUMNS: &'static [Column] = &[];
    /// Whether a table must have those too in order to count as this task's.
    const NEEDS_EXTRA_COLUMNS: bool = false;

    /// One trial's values in `trials.csv`.
    fn trial_values(_scored: &ScoredLog<Self>, _end: &TrialEnd) -> Value {
        Value::Null
    }

    /// One trial's values under [`Self::EXTRA_COLUMNS`]. A key that names a column of the row replaces its cell.
    fn extra_values(scored: &ScoredLog<Self>, _trial: u32) -> Value {
        let settings = to_json(scored.settings);
        Self::EXTRA_COLUMNS.iter().map(|column| (column.name, column.value(&settings).clone())).collect()
    }

    /// The flags that the task adds to `score`, for settings that a table may leave out.
    fn table_flags() -> Vec<Arg> {
        Vec::new()
    }

    fn score_table(table: &mut TableReader) -> Result<TableScore>;
}

/// The score of a table. Its JSON is what `score --json` prints.
#[derive(Serialize)]
pub struct TableScore {
    task: &'static str,
    #[serde(flatten)]
    values: Value,
    #[serde(skip)]
    pub text: String,
}

impl TableScore {
    /// Serialises `score`, and makes its text. The name of the task is filled in afterwards.
    pub fn new<S: Serialize>(score: S, text_of: fn(&S) -> String) -> Self {
        Self { task: "", text: text_of(&score), values: to_json(score) }
    }
}

/// A trajectory table that is being scored, with the flags that were given to `score`.
pub struct TableReader<'a> {
    pub table: &'a TrajectoryTable<'a>,
    pub flags: &'a ArgMatches,
    pub warnings: &'a mut Vec<Text>,
}

impl TableReader<'_> {
    pub fn rows<R: Row>(&mut self) -> Result<Vec<R>> {
        self.rows_with(|row, _| Ok(row))
    }

    /// Reads each row and passes it to `finish`, which can take further cells from the same line.
    pub fn rows_with<R: Row, T>(
        &mut self,
        finish: impl Fn(R, &TableRow) -> Result<T, Text>,
    ) -> Result<Vec<T>> {
        let mut columns = Vec::new();
        for (name, format) in row_columns::<R>() {
            let is_absent = R::OPTIONAL_COLUMNS.contains(&name) && self.table.optional(name)?.is_none();
            columns.push(if is_absent { None } else { Some((self.table.required([name])?[0], format)) });
        }
        self.table.read_trials(self.warnings, |line, time_s, trial| {
            let read =
                |column: &Option<_>| column.map_or(Ok(0.0), |(at, format)| read_cell(line, at, format));
            let values = columns.iter().map(read).collect::<Result<Vec<f64>, Text>>()?;
            let row = R::from_values(time_s, trial, &values).ok_or("a number is out of range")?;
            row.check()?;
            finish(row, line)
        })
    }

    /// The value of the setting's flag if that was given, or else the value in its column.
    pub fn setting(&self, setting: &TableSetting) -> Result<Option<f64>> {
        let in_table = self.table.setting(setting.column, setting.range.clone())?;
        Ok(self.flags.get_one(setting.flag).copied().or(in_table))
    }
}

/// A setting that a table may have as a column, and that a flag of `score` can replace.
pub struct TableSetting {
    pub flag: &'static str,
    pub value_name: &'static str,
    pub column: &'static str,
    pub range: RangeInclusive<f64>,
    pub help: &'static str,
}

impl TableSetting {
    pub const DWELL: Self = Self {
        flag: "dwell",
        value_name: "S",
        column: "dwell_s",
        range: 0.0..=10.0,
        help: "For a table of targets: seconds inside a target that acquire it [default: its dwell_s, or 1]",
    };

    pub fn into_flag(self) -> Arg {
        let flag = Arg::new(self.flag).long(self.flag).value_name(self.value_name).help(self.help);
        flag.value_parser(move |text: &str| number_in(text, self.range.clone()))
    }
}

fn row_columns<R: Row>() -> impl Iterator<Item = (&'static str, CellFormat)> {
    R::COLUMNS.iter().flat_map(|column| column.names.split(' ').map(|name| (name, column.format)))
}

fn read_cell(line: &TableRow, column: usize, format: CellFormat) -> Result<f64, Text> {
    let text = line.text(column);
    match format {
        CellFormat::Number => line.numbers([column]).map(|[number]| number),
        CellFormat::OptionalCount if text.is_empty() => Ok(-1.0),
        CellFormat::Count | CellFormat::OptionalCount => line.count(column).map(f64::from),
        CellFormat::Boolean => Ok(f64::from(text.is_empty() || line.truth(column)?)),
        CellFormat::Name(names) => match names.iter().position(|name| name.eq_ignore_ascii_case(text)) {
            Some(index) => Ok(index as f64),
            None => Err(format!("{text:?} is none of {}", names.join(", ")).into()),
        },
    }
}

/// Numbers keep every digit, so that the table scores exactly as the log does.
fn write_trajectory<T: Tabled>(scored: &ScoredLog<T>, out: &mut dyn Write) -> io::Result<()> {
    // Where decoders took turns, each row names its own, so that `score` does not pool them.
    let decoders = &scored.summary.steered_by;
    let names_decoder = T::COMPARED == Compared::Decoders && decoders.len() > 1;
    let extra = T::EXTRA_COLUMNS.iter().map(|column| column.name).chain(names_decoder.then_some("decoder"));
    let names = Vec::from_iter(row_columns::<T::Row>().map(|(name, _)| name).chain(extra));
    let formats = Vec::from_iter(row_columns::<T::Row>().map(|(_, format)| format));
    writeln!(out, "time_s,trial,{}", names.join(","))?;
    for rows in trials(scored.rows) {
        let trial = rows[0].trial();
        let decoder = scored.log.trajectory.slot_of(trial).and_then(|slot| decoders.get(slot));
        let values = merged(json!({ "decoder": decoder }), T::extra_values(scored, trial));
        let plain = |value: &Value| match value.as_f64() {
            Some(number) => number.to_string(),
            None => cell_text(value).replace([',', '"', '\n', '\r'], " "),
        };
        let fixed_cells = Vec::from_iter(names.iter().map(|name| values.get(name).map(plain)));
        for row in rows {
            write!(out, "{},{trial}", row.time_s())?;
            let mut own = row.values().zip(&formats);
            for fixed in &fixed_cells {
                match (fixed, own.next()) {
                    (Some(cell), _) => write!(out, ",{cell}"),
                    (_, None | Some((..0.0, CellFormat::OptionalCount))) => write!(out, ","),
                    (_, Some((value, CellFormat::Boolean))) => write!(out, ",{}", value != 0.0),
                    (_, Some((value, CellFormat::Name(names)))) => write!(out, ",{}", names[value as usize]),
                    (_, Some((value, _))) => write!(out, ",{value}"),
                }?;
            }
            writeln!(out)?;
        }
    }
    Ok(())
}

/// Scores the whole table, and each decoder's rows by themselves if it names several.
fn score_table<T: Tabled>(reader: &mut TableReader) -> Result<TableScore> {
    let overall = TableScore { task: T::NAME, ..T::score_table(reader)? };
    if T::COMPARED != Compared::Decoders {
        return Ok(overall);
    }
    let each = reader
        .table
        .by_decoder(|| T::score_table(&mut TableReader { warnings: &mut Vec::new(), ..*reader }))?;
    if each.is_empty() {
        return Ok(overall);
    }
    let text = each.iter().map(|(decoder, score)| format!("\n{decoder}\n{}", score.text)).collect();
    let by_decoder = each.into_iter().map(|(decoder, score)| DecoderScore { decoder, scores: score.values });
    let values = to_json(TestScore { overall: overall.values, by_decoder: by_decoder.collect() });
    Ok(TableScore { task: T::NAME, values, text })
}

pub struct TablesPart {
    pub trial_columns: fn() -> Vec<Column>,
    /// Every column of its trajectory besides `time_s` and `trial`, and the names by which `score` recognises that.
    pub trajectory_columns: fn() -> Vec<Column>,
    pub required_columns: fn() -> Vec<&'static str>,
    pub flags: fn() -> Vec<Arg>,
    pub trial_values: fn(&SessionLog, &Summary, &TrialEnd) -> Value,
    pub write_trajectory: fn(&SessionLog, &Summary, &mut dyn Write) -> io::Result<()>,
    pub score_table: fn(&mut TableReader) -> Result<TableScore>,
}

impl TablesPart {
    pub(super) const fn of<T: Tabled>() -> Self {
        Self {
            trial_columns: || {
                let measures = T::MEASURES.iter().filter(|measure| measure.is_per_trial);
                T::TRIAL_COLUMNS.concat().into_iter().chain(measures.map(OutcomeMeasure::column)).collect()
            },
            trajectory_columns: || {
                let own = T::Row::COLUMNS.iter().flat_map(|&RowColumn { names, unit, meaning, .. }| {
                    names.split(' ').map(move |name| Column { name, source: None, unit, meaning })
                });
                own.chain(T::EXTRA_COLUMNS.iter().copied()).collect()
            },
            required_columns: || {
                let extra =
                    T::EXTRA_COLUMNS.iter().filter(|_| T::NEEDS_EXTRA_COLUMNS).map(|column| column.name);
                let names = row_columns::<T::Row>().map(|(name, _)| name).chain(extra);
                names.filter(|name| !T::Row::OPTIONAL_COLUMNS.contains(name)).collect()
            },
            flags: T::table_flags,
            trial_values: |log, summary, end| T::trial_values(&ScoredLog::new(log, summary), end),
            write_trajectory: |log, summary, out| write_trajectory::<T>(&ScoredLog::new(log, summary), out),
            score_table: score_table::<T>,
        }
    }
}
