//! `inspect`: what a recording or a log holds.

use std::fmt::Write;

use super::prelude::*;
use crate::analysis::stats::mean;
use crate::store::{ColumnInfo, ColumnReport, SessionInfo, SessionLog, is_log};

/// The jitter of arrival times is below this.
const MIN_GAP_S: f64 = 0.05;

/// Of a game's EMG, this many values are held in memory.
const MOST_VALUES_HELD: usize = 8_000_000;

#[derive(Args)]
pub struct InspectArgs {
    /// A recording, a folder of them, or a session log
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
    /// None where the signal does not show what it is, as at rest.
    waveform: Option<Waveform>,
    format: &'static str,
    /// What each was taken for. Of a folder, those of its first file.
    columns: Vec<ColumnInfo>,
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
    let contents = if is_log(&args.file) {
        Contents { format: "session log", ..Contents::of_log(&args.file)? }
    } else {
        let mut report = ColumnReport::default();
        let read = args.reading.read_signal(&args.file, &mut report);
        // An error is easier to correct with the columns in view.
        if read.is_err() && !report.columns.is_empty() {
            note(columns_table(&report.columns));
        }
        Contents { format: report.format, columns: report.columns, ..Contents::of(&read?) }
    };
    print_result(global, &contents, || contents.text())
}

/// Neighbouring columns with the same role and the same reason share a line.
fn columns_table(columns: &[ColumnInfo]) -> String {
    let line = |alike: &[ColumnInfo]| {
        let (first, last) = (&alike[0], &alike[alike.len() - 1]);
        let numbers = match alike {
            [only] => only.number.to_string(),
            _ => format!("{}-{}", first.number, last.number),
        };
        let names = match alike {
            _ if first.name.is_empty() => String::new(),
            [_, _, _, ..] => format!("{} … {}", first.name, last.name),
            _ => Vec::from_iter(alike.iter().map(|column| column.name.as_str())).join(", "),
        };
        [numbers, names, first.role.name().to_owned(), first.reason.to_string()]
    };
    let are_alike = |a: &ColumnInfo, b: &ColumnInfo| {
        a.role == b.role && a.reason == b.reason && a.name.is_empty() == b.name.is_empty()
    };
    let head = ["Column", "Name", "Taken for", "Why"].map(String::from);
    let lines = Vec::from_iter([head].into_iter().chain(columns.chunk_by(are_alike).map(line)));
    let width = |cell: usize| lines.iter().map(|line| line[cell].chars().count()).max().unwrap_or(0);
    let (first, second) = (width(0), width(1));
    lines
        .iter()
        .map(|[numbers, names, role, why]| format!("{numbers:first$}  {names:second$}  {role:9}  {why}\n"))
        .collect()
}

impl Contents {
    fn of_log(path: &Path) -> Result<Self> {
        let log = SessionLog::read(path)?;
        warn_all(&log.warnings());
        let SessionInfo { task, subject, simulated, .. } = log.info.clone();
        let session =
            Some(Session { task: task.name(), subject, simulated, trials: log.trajectory.trials.len() });
        // A long game's EMG may not fit in memory. Its beginning shows the waveform, and the rest is only counted.
        let channels = log.info.source.as_ref().map_or(1, |source| source.channels);
        let rows = if log.cues().is_empty() { MOST_VALUES_HELD / channels } else { log.emg_rows };
        let Some(beginning) = log.recording_up_to(rows)? else {
            return Ok(Self { session, duration_s: log.duration_s, ..Self::default() });
        };
        if beginning.samples.len() == log.emg_rows {
            return Ok(Self { session, ..Self::of(&beginning) });
        }
        let (mut numbers, mut gaps) = (None::<std::ops::Range<u64>>, 0);
        // Each channel's count, mean and sum of squared deviations, by Welford's method.
        let mut moments = vec![(0.0, 0.0, 0.0); channels];
        log.each_emg(|first_index, samples| {
            let seen = numbers.get_or_insert(first_index..first_index);
            gaps += usize::from(first_index.saturating_sub(seen.end) as f64 / beginning.rate_hz > MIN_GAP_S);
            seen.end = first_index + samples.len() as u64;
            for row in samples.rows() {
                for ((count, mean, squares), &value) in moments.iter_mut().zip(row) {
                    let deviation = f64::from(value) - *mean;
                    *count += 1.0;
                    *mean += deviation / *count;
                    *squares += deviation * (f64::from(value) - *mean);
                }
            }
            Ok(())
        })?;
        let periods = numbers.map_or(0, |seen| seen.end.saturating_sub(seen.start));
        let duration_s = (periods as f64 / beginning.rate_hz * 1e6).round() / 1e6;
        let rms = moments.iter().map(|(count, _, squares)| (squares / f64::max(*count, 1.0)).sqrt());
        let (samples, channel_rms) = (log.emg_rows, rms.collect());
        Ok(Self { session, samples, duration_s, gaps, channel_rms, ..Self::of(&beginning) })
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
            samples: recording.samples.len(),
            channels: recording.channels(),
            rate_hz: Some(recording.rate_hz),
            duration_s: (recording.duration_s() * 1e6).round() / 1e6,
            gestures: recording.gestures(),
            by_gesture: recording.gestures().into_iter().map(held).collect(),
            gaps: recording.times_s.array_windows().filter(|[a, b]| b - a > longest_step_s).count(),
            channel_rms: (0..recording.channels()).map(rms).collect(),
            waveform: Waveform::of_recordings(std::slice::from_ref(recording)),
            ..Self::default()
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
        let shown = |rms: &f64| if is_small { format!("{rms:.2e}") } else { format!("{rms:.2}") };
        let mut text = format!(
            "{about}Format     {}\nSamples    {samples}\nChannels   {channels}\nRate       {rate_hz} Hz\nDuration   {duration_s:.2} s\n\
             Gaps       {gaps}\nSignal     {}\nRMS        {}\n\n",
            self.format,
            self.waveform.map_or("not known: no contraction shows".into(), |waveform| waveform.in_words()),
            Vec::from_iter(self.channel_rms.iter().map(shown)).join("  ")
        );
        if !self.columns.is_empty() {
            text += &(columns_table(&self.columns) + "\n");
        }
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
