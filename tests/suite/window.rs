//! The app as its users meet it.

use serde_json::Value;

use crate::desktop::Desktop;
use crate::support::{Sandbox, logs_of};

/// The score of the newest log of `task`, which may still be growing.
pub fn newest(sandbox: &Sandbox, folder: &str, task: &str) -> Value {
    let log = logs_of(&sandbox.path(folder), task).pop().unwrap_or_default();
    serde_json::from_slice(&sandbox.run(&["score", &log, "--json"]).stdout).unwrap_or_default()
}

#[test]
fn a_guest_is_calibrated_steers_with_the_keys_through_the_decoder_and_sees_results() {
    let sandbox = Sandbox::new();
    let mut desktop = Desktop::open(&sandbox, &["--source", "sim"]);
    desktop.press("Games and tests");
    desktop.reach("Games and tests");
    desktop.click(320, 311);
    desktop.key("Return");
    for stage in ["Teach it your gestures", "Calibration results", "Next: Pacman"] {
        desktop.reach(stage);
        desktop.key("Return");
    }
    desktop.reach("Pacman");
    for (key, way) in [("Left", "left"), ("Up", "up"), ("Right", "right")] {
        desktop.act(&["keydown", key]);
        desktop.app.until(way, |_| {
            let rates = &newest(&sandbox, "data/guest", "pacman")["rates"][way];
            (rates["optimal"].as_f64()? + rates["incorrect"].as_f64()? > 0.1).then_some(())
        });
        desktop.act(&["keyup", key]);
    }
    desktop.key("Escape");
    desktop.reach("Paused");
    desktop.key("Tab");
    desktop.key("Return");
    desktop.reach("Pacman results");
    let game = newest(&sandbox, "data/guest", "pacman");
    assert!(
        game["input"] == "emg" && game["simulated"] == true && game["deviation"]["sd_rad"].is_number(),
        "{game}"
    );
    assert_eq!(
        sandbox.json(&["verify", &logs_of(&sandbox.path("data/guest"), "pacman")[0]])["verified"],
        true
    );
}

#[test]
fn the_mouse_steers_pacman_directly_and_that_is_no_simulation() {
    let sandbox = Sandbox::new();
    let mut desktop = Desktop::open(&sandbox, &[]);
    desktop.press("Games and tests");
    desktop.reach("Games and tests");
    desktop.click(430, 181);
    desktop.key("Return");
    desktop.reach("Next: Pacman");
    desktop.key("Return");
    desktop.act(&["mousemove", "900", "300"]);
    let game = desktop.app.until("a move to the right", |_| {
        let game = newest(&sandbox, "data/guest", "pacman");
        game["deviation"]["mean_rad"].is_number().then_some(game)
    });
    assert!(
        game["input"] == "mouse" && game["simulated"] == false && game["rates"]["left"]["optimal"] == 0.0,
        "{game}"
    );
}

#[test]
fn a_display_that_cannot_be_opened_is_an_error_and_no_panic() {
    let output = Sandbox::new().command(&[]).env("DISPLAY", "nonsense").output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(1), "{message}");
    assert!(message.contains("the window cannot be opened") && !message.contains("panicked"), "{message}");
}

#[test]
fn an_idle_menu_stops_drawing() {
    let sandbox = Sandbox::new();
    let mut desktop = Desktop::open(&sandbox, &[]);
    let frames = || std::fs::read_to_string(sandbox.path("frames.tsv")).unwrap().lines().count();
    // A window that draws without end never lets a second go by without a frame.
    desktop.app.until("a second without a frame", |_| {
        let before = frames();
        std::thread::sleep(std::time::Duration::from_secs(1));
        (frames() == before).then_some(())
    });
}

#[test]
fn a_click_counts_however_long_the_pointer_rested_or_the_button_was_held() {
    let sandbox = Sandbox::new();
    let mut desktop = Desktop::open(&sandbox, &[]);
    for (rest_s, held_s) in [("2", "0.1"), ("0.3", "2")] {
        desktop.act(&[
            "mousemove",
            "760",
            "265",
            "sleep",
            rest_s,
            "mousedown",
            "1",
            "sleep",
            held_s,
            "mouseup",
            "1",
        ]);
        desktop.reach("Games and tests");
        desktop.key("Escape");
        desktop.reach("Home");
    }
}

