//! The simulated player, through calibration, decoder, task, log and score.

use serde_json::{Value, json};

use crate::support::{Sandbox, dataset, logs_of};

/// Simulates, and checks that the log gives the same figures and passes its audit.
pub fn simulate(sandbox: &Sandbox, args: &[&str]) -> Value {
    let mut result = sandbox.json(&[&["simulate"], args].concat());
    let log = result.as_object_mut().unwrap().remove("log").unwrap();
    let log = log.as_str().unwrap();
    assert!(log.ends_with(".myolog") && log.contains(result["task"].as_str().unwrap()));
    assert_eq!(sandbox.json(&["score", log]), result);
    assert_eq!((&result["simulated"], &result["completed"]), (&json!(true), &json!(true)));
    assert!(sandbox.json(&["verify", log])["decisions"].as_u64().unwrap() > 100);
    result
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is no number"))
}

#[test]
fn pacman_is_played_by_each_quick_decoder_and_either_arm() {
    let sandbox = Sandbox::new();
    for extra in [
        &["--decoder", "default"][..],
        &["--decoder", "lda", "--left"],
        &["--decoder", "ann", "--diagonals", "recorded"],
    ] {
        let game = simulate(&sandbox, &[&["--task", "pacman", "--seconds", "60"], extra].concat());
        assert!(
            number(&game["cherries"]) >= 10.0 && number(&game["deviation"]["mean_abs_rad"]) < 0.8,
            "{extra:?}: {}",
            game["cherries"]
        );
    }
}

#[test]
fn a_seed_fixes_the_whole_game() {
    let sandbox = Sandbox::new();
    let deviation = |seed| {
        simulate(&sandbox, &["--task", "pacman", "--seconds", "20", "--seed", seed])["by_trial"].clone()
    };
    assert_eq!(deviation("5"), deviation("5"));
    assert_ne!(deviation("5"), deviation("6"));
}

#[test]
fn the_fitts_test_has_the_six_difficulties_of_table_1_for_each_compared_decoder() {
    let test = simulate(&Sandbox::new(), &["--task", "fitts", "--decoder", "default,svm"]);
    for (part, name) in test["by_decoder"].as_array().unwrap().iter().zip(["default", "svm"]) {
        let ids: Vec<f64> =
            part["by_id"].as_array().unwrap().iter().map(|id| number(&id["id_bits"])).collect();
        // The table's 0.59 is 0.58496 rounded twice.
        assert_eq!(ids, [0.58, 0.75, 0.92, 1.32, 1.57, 1.80]);
        assert_eq!(
            (&part["decoder"], &part["targets"], &part["single"]["targets"]),
            (&json!(name), &json!(48), &json!(24))
        );
        assert!(number(&part["completion_rate"]) > 0.8);
    }
}

#[test]
fn effort_is_tracked_under_each_scheme() {
    let sandbox = Sandbox::new();
    let rms_errors = ["1", "2", "3", "4"].map(|scheme| {
        let run = simulate(&sandbox, &["--task", "tracking", "--scheme", scheme, "--gesture", "flexion"]);
        let targets: Vec<f64> =
            run["holds"].as_array().unwrap().iter().map(|hold| number(&hold["target"])).collect();
        assert_eq!(targets, [0.75, 0.25, 1.0, 0.5]);
        assert!(number(&run["gesture_share"]) > 0.7, "scheme {scheme}: {run}");
        number(&run["rms_error"])
    });
    // No steady effort comes nearer to the four levels than their SD, 0.28. Schemes 2 and 3 depend on one
    // channel, and are the unsteady ones in Lobov et al. 2015 too.
    let [second_source, spare, strongest, all] = rms_errors;
    assert!(
        second_source.max(all) < 0.28 && all < spare.min(strongest) && spare.max(strongest) < 0.45,
        "{rms_errors:?}"
    );
}

#[test]
fn fuzzy_classes_draw_a_shorter_diamond_than_rigid_ones() {
    let diamond = simulate(&Sandbox::new(), &["--task", "diamond", "--decoder", "ann"]);
    let (rigid, fuzzy) = (&diamond["runs"][0], &diamond["runs"][1]);
    assert_eq!(
        (&rigid["input"], &fuzzy["input"], &diamond["reference"]),
        (&json!("rigid"), &json!("fuzzy"), &json!("perimeter"))
    );
    assert!(number(&fuzzy["performance"]) > number(&rigid["performance"]), "{diamond}");
}

#[test]
fn without_a_display_the_app_plays_a_day_and_says_where_it_is() {
    let sandbox = Sandbox::new();
    let output = sandbox.run(&[]);
    let (said, printed) = (String::from_utf8_lossy(&output.stderr), String::from_utf8_lossy(&output.stdout));
    assert!(output.status.success() && said.contains("no display"), "{said}");
    assert!(printed.contains("Pacman [SIMULATED]") && printed.contains("Problem gesture"), "{printed}");
    assert!(printed.contains(&logs_of(&sandbox.path("data/guest"), "pacman")[0]));
}

