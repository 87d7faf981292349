//! A task's results in the exports.

use serde::Serialize;
use serde_json::Value;

use super::Finished;
use crate::store::{SessionLog, Summary, inert_cell};
use crate::task::Task;

pub trait Exported: Task {
    /// BIDS's `TaskDescription`.
    const DESCRIPTION: &'static str;
    /// Its own table of the CSV export, if it has one.
    const RESULT_TABLE: Option<ResultTable>;
    /// Columns that came after its release, and so stand behind `no_result`.
    const ADDED_COLUMNS: &'static [Column] = &[];
    /// Those that end its table, behind the columns that every table has.
    const LAST_COLUMNS: &'static [Column] = &[];

    /// The facts behind each row that a session adds to that table. Without a result, leave its figures out.
    fn result_rows(finished: &Finished<Self>) -> Vec<Value>;
}

pub struct ResultTable {
    pub file: &'static str,
    /// They follow the columns that name the session.
    pub columns: &'static [&'static [Column]],
}

pub struct ExportPart {
    pub description: &'static str,
    pub result_table: Option<ResultTable>,
    pub added_columns: &'static [Column],
    pub last_columns: &'static [Column],
    pub result_rows: fn(&SessionLog, &Summary) -> Vec<Value>,
}

impl ExportPart {
    pub(super) const fn of<T: Exported>() -> Self {
        Self {
            description: T::DESCRIPTION,
            result_table: T::RESULT_TABLE,
            added_columns: T::ADDED_COLUMNS,
            last_columns: T::LAST_COLUMNS,
            result_rows: |log, summary| T::result_rows(&Finished::new(log, summary)),
        }
    }
}

/// An exported column: where its value comes from, and its line in the data dictionary.
pub struct Column {
    pub name: &'static str,
    /// A JSON pointer into the row's facts, which are mostly the JSON of `score`.
    source: &'static str,
    pub unit: &'static str,
    pub meaning: &'static str,
}

pub const fn column(
    name: &'static str,
    source: &'static str,
    unit: &'static str,
    meaning: &'static str,
) -> Column {
    Column { name, source, unit, meaning }
}

impl Column {
    pub fn cell(&self, facts: &Value) -> String {
        facts.pointer(self.source).map_or_else(String::new, cell_text)
    }
}

/// Empty where the figure is undefined. Text is made safe for a spreadsheet.
pub fn cell_text(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => inert_cell(text).into_owned(),
        other => other.to_string(),
    }
}

pub fn facts(value: impl Serialize) -> Value {
    serde_json::to_value(value).unwrap_or_default()
}

/// `base` with the keys of `more` added or replaced.
pub fn merged(mut base: Value, more: Value) -> Value {
    if let (Some(base), Value::Object(more)) = (base.as_object_mut(), more) {
        base.extend(more);
    }
    base
}
