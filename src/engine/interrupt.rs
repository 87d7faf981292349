//! Ctrl-C and a request to terminate, turned into a flag so that a command can end in good order.

use std::sync::atomic::{AtomicBool, Ordering};

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on the first signal only sets the flag. A second soon ends the process, in case the command hangs.
pub fn watch() {
    // This fails only if a handler is there already.
    let _ = ctrlc::set_handler(|| {
        if REQUESTED.swap(true, Ordering::Relaxed) {
            // Closing a terminal sends two signals at once, and a robot must still be told to stop.
            std::thread::sleep(std::time::Duration::from_secs(4));
            std::process::exit(130);
        }
    });
}

/// Ignores Ctrl-Z and Ctrl-\, which would leave a robot running on its last order. Threads started later inherit this.
pub fn refuse_suspension() {
    // Blocking a valid signal cannot fail.
    #[cfg(unix)]
    let _ = (nix::sys::signal::Signal::SIGTSTP | nix::sys::signal::Signal::SIGQUIT).thread_block();
}

pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
