//! What can be chosen about a decoder before it is trained.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::signal::{FilterSpec, Gesture};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum DecoderKind {
    /// Ours: the fewest errors and the shortest delay
    #[default]
    Default,
    /// Neural network on RMS (Lobov et al. 2018)
    Ann,
    /// Linear discriminant on RMS (Lobov et al. 2018)
    Lda,
    /// Support vector machine on time-domain features (Ameri et al. 2018)
    Svm,
    /// Convolutional network on raw windows (Ameri et al. 2018)
    Cnn,
}

impl DecoderKind {
    pub const ALL: [Self; 5] = [Self::Default, Self::Ann, Self::Lda, Self::Svm, Self::Cnn];

    /// How much signal one decision looks at.
    pub fn window_ms(self) -> f64 {
        match self {
            Self::Default => 100.0,
            Self::Ann | Self::Lda => 200.0,
            Self::Svm | Self::Cnn => 160.0,
        }
    }

    /// The usual time between decisions.
    pub fn step_ms(self) -> f64 {
        match self {
            Self::Default => 25.0,
            Self::Ann | Self::Lda => 100.0,
            Self::Svm | Self::Cnn => 40.0,
        }
    }
}

impl fmt::Display for DecoderKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(["default", "ann", "lda", "svm", "cnn"][*self as usize])
    }
}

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
    pub filter: FilterSpec,
    /// Stops the default decoder from following the gestures as they drift.
    pub frozen: bool,
}
