//! The standard tests and the experimenter's screens in the real window.

use crate::desktop::Desktop;
use crate::study::{files_under, study};
use crate::support::{Sandbox, logs_of};

#[test]
fn each_standard_test_is_played_to_its_results_and_verifies() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "tests.toml",
        "version = 1\nname = 'Tests'\ndays = 1\nseed = 1\nstudy = false\ncoaching = true\nrest_s = 0\n\
         [[task]]\nkind = 'ring'\ncalibration = 'quick'\n\
         ring = { targets = 5, diameters = [0.6], widths = [0.3], practice = 0, dwell_s = 0.3, timeout_s = 4 }\n\
         [[task]]\nkind = 'motion'\ncalibration = 'quick'\n\
         motion = { gestures = ['flexion', 'radial'], repetitions = 1, practice = 0 }\n\
         [[task]]\nkind = 'tac'\ncalibration = 'quick'\n\
         tac = { joints = ['wrist'], repetitions = 1, practice = 0, tolerance_deg = 15, hold_s = 0.5, timeout_s = 8 }\n",
    );
    sandbox.write("list.csv", "code\nP01\n");
    sandbox.ok(&["import", "list.csv", "--programme", "tests.toml"]);
    let mut desktop = Desktop::open(&sandbox, &["--source", "sim"]);
    desktop.click(250, 190);
    desktop.reach("P01, 0 of 1 days done");
    desktop.key("Return");
    desktop.reach("Calibration");
    desktop.key("p");
    for (task, title) in [("ring", "Ring test"), ("motion", "Motion test"), ("tac", "TAC test")] {
        desktop.reach(title);
        desktop.picture(&format!("{title} under way"), 3.5);
        desktop.reach(&format!("{title} results"));
        let log = &logs_of(&sandbox.path("data/subjects/sub-P01/logs"), &format!("-{task}-"))[0];
        assert!(sandbox.json(&["score", log])["completion_rate"].as_f64().unwrap() > 0.0, "{task}");
        assert_eq!(sandbox.json(&["verify", log])["verified"], true);
    }
}

#[test]
fn the_study_screen_excludes_puts_back_and_saves_the_figures() {
    let sandbox = study();
    let mut desktop = Desktop::open(&sandbox, &[]);
    desktop.press("Study");
    desktop.reach("Study");
    desktop.click(700, 310);
    desktop.reach("Exclusions (0)");
    desktop.click(500, 212);
    desktop.act(&["type", "withdrew"]);
    desktop.click(85, 283);
    desktop.reach("Exclusions (1)");
    assert!(sandbox.ok(&["exclude"]).contains("SIM01, the whole subject"));
    desktop.click(85, 377);
    desktop.reach("Exclusions (0)");
    desktop.key("Escape");
    desktop.reach("Study");
    desktop.click(700, 265);
    desktop.app.until("the figures", |_| {
        let results = sandbox.path("data/results");
        (results.exists() && files_under(&results).iter().any(|file| file.ends_with("tests.csv")))
            .then_some(())
    });
}