#[test]
fn a_recorded_arm_that_lacks_a_gesture_is_refused_before_anything_is_logged() {
    let sandbox = Sandbox::new();
    let rows: String =
        (0..1600).map(|row| format!("{},{}\n", row % 7, ["rest", "flexion"][row / 200 % 2])).collect();
    sandbox.write("two.csv", format!("ch1,gesture\n{rows}"));
    let message = sandbox.fails(&["simulate", "--task", "pacman", "--arm", "two.csv", "--rate", "200"]);
    assert!(message.contains("extension, radial, ulnar") && !sandbox.path("data").exists(), "{message}");
}

#[test]
#[ignore = "needs the data sets"]
fn every_uci_person_catches_ten_cherries() {
    let sandbox = Sandbox::new();
    let people = logs_of(&dataset("uci"), "").into_iter().filter(|path| std::path::Path::new(path).is_dir());
    let caught = people.map(|person| {
        let series = logs_of(person.as_ref(), ".txt");
        number(
            &simulate(&sandbox, &["--task", "pacman", "--arm", &series[0], "--arm", &series[1]])["cherries"],
        )
    });
    let caught: Vec<f64> = caught.collect();
    println!("cherries caught: {caught:?}");
    assert!(caught.len() >= 8 && caught.iter().all(|&cherries| cherries >= 10.0), "{caught:?}");
}

/// Trials 1 and 2 of a day calibrate, and 3 and 4 play.
fn fitts_on_longterm(person: &str, day: u32, decoders: &str) -> Value {
    let sandbox = Sandbox::new();
    for (folder, trials) in [("calibration", [1, 2]), ("play", [3, 4])] {
        for (trial, motion) in
            trials.into_iter().flat_map(|trial| [1, 2, 3, 6, 7, 9, 10, 13, 14].map(|motion| (trial, motion)))
        {
            let name = format!("D{day}M{motion}T{trial}.csv");
            sandbox.write(
                &format!("{folder}/{name}"),
                std::fs::read(dataset(&format!("longterm/{person}/day{day}/{name}"))).unwrap(),
            );
        }
    }
    let arm = ["--arm", "calibration", "--arm", "play", "--rate", "200", "--classes", "longterm"];
    let score = sandbox.json(&[&["simulate", "--task", "fitts", "--decoder", decoders], &arm[..]].concat());
    let audit = sandbox.json(&["verify", score["log"].as_str().unwrap()]);
    assert!(audit["complete"] == true && audit["decisions"].as_u64().unwrap() > 100);
    score
}

/// `MYOARCADE_DECODERS=default,svm,cnn` gives the comparison in `docs/tasks.md`.
#[test]
#[ignore = "needs the data sets"]
fn each_longterm_person_completes_95_percent_of_fitts_targets() {
    let decoders = std::env::var("MYOARCADE_DECODERS").unwrap_or("default".into());
    let days = if decoders == "default" { vec![1, 10] } else { vec![1, 5, 10] };
    for person in ["sub1", "sub2"] {
        let tests: Vec<Value> = days.iter().map(|&day| fitts_on_longterm(person, day, &decoders)).collect();
        for (slot, decoder) in decoders.split(',').enumerate() {
            let keys = ["completion_rate", "throughput_bps", "path_efficiency", "overshoot"];
            let each = |key: &str| {
                tests.iter().map(|test| number(&test["by_decoder"][slot][key])).collect::<Vec<_>>()
            };
            let means = keys.map(|key| each(key).iter().sum::<f64>() / tests.len() as f64);
            println!("{person} {decoder}: {keys:?} = {means:.3?}; by day {:.2?}", each("completion_rate"));
            assert!(decoder != "default" || means[0] >= 0.95, "{person}: {means:?}");
        }
    }
}

#[test]
#[ignore = "needs the data sets"]
fn the_simulated_arm_is_about_as_hard_to_decode_as_real_ones() {
    let sandbox = Sandbox::new();
    let accuracy = |arm: &[&str]| {
        sandbox.ok(&[&["simulate", "--task", "pacman", "--decoder", "lda", "--seconds", "5"], arm].concat());
        let calibration = logs_of(&sandbox.path("data/guest"), "calibration").pop().unwrap();
        number(&sandbox.json(&["score", &calibration])["quality"]["evaluation"]["accuracy"])
    };
    let simulated: Vec<f64> = (1..=8).map(|seed| accuracy(&["--seed", &seed.to_string()])).collect();
    let people = logs_of(&dataset("uci"), "").into_iter().filter(|path| std::path::Path::new(path).is_dir());
    let real: Vec<f64> = people
        .map(|person| logs_of(person.as_ref(), ".txt"))
        .map(|series| accuracy(&["--arm", &series[0], &series[1]]))
        .collect();
    let [simulated, real] = [simulated, real].map(|each| 1.0 - each.iter().sum::<f64>() / each.len() as f64);
    println!("held-out error of LDA on five classes: simulated {simulated:.3}, real {real:.3}");
    assert!((0.5..2.0).contains(&(simulated / real)), "{simulated} against {real}");
}
