//! The diamond test in exports and trajectory tables.

use std::io::{self, Write};

use serde_json::Value;

use super::rules::{Diamond, DiamondRow};
use super::score::{DiamondRun, compare_runs};
use crate::error::Result;
use crate::store::{TrajectoryTable, inert_cell};
use crate::task::{AnyData, NoFlags, TrialEnd};
use crate::tasks::parts::{
    Column, Exported, Finished, Reported, ResultTable, SignalColumns, Tabled, column, facts,
};

impl Exported for Diamond {
    const DESCRIPTION: &str = "Joining four points with a cursor (Lobov et al. 2016).";
    const RESULT_TABLE: Option<ResultTable> = None;

    fn result_rows(_: &Finished<Self>) -> Vec<Value> {
        Vec::new()
    }
}

impl Tabled for Diamond {
    const TRIAL_COLUMNS: &[&[Column]] = &[&[
        column("path_length", "/path_length", "units", "Diamond: length of the path"),
        column("performance", "/performance", "", "Diamond: P = 1 - (L - L_ref) / L_ref"),
    ]];
    const TRAJECTORY_COLUMNS: &[&str] = &["cursor_x", "cursor_y", "input", "completed", "duration_s"];
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[
        ["cursor_x cursor_y", "units", "Diamond: the cursor"],
        ["input completed", "", "Diamond: what steered this run, and whether it reached its end"],
        ["duration_s", "s", "Diamond: the length of this run"],
    ];

    type TableFlags = NoFlags;

    /// A run's own `completed` takes the place of the session's, as it has since the first release.
    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        facts(finished.score.runs.iter().find(|run| run.trial == end.trial))
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,cursor_x,cursor_y,input,completed,duration_s")?;
        for DiamondRun { trial, input, completed, duration_s, .. } in &finished.score.runs {
            let input = inert_cell(input).replace([',', '"', '\n', '\r'], " ");
            for DiamondRow { time_s, cursor, .. } in finished.rows.iter().filter(|row| row.trial == *trial) {
                writeln!(out, "{time_s},{trial},{},{},{input},{completed},{duration_s}", cursor.x, cursor.y)?;
            }
        }
        Ok(())
    }

    fn score_table(
        table: &TrajectoryTable,
        _: NoFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let cursor = table.required(["cursor_x", "cursor_y"])?;
        let [input, completed, duration] = table.required(["input", "completed", "duration_s"])?;
        let read = table.read_trials(warnings, |row, time_s, trial| {
            let run = (row.text(input).to_lowercase(), row.truth(completed)?, row.number(duration)?);
            Ok((DiamondRow { time_s, trial, cursor: row.numbers(cursor)?.into() }, run))
        })?;
        let runs = read.chunk_by(|(a, _), (b, _)| a.trial == b.trial).map(|rows| {
            let path: Vec<_> = rows.iter().map(|row| row.0).collect();
            let (input, completed, duration_s) = rows[0].1.clone();
            DiamondRun::along(&path, input, completed, duration_s)
        });
        let score = compare_runs(runs.collect());
        let text = Self::text(&score);
        Ok((score, text))
    }
}
