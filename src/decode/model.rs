//! A trained decoder: everything needed to turn samples into decisions.

use serde::{Deserialize, Serialize};

use super::classes::{Targets, singles_of};
use super::classifier::Dimensions;
use super::kind::AnyClassifier;
use super::{DecoderKind, EffortScale};
use crate::error::{Error, Result};
use crate::language::{Message, fault, msg, stored, tr};
use crate::signal::{FilterSpec, Gesture, MAX_CHANNELS, RATE_RANGE_HZ, is_same_rate, samples_in};

pub const MAX_CLASSES: usize = 64;
pub const MAX_STEP_MS: f64 = 2000.0;
pub const MIN_WINDOW_ROWS: usize = 4;
const MAX_WINDOW_MS: f64 = 500.0;

/// The field names are those of the model file.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Model {
    pub(super) channels: usize,
    pub(super) rate_hz: f64,
    pub(super) window_rows: usize,
    pub(super) step_rows: usize,
    pub(super) classes: Vec<Gesture>,
    pub(super) singles: Vec<Gesture>,
    pub(super) filter: FilterSpec,
    pub(super) ignored_channel: Option<usize>,
    /// Brings the calibration to a root mean square of 1, so no classifier depends on the unit.
    pub(super) gain: f64,
    /// Values are clamped to this after the gain.
    pub(super) signal_limit: f64,
    /// A strong window with more than this share of its values at its two extremes is clipped.
    pub(super) clipped_share: f64,
    pub(super) effort: EffortScale,
    pub(super) classifier: AnyClassifier,
}

/// A [`Model::remark`] in the current language. Only the SVM's has numbers.
pub fn remark_in_words(english: &str) -> String {
    let numbers: Vec<usize> = english.split(' ').filter_map(|word| word.parse().ok()).collect();
    match numbers[..] {
        [used, offered] => tr!("decode-svm-thinned", used = used, offered = offered),
        _ => stored(english).to_owned(),
    }
}

impl Model {
    pub fn kind(&self) -> DecoderKind {
        self.classifier.kind
    }

    pub fn channels(&self) -> usize {
        self.channels
    }

    pub fn rate_hz(&self) -> f64 {
        self.rate_hz
    }

    /// The time between decisions.
    pub fn step_ms(&self) -> f64 {
        1000.0 * self.step_rows as f64 / self.rate_hz
    }

    /// The rows that must arrive before the first decision.
    pub fn window_rows(&self) -> usize {
        self.window_rows
    }

    /// What training did that the user would not expect. Logs hold it, so it is in English.
    pub fn remark(&self) -> Option<String> {
        self.classifier.trained.remark()
    }

    pub fn filter(&self) -> &FilterSpec {
        &self.filter
    }

    pub fn classes(&self) -> &[Gesture] {
        &self.classes
    }

    /// Every gesture but rest that is a class, or a half of one.
    pub fn singles(&self) -> &[Gesture] {
        &self.singles
    }

    pub fn effort(&self) -> &EffortScale {
        &self.effort
    }

    /// For each class, what [`super::Decision::outputs`] would ideally be.
    pub fn target_outputs(&self) -> Vec<Vec<f32>> {
        Targets::new(&self.classes).by_class
    }

    /// Whether samples of this shape can be decoded.
    pub fn check_source(&self, channels: usize, rate_hz: f64) -> Result<()> {
        let misfit = |cause| Err(Error::new(cause, tr!("decode-check-model")));
        if channels != self.channels {
            return misfit(tr!("decode-other-channels", channels = channels, trained = self.channels));
        }
        if !is_same_rate(rate_hz, self.rate_hz) {
            let [rate, trained] = [rate_hz, self.rate_hz].map(f64::round_ties_even);
            return misfit(tr!("decode-other-rate", rate = rate, trained = trained));
        }
        Ok(())
    }

    /// Checks a model that came from outside. One that passes cannot make a decoder panic.
    pub fn validate(&self) -> Result<()> {
        let require = |holds: bool, part: Message| match holds {
            true => Ok(()),
            false => Err(fault!("files-model-damaged", part = part)),
        };
        let (channels, classes) = (self.channels, self.classes.len());
        require((1..=MAX_CHANNELS).contains(&channels), msg!("files-model-channels"))?;
        require(RATE_RANGE_HZ.contains(&self.rate_hz), msg!("files-model-rate"))?;
        require(
            (1..=samples_in(MAX_STEP_MS, self.rate_hz)).contains(&self.step_rows),
            msg!("files-model-step"),
        )?;
        require(
            (2..=MAX_CLASSES).contains(&classes) && self.singles == singles_of(&self.classes),
            msg!("files-model-gestures"),
        )?;
        require(
            self.ignored_channel.is_none_or(|ignored| ignored < channels && channels > 1),
            msg!("files-model-ignored-channel"),
        )?;
        require(self.gain.is_finite() && self.gain > 0.0, msg!("files-model-gain"))?;
        let longest_window = samples_in(MAX_WINDOW_MS, self.rate_hz);
        require((MIN_WINDOW_ROWS..=longest_window).contains(&self.window_rows), msg!("files-model-window"))?;
        require((1.0..=1e6).contains(&self.signal_limit), msg!("files-model-signal-limit"))?;
        require((0.0..=1.0).contains(&self.clipped_share), msg!("files-model-clipped-share"))?;
        require(self.filter.build(channels, self.rate_hz).is_ok(), msg!("files-model-filter"))?;
        require(self.effort.fits(classes, channels), msg!("files-model-effort-scale"))?;
        require(self.classifier.trained.fits(&self.dimensions()), msg!("files-model-weights"))
    }

    pub(super) fn dimensions(&self) -> Dimensions {
        Dimensions {
            channels: self.channels - usize::from(self.ignored_channel.is_some()),
            classes: self.classes.len(),
            window_rows: self.window_rows,
            step_rows: self.step_rows,
            rate_hz: self.rate_hz,
            targets: Targets::new(&self.classes),
        }
    }
}
