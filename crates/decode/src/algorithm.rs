//! The trait behind every decoder.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::classes::Targets;
use crate::dataset::{Dataset, Repetition};
use crate::decision::{Context, Decision, Learnt};
use crate::error::Result;
use crate::progress::Progress;
use crate::tuning::MAX_MUSCLES;
use crate::{DecoderKind, EffortScale, TrainOptions};

/// What is known of a decoder before it is trained.
pub struct Profile {
    /// Its name in model files and on a command line.
    pub name: &'static str,
    /// Its name as an English heading.
    pub title: &'static str,
    /// One line that helps a user to choose.
    pub help: &'static str,
    /// What it is, as a paper's methods would say.
    pub method: &'static str,
    /// How much signal one decision looks at.
    pub window_ms: f64,
    /// The usual time between decisions.
    pub step_ms: f64,
    /// Where the control law takes the speed from.
    pub speed_from: SpeedFrom,
    /// The training options that it takes beyond the common ones.
    pub abilities: &'static [Ability],
    /// A quicker decoder that cross-validates a calibration in its place, if training it for each fold takes minutes.
    pub checked_with: Option<DecoderKind>,
}

/// The two ways in which a decoder gives proportional control.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpeedFrom {
    /// The drive says only which way to go, as a classifier's does, and the signal's amplitude sets the speed.
    Effort,
    /// The drive is graded, as a regressor's is, and its length is the share of full speed.
    Drive,
}

/// The training options that only some decoders take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ability {
    /// It also learns from calibrations that were made at earlier wearings of the band.
    EarlierWearings,
    /// It can make a pair of gestures from recordings of the two halves.
    SynthesisedPairs,
    /// It follows gestures as they drift during use.
    Adaptation,
    /// It learns its gestures from a task's [`Context`]. Any other decoder only follows a turn of the band.
    Learning,
    /// It can be trained without pairs: the rigid classes of Lobov et al. 2018.
    RigidClasses,
    /// It has other features, and a longer window, for a signal that is an envelope.
    Envelopes,
    /// It follows one or two muscles, each by a threshold that can be tuned.
    Thresholds,
}

/// Something that training did and the user would not expect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrainingNote {
    /// The signal was taken for an envelope, and not for raw EMG.
    TookEnvelope,
    /// The windows were thinned evenly, to bound the time of training.
    Thinned {
        /// The windows that were trained on.
        used: usize,
        /// The windows that the recordings hold.
        offered: usize,
    },
}

/// What an algorithm is trained on. The signal is filtered and scaled, and lacks any ignored channel.
pub struct Training<'a> {
    pub today: &'a Dataset,
    /// Oldest first. It is empty without [`Ability::EarlierWearings`].
    pub earlier: &'a [Dataset],
    pub window_rows: usize,
    pub rate_hz: f64,
    /// False without [`Ability::Envelopes`].
    pub is_envelope: bool,
    /// The classes from this one on are pairs that were made from their halves, and never recorded.
    pub first_synthesised: usize,
    pub options: &'a TrainOptions,
    pub progress: &'a Progress,
}

/// The sizes that a trained algorithm works with.
pub struct Dimensions {
    pub channels: usize,
    pub classes: usize,
    pub window_rows: usize,
    pub step_rows: usize,
    pub rate_hz: f64,
    pub targets: Targets,
    /// In the source's unit, and with any ignored channel.
    pub effort: EffortScale,
    pub ignored_channel: Option<usize>,
    /// What the signal is multiplied by before the algorithm sees it.
    pub gain: f64,
}

impl Dimensions {
    pub fn step_ms(&self) -> f32 {
        (1000.0 * self.step_rows as f64 / self.rate_hz) as f32
    }
}

/// The input to one decision.
pub struct Observation<'a> {
    /// The newest samples, one row after another.
    pub window: &'a [f32],
    /// For each channel, whether it has been constant throughout the window.
    pub is_dead: &'a [bool],
    pub targets: &'a Targets,
    /// The number of the newest sample.
    pub row: u64,
    /// False while the arm is free to do anything, which is then no sign of a misfit.
    pub is_in_use: bool,
}

/// A trained decoding algorithm, whose serialised form is its part of the model file.
///
/// A constant that affects decisions must be a field, so that a stored model decides the same after the
/// constant has been improved.
pub trait Algorithm: Clone + Debug + Serialize + DeserializeOwned + Send + Sync + 'static {
    const PROFILE: Profile;

    /// What it keeps between decisions, including working space so that a decision need not allocate.
    type State: Send + Sync;

    fn train(training: &Training) -> Result<Self>;

    /// Checks one that came from a file. One that passes must not make the other methods panic.
    fn is_valid(&self, dimensions: &Dimensions) -> bool;

    fn start(&self, dimensions: &Dimensions) -> Self::State;

    /// Fills in the drive, the class, the probabilities and the outputs. A classifier fills in the probabilities
    /// and calls [`Decision::drive_likeliest_class`]. The effort is filled in already. The status arrives as `Moving`, and need be changed only to
    /// withhold a movement, since the decoder itself notices rest and an unusable signal.
    fn decide(&self, state: &mut Self::State, input: &Observation, decision: &mut Decision);

    /// Learns from what is known about the window that was last decided.
    fn learn(&self, _state: &mut Self::State, _context: &Context) {}

    fn learnt(_state: &Self::State) -> Learnt {
        Learnt::default()
    }

    /// Learns from holds of earlier use, as if each had just been made when it was wanted. Each comes with its class.
    fn recall(&self, _state: &mut Self::State, _dimensions: &Dimensions, _holds: &[Repetition]) {}

    /// A copy that begins with what `state` has learnt.
    fn snapshot(&self, _state: &Self::State) -> Self {
        self.clone()
    }

    /// Drops the evidence that it carries from window to window, after a break in the signal. What it has learnt stays.
    fn reset(_state: &mut Self::State) {}

    /// An envelope may rightly be constant, as at the top of its range. Constant raw EMG is a fault.
    fn accepts_flat_signal(&self) -> bool {
        false
    }

    fn training_note(&self) -> Option<TrainingNote> {
        None
    }

    /// Under threshold control, makes each muscle's level count from these, in the unit of [`Decision::muscle_levels`].
    fn set_resting_levels(_state: &mut Self::State, _levels: [f32; MAX_MUSCLES]) {}
}
