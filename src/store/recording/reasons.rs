//! Why each column has its role, in words.

use super::contents::Holding;
use super::grid::Said;
use super::roles::{Basis, Layout};
use super::survey::{Role, SurveyedColumn};
use crate::language::tr;

impl Layout<'_> {
    /// As [`Holding::in_words`], it completes "it …".
    pub fn reason_unused(&self, column: usize) -> String {
        let holding = self.holdings[column];
        match self.said(column) {
            _ if self.at_other_rates.contains(&column) => tr!("reader-it-has-other-rate").into(),
            Said::Other(what) => tr!("reader-it-is-named-as", what = what),
            Said::Counter => tr!("reader-it-is-named-counter").into(),
            Said::Time(_) | Said::Clock(_) if holding == Holding::Clock => {
                tr!("reader-it-is-spare-clock").into()
            }
            _ if holding != Holding::Signal => holding.in_words().into(),
            _ if self.basis == Basis::User => tr!("reader-it-is-not-chosen").into(),
            Said::Emg => tr!("reader-it-is-not-numbered").into(),
            _ => tr!("reader-it-is-not-named-emg").into(),
        }
    }

    /// The option with which the user chose the columns of this role.
    fn chosen_with(&self, role: Role) -> Option<&'static str> {
        match role {
            Role::Time if self.options.time.is_some() => Some("--time"),
            Role::Label if self.options.label.is_some() => Some("--label"),
            Role::Emg if self.basis == Basis::User => Some("--channels"),
            _ => None,
        }
    }

    /// For a role that the user did not choose.
    fn reason_found(&self, column: usize, role: Role) -> String {
        let (said, holding) = (self.said(column), self.holdings[column]);
        match role {
            Role::Time if matches!(said, Said::Time(_) | Said::Clock(_)) => {
                tr!("reader-why-named-time").into()
            }
            Role::Time if self.contents[column].has_written_times => tr!("reader-why-times-of-day").into(),
            Role::Time => tr!("reader-why-unix-times").into(),
            Role::Label if holding == Holding::Events => tr!("reader-why-events").into(),
            Role::Label if *said == Said::Label => tr!("reader-why-named-labels").into(),
            Role::Label => tr!("reader-why-comes-last").into(),
            Role::Emg => match (self.basis, holding) {
                (Basis::Header, Holding::Signal) => tr!("reader-why-named-emg").into(),
                (Basis::Header, _) => tr!("reader-why-named-emg-though", does = holding.in_words()),
                (_, Holding::Constant) => tr!("reader-why-dead-channel").into(),
                _ => tr!("reader-why-it", does = holding.in_words()),
            },
            Role::Unused => tr!("reader-why-it", does = self.reason_unused(column)),
        }
    }

    pub fn surveyed(&self) -> Vec<SurveyedColumn> {
        let surveyed = |(column, role): (usize, Role)| {
            let holding = self.holdings[column];
            let (reason, reason_if_clicked) = match self.chosen_with(role) {
                None => (self.reason_found(column, role), None),
                Some(option) if role == Role::Emg && holding != Holding::Signal => (
                    tr!("reader-why-option-though", option = option, does = holding.in_words()),
                    Some(tr!("reader-why-clicked-though", does = holding.in_words())),
                ),
                Some(option) => {
                    (tr!("reader-why-option", option = option), Some(tr!("reader-why-clicked").into()))
                }
            };
            let (name, trace) = (
                self.grid.heads[column].name.clone(),
                self.contents[column].trace.clone().unwrap_or_default(),
            );
            SurveyedColumn { number: column + 1, name, role, reason, reason_if_clicked, trace }
        };
        self.roles().into_iter().enumerate().map(surveyed).collect()
    }
}
