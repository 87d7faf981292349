//! A figure of a task that a study can follow, and name as its primary outcome.

#[derive(Debug, PartialEq)]
pub struct OutcomeMeasure {
    /// Its column in the task's table of results.
    pub key: &'static str,
    pub name: &'static str,
    /// As reports show it. Tables have shares for "%", radians for "°" and seconds for "ms".
    pub unit: &'static str,
    pub decimals: usize,
    pub is_higher_better: bool,
    /// What somebody at its ceiling did, such as "reached the top level".
    pub ceiling: &'static str,
}

impl OutcomeMeasure {
    pub const COMPLETION_RATE: Self =
        Self::higher("completion_rate", "Completion rate", "%", 0).with_ceiling("completed every trial");
    pub const SUCCESS_RATE: Self =
        Self::higher("success_rate", "Success", "%", 0).with_ceiling("won every trial");
    pub const COMPLETION_TIME: Self = Self::lower("completion_time_s", "Completion time", "s", 2);
    pub const SELECTION_TIME: Self = Self::lower("selection_time_s", "Selection time", "s", 2);
    pub const PATH_EFFICIENCY: Self = Self::higher("path_efficiency", "Path efficiency", "%", 0);
    pub const OVERSHOOT: Self = Self::lower("overshoot", "Overshoot", "exits", 2);

    pub const fn higher(key: &'static str, name: &'static str, unit: &'static str, decimals: usize) -> Self {
        Self { key, name, unit, decimals, is_higher_better: true, ceiling: "" }
    }

    pub const fn lower(key: &'static str, name: &'static str, unit: &'static str, decimals: usize) -> Self {
        Self { is_higher_better: false, ..Self::higher(key, name, unit, decimals) }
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
        if self.is_higher_better { "Higher is better." } else { "Lower is better." }
    }

    pub fn with_unit(&self) -> String {
        format!("{} ({})", self.name, self.unit)
    }

    /// `value` is in [`Self::unit`].
    pub fn in_words(&self, value: Option<f64>) -> String {
        let (decimals, space) = (self.decimals, if ["%", "°"].contains(&self.unit) { "" } else { " " });
        value.map_or("–".into(), |value| format!("{value:.decimals$}{space}{}", self.unit))
    }
}
