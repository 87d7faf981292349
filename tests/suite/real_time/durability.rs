//! Kills, full disks, sleep and a second copy of the app, done for real.

use std::process::Command;

use serde_json::Value;

use crate::process::Process;
use crate::support::{Sandbox, logs_of};

const GAME: [&str; 6] = ["simulate", "--task", "pacman", "--realtime", "--json", "--seconds"];

fn start_game(sandbox: &Sandbox, seconds: &str) -> Process {
    Process::start(&mut sandbox.command(&[&GAME[..], &[seconds]].concat()))
}

/// Waits until the newest game's log, read while it is being written, is `seconds` long.
fn logged_for(sandbox: &Sandbox, game: &mut Process, seconds: f64) -> (String, f64) {
    game.until("the log to grow", |_| {
        let log = logs_of(&sandbox.path("data/guest"), "pacman").pop()?;
        let so_far: Value = serde_json::from_slice(&sandbox.run(&["score", &log, "--json"]).stdout).ok()?;
        so_far["duration_s"].as_f64().filter(|&length_s| length_s >= seconds).map(|length_s| (log, length_s))
    })
}

fn result_of(game: &mut Process) -> Value {
    assert!(game.wait().success(), "{}", game.stderr());
    serde_json::from_str(&game.stdout()).unwrap()
}

#[test]
fn a_killed_game_opens_scores_and_verifies() {
    for seconds in [0.0, 0.7, 4.3] {
        let sandbox = Sandbox::new();
        let mut game = start_game(&sandbox, "600");
        let (log, seen_s) = logged_for(&sandbox, &mut game, seconds);
        game.signal("KILL");
        game.wait();
        let output = sandbox.run(&["score", &log, "--json"]);
        let score: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert!(String::from_utf8_lossy(&output.stderr).contains("cut short"));
        assert!(
            score["duration_s"].as_f64().unwrap() >= seen_s
                && score["completed"] == false
                && score["damaged"] == false
        );
        assert!(seconds < 4.0 || score["no_result"] == "cut short" || score["points"].as_u64().unwrap() > 10);
        let audit: Value = serde_json::from_slice(&sandbox.run(&["verify", &log, "--json"]).stdout).unwrap();
        assert!(seconds < 4.0 || audit["states"].as_u64().unwrap() > 50, "{audit}");
        // A kill in the first moments may leave no decision to verify.
        assert!(audit["complete"] == false && audit["verified"] == (score["duration_s"] != 0.0), "{audit}");
    }
}

#[test]
fn a_sleep_in_mid_game_changes_nothing() {
    let sandbox = Sandbox::new();
    let mut game = start_game(&sandbox, "5");
    logged_for(&sandbox, &mut game, 3.5);
    game.signal("STOP");
    std::thread::sleep(std::time::Duration::from_secs(2));
    game.signal("CONT");
    let (slept, awake) =
        (result_of(&mut game), sandbox.json(&["simulate", "--task", "pacman", "--seconds", "5"]));
    assert_eq!((&slept["by_trial"], &slept["score"]), (&awake["by_trial"], &awake["score"]));
}

fn limit_file_size(process: &Process, bytes: &str) {
    let args = [format!("--pid={}", process.child.id()), format!("--fsize={bytes}:")];
    assert!(Command::new("prlimit").args(args).status().unwrap().success());
}

#[test]
fn a_disk_that_fills_pauses_the_game_and_loses_nothing() {
    let sandbox = Sandbox::new();
    let game = sandbox.command(&[&GAME[..], &["8"]].concat());
    // With its signal ignored, a limit on file size makes writes fail as a full disk does.
    let mut shell = Command::new("sh");
    shell.args(["-c", "trap '' XFSZ; exec \"$@\"", "sh"]).arg(game.get_program()).args(game.get_args());
    let mut game = Process::start(&mut shell);
    let (log, _) = logged_for(&sandbox, &mut game, 3.2);
    limit_file_size(&game, &(std::fs::metadata(&log).unwrap().len() + 100).to_string());
    game.says("free some space");
    limit_file_size(&game, "unlimited");
    let result = result_of(&mut game);
    assert!(
        result["completed"] == true && result["damaged"] == false && result["lost_samples"] == 0,
        "{result}"
    );
    assert_eq!(sandbox.json(&["verify", &log])["verified"], true);
}

#[test]
fn a_folder_that_cannot_be_written_is_found_before_the_task() {
    let sandbox = Sandbox::new();
    sandbox.write("data/guest", "a file in the folder's place");
    let message = sandbox.fails(&["simulate", "--task", "pacman"]);
    assert!(message.contains("guest") && message.contains("choose another place"), "{message}");
}

#[test]
fn a_read_only_folder_is_found_before_the_task() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    let sandbox = Sandbox::new();
    let folder = sandbox.path("data");
    std::fs::create_dir(&folder).unwrap();
    std::fs::set_permissions(&folder, std::fs::Permissions::from_mode(0o555)).unwrap();
    let game = sandbox.command(&["simulate", "--task", "pacman"]);
    let mut restricted = Command::new("setpriv");
    // Root writes anywhere until it gives up that power.
    if folder.metadata().unwrap().uid() == 0 {
        restricted.args(["--inh-caps=-dac_override", "--bounding-set=-dac_override"]);
    }
    let output = restricted.arg(game.get_program()).args(game.get_args()).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(1), "{message}");
    assert!(message.contains("ermission denied") && message.contains(folder.to_str().unwrap()), "{message}");
    assert_eq!(folder.read_dir().unwrap().count(), 0);
}

#[test]
fn copies_of_the_app_share_a_folder_and_a_report_is_made_during_play() {
    let sandbox = Sandbox::new();
    let study =
        ["simulate", "--subjects", "2", "--days", "1", "--programme", "gentle-rehabilitation", "--json"];
    sandbox.ok(&study);
    let mut copies = [start_game(&sandbox, "5"), start_game(&sandbox, "5")];
    let mut studies = [(); 2].map(|()| Process::start(&mut sandbox.command(&study)));
    logged_for(&sandbox, &mut copies[0], 0.5);
    sandbox.ok(&["report", "--out", "study.html"]);
    let logs = copies.each_mut().map(|copy| result_of(copy)["log"].as_str().unwrap().to_owned());
    assert_ne!(logs[0], logs[1]);
    assert!(logs.iter().all(|log| sandbox.json(&["verify", log])["verified"] == true));
    let subjects =
        studies.each_mut().map(|study| result_of(study)["subjects"].as_array().unwrap().clone()).concat();
    assert_eq!(
        subjects
            .iter()
            .map(|subject| subject["code"].to_string())
            .collect::<std::collections::BTreeSet<_>>()
            .len(),
        4
    );
}