#[test]
fn the_synthetic_tests_run_on_the_newest_calibration() {
    let sandbox = Sandbox::new();
    sandbox.ok(&["simulate", "--task", "pacman", "--seconds", "5"]);
    let mut desktop = Desktop::open(&sandbox, &[]);
    desktop.press("Synthetic tests");
    desktop.reach("Synthetic tests");
    desktop.key("Return");
    desktop.reach("Test results");
}

const TWO_DAYS: &str = "version = 1\nname = 'Two days'\ndays = 2\nseed = 1\nstudy = false\ncoaching = true\nrest_s = 0\n\
    [[task]]\nkind = 'pacman'\ndays = [1]\ncalibration = 'quick'\nduration_s = 8\n\
    [[task]]\nkind = 'fitts'\ndays = [2]\ncalibration = 'quick'\n\
    fitts = { distances = [0.5], widths = [0.25], blocks = 1, practice = 0, dwell_s = 0.5, timeout_s = 5 }\n\
    [[task]]\nkind = 'tracking'\ndays = [2]\ncalibration = 'quick'\ntracking = { hold_s = 2, gesture = 'flexion' }\n\
    [[task]]\nkind = 'diamond'\ndays = [2]\ncalibration = 'quick'\ndiagonals = 'synthesised'\ndiamond = { gain = 1.5, timeout_s = 20 }\n";

#[test]
fn a_subject_is_enrolled_does_a_day_is_killed_in_the_next_and_resumes_it() {
    const LOGS: &str = "data/subjects/sub-P01/logs";
    let sandbox = Sandbox::new();
    sandbox.write("data/programmes/two.toml", TWO_DAYS);
    let mut desktop = Desktop::open(&sandbox, &["--source", "sim"]);
    desktop.click(250, 556);
    desktop.reach("Add a person");
    desktop.key("Return");
    desktop.reach("P01, 0 of 2 days done");
    // After this one key the day runs by itself.
    desktop.key("Return");
    desktop.reach("Day 1 done");
    desktop.key("Return");
    desktop.reach("P01, 1 of 2 days done");

    desktop.click(100, 346);
    desktop.reach("Calibration");
    desktop.key("p");
    desktop.reach("Fitts' test");
    desktop.picture("Fitts' test under way", 3.0);
    desktop.reach("Fitts' test results");
    desktop.reach("Calibration");
    desktop.app.signal("KILL");
    drop(desktop);

    let mut desktop = Desktop::open(&sandbox, &["--source", "sim"]);
    desktop.press("Save a diagnostic file");
    desktop.picture("After a crash", 0.5);
    let diagnostic =
        std::fs::read_to_string(&logs_of(&sandbox.path("data/results"), "diagnostic")[0]).unwrap();
    assert!(
        diagnostic.contains("\"Visit\"") && !diagnostic.contains("P01") && !diagnostic.contains("/tmp"),
        "{diagnostic}"
    );
    desktop.press("Resume with P01");
    desktop.reach("P01, 1 of 2 days done");
    desktop.key("Return");
    desktop.reach("Calibration");
    desktop.key("p");
    for (task, wait_s) in [("Effort tracking", 14.0), ("Diamond", 7.0)] {
        desktop.reach(task);
        desktop.picture(&format!("{task} under way"), wait_s);
        desktop.reach(&format!("{task} results"));
    }
    desktop.reach("Day 2 done");
    desktop.quit();
    assert_eq!(logs_of(&sandbox.path("data/.running"), ""), [""; 0], "a proper end is no crash");

    for task in ["pacman", "fitts", "tracking", "diamond"] {
        assert_eq!(logs_of(&sandbox.path(LOGS), task).len(), 1, "{task} is done once");
        assert_eq!(newest(&sandbox, LOGS, task)["completed"], true, "{task}");
    }
    assert!(newest(&sandbox, LOGS, "fitts")["completion_rate"].as_f64().unwrap() > 0.5);
}
