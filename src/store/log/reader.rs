//! Reads all that is intact in a log, and says what is not.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::entry::{Ending, Entry, Pause, SessionInfo};
use super::{frame, record};
use crate::analysis::CalibrationQuality;
use crate::error::{Error, Result};
use crate::signal::{Capture, MAX_CHANNELS, RATE_RANGE_HZ, Recording};
use crate::task::{Event, History, seconds, steps};

/// About 40 hours of a Myo, or an hour of 64 channels at 1 kHz.
const MAX_LOG_BYTES: u64 = 1 << 30;
const MAX_SLOTS: usize = 16;

/// A stretch without signal, in seconds from the start of the task.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Gap {
    pub start_s: f64,
    pub duration_s: f64,
}

/// When a trial ended, in seconds from the start of the task with its pauses, as the EMG is timed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrialTime {
    pub trial: u32,
    pub end_s: f64,
}

#[derive(Clone, Debug)]
pub struct SessionLog {
    pub path: PathBuf,
    pub info: SessionInfo,
    /// Every trial's end, but only the rows that may be scored.
    pub history: History,
    pub trial_times: Vec<TrialTime>,
    pub quality: Option<CalibrationQuality>,
    /// None if the app was killed, or is still writing.
    pub ending: Option<Ending>,
    /// Pauses included.
    pub duration_s: f64,
    pub gaps: Vec<Gap>,
    pub lost_samples: u64,
    pub rest_suggested: bool,
    /// Whether something that was written has been lost, so that scores may fall short.
    pub damaged: bool,
    pub warnings: Vec<String>,
    emg: Option<Capture>,
}

/// Whether `path` is a log, by its name or its first bytes.
pub fn is_log(path: &Path) -> bool {
    let mut head = [0; 8];
    path.extension().is_some_and(|extension| extension == "myolog")
        || (path.is_file()
            && std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut head)).is_ok()
            && frame::has_magic(&head))
}

pub fn read_log_bytes(path: &Path) -> Result<Vec<u8>> {
    let cannot_read = |error| Error::io("read", path, &error);
    let file = std::fs::File::open(path).map_err(cannot_read)?;
    let length = file.metadata().map_err(cannot_read)?.len();
    if length > MAX_LOG_BYTES {
        return Err(Error::new(
            "the file is larger than the 1 GiB that a log can be",
            "check that it is a session log",
        )
        .in_file(path));
    }
    let mut bytes = Vec::with_capacity(length as usize);
    file.take(length).read_to_end(&mut bytes).map_err(cannot_read)?;
    Ok(bytes)
}

/// Hands over each intact entry in order, and None where some are missing. Gives the bytes left unread.
pub fn for_each_entry(bytes: &[u8], mut visit: impl FnMut(Option<Entry>)) -> Result<usize> {
    let mut frames = frame::Frames::new(bytes)?;
    let (mut expected, mut unread_bytes) = (0, 0);
    for (number, payload) in &mut frames {
        // A frame that comes again, as in a file pasted onto itself, would be scored twice.
        let Some(entries) = record::decode(payload).filter(|_| number >= expected) else {
            unread_bytes += payload.len();
            continue;
        };
        if number != expected {
            visit(None);
        }
        expected = number.saturating_add(1);
        entries.into_iter().for_each(|entry| visit(Some(entry)));
    }
    Ok(unread_bytes + frames.skipped_bytes)
}

/// The settings, from whichever copy is intact.
fn find_info(bytes: &[u8]) -> Result<SessionInfo> {
    let head =
        frame::Frames::new(bytes)?.take(MAX_SLOTS + 2).filter_map(|(_, payload)| record::decode(payload));
    let Some(json) =
        head.flatten().find_map(|entry| if let Entry::Info(json) = entry { Some(json) } else { None })
    else {
        return Err(match frame::has_magic(bytes) {
            true => Error::new(
                "the log ends or is damaged before its settings",
                "restore it from a backup; nothing in it can be scored",
            ),
            false => Error::new(
                "this is not a myoarcade session log",
                "give a .myolog file that the app or `simulate` wrote",
            ),
        });
    };
    let unusable = |cause| {
        Error::new(
            format!("the log's settings cannot be used: {cause}"),
            "open it with the myoarcade that wrote it",
        )
    };
    let info: SessionInfo = serde_json::from_str(&json).map_err(|error| unusable(error.to_string()))?;
    let mut sources = info.source.iter().chain(&info.second_source);
    let possible = sources.all(|source| {
        (1..=MAX_CHANNELS).contains(&source.channels) && RATE_RANGE_HZ.contains(&source.rate_hz)
    });
    match possible && info.slots.len() <= MAX_SLOTS {
        true => Ok(info),
        false => Err(unusable("too many channels or decoders, or an impossible rate".into())),
    }
}

