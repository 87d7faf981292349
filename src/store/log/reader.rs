//! Reads all that is intact in a log, and says what is not.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::LogFile;
use super::entry::{Ending, Entry, Pause, Repetition, SessionInfo};
use super::head::Head;
use super::scan::{Appended, Faults, scan};
use super::timing::Timing;
use crate::analysis::CalibrationQuality;
use crate::error::Result;
use crate::language::{decimal, tr};
use crate::signal::Capture;
use crate::task::{Event, History, HoldFault, LoggedRow, TrialEnd, seconds, steps};

/// A stretch without signal, in seconds from the start of the task.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Gap {
    pub start_s: f64,
    pub duration_s: f64,
}

#[derive(Debug)]
pub struct SessionLog {
    pub path: PathBuf,
    pub info: SessionInfo,
    /// Every trial's end, but only the rows that may be scored.
    pub history: History,
    /// For each trial, the EMG that had come when it began and when it ended, counted from the first sample with those
    /// that were lost.
    pub trial_samples: Vec<Range<u64>>,
    /// The rate at which samples really came, by this computer's clock; none if the log is too short to tell.
    pub measured_rate_hz: Option<f64>,
    pub quality: Option<CalibrationQuality>,
    /// None if the app was killed or is still writing, or if damage has reached the end.
    pub ending: Option<Ending>,
    /// Pauses included.
    pub duration_s: f64,
    pub gaps: Vec<Gap>,
    pub lost_samples: u64,
    pub rest_suggested: bool,
    pub repetitions: Vec<Repetition>,
    /// Why each hold of a calibration that was asked for again was.
    pub repeated_holds: Vec<HoldFault>,
    /// How often the resting level was taken again.
    pub rests_retaken: u32,
    /// Whether some of the play that was written has been lost, so that scores may fall short.
    pub damaged: bool,
    /// What is wrong with the file. A clean cut is no fault.
    pub faults: Vec<String>,
    /// Whether it stops cleanly before its End record, as after a kill.
    pub is_cut_short: bool,
    /// How many samples of raw EMG it holds.
    pub emg_rows: usize,
    /// A calibration's labels, without the samples; none under direct input.
    pub(super) cues: Option<Capture>,
    /// Of the file when it was read.
    pub(super) length: usize,
}

impl SessionLog {
    /// Everything that scores need. The raw EMG is passed over.
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(&mut LogFile::open(path)?)
    }

    pub fn parse(file: &mut LogFile) -> Result<Self> {
        let head = Head::read(file)?;
        let info = head.info.clone();
        let cues = info.source.as_ref().map(|source| Capture::new(source.channels, source.rate_hz));
        let log = Self {
            path: file.path().to_owned(),
            history: info.task.kind().new_history(),
            info,
            trial_samples: Vec::new(),
            measured_rate_hz: None,
            quality: None,
            ending: None,
            duration_s: 0.0,
            gaps: Vec::new(),
            lost_samples: 0,
            rest_suggested: false,
            repetitions: Vec::new(),
            repeated_holds: Vec::new(),
            rests_retaken: 0,
            damaged: false,
            faults: Vec::new(),
            is_cut_short: false,
            emg_rows: 0,
            cues,
            length: file.length(),
        };
        let mut reading = Reading {
            timing: Timing::new(log.info.source.as_ref().map_or(0.0, |source| source.rate_hz)),
            log,
            steps: 0,
            next_index: None,
            in_gap: false,
            open_trial: None,
            last_row: None,
            after_hole: false,
            rows_in_trial: 0,
            damaged_trials: BTreeSet::new(),
        };
        let faults = scan(
            file,
            &head,
            #[inline(always)]
            |entry| match entry {
                Some(entry) => reading.take(entry),
                None => reading.hole(),
            },
        );
        file.check()?;
        let mut log = reading.finish(&faults);
        log.correct_synergy(file)?;
        Ok(log)
    }

    /// Whether it reaches its End record with none of its play lost.
    pub fn is_complete(&self) -> bool {
        self.ending.is_some() && !self.damaged
    }

    /// The faults, and that the log is cut short if it is.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.faults.clone();
        if self.is_cut_short {
            warnings.push(tr!("files-log-cut-short", path = self.path, seconds = self.duration_in_words()));
        }
        warnings
    }

    fn duration_in_words(&self) -> String {
        decimal(&format!("{:.1}", self.duration_s))
    }
}

struct Reading {
    log: SessionLog,
    timing: Timing,
    steps: u32,
    next_index: Option<u64>,
    in_gap: bool,
    /// The trial that has rows but no end yet.
    open_trial: Option<u32>,
    /// The trial and step of the furthest row.
    last_row: Option<(u32, u32)>,
    /// The rows that the open trial has had without a break.
    rows_in_trial: u64,
    /// Whether play went missing and no trial has been seen since.
    after_hole: bool,
    damaged_trials: BTreeSet<u32>,
}

impl Reading {
    fn hole(&mut self) {
        self.damaged_trials.extend(self.open_trial);
        self.log.damaged = true;
        self.after_hole = true;
        self.next_index = None;
    }

