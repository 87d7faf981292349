//! `train`, `predict` and `evaluate`, on simulated tables.

use std::fmt::Write;

use rand::rngs::ChaCha8Rng;
use rand::{RngExt, SeedableRng};

use crate::support::Sandbox;

const NAMES: [&str; 3] = ["rest", "Wave In", "grip, hard"];

/// Each of `NAMES` for a second, twice over: noise that is loud on one channel for each movement.
fn table(rate_hz: usize, extra: impl Fn(f64) -> f64) -> String {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut text = "time_s,ch1,ch2,ch3,gesture\n".to_owned();
    for row in 0..6 * rate_hz {
        let (time_s, class) = (row as f64 / rate_hz as f64, row / rate_hz % 3);
        let level = |channel| if channel == class { 20.0 } else { 2.0 };
        let [a, b, c] = [1, 2, 3].map(|channel| level(channel) * rng.random_range(-1.0..1.0) + extra(time_s));
        writeln!(text, "{time_s},{a:.3},{b:.3},{c:.3},\"{}\"", NAMES[class]).unwrap();
    }
    text
}

fn trained() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("day.csv", table(200, |_| 0.0));
    sandbox.ok(&["train", "day.csv", "--out", "model.json"]);
    sandbox
}

/// The time and gesture of each row that `predict` prints.
pub fn predictions(sandbox: &Sandbox, args: &[&str]) -> Vec<(f64, String)> {
    let text = sandbox.ok(&[&["predict", "--model", "model.json"], args].concat());
    assert!(text.starts_with("time_s,gesture,"));
    let mut rows = csv::Reader::from_reader(text.as_bytes());
    rows.records().map(Result::unwrap).map(|row| (row[0].parse().unwrap(), row[1].to_owned())).collect()
}

fn share_right(found: &[(f64, String)]) -> f64 {
    let settled: Vec<_> = found.iter().filter(|(time_s, _)| time_s.fract() > 0.2).collect();
    settled.iter().filter(|(time_s, name)| name == NAMES[*time_s as usize % 3]).count() as f64
        / settled.len() as f64
}

#[test]
fn predict_gives_names_back_as_written_at_the_time_of_the_newest_sample() {
    let found = predictions(&trained(), &["day.csv"]);
    assert_eq!((found[0].0, found[1].0, found.len()), (0.095, 0.12, 237));
    assert_eq!(share_right(&found), 1.0);
}

#[test]
fn a_class_named_like_a_formula_stays_text_in_the_csv_and_as_it_is_in_the_json() {
    let sandbox = Sandbox::new();
    sandbox.write("day.csv", table(200, |_| 0.0).replace("Wave In", "=1+1"));
    sandbox.ok(&["train", "day.csv", "--out", "model.json"]);
    let printed = sandbox.ok(&["predict", "day.csv", "--model", "model.json", "--probabilities"]);
    assert!(printed.contains(",'=1+1,") && printed.contains(",p_=1+1,") && !printed.contains(",="));
    assert_eq!(
        sandbox.json(&["predict", "day.csv", "--model", "model.json"])["decisions"][50]["gesture"],
        "=1+1"
    );
}

#[test]
fn decisions_do_not_depend_on_later_samples() {
    let sandbox = trained();
    sandbox.write("start.csv", table(200, |_| 0.0).lines().take(501).collect::<Vec<_>>().join("\n") + "\n");
    let [whole, start] = ["day.csv", "start.csv"]
        .map(|file| sandbox.ok(&["predict", file, "--model", "model.json", "--probabilities"]));
    assert!(start.lines().count() > 90 && whole.starts_with(&start));
}

#[test]
fn predict_as_json_has_every_probability() {
    let found = trained().json(&["predict", "day.csv", "--model", "model.json"]);
    assert_eq!(found["gestures"], serde_json::json!(NAMES));
    let decision = &found["decisions"][60];
    assert!(decision["gesture"] == NAMES[1] && decision["moving"] == true);
    assert_eq!(decision["probabilities"][1], decision["probability"]);
}

#[test]
fn the_model_remembers_its_filter() {
    let sandbox = Sandbox::new();
    sandbox.write("clean.csv", table(1000, |_| 0.0));
    sandbox
        .write("hum.csv", table(1000, |time_s| 300.0 + 15.0 * (std::f64::consts::TAU * 50.0 * time_s).sin()));
    let share_with = |filter: &[&str]| {
        sandbox.ok(&[&["train", "clean.csv", "--out", "model.json", "--decoder", "lda"], filter].concat());
        share_right(&predictions(&sandbox, &["hum.csv"]))
    };
    assert!(share_with(&["--band-pass", "20,450", "--notch", "50"]) > 0.9 && share_with(&[]) > 0.9);
    assert!(share_with(&["--unfiltered"]) < 0.7);
}

#[test]
fn mismatches_are_refused_with_their_cause() {
    let sandbox = trained();
    sandbox.write("two.csv", format!("ch1,ch2\n{}", "1,2\n3,4\n".repeat(50)));
    sandbox.write("fast.csv", table(1000, |_| 0.0));
    for (args, cause) in [
        (
            "predict two.csv --rate 200 --model model.json",
            "two.csv: found 2 EMG channels, but the model was trained on 3",
        ),
        ("predict fast.csv --model model.json", "the rate is 1000 Hz, but the model was trained at 200 Hz"),
        ("predict day.csv --model day.csv", "day.csv: not a model file"),
        ("train two.csv --rate 200 --out other.json", "two.csv has no gesture labels"),
        ("train day.csv --earlier fast.csv --out other.json", "fast.csv has 3 channels at 1000 Hz"),
        ("train day.csv --out ./day.csv", "would overwrite this recording"),
        ("train day.csv --out other.json --synthesise fist+open", "cannot make fist+open"),
        ("evaluate --train day.csv --test fast.csv", "fast.csv: the rate is 1000 Hz"),
    ] {
        let message = sandbox.fails(&args.split(' ').collect::<Vec<_>>());
        assert!(message.contains(cause), "{args}: {message}");
    }
    assert!(!sandbox.path("other.json").exists());
}

#[test]
fn evaluate_sets_decoders_side_by_side() {
    let sandbox = trained();
    let args = ["evaluate", "--train", "day.csv", "--decoder", "default,ann,lda,svm"];
    let found = sandbox.json(&args);
    assert!(found["cross_validated"] == true && found["synergy"].is_null());
    for (index, name) in ["default", "ann", "lda", "svm"].into_iter().enumerate() {
        let result = &found["decoders"][index];
        assert!(result["decoder"] == name && result["accuracy"].as_f64().unwrap() > 0.9, "{result}");
    }
    let text = sandbox.ok(&args);
    assert!(
        ["Cross-validated", "grip, hard", "No SAC", "strongest on ch2"]
            .iter()
            .all(|part| text.contains(part)),
        "{text}"
    );
}

#[test]
fn evaluate_says_when_a_log_is_simulated() {
    let sandbox = trained();
    let game = sandbox.json(&["simulate", "--task", "diamond"]);
    let folder = std::path::Path::new(game["log"].as_str().unwrap()).parent().unwrap();
    let mut logs = folder.read_dir().unwrap().map(|file| file.unwrap().path());
    let calibration =
        logs.find(|log| log.file_name().unwrap().to_string_lossy().contains("calibration")).unwrap();
    assert!(sandbox.ok(&["evaluate", "--train", calibration.to_str().unwrap()]).starts_with("SIMULATED"));
    assert_eq!(sandbox.json(&["evaluate", "--train", "day.csv"])["simulated"], false);
}
