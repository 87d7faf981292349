//! Ctrl-C and a request to terminate, turned into a flag so that a command can end in good order.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

/// How long a command is given to end by itself. Windows allows a closing console five seconds.
const GRACE_PERIOD: Duration = Duration::from_secs(4);

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on the first signal only sets the flag. A second soon ends the process, in case the command hangs.
pub fn watch() {
    // This fails only if a handler is there already.
    let _ = ctrlc::set_handler(|| {
        if REQUESTED.swap(true, Ordering::Relaxed) {
            // Closing a terminal sends two signals at once, and a robot must still be told to stop.
            std::thread::sleep(GRACE_PERIOD);
            std::process::exit(130);
        }
    });
    #[cfg(windows)]
    watch_console();
}

/// Windows ends the process as soon as a handler of these events returns: closing, logging off and shutting down.
/// So for them this asks for an end, and does not return while the outputs are being stopped. False for Ctrl-C.
#[cfg(any(windows, test))]
fn hold_console(event: u32, requested: &AtomicBool, wait: impl FnOnce(Duration)) -> bool {
    const FINAL_EVENTS: [u32; 3] = [2, 5, 6];
    if !FINAL_EVENTS.contains(&event) {
        return false;
    }
    requested.store(true, Ordering::Relaxed);
    wait(GRACE_PERIOD);
    true
}

/// The newest handler is called first, so this one comes before that of `ctrlc`, which returns at once.
#[cfg(windows)]
fn watch_console() {
    extern "system" fn handler(event: u32) -> windows_sys::core::BOOL {
        hold_console(event, &REQUESTED, std::thread::sleep).into()
    }
    // SAFETY: the handler is a function, so it lives as long as the process, and it touches only an atomic.
    unsafe { windows_sys::Win32::System::Console::SetConsoleCtrlHandler(Some(handler), 1) };
}

/// Ignores Ctrl-Z and Ctrl-\, which would leave a robot running on its last command. Threads started later inherit this.
pub fn refuse_suspension() {
    // Blocking a valid signal cannot fail.
    #[cfg(unix)]
    let _ = (nix::sys::signal::Signal::SIGTSTP | nix::sys::signal::Signal::SIGQUIT).thread_block();
}

pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_closing_console_is_held_open_after_the_end_has_been_asked_for() {
        let (requested, mut held) = (AtomicBool::new(false), None);
        assert!(!hold_console(0, &requested, |_| unreachable!("Ctrl-C ends nothing by itself")));
        assert!(hold_console(2, &requested, |time| held = Some((time, requested.load(Ordering::Relaxed)))));
        assert_eq!(held, Some((GRACE_PERIOD, true)));
    }
}
