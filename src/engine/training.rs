//! From a calibration to its quality and to the models that a task needs. This runs off the frame thread.

use std::path::PathBuf;
use std::sync::Arc;

use super::Activity;
use crate::analysis::{CalibrationQuality, cross_validate, synergy};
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
    mains_hz: f64,
    /// Without it, the calibration must show what it is.
    waveform: Option<Waveform>,
}

impl TrainingSet {
    pub fn new(
        calibration: &Recording,
        earlier_logs: Vec<PathBuf>,
        activity: &Activity,
        mains_hz: f64,
        waveform: Option<Waveform>,
    ) -> Self {
        let mut today = calibration.clone();
        today.spans.retain(|span| activity.gestures.contains(&span.gesture));
        Self { today, earlier_logs, activity: activity.clone(), mains_hz, waveform }
    }

    fn earlier(&self) -> Vec<Recording> {
        // An earlier wearing only helps, so one that cannot be read is no reason to stop a visit.
        self.earlier_logs
            .iter()
            .filter_map(|path| SessionLog::read_with_emg(path).ok()?.recording())
            .filter(|wearing| !wearing.spans.is_empty())
            .collect()
    }

    fn options(&self, slot: &Slot, decoder: DecoderKind) -> TrainOptions {
        let (activity, rate_hz) = (&self.activity, self.today.rate_hz);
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
            filter: FilterSpec::for_stream(&self.today.samples, rate_hz, self.mains_hz, self.waveform),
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
        let evaluation =
            cross_validate(today, &self.earlier(), &self.options(slot, evaluated_with), progress)?;
        Ok(Some(CalibrationQuality { evaluated_with, evaluation, synergy: synergy(today) }))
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
