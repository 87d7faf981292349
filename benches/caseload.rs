//! How long the caseload of 200 people with ten days each takes to load. `cargo bench --bench caseload --profile dev`

use std::path::Path;
use std::process::Command;
use std::time::Instant;

const PEOPLE: usize = 200;

/// Links take no room, and cost as much to read once the system has the files in memory.
fn link_all(from: &Path, to: &Path) {
    std::fs::create_dir_all(to).unwrap();
    for entry in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
        match entry.path().is_dir() {
            true => link_all(&entry.path(), &to.join(entry.file_name())),
            false => std::fs::hard_link(entry.path(), to.join(entry.file_name())).unwrap(),
        }
    }
}

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let simulate = ["simulate", "--subjects", "1", "--programme", "gentle-rehabilitation", "--data"];
    assert!(
        Command::new(env!("CARGO_BIN_EXE_myoarcade"))
            .args(simulate)
            .arg(folder.path())
            .output()
            .unwrap()
            .status
            .success()
    );
    let (subjects, played) = (folder.path().join("subjects"), folder.path().join("played"));
    // The player's own folder is moved away, or the others' logs would be passed over as copies of theirs.
    std::fs::rename(subjects.join("sub-SIM01"), &played).unwrap();
    (1..=PEOPLE).for_each(|number| link_all(&played, &subjects.join(format!("sub-P{number:03}"))));
    for run in ["first opening", "later opening"] {
        let started = Instant::now();
        let (listed, read) = myoarcade::bench::caseload::open_caseload(folder.path());
        let whole_s = started.elapsed().as_secs_f64();
        println!(
            "{run}: listed in {:.3} s, and whole in {whole_s:.3} s, after reading {read} people's logs",
            listed.as_secs_f64()
        );
    }
}
