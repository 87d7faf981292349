//! The real window on a virtual screen of 1024 × 600, worked by keys and clicks.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use serde_json::Value;

use crate::process::{Process, virtual_screen};
use crate::support::{Sandbox, wait_for};
use crate::words::translations_of;

/// Software rendering takes all the cores, so windows take turns.
static TURN: Mutex<()> = Mutex::new(());

pub struct Desktop {
    pub app: Process,
    window: String,
    display: String,
    screen_log: PathBuf,
    /// The code of the language that the window is expected to speak.
    pub language: String,
    /// The words that did not fit on the screens that were pictured, each with its screen.
    pub misfits: RefCell<BTreeSet<String>>,
    _server: Process,
    _turn: MutexGuard<'static, ()>,
}

impl Desktop {
    pub fn open(sandbox: &Sandbox, args: &[&str]) -> Self {
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let (server, display) = virtual_screen("1024x600x24");
        let screen_log = sandbox.path("screen.json");
        let _ = std::fs::remove_file(&screen_log);
        let app = Process::start(
            sandbox
                .command(args)
                .env("DISPLAY", &display)
                // A test can put a stand-in for a system's program there.
                .env("PATH", format!("{}:{}", sandbox.path("bin").display(), std::env::var("PATH").unwrap()))
                .env("MYOARCADE_SCREEN_LOG", &screen_log)
                .env("MYOARCADE_FRAME_LOG", sandbox.path("frames.tsv")),
        );
        let language =
            args.iter().skip_while(|&&arg| arg != "--language").nth(1).unwrap_or(&"en").to_string();
        let mut desktop = Self {
            app,
            window: String::new(),
            display,
            screen_log,
            language,
            misfits: RefCell::default(),
            _server: server,
            _turn: turn,
        };
        let display = desktop.display.clone();
        let search = ["search", "--onlyvisible", "--name", "myoarcade - "];
        desktop.window =
            desktop.app.until("the window", |_| Some(xdotool(&display, &search)).filter(|id| !id.is_empty()));
        let window = &desktop.window;
        desktop.act(&[
            "windowmove",
            window,
            "0",
            "0",
            "windowsize",
            "--sync",
            window,
            "1024",
            "600",
            "windowfocus",
            window,
        ]);
        desktop.reach("Home");
        desktop
    }

    /// Gives the app time to draw in between, as a person would.
    pub fn act(&self, args: &[&str]) {
        xdotool(&self.display, args);
        std::thread::sleep(Duration::from_millis(500));
    }

    pub fn key(&self, key: &str) {
        self.act(&["key", key]);
    }

    pub fn click(&self, x: u32, y: u32) {
        self.act(&["mousemove", &x.to_string(), &y.to_string()]);
        self.act(&["click", "1"]);
    }

    /// What the window says that it shows: its `title` in English, its `controls`, `words` and `misfits`.
    pub fn screen(&self) -> Value {
        wait_for("the screen's log", || serde_json::from_slice(&std::fs::read(&self.screen_log).ok()?).ok())
    }

    pub fn shows(&self, words: &str) -> bool {
        self.screen()["words"].as_array().unwrap().iter().any(|text| text.as_str().unwrap().contains(words))
    }

    /// Clicks the control that a screen reader would call `name` in English, or else one whose name begins so.
    pub fn press(&self, name: &str) {
        let names = translations_of(name, &self.language);
        let find = || {
            let controls = self.screen()["controls"].as_array()?.clone();
            let named = |is_it: fn(&str, &str) -> bool| {
                let matches = |found: &str| names.iter().any(|name| is_it(found, name));
                controls.iter().find(|control| control["name"].as_str().is_some_and(matches)).cloned()
            };
            named(|found, name| found == name).or_else(|| named(|found, name| found.starts_with(name)))
        };
        let point_at =
            |control: &Value| self.act(&["mousemove", &control["x"].to_string(), &control["y"].to_string()]);
        // A dialog is measured in its first frame, and only then moves to its place.
        let first = wait_for(name, find);
        point_at(&first);
        if let Some(settled) = find().filter(|settled| *settled != first) {
            point_at(&settled);
        }
        self.act(&["click", "1"]);
    }

    /// In place of what the box holds.
    pub fn fill(&self, name: &str, text: &str) {
        self.press(name);
        // Within one frame, the app would take the letter for one that is typed.
        for args in [["keydown", "ctrl"], ["key", "a"], ["keyup", "ctrl"]] {
            self.act(&args);
        }
        self.act(&["type", "--delay", "25", text]);
    }

    pub fn drag(&self, from: (u32, u32), to: (u32, u32)) {
        for ((x, y), button) in [(from, "mousedown"), (to, "mouseup")] {
            self.act(&["mousemove", &x.to_string(), &y.to_string()]);
            self.act(&[button, "1"]);
        }
    }

    /// Merely dropping it kills the app, which the next start takes for a crash.
    pub fn quit(mut self) {
        self.app.signal("TERM");
        assert!(self.app.wait().success(), "{}", self.app.stderr());
    }

    pub fn drop_file(&self, path: &str) {
        crate::fakes::file_manager::drop_file(&self.display, self.window.parse().unwrap(), path);
    }

    /// Waits for the screen with this title. With `MYOARCADE_PICTURES=DIR`, saves a picture of it.
    pub fn reach(&mut self, title: &str) {
        let (display, window, wanted) = (&self.display, &self.window, format!("myoarcade - {title}"));
        let (is_english, log) = (self.language == "en", &self.screen_log);
        self.app.until(title, |_| {
            std::thread::sleep(Duration::from_millis(100));
            let logged =
                || Some(serde_json::from_slice::<Value>(&std::fs::read(log).ok()?).ok()?["title"] == title);
            if is_english { xdotool(display, &["getwindowname", window]) == wanted } else { logged()? }
                .then_some(())
        });
        self.picture(title, 0.8);
    }

    /// Fails if the screen is another than `title` after `seconds`.
    #[track_caller]
    pub fn stay(&self, title: &str, seconds: f64) {
        std::thread::sleep(Duration::from_secs_f64(seconds));
        assert_eq!(xdotool(&self.display, &["getwindowname", &self.window]), format!("myoarcade - {title}"));
    }

    /// Also holds that each of the screen's controls has a name for screen readers.
    pub fn picture(&self, name: &str, after_s: f64) {
        std::thread::sleep(Duration::from_secs_f64(after_s));
        let screen = self.screen();
        let is_nameless = |control: &&Value| {
            !control["name"].as_str().is_some_and(|name| name.contains(char::is_alphanumeric))
        };
        assert_eq!(screen["controls"].as_array().unwrap().iter().find(is_nameless), None, "on {name}");
        let misfits = screen["misfits"].as_array().unwrap().iter();
        self.misfits.borrow_mut().extend(misfits.map(|misfit| format!("{name}: {misfit}")));
        if let Ok(folder) = std::env::var("MYOARCADE_PICTURES") {
            let file = format!(
                "{folder}/{}-{}.png",
                self.language,
                name.replace(|c: char| !c.is_alphanumeric(), "-")
            );
            assert!(
                Command::new("import")
                    .env("DISPLAY", &self.display)
                    .args(["-window", "root", &file])
                    .status()
                    .unwrap()
                    .success()
            );
        }
    }
}

fn xdotool(display: &str, args: &[&str]) -> String {
    let output =
        Command::new("xdotool").env("DISPLAY", display).args(args).output().expect("xdotool is needed");
    String::from_utf8_lossy(&output.stdout).trim().to_owned()
}
