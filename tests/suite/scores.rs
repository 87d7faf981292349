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
    assert_eq!(checked, 5);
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
