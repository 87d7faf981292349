//! How much of a game is missing from its log after a real kill.

use std::process::Command;
use std::thread::sleep;
use std::time::{Duration, Instant};

use serde_json::Value;

fn main() {
    let myoarcade = || Command::new(env!("CARGO_BIN_EXE_myoarcade"));
    let missing_s = (0..10).map(|turn| {
        let data = tempfile::tempdir().unwrap();
        let mut game = myoarcade()
            .args(["simulate", "--task", "pacman", "--realtime", "--data"])
            .arg(data.path())
            .spawn()
            .unwrap();
        let log = loop {
            let mut logs = std::fs::read_dir(data.path().join("guest"))
                .into_iter()
                .flatten()
                .map(|entry| entry.unwrap().path());
            match logs.find(|path| path.to_string_lossy().contains("pacman")) {
                Some(log) => break log,
                None => sleep(Duration::from_millis(2)),
            }
        };
        let began = Instant::now();
        sleep(Duration::from_millis(1000 + 137 * turn));
        game.kill().unwrap();
        let played_s = began.elapsed().as_secs_f64();
        game.wait().unwrap();
        let score: Value =
            serde_json::from_slice(&myoarcade().args(["score", "--json"]).arg(log).output().unwrap().stdout)
                .unwrap();
        played_s - score["duration_s"].as_f64().unwrap()
    });
    println!("most missing after ten kills: {:.2} s", missing_s.fold(0.0, f64::max));
}
