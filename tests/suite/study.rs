//! A small simulated study with every task, played once and copied for each test.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use crate::support::Sandbox;

const PROGRAMME: &str = r#"
version = 1
name = "Short <i>study</i>"
days = 2
seed = 7
study = true
coaching = false
rest_s = 0.0

[[task]]
inputs = ["emg", "mouse"]
decoders = ["ann"]
calibration = "standard"
diagonals = "off"
duration_s = 15.0

[[task]]
kind = "fitts"
days = [1]
decoders = ["default", "lda"]
calibration = "standard"
fitts = { distances = [0.5], widths = [0.25, 0.4], blocks = 1, practice = 1, dwell_s = 0.5 }

[[task]]
kind = "tracking"
days = [2]
tracking = { gesture = "flexion" }

[[task]]
kind = "diamond"
days = [2]
"#;

/// Sets the traits that the analyses need, and texts that must stay text.
const SUBJECTS: &str = "code,name,sex,trained,body fat,group,notes
SIM01,Ada Private,f,yes,21,=1+1,secret note
SIM02,,m,yes,14,<script>alert(1)</script>,
SIM03,,f,yes,30,../../up,
SIM04,,m,no,19,\"a\tb \"\"c\"\"\",
SIM05,,f,no,26,,
SIM06,,m,no,17,,
";

/// Each file of a data folder, by its path in a sandbox.
pub type Files = Vec<(String, Vec<u8>)>;

pub fn files_of(sandbox: &Sandbox) -> Files {
    let relative = |path: &Path| path.strip_prefix(sandbox.path("")).unwrap().to_str().unwrap().to_owned();
    files_under(&sandbox.path("data"))
        .iter()
        .map(|path| (relative(path), std::fs::read(path).unwrap()))
        .collect()
}

pub fn sandbox_with(files: &Files) -> Sandbox {
    let sandbox = Sandbox::new();
    files.iter().for_each(|(name, bytes)| sandbox.write(name, bytes));
    sandbox
}

static FILES: LazyLock<Files> = LazyLock::new(|| {
    let sandbox = Sandbox::new();
    sandbox.write("short.toml", PROGRAMME);
    sandbox.write("subjects.csv", SUBJECTS);
    sandbox.ok(&["simulate", "--subjects", "6", "--programme", "short.toml"]);
    sandbox.ok(&["import", "subjects.csv", "--update"]);
    files_of(&sandbox)
});

/// Subjects SIM01 to SIM06, over two days.
pub fn study() -> Sandbox {
    sandbox_with(&FILES)
}

pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> =
        entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect();
    files.sort();
    files
}

/// A subject's logs of one task, in the order played.
pub fn logs(sandbox: &Sandbox, code: &str, task: &str) -> Vec<PathBuf> {
    let mut logs = files_under(&sandbox.path(&format!("data/subjects/sub-{code}/logs")));
    logs.retain(|log| log.file_name().unwrap().to_str().unwrap().contains(task));
    logs
}
