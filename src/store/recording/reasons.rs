//! Why each column has its role, in words.

use super::contents::Holding;
use super::grid::Said;
use super::roles::{Basis, Layout};
use super::survey::{Role, SurveyedColumn};

impl Layout<'_> {
    /// Completes "it …".
    pub fn reason_unused(&self, column: usize) -> String {
        let holding = self.holdings[column];
        match self.said(column) {
            _ if self.at_other_rates.contains(&column) => "has another rate than the other channels".into(),
            Said::Other(what) => format!("is named as {what}"),
            Said::Counter => "is named as a counter".into(),
            Said::Time(_) | Said::Clock(_) if holding == Holding::Clock => {
                "is a clock that is not needed".into()
            }
            _ if holding != Holding::Signal => holding.in_words().into(),
            _ if self.basis == Basis::User => "is not among --channels".into(),
            Said::Emg => "is not numbered like the other channels".into(),
            _ => "is not named as EMG".into(),
        }
    }

    pub fn surveyed(&self) -> Vec<SurveyedColumn> {
        let surveyed = |(column, role): (usize, Role)| {
            let (said, contents) = (self.said(column), &self.contents[column]);
            let reason = match role {
                Role::Time if self.options.time.is_some() => "chosen with --time".to_owned(),
                Role::Time if matches!(said, Said::Time(_) | Said::Clock(_)) => "named as a time".to_owned(),
                Role::Time if contents.has_written_times => "it holds times of day".to_owned(),
                Role::Time => "it holds Unix times".to_owned(),
                Role::Label if self.options.label.is_some() => "chosen with --label".to_owned(),
                Role::Label if self.holdings[column] == Holding::Events => {
                    "it holds the file's events".to_owned()
                }
                Role::Label if *said == Said::Label => "named as the labels".to_owned(),
                Role::Label => "it comes last, and keeps each value for long".to_owned(),
                Role::Emg => match (self.basis, self.holdings[column]) {
                    (Basis::User, Holding::Signal) => "chosen with --channels".to_owned(),
                    (Basis::User, other) => format!("chosen with --channels, though it {}", other.in_words()),
                    (Basis::Header, Holding::Signal) => "named as EMG".to_owned(),
                    (Basis::Header, other) => format!("named as EMG, though it {}", other.in_words()),
                    (Basis::Contents, Holding::Constant) => {
                        "it never changes, like a dead channel".to_owned()
                    }
                    (Basis::Contents, holding) => format!("it {}", holding.in_words()),
                },
                Role::Unused => format!("it {}", self.reason_unused(column)),
            };
            let (name, trace) =
                (self.grid.heads[column].name.clone(), contents.trace.clone().unwrap_or_default());
            SurveyedColumn { number: column + 1, name, role, reason, trace }
        };
        self.roles().into_iter().enumerate().map(surveyed).collect()
    }
}
