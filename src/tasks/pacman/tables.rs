//! The game in exports and trajectory tables.

use std::cell::Cell;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::pursuit::{Headings, score_pursuit, scored_points};
use super::rules::{Pacman, PacmanRow};
use super::settings::Adaptation;
use crate::error::Result;
use crate::signal::Vec2;
use crate::store::TrajectoryTable;
use crate::task::{AnyData, NoFlags, TrialEnd};
use crate::tasks::parts::{
    Column, Exported, Finished, ResultTable, SignalColumns, Tabled, column, facts, merged,
};

const GAME: &[Column] = &[
    column("input", "/input", "", "emg, gamepad, mouse or keyboard"),
    column("score", "/score", "points", "The game's score"),
    column("level", "/level", "", "The highest level played"),
    column("cherries", "/cherries", "", "Cherries caught"),
    column("missed", "/missed", "", "Cherries that vanished"),
    column(
        "problem_gesture",
        "/problem_gesture",
        "",
        "The direction with the largest share of incorrect uses",
    ),
];

/// Of a game, or of one of its trials.
const PURSUIT: &[Column] = &[
    column("points", "/points", "", "Scored moments, one every 50 ms"),
    column("deviation_mean_rad", "/deviation/mean_rad", "rad", "Circular mean angle to the best course"),
    column("deviation_sd_rad", "/deviation/sd_rad", "rad", "Its circular standard deviation"),
    column("deviation_mean_abs_rad", "/deviation/mean_abs_rad", "rad", "Its mean size"),
    column("deviation_mode_rad", "/deviation/mode_rad", "rad", "Its mode; negative is to the left"),
    column("left_optimal", "/rates/left/optimal", "share", "Scored moments with an optimal left"),
    column("left_incorrect", "/rates/left/incorrect", "share", "Scored moments with an incorrect left"),
    column("right_optimal", "/rates/right/optimal", "share", "Scored moments with an optimal right"),
    column("right_incorrect", "/rates/right/incorrect", "share", "Scored moments with an incorrect right"),
    column("up_optimal", "/rates/up/optimal", "share", "Scored moments with an optimal up"),
    column("up_incorrect", "/rates/up/incorrect", "share", "Scored moments with an incorrect up"),
    column("down_optimal", "/rates/down/optimal", "share", "Scored moments with an optimal down"),
    column("down_incorrect", "/rates/down/incorrect", "share", "Scored moments with an incorrect down"),
];

impl Exported for Pacman {
    const DESCRIPTION: &str = "Steering pacman after moving cherries (Lobov et al. 2018, Sensors 18, 1122).";
    const RESULT_TABLE: Option<ResultTable> =
        Some(ResultTable { file: "games.csv", columns: &[GAME, PURSUIT] });

    const ADDED_COLUMNS: &[Column] = &[
        column(
            "difficulty",
            "/difficulty",
            "",
            "Where adaptive difficulty ended: 0 is standard, and each unit halves a cherry's life",
        ),
        column(
            "cannot_let_go",
            "/cannot_let_go",
            "",
            "A direction that was held on and on when it was of no use",
        ),
        column("cannot_reach", "/cannot_reach", "", "A direction that was needed for long, and not made"),
        column(
            "ended_unrelaxed",
            "/ended_unrelaxed",
            "",
            "The game stopped early, because the arm did not relax",
        ),
        column(
            "assist",
            "/assist",
            "share",
            "Steering help: the share of pacman's heading that was turned to the cherry",
        ),
        column("adaptive", "/adaptive", "", "Difficulty followed the player"),
        column(
            "deviation_floor_rad",
            "/deviation_floor_rad",
            "rad",
            "An ideal player's mean absolute deviation",
        ),
        column("deviation_excess_rad", "/deviation_excess_rad", "rad", "This player's, less that floor"),
        column(
            "clear_problem_gesture",
            "/clear_problem_gesture",
            "",
            "The problem gesture, if it stands out from noise",
        ),
        column("top_level", "/top_level", "", "The highest level that the game had"),
    ];

