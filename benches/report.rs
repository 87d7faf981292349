//! Time and memory of the study report, for the 37 subjects × 10 days of Lobov et al. 2018 and ten times that.
//!
//! `cargo bench --no-default-features --bench report`. Four subjects are simulated, and the others are hard
//! links to their files: the report does the same work for each, but reads them from the system's cache.

use std::error::Error;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const SIMULATED: usize = 4;
const STUDIES: [usize; 2] = [37, 370];
const TARGET_S: f64 = 10.0;
const TARGET_MB: f64 = 500.0;

fn myoarcade(data: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_myoarcade"));
    command.arg("--data").arg(data).stdout(Stdio::null());
    command
}

/// Gives the bytes linked.
fn link_folder(from: &Path, to: &Path) -> Result<u64> {
    std::fs::create_dir_all(to)?;
    let mut bytes = 0;
    for entry in from.read_dir()? {
        let entry = entry?;
        bytes += if entry.file_type()?.is_dir() {
            link_folder(&entry.path(), &to.join(entry.file_name()))?
        } else {
            std::fs::hard_link(entry.path(), to.join(entry.file_name()))?;
            entry.metadata()?.len()
        };
    }
    Ok(bytes)
}

/// A process's CPU seconds and peak megabytes so far, where Linux tells them.
fn usage(process: u32) -> Option<[f64; 2]> {
    let stat = std::fs::read_to_string(format!("/proc/{process}/stat")).ok()?;
    let number = |text: &str, place| text.split_whitespace().nth(place)?.parse::<f64>().ok();
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    Some([
        (number(&stat, 13)? + number(&stat, 14)?) / 100.0,
        number(status.split_once("VmHWM:")?.1, 0)? / 1024.0,
    ])
}

fn main() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let played = scratch.path().join("played");
    if !myoarcade(&played)
        .args(["simulate", "--days", "10", "--subjects", &SIMULATED.to_string()])
        .status()?
        .success()
    {
        return Err("the simulation failed".into());
    }
    println!("Subjects  Logs (MB)  Wall (s)  CPU (s)  Peak (MB)  Page (kB)");
    for subjects in STUDIES {
        let (data, page) = (scratch.path().join(subjects.to_string()), scratch.path().join("report.html"));
        let mut bytes = 0;
        for index in 0..subjects {
            let from = played.join(format!("subjects/sub-SIM{:02}", index % SIMULATED + 1));
            bytes += link_folder(&from, &data.join(format!("subjects/sub-P{index:03}")))?;
        }
        let (start, mut used) = (Instant::now(), None);
        let mut child = myoarcade(&data).args(["report", "--out"]).arg(&page).spawn()?;
        while child.try_wait()?.is_none() {
            used = usage(child.id()).or(used);
            std::thread::sleep(Duration::from_millis(10));
        }
        if !child.wait()?.success() {
            return Err("the report failed".into());
        }

        let [cpu_s, peak] = [0, 1].map(|index| used.map_or("-".into(), |used| format!("{:.1}", used[index])));
        let (wall_s, page_kb) = (start.elapsed().as_secs_f64(), page.metadata()?.len() >> 10);
        println!("{subjects:8}  {:9}  {wall_s:8.1}  {cpu_s:>7}  {peak:>9}  {page_kb:9}", bytes >> 20);
    }
    println!("The target for {} subjects is {TARGET_S} s and {TARGET_MB} MB.", STUDIES[0]);
    Ok(())
}
