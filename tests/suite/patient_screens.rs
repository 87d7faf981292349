//! A therapist and a patient at the real window.

use crate::desktop::Desktop;
use crate::support::{Sandbox, logs_of, repo_file};

#[test]
fn a_therapist_fits_two_muscles_drags_a_threshold_and_helps_a_stuck_arm_go_on() {
    let sandbox = Sandbox::new();
    sandbox.write("list.csv", "code\nP01\n");
    sandbox.ok(&["import", "list.csv", "--programme", &repo_file("sessions/v1/gentle-programme.toml")]);
    let mut desktop = Desktop::open(&sandbox, &["--source", "sim"]);
    desktop.click(250, 190);
    desktop.reach("P01, 0 of 10 days done");
    desktop.click(370, 489);
    desktop.reach("Fit the game");
    // Up and down are unticked, thresholds are chosen, and the dose is set to one game of 20 s.
    [(48, 228), (48, 267), (300, 384)].into_iter().for_each(|(x, y)| desktop.click(x, y));
    desktop.drag((700, 410), (650, 410));
    desktop.drag((760, 452), (700, 452));
    desktop.picture("Fitted to two muscles", 0.0);
    desktop.click(925, 37);
    for screen in ["P01, 0 of 10 days done", "Teach it your gestures", "Calibration results"] {
        desktop.reach(screen);
        desktop.key("Return");
    }
    desktop.reach("Next: Pacman");
    desktop.drag((340, 230), (450, 230));
    desktop.click(925, 37);

    desktop.reach("Pacman");
    desktop.act(&["keydown", "Left"]);
    desktop.reach("Relax");
    desktop.key("r");
    desktop.reach("Pacman");
    desktop.act(&["keyup", "Left"]);
    desktop.reach("Pacman results");
    desktop.key("Return");
    desktop.reach("Day 1 done");

    let games = logs_of(&sandbox.path("data/subjects/sub-P01/logs"), "pacman");
    let game = sandbox.json(&["score", &games[0]]);
    assert!(games.len() == 1 && game["steered_by"][0] == "direct" && game["rests_retaken"] == 1, "{game}");
    assert!(game["movements"][0]["relax_cues"] == 1 && game["ended_unrelaxed"] == false, "{game}");
    assert_eq!(sandbox.json(&["verify", &games[0]])["verified"], true);
    let fitting = std::fs::read_to_string(sandbox.path("data/subjects/sub-P01/subject.toml")).unwrap();
    assert!(fitting.contains("threshold = 0.42") && fitting.contains("game_s = 20.0"), "{fitting}");
}