    fn result_rows(&Finished { summary, score, settings, .. }: &Finished<Self>) -> Vec<Value> {
        let figures = match summary.no_result {
            None => facts(score),
            // Steering is scored point by point, so part of a first chase has its figures even so.
            Some(_) if score.pursuit.points > 0 => facts(&score.pursuit),
            Some(_) => Value::Null,
        };
        let Adaptation { assist, adaptive, .. } = settings.adaptation;
        let top_level = settings.levels.len();
        vec![merged(
            json!({ "input": summary.input, "assist": assist, "adaptive": adaptive, "top_level": top_level }),
            figures,
        )]
    }
}

const COLUMNS: [&str; 9] =
    ["level", "pacman_x", "pacman_y", "cherry_x", "cherry_y", "q_left", "q_right", "q_up", "q_down"];

impl Tabled for Pacman {
    const TRIAL_COLUMNS: &[&[Column]] = &[
        &[
            column("level", "/level", "", "Pacman: the level"),
            column("score", "/score", "points", "Pacman: what the catch earned"),
        ],
        PURSUIT,
    ];
    const TRAJECTORY_COLUMNS: &[&str] = &COLUMNS;
    const TRAJECTORY_DICTIONARY: &[SignalColumns] = &[
        ["segment", "", "Pacman: changes at a pause"],
        [
            "directions",
            "",
            "Pacman: 4, 8 or any, which sets the floor of deviation; empty where that is not known",
        ],
        ["level", "", "Pacman: the level"],
        ["pacman_x pacman_y cherry_x cherry_y", "units", "Pacman: position; y points up"],
        ["q_left q_right q_up q_down", "", "Pacman: the decoder's output, 0 to 1"],
    ];

    type TableFlags = NoFlags;

    fn trial_facts(finished: &Finished<Self>, end: &TrialEnd) -> Value {
        let chase = finished.score.pursuit.by_trial.iter().find(|chase| chase.trial == Some(end.trial));
        merged(json!({ "level": end.level, "score": end.points }), facts(chase))
    }

    fn write_trajectory(finished: &Finished<Self>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "time_s,trial,{},segment,directions", COLUMNS.join(","))?;
        let directions = finished.score.pursuit.headings.map_or("", Headings::name);
        for PacmanRow { time_s, trial, segment, level, pacman, cherry, q } in finished.rows {
            let [left, right, up, down] = q;
            write!(out, "{time_s},{trial},{level},{},{},{},{},", pacman.x, pacman.y, cherry.x, cherry.y)?;
            writeln!(out, "{left},{right},{up},{down},{segment},{directions}")?;
        }
        Ok(())
    }

    fn score_table(
        table: &TrajectoryTable,
        _: NoFlags,
        warnings: &mut Vec<String>,
    ) -> Result<(impl AnyData, String)> {
        let (columns, segment) = (table.required(COLUMNS)?, table.optional("segment")?);
        let (directions, stated) = (table.optional("directions")?, Cell::new(None));
        let rows = table.read_trials(warnings, |row, time_s, trial| {
            if let Some(text) = directions.map(|column| row.text(column)).filter(|text| !text.is_empty()) {
                let named = Headings::ALL.into_iter().find(|known| known.name().eq_ignore_ascii_case(text));
                stated.set(Some(named.ok_or(format!("directions is {text:?}, but must be 4, 8 or any"))?));
            }
            let [_, x, y, cherry_x, cherry_y, q @ ..] = row.numbers(columns)?;
            let (level, segment) =
                (row.count(columns[0])?, segment.map_or(Ok(0), |column| row.count(column))?);
            let (pacman, cherry) = (Vec2::new(x, y), Vec2::new(cherry_x, cherry_y));
            Ok(PacmanRow { time_s, trial, segment, level, pacman, cherry, q })
        })?;
        let headings =
            if directions.is_some() { stated.get() } else { Headings::seen_in(&scored_points(&rows)) };
        let score = score_pursuit(&rows).against(headings);
        let text = super::report::pursuit_text(&score);
        Ok((score, text))
    }
}