    #[inline(always)]
    fn take(&mut self, entry: &Entry) {
        let log = &mut self.log;
        match *entry {
            Entry::Step => {
                self.steps = self.steps.saturating_add(1);
                self.timing.step();
                if let Some(gap) = log.gaps.last_mut().filter(|_| self.in_gap) {
                    gap.duration_s = seconds(self.steps) - gap.start_s;
                }
            }
            Entry::Samples { second_source: false, first_index, arrival_s, ref samples } => {
                self.timing.arrive(first_index, samples.len(), arrival_s);
                let lost = self.next_index.map_or(0, |next| first_index.saturating_sub(next));
                log.lost_samples = log.lost_samples.saturating_add(lost);
                self.next_index = Some(first_index + samples.len() as u64);
                if log.info.source.as_ref().is_some_and(|source| source.channels == samples.channels()) {
                    log.emg_rows += samples.len();
                }
            }
            Entry::Pause(pause) => {
                self.in_gap = pause == Some(Pause::SignalLost);
                self.timing.is_paused = pause.is_some();
                log.gaps.extend(self.in_gap.then_some(Gap { start_s: seconds(self.steps), duration_s: 0.0 }));
            }
            Entry::Label { ref gesture, start, end } => {
                log.cues.iter_mut().for_each(|cues| cues.label(gesture.clone(), start..end))
            }
            Entry::Redo(ref gestures) => {
                log.quality = None;
                log.cues
                    .iter_mut()
                    .for_each(|cues| gestures.iter().for_each(|gesture| cues.discard(gesture)));
            }
            Entry::Quality(ref json) => match serde_json::from_str::<CalibrationQuality>(json) {
                Ok(stored) => {
                    log.quality =
                        Some(CalibrationQuality { evaluation: stored.evaluation.summarised(), ..stored })
                }
                Err(error) => {
                    let cause = tr!("files-log-unreadable-quality", error = error.to_string());
                    log.faults.push(tr!("files-in-file", path = log.path, cause = cause));
                }
            },
            Entry::RestSuggested => log.rest_suggested = true,
            Entry::Discard(start) => log.cues.iter_mut().for_each(|cues| cues.discard_hold(start)),
            Entry::Repeat(_, fault) => log.repeated_holds.push(fault),
            Entry::RestRetaken => log.rests_retaken += 1,
            Entry::Repetition(repetition) => log.repetitions.push(repetition),
            Entry::End(ending) => log.ending = Some(ending),
            Entry::Row(ref row) => self.take_row(row),
            Entry::TrialEnded(end) => self.take_trial_end(end),
            Entry::Info(_)
            | Entry::Model { .. }
            | Entry::Samples { second_source: true, .. }
            | Entry::Direct(_)
            | Entry::Decision { .. } => {}
        }
    }

    #[inline]
    fn take_row(&mut self, row: &LoggedRow) {
        if !self.log.history.push_row(row) {
            return self.hole();
        }
        // Trials come in order, with a row every step. Scores interpolate, so a leap must not reach them.
        let now = (row.trial, row.step);
        let opens_trial = self.last_row.is_none_or(|(trial, _)| row.trial > trial);
        if opens_trial {
            self.rows_in_trial = 1;
        } else if self.last_row.is_some_and(|(trial, step)| now == (trial, step.wrapping_add(1))) {
            self.rows_in_trial += u64::from(self.rows_in_trial > 0);
        } else {
            self.rows_in_trial = 0;
            self.hole();
        }
        self.last_row = self.last_row.max(Some(now));
        self.note_trial(row.trial);
        self.open_trial = Some(row.trial);
    }

    fn take_trial_end(&mut self, end: TrialEnd) {
        self.note_trial(end.trial);
        // A trial that has every one of its rows lost nothing, however near the damage came.
        if self.open_trial.take() == Some(end.trial)
            && self.rows_in_trial > 0
            && self.rows_in_trial == self.log.history.rows_in(&end)
        {
            self.damaged_trials.remove(&end.trial);
        }
        self.log.history.push(&Event::TrialEnded(end));
        self.log.trial_samples.push(self.timing.samples_of_last(steps(end.duration_s)));
    }

    /// The first trial seen after a hole may have begun inside it.
    fn note_trial(&mut self, trial: u32) {
        if std::mem::take(&mut self.after_hole) {
            self.damaged_trials.insert(trial);
        }
    }

    fn finish(self, faults: &Faults) -> SessionLog {
        let Self { mut log, timing, damaged_trials, steps, .. } = self;
        log.measured_rate_hz = timing.rate_hz();
        log.duration_s = seconds(steps);
        log.history.keep_scorable(&damaged_trials);
        log.damaged |= faults.tail_is_damaged;
        log.is_cut_short = log.ending.is_none() && !faults.tail_is_damaged;
        let (path, unread_bytes) = (&log.path, faults.unread_bytes);
        if log.damaged {
            log.faults.push(tr!(
                "files-log-damaged",
                path = path,
                bytes = unread_bytes,
                is_tail_lost = faults.tail_is_damaged,
                seconds = log.duration_in_words(),
                trials = damaged_trials.len()
            ));
        } else if faults.head_is_incomplete {
            log.faults.push(tr!("files-log-lost-head", path = path));
        } else if unread_bytes > 0 {
            log.faults.push(tr!("files-log-stray-bytes", path = path, bytes = unread_bytes));
        }
        for (number, count) in &faults.unknown_records {
            log.faults.push(tr!("files-log-unknown-records", path = path, count = count, number = number));
        }
        log.faults.extend(faults.appended.as_ref().map(|Appended { bytes, is_log }| match is_log {
            true => tr!("files-log-joined", path = path, start = bytes.start),
            false => tr!("files-log-bytes-after-end", path = path, bytes = bytes.len()),
        }));
        log
    }
}
