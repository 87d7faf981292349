//! A report for the user of which role each column was given, and why.

use super::column_stats::{ColumnType, Trace};
use super::prelude::*;
use super::roles::{ChosenBy, Layout, Role};

/// This is filled in as far as reading got, so that the user can correct a file that was refused.
#[derive(Clone, Debug, Default)]
pub struct ColumnReport {
    /// For a folder, this is its first file or the one that was refused.
    pub file: PathBuf,
    /// In English. A screen shows it through `language::stored`.
    pub format: &'static str,
    pub columns: Vec<ColumnInfo>,
    /// The variables or streams that `--variable` can choose among.
    pub variables: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
pub struct ColumnInfo {
    /// Counted from 1, as in the options.
    pub number: usize,
    /// Empty where the file gives none.
    pub name: String,
    pub role: Role,
    pub reason: Text,
    /// If the reason names an option, this is its wording for a screen, where the user clicks instead.
    #[serde(skip)]
    pub reason_if_clicked: Option<Text>,
    #[serde(skip)]
    pub trace: Trace,
}

impl Layout<'_> {
    /// Why a column is not used, as a phrase that completes "it …".
    pub fn reason_unused(&self, column: usize) -> Text {
        let column_type = self.types[column];
        let is_clock = self.declared(column).is_clock() && column_type == ColumnType::Clock;
        match self.declared(column) {
            _ if self.at_other_rates.contains(&column) => msg!("reader-it-has-other-rate").into(),
            Declared::Other(what) => msg!("reader-it-is-named-as", what = what.name()),
            Declared::Counter => msg!("reader-it-is-named-counter").into(),
            _ if is_clock => msg!("reader-it-is-spare-clock").into(),
            _ if column_type != ColumnType::Signal => column_type.phrase().into(),
            _ if self.chosen_by == ChosenBy::User => msg!("reader-it-is-not-chosen").into(),
            Declared::Emg => msg!("reader-it-is-not-numbered").into(),
            _ => msg!("reader-it-is-not-named-emg").into(),
        }
    }

    /// The option with which the user chose the columns of this role.
    fn chosen_with(&self, role: Role) -> Option<&'static str> {
        match role {
            Role::Time if self.options.time.is_some() => Some("--time"),
            Role::Label if self.options.label.is_some() => Some("--label"),
            Role::Emg if self.chosen_by == ChosenBy::User => Some("--channels"),
            _ => None,
        }
    }

    /// Why a column has a role that the user did not choose.
    fn reason_found(&self, column: usize, role: Role) -> Text {
        let (declared, column_type) = (self.declared(column), self.types[column]);
        match role {
            Role::Time if declared.is_clock() => msg!("reader-why-named-time").into(),
            Role::Time if self.stats[column].has_written_times => msg!("reader-why-times-of-day").into(),
            Role::Time => msg!("reader-why-unix-times").into(),
            Role::Label if column_type == ColumnType::Events => msg!("reader-why-events").into(),
            Role::Label if *declared == Declared::Label => msg!("reader-why-named-labels").into(),
            Role::Label => msg!("reader-why-comes-last").into(),
            Role::Emg => match (self.chosen_by, column_type) {
                (ChosenBy::Header, ColumnType::Signal) => msg!("reader-why-named-emg").into(),
                (ChosenBy::Header, _) => msg!("reader-why-named-emg-though", does = column_type.phrase()),
                (_, ColumnType::Constant) => msg!("reader-why-dead-channel").into(),
                _ => msg!("reader-why-it", does = column_type.phrase()),
            },
            Role::Unused => msg!("reader-why-it", does = self.reason_unused(column)),
        }
    }

    pub fn column_infos(&self) -> Vec<ColumnInfo> {
        let info = |(column, role): (usize, Role)| {
            let column_type = self.types[column];
            let (reason, reason_if_clicked) = match self.chosen_with(role) {
                None => (self.reason_found(column, role), None),
                Some(option) if role == Role::Emg && column_type != ColumnType::Signal => (
                    msg!("reader-why-option-though", option = option, does = column_type.phrase()),
                    Some(msg!("reader-why-clicked-though", does = column_type.phrase())),
                ),
                Some(option) => {
                    (msg!("reader-why-option", option = option), Some(msg!("reader-why-clicked").into()))
                }
            };
            let name = self.grid.headings[column].name.clone();
            let trace = self.stats[column].trace.clone().unwrap_or_default();
            ColumnInfo { number: column + 1, name, role, reason, reason_if_clicked, trace }
        };
        self.roles().into_iter().enumerate().map(info).collect()
    }
}
