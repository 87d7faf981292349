//! Games calibrated and played through fake boards, whose arm does as it is told.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use serde_json::Value;

use crate::amplifiers::interference;
use crate::fakes::arm;
use crate::fakes::boards::MIDDLE;
use crate::fakes::rig::{Device, Rig, side_by_side};
use crate::fakes::sensor::numbered;
use crate::support::dataset;

/// Gives the score of a game that has verified, and what was said on the way.
fn play(rig: &Rig, gesture: &Mutex<String>, options: &str) -> (Value, String) {
    let mut game = rig.start(&format!("simulate --task pacman --json {options}"));
    game.until("the score", |game| {
        arm::obey(game, gesture);
        (!game.stdout().is_empty()).then_some(())
    });
    let score = game.json();
    assert_eq!(rig.sandbox.json(&["verify", score["log"].as_str().unwrap()])["complete"], true);
    assert!(score["completed"] == true && score["cherries"].as_u64().unwrap() >= 1, "{score}");
    (score, game.stderr())
}

/// The settings and the model at the head of a log, which are text.
fn head_of(score: &Value) -> String {
    String::from_utf8_lossy(&std::fs::read(score["log"].as_str().unwrap()).unwrap()).into_owned()
}

#[test]
fn an_envelope_beside_a_clock_and_an_unwired_pin_is_found_and_a_choice_is_remembered() {
    side_by_side(&["", " --channels 2 --waveform envelope"], |choice| {
        let gesture = Arc::new(Mutex::new("rest".to_owned()));
        let (made, mut level) = (Arc::clone(&gesture), 0.0_f64);
        let rig = Rig::with(Device::Serial, |sensor| {
            sensor.signal = Box::new(move |number| {
                level += 0.06 * (if *made.lock().unwrap() == "extension" { 500.0 } else { 30.0 } - level);
                vec![
                    (2.5 * number as f64).floor(),
                    level.round() + (number * number % 7 % 3) as f64 - MIDDLE,
                    511.0,
                ]
            });
        });
        let options =
            format!("--gestures extension --decoder direct --calibration quick --seconds 15{choice}");
        let (score, said) = play(&rig, &gesture, &options);
        let head = head_of(&score);
        assert!(head.contains(r#""chosen_channels":"2""#) && head.contains(r#""band_pass_hz":null"#));
        let settings = std::fs::read_to_string(rig.sandbox.path("data/settings.toml")).unwrap_or_default();
        if choice.is_empty() {
            assert!(
                said.contains("left out as no EMG: channel 1 (counter or clock); channel 3 (constant)"),
                "{said}"
            );
        } else {
            assert!(
                settings.contains("[signals.\"serial:port\"]\nchannels = \"2\"\nwaveform = \"envelope\""),
                "{settings}"
            );
            rig.sandbox.write("data/settings.toml", settings.replace("\"2\"", "\"9\""));
            assert!(rig.start("simulate --task pacman").failure().contains("there is no channel \"9\""));
        }
    });
}

#[test]
fn a_muscle_that_is_still_at_rest_is_taken_back_and_a_drifting_pin_leaves_raw_emg_filtered() {
    side_by_side(&["envelope", "raw"], |waveform| {
        let mut gesture = Arc::default();
        let rig = Rig::with(Device::Serial, |sensor| {
            gesture = arm::wire(sensor);
            let (mut raw, mut levels) =
                (std::mem::replace(&mut sensor.signal, Box::new(numbered)), [0.0_f64; 2]);
            sensor.signal = Box::new(move |number| {
                let counts = raw(number);
                levels = [0, 1].map(|muscle| 0.95 * levels[muscle] + 0.5 * counts[muscle].abs());
                match waveform {
                    "raw" => {
                        vec![counts[0], counts[1], (70.0 * (number as f64 / 300.0).sin()).round() - 180.0]
                    }
                    _ => vec![levels[0].round() - MIDDLE, (levels[1] - 60.0).max(0.0).round() - MIDDLE],
                }
            });
        });
        let (score, said) = play(
            &rig,
            &gesture,
            "--gestures flexion,extension --decoder direct --calibration quick --seconds 20",
        );
        assert!(!head_of(&score).contains("chosen_channels") && score["departure"].is_null(), "{said}");
        assert_eq!(head_of(&score).contains(r#""band_pass_hz":null"#), waveform == "envelope");
        assert_eq!(
            said.contains("channel 2 stood still and was left out, but now moves"),
            waveform == "envelope",
            "{said}"
        );
    });
}

#[test]
fn a_slow_crystal_is_measured_and_exported_with_its_events_at_their_samples() {
    let mut gesture = Default::default();
    let rig = Rig::with(Device::Cyton, |sensor| {
        sensor.rate_hz = 245.0;
        gesture = arm::wire(sensor);
    });
    let (score, _) = play(&rig, &gesture, "--gestures flexion,extension --calibration quick --seconds 25");
    let measured_hz = score["measured_rate_hz"].as_f64().unwrap();
    assert!((measured_hz - 245.0).abs() < 1.0, "{measured_hz}");
    assert!(head_of(&score).contains(r#""notch_harmonics":9"#));
    rig.sandbox.ok(&["export", "--format", "bids", "--out", "bids"]);
    let read = |end: &str| {
        let path = format!("bids/sub-guest/ses-free01/emg/sub-guest_ses-free01_task-pacman_run-1_{end}");
        std::fs::read_to_string(rig.sandbox.path(&path)).unwrap()
    };
    let sidecar: Value = serde_json::from_str(&read("emg.json")).unwrap();
    assert!((sidecar["SamplingFrequency"].as_f64().unwrap() - measured_hz).abs() < 1e-3);
    assert_eq!(sidecar["NominalSamplingFrequency"], 250.0);
    for event in read("events.tsv").lines().skip(1) {
        let cells: Vec<f64> = event.split('\t').filter_map(|cell| cell.parse().ok()).collect();
        assert!((cells[0] * measured_hz - cells[2]).abs() < 0.1, "{event}");
    }
}

/// One wearing's holds of each gesture, joined, without the first half second of each.
fn recorded_holds() -> HashMap<&'static str, Vec<Vec<f64>>> {
    let holds = |(file, (name, class)): (usize, (&'static str, f64))| {
        let text = std::fs::read_to_string(dataset(&format!("readings/12345-1/{file}.txt"))).unwrap();
        let parse =
            |line: &str| Vec::from_iter(line.split(',').map(|cell| cell.trim().parse::<f64>().unwrap()));
        let rows: Vec<_> = text.lines().map(parse).collect();
        (name, rows.split(|row| row[8] != class).flat_map(|hold| hold.iter().skip(100).cloned()).collect())
    };
    ["rest", "flexion", "extension", "radial", "ulnar"]
        .into_iter()
        .zip([0.0, 1.0, 2.0, 3.0, 4.0])
        .enumerate()
        .map(holds)
        .collect()
}

#[test]
fn a_cyton_that_hums_at_60_hz_plays_with_no_setting() {
    let mut gesture = Arc::default();
    let rig = Rig::with(Device::Cyton, |sensor| {
        gesture = arm::wire(sensor);
        let mut clean = std::mem::replace(&mut sensor.signal, Box::new(numbered));
        sensor.signal = Box::new(move |number| {
            let counts = clean(number).into_iter().enumerate();
            counts
                .map(|(channel, count)| {
                    200.0 * (count + 2.5 * interference(channel, number as f64 / 250.0, 60.0))
                })
                .collect()
        });
    });
    let (score, _) = play(&rig, &gesture, "--gestures flexion,extension --calibration quick --seconds 25");
    assert!(
        head_of(&score).contains(r#""notch_hz":60.0"#) && score["cherries"].as_u64().unwrap() >= 4,
        "{score}"
    );
}

#[test]
#[ignore = "needs the data sets"]
fn a_recorded_persons_emg_plays_through_a_two_channel_board_and_a_cyton_with_or_without_hum() {
    let cases = [
        (Device::Serial, None),
        (Device::Cyton, None),
        (Device::Cyton, Some(50_u8)),
        (Device::Cyton, Some(60)),
    ];
    let cherries = Mutex::new(HashMap::new());
    side_by_side(&cases, |(device, mains_hz)| {
        let (holds, gesture) = (recorded_holds(), Arc::new(Mutex::new("rest".to_owned())));
        let power =
            |name: &str, channel: usize| holds[name].iter().map(|row| row[channel].abs()).sum::<f64>();
        let contrast =
            |channel: &usize| (1e3 * power("flexion", *channel) / power("extension", *channel)) as u64;
        let two = [(0..8).max_by_key(contrast).unwrap(), (0..8).min_by_key(contrast).unwrap()];
        let (made, mut played) = (Arc::clone(&gesture), HashMap::<String, usize>::new());
        let rig = Rig::with(device, |sensor| {
            // Each row of the Myo's 200 a second is one sample, so a Cyton plays them a quarter faster.
            sensor.rate_hz = if device == Device::Serial { 200.0 } else { 250.0 };
            sensor.signal = Box::new(move |number| {
                let added = |channel| {
                    mains_hz.map_or(0.0, |hz| 2.0 * interference(channel, number as f64 / 250.0, hz.into()))
                };
                // The recording has no pairs, so the arm makes the first half of one.
                let name = made.lock().unwrap().split('+').next().unwrap().to_owned();
                let rows = &holds[name.as_str()];
                let row =
                    &rows[*played.entry(name).and_modify(|count| *count += 1).or_default() % rows.len()];
                match device {
                    Device::Serial => two.map(|channel| 3.0 * row[channel]).into(),
                    // About 4 µV a count of the Myo's, on an electrode's offset of 20 mV.
                    _ => (0..8).map(|channel| 200.0 * (row[channel] + added(channel)) + 900_000.0).collect(),
                }
            });
        });
        let gestures = if device == Device::Serial { " --gestures flexion,extension" } else { "" };
        let (score, _) = play(&rig, &gesture, &format!("--calibration standard --seconds 40{gestures}"));
        println!(
            "{device:?}, hum {mains_hz:?}: {} cherries, {} missed, {} lost samples",
            score["cherries"], score["missed"], score["lost_samples"]
        );
        if device == Device::Cyton {
            cherries.lock().unwrap().insert(mains_hz, score["cherries"].as_f64().unwrap());
        }
    });
    // These games run on the wall's clock, so two of the same signal differ by a few cherries.
    let cherries = cherries.into_inner().unwrap();
    assert!(cherries.values().all(|&caught| caught >= 0.6 * cherries[&None]), "{cherries:?}");
}
