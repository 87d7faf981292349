//! `inspect`: what a recording or a log holds.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;

use super::Global;
use super::output::{print_result, warn_all};
use super::reading::ReadArgs;
use crate::analysis::stats::mean;
use crate::error::Result;
use crate::signal::{Gesture, Recording};
use crate::store::{SessionInfo, SessionLog, is_log};

/// Arrival times wobble by less than this.
const MIN_GAP_S: f64 = 0.05;

#[derive(Args)]
pub struct InspectArgs {
    /// A table of EMG, a folder of them, or a session log
    file: PathBuf,
    #[command(flatten)]
    reading: ReadArgs,
}

#[derive(Default, Serialize)]
struct Contents {
    #[serde(flatten)]
    session: Option<Session>,
    samples: usize,
    channels: usize,
    /// None for a log without EMG.
    rate_hz: Option<f64>,
    duration_s: f64,
    /// In order of first appearance.
    gestures: Vec<Gesture>,
    by_gesture: Vec<Held>,
    /// Breaks of more than 50 ms.
    gaps: usize,
    /// About each channel's own mean, in the recording's unit.
    channel_rms: Vec<f64>,
}

/// What only a log can say.
#[derive(Serialize)]
struct Session {
    task: &'static str,
    subject: Option<String>,
    simulated: bool,
    trials: usize,
}

#[derive(Serialize)]
struct Held {
    gesture: Gesture,
    repetitions: usize,
    duration_s: f64,
}

pub fn run(global: &Global, args: InspectArgs) -> Result<()> {
    let contents = match is_log(&args.file) {
        true => Contents::of_log(&args.file)?,
        false => Contents::of(&args.reading.read_signal(&args.file)?),
    };
    print_result(global, &contents, || contents.text())
}

impl Contents {
    fn of_log(path: &Path) -> Result<Self> {
        let log = SessionLog::read_with_emg(path)?;
        warn_all(&log.warnings());
        let SessionInfo { task, subject, simulated, .. } = log.info.clone();
        let session =
            Some(Session { task: task.name(), subject, simulated, trials: log.history.trials.len() });
        Ok(match log.recording() {
            Some(recording) => Self { session, ..Self::of(&recording) },
            None => Self { session, duration_s: log.duration_s, ..Self::default() },
        })
    }

    fn of(recording: &Recording) -> Self {
        let held = |gesture: Gesture| {
            let lengths =
                recording.spans.iter().filter(|span| span.gesture == gesture).map(|span| span.rows.len());
            let duration_s = lengths.clone().sum::<usize>() as f64 / recording.rate_hz;
            Held { repetitions: lengths.count(), duration_s, gesture }
        };
        let rms = |index| {
            let values = recording.samples.channel(index).map(f64::from);
            let centre = mean(values.clone()).unwrap_or(0.0);
            mean(values.map(|value| (value - centre).powi(2))).unwrap_or(0.0).sqrt()
        };
        let longest_step_s = MIN_GAP_S + 1.0 / recording.rate_hz;
        Self {
            session: None,
            samples: recording.samples.len(),
            channels: recording.channels(),
            rate_hz: Some(recording.rate_hz),
            duration_s: (recording.duration_s() * 1e6).round() / 1e6,
            gestures: recording.gestures(),
            by_gesture: recording.gestures().into_iter().map(held).collect(),
            gaps: recording.times_s.array_windows().filter(|[a, b]| b - a > longest_step_s).count(),
            channel_rms: (0..recording.channels()).map(rms).collect(),
        }
    }

    fn text(&self) -> String {
        let Self { samples, channels, duration_s, gaps, .. } = self;
        let about =
            self.session.as_ref().map_or(String::new(), |Session { task, subject, simulated, trials }| {
                let (subject, mark) =
                    (subject.as_deref().unwrap_or("none"), if *simulated { " (simulated)" } else { "" });
                format!("Task       {task}{mark}\nSubject    {subject}\nTrials     {trials}\n")
            });
        let Some(rate_hz) = self.rate_hz else {
            return format!("{about}Duration   {duration_s:.2} s\n\nIt holds no EMG.");
        };
        let is_small = self.channel_rms.iter().all(|&rms| rms < 0.1);
        let rms = self
            .channel_rms
            .iter()
            .map(|rms| if is_small { format!("{rms:.2e}") } else { format!("{rms:.2}") });
        let mut text = format!(
            "{about}Samples    {samples}\nChannels   {channels}\nRate       {rate_hz} Hz\nDuration   {duration_s:.2} s\n\
             Gaps       {gaps}\nRMS        {}\n\n",
            rms.collect::<Vec<_>>().join("  ")
        );
        let Some(width) = self.gestures.iter().map(|gesture| gesture.name().chars().count().max(9)).max()
        else {
            return text + "No gestures are labelled.";
        };
        let _ = writeln!(text, "{:width$}  Repetitions  Seconds", "Gesture");
        for Held { gesture, repetitions, duration_s } in &self.by_gesture {
            let _ = writeln!(text, "{gesture:width$}  {repetitions:11}  {duration_s:7.1}");
        }
        text
    }
}
