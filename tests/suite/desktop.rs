//! The real window on a virtual screen of 1024 × 600, worked by keys and clicks.

use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::process::{Process, virtual_screen};
use crate::support::Sandbox;

/// Software rendering takes all the cores, so windows take turns.
static TURN: Mutex<()> = Mutex::new(());

pub struct Desktop {
    pub app: Process,
    window: String,
    display: String,
    _server: Process,
    _turn: MutexGuard<'static, ()>,
}

impl Desktop {
    pub fn open(sandbox: &Sandbox, args: &[&str]) -> Self {
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let (server, display) = virtual_screen("1024x600x24");
        let app = Process::start(
            sandbox
                .command(args)
                .env("DISPLAY", &display)
                // A test can put a stand-in for a system's program there.
                .env("PATH", format!("{}:{}", sandbox.path("bin").display(), std::env::var("PATH").unwrap()))
                .env("MYOARCADE_FRAME_LOG", sandbox.path("frames.tsv")),
        );
        let mut desktop = Self { app, window: String::new(), display, _server: server, _turn: turn };
        let display = desktop.display.clone();
        let search = ["search", "--onlyvisible", "--name", "myoarcade - Home"];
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

    pub fn drag(&self, from: (u32, u32), to: (u32, u32)) {
        for ((x, y), button) in [(from, "mousedown"), (to, "mouseup")] {
            self.act(&["mousemove", &x.to_string(), &y.to_string()]);
            self.act(&[button, "1"]);
        }
    }

    pub fn drop_file(&self, path: &str) {
        crate::fakes::file_manager::drop_file(&self.display, self.window.parse().unwrap(), path);
    }

    /// Waits for the screen with this title. With `MYOARCADE_PICTURES=DIR`, saves a picture of it.
    pub fn reach(&mut self, title: &str) {
        let (display, window, wanted) = (&self.display, &self.window, format!("myoarcade - {title}"));
        self.app.until(title, |_| {
            std::thread::sleep(Duration::from_millis(100));
            (xdotool(display, &["getwindowname", window]) == wanted).then_some(())
        });
        self.picture(title, 0.8);
    }

    /// Fails if the screen is another than `title` after `seconds`.
    #[track_caller]
    pub fn stay(&self, title: &str, seconds: f64) {
        std::thread::sleep(Duration::from_secs_f64(seconds));
        assert_eq!(xdotool(&self.display, &["getwindowname", &self.window]), format!("myoarcade - {title}"));
    }

    pub fn picture(&self, name: &str, after_s: f64) {
        std::thread::sleep(Duration::from_secs_f64(after_s));
        if let Ok(folder) = std::env::var("MYOARCADE_PICTURES") {
            let file = format!("{folder}/{}.png", name.replace(|c: char| !c.is_alphanumeric(), "-"));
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
