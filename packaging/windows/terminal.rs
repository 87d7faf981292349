//! `myoarcade.com`, which stands beside the installed `myoarcade.exe`.
//!
//! A terminal does not wait for a program that has no console, so it would lose a command's exit code and mix the
//! output with its next prompt. It prefers `.com` to `.exe`, and does wait for this, which waits in its turn.

use std::process::{Command, exit};

fn main() {
    // Ctrl-C reaches the program too, which needs time to stop a robot.
    let _ = ctrlc::set_handler(|| {});
    let run = |own: std::path::PathBuf| {
        Command::new(own.with_file_name("myoarcade.exe")).args(std::env::args_os().skip(1)).status()
    };
    match std::env::current_exe().and_then(run) {
        Ok(status) => exit(status.code().unwrap_or(1)),
        Err(error) => {
            eprintln!("error: cannot start myoarcade.exe: {error}\n  install myoarcade again");
            exit(1);
        }
    }
}
