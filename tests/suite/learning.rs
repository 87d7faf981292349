//! `predict` with a context, and learning on real people's recordings.

use std::fmt::Write;

use serde_json::Value;

use crate::support::{Sandbox, dataset, peer, repo_file};

/// Trains `model.json` on the calibration of a stored simulated game.
fn trained() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.ok(&["train", &repo_file("sessions/v3/simulated-calibration.myolog"), "--out", "model.json"]);
    sandbox
}

/// That calibration three times over with the band turned, and a column `asked` in which `cell` words each cue.
fn write_turned(sandbox: &Sandbox, cell: impl Fn(&str) -> String) -> Vec<String> {
    let log = std::fs::read(repo_file("sessions/v3/simulated-calibration.myolog")).unwrap();
    sandbox.write("data/guest/0001-calibration.myolog", log);
    sandbox.ok(&["export", "--format", "csv", "--out", "tables"]);
    let exported = sandbox.path("tables/emg").read_dir().unwrap().next().unwrap().unwrap().path();
    let (mut table, mut cues) = ("ch1,ch2,ch3,ch4,ch5,ch6,ch7,ch8,asked\n".to_owned(), Vec::new());
    let rows = Vec::from_iter(csv::Reader::from_path(exported).unwrap().into_records().map(Result::unwrap));
    for row in rows.iter().filter(|row| !row[9].is_empty()).collect::<Vec<_>>().repeat(3) {
        let values = [8, 1, 2, 3, 4, 5, 6, 7].map(|column| &row[column]).join(",");
        writeln!(table, "{values},{}", cell(&row[9])).unwrap();
        cues.push(row[9].to_owned());
    }
    std::fs::remove_dir_all(sandbox.path("tables")).unwrap();
    sandbox.write("turned.csv", table);
    cues
}

/// In the last third of the recording, the share of decisions that steer as cued, and that need a calibration.
fn shares(sandbox: &Sandbox, cues: &[String], options: &[&str]) -> [f64; 2] {
    let text = sandbox.ok(&[&["predict", "turned.csv", "--rate=200"], options].concat());
    assert!(text.starts_with("time_s,gesture,probability,moving,effort,recognised,needs_calibration\n"));
    let rows = Vec::from_iter(text.lines().skip(1).map(|line| Vec::from_iter(line.split(','))));
    let last = &rows[2 * rows.len() / 3..];
    let is_right = |row: &[&str]| {
        cues[(200.0 * row[0].parse::<f64>().unwrap()).round() as usize]
            == if row[3] == "true" { row[1] } else { "rest" }
    };
    let counts =
        [last.iter().filter(|row| is_right(row)).count(), last.iter().filter(|row| row[6] == "true").count()];
    counts.map(|count| count as f64 / last.len() as f64)
}

#[test]
fn predict_learns_from_a_column_of_wanted_gestures_and_saves_what_it_has_learnt() {
    let sandbox = trained();
    let cues =
        write_turned(&sandbox, |cue| if cue == "radial" { " Radial | ulnar".into() } else { cue.into() });
    let [right, unfit] = shares(&sandbox, &cues, &["--model=model.json"]);
    assert!(right < 0.6 && unfit > 0.9, "{right}, {unfit}");
    for options in
        [&["--model=model.json", "--wanted=asked", "--save-model=learnt.json"][..], &["--model=learnt.json"]]
    {
        let [right, unfit] = shares(&sandbox, &cues, options);
        assert!(right > 0.85 && unfit == 0.0, "{options:?}: {right}, {unfit}");
    }
    let json = sandbox.json(&["predict", "turned.csv", "--rate=200", "--model=model.json"]);
    assert_eq!(json["decisions"].as_array().unwrap().last().unwrap()["needs_calibration"], true);
}

