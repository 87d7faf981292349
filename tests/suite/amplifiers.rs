//! Raw amplifiers: with an offset, drift and hum, every command must give what the clean signal gives.

use std::f64::consts::TAU;
use std::fmt::Write;

use serde_json::Value;

use crate::recordings::fixture;
use crate::support::{Sandbox, dataset, logs_of, repo_file};

/// Labelled rows of EMG.
type Rows = Vec<(Vec<f64>, &'static str)>;

/// What an amplifier adds to a channel, in units of a quiet muscle's RMS.
pub fn interference(channel: usize, time_s: f64, mains_hz: f64) -> f64 {
    let (own, wave) = (channel as f64, |hz: f64| (TAU * hz * time_s + channel as f64).sin());
    let hum = (20.0 + 3.0 * own) * wave(mains_hz) + 4.0 * wave(3.0 * mains_hz);
    1500.0 * (own - 2.5) + 300.0 * wave(0.05 + 0.02 * own) + hum
}

/// `unit` is the RMS of a quiet muscle. Without a mains frequency the table is clean.
fn table(rows: &[(Vec<f64>, &str)], rate_hz: f64, unit: f64, mains_hz: Option<f64>) -> String {
    let names: String = (1..=rows[0].0.len()).map(|number| format!("ch{number},")).collect();
    let mut text = format!("time_s,{names}gesture\n");
    for (row, (values, gesture)) in rows.iter().enumerate() {
        let time_s = row as f64 / rate_hz;
        write!(text, "{time_s},").unwrap();
        for (channel, value) in values.iter().enumerate() {
            write!(text, "{},", value + mains_hz.map_or(0.0, |hz| unit * interference(channel, time_s, hz)))
                .unwrap();
        }
        writeln!(text, "{gesture}").unwrap();
    }
    text
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn made_up_recordings_with_offset_hum_and_drift_decode_with_no_options() {
    let sandbox = Sandbox::new();
    let [train, test, drift] = ["offset_and_hum_train", "offset_and_hum_test", "drift_taken_for_envelope"]
        .map(|name| fixture(&format!("raw_{name}.csv")));
    let evaluate = |more: &[&str]| {
        sandbox.json(&[&["evaluate", "--rate", "250", "--decoder", "default,lda,direct"], more].concat())
    };
    for found in [evaluate(&["--train", &train, "--test", &test]), evaluate(&["--train", &drift])] {
        for decoder in found["decoders"].as_array().unwrap() {
            assert!(number(&decoder["accuracy"]) > 0.98, "{decoder}");
        }
    }
    assert_eq!(sandbox.json(&["inspect", &drift, "--rate", "250"])["waveform"], "raw");
    let trained = |more: &[&str]| {
        sandbox.json(&[&["train", &train, "--rate", "250", "--out", "m.json"], more].concat())["filter"]
            .clone()
    };
    assert_eq!(trained(&[])["notch_hz"], 60.0);
    assert_eq!(trained(&["--band-pass", "30,100"])["notch_hz"], 60.0);
    assert_eq!(trained(&["--notch", "50"])["band_pass_hz"][0], 20.0);
    assert!(trained(&["--unfiltered"])["band_pass_hz"].is_null());
}

/// The model's filters start in their steady state, so even the first window has no ringing.
#[test]
fn the_stored_model_of_an_amplifier_decides_as_it_did() {
    let (model, played) =
        (repo_file("sessions/v6/simulated-lda.model.json"), fixture("raw_offset_and_hum_test.csv"));
    let found = Sandbox::new().json(&["predict", &played, "--rate", "250", "--model", &model]);
    let [first, later] = [0, 13].map(|index| &found["decisions"][index]);
    assert!(first["gesture"] == "rest" && later["gesture"] == "flexion");
    assert!((number(&first["effort"]) - 2.862229).abs() < 1e-3, "{first}");
}

/// Each gesture is loud on two neighbouring channels, and `effort` scales that.
fn made_up(script: &[(&'static str, f64, f64)], seed: u64) -> Rows {
    use rand::{RngExt, SeedableRng};
    let (mut rng, mut rows) = (rand::rngs::StdRng::seed_from_u64(seed), Vec::new());
    for &(gesture, seconds, effort) in script {
        let place = ["flexion", "radial", "extension", "ulnar"].iter().position(|&name| name == gesture);
        let size =
            |channel: usize| if place == Some((channel + 4) % 8 / 2) { 1.7 + 25.0 * effort } else { 1.7 };
        for _ in 0..(250.0 * seconds) as usize {
            rows.push(((0..8).map(|channel| size(channel) * rng.random_range(-1.0..1.0)).collect(), gesture));
        }
    }
    rows
}

/// A recording whose band is not placed as in the paper.
pub fn turned_band() -> String {
    table(&made_up_calibration(), 250.0, 1.0, None)
}

fn made_up_calibration() -> Rows {
    made_up(
        &["rest", "flexion", "radial", "extension", "ulnar"].map(|gesture| (gesture, 2.5, 1.0)).repeat(4),
        1,
    )
}

/// The speeds that `control` sends to a robot for a flexion in `played.csv`, by the model in `model.json`.
#[cfg(target_os = "linux")]
fn speeds_sent(sandbox: &Sandbox) -> Vec<f64> {
    let robot = crate::real_time::control::Robot::new();
    let input = "[[input]]\nname = 'arm'\nsource = 'replay:played.csv'\n[[decoder]]\nname = 'wrist'\ninput = 'arm'\nmodel = 'model.json'\n";
    sandbox.write(
        "setup.toml",
        format!(
            "{input}[[output]]\nname = 'robot'\ndecoder = 'wrist'\n{}",
            robot.output().replace(", fist = 'grip {speed}'", "")
        ),
    );
    sandbox.ok(&["control", "setup.toml", "--on"]);
    robot.heard().iter().filter_map(|line| line.strip_prefix("left ")?.trim().parse().ok()).collect()
}

fn mean(values: &[f64]) -> f64 {
    assert!(!values.is_empty());
    values.iter().sum::<f64>() / values.len() as f64
}

#[cfg(target_os = "linux")]
#[test]
fn a_robot_gets_the_speed_of_the_effort_and_nothing_at_rest() {
    crate::fakes::rig::side_by_side(&[None, Some(50.0), Some(60.0)], |mains_hz| {
        let sandbox = Sandbox::new();
        sandbox.write("today.csv", table(&made_up_calibration(), 250.0, 1.0, mains_hz));
        sandbox.ok(&["train", "today.csv", "--out", "model.json"]);
        sandbox.write("played.csv", table(&made_up(&[("rest", 2.0, 0.0)], 2), 250.0, 1.0, mains_hz));
        assert!(speeds_sent(&sandbox).is_empty());
        sandbox.write("played.csv", table(&made_up(&[("flexion", 5.0, 0.6)], 2), 250.0, 1.0, mains_hz));
        // The effort is 0.68 of the calibrated one and about 0.53 of its peak, and the law takes off 0.2.
        assert!((0.3..0.55).contains(&mean(&speeds_sent(&sandbox))), "{mains_hz:?}");
    });
}

#[test]
fn a_recorded_amplifier_plays_and_calibrates_as_its_clean_signal_does() {
    let [clean, dirty] = [None, Some(60.0)].map(|mains_hz| {
        let sandbox = Sandbox::new();
        sandbox.write("arm.csv", table(&made_up_calibration(), 250.0, 1.0, mains_hz));
        let game = sandbox.json(&["simulate", "--task", "pacman", "--arm", "arm.csv", "--seconds", "60"]);
        let calibration = sandbox.json(&["score", &logs_of(&sandbox.path("data/guest"), "calibration")[0]]);
        (number(&game["cherries"]), number(&calibration["quality"]["synergy"]["best"]["sac"]))
    });
    assert!(
        clean.0 > 15.0 && dirty.0 >= 0.85 * clean.0 && (dirty.1 - clean.1).abs() < 0.1,
        "{clean:?} {dirty:?}"
    );
}

fn numbers_in(relative: &str) -> Vec<Vec<f64>> {
    let text = std::fs::read_to_string(dataset(relative)).unwrap();
    text.lines().map(|line| line.split(',').map(|cell| cell.trim().parse().unwrap()).collect()).collect()
}

/// The first and the second half of each minute of a wearing.
fn readings(wearing: &str) -> [Rows; 2] {
    const NAMES: [&str; 5] = ["rest", "flexion", "extension", "radial", "ulnar"];
    let files = Vec::from_iter((1..5).map(|file| numbers_in(&format!("readings/{wearing}/{file}.txt"))));
    [0, 1].map(|half| {
        let rows = files.iter().flat_map(|rows| rows.iter().skip(half * rows.len() / 2).take(rows.len() / 2));
        rows.map(|row| (row[..8].to_vec(), NAMES[row[8] as usize])).collect()
    })
}

fn intensity(person: &str) -> [Rows; 2] {
    [[1, 2], [3, 4]].map(|repetitions| {
        let hold = |(repetition, (class, name)): (i32, (i32, &'static str))| {
            let rows = numbers_in(&format!("intensity/{person}/{person}_50P_C{class}_R{repetition}.csv"));
            rows.into_iter().map(move |row| (row, name))
        };
        let classes = || (1..).zip(["rest", "flexion", "extension", "pronation", "supination"]);
        repetitions
            .into_iter()
            .flat_map(|repetition| classes().map(move |class| (repetition, class)))
            .flat_map(hold)
            .collect()
    })
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs the data sets"]
fn real_recordings_give_their_clean_accuracy_effort_sac_and_speed() {
    let myo = ["10000-1", "12345-1", "22222-1", "32185-1", "44444-1", "45612-1"]
        .map(|name| (name, readings(name), 200.0, 2.0));
    let amplified = ["S1", "S2"].map(|name| (name, intensity(name), 1000.0, 0.02));
    for (name, [first, second], rate_hz, unit) in myo.into_iter().chain(amplified) {
        let measure = |mains_hz| {
            let sandbox = Sandbox::new();
            sandbox.write("first.csv", table(&first, rate_hz, unit, mains_hz));
            sandbox.write("second.csv", table(&second, rate_hz, unit, mains_hz));
            let flexion = second
                .iter()
                .filter(|row| row.1 == "flexion")
                .skip(rate_hz as usize)
                .take(3 * rate_hz as usize);
            sandbox.write("played.csv", table(&Vec::from_iter(flexion.cloned()), rate_hz, unit, mains_hz));
            let found = sandbox.json(&["evaluate", "--train", "first.csv", "--test", "second.csv"]);
            sandbox.ok(&["train", "first.csv", "--out", "model.json"]);
            let decided = sandbox.json(&["predict", "second.csv", "--model", "model.json"]);
            let efforts = Vec::from_iter(
                decided["decisions"].as_array().unwrap().iter().map(|made| number(&made["effort"])),
            );
            let sac = found["synergy"]["best"]["sac"].as_f64().unwrap_or_default();
            [number(&found["decoders"][0]["accuracy"]), mean(&efforts), sac, mean(&speeds_sent(&sandbox))]
        };
        let [clean, at_50, at_60] = std::thread::scope(|scope| {
            [None, Some(50.0), Some(60.0)]
                .map(|hz| scope.spawn(move || measure(hz)))
                .map(|run| run.join().unwrap())
        });
        println!(
            "{name}: accuracy, effort, SAC and speed {clean:.3?}, at 50 Hz {at_50:.3?}, at 60 Hz {at_60:.3?}"
        );
        for [accuracy, effort, sac, speed] in [at_50, at_60] {
            assert!((accuracy - clean[0]).abs() < 0.02 && (effort / clean[1] - 1.0).abs() < 0.08, "{name}");
            assert!((sac - clean[2]).abs() < 0.05 && (speed - clean[3]).abs() < 0.08, "{name}");
        }
    }
}

/// The log is larger than the memory that each command is given, so any that held it whole would fail.
#[cfg(target_os = "linux")]
#[test]
fn a_log_that_is_larger_than_the_memory_is_scored_verified_inspected_and_exported() {
    let sandbox = Sandbox::new();
    let script = ["rest", "flexion"].map(|gesture| (gesture, 8.0, 1.0)).repeat(2);
    let eight = Vec::from_iter((0..8).map(|seed| made_up(&script, seed)));
    let wide = |row: usize| {
        (
            eight.iter().flat_map(|rows| rows[row].0.iter().map(|x| (10.0 * x).round())).collect(),
            eight[0][row].1,
        )
    };
    sandbox.write("arm.csv", table(&Vec::from_iter((0..eight[0].len()).map(wide)), 2000.0, 1.0, None));
    let options = "simulate --task pacman --arm arm.csv --gestures flexion --decoder lda --seconds 300";
    let game = sandbox.json(&Vec::from_iter(options.split(' ')));
    let log = game["log"].as_str().unwrap();
    assert!(std::fs::metadata(log).unwrap().len() > 140 << 20);
    let capped = |args: &str| -> Value {
        let script = format!("ulimit -d {}; exec \"$0\" {args} --json --data data", 130 << 10);
        let mut shell = std::process::Command::new("sh");
        let output = shell
            .args(["-c", &script, env!("CARGO_BIN_EXE_myoarcade")])
            .current_dir(sandbox.path(""))
            .output()
            .unwrap();
        assert!(output.status.success(), "{args}: {}", String::from_utf8_lossy(&output.stderr));
        serde_json::from_slice(&output.stdout).unwrap()
    };
    assert_eq!(capped(&format!("score {log}"))["score"], game["score"]);
    let samples = capped(&format!("verify {log}"))["samples"].clone();
    assert!(number(&samples) > 600_000.0 && capped(&format!("inspect {log}"))["samples"] == samples);
    capped("export --format bids --out bids");
    let edf = sandbox.path("bids/sub-guest/ses-free01/emg/sub-guest_ses-free01_task-pacman_run-1_emg.edf");
    assert!(std::fs::metadata(edf).unwrap().len() as f64 > 128.0 * number(&samples));
    capped("export --format csv --out csv");
    let table = std::fs::read(sandbox.path("csv/emg/guest_0002_pacman_simulated.csv")).unwrap();
    assert_eq!(table.iter().filter(|&&byte| byte == b'\n').count() - 1, samples);
}
