//! `record`, `devices` and `control` against a fake of each device but the Myo.

use std::net::UdpSocket;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::armband::recorded_rows;
use super::control::Robot;
use crate::fakes::arm;
use crate::fakes::dongle::terminal_at;
use crate::fakes::rig::{Device, Rig, side_by_side};
use crate::fakes::sensor::numbered;
use crate::process::Process;
use crate::support::{Sandbox, wait_for};

const RECORD: &str = "record --seconds 600 --wait 200 --out emg.csv --json";

/// The number that a sample encodes in its first counts. It panics if the sample is damaged.
pub fn number_of(counts: &[f64]) -> u64 {
    let number = (counts[0].round() + 100.0 * counts[1].round() + 10_000.0 * counts[2].round()) as u64;
    assert!(
        counts.iter().zip(numbered(number)).all(|(found, sent)| (found - sent).abs() < 1e-3),
        "{counts:?}"
    );
    number
}

/// Each row's time and its own number.
fn timed_numbers(rig: &Rig) -> Vec<(f64, u64)> {
    let number = |values: Vec<f64>| {
        number_of(&Vec::from_iter(values.into_iter().map(|value| rig.device.count(value))))
    };
    recorded_rows(&rig.sandbox.path("emg.csv"))
        .into_iter()
        .map(|(time_s, values)| (time_s, number(values)))
        .collect()
}

/// Only the table's length is looked at, since six tables are too much to parse again and again.
fn await_seconds(rig: &Rig, recorder: &mut Process, seconds: f64) {
    let rows =
        || std::fs::read_to_string(rig.sandbox.path("emg.csv")).unwrap_or_default().matches('\n').count();
    let wanted = rows() + (seconds * rig.device.rate_hz()).ceil() as usize + 1;
    recorder.until("more rows", |_| {
        std::thread::sleep(Duration::from_secs_f64(seconds / 30.0));
        (rows() >= wanted).then_some(())
    });
}

fn interrupt(recorder: &mut Process) -> Value {
    recorder.signal("INT");
    recorder.json()
}

/// All that a device may be sent on connecting, and on leaving.
fn documented_commands(device: Device) -> [Vec<String>; 2] {
    let bipolar: String = (1..=8).map(|channel| format!("x{channel}060100X,")).collect();
    let lists = match device {
        Device::GForce => ["3ff401ff008008,46,06,08,4f80000000".to_owned(), "4f00000000".to_owned()],
        Device::Cyton => [format!("s,v,d,{bipolar}b"), "s".to_owned()],
        Device::Chords => ["WHORU,START".to_owned(), "STOP".to_owned()],
        Device::Trigno => [
            "ENDIANNESS?,BACKWARDS COMPATIBILITY?,MAX SAMPLES EMG?,FRAME INTERVAL?,START".to_owned(),
            "STOP,QUIT".to_owned(),
        ],
        Device::MindRove | Device::Serial => Default::default(),
    };
    lists.map(|list| list.split_terminator(',').map(str::to_owned).collect())
}

#[test]
fn numbered_samples_arrive_whole_and_in_order_for_a_minute_through_an_unplugging() {
    side_by_side(&Device::ALL, |device| {
        let mut rig = Rig::new(device);
        let mut recorder = rig.start(RECORD);
        await_seconds(&rig, &mut recorder, 30.0);
        rig.unplug();
        recorder.says("warning: ");
        std::thread::sleep(Duration::from_secs(2));
        let (before, back) = (timed_numbers(&rig).len(), Instant::now());
        rig.plug_in();
        await_seconds(&rig, &mut recorder, 0.0);
        println!("{device:?} resumed {:.2?} after it was back", back.elapsed());
        await_seconds(&rig, &mut recorder, 30.0);
        let (summary, rows) = (interrupt(&mut recorder), timed_numbers(&rig));

        let breaks = Vec::from_iter((1..rows.len()).filter(|&row| rows[row].1 != rows[row - 1].1 + 1));
        assert_eq!(breaks, [before], "{summary}");
        assert!(
            rows[before].1 > rows[before - 1].1 && rows.is_sorted_by(|earlier, later| earlier.0 < later.0)
        );
        assert!(rows[before].0 - rows[before - 1].0 > 1.9, "the gap must show in time_s");
        assert!((summary["rate_hz"].as_f64().unwrap() / device.rate_hz() - 1.0).abs() < 0.05, "{summary}");
        let [opening, leaving] = documented_commands(device);
        let sent = [opening.clone(), opening, leaving].concat();
        wait_for("the last command", || (rig.sensor().commands.len() >= sent.len()).then_some(()));
        assert_eq!(rig.sensor().commands, sent);
    });
}

