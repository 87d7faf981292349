//! The trait behind every decoder.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::classes::Targets;
use super::corpus::Corpus;
use super::{DecoderKind, Stage, TrainOptions};
use crate::error::Result;

/// What is known of a decoder before it is trained.
pub struct Profile {
    /// As `--decoder`, programmes and model files name it.
    pub name: &'static str,
    /// In English. Screens show [`DecoderKind::title`].
    pub title: &'static str,
    pub help: &'static str,
    /// What it is, as a paper's methods would say.
    pub method: &'static str,
    /// How much signal one decision looks at.
    pub window_ms: f64,
    /// The usual time between decisions.
    pub step_ms: f64,
    pub abilities: &'static [Ability],
    /// A quicker decoder that checks a calibration in its place, if training it for each fold takes minutes.
    pub checked_with: Option<DecoderKind>,
}

/// The training options that only some decoders take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ability {
    EarlierWearings,
    SynthesisedPairs,
    Adaptation,
    RigidClasses,
    /// It has other features, and a longer window, for a signal that is an envelope.
    Envelopes,
    /// It follows one or two muscles, each by a threshold that can be tuned.
    Thresholds,
}

/// What a classifier learns from. The signal is filtered and scaled, and lacks any ignored channel.
pub struct Training<'a> {
    pub today: &'a Corpus,
    /// Oldest first. It is empty without [`Ability::EarlierWearings`].
    pub earlier: &'a [Corpus],
    pub window_rows: usize,
    pub rate_hz: f64,
    /// False without [`Ability::Envelopes`].
    pub is_envelope: bool,
    /// The classes from this one on were made from their halves, and never recorded.
    pub first_synthesised: usize,
    pub options: &'a TrainOptions,
    pub stage: Stage<'a>,
}

/// The sizes that a trained classifier works with.
pub struct Dimensions {
    pub channels: usize,
    pub classes: usize,
    pub window_rows: usize,
    pub step_rows: usize,
    pub rate_hz: f64,
    pub targets: Targets,
}

/// The newest signal.
pub struct Observation<'a> {
    /// One row after another.
    pub window: &'a [f32],
    /// For each channel, whether it has stood still throughout the window.
    pub is_dead: &'a [bool],
}

/// How a classifier's results become movement.
#[derive(Clone, Copy, Default)]
pub struct Activation {
    /// Whether it fills in the outputs itself, and they say how far to act. Otherwise the winner acts in full.
    pub has_own_outputs: bool,
    /// Nothing moves unless the likeliest class has more than this probability.
    pub min_probability: f32,
    /// An envelope may rightly stand still, as at the top of its range. Raw EMG that does so is a fault.
    pub acts_on_flat_signal: bool,
}

/// What some classifiers find out beside the probabilities.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Reading {
    /// The signal is too unlike the likeliest gesture to act on.
    pub is_unrecognised: bool,
    /// The share of full speed, which may pass 1, from a classifier that needs no control law.
    pub drive: Option<f32>,
    /// The level of each muscle under threshold control: 0 at rest, and its gain in the calibrated hold.
    pub muscle_levels: [f32; 2],
}

/// A trained classifier, whose serialised form is its part of the model file.
///
/// A constant that affects decisions must be a field, so that a stored model decides the same after the
/// constant has been improved.
pub trait Classifier: Debug + Serialize + DeserializeOwned + Send + Sync + 'static {
    const PROFILE: Profile;

    /// What it keeps between decisions, including working space so that a decision need not allocate.
    type State: Send + Sync;

    fn train(training: &Training) -> Result<Self>;

    /// Checks a classifier that came from a file. One that passes must not make the other methods panic.
    fn fits(&self, dimensions: &Dimensions) -> bool;

    fn start(&self, dimensions: &Dimensions) -> Self::State;

    /// Fills in each class's probability, and the outputs too if [`Activation::has_own_outputs`].
    fn classify(
        &self,
        state: &mut Self::State,
        seen: &Observation,
        probabilities: &mut [f32],
        outputs: &mut [f32],
    );

    fn activation(&self) -> Activation {
        Activation::default()
    }

    /// What training did that the user would not expect.
    fn remark(&self) -> Option<String> {
        None
    }

    /// Of the window last classified.
    fn reading(_state: &Self::State) -> Reading {
        Reading::default()
    }

    /// Under threshold control: from now on each muscle's level counts from these, in [`Reading::muscle_levels`]'s unit.
    fn set_resting_levels(_state: &mut Self::State, _levels: [f32; 2]) {}

    /// Called after a break in the signal, for a classifier that carries evidence from window to window.
    fn forget_gesture(_state: &mut Self::State) {}
}
