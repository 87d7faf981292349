//! Lab Streaming Layer sources, against pylsl.

use std::process::Command;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::armband::recorded_rows;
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
