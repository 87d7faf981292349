//! A crude forearm, on which each gesture excites its own electrodes.

use std::fmt::Write;
use std::sync::{Arc, Mutex};

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::band::Band;
use super::sensor::Sensor;
use crate::process::Process;
use crate::support::Sandbox;

const GESTURES: [&str; 6] = ["flexion", "extension", "radial", "ulnar", "fist", "open"];

fn sample(gesture: &str, rng: &mut StdRng) -> [i8; 8] {
    std::array::from_fn(|channel| {
        let is_excited = GESTURES.get(channel).is_some_and(|own| gesture.contains(own));
        let amplitude = if is_excited { 80 } else { 4 };
        rng.random_range(-amplitude..=amplitude)
    })
}

/// Puts `band` on an arm. Write a gesture's name into the returned string, and the arm makes it.
pub fn wear(band: &mut Band) -> Arc<Mutex<String>> {
    let (gesture, mut rng) = (Arc::new(Mutex::new("rest".to_owned())), StdRng::seed_from_u64(1));
    let made = Arc::clone(&gesture);
    band.signal = Box::new(move |_| sample(&made.lock().unwrap(), &mut rng));
    gesture
}

/// As [`wear`], for any other device.
pub fn wire(sensor: &mut Sensor) -> Arc<Mutex<String>> {
    let (gesture, mut rng) = (Arc::new(Mutex::new("rest".to_owned())), StdRng::seed_from_u64(1));
    let made = Arc::clone(&gesture);
    sensor.signal = Box::new(move |_| sample(&made.lock().unwrap(), &mut rng).map(f64::from).into());
    gesture
}

/// Has the arm make the gesture that `simulate` last asked its wearer for.
pub fn obey(game: &Process, gesture: &Mutex<String>) {
    *gesture.lock().unwrap() = last_asked(&game.stderr()).to_owned();
}

/// A line can be read while it is still being written, so only whole ones count.
fn last_asked(said: &str) -> &str {
    let mut lines = said.split_inclusive('\n').rev();
    lines.find_map(|line| line.strip_prefix("now: ")?.strip_suffix('\n')).unwrap_or("rest")
}

#[test]
fn the_arm_does_not_obey_half_a_line() {
    assert_eq!(last_asked("now: "), "rest");
    assert_eq!(last_asked("now: fist\nnow: flex"), "fist");
    assert_eq!(last_asked("now: fist\nnow: flexion\npaused\n"), "flexion");
}

/// A labelled recording at 200 Hz of each gesture held for its seconds.
pub fn table(script: &[(&str, f64)]) -> String {
    let (mut text, mut rng) =
        ("time_s,ch1,ch2,ch3,ch4,ch5,ch6,ch7,ch8,gesture\n".to_owned(), StdRng::seed_from_u64(2));
    let rows = script
        .iter()
        .flat_map(|&(gesture, seconds)| std::iter::repeat_n(gesture, (seconds * 200.0) as usize));
    for (row, gesture) in rows.enumerate() {
        let values = sample(gesture, &mut rng).map(|value| value.to_string()).join(",");
        writeln!(text, "{},{values},{gesture}", row as f64 / 200.0).unwrap();
    }
    text
}

/// Trains `model.json` on this arm.
pub fn train(sandbox: &Sandbox) {
    let script: Vec<_> = GESTURES.iter().flat_map(|&gesture| [("rest", 1.0), (gesture, 2.0)]).collect();
    sandbox.write("calibration.csv", table(&script.repeat(2)));
    sandbox.ok(&["train", "calibration.csv", "--out", "model.json"]);
}
