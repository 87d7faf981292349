//! An hour of pacman through the engine on its manual clock: is memory flat, and is every sample there?

use std::process::{Command, Stdio};
use std::time::Duration;

use serde_json::Value;

#[path = "support/proc.rs"]
mod proc;

fn main() {
    let data = tempfile::tempdir().unwrap();
    let myoarcade = || Command::new(env!("CARGO_BIN_EXE_myoarcade"));
    let args = ["simulate", "--task", "pacman", "--seconds", "3600", "--json", "--data"];
    let printed = data.path().join("result.json");
    let stdout = Stdio::from(std::fs::File::create(&printed).unwrap());
    let mut play = myoarcade().args(args).arg(data.path()).stdout(stdout).spawn().unwrap();
    let (mut resident_mb, mut peak_mb, mut cpu_s) = (Vec::new(), 0.0, 0.0);
    while let Some((now_mb, most_mb)) =
        proc::memory_mb(play.id(), "VmRSS").zip(proc::memory_mb(play.id(), "VmHWM"))
    {
        resident_mb.push(now_mb);
        (peak_mb, cpu_s) = (most_mb, proc::cpu_s(play.id()));
        std::thread::sleep(Duration::from_millis(10));
    }
    assert!(play.wait().unwrap().success());
    let fifths = [1, 2, 3, 4].map(|fifth| resident_mb[resident_mb.len() * fifth / 5]);
    println!(
        "memory at each fifth of the run: {fifths:.0?} MB; {peak_mb:.0} MB at most, while scoring; {cpu_s:.1} s of CPU"
    );

    let result: Value = serde_json::from_slice(&std::fs::read(printed).unwrap()).unwrap();
    let log = result["log"].as_str().unwrap();
    let audit: Value =
        serde_json::from_slice(&myoarcade().args(["verify", "--json", log]).output().unwrap().stdout)
            .unwrap();
    let megabytes = std::fs::metadata(log).unwrap().len() >> 20;
    println!(
        "{} samples logged in {} s, {} lost; the log takes {megabytes} MB",
        audit["samples"], audit["duration_s"], result["lost_samples"]
    );
}
