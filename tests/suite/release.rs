//! Holds this build to what release 0.1.0 stored and printed. The files are never regenerated.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::study::files_under;
use crate::support::{Sandbox, assert_json_holds, logs_of, repo_file};

fn frozen(relative: &str) -> PathBuf {
    repo_file(&format!("sessions/release-0.1.0/{relative}")).into()
}

fn expected_json(relative: &str) -> Value {
    serde_json::from_slice(&std::fs::read(frozen(&format!("expected/{relative}"))).unwrap()).unwrap()
}

/// The guest's calibration is an amplifier's, whose offset made all its channels look alike.
fn is_sac_of_an_offset(sac: f64) -> bool {
    sac.abs() < 0.01
}

#[test]
fn the_released_sac_of_an_amplifier_is_corrected() {
    let score = Sandbox::new().json(&["score", &logs_of(&frozen("data/guest"), "calibration")[0]]);
    let [now, then] = [score, expected_json("scores/guest-0001.json")]
        .map(|score| score["quality"]["synergy"]["sac"].as_f64().unwrap());
    assert!(is_sac_of_an_offset(then) && now > 1.0, "{now}");
}

/// A stored score with the changelog's corrections, as far as they take figures away.
pub fn corrected(mut score: Value) -> Value {
    if let Some(evaluation) =
        score.pointer_mut("/quality/evaluation").filter(|found| found["decoder"] != "ann")
    {
        evaluation["re"] = Value::Null;
    }
    if score.pointer("/quality/synergy/sac").and_then(Value::as_f64).is_some_and(is_sac_of_an_offset) {
        score["quality"].as_object_mut().unwrap().remove("synergy");
    }
    if score["by_decoder"].as_array().is_some_and(|decoders| decoders.len() > 1) {
        let pooled = "completion_rate throughput_bps throughput_no_dwell_bps path_efficiency overshoot fit by_id single \
                      combined completion_time_s selection_time_s accuracy by_gesture";
        for key in pooled.split(' ') {
            if let Some(figure) = score.get_mut(key) {
                *figure = Value::Null;
            }
        }
    }
    score
}

/// A sandbox whose data folder is a copy of the frozen one.
pub fn released_data() -> Sandbox {
    let sandbox = Sandbox::new();
    for path in files_under(&frozen("data")) {
        let name = path.strip_prefix(frozen("")).unwrap();
        sandbox.write(name.to_str().unwrap(), std::fs::read(&path).unwrap());
    }
    sandbox
}

fn cells(table: &[u8]) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(table);
    reader.into_deserialize().map(Result::unwrap).collect()
}

/// Every released column must keep its place and its values. New columns may follow them.
fn assert_table_holds(found: &[u8], expected: &Path) {
    let name = expected.display();
    let (found, expected) = (cells(found), cells(&std::fs::read(expected).unwrap()));
    assert_eq!(found.len(), expected.len(), "rows of {name}");
    for (line, (found, released)) in found.iter().zip(&expected).enumerate() {
        assert!(found.len() >= released.len(), "{name} has lost a column");
        for ((now, then), column) in found.iter().zip(released).zip(&expected[0]) {
            let agrees = match (now.parse::<f64>(), then.parse::<f64>()) {
                (Ok(now), Ok(then)) => (now - then).abs() <= 1e-4,
                _ => now == then,
            };
            // The released `re` was not the report's. `paper_figures.rs` holds the right one.
            let is_corrected = (column == "re" && line > 0)
                || (column.starts_with("sac") && then.parse().is_ok_and(is_sac_of_an_offset));
            assert!(agrees || is_corrected, "{name}, row {line}: {column} is {now}, not {then}");
        }
    }
}

#[test]
fn released_logs_score_and_verify_the_same() {
    let sandbox = Sandbox::new();
    let mut checked = 0;
    for (owner, folder) in [
        ("guest", "data/guest"),
        ("sub-SIM01", "data/subjects/sub-SIM01/logs"),
        ("sub-SIM02", "data/subjects/sub-SIM02/logs"),
    ] {
        for (number, log) in (1..).zip(logs_of(&frozen(folder), ".myolog")) {
            for (command, results) in [("score", "scores"), ("verify", "audits")] {
                let then = expected_json(&format!("{results}/{owner}-{number:04}.json"));
                assert_json_holds(&sandbox.json(&[command, &log]), &corrected(then), &log);
            }
            checked += 1;
        }
    }
    assert_eq!(checked, 14);
}

