//! Users' mistakes at the command line and in the file manager. None may lose or miscount data without a message.

use crate::fakes::arm;
use crate::support::{Sandbox, logs_of, repo_file};

fn run(sandbox: &Sandbox, line: &str) -> (i32, String) {
    let output = sandbox.run(&line.split(' ').collect::<Vec<_>>());
    (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
}

#[track_caller]
fn assert_says(sandbox: &Sandbox, line: &str, code: i32, words: &str) {
    let found = run(sandbox, line);
    assert!(found.0 == code && found.1.contains(words), "{line}: {found:?}");
}

fn two_gestures() -> String {
    arm::table(&[("rest", 2.0), ("flexion", 2.0)])
}

#[test]
fn no_output_destroys_a_recording_or_a_log() {
    let sandbox = Sandbox::new();
    let log = std::fs::read(repo_file("sessions/v1/simulated-pacman.myolog")).unwrap();
    sandbox.write("data/guest/0001.myolog", &log);
    sandbox.write("day/a.csv", two_gestures());
    for command in ["train day", "report"] {
        assert_says(&sandbox, &format!("{command} --out day/a.csv"), 1, "overwrite this recording");
        (0..2).for_each(|_| assert_says(&sandbox, &format!("{command} --out again"), 0, ""));
    }
    for command in ["train day", "report", "record --source sim --seconds 1"] {
        assert_says(&sandbox, &format!("{command} --out data/guest/0001.myolog"), 1, "overwrite this log");
    }
    for kept in ["a.csv.old1", "a.csv.old2"] {
        assert_says(&sandbox, "record --source replay:day/a.csv --seconds 1 --out day/a.csv", 0, kept);
    }
    assert_eq!(std::fs::read_to_string(sandbox.path("day/a.csv.old1")).unwrap(), two_gestures());
    assert_eq!(std::fs::read(sandbox.path("data/guest/0001.myolog")).unwrap(), log);
}

#[test]
fn an_option_before_its_command_is_wrong_usage() {
    assert_says(&Sandbox::new(), "--arm a.csv simulate --task pacman", 2, "put its other options after it");
}

#[test]
fn options_that_no_file_could_make_right_are_wrong_usage() {
    let sandbox = Sandbox::new();
    for (line, words) in [
        ("inspect a.csv --rate 0", "from 20 to 20000"),
        ("inspect a.csv --rate nan", "from 20 to 20000"),
        ("inspect a.csv --rate 200,5", "a point for decimals"),
        ("record --source sim --seconds 1 --out a.csv --rate 1e9", "from 20 to 20000"),
        ("train a.csv --out m.json --step-ms 0", "from 1 to 2000"),
        ("train a.csv --out m.json --band-pass 450,20", "the lower first"),
        ("evaluate --train a.csv --notch 0", "above 0 Hz"),
        ("score a.csv --dwell 11", "from 0 to 10"),
        ("simulate --task pacman --decoder svm,cnn", "only fitts, ring, tac and motion compare decoders"),
        ("simulate --task pacman --decoder lda --diagonals synthesised", "only the default decoder"),
    ] {
        assert_says(&sandbox, line, 2, words);
    }
    assert_says(&sandbox, "inspect a.csv --rate 200", 1, "a.csv");
}

#[test]
fn a_lost_channel_a_clipped_signal_and_a_calibration_without_rest_are_named() {
    let sandbox = Sandbox::new();
    sandbox.write("clean.csv", two_gestures());
    assert_eq!(run(&sandbox, "train clean.csv --out model.json"), (0, String::new()));
    sandbox.write("typo.csv", two_gestures().replace("ch8", "hc8"));
    assert_says(&sandbox, "inspect typo.csv", 0, "call it ch8");
    sandbox.write("restless.csv", two_gestures().replace("rest", "open"));
    assert_says(&sandbox, "train restless.csv --out other.json", 0, "no gesture is called rest");
    sandbox.write(
        "rails.csv",
        "5,127,-128,127,-128,127,-128,127\n5,-128,127,-128,127,-128,127,-128\n".repeat(200),
    );
    let predict = "predict rails.csv --rate 200 --model model.json";
    assert_says(&sandbox, predict, 0, "channel 1: no signal");
    assert_says(&sandbox, predict, 0, "channels 2, 3, 4, 5, 6, 7, 8: clipping");
    let decisions = sandbox.ok(&predict.split(' ').collect::<Vec<_>>());
    assert!(decisions.contains(",false,") && !decisions.contains(",true,"), "{decisions}");
}

#[test]
fn a_copied_log_counts_once_and_a_misfiled_one_is_named() {
    let sandbox = Sandbox::new();
    sandbox.ok(&["simulate", "--subjects", "1", "--days", "1", "--programme", "gentle-rehabilitation"]);
    let folder = sandbox.path("data/subjects/sub-SIM01/logs");
    let games = logs_of(&folder, "pacman");
    std::fs::copy(&games[0], games[0].replace(".myolog", " - Copy.myolog")).unwrap();
    assert_says(&sandbox, "export --format csv --out csv", 0, "in the folder twice");
    assert_eq!(
        std::fs::read_to_string(sandbox.path("csv/games.csv")).unwrap().lines().count(),
        1 + games.len()
    );
    sandbox.write("data/guest/0001.myolog", std::fs::read(&games[0]).unwrap());
    assert_says(
        &sandbox,
        "export --format csv --out copied",
        0,
        "0001.myolog: this session is in the folder twice",
    );
    logs_of(&folder, "pacman").iter().for_each(|log| std::fs::remove_file(log).unwrap());
    assert_says(&sandbox, "export --format csv --out again", 0, "played as SIM01, but counted for guest");
}

#[test]
fn a_fitts_test_that_cannot_be_passed_or_failed_is_refused() {
    let sandbox = Sandbox::new();
    let head = "version = 1\nname = 'a'\ndays = 1\nseed = 1\nstudy = true\ncoaching = true\nrest_s = 0\n[[task]]\nkind = 'fitts'";
    for (settings, cause) in [
        ("dwell_s = 5, timeout_s = 2", "before the dwell can end"),
        ("distances = [0.1]", "start inside a target"),
    ] {
        sandbox.write("a.toml", format!("{head}\nfitts = {{ {settings} }}"));
        assert_says(&sandbox, "simulate --subjects 1 --programme a.toml", 1, cause);
    }
}

#[test]
fn a_level_that_notepad_named_is_read() {
    let sandbox = Sandbox::new();
    sandbox.write("levels/01.toml.txt", "speeed = 1");
    assert_says(&sandbox, "simulate --task pacman --levels levels", 1, "01.toml.txt, line 1");
}

#[test]
fn a_subject_list_may_hold_inches_but_no_guest() {
    let sandbox = Sandbox::new();
    sandbox.write("list.csv", "code,notes\nA,\"two\nlines\"\nB,5\" tall\n");
    assert_eq!(sandbox.json(&["import", "list.csv"])["enrolled"], serde_json::json!(["A", "B"]));
    sandbox.write("list.csv", "code\nGuest\n");
    assert_says(&sandbox, "import list.csv", 1, "choose another code");
}

#[test]
fn an_emptied_subject_file_is_named_and_a_dropout_is_not_counted_in_n() {
    let sandbox = Sandbox::new();
    sandbox.ok(&["simulate", "--subjects", "3", "--days", "2"]);
    sandbox.write("data/subjects/sub-SIM03/subject.toml", "");
    for log in logs_of(&sandbox.path("data/subjects/sub-SIM02/logs"), "day02") {
        std::fs::remove_file(log).unwrap();
    }
    assert_says(&sandbox, "report --out page.html", 0, "subject.toml: the file is empty");
    let page = std::fs::read_to_string(sandbox.path("page.html")).unwrap();
    assert!(
        page.contains("a point a subject, n = 2. Tests") && !page.contains("a point a subject, n = 3. Tests")
    );
}
