//! A child process that a test watches and signals, and that never outlives the test.

use std::io::Read;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;

use serde_json::Value;

use crate::support::wait_for;

pub struct Process {
    pub child: Child,
    stdout: Capture,
    stderr: Capture,
}

struct Capture(Arc<Mutex<Vec<u8>>>, Option<JoinHandle<()>>);

impl Capture {
    fn of(pipe: Option<impl Read + Send + 'static>) -> Self {
        let bytes = Arc::new(Mutex::new(Vec::new()));
        let (filled, mut buffer) = (Arc::clone(&bytes), [0; 4096]);
        let reader = pipe.map(|mut pipe| {
            std::thread::spawn(move || {
                while let Ok(count @ 1..) = pipe.read(&mut buffer) {
                    filled.lock().unwrap().extend(&buffer[..count]);
                }
            })
        });
        Self(bytes, reader)
    }

    fn text(&self) -> String {
        String::from_utf8_lossy(&self.0.lock().unwrap()).into_owned()
    }
}

impl Process {
    pub fn start(command: &mut Command) -> Self {
        Self::adopt(
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap(),
        )
    }

    pub fn adopt(mut child: Child) -> Self {
        Self { stdout: Capture::of(child.stdout.take()), stderr: Capture::of(child.stderr.take()), child }
    }

    pub fn stdout(&self) -> String {
        self.stdout.text()
    }

    pub fn stderr(&self) -> String {
        self.stderr.text()
    }

    /// Waits for `probe` to give a value, and fails at once if the process ends first.
    pub fn until<T>(&mut self, what: &str, mut probe: impl FnMut(&Self) -> Option<T>) -> T {
        wait_for(what, || {
            let ended = self.child.try_wait().unwrap().map(|_| self.wait());
            let found = probe(self);
            assert!(found.is_some() || ended.is_none(), "ended before {what}: {}", self.stderr());
            found
        })
    }

    /// Waits until standard error has said `words`.
    pub fn says(&mut self, words: &str) {
        self.until(words, |process| process.stderr().contains(words).then_some(()));
    }

    pub fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    pub fn wait(&mut self) -> ExitStatus {
        let status = wait_for("the process to end", || self.child.try_wait().unwrap());
        [self.stdout.1.take(), self.stderr.1.take()]
            .into_iter()
            .flatten()
            .for_each(|reader| reader.join().unwrap());
        status
    }

    /// The JSON of a process that must succeed.
    pub fn json(&mut self) -> Value {
        assert!(self.wait().success(), "{}", self.stderr());
        serde_json::from_str(&self.stdout()).unwrap()
    }

    /// Standard error of a process that must fail with exit 1.
    pub fn failure(&mut self) -> String {
        assert_eq!(self.wait().code(), Some(1), "{}", self.stderr());
        self.stderr()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// A virtual screen of a size such as `400x400x24`, on a display number that is free, and that number.
pub fn virtual_screen(size: &str) -> (Process, String) {
    let args = ["-displayfd", "1", "-screen", "0", size, "-nolisten", "tcp", "-noreset"];
    let mut server = Process::start(Command::new("Xvfb").args(args));
    let display =
        server.until("a display", |server| Some(format!(":{}", server.stdout().split_once('\n')?.0)));
    (server, display)
}
