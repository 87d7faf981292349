//! Lab Streaming Layer sources, against pylsl.

use std::process::Command;
use std::sync::atomic::{AtomicU32, Ordering};

use super::armband::recorded_rows;
use super::control::{Robot, write_setup};
use crate::fakes::rig::side_by_side;
use crate::process::Process;
use crate::support::{Sandbox, peer};

/// Starts `command` with LSL kept to this machine, and to the streams of this sandbox.
pub fn start_on_loopback(sandbox: &Sandbox, command: &mut Command) -> Process {
    static SESSIONS: AtomicU32 = AtomicU32::new(0);
    let config = sandbox.path("lsl_api.cfg");
    if !config.exists() {
        let session = format!("test-{}-{}", std::process::id(), SESSIONS.fetch_add(1, Ordering::Relaxed));
        let scope =
            "[multicast]\nResolveScope = machine\nMachineAddresses = {127.0.0.1}\nListenAddress = 127.0.0.1";
        let lab = format!("[lab]\nKnownPeers = {{127.0.0.1}}\nSessionID = {session}");
        sandbox.write("lsl_api.cfg", format!("[ports]\nIPv6 = disable\n{scope}\n{lab}\n"));
    }
    Process::start(command.env("LSLAPICFG", config))
}

fn amplifier(sandbox: &Sandbox, args: [&str; 4]) -> Process {
    let mut amplifier = start_on_loopback(sandbox, peer("lsl_amplifier.py").args(args));
    amplifier.says("ready");
    amplifier
}

fn record(sandbox: &Sandbox, source: &str, seconds: &str) -> Process {
    let args =
        ["record", "--source", source, "--seconds", seconds, "--wait", "200", "--out", "emg.csv", "--json"];
    start_on_loopback(sandbox, &mut sandbox.command(&args))
}

#[test]
#[ignore = "needs Python"]
fn the_papers_amplifiers_are_recorded_with_their_gaps() {
    for (source, channels, rate_hz) in [("lsl", 6, 1000), ("lsl:Ann's amp", 8, 1200)] {
        let sandbox = Sandbox::new();
        let _amplifier =
            amplifier(&sandbox, ["Ann's amp", "EMG", &channels.to_string(), &rate_hz.to_string()]);
        let summary = record(&sandbox, source, "2").json();
        assert_eq!(
            (&summary["channels"], &summary["rate_hz"]),
            (&channels.into(), &f64::from(rate_hz).into())
        );
        let rows = recorded_rows(&sandbox.path("emg.csv"));
        let first = rows[0].1[0] as u32;
        let sent =
            (first..first + 2 * rate_hz).filter(|n| !(500..700).contains(&(n % 1000)) && n % 1000 != 900);
        assert_eq!(rows.len(), sent.clone().count());
        for ((time_s, values), number) in rows.iter().zip(sent) {
            assert!(
                (time_s - f64::from(number - first) / f64::from(rate_hz)).abs() < 1e-6,
                "sample {number}"
            );
            let expected = (0..channels).map(|channel| number as f32 + channel as f32 / 8.0);
            assert!(values.iter().map(|&value| value as f32).eq(expected), "sample {number}");
        }
    }
}

#[test]
#[ignore = "needs Python"]
fn a_stream_resumes_by_itself_but_only_in_the_same_shape() {
    let sandbox = Sandbox::new();
    let count = || recorded_rows(&sandbox.path("emg.csv")).len();
    let first = amplifier(&sandbox, ["amp", "EMG", "4", "1000"]);
    let mut recorder = record(&sandbox, "lsl", "600");
    recorder.until("rows", |_| (count() > 0).then_some(()));
    drop(first);
    recorder.says("the stream \"amp\" stopped");
    let other = amplifier(&sandbox, ["amp", "EMG", "5", "1000"]);
    recorder.says("came back with other channels");
    drop(other);
    let (before, _again) = (count(), amplifier(&sandbox, ["amp", "EMG", "4", "1000"]));
    recorder.until("more rows", |_| (count() > before).then_some(()));
    let rows = recorded_rows(&sandbox.path("emg.csv"));
    assert!(rows[before].0 - rows[before - 1].0 > 0.4, "the break must show in time_s");
}

#[test]
#[ignore = "needs Python"]
fn streams_are_listed_and_none_is_guessed_at() {
    let sandbox = Sandbox::new();
    let _amplifiers =
        [["left", "EMG", "2", "500"], ["right", "EMG", "3", "500"], ["slow", "Force", "1", "5"]]
            .map(|args| amplifier(&sandbox, args));
    let args = ["devices", "--lsl", "--port", "port", "--json"];
    let listing = start_on_loopback(&sandbox, &mut sandbox.command(&args)).json();
    let sources: Vec<_> =
        listing["lsl"]["found"].as_array().unwrap().iter().map(|found| &found["source"]).collect();
    assert_eq!(sources, ["lsl:left", "lsl:right"]);
    record(&sandbox, "lsl", "1").says("several LSL streams of type EMG");
    record(&sandbox, "lsl:slow", "1").says("at 5 Hz\n  choose a stream of");
}

fn muscles(sandbox: &Sandbox, args: [&str; 4]) -> Process {
    let mut amplifier = start_on_loopback(sandbox, peer("lsl_muscles.py").args(args));
    amplifier.says("ready");
    amplifier
}

#[test]
#[ignore = "needs Python"]
fn a_stream_of_type_exg_is_found_and_a_wrong_rate_is_named_in_its_own_terms() {
    let cases = [
        (["ExG", "125", "250", "0.01"], "samples a second arrive, but the source declares 125"),
        (["EMG", "250", "125", "0.01"], "of 250 samples a second arrive; check the rate"),
    ];
    side_by_side(&cases, |(args, words)| {
        let sandbox = Sandbox::new();
        let _amplifier = muscles(&sandbox, args);
        let line = "record --source lsl --seconds 6 --wait 200 --channels emg3,EMG1 --out emg.csv --json";
        let mut recorder =
            start_on_loopback(&sandbox, &mut sandbox.command(&Vec::from_iter(line.split(' '))));
        assert_eq!(recorder.json()["channels"], 2);
        assert!(
            recorder.stderr().contains(words) && !recorder.stderr().contains("dongle"),
            "{}",
            recorder.stderr()
        );
        start_on_loopback(
            &sandbox,
            &mut sandbox.command(&["simulate", "--task", "pacman", "--source", "lsl"]),
        )
        .says(words);
    });
}

#[test]
#[ignore = "needs Python"]
fn a_stream_of_another_type_is_offered_and_the_firewall_is_not_blamed() {
    let sandbox = Sandbox::new();
    let _amplifier = muscles(&sandbox, ["EEG", "250", "250", "0.01"]);
    record(&sandbox, "lsl", "1").says("or choose a stream that is there: lsl:amp");
}

#[test]
#[ignore = "needs Python"]
fn chunks_of_200_ms_can_be_calibrated_on_but_drive_no_robot() {
    let (sandbox, robot) = (Sandbox::new(), Robot::new());
    let _amplifier = muscles(&sandbox, ["EMG", "200", "200", "0.2"]);
    let mut game = start_on_loopback(
        &sandbox,
        &mut sandbox.command(&["simulate", "--task", "pacman", "--source", "lsl"]),
    );
    game.says("ms apart, so control lags");
    game.says("now: flexion");
    drop(game);
    write_setup(&sandbox, "lsl", &[robot.output()]);
    start_on_loopback(&sandbox, &mut sandbox.command(&["control", "setup.toml", "--on"]))
        .says("too seldom to steer by and stop in time");
    assert_eq!(robot.heard(), [""; 0]);
}
