//! The ring test's trials and trajectory as tables.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::rules::{Ring, RingRow};
use super::score::score_ring;
use crate::error::Result;
use crate::signal::Vec2;
use crate::store::TrajectoryTable;
use crate::task::{AnyData, Outcome, TrialEnd};
use crate::tasks::parts::standard::figures_text;
use crate::tasks::parts::{Column, DwellFlag, Finished, SignalColumns, Tabled, column, facts, merged};

const COLUMNS: [&str; 6] = ["sequence", "cursor_x", "cursor_y", "target_x", "target_y", "width"];

impl Tabled for Ring {
    const TRIAL_COLUMNS: &[&[Column]] = &[&[
        column(
            "sequence",
            "/sequence",
            "",
            "Ring: one circle and width; empty in a sequence's first trial, which is not scored",
        ),
        column("distance", "/distance", "units", "Ring: between the centres of two targets"),
        column("width", "/width", "units", "Ring: the target's width"),
        column("movement_time_s", "/movement_time_s", "s", "Ring: until the selection, less the dwell"),
        column(
            "dx",
            "/dx",
            "units",
            "Ring: the selection's distance past the centre, along the axis of movement",
        ),
        column(
            "amplitude",
            "/amplitude",
            "units",
            "Ring: its distance from the previous selection, along that axis",
        ),
    ]];
    const TRAJECTORY_COLUMNS: &[&str] = &COLUMNS;
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[
        ["sequence", "", "Ring: one circle and width"],
        ["cursor_x cursor_y", "units", "Ring: the cursor"],
        ["target_x target_y width", "units", "Ring: the target"],
        ["dwell_s", "s", "Ring: as in ring_tests.csv"],
    ];

    type TableFlags = DwellFlag;

    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        let found = finished.score.overall.by_sequence.iter().find_map(|own| {
            let one = own.by_trial.iter().find(|one| one.trial == end.trial)?;
            Some(merged(
                json!({ "sequence": own.sequence, "distance": own.distance, "width": own.width }),
                facts(one),
            ))
        });
        // A sequence's first trial only brings the cursor onto the ring.
        let is_decided = matches!(end.outcome, Outcome::Hit | Outcome::Missed);
        found.or(is_decided.then(|| json!({ "practice": true }))).unwrap_or_default()
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,{},dwell_s", COLUMNS.join(","))?;
        let dwell_s = finished.settings.dwell_s;
        finished.rows.iter().try_for_each(|RingRow { time_s, trial, sequence, cursor, target, width }| {
            writeln!(
                out,
                "{time_s},{trial},{sequence},{},{},{},{},{width},{dwell_s}",
                cursor.x, cursor.y, target.x, target.y
            )
        })
    }

    fn score_table(
        table: &TrajectoryTable,
        flag: DwellFlag,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let (columns, dwell_s) = (table.required(COLUMNS)?, flag.or_that_of(table)?);
        let rows = table.read_trials(warnings, |row, time_s, trial| {
            let [_, x, y, target_x, target_y, width] = row.numbers(columns)?;
            if width <= 0.0 {
                return Err(format!("the width is {width}, but must be above 0"));
            }
            let (cursor, target) = (Vec2::new(x, y), Vec2::new(target_x, target_y));
            Ok(RingRow { time_s, trial, sequence: row.count(columns[0])?, cursor, target, width })
        })?;
        let score = score_ring(&rows, dwell_s);
        if score.completion_rate == Some(0.0) {
            warnings.push(format!(
                "no trial ends in a dwell of {dwell_s} s; if the test had another, give it with --dwell"
            ));
        }
        let text = figures_text::<Self>(&score);
        Ok((score, text))
    }
}
