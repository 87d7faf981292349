//! The measures of a task's score, and the columns of exported tables.
//!
//! A task declares each measure once. The terminal, the export, the reports and the results screen all take its key,
//! unit and label from that declaration.

use serde::Serialize;
use serde_json::Value;

use crate::language::{self, Message, msg, tr};

/// An exported column: where its value comes from, and its line in the data dictionary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Column {
    pub name: &'static str,
    /// A JSON pointer to the value, if that is not under the column's own name.
    pub source: Option<&'static str>,
    pub unit: &'static str,
    pub meaning: &'static str,
}

impl Column {
    /// Finds the column's value in a row's `values`, which are mostly the JSON that `score` prints.
    pub fn value<'a>(&self, values: &'a Value) -> &'a Value {
        self.source.map_or(&values[self.name], |source| values.pointer(source).unwrap_or(&Value::Null))
    }
}

/// A list of [`Column`]s, each written as `"name" from "/pointer", "unit", "meaning";`. The `from` is optional.
macro_rules! columns {
    ($($name:literal $(from $source:literal)?, $unit:literal, $meaning:literal;)*) => {
        &[$($crate::task_core::Column {
            name: $name,
            source: [$(Some($source),)? None][0],
            unit: $unit,
            meaning: $meaning,
        }),*]
    };
}
pub(crate) use columns;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OutcomeMeasure {
    /// Its name in the JSON of `score`, in exported tables and in a programme's `primary_outcome`.
    pub key: &'static str,
    pub name: Message,
    /// The English symbol that reports show. Tables have shares for "%", radians for "°" and seconds for "ms".
    pub unit: &'static str,
    pub decimals: usize,
    pub is_higher_better: bool,
    /// Its line in the data dictionary.
    pub meaning: &'static str,
    /// As [`Column::source`].
    pub source: Option<&'static str>,
    /// Whether each trial has a value too, and so a column in `trials.csv`.
    pub is_per_trial: bool,
    /// Its label on the results screen, and the title of its chart on the progress screen, if it is shown there.
    pub tile: Option<Message>,
    pub chart: Option<Message>,
    /// What somebody did who has the best possible value, such as "reached the top level".
    pub ceiling: Option<Message>,
    /// Whether only completed trials count in it, so that it must be read beside the completion rate.
    pub leaves_out_failures: bool,
}

impl OutcomeMeasure {
    pub const COMPLETION_RATE: Self =
        Self::higher("completion_rate", msg!("outcome-completion-rate"), "%", 0)
            .means("Trials that were completed in time")
            .with_ceiling(msg!("stored-ceiling-completed"));
    pub const SUCCESS_RATE: Self = Self::higher("success_rate", msg!("outcome-success"), "%", 0)
        .means("Of the trials that were decided")
        .with_ceiling(msg!("stored-ceiling-won"));
    pub const COMPLETION_TIME: Self =
        Self::lower("completion_time_s", msg!("outcome-completion-time"), "s", 2)
            .of_completed_trials()
            .per_trial();
    pub const NET_THROUGHPUT: Self =
        Self::higher("net_throughput_bps", msg!("outcome-net-throughput"), "bit/s", 2)
            .means("Throughput with each time-out counted as 0");
    pub const SELECTION_TIME: Self =
        Self::lower("selection_time_s", msg!("outcome-selection-time"), "s", 2).per_trial();
    pub const PATH_EFFICIENCY: Self =
        Self::higher("path_efficiency", msg!("outcome-path-efficiency"), "%", 0)
            .means("Straight distance / path length, in completed trials")
            .of_completed_trials()
            .per_trial();
    pub const OVERSHOOT: Self =
        Self::lower("overshoot", msg!("outcome-overshoot"), "exits", 2).means("Mean exits from a target");
    pub const LET_GO: Self = Self::lower("let_go_s", msg!("outcome-time-to-let-go"), "s", 2).per_trial();

    /// A measure in which more is better.
    pub const fn higher(key: &'static str, name: Message, unit: &'static str, decimals: usize) -> Self {
        Self {
            key,
            name,
            unit,
            decimals,
            is_higher_better: true,
            meaning: "",
            source: None,
            is_per_trial: false,
            tile: None,
            chart: None,
            ceiling: None,
            leaves_out_failures: false,
        }
    }

    /// A measure in which less is better.
    pub const fn lower(key: &'static str, name: Message, unit: &'static str, decimals: usize) -> Self {
        Self { is_higher_better: false, ..Self::higher(key, name, unit, decimals) }
    }

    pub const fn means(self, meaning: &'static str) -> Self {
        Self { meaning, ..self }
    }

    /// For a measure that is nested in the score's JSON. `source` is a JSON pointer.
    pub const fn found_at(self, source: &'static str) -> Self {
        Self { source: Some(source), ..self }
    }

    pub const fn per_trial(self) -> Self {
        Self { is_per_trial: true, ..self }
    }

    pub const fn with_tile(self, label: Message) -> Self {
        Self { tile: Some(label), ..self }
    }

    pub const fn with_chart(self, title: Message) -> Self {
        Self { chart: Some(title), ..self }
    }

    pub const fn of_completed_trials(self) -> Self {
        Self { leaves_out_failures: true, ..self }
    }

    pub const fn with_ceiling(self, ceiling: Message) -> Self {
        Self { ceiling: Some(ceiling), ..self }
    }

    /// The unit that tables and JSON use, and the factor that converts it to [`Self::unit`].
    fn stored_unit(&self) -> (&'static str, f64) {
        match self.unit {
            "%" => ("share", 100.0),
            "°" => ("rad", 1_f64.to_degrees()),
            "ms" => ("s", 1000.0),
            "exits" => ("", 1.0),
            same => (same, 1.0),
        }
    }

    pub fn scale(&self) -> f64 {
        self.stored_unit().1
    }

    pub fn column(&self) -> Column {
        Column { name: self.key, source: self.source, unit: self.stored_unit().0, meaning: self.meaning }
    }

    /// Reads each of `measures` from a score, or from a part of one, and converts it to [`Self::unit`].
    pub fn read_all(measures: &[Self], score: impl Serialize) -> Vec<Option<f64>> {
        let values = serde_json::to_value(score).unwrap_or_default();
        measures.iter().map(|one| Some(one.column().value(&values).as_f64()? * one.scale())).collect()
    }

    pub fn which_is_better(&self) -> &'static str {
        if self.is_higher_better { tr!("outcome-higher-is-better") } else { tr!("outcome-lower-is-better") }
    }

    pub fn with_unit(&self) -> String {
        format!("{} ({})", self.name, self.unit_in_words())
    }

    fn unit_in_words(&self) -> String {
        match self.unit {
            "bit/s" => tr!("outcome-unit-bits").to_owned(),
            "exits" => tr!("outcome-unit-exits").to_owned(),
            "points" => tr!("outcome-unit-points").to_owned(),
            symbol => language::unit(symbol),
        }
    }

    /// `value` is in [`Self::unit`].
    pub fn in_words(&self, value: Option<f64>) -> String {
        let Some(value) = value else { return "–".into() };
        let digits = format!("{value:.0$}", self.decimals);
        // The plural follows the number as it is shown.
        let (number, count) = (language::decimal(&digits), digits.parse().unwrap_or(value));
        match self.unit {
            "%" => language::percent(&number),
            // The units of a task's field have no symbol.
            "" | "units" => number,
            "°" => number + "°",
            "exits" => tr!("outcome-exits", number = number, count = count),
            "points" => tr!("outcome-points", number = number, count = count),
            _ => format!("{number} {}", self.unit_in_words()),
        }
    }
}
