//! Results to standard output, progress and warnings to standard error, without panics on a closed pipe.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use serde::Serialize;

use super::Global;
use crate::engine::interrupt;
use crate::error::{Error, FileAction, Result};
use crate::language::Text;
use crate::signal::Progress;

/// Prints `value` as JSON if the user asked for that, and `text()` otherwise.
pub fn print_result(global: &Global, value: &impl Serialize, text: impl FnOnce() -> String) -> Result<()> {
    write_stdout(|out| {
        if global.json {
            serde_json::to_writer_pretty(&mut *out, value)?;
            writeln!(out)
        } else {
            writeln!(out, "{}", text().trim_end())
        }
    })
}

/// Hands `write` a buffered standard output. A reader that leaves early, like `head`, is no failure.
pub fn write_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::io(FileAction::WriteTo, Path::new("standard output"), &error))
        }
        _ => Ok(()),
    }
}

pub fn note(message: impl Display) {
    // With standard error closed there is nowhere left to complain.
    let _ = writeln!(io::stderr(), "{message}");
}

pub fn warn(warning: impl Display) {
    note(format_args!("warning: {warning}"));
}

pub fn warn_all(warnings: &[Text]) {
    warnings.iter().for_each(warn);
}

/// Prints the warnings that `work` collects, even if it fails.
pub fn with_warnings<T>(work: impl FnOnce(&mut Vec<Text>) -> T) -> T {
    let mut warnings = Vec::new();
    let result = work(&mut warnings);
    warn_all(&warnings);
    result
}

/// Runs `work`, while another thread calls `tick` once in each `period`.
fn with_ticks<T>(period: Duration, tick: impl Fn() + Sync, work: impl FnOnce() -> T) -> T {
    let (working, done) = crossbeam_channel::bounded::<()>(0);
    std::thread::scope(|scope| {
        scope.spawn(|| {
            while done.recv_timeout(period).is_err_and(|error| error.is_timeout()) {
                tick();
            }
        });
        let _working = working;
        work()
    })
}

/// As [`with_progress`]. Ctrl-C cancels `work` and does not end the program, so that it can clear up after itself.
pub fn with_progress_until_interrupted<T>(label: &str, work: impl FnOnce(&Progress) -> T) -> T {
    interrupt::watch();
    with_progress(label, |progress| {
        let cancel_if_asked = || {
            if interrupt::requested() {
                progress.cancel();
            }
        };
        with_ticks(Duration::from_millis(20), cancel_if_asked, || work(progress))
    })
}

/// Runs `work` under a progress bar, which shows only on a terminal.
pub fn with_progress<T>(label: &str, work: impl FnOnce(&Progress) -> T) -> T {
    let progress = Progress::default();
    let bar = ProgressBar::new(1000).with_message(label.to_owned());
    if bar.is_hidden() {
        return work(&progress);
    }
    if let Ok(style) = ProgressStyle::with_template("{msg} {bar:40} {percent}%") {
        bar.set_style(style);
    }
    let show = || bar.set_position((progress.fraction() * 1000.0) as u64);
    let result = with_ticks(Duration::from_millis(100), show, || work(&progress));
    bar.finish_and_clear();
    result
}
