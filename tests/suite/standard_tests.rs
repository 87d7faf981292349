//! The ring, TAC and Motion tests, through the real decoder.

use crate::closed_loop::{number, simulate};
use crate::exports::rows;
use crate::reports::{assert_has, report};
use crate::support::{Sandbox, by_name_of_decoder};

const TESTS: [&str; 3] = ["ring", "tac", "motion"];

/// A day of all three, each with two decoders.
pub const SHORT_TESTS: &str = r#"
version = 1
name = "Standard tests"
days = 1
seed = 1
study = true
coaching = false
rest_s = 0.0

[[task]]
kind = "ring"
decoders = ["default", "lda"]
ring = { targets = 5, diameters = [0.8], widths = [0.3], practice = 2, rest_s = 0 }

[[task]]
kind = "motion"
decoders = ["default", "lda"]
motion = { repetitions = 1, practice = 2, rest_s = 0 }

[[task]]
kind = "tac"
decoders = ["default", "lda"]
tac = { joints = ["wrist", "hand"], at_once = [1], repetitions = 1, practice = 2, rest_s = 0 }
"#;

#[test]
fn the_simulated_player_completes_four_in_five_of_each_with_the_default_decoder() {
    let sandbox = Sandbox::new();
    for (task, trials) in TESTS.into_iter().zip([36, 16, 18]) {
        for options in [&["--seed", "1"][..], &["--seed", "2", "--left"]] {
            let score = simulate(&sandbox, &[&["--task", task], options].concat());
            assert!(score["trials"] == trials && number(&score["completion_rate"]) >= 0.8, "{score}");
        }
    }
    let three_joints = simulate(&sandbox, &["--task", "tac", "--joints", "wrist,forearm,hand"]);
    assert!(three_joints["trials"] == 52 && number(&three_joints["completion_rate"]) >= 0.8);
}

#[test]
fn decoders_take_equal_turns_and_an_exported_trajectory_scores_as_its_log() {
    let sandbox = Sandbox::new();
    sandbox.write("tests.toml", SHORT_TESTS);
    sandbox.ok(&["simulate", "--subjects", "3", "--programme", "tests.toml"]);
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let sessions = rows(&sandbox, "sessions.csv");
    for (task, trials) in TESTS.into_iter().zip(["5", "4", "6"]) {
        let results = rows(&sandbox, &format!("{task}_tests.csv"));
        let turns = Vec::from_iter(results.iter().map(|row| [row["decoder"].as_str(), &row["trials"]]));
        assert_eq!(turns, [["default", trials], ["lda", trials]].repeat(3), "{task}");
        let session = sessions.iter().find(|session| session["task"] == task).unwrap();
        let table = sandbox.json(&["score", &format!("csv/{}", session["trajectory_file"])]);
        let whole = sandbox.json(&["score", &format!("data/subjects/sub-SIM01/logs/{}", session["log"])]);
        let [table, whole] = [table, whole].map(by_name_of_decoder);
        assert!(
            number(&table["by_decoder"][0]["completion_rate"]) > 0.0 && table["completion_rate"].is_null()
        );
        table.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(value, &whole[key], "{key}"));
    }
    let page = report(&sandbox, &[]);
    assert_has(
        &page,
        &["Effective throughput by decoder", "Paired, lda less default, n = 3", "Simon AM", "Kuiken TA"],
    );
    assert_has(
        &report(&sandbox, &["--subject", "SIM01"]),
        &["Ring paths, lda", "TAC test: completion", "pronation"],
    );
}

#[test]
fn a_stuck_arm_fails_each_test_and_one_with_a_single_movement_gets_a_game_instead() {
    let sandbox = Sandbox::new();
    sandbox.write("tests.toml", SHORT_TESTS);
    sandbox.ok(&["simulate", "--subjects", "1", "--stuck", "left", "--programme", "tests.toml"]);
    let lacking = sandbox.json(&[
        "simulate",
        "--subjects",
        "1",
        "--gestures",
        "extension",
        "--programme",
        "tests.toml",
    ]);
    assert_eq!(lacking["subjects"][0]["departures"].as_array().unwrap().len(), 3);
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    for task in TESTS {
        for row in rows(&sandbox, &format!("{task}_tests.csv")) {
            // The paper's LDA rejects nothing, so its mistakes can add up to a motion that was asked for.
            let most = if row["decoder"] == "lda" { 0.4 } else { 0.3 };
            let (is_stuck, rate) = (row["subject"] == "SIM01", &row["completion_rate"]);
            assert!(
                if is_stuck { rate.parse::<f64>().unwrap() < most } else { row["no_result"] == "skipped" },
                "{row:?}"
            );
        }
    }
    report(&sandbox, &[]);
}

#[test]
fn the_shipped_programme_assesses_with_all_three_before_and_after_training() {
    let sandbox = Sandbox::new();
    sandbox.ok(&["simulate", "--subjects", "1", "--programme", "train-and-assess"]);
    let page = report(&sandbox, &[]);
    assert_has(&page, &["Primary outcome: net throughput in Ring test"]);
    for title in ["Ring", "TAC", "Motion"] {
        assert_has(&page, &[&format!("{title} test by EMG (default): change from day 1 to 10")]);
    }
    assert_has(&report(&sandbox, &["--subject", "SIM01"]), &["Pointing: net throughput", "10 of 10"]);
}

#[test]
fn options_that_cannot_work_are_refused_with_a_remedy() {
    let sandbox = Sandbox::new();
    for (task, remedy) in [
        ("kind = 'ring'\nring = { targets = 8 }", "use an odd number"),
        ("kind = 'ring'\nring = { widths = [0.5] }", "twice every width"),
        ("kind = 'tac'\ninputs = ['mouse']", "only an arm can make"),
        ("kind = 'tac'\ntac = { at_once = [3] }", "add joints"),
        ("kind = 'motion'\nmotion = { gestures = ['wave'] }", "use one of flexion"),
    ] {
        sandbox.write(
            "bad.toml",
            format!("{}[[task]]\n{task}\n", SHORT_TESTS.split("[[task]]").next().unwrap()),
        );
        let message = sandbox.fails(&["simulate", "--subjects", "1", "--programme", "bad.toml"]);
        assert!(message.contains(remedy) && message.contains("bad.toml, line"), "{message}");
    }
}
