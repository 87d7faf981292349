//! Glide in exports and trajectory tables.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::row::GlideRow;
use super::rules::Glide;
use super::score::score_glide;
use crate::error::Result;
use crate::store::TrajectoryTable;
use crate::task::{AnyData, NoFlags, Task, TrialEnd};
use crate::tasks::parts::round::tables::{
    self, DICTIONARY, TALLY, moment_cells, moment_columns, read_moments,
};
use crate::tasks::parts::{
    Column, Exported, Finished, Reported, ResultTable, SignalColumns, Tabled, column, facts, merged,
};

/// Of a game, or of one of its trials.
const TRAINED: &[Column] = &[
    column("height_error", "/height_error", "share", "Glide: mean distance from the middle of a gate"),
    column(
        "height_bias",
        "/height_bias",
        "share",
        "Glide: the same with its sign; positive is too much effort",
    ),
    column("let_go_s", "/let_go_s", "s", "Glide: from the last gate to rest, less the decoder's delay"),
];

impl Exported for Glide {
    const DESCRIPTION: &str = "Setting a flyer's height by graded effort, through gates and down to rest.";
    const RESULT_TABLE: Option<ResultTable> = Some(ResultTable {
        file: "glide_games.csv",
        columns: &[
            TALLY,
            TRAINED,
            &[column(
                "not_released",
                "/not_released",
                "",
                "Nests before whose end the arm never came to rest",
            )],
        ],
    });

    const ADDED_COLUMNS: &[Column] = tables::FITTING;

    fn result_rows(finished: &Finished<Self>) -> Vec<Value> {
        tables::result_rows(finished)
    }
}

impl Tabled for Glide {
    const TRIAL_COLUMNS: &[&[Column]] = &[
        &[
            column("level", "/level", "", "Glide: the level"),
            column("score", "/score", "points", "Glide: what it earned"),
            column(
                "wanted",
                "/wanted",
                "",
                "Glide: the direction whose gesture a gate needs, or rest for a nest",
            ),
            column(
                "target_height",
                "/target_height",
                "share",
                "Glide: the middle of the gate; negative in a dive",
            ),
        ],
        TRAINED,
    ];
    const TRAJECTORY_COLUMNS: &[&str] =
        &["level", "due_s", "length_s", "gate", "doing", "earned", "target_height", "height"];
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[
        DICTIONARY[0],
        DICTIONARY[1],
        DICTIONARY[2],
        DICTIONARY[3],
        DICTIONARY[4],
        ["gate", "", "Glide: the direction whose gesture the gate needs, or rest for a nest"],
        ["target_height height", "share", "Glide: of full height; negative in a dive"],
    ];

    type TableFlags = NoFlags;

    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        let passage = finished.score.by_trial.iter().find(|passage| passage.trial == end.trial);
        merged(json!({ "level": end.level, "score": end.points }), facts(passage))
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,{},target_height,height", moment_columns("gate").join(","))?;
        finished
            .rows
            .iter()
            .try_for_each(|row| writeln!(out, "{},{},{}", moment_cells(&row.moment), row.target, row.height))
    }

    fn score_table(
        table: &TrajectoryTable,
        _: NoFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let heights = table.required(["target_height", "height"])?;
        let rows = read_moments(table, "gate", warnings, |row, moment| {
            let [target, height] = row.numbers(heights)?;
            Ok(GlideRow { moment, target, height })
        })?;
        let score = score_glide(&rows, Self::SCORING_REVISION);
        let text = Self::text(&score);
        Ok((score, text))
    }
}
