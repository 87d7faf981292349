//! A task's trials and trajectory as tables: written by the export, and read back by `score`.

use std::io::{self, Write};

use clap::{ArgMatches, FromArgMatches};
use serde::Serialize;
use serde_json::Value;

use super::standard::{DecoderScore, TestScore};
use super::{Column, Finished, facts};
use crate::error::{Error, Result};
use crate::signal::number_in;
use crate::store::{SessionLog, Summary, TrajectoryTable};
use crate::task::{AnyData, Compared, Playable, TrialEnd};

/// Some columns of a trajectory, for the data dictionary: their names with spaces between, unit and meaning.
pub type SignalColumns = [&'static str; 3];

pub trait Tabled: Playable {
    /// Its columns of `trials.csv`.
    const TRIAL_COLUMNS: &'static [&'static [Column]];
    /// The columns by which `score` knows its trajectory, besides `time_s` and `trial`.
    const TRAJECTORY_COLUMNS: &'static [&'static str];
    const TRAJECTORY_DICTIONARY: &'static [SignalColumns];

    /// The flags that it adds to `score`, for what a table does not say.
    type TableFlags: clap::Args;

    /// The facts behind [`Self::TRIAL_COLUMNS`] for one trial. A key that the session has too replaces it.
    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value;

    /// Numbers must keep every digit, so that the table scores exactly as the log does.
    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()>;

    /// Gives the score, and the same as text.
    fn score_table(
        table: &TrajectoryTable,
        flags: Self::TableFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)>;
}

/// `score --dwell`. Several tasks read it, and it is added to the command once.
pub struct DwellFlag(Option<f64>);

const DWELL_RANGE_S: std::ops::RangeInclusive<f64> = 0.0..=10.0;

impl DwellFlag {
    /// The flag's value, or else the table's own, or else the usual second.
    pub fn or_that_of(&self, table: &TrajectoryTable) -> Result<f64> {
        Ok(self.0.or(table.setting("dwell_s", DWELL_RANGE_S)?).unwrap_or(1.0))
    }
}

impl FromArgMatches for DwellFlag {
    fn from_arg_matches(given: &ArgMatches) -> Result<Self, clap::Error> {
        Ok(Self(given.get_one("dwell").copied()))
    }

    fn update_from_arg_matches(&mut self, given: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(given).map(|flag| *self = flag)
    }
}

impl clap::Args for DwellFlag {
    fn augment_args(command: clap::Command) -> clap::Command {
        if command.get_arguments().any(|known| known.get_id() == "dwell") {
            return command;
        }
        let flag = clap::arg!(--dwell <S> "For a Fitts or ring table: seconds inside a target that acquire it [default: its dwell_s, or 1]");
        command.arg(flag.value_parser(|text: &str| number_in(text, DWELL_RANGE_S)))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

/// This is the JSON of `score` for a table.
#[derive(Serialize)]
pub struct TableScore {
    task: &'static str,
    #[serde(flatten)]
    figures: Box<dyn AnyData>,
    #[serde(skip)]
    pub text: String,
}

pub struct TablesPart {
    pub trial_columns: &'static [&'static [Column]],
    pub trajectory_columns: &'static [&'static str],
    pub trajectory_dictionary: &'static [SignalColumns],
    pub add_flags: fn(clap::Command) -> clap::Command,
    pub trial_facts: fn(&SessionLog, &Summary, &TrialEnd) -> Value,
    pub write_trajectory: fn(&SessionLog, &Summary, &mut dyn Write) -> io::Result<()>,
    /// The matches are those of a command that has been through `add_flags`.
    pub score_table: fn(&TrajectoryTable, &ArgMatches, &mut Vec<String>) -> Result<TableScore>,
}

impl TablesPart {
    pub(super) const fn of<T: Tabled>() -> Self {
        Self {
            trial_columns: T::TRIAL_COLUMNS,
            trajectory_columns: T::TRAJECTORY_COLUMNS,
            trajectory_dictionary: T::TRAJECTORY_DICTIONARY,
            add_flags: <T::TableFlags as clap::Args>::augment_args,
            trial_facts: |log, summary, end| T::trial_facts(&Finished::new(log, summary), end),
            write_trajectory: |log, summary, out| T::write_trajectory(&Finished::new(log, summary), out),
            score_table: |table, given, warnings| {
                let score = |warnings: &mut Vec<String>| {
                    let flags = T::TableFlags::from_arg_matches(given)
                        .map_err(|error| Error::new(error.to_string(), "see `myoarcade score --help`"))?;
                    T::score_table(table, flags, warnings)
                        .map(|(figures, text)| (facts(&figures as &dyn AnyData), text))
                };
                let (overall, text) = score(warnings)?;
                let each = if T::COMPARED == Compared::Decoders {
                    table.by_decoder(|| score(&mut Vec::new()))?
                } else {
                    Vec::new()
                };
                if each.is_empty() {
                    return Ok(TableScore { task: T::NAME, figures: Box::new(overall), text });
                }
                let text = each.iter().map(|(decoder, (_, text))| format!("\n{decoder}\n{text}")).collect();
                let by_decoder = each
                    .into_iter()
                    .map(|(decoder, (figures, _))| DecoderScore { decoder, figures })
                    .collect();
                Ok(TableScore { task: T::NAME, figures: Box::new(TestScore { overall, by_decoder }), text })
            },
        }
    }
}
