//! A log's raw EMG. It can be larger than the memory, so it is read only where it is wanted, and piece by piece.

use super::entry::Entry;
use super::file::LogFile;
use super::reader::SessionLog;
use super::scan::for_each_entry;
use crate::analysis::{Synergy, filtered, synergy};
use crate::decode::TrainOptions;
use crate::store::prelude::*;

impl SessionLog {
    fn reopen(&self) -> Result<LogFile> {
        Ok(LogFile::open(&self.path)?.cut_to(self.length))
    }

    /// Calls `handle` on each chunk of samples in turn, with the number of its first sample.
    pub fn each_emg(&self, handle: impl FnMut(u64, &Samples) -> Result<()>) -> Result<()> {
        self.each_emg_in(&mut self.reopen()?, handle)
    }

    fn each_emg_in(
        &self,
        file: &mut LogFile,
        mut handle: impl FnMut(u64, &Samples) -> Result<()>,
    ) -> Result<()> {
        let (channels, mut outcome) = (self.info.source.as_ref().map(|source| source.channels), Ok(()));
        for_each_entry(file, |entry| {
            if let Entry::Samples { second_source: false, first_index, samples, .. } = entry
                && Some(samples.channels()) == channels
                && !samples.is_empty()
                && outcome.is_ok()
            {
                outcome = handle(*first_index, samples);
            }
        })?;
        outcome
    }

    /// A calibration's cues, each with the numbers of the samples during which it was held.
    pub fn cues(&self) -> &[(Gesture, Range<u64>)] {
        self.cues.as_ref().map_or(&[], |cues| cues.labels())
    }

    /// The raw EMG, with a calibration's labels. None if a mouse, gamepad or keyboard steered.
    pub fn recording(&self) -> Result<Option<Recording>> {
        self.recording_up_to(self.emg_rows)
    }

    /// Like [`Self::recording`], but it stops after the chunk that reaches `rows` samples.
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

    /// The raw EMG, labelled with the holds that the decoder learnt from. None if it learnt nothing that is safe to
    /// hand on, as when the log is cut short or its signal stopped fitting.
    pub fn lessons_recording(mut self) -> Result<Option<Recording>> {
        let is_sound = self.is_complete() && !self.ends_unfit && !self.lessons.holds.is_empty();
        let Some(cues) = self.cues.as_mut().filter(|_| is_sound) else { return Ok(None) };
        for (gesture, held) in &self.lessons.holds {
            cues.label(gesture.clone(), held.clone());
        }
        self.recording()
    }

    /// Applies the filters that this log's signal needs to its `recording`.
    pub fn with_filters(&self, recording: Recording) -> Result<Vec<Recording>> {
        let waveform = self.info.source.as_ref().and_then(|source| source.waveform);
        filtered(&[recording], &TrainOptions { waveform, ..TrainOptions::default() })
    }

    /// Older logs stored the synergist-antagonist coefficient (SAC) of the unfiltered signal. That is wrong for an
    /// amplifier, so it is measured again.
    pub(super) fn correct_synergy(&mut self, file: &mut LogFile) -> Result<()> {
        let is_old = |stored: &Synergy| stored.best.gestures.is_empty();
        if self.quality.as_ref().and_then(|quality| quality.synergy.as_ref()).is_some_and(is_old)
            && self.info.source.as_ref().is_some_and(|source| !source.filters_for_itself())
            && let Some(recording) = self.recording_in(file, self.emg_rows)?
            && let Some(measured) = synergy(&self.with_filters(recording)?)
            && let Some(quality) = &mut self.quality
        {
            quality.synergy = Some(measured);
        }
        Ok(())
    }
}
