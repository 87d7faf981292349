//! Whole programmes, and mistakes in their files.

use serde_json::{Value, json};

use crate::support::{Sandbox, logs_of, repo_file};

fn rehabilitation() -> String {
    std::fs::read_to_string(repo_file("programmes/gentle-rehabilitation.toml")).unwrap()
}

fn ten_days(sandbox: &Sandbox, extra: &[&str]) -> Vec<Value> {
    let study = sandbox.json(&[&["simulate", "--subjects", "2", "--days", "10"], extra].concat());
    let patients = study["subjects"].as_array().unwrap().clone();
    for patient in &patients {
        assert_eq!(patient["scores"].as_array().unwrap().len(), 20);
        assert!((0.7..0.9).contains(&patient["catch_rate"].as_f64().unwrap()), "{}", patient["catch_rate"]);
    }
    patients
}

#[test]
fn a_patient_with_only_flexion_and_extension_catches_four_in_five_over_ten_days() {
    let sandbox = Sandbox::new();
    let pair = "[therapy]\nmapping = [\n{ direction = 'left', gesture = 'flexion', sensitivity = 1.0 },\n\
                { direction = 'right', gesture = 'extension', sensitivity = 1.0 }]";
    sandbox.write("pair.toml", rehabilitation().replace("[therapy]", pair));
    let patients = ten_days(&sandbox, &["--programme", "pair.toml"]);
    let game = sandbox.json(&["score", patients[0]["logs"][2].as_str().unwrap()]);
    assert_eq!((&game["adapted"], &game["rates"]["up"]["optimal"]), (&json!(true), &json!(0.0)));
}

#[test]
fn a_weak_up_is_found_and_practised() {
    for patient in ten_days(&Sandbox::new(), &["--programme", "gentle-rehabilitation", "--weak", "up"]) {
        let practised = patient["practised"].as_array().unwrap();
        assert!(practised.iter().filter(|way| *way == "up").count() > practised.len() / 2, "{practised:?}");
    }
}

#[test]
fn a_study_counterbalances_its_inputs_and_is_never_adapted() {
    let sandbox = Sandbox::new();
    let study = std::fs::read_to_string(repo_file("programmes/ten-day-study.toml")).unwrap();
    sandbox.write("short.toml", study.replace("180.0", "5.0"));
    sandbox.ok(&["simulate", "--subjects", "6", "--days", "1", "--programme", "short.toml"]);
    let order = |number| {
        let logs = logs_of(&sandbox.path(&format!("data/subjects/sub-SIM0{number}/logs")), "pacman");
        let games: Vec<Value> = logs.iter().map(|log| sandbox.json(&["score", log])).collect();
        assert!(games.iter().all(|game| game["adapted"] == false && game["simulated"] == true));
        games.iter().map(|game| game["input"].to_string()).collect::<String>()
    };
    assert_eq!((1..=6).map(order).collect::<std::collections::BTreeSet<_>>().len(), 6);
}

#[test]
fn a_mistake_in_a_programme_is_reported_with_its_line_before_anyone_is_enrolled() {
    let sandbox = Sandbox::new();
    for (right, wrong, cause) in [
        ("days = 10", "days = 0", "from 1 to 365"),
        ("kind = \"pacman\"", "kind = \"pacmann\"", "pacmann"),
        ("duration_s = 90.0", "duration = 90.0", "duration"),
        ("duration_s = 90.0", "fits.k = 1", "`duration_s`, `pacman`, `fitts`"),
        ("duration_s = 90.0", "pacman = 7", "this task has no options"),
        ("effort_ceiling = 0.8", "effort_ceiling = nan", "out of range"),
        ("[[task]]", "[[task]]\ndays = [11]", "day 11"),
        ("[[task]]", "[[task]]\nchoices = ['fitts']", "fitts is a test"),
        ("[[task]]", "[[task]]\nchoices = ['glide', 'pacman']", "pacman is offered twice"),
    ] {
        let games_first = rehabilitation().replacen("[[task]]\nkind = \"questions\"\n", "", 1);
        let line = 1 + games_first.lines().position(|line| line == right).unwrap();
        sandbox.write("mine.toml", games_first.replacen(right, wrong, 1));
        let message = sandbox.fails(&["simulate", "--subjects", "1", "--programme", "mine.toml"]);
        assert!(message.contains(&format!("mine.toml, line {line}")) && message.contains(cause), "{message}");
    }
    assert!(!sandbox.path("data").exists());
}

#[test]
fn a_users_levels_replace_ours_and_a_mistake_in_one_names_its_line() {
    let sandbox = Sandbox::new();
    let level = "version = 1\nname = 'Mine'\ncherries = 1\nlifetime_s = 9\nradius = 0.5\nspeed = 0\nturn_rad_s = 0\nflee = 0\n";
    sandbox.write("data/levels/1.toml", level);
    let game = sandbox.json(&["simulate", "--task", "pacman", "--seconds", "20"]);
    assert!(game["level"] == 1 && game["cherries"].as_u64().unwrap() > 3);
    sandbox.write("data/levels/2.toml", level.replace("speed = 0", "speed = 1e9"));
    let message = sandbox.fails(&["simulate", "--task", "pacman"]);
    assert!(message.contains("2.toml, line 6") && message.contains("from 0 to 20"), "{message}");
}

#[test]
fn a_study_can_have_no_twists_or_choices() {
    let sandbox = Sandbox::new();
    sandbox.write("mine.toml", rehabilitation().replace("study = false", "study = true"));
    let message = sandbox.fails(&["simulate", "--subjects", "1", "--programme", "mine.toml"]);
    assert!(message.contains("task 2 has twists or choices"), "{message}");
}
