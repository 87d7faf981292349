//! Rhythm in exports and trajectory tables.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::rules::Rhythm;
use super::score::score_rhythm;
use crate::error::Result;
use crate::store::TrajectoryTable;
use crate::task::{AnyData, NoFlags, Task, TrialEnd};
use crate::tasks::parts::round::tables::{self, TALLY, moment_cells, moment_columns, read_moments};
use crate::tasks::parts::{
    Column, Exported, Finished, Reported, ResultTable, SignalColumns, Tabled, column, facts, merged,
};

const LET_GO: &[Column] = &[column(
    "let_go_s",
    "/let_go_s",
    "s",
    "Rhythm: from the end of a note to rest, less the decoder's delay",
)];

impl Exported for Rhythm {
    const DESCRIPTION: &str = "Starting, holding and releasing gestures in time with music.";
    const RESULT_TABLE: Option<ResultTable> = Some(ResultTable {
        file: "rhythm_games.csv",
        columns: &[
            TALLY,
            &[
                column("timing_error_s", "/timing_error_s", "s", "Mean size of the error of a note's start"),
                column("timing_bias_s", "/timing_bias_s", "s", "Its mean; positive is late"),
                column("timing_sd_s", "/timing_sd_s", "s", "Its standard deviation"),
                column(
                    "wrong_share",
                    "/wrong_share",
                    "share",
                    "Movement in another lane than the note's, or in a rest",
                ),
            ],
            LET_GO,
            &[column(
                "not_released",
                "/not_released",
                "",
                "Notes that were still held when the next was due",
            )],
        ],
    });

    const ADDED_COLUMNS: &[Column] = tables::FITTING;

    fn result_rows(finished: &Finished<Self>) -> Vec<Value> {
        tables::result_rows(finished)
    }
}

impl Tabled for Rhythm {
    const TRIAL_COLUMNS: &[&[Column]] = &[
        &[
            column("level", "/level", "", "Rhythm: the level"),
            column("score", "/score", "points", "Rhythm: what it earned"),
            column("wanted", "/wanted", "", "Rhythm: the note's lane, or rest"),
            column("note_length_s", "/length_s", "s", "Rhythm: how long the note or rest lasts"),
            column(
                "timing_s",
                "/timing_s",
                "s",
                "Rhythm: the error of its start, less the decoder's delay; positive is late",
            ),
        ],
        LET_GO,
    ];
    const TRAJECTORY_COLUMNS: &[&str] = &moment_columns("note");
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[["note", "", "Rhythm: the note's lane, or rest"]];

    type TableFlags = NoFlags;

    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        let note = finished.score.by_trial.iter().find(|note| note.trial == end.trial);
        merged(json!({ "level": end.level, "score": end.points }), facts(note))
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,{}", Self::TRAJECTORY_COLUMNS.join(","))?;
        finished.rows.iter().try_for_each(|row| writeln!(out, "{}", moment_cells(row)))
    }

    fn score_table(
        table: &TrajectoryTable,
        _: NoFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let score = score_rhythm(
            &read_moments(table, "note", warnings, |_, moment| Ok(moment))?,
            Self::SCORING_REVISION,
        );
        let text = Self::text(&score);
        Ok((score, text))
    }
}
