//! A log's raw EMG. It can be larger than the memory, so it is read only where it is wanted, and piece by piece.

use std::ops::Range;

use super::{Entry, LogFile, SessionLog, for_each_entry};
use crate::analysis::{Synergy, filtered, synergy};
use crate::decode::TrainOptions;
use crate::error::Result;
use crate::signal::{Gesture, Recording, Samples};

impl SessionLog {
    fn reopen(&self) -> Result<LogFile> {
        Ok(LogFile::open(&self.path)?.cut_to(self.length))
    }

    /// Hands `visit` each run of samples in turn, with the number of its first.
    pub fn each_emg(&self, visit: impl FnMut(u64, &Samples) -> Result<()>) -> Result<()> {
        self.each_emg_in(&mut self.reopen()?, visit)
    }

    fn each_emg_in(
        &self,
        file: &mut LogFile,
        mut visit: impl FnMut(u64, &Samples) -> Result<()>,
    ) -> Result<()> {
        let (channels, mut outcome) = (self.info.source.as_ref().map(|source| source.channels), Ok(()));
        for_each_entry(file, |entry| {
            if let Entry::Samples { second_source: false, first_index, samples, .. } = entry
                && Some(samples.channels()) == channels
                && !samples.is_empty()
                && outcome.is_ok()
            {
                outcome = visit(*first_index, samples);
            }
        })?;
        outcome
    }

    /// A calibration's cues, each with the numbers of the samples during which it was held.
    pub fn cues(&self) -> &[(Gesture, Range<u64>)] {
        self.cues.as_ref().map_or(&[], |cues| cues.labels())
    }

    /// The raw EMG, with a calibration's labels; none under direct input.
    pub fn recording(&self) -> Result<Option<Recording>> {
        self.recording_up_to(self.emg_rows)
    }

    /// As [`Self::recording`], with about its first `rows`.
    pub fn recording_up_to(&self, rows: usize) -> Result<Option<Recording>> {
        self.recording_in(&mut self.reopen()?, rows)
    }

    /// `file` is the one that this log was read from.
    pub fn recording_in(&self, file: &mut LogFile, rows: usize) -> Result<Option<Recording>> {
        let Some(mut capture) = self.cues.clone() else { return Ok(None) };
        let mut left = rows.min(self.emg_rows);
        capture.reserve(left).map_err(|error| error.in_file(&self.path))?;
        self.each_emg_in(file, |first_index, samples| {
            if left > 0 {
                capture.push(first_index, samples);
                left = left.saturating_sub(samples.len());
            }
            Ok(())
        })?;
        Ok(Some(capture.into_recording(&self.path.display().to_string())))
    }

    /// This log's `recording`, behind the filters that its signal needs.
    pub fn behind_filters(&self, recording: Recording) -> Result<Vec<Recording>> {
        let waveform = self.info.source.as_ref().and_then(|source| source.waveform);
        filtered(&[recording], &TrainOptions { waveform, ..TrainOptions::default() })
    }

    /// Older logs stored the SAC of the unfiltered signal. That is wrong for an amplifier, so it is measured again.
    pub(super) fn correct_synergy(&mut self, file: &mut LogFile) -> Result<()> {
        let is_old = |stored: &Synergy| stored.best.gestures.is_empty();
        if self.quality.as_ref().and_then(|quality| quality.synergy.as_ref()).is_some_and(is_old)
            && self.info.source.as_ref().is_some_and(|source| !source.filters_for_itself())
            && let Some(recording) = self.recording_in(file, self.emg_rows)?
            && let Some(measured) = synergy(&self.behind_filters(recording)?)
            && let Some(quality) = &mut self.quality
        {
            quality.synergy = Some(measured);
        }
        Ok(())
    }
}
