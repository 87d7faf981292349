//! Time and memory of the study report, for the 37 subjects × 10 days of Lobov et al. 2018 and ten times that.
//!
//! `cargo bench --no-default-features --bench report`. Four subjects are simulated, and the others are hard
//! links to their files: the report does the same work for each, but reads them from the system's cache.
//!
//! With `MYOARCADE_BASELINE` set to another build's path, that one plays and reports the same study, in turns.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const SIMULATED: usize = 4;
/// The smaller one is repeated, since it is short enough for noise to show.
const STUDIES: [usize; 4] = [37, 37, 37, 370];

fn myoarcade(binary: &Path, data: &Path) -> Command {
    let mut command = Command::new(binary);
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

/// Prints a line for the report of `subjects`, made of the logs in `played`.
fn measure((name, binary): &(&str, PathBuf), played: &Path, subjects: usize) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let (data, page, mut bytes) = (scratch.path().join("data"), scratch.path().join("report.html"), 0);
    for index in 0..subjects {
        let from = played.join(format!("subjects/sub-SIM{:02}", index % SIMULATED + 1));
        bytes += link_folder(&from, &data.join(format!("subjects/sub-P{index:03}")))?;
    }
    let (start, mut used) = (Instant::now(), None);
    let mut child =
        myoarcade(binary, &data).args(["report", "--out"]).arg(&page).stderr(Stdio::null()).spawn()?;
    while child.try_wait()?.is_none() {
        used = usage(child.id()).or(used);
        std::thread::sleep(Duration::from_millis(10));
    }
    if !child.wait()?.success() {
        return Err("the report failed".into());
    }
    let [cpu_s, peak] = [0, 1].map(|index| used.map_or("-".into(), |used| format!("{:.1}", used[index])));
    let (wall_s, page_kb) = (start.elapsed().as_secs_f64(), page.metadata()?.len() >> 10);
    println!("{name:8}  {subjects:8}  {:9}  {wall_s:8.2}  {cpu_s:>7}  {peak:>9}  {page_kb:9}", bytes >> 20);
    Ok(())
}

fn main() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let mut builds = vec![("this", PathBuf::from(env!("CARGO_BIN_EXE_myoarcade")))];
    builds.extend(std::env::var_os("MYOARCADE_BASELINE").map(|path| ("baseline", path.into())));
    for (name, binary) in &builds {
        let simulate = ["simulate", "--days", "10", "--subjects", &SIMULATED.to_string()];
        if !myoarcade(binary, &scratch.path().join(name)).args(simulate).status()?.success() {
            return Err("the simulation failed".into());
        }
    }
    println!("Build     Subjects  Logs (MB)  Wall (s)  CPU (s)  Peak (MB)  Page (kB)");
    for subjects in STUDIES {
        builds.iter().try_for_each(|build| measure(build, &scratch.path().join(build.0), subjects))?;
    }
    Ok(())
}
