//! Effort tracking in exports and trajectory tables.

use std::io::{self, Write};

use serde_json::Value;

use super::rules::{Tracking, TrackingRow};
use super::score::score_tracking;
use crate::error::Result;
use crate::store::TrajectoryTable;
use crate::task::{AnyData, NoFlags, Task, TrialEnd};
use crate::tasks::parts::{
    Column, Exported, Finished, Reported, ResultTable, SignalColumns, Tabled, column, facts,
};

impl Exported for Tracking {
    const DESCRIPTION: &str = "Holding muscle effort at given levels (Lobov et al. 2015).";
    const RESULT_TABLE: Option<ResultTable> = None;

    fn result_rows(_: &Finished<Self>) -> Vec<Value> {
        Vec::new()
    }
}

impl Tabled for Tracking {
    const TRIAL_COLUMNS: &[&[Column]] = &[&[
        column("target_effort", "/target", "share", "Tracking: the effort asked for"),
        column("settling_time_s", "/settling_time_s", "s", "Tracking: until effort stayed near it"),
        column("settled_sd", "/settled_sd", "share", "Tracking: SD of effort once settled"),
        column("rms_error", "/rms_error", "share", "Tracking: RMS error of effort"),
        column("gesture_share", "/gesture_share", "share", "Tracking: time in the required gesture"),
    ]];
    const TRAJECTORY_COLUMNS: &[&str] = &["target", "effort", "in_gesture"];
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[
        ["target effort", "share", "Tracking: of the marked range"],
        ["in_gesture", "", "Tracking: the required gesture was recognised; empty if none is required"],
    ];

    type TableFlags = NoFlags;

    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        facts(finished.score.holds.iter().find(|hold| hold.trial == end.trial))
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,target,effort,in_gesture")?;
        for TrackingRow { time_s, trial, target, effort, in_gesture } in finished.rows {
            let in_gesture =
                if finished.settings.gesture.is_some() { in_gesture.to_string() } else { String::new() };
            writeln!(out, "{time_s},{trial},{target},{effort},{in_gesture}")?;
        }
        Ok(())
    }

    fn score_table(
        table: &TrajectoryTable,
        _: NoFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let [target, effort, held] = table.required(["target", "effort", "in_gesture"])?;
        let read = table.read_trials(warnings, |row, time_s, trial| {
            let ([target, effort], is_required) =
                (row.numbers([target, effort])?, !row.text(held).is_empty());
            let in_gesture = !is_required || row.truth(held)?;
            Ok((TrackingRow { time_s, trial, target, effort, in_gesture }, is_required))
        })?;
        let (rows, is_required): (Vec<_>, Vec<_>) = read.into_iter().unzip();
        let score = score_tracking(&rows, is_required.contains(&true), Self::SCORING_REVISION);
        let text = Self::text(&score);
        Ok((score, text))
    }
}