#[test]
fn torn_and_unknown_frames_are_skipped_and_counted_and_their_gaps_keep_time() {
    side_by_side(&Device::ALL, |device| {
        let rig = Rig::with(device, |sensor| sensor.is_erratic = true);
        let mut recorder = rig.start(RECORD);
        await_seconds(&rig, &mut recorder, 6.0);
        let (summary, rows) = (interrupt(&mut recorder), timed_numbers(&rig));
        assert!(summary["skipped_packets"].as_u64().unwrap() >= 4, "{summary}");
        let (first, last) = (rows[0].1, rows[rows.len() - 1].1);
        let is_torn = |number: u64| match device {
            // Its packet came in parts, and two that are too short came after it.
            Device::GForce => false,
            Device::MindRove => [50, 51].contains(&((number - first % 2) % 200)),
            _ => number % 200 == 50,
        };
        assert!(rows.iter().map(|row| row.1).eq((first..=last).filter(|&number| !is_torn(number))));
        // Without a counter, a busy computer can be taken for a loss.
        if !matches!(device, Device::GForce | Device::Serial) {
            assert!(
                rows.iter()
                    .all(|&(time_s, number)| (time_s * device.rate_hz()).round() as u64 == number - first)
            );
        }
    });
}

#[test]
fn a_robot_is_stopped_when_any_device_falls_silent_and_driven_again_when_it_is_back() {
    side_by_side(&Device::ALL, |device| {
        let (mut gesture, robot) = (Default::default(), Robot::new());
        let rig = Rig::with(device, |sensor| gesture = arm::wire(sensor));
        for name in ["rest", "fist", "flexion"] {
            *gesture.lock().unwrap() = name.to_owned();
            rig.start(&format!(
                "record --seconds 2 --wait 200 --channels 1-5 --gesture {name} --out {name}.csv --json"
            ))
            .json();
        }
        let train = "train rest.csv fist.csv flexion.csv --band-pass 20,450 --out model.json";
        rig.sandbox.ok(&Vec::from_iter(train.split(' ')));
        let input = format!("[[input]]\nname = 'arm'\nsource = '{}'\nchannels = '1-5'", rig.source());
        let decoder = "[[decoder]]\nname = 'wrist'\ninput = 'arm'\nmodel = 'model.json'";
        let output = format!("[[output]]\nname = 'robot'\ndecoder = 'wrist'\n{}", robot.output());
        rig.sandbox.write("setup.toml", format!("{input}\n{decoder}\n{output}"));
        let mut control = Process::start(&mut rig.command("control setup.toml --on"));
        robot.awaits(&mut control, "left");
        rig.sensor().is_mute = true;
        let silent = Instant::now();
        while robot.heard().last().is_none_or(|line| line != "halt\n") {
            assert!(silent.elapsed().as_secs() < 200, "the robot was never stopped");
            std::thread::sleep(Duration::from_millis(1));
        }
        println!("{device:?} stopped the robot {:.0?} after falling silent", silent.elapsed());
        rig.sensor().is_mute = false;
        robot.awaits(&mut control, "left");
    });
}

#[test]
fn a_mindrove_is_heard_from_one_sender_only_and_an_unknown_layout_is_named() {
    let mut rig = Rig::new(Device::MindRove);
    let (stranger, address) = (UdpSocket::bind("127.0.0.1:0").unwrap(), ("127.0.0.1", rig.udp_port));
    let pester = |recorder: &mut Process, datagram: &[u8], words: &str| {
        recorder.until(words, |recorder| {
            stranger.send_to(datagram, address).unwrap();
            recorder.stderr().contains(words).then_some(())
        });
    };
    rig.unplug();
    let mut recorder = rig.start(RECORD);
    pester(&mut recorder, &[2, 0].repeat(108), "datagrams of 216 bytes arrive, in an unknown layout");
    rig.plug_in();
    await_seconds(&rig, &mut recorder, 0.5);
    rig.unplug();
    pester(&mut recorder, &[&[2, 0][..], &[9; 73]].concat(), "are not taken");
    rig.plug_in();
    await_seconds(&rig, &mut recorder, 0.5);
    assert_eq!(interrupt(&mut recorder)["battery_percent"], 80);
    assert!(timed_numbers(&rig).is_sorted());
}

#[test]
fn a_gforce_that_refuses_the_mode_is_read_in_its_own() {
    let rig = Rig::new(Device::GForce);
    rig.gforce.lock().unwrap()[0].refuses_other_modes = true;
    let summary = rig.start("record --seconds 1 --wait 200 --out emg.csv --json").json();
    assert_eq!(
        [&summary["rate_hz"], &summary["firmware"], &summary["battery_percent"]],
        [&json!(250.0), &json!("3.2.1"), &json!(80)]
    );
    assert!(timed_numbers(&rig).windows(2).all(|pair| pair[1].1 == pair[0].1 + 1));
}

