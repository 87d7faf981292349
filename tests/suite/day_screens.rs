//! A programme's day in the real window, where it does not go to plan.

use crate::desktop::Desktop;
use crate::support::{Sandbox, logs_of};

/// A blinded study of one day, with P01 enrolled.
fn enrolled_for(tasks: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let head =
        "version = 1\nname = 'One day'\ndays = 1\nseed = 1\nstudy = true\ncoaching = false\nrest_s = 0";
    sandbox.write("one.toml", format!("{head}\n{tasks}"));
    sandbox.write("list.csv", "code\nP01\n");
    sandbox.ok(&["import", "list.csv", "--programme", "one.toml"]);
    sandbox
}

fn open_subject(sandbox: &Sandbox) -> Desktop {
    let mut desktop = Desktop::open(sandbox, &["--source", "sim"]);
    desktop.click(250, 190);
    desktop.reach("P01, 0 of 1 days done");
    desktop
}

#[test]
fn tasks_that_cannot_begin_wait_and_can_be_skipped() {
    let sandbox = enrolled_for(
        "[[task]]\nkind = 'pacman'\ninputs = ['gamepad']\n\
         [[task]]\nkind = 'tracking'\ntracking = { scheme = 'second-source' }\n",
    );
    let mut desktop = open_subject(&sandbox);
    desktop.key("Return");
    desktop.reach("Next: Pacman");
    // With a gamepad the game would start by itself after 8 s.
    desktop.stay("Next: Pacman", 11.0);
    desktop.click(100, 160);
    desktop.reach("Something went wrong");
    desktop.click(100, 160);
    desktop.reach("Day 1 done");

    for task in ["pacman", "tracking"] {
        let logs = logs_of(&sandbox.path("data/subjects/sub-P01/logs"), task);
        assert_eq!(sandbox.json(&["score", &logs[0]])["completed"], false, "{task}");
    }
    sandbox.ok(&["report", "--out", "study.html"]);
    sandbox.ok(&["report", "--subject", "P01", "--out", "subject.html"]);
    let report = std::fs::read_to_string(sandbox.path("subject.html")).unwrap();
    assert_eq!(report.matches("skipped; not counted in progress").count(), 2);
    assert!(!report.contains("0 points"));
    for format in ["csv", "bids"] {
        sandbox.ok(&["export", "--format", format, "--out", format]);
    }
}

#[test]
fn a_blinded_subjects_progress_stands_behind_for_staff() {
    let sandbox = enrolled_for("[[task]]\nkind = 'pacman'\n");
    let mut desktop = open_subject(&sandbox);
    // Progress takes the place of the button that reveals it.
    desktop.click(70, 489);
    desktop.stay("P01, 0 of 1 days done", 2.0);
    desktop.click(70, 489);
    desktop.reach("Progress");
}

#[test]
fn a_subject_whose_file_is_cut_has_details_and_fitting_checked_before_playing() {
    let sandbox = enrolled_for("[[task]]\nkind = 'pacman'\n");
    let path = sandbox.path("data/subjects/sub-P01/subject.toml");
    let whole = std::fs::read_to_string(&path).unwrap();
    let cut = &whole[..whole.find("[therapy]").unwrap()];
    std::fs::write(&path, cut).unwrap();
    let mut desktop = open_subject(&sandbox);
    desktop.picture("Details damaged", 0.0);
    for screen in ["Details", "Fit the game", "P01, 0 of 1 days done", "Teach it your gestures"] {
        desktop.key("Return");
        desktop.reach(screen);
    }
    assert_eq!(std::fs::read_to_string(path.with_added_extension("old1")).unwrap(), cut);
    assert_eq!(std::fs::read_to_string(path).unwrap(), whole);
}
