//! Pacman in exports and trajectory tables.

use std::cell::Cell;

use super::pursuit::{Headings, score_pursuit, scored_points};
use super::rules::{Pacman, PacmanRow};
use super::settings::Adaptation;
use crate::tasks::prelude::*;

/// The columns that a whole game and each of its trials have.
const PURSUIT: &[Column] = columns! {
    "points", "", "Scored moments, one every 50 ms";
    "deviation_mean_rad" from "/deviation/mean_rad", "rad", "Circular mean angle to the best course";
    "deviation_sd_rad" from "/deviation/sd_rad", "rad", "Its circular standard deviation";
    "deviation_mode_rad" from "/deviation/mode_rad", "rad", "Its mode; negative is to the left";
    "left_optimal" from "/rates/left/optimal", "share", "Scored moments with an optimal left";
    "left_incorrect" from "/rates/left/incorrect", "share", "Scored moments with an incorrect left";
    "right_optimal" from "/rates/right/optimal", "share", "Scored moments with an optimal right";
    "right_incorrect" from "/rates/right/incorrect", "share", "Scored moments with an incorrect right";
    "up_optimal" from "/rates/up/optimal", "share", "Scored moments with an optimal up";
    "up_incorrect" from "/rates/up/incorrect", "share", "Scored moments with an incorrect up";
    "down_optimal" from "/rates/down/optimal", "share", "Scored moments with an optimal down";
    "down_incorrect" from "/rates/down/incorrect", "share", "Scored moments with an incorrect down";
};

impl Exported for Pacman {
    const DESCRIPTION: &str = "Steering pacman after moving cherries (Lobov et al. 2018, Sensors 18, 1122).";
    const RESULT_FILE: Option<&str> = Some("games.csv");
    const LEADING_COLUMNS: &[Column] = columns! { "input", "", "emg, gamepad, mouse or keyboard"; };
    const FURTHER_COLUMNS: &[&[Column]] = &[
        columns! {
            "deviation_floor_rad", "rad", "An ideal player's mean absolute deviation";
            "deviation_excess_rad", "rad", "This player's, less that floor";
            "level", "", "The highest level played";
            "top_level", "", "The highest level that the game had";
            "cherries", "", "Cherries caught";
            "missed", "", "Cherries that vanished";
            "problem_gesture", "", "The direction with the largest share of incorrect uses";
            "clear_problem_gesture", "", "The problem gesture, if it stands out from noise";
        },
        PURSUIT,
        LIMITATION_COLUMNS,
        columns! {
            "difficulty", "", "Where adaptive difficulty ended: 0 is standard, and each unit halves a cherry's life";
            "assist", "share", "Steering help: the share of pacman's heading that was turned to the cherry";
            "adaptive", "", "Difficulty followed the player";
        },
    ];

    fn result_rows(&ScoredLog { summary, score, settings, .. }: &ScoredLog<Self>) -> Vec<Value> {
        let figures = match summary.no_result {
            None => to_json(score),
            // Steering is scored point by point, so part of a first chase has its figures even so.
            Some(_) if score.pursuit.points > 0 => to_json(&score.pursuit),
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

impl Tabled for Pacman {
    const TRIAL_COLUMNS: &[&[Column]] = &[GAME_TRIAL_COLUMNS, PURSUIT];
    const EXTRA_COLUMNS: &[Column] = columns! {
        "directions", "", "4, 8 or any, which sets the floor of deviation; empty where that is not known";
    };

    fn trial_values(scored: &ScoredLog<Self>, end: &TrialEnd) -> Value {
        game_trial_values(
            end,
            scored.score.pursuit.by_trial.iter().find(|chase| chase.trial == Some(end.trial)),
        )
    }

    fn extra_values(scored: &ScoredLog<Self>, _: u32) -> Value {
        json!({ "directions": scored.score.pursuit.headings.map(Headings::name) })
    }

    fn score_table(reader: &mut TableReader) -> Result<TableScore> {
        let (directions, stated) = (reader.table.optional("directions")?, Cell::new(None));
        let rows = reader.rows_with(|row: PacmanRow, line| {
            if let Some(text) = directions.map(|column| line.text(column)).filter(|text| !text.is_empty()) {
                let named = Headings::ALL.into_iter().find(|known| known.name().eq_ignore_ascii_case(text));
                stated.set(Some(named.ok_or(format!("directions is {text:?}, but must be 4, 8 or any"))?));
            }
            Ok(row)
        })?;
        let headings =
            if directions.is_some() { stated.get() } else { Headings::seen_in(&scored_points(&rows)) };
        Ok(TableScore::new(score_pursuit(&rows).against(headings), |score| {
            super::report::pursuit_text(score, &MovementNames::default())
        }))
    }
}
