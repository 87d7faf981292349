//! Glide and rhythm through the whole loop, and the gentle programme that mixes the three games.

use serde_json::{Value, json};

use crate::closed_loop::{number, simulate};
use crate::patients::{exported, first_page};
use crate::support::{Sandbox, assert_json_holds, dataset, logs_of};

/// Each game, with the figures for what it trains.
const GAMES: [(&str, [&str; 2]); 2] =
    [("glide", ["height_error", "let_go_s"]), ("rhythm", ["timing_error_s", "let_go_s"])];

#[test]
fn each_game_is_played_by_either_decoder_with_one_movement_or_all() {
    let sandbox = Sandbox::new();
    for (task, trained) in GAMES {
        for extra in [
            &[][..],
            &["--gestures", "extension"],
            &["--decoder", "direct"],
            &["--decoder", "direct", "--gestures", "fist"],
        ] {
            let game = simulate(&sandbox, &[&["--task", task], extra].concat());
            let rate = number(&game["success_rate"]);
            assert!(rate >= 0.6 && number(&game["score"]) > 0.0, "{task} {extra:?}: {rate}");
            assert!(trained.iter().all(|figure| number(&game[figure]) > 0.0), "{task} {extra:?}");
        }
    }
}

#[test]
fn an_exported_trajectory_scores_as_its_log_does() {
    for (task, trained) in GAMES {
        let sandbox = Sandbox::new();
        let game = simulate(&sandbox, &["--task", task, "--seconds", "40"]);
        sandbox.ok(&["export", "--format", "csv", "--out", "csv"]);
        let table = logs_of(&sandbox.path("csv/trajectories"), task).remove(0);
        let again = sandbox.json(&["score", &table]);
        for key in [&["task", "score", "success_rate", "by_trial"][..], &trained].concat() {
            assert_json_holds(&again[key], &game[key], key);
        }
    }
}

fn ten_gentle_days(sandbox: &Sandbox, trouble: &[&str]) -> Value {
    let study = ["simulate", "--subjects", "1", "--programme", "gentle-rehabilitation"];
    sandbox.json(&[&study, trouble].concat())["subjects"][0].clone()
}

#[test]
fn a_patient_with_one_movement_or_a_slow_start_wins_most_of_each_game_and_it_is_reported() {
    for trouble in [&["--gestures", "extension"][..], &["--slow-start"], &["--weak", "up"]] {
        let sandbox = Sandbox::new();
        let patient = ten_gentle_days(&sandbox, trouble);
        assert_eq!(patient["tasks"].as_array().unwrap()[..4], ["pacman", "glide", "pacman", "rhythm"]);
        for (task, _) in GAMES {
            let games = exported(&sandbox, &format!("{task}_games"));
            // By its second game, difficulty has found the player.
            let rates = games[1..].iter().map(|game| game["success_rate"].parse::<f64>().unwrap());
            let rate = rates.sum::<f64>() / 4.0;
            assert!(games.len() == 5 && (0.65..0.97).contains(&rate), "{task} {trouble:?}: {rate}");
        }
        let page = first_page(&sandbox);
        for words in ["10 of 10", "error in height", "error in timing", "time to let go"] {
            assert!(page.contains(words), "{trouble:?}: {words}");
        }
    }
}

#[test]
fn a_stuck_arm_earns_nothing_in_either_game_and_is_told_to_practise_relaxing() {
    for (way, trouble) in [("left", &[][..]), ("up", &[]), ("right", &["--gestures", "extension"])] {
        let sandbox = Sandbox::new();
        let patient = ten_gentle_days(&sandbox, &[&["--stuck", way], trouble].concat());
        assert_eq!(patient["cannot_let_go"], json!(way));
        for (task, _) in GAMES {
            let games = exported(&sandbox, &format!("{task}_games"));
            assert!(
                games.len() == 5 && games.iter().all(|game| game["score"] == "0"),
                "{task} {way}: {games:?}"
            );
        }
        // Glide has no gesture for up, and that pattern must not send the patient through calibration after calibration.
        assert!(
            exported(&sandbox, "sessions")
                .iter()
                .all(|session| ["0", "1"].contains(&&*session["recalibrations"]))
        );
        assert_eq!(first_page(&sandbox).matches("What to practise: relaxing").count(), 1);
    }
}

#[test]
fn glide_does_not_decide_which_direction_is_stuck() {
    let study = [
        "simulate",
        "--subjects",
        "1",
        "--days",
        "3",
        "--programme",
        "gentle-rehabilitation",
        "--stuck",
        "up",
    ];
    let patient = &Sandbox::new().json(&study)["subjects"][0];
    assert_eq!([&patient["tasks"][5], &patient["cannot_let_go"]], ["glide", "up"]);
}

#[test]
#[ignore = "needs the data sets"]
fn the_uci_people_succeed_in_three_of_five_trials_of_each_game() {
    let sandbox = Sandbox::new();
    let mut people = logs_of(&dataset("uci"), "");
    people.retain(|path| std::path::Path::new(path).is_dir());
    for game in [&["--task", "glide", "--gestures", "extension"][..], &["--task", "rhythm"]] {
        let rate = |person: &String| {
            let series = logs_of(person.as_ref(), ".txt");
            number(
                &simulate(&sandbox, &[game, &["--arm", &series[0], "--arm", &series[1]]].concat())["success_rate"],
            )
        };
        let rates: Vec<f64> = people.iter().map(rate).collect();
        let mean = rates.iter().sum::<f64>() / rates.len() as f64;
        println!("{game:?}: {mean:.2} of {rates:.2?}");
        assert!(rates.len() >= 8 && mean >= 0.6, "{game:?}: {rates:?}");
    }
}
