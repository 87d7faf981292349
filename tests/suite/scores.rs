//! `score` against trajectories whose figures were worked out independently.

use serde_json::Value;

use crate::support::{Sandbox, assert_json_holds, repo_file};

#[test]
fn every_case_gets_its_expected_figures() {
    let (sandbox, mut checked) = (Sandbox::new(), 0);
    for entry in std::fs::read_dir(repo_file("tests/fixtures/cases")).unwrap() {
        let path = entry.unwrap().path().display().to_string();
        if let Some(stem) = path.strip_suffix(".expected.json") {
            let expected: Value = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
            assert_json_holds(&sandbox.json(&["score", &format!("{stem}.csv")]), &expected, stem);
            checked += 1;
        }
    }
    assert_eq!(checked, 6);
}

#[test]
fn a_file_that_is_no_log_is_named_with_a_remedy() {
    let sandbox = Sandbox::new();
    sandbox.write("notes.myolog", "my notes");
    let message = sandbox.fails(&["score", "notes.myolog"]);
    assert!(
        message.contains("notes.myolog: this is not a myoarcade session log\n  give a .myolog"),
        "{message}"
    );
    assert!(sandbox.fails(&["verify", "absent.myolog"]).contains("absent.myolog"));
}

#[test]
fn wrong_usage_exits_with_2() {
    let sandbox = Sandbox::new();
    for args in [
        &["simulate"][..],
        &["simulate", "--task", "chess"],
        &["simulate", "--task", "fitts", "--days", "2"],
        &["score"],
    ] {
        assert_eq!(sandbox.run(args).status.code(), Some(2), "{args:?}");
    }
}

#[test]
fn an_ideal_player_is_at_the_floor_and_has_no_problem_gesture_but_the_papers() {
    let sandbox = Sandbox::new();
    for (directions, floor_deg, papers) in [("eight", 16.0_f64, Value::Null), ("four", 35.0, "up".into())] {
        let table = repo_file(&format!("tests/fixtures/study/ideal-{directions}-directions.csv"));
        let score = sandbox.json(&["score", &table]);
        assert_eq!(score["deviation_floor_rad"], floor_deg.to_radians());
        assert!(score["deviation_excess_rad"].as_f64().unwrap().abs() < 0.5_f64.to_radians());
        assert_eq!((&score["problem_gesture"], &score["clear_problem_gesture"]), (&papers, &Value::Null));
        assert!(sandbox.ok(&["score", &table]).contains("none above noise"));
    }
}
