//! From a calibration to its quality and to the models that a task needs. This runs off the frame thread.

use std::path::PathBuf;
use std::sync::Arc;

use super::Activity;
use crate::analysis::{CalibrationQuality, PaperScores, cross_validate, filtered, synergy};
use crate::decode::{DecoderKind, LevelChannels, Model, TrainOptions, train};
use crate::error::Result;
use crate::signal::{FilterSpec, Progress, Recording, Waveform};
use crate::store::SessionLog;
use crate::task::Slot;

/// Compared decoders all decide this often (Ameri et al. 2018).
const COMPARED_STEP_MS: f64 = 40.0;

pub struct TrainingSet {
    today: Recording,
    earlier_logs: Vec<PathBuf>,
    activity: Activity,

    /// Without it, the calibration must show what it is.
    waveform: Option<Waveform>,
    /// The study's report needs the paper's classifiers on this calibration, and is quick if its log has them.
    pub is_first_of_a_study: bool,
}

impl TrainingSet {
    pub fn new(
        calibration: &Recording,
        earlier_logs: Vec<PathBuf>,
        activity: &Activity,

        waveform: Option<Waveform>,
    ) -> Self {
        let mut today = calibration.clone();
        today.spans.retain(|span| activity.gestures.contains(&span.gesture));
        Self { today, earlier_logs, activity: activity.clone(), waveform, is_first_of_a_study: false }
    }

    pub fn has_earlier_wearings(&self) -> bool {
        !self.earlier_logs.is_empty()
    }

    fn earlier(&self) -> Vec<Recording> {
        // An earlier wearing only helps, so one that cannot be read is no reason to stop a visit.
        self.earlier_logs
            .iter()
            .filter_map(|path| SessionLog::read(path).ok()?.recording().ok()?)
            .filter(|wearing| !wearing.spans.is_empty())
            .collect()
    }

    fn options(&self, slot: &Slot, decoder: DecoderKind) -> TrainOptions {
        let activity = &self.activity;
        let compared =
            activity.slots.iter().any(|other| other.decoder.is_some() && other.decoder != slot.decoder);
        TrainOptions {
            frozen: false,
            tuning: activity.tuning(),
            threshold: None,
            gain: None,
            decoder,
            seed: activity.seed,
            rigid: slot.rigid,
            synthesised_pairs: if slot.rigid { Vec::new() } else { activity.synthesised_pairs.clone() },
            step_ms: compared.then_some(COMPARED_STEP_MS),
            ignored_channel: (activity.control.level_channels == LevelChannels::Last)
                .then(|| self.today.channels() - 1),
            filter: FilterSpec::default(),
            unfiltered: false,
            waveform: self.waveform,
        }
    }

    /// Held-out accuracy, for the last decoder that will steer.
    pub fn quality(&self, progress: &Progress) -> Result<Option<CalibrationQuality>> {
        let Some((slot, decoder)) =
            self.activity.slots.iter().rev().find_map(|slot| Some((slot, slot.decoder?)))
        else {
            return Ok(None);
        };
        let evaluated_with = decoder.profile().checked_with.unwrap_or(decoder);
        let today = std::slice::from_ref(&self.today);
        let options = self.options(slot, evaluated_with);
        let evaluation = cross_validate(today, &self.earlier(), &options, progress)?;
        let synergy = synergy(&filtered(today, &options)?);
        let needs_baseline = self.is_first_of_a_study && synergy.is_some();
        let baseline =
            needs_baseline.then(|| PaperScores::of(&self.today, self.activity.seed, &evaluation).ok());
        Ok(Some(CalibrationQuality { evaluated_with, evaluation, synergy, paper_scores: baseline.flatten() }))
    }

    /// One a slot; none for a direct input.
    pub fn models(&self, progress: &Progress) -> Result<Vec<Option<Arc<Model>>>> {
        let earlier = self.earlier();
        let model = |slot: &Slot, decoder| {
            let mut today = self.today.clone();
            today.spans.retain(|span| !(slot.rigid && span.gesture.is_compound()));
            train(&[today], &earlier, &self.options(slot, decoder), progress).map(Arc::new)
        };
        self.activity
            .slots
            .iter()
            .map(|slot| slot.decoder.map(|decoder| model(slot, decoder)).transpose())
            .collect()
    }
}