#[test]
fn released_models_decide_the_same() {
    let sandbox = Sandbox::new();
    let recording = &logs_of(&frozen("data/subjects/sub-SIM01/logs"), "calibration")[1];
    for name in ["default", "default-filtered", "ann", "lda", "svm", "cnn"] {
        let model = frozen(&format!("models/simulated-{name}.json"));
        let found =
            sandbox.ok(&["predict", recording, "--probabilities", "--model", model.to_str().unwrap()]);
        assert_table_holds(found.as_bytes(), &frozen(&format!("expected/predictions/simulated-{name}.csv")));
    }
}

#[test]
fn the_export_keeps_its_released_files_columns_and_values() {
    let sandbox = released_data();
    let written = sandbox.json(&["export", "--format", "csv", "--out", "csv"]);
    assert_eq!(written["warnings"], Value::Array(Vec::new()));
    let exported = |name: &str| std::fs::read(sandbox.path(&format!("csv/{name}"))).unwrap();
    for table in ["subjects", "sessions", "games", "fitts_tests", "calibrations", "trials"] {
        let name = format!("{table}.csv");
        assert_table_holds(&exported(&name), &frozen(&format!("expected/export/{name}")));
    }
    for (name, then) in expected_json("signal-tables.json").as_object().unwrap() {
        let now = cells(&exported(name));
        let columns: Vec<String> = serde_json::from_value(then["columns"].clone()).unwrap();
        assert!(now[0].starts_with(&columns), "{name} has the columns {:?}", now[0]);
        assert_eq!(then["rows"], now.len() - 1, "{name}");
    }
    // A meaning may be reworded, but a column keeps its entry and its unit.
    let dictionary = cells(&exported("dictionary.csv"));
    for then in cells(&std::fs::read(frozen("expected/export/dictionary.csv")).unwrap()) {
        assert!(dictionary.iter().any(|now| now[..3] == then[..3]), "the dictionary lacks {then:?}");
    }
}

#[test]
fn every_released_flag_is_still_offered() {
    let sandbox = Sandbox::new();
    for (command, flags) in expected_json("flags.json").as_object().unwrap() {
        let args: Vec<&str> = command.split_whitespace().chain(["--help"]).collect();
        let help = sandbox.ok(&args);
        let words = help.lines().flat_map(|line| line.split_whitespace().take(2));
        let offered: Vec<&str> = words.filter(|word| word.starts_with("--")).collect();
        for flag in flags.as_array().unwrap() {
            assert!(offered.contains(&flag.as_str().unwrap()), "`{command}` has lost {flag}");
        }
    }
}

#[test]
fn a_folder_with_logs_of_both_versions_is_reported_and_exported_as_one() {
    let (released, mixed) = (released_data(), released_data());
    // The same programme is played again, and the second day's logs replace the released ones.
    let programme = frozen("data/subjects/sub-SIM01/programme.toml");
    let again = Sandbox::new();
    again.ok(&["simulate", "--subjects", "1", "--weak", "up", "--programme", programme.to_str().unwrap()]);
    let logs = |sandbox: &Sandbox| logs_of(&sandbox.path("data/subjects/sub-SIM01/logs"), "day02");
    for (new, old) in logs(&again).iter().zip(logs(&mixed)) {
        assert_eq!([new, &old].map(|log| std::fs::read(log).unwrap()[8]), [2, 1]);
        std::fs::copy(new, old).unwrap();
    }
    for sandbox in [&released, &mixed] {
        for (command, out) in [
            (&["export", "--format", "csv"][..], "csv"),
            (&["export", "--format", "bids"], "bids"),
            (&["report"], "study.html"),
            (&["report", "--subject", "SIM01"], "subject.html"),
        ] {
            assert_eq!(
                sandbox.json(&[command, &["--out", out]].concat())["warnings"],
                Value::Array(Vec::new())
            );
        }
    }
    let sessions = |sandbox: &Sandbox| -> Vec<Vec<String>> {
        let games = cells(&std::fs::read(sandbox.path("csv/games.csv")).unwrap());
        games.into_iter().map(|row| row[..9].to_vec()).collect()
    };
    assert_eq!(sessions(&mixed), sessions(&released));
    assert!(std::fs::read_to_string(mixed.path("subject.html")).unwrap().contains("2 of 2"));
}
