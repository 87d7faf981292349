//! A trained decoder: everything needed to turn samples into decisions.

mod file;
mod migrations;

use serde::{Deserialize, Serialize};

pub use self::file::MODEL_VERSION;
use crate::algorithm::{Dimensions, TrainingNote};
use crate::classes::{Targets, singles_of};
use crate::error::{Error, ModelPart, Result};
use crate::kind::AnyAlgorithm;
use crate::signal::{FilterSpec, Gesture, MAX_CHANNELS, RATE_RANGE_HZ, is_same_rate, samples_in};
use crate::watcher::WatcherModel;
use crate::{DecoderKind, EffortScale};

/// The most gestures that a model can have.
pub const MAX_CLASSES: usize = 64;
pub const MAX_STEP_MS: f64 = 2000.0;
pub const MIN_WINDOW_ROWS: usize = 4;
const MAX_WINDOW_MS: f64 = 500.0;

/// A trained decoder. Keep it with [`Self::to_json`], and run it with a [`Decoder`](crate::Decoder).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Model {
    pub(crate) channels: usize,
    pub(crate) rate_hz: f64,
    pub(crate) window_rows: usize,
    pub(crate) step_rows: usize,
    pub(crate) classes: Vec<Gesture>,
    pub(crate) singles: Vec<Gesture>,
    pub(crate) filter: FilterSpec,
    pub(crate) ignored_channel: Option<usize>,
    /// Brings the calibration to a root mean square of 1, so no algorithm depends on the unit.
    pub(crate) gain: f64,
    /// Values are clamped to this after the gain.
    pub(crate) signal_limit: f64,
    /// A strong window with more than this share of its values at its two extremes is clipped.
    pub(crate) clipped_share: f64,
    pub(crate) effort: EffortScale,
    #[serde(rename = "classifier")]
    pub(crate) algorithm: AnyAlgorithm,
    /// The default decoder needs none, and a model from before version 7 has none.
    pub(crate) watcher: Option<WatcherModel>,
}

impl Model {
    /// Which decoder it is.
    pub fn kind(&self) -> DecoderKind {
        self.algorithm.kind
    }

    /// The number of values in each row that it takes.
    pub fn channels(&self) -> usize {
        self.channels
    }

    /// The sampling rate that it was trained at.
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

    /// What training did that the user would not expect.
    pub fn training_note(&self) -> Option<TrainingNote> {
        self.algorithm.trained.training_note()
    }

    /// The filters that the decoder applies before anything else.
    pub fn filter(&self) -> &FilterSpec {
        &self.filter
    }

    /// The gestures that it tells apart, rest and pairs included.
    pub fn classes(&self) -> &[Gesture] {
        &self.classes
    }

    /// Every gesture but rest that is a class, or a half of one.
    pub fn singles(&self) -> &[Gesture] {
        &self.singles
    }

    /// How strong rest and each gesture were in calibration.
    pub fn effort(&self) -> &EffortScale {
        &self.effort
    }

    /// How far each channel's mean absolute value was above rest's, when `gesture` was calibrated.
    pub fn levels_above_rest(&self, gesture: &Gesture) -> Option<Vec<f32>> {
        Some(self.above_rest(self.levels(gesture)?))
    }

    /// `levels` less each channel's at rest in the calibration, and never below 0.
    pub fn above_rest(&self, levels: &[f32]) -> Vec<f32> {
        let rest =
            |channel: usize| self.levels(&Gesture::rest()).and_then(|rest| rest.get(channel)).unwrap_or(&0.0);
        levels.iter().enumerate().map(|(channel, level)| (level - rest(channel)).max(0.0)).collect()
    }

    fn levels(&self, gesture: &Gesture) -> Option<&[f32]> {
        Some(&self.effort.channel_means[self.classes.iter().position(|class| class.same_as(gesture))?])
    }

    /// For each class, what [`crate::Decision::outputs`] would ideally be.
    pub fn target_outputs(&self) -> Vec<Vec<f32>> {
        Targets::new(&self.classes).by_class
    }

    /// Whether samples of this shape can be decoded.
    pub fn check_source(&self, channels: usize, rate_hz: f64) -> Result<()> {
        if channels != self.channels {
            return Err(Error::WrongChannels { found: channels, trained: self.channels });
        }
        if !is_same_rate(rate_hz, self.rate_hz) {
            return Err(Error::WrongRate { found_hz: rate_hz, trained_hz: self.rate_hz });
        }
        Ok(())
    }

    /// Checks a model that came from outside. One that passes cannot make a decoder panic.
    pub fn validate(&self) -> Result<()> {
        let require = |holds: bool, part| if holds { Ok(()) } else { Err(Error::DamagedModel(part)) };
        let (channels, classes) = (self.channels, self.classes.len());
        require((1..=MAX_CHANNELS).contains(&channels), ModelPart::Channels)?;
        require(RATE_RANGE_HZ.contains(&self.rate_hz), ModelPart::Rate)?;
        require((1..=samples_in(MAX_STEP_MS, self.rate_hz)).contains(&self.step_rows), ModelPart::Step)?;
        require(
            (2..=MAX_CLASSES).contains(&classes) && self.singles == singles_of(&self.classes),
            ModelPart::Gestures,
        )?;
        require(
            self.ignored_channel.is_none_or(|ignored| ignored < channels && channels > 1),
            ModelPart::IgnoredChannel,
        )?;
        require(self.gain.is_finite() && self.gain > 0.0, ModelPart::Gain)?;
        let longest_window = samples_in(MAX_WINDOW_MS, self.rate_hz);
        require((MIN_WINDOW_ROWS..=longest_window).contains(&self.window_rows), ModelPart::Window)?;
        require((1.0..=1e6).contains(&self.signal_limit), ModelPart::SignalLimit)?;
        require((0.0..=1.0).contains(&self.clipped_share), ModelPart::ClippedShare)?;
        require(self.filter.build(channels, self.rate_hz).is_ok(), ModelPart::Filter)?;
        require(self.effort.is_valid(classes, channels), ModelPart::EffortScale)?;
        let dimensions = self.dimensions();
        require(
            self.watcher.as_ref().is_none_or(|watcher| watcher.is_valid(&dimensions)),
            ModelPart::Weights,
        )?;
        require(self.algorithm.trained.is_valid(&dimensions), ModelPart::Weights)
    }

    pub(crate) fn dimensions(&self) -> Dimensions {
        Dimensions {
            channels: self.channels - usize::from(self.ignored_channel.is_some()),
            classes: self.classes.len(),
            window_rows: self.window_rows,
            step_rows: self.step_rows,
            rate_hz: self.rate_hz,
            targets: Targets::new(&self.classes),
            effort: self.effort.clone(),
            ignored_channel: self.ignored_channel,
            gain: self.gain,
        }
    }
}