#[test]
fn devices_lists_each_kind_and_sends_nothing_unasked() {
    let (band, utility) = (Rig::new(Device::GForce), Rig::new(Device::Trigno));
    let listing = Process::start(&mut band.command("devices --json")).json();
    assert_eq!(listing["gforce"]["found"][0]["source"], "gforce:24:71:89:EF:27:C1");
    assert_eq!(
        (&listing["bluetooth"]["found"], &listing["trigno"]["problem"]["cause"]),
        (&json!([]), &json!("not searched"))
    );
    assert!(
        ["mindrove", "cyton", "chords", "serial"].iter().all(|key| listing[key]["found"].is_array()),
        "{listing}"
    );
    let listing = Process::start(
        &mut utility.command(&format!("devices --json --seconds 1 --trigno {}", utility.host)),
    )
    .json();
    assert_eq!(listing["trigno"]["found"][0]["source"], utility.source());
    assert!(band.sensor().commands.is_empty() && utility.sensor().commands.is_empty());
}

#[test]
fn a_port_is_used_only_once_it_has_been_chosen() {
    let rig = Rig::new(Device::Chords);
    let mut bare = rig.command("record --source chords --seconds 1 --out emg.csv --json");
    assert!(Process::start(&mut bare).failure().contains("no port is chosen for the Chords board"));
    assert!(rig.sensor().commands.is_empty());
    rig.sandbox.write("data/settings.toml", "source = 'chords:port'");
    assert_eq!(Process::start(&mut bare).json()["channels"], 6);
}

#[test]
fn each_obstacle_is_named_in_its_devices_own_terms() {
    let refusal = |sandbox: &Sandbox, source: &str| {
        sandbox.fails(&["record", "--source", source, "--seconds", "1", "--out", "emg.csv"])
    };
    let cases = [
        ("cyton:port", "no Cyton answers at port\n  check that this is its dongle's port"),
        ("chords:port", "the port port does not answer\n  check the port, and upload the Chords firmware"),
        ("serial:port", "the board at port prints no samples"),
        ("serial:port@fast", "\"fast\" is not a port's speed"),
        ("cyton:absent", "connect the Cyton's dongle"),
        ("mindrove:0", "\"0\" is not a UDP port"),
        ("trigno:127.0.0.254", "start the Trigno Control Utility"),
        ("gforce", "Bluetooth is not available"),
    ];
    side_by_side(&cases, |(source, words)| {
        let sandbox = Sandbox::new();
        let _terminal = terminal_at(&sandbox.path("port"));
        let message = refusal(&sandbox, source);
        assert!(message.contains(words) && !message.contains("Myo"), "{message}");
    });
    let utility = Rig::new(Device::Trigno);
    assert!(
        refusal(&utility.sandbox, &format!("{}@legacy", utility.source()))
            .contains("sends no EMG on port 50041")
    );
    let rig = Rig::new(Device::Cyton);
    rig.sensor().is_present = false;
    assert!(
        refusal(&rig.sandbox, "cyton:port")
            .contains("cannot reach the Cyton\n  set the board's switch to PC")
    );
}

#[test]
fn record_keeps_every_channel_unless_told_otherwise_and_names_a_counter() {
    let rig = Rig::with(Device::Serial, |sensor| {
        sensor.signal = Box::new(|n| vec![n as f64, (n * n % 19) as f64, 0.0])
    });
    let mut whole = rig.start("record --seconds 1 --out emg.csv --json");
    assert_eq!(whole.json()["channels"], 3);
    assert!(whole.stderr().contains("channel 1: a counter or clock"), "{}", whole.stderr());
    rig.start("record --seconds 1 --channels ch3,2 --out two.csv --json").json();
    let rows = recorded_rows(&rig.sandbox.path("two.csv"));
    assert!(
        rows.iter().all(|(_, values)| matches!(values[..], [512.0, 512.0..531.0]))
            && rows.iter().any(|row| row.1[1] > 512.0)
    );
    assert!(
        rig.start("record --seconds 1 --channels 4 --out none.csv").failure().contains("choose from 1 to 3")
    );

    assert_eq!(rig.sandbox.json(&["inspect", "emg.csv", "--channels", "3,ch3"])["channels"], 2);
    assert!(
        rig.sandbox.fails(&["inspect", "emg.csv", "--channels", "1,2"]).contains("column 1 is \"time_s\"")
    );
}
