//! The Motion test's trials and decisions as tables.

use std::io::{self, Write};

use serde_json::Value;

use super::rules::{Class, Motion, MotionRow};
use super::score::score_motion;
use crate::error::Result;
use crate::store::TrajectoryTable;
use crate::task::{AnyData, NoFlags, TrialEnd};
use crate::tasks::parts::standard::figures_text;
use crate::tasks::parts::{Column, Finished, SignalColumns, Tabled, column, facts};

const COLUMNS: [&str; 4] = ["asked", "decided", "needed_s", "timeout_s"];

impl Tabled for Motion {
    const TRIAL_COLUMNS: &[&[Column]] = &[&[
        column("gesture", "/gesture", "", "Motion: the gesture asked for"),
        column(
            "reaction_time_s",
            "/reaction_time_s",
            "s",
            "Motion: until the first decision that is not rest",
        ),
        column("selection_time_s", "/selection_time_s", "s", "Motion: from then to the first right one"),
        column("completion_time_s", "/completion_time_s", "s", "Motion: from then to enough right ones"),
        column("accuracy", "/accuracy", "share", "Motion: right decisions up to completion"),
    ]];
    const TRAJECTORY_COLUMNS: &[&str] = &COLUMNS;
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[
        ["asked", "", "Motion: the gesture asked for"],
        ["decided", "", "Motion: the decoder's gesture; rest where it recognised none"],
        ["needed_s", "s", "Motion: the time in the right gesture that completes a trial"],
        ["timeout_s", "s", "Motion: the time allowed from the first movement"],
    ];

    type TableFlags = NoFlags;

    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        facts(finished.score.overall.by_trial.iter().find(|one| one.trial == end.trial))
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,{}", COLUMNS.join(","))?;
        finished.rows.iter().try_for_each(
            |MotionRow { time_s, trial, asked, decided, needed_s, timeout_s }| {
                writeln!(out, "{time_s},{trial},{},{},{needed_s},{timeout_s}", asked.name(), decided.name())
            },
        )
    }

    fn score_table(
        table: &TrajectoryTable,
        _: NoFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let [asked, decided, needed, timeout] = table.required(COLUMNS)?;
        let rows = table.read_trials(warnings, |row, time_s, trial| {
            let class = |column| {
                Class::named(row.text(column))
                    .ok_or_else(|| format!("{:?} is none of {}", row.text(column), Class::NAMES.join(", ")))
            };
            let [needed_s, timeout_s] = row.numbers([needed, timeout])?;
            if !(needed_s > 0.0 && timeout_s > needed_s) {
                return Err("needed_s must be above 0, and timeout_s above that".to_owned());
            }
            Ok(MotionRow {
                time_s,
                trial,
                asked: class(asked)?,
                decided: class(decided)?,
                needed_s,
                timeout_s,
            })
        })?;
        let held = rows
            .chunk_by(|a, b| a.trial == b.trial)
            .filter(|trial| trial[0].asked == trial[0].decided)
            .count();
        if held > 0 {
            warnings.push(format!(
                "{held} trial(s) begin in the gesture asked for, which counts only once it has been let go; \
                 if the table starts at each movement, put a row of rest before it"
            ));
        }
        let score = score_motion(&rows);
        let text = figures_text::<Self>(&score);
        Ok((score, text))
    }
}
