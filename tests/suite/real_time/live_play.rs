//! A game calibrated and played through a fake band, whose arm does as it is told.

use std::time::{Duration, Instant};

use crate::fakes::band::{Band, NEVER_SLEEP, SLEEP, STOP, STREAM};
use crate::fakes::{Room, Via, arm, on_both_links};
use crate::process::Process;

on_both_links!(a_game_is_calibrated_and_played_across_a_dropped_link);

fn a_game_is_calibrated_and_played_across_a_dropped_link(via: Via) {
    let room = Room::new(via, vec![Band::new("Ann", 1)]);
    let gesture = arm::wear(&mut room.bands()[0]);
    let args = "simulate --task pacman --calibration quick --seconds 12 --json";
    let mut game = Process::start(
        room.command(&args.split(' ').collect::<Vec<_>>()).args(["--source", &room.source_of(0)]),
    );
    let follow = |game: &Process| arm::obey(game, &gesture);
    let follow_for = |game: &mut Process, seconds: u64| {
        let end = Instant::now() + Duration::from_secs(seconds);
        game.until("time to pass", |game| {
            follow(game);
            (Instant::now() > end).then_some(())
        });
    };
    let game_log = || {
        let mut logs = room.sandbox.path("data/guest").read_dir().ok()?.map(|entry| entry.unwrap().path());
        logs.find(|path| path.file_name().unwrap().to_string_lossy().contains("pacman"))
    };
    let log = game.until("the game to start", |game| {
        follow(game);
        game_log()
    });
    follow_for(&mut game, 1);
    game.until("the first chase", |game| {
        follow(game);
        (*gesture.lock().unwrap() != "rest").then_some(())
    });
    room.bands()[0].in_reach = false;
    follow_for(&mut game, 2);
    room.bands()[0].in_reach = true;
    game.until("the score", |game| {
        follow(game);
        (!game.stdout().is_empty()).then_some(())
    });

    let score = game.json();
    assert!(score["cherries"].as_u64().unwrap() >= 1, "{score}");
    assert!(
        score["voided_trials"].as_u64().unwrap() >= 1 && score["lost_samples"].as_u64().unwrap() >= 300,
        "{score}"
    );
    assert!(
        score["gaps"].as_array().unwrap().iter().any(|gap| gap["duration_s"].as_f64().unwrap() > 1.5),
        "{score}"
    );
    assert_eq!((&score["completed"], &score["source"]), (&true.into(), &"Ann 22:01".into()));
    room.sandbox.ok(&["verify", log.to_str().unwrap()]);
    assert_eq!(room.bands()[0].commands, [NEVER_SLEEP, STREAM, NEVER_SLEEP, STREAM, STOP, SLEEP]);
}
