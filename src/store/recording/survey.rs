//! What each column of a file was taken for, to show to the user.

use std::path::PathBuf;

use serde::Serialize;

use super::Trace;

/// It is filled in as far as reading got, so that a refusal can be corrected.
#[derive(Clone, Debug, Default)]
pub struct Survey {
    /// Of a folder, the first file, or the one that was refused.
    pub file: PathBuf,
    /// In English. A screen shows it through `language::stored`.
    pub format: &'static str,
    pub columns: Vec<SurveyedColumn>,
    /// The variables or streams that `--variable` can choose among.
    pub variables: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
pub struct SurveyedColumn {
    /// From 1, as the options count.
    pub number: usize,
    /// Empty where the file gives none.
    pub name: String,
    pub role: Role,
    pub reason: String,
    /// Where the reason names an option: the same for a screen, on which the user chooses by clicking.
    #[serde(skip)]
    pub reason_if_clicked: Option<String>,
    #[serde(skip)]
    pub trace: Trace,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Emg,
    Time,
    Label,
    Unused,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Emg => "EMG",
            Self::Time => "time",
            Self::Label => "label",
            Self::Unused => "unused",
        }
    }
}
