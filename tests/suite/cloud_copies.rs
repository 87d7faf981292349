//! The copies that cloud drives make, and commands that run at the same time.

use std::collections::BTreeSet;

use crate::exports::{rows, rows_at};
use crate::study::{files_under, study};
use crate::support::{Sandbox, repo_file};

fn copy_folder(sandbox: &Sandbox, from: &str, to: &str) {
    for path in files_under(&sandbox.path(from)) {
        let name = path.strip_prefix(sandbox.path(from)).unwrap().to_str().unwrap();
        sandbox.write(&format!("{to}/{name}"), std::fs::read(&path).unwrap());
    }
}

fn excluded(sandbox: &Sandbox) -> usize {
    sandbox.json(&["exclude"])["exclusions"].as_array().unwrap().len()
}

#[test]
fn a_copied_folder_counts_its_person_once_and_loses_none_of_their_logs() {
    let sandbox = study();
    let results = |name: &str| {
        let warnings = sandbox.json(&["report", "--figures", name])["warnings"].to_string();
        (rows_at(&sandbox, &format!("{name}/tests.csv")), warnings)
    };
    let (before, _) = results("before");
    for copy in ["sub-SIM03-LAPTOP", "sub-SIM03 (conflicted copy)", "sub-OTHER"] {
        copy_folder(&sandbox, "data/subjects/sub-SIM03", &format!("data/subjects/{copy}"));
    }
    for log in crate::study::logs(&sandbox, "SIM03", "day02") {
        std::fs::remove_file(log).unwrap();
    }
    let (after, warnings) = results("after");
    assert!(
        after == before && warnings.contains("sub-SIM03-LAPTOP is a copy of the folder of SIM03"),
        "{warnings}"
    );
    sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
    assert_eq!(rows(&sandbox, "games.csv").len(), 6 * 4);
}

#[test]
fn a_conflicted_copy_of_exclusions_counts_and_can_be_undone() {
    let sandbox = study();
    sandbox.ok(&["exclude", "--subject", "SIM02", "--reason", "withdrew"]);
    let folder = sandbox.path("data/subjects/sub-SIM02");
    std::fs::rename(folder.join("exclusions.toml"), folder.join("exclusions (Ann's conflicted copy).toml"))
        .unwrap();
    assert_eq!(excluded(&sandbox), 1);
    sandbox.ok(&["exclude", "--subject", "SIM02", "--log", "2", "--reason", "slipped"]);
    assert_eq!(excluded(&sandbox), 2);
    sandbox.ok(&["exclude", "--subject", "SIM02", "--undo"]);
    assert_eq!(excluded(&sandbox), 1);
}

#[test]
fn a_conflicted_copy_of_a_level_is_no_further_level() {
    let (sandbox, level) =
        (Sandbox::new(), std::fs::read_to_string(repo_file("levels/01-first-bite.toml")).unwrap());
    sandbox.write("data/levels/01-first.toml", &level);
    sandbox.write("data/levels/01-first-LAPTOP.toml", &level);
    sandbox.write("data/levels/02-second.toml", &level);
    sandbox.write("list.csv", "code\nP01\n");
    sandbox.ok(&["import", "list.csv"]);
    assert_eq!(files_under(&sandbox.path("data/subjects/sub-P01/levels")).len(), 2);
    sandbox.write("data/levels/01-first-LAPTOP.toml", level.replace("name = \"", "name = \"Other "));
    sandbox.write("list.csv", "code\nP02\n");
    assert!(
        sandbox.fails(&["import", "list.csv"]).contains("01-first-LAPTOP.toml: this is a copy of the level")
    );
}

#[test]
fn commands_at_once_lose_no_exclusion_and_give_no_number_twice() {
    let sandbox = study();
    std::thread::scope(|scope| {
        for number in 1..=8 {
            let (sandbox, list) = (&sandbox, format!("list{number}.csv"));
            sandbox.write(&list, format!("code\nA{number}\nB{number}\n"));
            scope.spawn(move || sandbox.ok(&["import", &list]));
            scope.spawn(move || {
                sandbox.ok(&[
                    "exclude",
                    "--subject",
                    "SIM01",
                    "--log",
                    &number.to_string(),
                    "--reason",
                    "why",
                ])
            });
        }
    });
    assert_eq!(excluded(&sandbox), 8);
    let number_of = |code: String| {
        let text =
            std::fs::read_to_string(sandbox.path(&format!("data/subjects/sub-{code}/subject.toml"))).unwrap();
        text.parse::<toml::Table>().unwrap()["number"].as_integer().unwrap()
    };
    let codes = (1..=8).flat_map(|number| [format!("A{number}"), format!("B{number}")]);
    assert_eq!(BTreeSet::from_iter(codes.map(number_of)), (1..=16).collect());
}
