//! The keyboard output, as another program on a real X server sees it.

use std::process::Command;

use super::control::{type_line, write_setup};
use crate::fakes::band::Band;
use crate::fakes::{Room, Via, arm};
use crate::process::{Process, virtual_screen};
use crate::support::{Sandbox, repo_file};

/// `xev` on a screen of its own. Without a window manager, keys go to the root window.
struct Watcher {
    xev: Process,
    display: String,
    _server: Process,
}

impl Watcher {
    fn new() -> Self {
        let (server, display) = virtual_screen("200x200x24");
        let mut xev = Command::new("stdbuf");
        let mut xev =
            Process::start(xev.args(["-oL", "xev", "-root", "-event", "keyboard"]).env("DISPLAY", &display));
        xev.until("xev to listen", |xev| {
            Command::new("xdotool").args(["key", "F1"]).env("DISPLAY", &display).status().unwrap();
            xev.stdout().contains("F1").then_some(())
        });
        Self { xev, display, _server: server }
    }

    /// The presses and releases so far, such as "+Left -Left".
    /// The server repeats a held key as a release and a press at one instant, which are left out.
    fn strokes(&self) -> String {
        let (text, mut strokes) = (self.xev.stdout(), Vec::<(String, &str)>::new());
        for event in text.split("\n\n").filter(|event| !event.contains("F1")) {
            let between = |start: &str, end: char| Some(event.split_once(start)?.1.split_once(end)?.0);
            let Some((time, keysym)) = between("time ", ',').zip(between("(keysym ", ')')) else { continue };
            let (name, is_press) = (keysym.rsplit(' ').next().unwrap(), event.contains("KeyPress"));
            if !is_press || strokes.pop_if(|last| *last == (format!("-{name}"), time)).is_none() {
                strokes.push((format!("{}{name}", if is_press { '+' } else { '-' }), time));
            }
        }
        strokes.into_iter().map(|(stroke, _)| stroke).collect::<Vec<_>>().join(" ")
    }

    fn awaits(&self, end: &str) {
        crate::support::wait_for(end, || self.strokes().ends_with(end).then_some(()));
    }
}

#[test]
fn the_shipped_set_up_holds_the_arrows_and_a_fist_taps() {
    let (sandbox, watcher) = (Sandbox::new(), Watcher::new());
    let script = ["rest", "flexion", "rest", "radial", "rest", "fist", "rest", "extension", "rest", "ulnar"];
    sandbox.write("played.csv", arm::table(&script.map(|gesture| (gesture, 1.2))));
    arm::train(&sandbox);
    let shipped = std::fs::read_to_string(repo_file("setups/arrow-keys.toml")).unwrap();
    let changes = [("\"myo\"", "\"replay:played.csv\""), ("wrist.json", "model.json"), ("# tap", "tap")];
    sandbox.write("setup.toml", changes.iter().fold(shipped, |text, (old, new)| text.replace(old, new)));
    Process::start(
        sandbox.command(&["control", "setup.toml", "--on", "--json"]).env("DISPLAY", &watcher.display),
    )
    .json();
    watcher.awaits("-Down");
    // A busy computer makes decisions stale, which lets go of a key and presses it again.
    let strokes = watcher.strokes();
    let mut presses: Vec<_> = strokes.split(' ').filter(|stroke| stroke.starts_with('+')).collect();
    assert_eq!(presses.len(), strokes.matches('-').count());
    presses.dedup();
    assert_eq!(presses, ["+Left", "+Up", "+space", "+Right", "+Down"]);
}

#[test]
fn a_stuck_arms_key_is_released_on_a_pause_a_lost_signal_and_each_exit() {
    let (room, watcher) = (Room::new(Via::Dongle, vec![Band::new("Ann", 1)]), Watcher::new());
    *arm::wear(&mut room.bands()[0]).lock().unwrap() = "flexion".into();
    write_setup(&room.sandbox, &room.source_of(0), &["kind = 'keyboard'\nsteering = 'wasd'".to_owned()]);
    let start =
        || Process::start(room.command(&["control", "setup.toml", "--on"]).env("DISPLAY", &watcher.display));
    let stays_released = || {
        watcher.awaits("-a");
        std::thread::sleep(std::time::Duration::from_millis(900));
        watcher.awaits("-a");
    };
    let mut control = start();
    watcher.awaits("+a");
    type_line(&mut control, "");
    stays_released();
    type_line(&mut control, "on");
    watcher.awaits("+a");
    room.bands()[0].in_reach = false;
    stays_released();
    room.bands()[0].in_reach = true;
    for signal in ["INT", "HUP"] {
        watcher.awaits("+a");
        control.signal(signal);
        assert!(control.wait().success());
        stays_released();
        room.bands()[0].in_reach = true;
        control = start();
    }
}
