//! Running the binary in a folder of its own.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::time::{Duration, Instant};

use serde_json::Value;
use tempfile::TempDir;

/// A scratch working folder whose `data` subfolder is the binary's data folder.
pub struct Sandbox(TempDir);

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }

    /// The binary with no display, and no way to reach this machine's real Bluetooth.
    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_myoarcade"));
        command.current_dir(self.0.path()).args(args).arg("--data").arg(self.path("data"));
        command.env("LANGUAGE", "en");
        command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
        command.env("DBUS_SESSION_BUS_ADDRESS", format!("unix:path={}", self.path("session-bus").display()));
        command.env("DBUS_SYSTEM_BUS_ADDRESS", format!("unix:path={}", self.path("no-bus").display()));
        command
    }

    pub fn run(&self, args: &[&str]) -> Output {
        self.command(args).output().unwrap()
    }

    /// Standard output of a command that must succeed.
    pub fn ok(&self, args: &[&str]) -> String {
        let output = self.run(args);
        assert!(output.status.success(), "{args:?} failed: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    pub fn json(&self, args: &[&str]) -> Value {
        serde_json::from_str(&self.ok(&[args, &["--json"]].concat())).unwrap()
    }

    /// Standard error of a command that must fail with exit 1.
    pub fn fails(&self, args: &[&str]) -> String {
        let output = self.run(args);
        let message = String::from_utf8_lossy(&output.stderr).into_owned();
        assert_eq!(output.status.code(), Some(1), "{args:?} should fail cleanly: {message}");
        message
    }
}

/// A file of this repository.
pub fn repo_file(relative: &str) -> String {
    format!("{}/{relative}", env!("CARGO_MANIFEST_DIR"))
}

/// A file or folder of the public data sets (`docs/testing.md`).
pub fn dataset(relative: &str) -> PathBuf {
    let root = std::env::var("MYOARCADE_DATASETS").expect("set MYOARCADE_DATASETS to the data sets' folder");
    let path = Path::new(&root).join(relative);
    assert!(path.exists(), "{} is missing", path.display());
    path
}

/// The Python that has `tests/peers/requirements.txt` installed, about to run a script of `tests/peers`.
pub fn peer(script: &str) -> Command {
    let python = std::env::var("MYOARCADE_PYTHON").expect("set MYOARCADE_PYTHON, or run `make test-peers`");
    let mut command = Command::new(python);
    command.arg(repo_file(&format!("tests/peers/{script}"))).env("PYTHONDONTWRITEBYTECODE", "1");
    command
}

/// Polls until `probe` gives a value. The deadline only ends a hung test, so it is generous.
pub fn wait_for<T>(what: &str, mut probe: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + Duration::from_secs(240);
    loop {
        if let Some(found) = probe() {
            return found;
        }
        assert!(Instant::now() < deadline, "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// Asserts that `found` has all that is in `expected`, numbers to within 1e-4. It may have more keys.
pub fn assert_json_holds(found: &Value, expected: &Value, at: &str) {
    match (found, expected) {
        (Value::Object(found), Value::Object(expected)) => {
            for (key, value) in expected {
                let found = found.get(key).unwrap_or_else(|| panic!("{at} lacks {key}"));
                assert_json_holds(found, value, &format!("{at}.{key}"));
            }
        }
        (Value::Array(found), Value::Array(expected)) if found.len() == expected.len() => {
            found.iter().zip(expected).for_each(|(found, value)| assert_json_holds(found, value, at));
        }
        (Value::Number(a), Value::Number(b)) => {
            assert!((a.as_f64().unwrap() - b.as_f64().unwrap()).abs() <= 1e-4, "{at} is {a}, not {b}");
        }
        _ => assert_eq!(found, expected, "{at}"),
    }
}

/// Sorts a score's decoders by name. A table lists them in the order in which they steered, and a log as they were given.
pub fn by_name_of_decoder(mut score: Value) -> Value {
    if let Some(Value::Array(decoders)) = score.get_mut("by_decoder") {
        decoders.sort_by_key(|own| own["decoder"].to_string());
    }
    score
}

/// The logs in `folder` whose names contain `task`, in order.
pub fn logs_of(folder: &Path, task: &str) -> Vec<String> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    let named = entries.filter(|path| path.file_name().unwrap().to_string_lossy().contains(task));
    let mut logs: Vec<String> = named.map(|path| path.display().to_string()).collect();
    logs.sort();
    logs
}
