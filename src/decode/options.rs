//! What can be chosen about a decoder before it is trained.

use super::{DecoderKind, Tuning};
use crate::signal::{FilterSpec, Gesture, Recording, Waveform};

#[derive(Clone, Debug, Default)]
pub struct TrainOptions {
    pub decoder: DecoderKind,
    pub seed: u64,
    /// Leaves compound gestures out of the ANN: the rigid classes of Lobov et al. 2018.
    pub rigid: bool,
    /// Compounds that the default decoder makes from their halves, unless they were recorded.
    pub synthesised_pairs: Vec<Gesture>,
    /// Replaces the decoder's usual time between decisions.
    pub step_ms: Option<f64>,
    /// A channel, counted from 0, that is kept out of classification (Lobov et al. 2015, scheme 2).
    pub ignored_channel: Option<usize>,
    /// The filters that were asked for. Those that it leaves open are chosen from the signal.
    pub filter: FilterSpec,
    /// Takes the signal as it is.
    pub unfiltered: bool,
    /// Without it, the recordings must show what they are.
    pub waveform: Option<Waveform>,
    /// Stops the default decoder from following the gestures as they drift.
    pub frozen: bool,
    /// For the direct decoder.
    pub tuning: Tuning,
    /// These replace the tuning's own for every muscle.
    pub threshold: Option<f32>,
    pub gain: Option<f32>,
}

impl TrainOptions {
    pub fn filter_for(&self, recordings: &[Recording]) -> FilterSpec {
        match self.unfiltered {
            true => FilterSpec::default(),
            false => self.filter.or(FilterSpec::for_recordings(recordings, self.waveform)),
        }
    }
}
