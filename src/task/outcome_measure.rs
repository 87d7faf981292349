//! A figure of a task that a study can follow, and name as its primary outcome.

use crate::language::{self, Message, msg, tr};

#[derive(Debug, PartialEq)]
pub struct OutcomeMeasure {
    /// Its column in the task's table of results.
    pub key: &'static str,
    pub name: Message,
    /// The English symbol that reports show. Tables have shares for "%", radians for "°" and seconds for "ms".
    pub unit: &'static str,
    pub decimals: usize,
    pub is_higher_better: bool,
    /// What somebody at its ceiling did, in English, such as "reached the top level".
    pub ceiling: &'static str,
    /// Whether only completed trials count in it, so that it must be read beside the completion rate.
    pub leaves_out_failures: bool,
}

impl OutcomeMeasure {
    pub const COMPLETION_RATE: Self =
        Self::higher("completion_rate", msg!("outcome-completion-rate"), "%", 0)
            .with_ceiling("completed every trial");
    pub const SUCCESS_RATE: Self =
        Self::higher("success_rate", msg!("outcome-success"), "%", 0).with_ceiling("won every trial");
    pub const COMPLETION_TIME: Self =
        Self::lower("completion_time_s", msg!("outcome-completion-time"), "s", 2).of_completed_trials();
    /// A trial that timed out counts as 0 bit/s.
    pub const NET_THROUGHPUT: Self =
        Self::higher("net_throughput_bps", msg!("outcome-net-throughput"), "bit/s", 2);
    pub const SELECTION_TIME: Self = Self::lower("selection_time_s", msg!("outcome-selection-time"), "s", 2);
    pub const PATH_EFFICIENCY: Self =
        Self::higher("path_efficiency", msg!("outcome-path-efficiency"), "%", 0).of_completed_trials();
    pub const OVERSHOOT: Self = Self::lower("overshoot", msg!("outcome-overshoot"), "exits", 2);

    pub const fn higher(key: &'static str, name: Message, unit: &'static str, decimals: usize) -> Self {
        Self { key, name, unit, decimals, is_higher_better: true, ceiling: "", leaves_out_failures: false }
    }

    pub const fn lower(key: &'static str, name: Message, unit: &'static str, decimals: usize) -> Self {
        Self { is_higher_better: false, ..Self::higher(key, name, unit, decimals) }
    }

    pub const fn of_completed_trials(self) -> Self {
        Self { leaves_out_failures: true, ..self }
    }

    pub const fn with_ceiling(self, ceiling: &'static str) -> Self {
        Self { ceiling, ..self }
    }

    /// From a table's unit to [`Self::unit`].
    pub fn scale(&self) -> f64 {
        match self.unit {
            "%" => 100.0,
            "°" => 1_f64.to_degrees(),
            "ms" => 1000.0,
            _ => 1.0,
        }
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
            "°" => number + "°",
            "exits" => tr!("outcome-exits", number = number, count = count),
            "points" => tr!("outcome-points", number = number, count = count),
            _ => format!("{number} {}", self.unit_in_words()),
        }
    }
}