#[test]
fn a_mistake_in_the_context_is_named_and_no_recording_is_saved_over() {
    let sandbox = trained();
    write_turned(&sandbox, |cue| cue.replace("ulnar", "ulnar|ulna"));
    let log = repo_file("sessions/v3/simulated-calibration.myolog");
    for (recording, option, words) in [
        ("turned.csv", "--wanted=asked", "\"ulna\" is wanted, which the model does not know"),
        ("turned.csv", "--wanted=wished", "give --wanted"),
        ("turned.csv", "--save-model=turned.csv", "would overwrite this recording"),
        (&log, "--wanted=asked", "a session log has no column for --wanted"),
    ] {
        let message = sandbox.fails(&["predict", recording, "--rate=200", "--model=model.json", option]);
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn an_unsteady_arm_is_not_taken_for_a_turned_band_after_a_quick_calibration() {
    let sandbox = Sandbox::new();
    for seed in 1..=12 {
        let options = ["--calibration=quick", "--learning=false", "--seconds=60", &format!("--seed={seed}")];
        assert_eq!(
            sandbox.json(&[&["simulate", "--task=pacman"], &options[..]].concat())["misfits"],
            0,
            "{seed}"
        );
    }
}

#[test]
fn a_game_that_had_to_be_calibrated_again_gives_no_verdict() {
    let sandbox = Sandbox::new();
    for seed in 1..=30 {
        let options = ["--turn-band=5", "--learning=false", "--seconds=60", &format!("--seed={seed}")];
        let game = sandbox.json(&[&["simulate", "--task=pacman"], &options[..]].concat());
        assert!(
            game["recalibrations"] != 0 && game["cannot_reach"].is_null() && game["cannot_let_go"].is_null(),
            "{seed}"
        );
    }
}

fn figures_of(script: &str, options: &[&str]) -> Value {
    let output =
        peer(script).arg(env!("CARGO_BIN_EXE_myoarcade")).arg(dataset("")).args(options).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    // LibEMG prints a line of its own as it is imported.
    let printed = String::from_utf8(output.stdout).unwrap();
    serde_json::from_str(&printed[printed.find('{').unwrap()..]).unwrap()
}

#[test]
#[ignore = "needs the data sets and the Python peers"]
fn real_arms_keep_control_when_the_band_the_posture_or_the_effort_changes() {
    let figures = figures_of("changed_figures.py", &["--without-libemg"]);
    let figure = |change: &str, key: &str| figures[change][key].as_f64().unwrap();
    for (change, most_error) in [
        ("nothing", 0.04),
        ("band turned", 0.06),
        ("band put on again", 0.12),
        ("brief calibration", 0.08),
        ("arm raised", 0.25),
        ("pairs synthesised", 0.08),
    ] {
        assert!(figure(change, "learning") < most_error, "{change}: {}", figures[change]);
    }
    assert!(figure("effort", "learning") < figure("effort", "fixed"));
    assert!(figure("nothing", "misled") < figure("nothing", "fixed") + 0.015);
    assert!(figure("band turned", "noticed_in_ten_holds") >= 0.8 && figure("nothing", "noticed") <= 0.1);
}

#[test]
#[ignore = "needs the data sets and the Python peers"]
fn recorded_people_play_on_with_a_turned_band_and_a_compensation_still_earns_nothing() {
    let games = figures_of("slip_figures.py", &[]);
    let each = |case: &str, key: &str| {
        Vec::from_iter(games[case][key].as_array().unwrap().iter().map(|n| n.as_u64().unwrap()))
    };
    for case in ["turned from the start", "turned in mid-game"] {
        let mut people = each(case, "cherries").into_iter().zip(each("usual", "cherries"));
        assert!(people.all(|(caught, usual)| 5 * caught >= 4 * usual), "{case}: {games}");
        assert!(each(case, "verdicts").iter().all(|&verdicts| verdicts == 0), "{case}: {games}");
    }
    for case in ["clenched", "clenched, without learning"] {
        assert!(
            each(case, "misfits").iter().all(|&misfits| misfits == 0),
            "a fist is no fault of the band: {games}"
        );
    }
    for case in ["always flexing", "stuck", "still"] {
        let untaught = format!("{case}, without learning");
        assert!(
            each(case, "cherries").iter().sum::<u64>() <= each(&untaught, "cherries").iter().sum(),
            "{games}"
        );
        // A still arm has stopped the game, which says nothing of what it can do.
        let is_judged = each(case, "verdicts").iter().all(|&verdicts| (verdicts == 0) == (case == "still"));
        assert!(each(case, "verdicts") == each(&untaught, "verdicts") && is_judged, "{games}");
    }
}
