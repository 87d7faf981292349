//! The TAC test's trials and trajectory as tables.

use std::io::{self, Write};

use serde_json::Value;

use super::rules::{Tac, TacRow};
use super::score::score_tac;
use crate::error::Result;
use crate::store::TrajectoryTable;
use crate::task::{AnyData, NoFlags, TrialEnd};
use crate::tasks::parts::standard::figures_text;
use crate::tasks::parts::{Column, Finished, SignalColumns, Tabled, column, facts};

const COLUMNS: [&str; 8] = [
    "wrist_deg",
    "forearm_deg",
    "hand_deg",
    "target_wrist_deg",
    "target_forearm_deg",
    "target_hand_deg",
    "tolerance_deg",
    "hold_s",
];

impl Tabled for Tac {
    const TRIAL_COLUMNS: &[&[Column]] = &[&[
        column("joints", "/joints", "", "TAC: how many the posture needs"),
        column("reaction_time_s", "/reaction_time_s", "s", "TAC: until the first movement"),
        column("selection_time_s", "/selection_time_s", "s", "TAC: from then to the first wanted one"),
        column("completion_time_s", "/completion_time_s", "s", "TAC: from the first movement, less the hold"),
        column("path_efficiency", "/path_efficiency", "share", "TAC: straight distance / path length"),
        column("overshoots", "/overshoots", "", "TAC: exits from the posture"),
    ]];
    const TRAJECTORY_COLUMNS: &[&str] = &COLUMNS;
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[
        [
            "wrist_deg forearm_deg hand_deg",
            "°",
            "TAC: the drawn hand; positive is extension, supination and opening",
        ],
        ["target_wrist_deg target_forearm_deg target_hand_deg", "°", "TAC: the posture asked for"],
        ["tolerance_deg", "°", "TAC: how far each joint may be off"],
        ["hold_s", "s", "TAC: for how long the posture must be held"],
    ];

    type TableFlags = NoFlags;

    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        facts(finished.score.overall.by_trial.iter().find(|one| one.trial == end.trial))
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,{}", COLUMNS.join(","))?;
        let cells = |row: &TacRow| row.values().map(|value| value.to_string()).join(",");
        finished.rows.iter().try_for_each(|row| writeln!(out, "{},{},{}", row.time_s, row.trial, cells(row)))
    }

    fn score_table(
        table: &TrajectoryTable,
        _: NoFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let columns = table.required(COLUMNS)?;
        let rows = table.read_trials(warnings, |row, time_s, trial| {
            let read = TacRow::from_values(time_s, trial, row.numbers(columns)?);
            read.ok_or("the tolerance must be above 0, and the hold not below it".to_owned())
        })?;
        let score = score_tac(&rows);
        let text = figures_text::<Self>(&score);
        Ok((score, text))
    }
}
