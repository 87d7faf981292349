//! The three games in the real window, steered through the decoder.

use crate::desktop::Desktop;
use crate::support::{Sandbox, logs_of, wait_for};
use crate::window::newest;

#[test]
fn with_no_armband_each_game_begins_at_once_and_is_played_by_the_keys_and_by_the_simulated_player() {
    let sandbox = Sandbox::new();
    let mut desktop = Desktop::open(&sandbox, &[]);
    for (title, (x, y), key, gesture) in [
        ("Pacman", (512, 220), "Left", "flexion"),
        ("Glide", (400, 440), "Up", "extension"),
        ("Rhythm", (630, 440), "Down", "ulnar"),
    ] {
        let task = title.to_lowercase();
        let game = || newest(&sandbox, "data/guest", &task);
        desktop.click(x, y);
        if title == "Pacman" {
            desktop.reach("Armband");
            desktop.key("Return");
        }
        desktop.reach(title);
        wait_for(gesture, || {
            desktop.act(&["keydown", key, "sleep", "1", "keyup", key, "keydown", "space"]);
            desktop.act(&["keyup", "space"]);
            let movements = game()["movements"].as_array()?.clone();
            movements.iter().any(|made| made["gesture"] == gesture && made["repetitions"] != 0).then_some(())
        });
        desktop.key("p");
        desktop.app.until("points", |_| (game()["score"].as_u64()? >= 30).then_some(()));
        desktop.picture(&format!("{title} under way"), 0.0);
        desktop.key("Escape");
        desktop.reach("Paused");
        desktop.key("Tab");
        desktop.key("Return");
        desktop.reach(&format!("{title} results"));
        let (game, log) = (game(), &logs_of(&sandbox.path("data/guest"), &task)[0]);
        assert!(game["input"] == "emg" && game["steered_by"][0] == "default" && game["simulated"] == true);
        assert!(sandbox.json(&["verify", log])["decisions"].as_u64().unwrap() > 100, "{title}");
        desktop.key("Escape");
        desktop.reach("Home");
    }
    assert_eq!(logs_of(&sandbox.path("data/guest"), "calibration"), [""; 0]);
}

#[test]
fn a_patient_chooses_the_days_game_by_a_gesture() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "one.toml",
        "version = 1\nname = 'One day'\ndays = 1\nseed = 1\nstudy = false\ncoaching = true\nrest_s = 0\n\
         [[task]]\nkind = 'glide'\nchoices = ['rhythm']\ncalibration = 'quick'\nduration_s = 8\n",
    );
    sandbox.write("list.csv", "code\nP01\n");
    sandbox.ok(&["import", "list.csv", "--programme", "one.toml"]);
    let mut desktop = Desktop::open(&sandbox, &["--source", "sim"]);
    desktop.click(250, 190);
    desktop.reach("P01, 0 of 1 days done");
    desktop.key("Return");
    desktop.reach("Choose your game");
    desktop.act(&["keydown", "Right", "sleep", "1", "keyup", "Right"]);
    desktop.picture("A game is marked", 0.0);
    for screen in ["Next: Rhythm", "Rhythm", "Day 1 done"] {
        desktop.reach(screen);
    }
    assert_eq!(newest(&sandbox, "data/subjects/sub-P01/logs", "rhythm")["completed"], true);
}
