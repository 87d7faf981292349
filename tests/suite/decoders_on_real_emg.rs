//! The decoders on the public data sets: against other people's implementations, and guarding the error.

use std::fmt::Write;
use std::ops::RangeInclusive;

use myoarcade::bench::decode::Calibration;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::decoders::predictions;
use crate::support::{Sandbox, dataset, peer};

/// The nine classes of Ameri et al. 2018, as the long-term data set numbers them.
const MOTIONS: [u32; 9] = [1, 2, 3, 6, 7, 9, 10, 13, 14];
const ROWS_PER_TRIAL: usize = 300;

/// Writes these trials of one day as a recording table, with the motions' numbers in their names.
fn write_day(sandbox: &Sandbox, name: &str, person: u32, day: u32, trials: RangeInclusive<u32>) {
    let mut table = "ch1,ch2,ch3,ch4,ch5,ch6,ch7,ch8,gesture\n".to_owned();
    for (trial, motion) in trials.flat_map(|trial| MOTIONS.map(|motion| (trial, motion))) {
        let path = dataset(&format!("longterm/sub{person}/day{day}/D{day}M{motion}T{trial}.csv"));
        let text = std::fs::read_to_string(path).unwrap();
        assert_eq!(text.lines().count(), ROWS_PER_TRIAL);
        text.lines().for_each(|line| writeln!(table, "{line},{}", class_name(motion)).unwrap());
    }
    sandbox.write(name, table);
}

fn class_name(motion: u32) -> String {
    if motion == 1 { "rest".to_owned() } else { format!("motion{motion}") }
}

fn field<T: DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
#[ignore = "needs the data sets and the Python peers"]
fn features_models_and_scores_match_libemg_and_scikit_learn() {
    let sandbox = Sandbox::new();
    write_day(&sandbox, "train.csv", 1, 2, 1..=2);
    write_day(&sandbox, "test.csv", 1, 2, 3..=4);
    let output = peer("reference_decoders.py")
        .args(["train.csv", "test.csv"].map(|name| sandbox.path(name)))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let reference: Value =
        serde_json::from_str(String::from_utf8(output.stdout).unwrap().lines().last().unwrap()).unwrap();

    let ours = Calibration::read(&sandbox.path("test.csv"), 200.0).unwrap().features(32, 8).concat();
    let theirs = field::<Vec<Vec<f32>>>(&reference["features"]).concat();
    assert_eq!(ours.len(), theirs.len());
    assert_eq!(ours.iter().zip(&theirs).position(|(a, b)| (a - b).abs() > 1e-4 * b.abs()), None);

    for decoder in ["lda", "svm"] {
        sandbox.ok(&["train", "train.csv", "--rate=200", "--out", "model.json", "--decoder", decoder]);
        let (ours, theirs) =
            (predictions(&sandbox, &["test.csv", "--rate=200"]), field::<Vec<String>>(&reference[decoder]));
        let differing = ours.iter().zip(&theirs).filter(|((_, ours), theirs)| ours != *theirs).count();
        // The SVM's solver stops at a tolerance, so a window on a border may fall either way.
        assert!(
            ours.len() == theirs.len() && differing <= usize::from(decoder == "svm"),
            "{decoder}: {differing}"
        );
    }

    let found = sandbox.json(&[
        "evaluate",
        "--train",
        "train.csv",
        "--test",
        "test.csv",
        "--rate=200",
        "--decoder=lda",
    ]);
    for measure in ["precision", "recall", "f"] {
        for (class, theirs) in field::<Vec<f64>>(&reference["lda_scores"][measure]).into_iter().enumerate() {
            assert!((field::<f64>(&found["decoders"][0]["gestures"][class][measure]) - theirs).abs() < 1e-9);
        }
    }
    let components: Vec<Value> = field(&found["independent_components"]["components"]);
    for theirs in field::<Vec<Vec<f64>>>(&reference["loadings"]) {
        let is_same = |ours: &Value| {
            field::<Vec<f64>>(&ours["loadings"]).iter().zip(&theirs).all(|(a, b)| (a - b).abs() < 0.01)
        };
        assert!(components.iter().any(is_same), "no component like {theirs:?}");
    }
}

