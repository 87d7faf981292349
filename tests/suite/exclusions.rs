//! `exclude`, and what it does to reports and exports.

use crate::exports::rows;
use crate::reports::{assert_has, report};
use crate::study::{logs, study};

#[test]
fn an_exclusion_is_listed_with_its_reason_changes_the_tests_and_can_be_undone() {
    let sandbox = study();
    let before = report(&sandbox, &[]);
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    let games = rows(&sandbox, "games.csv");
    let game =
        games.iter().find(|game| [&game["subject"], &game["day"], &game["input"]] == ["SIM02", "2", "emg"]);
    let number = &game.unwrap()["session"];
    sandbox.ok(&["exclude", "--subject", "SIM02", "--log", number, "--reason", "=band <i>slipped"]);
    let listed = sandbox.json(&["exclude", "--subject", "SIM03", "--reason", "withdrew"]);
    assert_eq!(listed["exclusions"].as_array().unwrap().len(), 2);
    assert_has(
        &report(&sandbox, &[]),
        &["=band &lt;i&gt;slipped", "the whole subject", "EMG, n = 4:", "Mouse, n = 5:"],
    );
    let handed_over = ["SIM02", "SIM03"].map(|code| report(&sandbox, &["--subject", code]));
    assert!(!report(&sandbox, &["--subject", "SIM01"]).contains("excluded"));
    assert!(handed_over[0].contains("excluded") && !handed_over[0].contains("=band"));
    assert!(handed_over[1].contains("is excluded") && !handed_over[1].contains("withdrew"));

    for format in ["csv", "bids"] {
        let out = format!("shared-{format}");
        sandbox.ok(&["export", "--format", format, "--out", &out]);
        let files = crate::study::files_under(&sandbox.path(&out));
        let names = Vec::from_iter(files.iter().map(|file| file.to_str().unwrap()));
        let holds_them = |file: &&str| {
            file.contains("SIM03") || String::from_utf8_lossy(&std::fs::read(file).unwrap()).contains("SIM03")
        };
        assert!(!names.iter().any(holds_them), "{format}");
        let games_of = |code: &str| {
            names
                .iter()
                .filter(|name| {
                    name.contains(code)
                        && name.contains("pacman")
                        && (name.ends_with(".edf") || name.contains("/emg/") && name.ends_with(".csv"))
                })
                .count()
        };
        assert_eq!([games_of("SIM01"), games_of("SIM02")], [2, 1], "{format}");
    }
    std::fs::remove_dir_all(sandbox.path("csv")).unwrap();
    sandbox.ok(&["export", "--format", "csv", "--out", "csv", "--with-excluded"]);
    assert_eq!(rows(&sandbox, "games.csv").iter().filter(|game| game["excluded"] == "true").count(), 1 + 4);
    assert!(
        rows(&sandbox, "sessions.csv")
            .iter()
            .any(|session| session["exclusion_reason"] == "'=band <i>slipped")
    );

    sandbox.ok(&["exclude", "--subject", "SIM02", "--log", number, "--undo"]);
    assert_eq!(sandbox.ok(&["exclude", "--subject", "SIM03", "--undo"]).trim(), "Nothing is excluded.");
    let without_date = |page: &str| page.split_once("</header>").unwrap().1.to_owned();
    assert!(without_date(&report(&sandbox, &[])) == without_date(&before));
}

#[test]
fn a_slip_is_refused_and_a_damaged_list_lets_nothing_back_in() {
    let sandbox = study();
    for (args, cause) in [
        (&["SIM01", "--reason", " "][..], "needs a reason"),
        (&["SIM01", "--log", "99", "--reason", "noise"], "has no log 99"),
        (&["SIM09", "--reason", "noise"], "no subject SIM09"),
        (&["SIM01", "--undo"], "is not excluded"),
    ] {
        assert!(sandbox.fails(&[&["exclude", "--subject"], args].concat()).contains(cause), "{cause}");
    }
    assert_eq!(sandbox.run(&["exclude", "--subject", "SIM01"]).status.code(), Some(2));

    let log = logs(&sandbox, "SIM01", "tracking").remove(0);
    sandbox.ok(&["exclude", "--subject", "SIM01", "--log", log.to_str().unwrap(), "--reason", "noise"]);
    std::fs::remove_file(log).unwrap();
    assert_has(&report(&sandbox, &[]), &["is not among their readable logs"]);
    let typed = "version = 1\n[[exclusion]]\nlog = '1'\nreason = 'typed'\ndate = 2026-03-14\n";
    sandbox.write("data/subjects/sub-SIM01/exclusions.toml", typed);
    assert_has(&report(&sandbox, &["--subject", "SIM01"]), &["excluded"]);
    sandbox.write("data/subjects/sub-SIM01/exclusions.toml", &typed[..40]);
    assert_has(&report(&sandbox, &[]), &["their exclusions.toml cannot be read", "EMG, n = 5:"]);
    assert!(sandbox.ok(&["exclude"]).contains("SIM01, the whole subject"));
    assert!(
        sandbox.fails(&["exclude", "--subject", "SIM01", "--reason", "noise"]).contains("exclusions.toml")
    );
}
