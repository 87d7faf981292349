//! A round in exports and trajectory tables.

use serde::Serialize;
use serde_json::{Value, json};

use super::RoundGame;
use crate::error::Result;
use crate::store::{TableRow, TrajectoryTable};
use crate::task::{Doing, Moment, Verdict};
use crate::tasks::parts::{Column, Finished, SignalColumns, column, facts, merged};

pub const TALLY: &[Column] = &[
    column("input", "/input", "", "emg, gamepad, mouse or keyboard"),
    column("score", "/score", "points", "The game's score"),
    column("level", "/level", "", "The highest level played"),
    column("succeeded", "/succeeded", "", "Trials that succeeded"),
    column("missed", "/missed", "", "Trials that did not"),
    column("success_rate", "/success_rate", "share", "Of the trials that were decided"),
    column("difficulty", "/difficulty", "", "Where adaptive difficulty ended: 0 is standard"),
    column("cannot_let_go", "/cannot_let_go", "", "A direction that was held when it was of no use"),
    column("cannot_reach", "/cannot_reach", "", "A direction that was asked for, and not made"),
    column(
        "ended_unrelaxed",
        "/ended_unrelaxed",
        "",
        "The game stopped early, because the arm did not relax",
    ),
];

pub const FITTING: &[Column] = &[
    column("assist", "/assist", "share", "Help: the share by which tolerances were wider"),
    column("adaptive", "/adaptive", "", "Difficulty followed the player"),
];

/// Listed by one game for all.
pub const DICTIONARY: [SignalColumns; 5] = [
    ["level", "", "Glide and rhythm: the level"],
    ["due_s", "s", "Glide and rhythm: time since the prize became due, less the decoder's delay"],
    ["length_s", "s", "Glide and rhythm: how long it is to be kept up"],
    ["doing", "", "Glide and rhythm: rest, a direction, or unrecognised"],
    ["earned", "points", "Glide and rhythm: in the last row of a trial, what it earned; 0 for a miss"],
];

pub fn result_rows<T: RoundGame>(&Finished { summary, score, settings, .. }: &Finished<T>) -> Vec<Value>
where
    T::Score: Serialize,
{
    let figures = if summary.no_result.is_none() { facts(score) } else { Value::Null };
    vec![merged(
        json!({ "input": summary.input, "assist": settings.assist, "adaptive": settings.adaptive }),
        figures,
    )]
}

/// The columns of a moment. Each game has its own name for what is wanted, by which its tables are known.
pub const fn moment_columns(wanted: &'static str) -> [&'static str; 6] {
    ["level", "due_s", "length_s", wanted, "doing", "earned"]
}

/// The cells under `time_s`, `trial` and [`moment_columns`].
pub fn moment_cells(
    &Moment { time_s, trial, level, due_s, length_s, wanted, doing, verdict }: &Moment,
) -> String {
    let earned = verdict.points().map_or(String::new(), |points| points.to_string());
    format!("{time_s},{trial},{level},{due_s},{length_s},{},{},{earned}", wanted.name(), doing.name())
}

/// Reads each row's moment, and gives it to `finish` with the row.
pub fn read_moments<R>(
    table: &TrajectoryTable,
    wanted: &'static str,
    warnings: &mut Vec<String>,
    finish: impl Fn(&TableRow, Moment) -> Result<R, String>,
) -> Result<Vec<R>> {
    let [level, due, length, wanted, doing, earned] = table.required(moment_columns(wanted))?;
    table.read_trials(warnings, |row, time_s, trial| {
        let named = |column| {
            let found =
                Doing::ALL.into_iter().find(|known| known.name().eq_ignore_ascii_case(row.text(column)));
            found.ok_or_else(|| {
                format!("{:?} is none of {}", row.text(column), Doing::ALL.map(Doing::name).join(", "))
            })
        };
        let points = if row.text(earned).is_empty() { None } else { Some(row.count(earned)?) };
        let [due_s, length_s] = row.numbers([due, length])?;
        let (level, verdict) = (row.count(level)?, Verdict::of_points(points));
        finish(
            row,
            Moment {
                time_s,
                trial,
                level,
                due_s,
                length_s,
                wanted: named(wanted)?,
                doing: named(doing)?,
                verdict,
            },
        )
    })
}