#[test]
#[ignore = "needs the data sets"]
fn the_authors_own_recordings_keep_their_error_f_and_sac() {
    let sandbox = Sandbox::new();
    let (mut errors, mut ann_f, mut lda_f) = (Vec::new(), Vec::new(), Vec::new());
    for (person, sac) in [("01", 0.82), ("03", 1.11), ("04", 0.93), ("05", 1.44)] {
        let mut series: Vec<_> =
            dataset(&format!("uci/{person}")).read_dir().unwrap().map(|file| file.unwrap().path()).collect();
        series.sort();
        let [first, second] = [0, 1].map(|index| series[index].to_str().unwrap());
        let found =
            sandbox.json(&["evaluate", "--train", first, "--test", second, "--decoder=default,ann,lda"]);
        assert!(
            (field::<f64>(&found["synergy"]["sac"]) - sac).abs() < 0.02,
            "{person}: {}",
            found["synergy"]
        );
        errors.push(1.0 - field::<f64>(&found["decoders"][0]["accuracy"]));
        ann_f.push(field(&found["decoders"][1]["mean_f"]));
        lda_f.push(field(&found["decoders"][2]["mean_f"]));
    }
    assert!(
        mean(&errors) < 0.04 && mean(&ann_f) > 0.85 && mean(&lda_f) > 0.85,
        "{errors:?} {ann_f:?} {lda_f:?}"
    );
}

#[test]
#[ignore = "needs the data sets"]
fn a_returning_user_is_decoded_well_and_soon_from_one_repetition() {
    let sandbox = Sandbox::new();
    let (mut errors, mut errors_alone, mut delays_ms) = (Vec::new(), Vec::new(), Vec::new());
    for (person, day) in [1, 2].into_iter().flat_map(|person| [4, 6, 8, 10].map(|day| (person, day))) {
        write_day(&sandbox, "today.csv", person, day, 1..=1);
        write_day(&sandbox, "test.csv", person, day, 3..=4);
        (1..=3).for_each(|age| write_day(&sandbox, &format!("{age}.csv"), person, day - age, 1..=4));
        for earlier in [&["--earlier=3.csv", "--earlier=2.csv", "--earlier=1.csv"][..], &[]] {
            sandbox.ok(&[&["train", "today.csv", "--rate=200", "--out", "model.json"], earlier].concat());
            let (mut wrong, mut waits_ms) = (Vec::new(), [400.0f64; 18]);
            for (time_s, gesture) in predictions(&sandbox, &["test.csv", "--rate=200"]) {
                let row = (time_s * 200.0).round() as usize;
                let (trial, held_ms) = (row / ROWS_PER_TRIAL, 5.0 * (row % ROWS_PER_TRIAL) as f64);
                let is_right = gesture == class_name(MOTIONS[trial % 9]);
                if is_right {
                    waits_ms[trial] = waits_ms[trial].min(held_ms);
                }
                wrong.extend((held_ms >= 200.0).then_some(f64::from(!is_right)));
            }
            if earlier.is_empty() {
                errors_alone.push(mean(&wrong));
            } else {
                errors.push(mean(&wrong));
                delays_ms.push(mean(&waits_ms[1..]));
            }
        }
    }
    let (error, alone, delay_ms) = (mean(&errors), mean(&errors_alone), mean(&delays_ms));
    assert!(error < 0.01 && error < alone && delay_ms < 110.0, "{error} ({alone} alone), {delay_ms} ms");
}

#[test]
#[ignore = "needs the data sets and the Python peers"]
fn real_arms_move_only_when_they_mean_to_and_are_followed_by_thresholds() {
    let output =
        peer("play_figures.py").arg(env!("CARGO_BIN_EXE_myoarcade")).arg(dataset("")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let figures: Value = serde_json::from_slice(&output.stdout).unwrap();
    let holds = |place: &str, range: RangeInclusive<f64>| {
        let found: f64 = field(figures.pointer(place).unwrap());
        assert!(range.contains(&found), "{place} is {found}");
    };
    for (case, least_hit, most_stray, most_unasked) in [
        ("first", 0.93, 0.06, 0.35),
        ("returning", 0.89, 0.07, 0.40),
        ("short_holds", 0.93, 0.06, 0.35),
        ("half_effort", 0.93, 0.06, 0.35),
        ("double_effort", 0.93, 0.06, 0.35),
    ] {
        holds(&format!("/{case}/hit"), least_hit..=1.0);
        holds(&format!("/{case}/stray"), 0.0..=most_stray);
        holds(&format!("/{case}/unasked"), 0.0..=most_unasked);
    }
    holds("/pairs/pair", 0.605..=1.0);
    holds("/pairs/pair_or_half", 0.88..=1.0);
    for suite in ["wrist6", "wrist8", "combined9"] {
        for wiring in ["two_channels", "flexion_on_one", "extension_on_one"] {
            holds(&format!("/direct/{suite}/{wiring}"), 0.9..=1.0);
        }
    }
}