impl SessionLog {
    /// Everything that scores need. The raw EMG is passed over.
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&read_log_bytes(path)?, path, false)
    }

    pub fn read_with_emg(path: &Path) -> Result<Self> {
        Self::parse(&read_log_bytes(path)?, path, true)
    }

    /// The raw EMG, with a calibration's labels; none under direct input, or if it was not read.
    pub fn recording(&self) -> Option<Recording> {
        self.emg.as_ref().map(|emg| emg.recording(&self.path.display().to_string()))
    }

    pub fn parse(bytes: &[u8], path: &Path, with_emg: bool) -> Result<Self> {
        let info = find_info(bytes).map_err(|error| error.in_file(path))?;
        let emg = info
            .source
            .as_ref()
            .filter(|_| with_emg)
            .map(|source| Capture::new(source.channels, source.rate_hz));
        let log = Self {
            path: path.to_owned(),
            info,
            history: History::default(),
            trial_times: Vec::new(),
            quality: None,
            ending: None,
            duration_s: 0.0,
            gaps: Vec::new(),
            lost_samples: 0,
            rest_suggested: false,
            damaged: false,
            warnings: Vec::new(),
            emg,
        };
        let mut reading = Reading {
            log,
            steps: 0,
            next_index: None,
            in_gap: false,
            open_trial: None,
            last_row: None,
            after_hole: false,
            damaged_trials: BTreeSet::new(),
        };
        let unread_bytes = for_each_entry(bytes, |entry| match entry {
            Some(entry) => reading.take(entry),
            None => reading.hole(),
        })?;
        Ok(reading.finish(unread_bytes))
    }
}

struct Reading {
    log: SessionLog,
    steps: u32,
    next_index: Option<u64>,
    in_gap: bool,
    /// The trial that has rows but no end yet.
    open_trial: Option<u32>,
    /// The trial and step of the furthest row.
    last_row: Option<(u32, u32)>,
    /// Frames went missing and no trial has been seen since.
    after_hole: bool,
    damaged_trials: BTreeSet<u32>,
}

impl Reading {
    fn hole(&mut self) {
        self.damaged_trials.extend(self.open_trial);
        (self.log.damaged, self.after_hole, self.next_index) = (true, true, None);
    }

    fn take(&mut self, entry: Entry) {
        let log = &mut self.log;
        match entry {
            Entry::Step => {
                self.steps = self.steps.saturating_add(1);
                if let Some(gap) = log.gaps.last_mut().filter(|_| self.in_gap) {
                    gap.duration_s = seconds(self.steps) - gap.start_s;
                }
            }
            Entry::Samples { second_source: false, first_index, samples, .. } => {
                let lost = self.next_index.map_or(0, |next| first_index.saturating_sub(next));
                log.lost_samples = log.lost_samples.saturating_add(lost);
                self.next_index = Some(first_index + samples.len() as u64);
                log.emg.iter_mut().for_each(|emg| emg.push(first_index, &samples));
            }
            Entry::Pause(pause) => {
                self.in_gap = pause == Some(Pause::SignalLost);
                log.gaps.extend(self.in_gap.then_some(Gap { start_s: seconds(self.steps), duration_s: 0.0 }));
            }
            Entry::Label { gesture, start, end } => {
                log.emg.iter_mut().for_each(|emg| emg.label(gesture.clone(), start..end))
            }
            Entry::Redo(gestures) => {
                log.quality = None;
                log.emg.iter_mut().for_each(|emg| gestures.iter().for_each(|gesture| emg.discard(gesture)));
            }
            Entry::Quality(json) => match serde_json::from_str(&json) {
                Ok(quality) => log.quality = Some(quality),
                Err(error) => log.warnings.push(format!(
                    "{}: the calibration's quality cannot be read: {error}",
                    log.path.display()
                )),
            },
            Entry::RestSuggested => log.rest_suggested = true,
            Entry::End(ending) => log.ending = Some(ending),
            Entry::Task(event) => self.take_event(&event),
            _ => {}
        }
    }

    fn take_event(&mut self, event: &Event) {
        self.log.history.push(event);
        let (trial, time_s) = match event {
            Event::Pacman(row) => (row.trial, Some(row.time_s)),
            Event::Fitts(row) => (row.trial, Some(row.time_s)),
            Event::Tracking(row) => (row.trial, Some(row.time_s)),
            Event::Diamond(row) => (row.trial, Some(row.time_s)),
            Event::TrialEnded(end) => (end.trial, None),
            Event::HoldStarted | Event::HoldEnded(_) => return,
        };
        if let Some(now) = time_s.map(|time_s| (trial, steps(time_s))) {
            // Trials come in order, with a row every step; scores interpolate, so a leap must not reach them.
            let follows = |last: (u32, u32)| now.0 > last.0 || now == (last.0, last.1.wrapping_add(1));
            if !self.last_row.is_none_or(follows) {
                self.hole();
            }
            self.last_row = self.last_row.max(Some(now));
        }
        // The first trial seen after a hole may have begun inside it.
        if std::mem::take(&mut self.after_hole) {
            self.damaged_trials.insert(trial);
        }
        self.open_trial = Some(trial);
        if let Event::TrialEnded(_) = event {
            self.open_trial = None;
            self.log.trial_times.push(TrialTime { trial, end_s: seconds(self.steps) });
        }
    }

    fn finish(self, unread_bytes: usize) -> SessionLog {
        let Self { mut log, damaged_trials, steps, .. } = self;
        log.duration_s = seconds(steps);
        log.history.keep_scorable(&damaged_trials);
        log.damaged |= unread_bytes > 0 && log.ending.is_some();
        let name = log.path.display();
        if log.damaged {
            log.warnings.push(format!(
                "{name} is damaged: {unread_bytes} bytes cannot be read, and the paths of {} trial(s) are left out of the scores",
                damaged_trials.len()
            ));
        }
        if log.ending.is_none() {
            log.warnings.push(format!(
                "{name} is cut short or still being written: its first {:.1} s are used",
                log.duration_s
            ));
        }
        log
    }
}
