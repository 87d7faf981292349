//! `control` against other people's programs: an X server, nxt-python, LibEMG and pylsl.

use std::io::Read;

use serde_json::{Value, json};

use super::control::{Robot, replaying, type_line};
use super::lsl::start_on_loopback;
use crate::fakes::dongle::terminal_at;
use crate::process::{Process, virtual_screen};
use crate::support::{Sandbox, peer};

const CONTROL: [&str; 3] = ["control", "setup.toml", "--on"];

fn first_line(process: &mut Process) -> String {
    process.until("its first line", |process| Some(process.stdout().split_once('\n')?.0.to_owned()))
}

#[test]
#[ignore = "needs Python with Tk, and Xvfb"]
fn replayed_emg_works_another_programs_calculator_and_a_held_click_switches_off() {
    let then = |gesture| [(gesture, 1.0), ("rest", 0.7)];
    let gestures = [
        "rest",
        "flexion",
        "radial",
        "fist",
        "extension",
        "fist",
        "flexion",
        "fist",
        "ulnar",
        "fist",
        "open",
    ];
    let script = [gestures.map(then).as_flattened(), &[("open", 100.0)]].concat();
    let robot = Robot::new();
    let sandbox = replaying(&script, &["kind = 'cursor'\nfull_speed_px_s = 2000".to_owned(), robot.output()]);
    let (mut server, display) = virtual_screen("400x400x24");
    let mut calculator = Process::start(peer("calculator.py").env("DISPLAY", &display));
    calculator.says("ready");
    let mut control = Process::start(sandbox.command(&CONTROL).env("DISPLAY", &display));
    control.until("the held gesture to act", |control| {
        robot.heard();
        control.stderr().contains("outputs: off").then_some(())
    });
    calculator.until("six clicks", |calculator| (calculator.stdout().lines().count() >= 6).then_some(()));
    let expected = ["2", "2+", "2+2", "4", "right click at 0,399", "right click at 0,399"];
    assert_eq!(calculator.stdout().lines().collect::<Vec<_>>(), expected);
    // Unlike a kill, this lets the server remove its lock file.
    server.signal("TERM");
    server.wait();
}

#[test]
#[ignore = "needs Python"]
fn nxt_bytes_equal_those_of_nxt_python() {
    let script = ["rest", "radial", "ulnar", "flexion", "extension"].map(|gesture| (gesture, 1.2));
    let sandbox =
        replaying(&script, &["kind = 'nxt'\nport = 'robot'\nleft_motor = 'A'\nfull_power = 90".to_owned()]);
    let (mut brick, _computer) = terminal_at(&sandbox.path("robot"));
    sandbox.ok(&CONTROL);
    let mut ours = Vec::new();
    // It ends with a time-out.
    let _ = brick.read_to_end(&mut ours);
    let powers: Vec<[i8; 2]> =
        ours.chunks(28).map(|order| [order[5], order[19]].map(u8::cast_signed)).collect();
    println!("{} commands", powers.len());
    let mut movements =
        powers.iter().filter(|order| order.iter().all(|power| (45..=90).contains(&power.abs())));
    for wanted in [[1, 1], [-1, -1], [-1, 1], [1, -1]] {
        assert!(movements.any(|order| order.map(i8::signum) == wanted), "{wanted:?} in {powers:?}");
    }
    assert_eq!(powers.last(), Some(&[0, 0]));
    let theirs = Process::start(peer("nxt_orders.py").arg(json!(powers).to_string())).json();
    assert_eq!(json!(ours), theirs);
}

#[test]
#[ignore = "needs Python"]
fn libemgs_own_controller_reads_both_formats() {
    let mut game = Process::start(&mut peer("libemg_game.py"));
    let ports: Value = serde_json::from_str(&first_line(&mut game)).unwrap();
    let formats = ["predictions", "probabilities"];
    let outputs =
        formats.map(|format| format!("kind = 'libemg'\nformat = '{format}'\nport = {}", ports[format]));
    replaying(&["rest", "ulnar", "radial", "extension", "flexion"].map(|gesture| (gesture, 1.2)), &outputs)
        .ok(&CONTROL);
    type_line(&mut game, "done");
    assert!(game.wait().success(), "{}", game.stderr());
    let read: Value = serde_json::from_str(game.stdout().lines().last().unwrap()).unwrap();
    for format in formats {
        let decisions: Vec<(f64, f64)> = serde_json::from_value(read[format].clone()).unwrap();
        let mut moving = decisions.iter().filter(|&&(_, speed)| speed > 0.5 && speed <= 1.0);
        assert!(
            [0.0, 1.0, 3.0, 4.0].iter().all(|wanted| moving.any(|(class, _)| class == wanted)),
            "{decisions:?}"
        );
        assert_eq!(decisions.last(), Some(&(2.0, 0.0)));
    }
}

/// What pylsl has read from each of our streams by the time of the marker `last`.
fn read_streams(sandbox: &Sandbox, last: &str) -> Process {
    start_on_loopback(sandbox, peer("lsl_recorder.py").arg(last))
}

#[test]
#[ignore = "needs Python"]
fn pylsl_reads_emg_decisions_and_the_stop() {
    let sandbox = replaying(&[("extension", 200.0)], &["kind = 'lsl'".to_owned()]);
    let mut control = start_on_loopback(&sandbox, &mut sandbox.command(&CONTROL));
    let mut recorder = read_streams(&sandbox, "stopped: switched off");
    recorder.says("reading");
    type_line(&mut control, "off");
    let read = recorder.json();

    let emg: Vec<Vec<f64>> = serde_json::from_value(read["emg"]["rows"].clone()).unwrap();
    let played: Vec<_> =
        super::armband::recorded_rows(&sandbox.path("played.csv")).into_iter().map(|row| row.1).collect();
    assert!(emg.len() >= 200 && played.windows(emg.len()).any(|stretch| stretch == emg));
    assert!((read["emg"]["stamp_rate_hz"].as_f64().unwrap() - 200.0).abs() < 5.0);
    let decisions: Vec<Vec<f64>> = serde_json::from_value(read["decisions"]["rows"].clone()).unwrap();
    let moving = decisions.iter().find(|row| row[1] > 0.5).unwrap();
    assert_eq!(read["decisions"]["labels"][4 + moving[0] as usize], "extension");
    assert_eq!(moving[2..4], [moving[1], 0.0]);
    assert_eq!(decisions.last().unwrap()[..4], [-1.0, 0.0, 0.0, 0.0]);
}

#[test]
#[ignore = "needs Python"]
fn pylsl_reads_a_games_markers() {
    let sandbox = Sandbox::new();
    let args = ["simulate", "--task", "pacman", "--realtime", "--lsl-out"];
    let mut recorder = read_streams(&sandbox, "hit");
    let _game = start_on_loopback(&sandbox, &mut sandbox.command(&args));
    let read = recorder.json();
    assert!(
        read["markers"]["rows"]
            .as_array()
            .unwrap()
            .iter()
            .any(|row| row[0].as_str().unwrap().starts_with("trial "))
    );
    assert!(read["decisions"]["rows"].as_array().unwrap().iter().any(|row| row[1].as_f64().unwrap() > 0.0));
}
