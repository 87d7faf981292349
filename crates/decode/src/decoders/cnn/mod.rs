//! The convolutional network of Ameri et al. 2018, on raw windows.
//!
//! A batch of images is stored by example, then time, then electrode, then feature map.

mod backprop;
mod layers;
mod network;
mod training;

pub use self::network::Cnn;
use self::network::CnnState;
use crate::DecoderKind;
use crate::algorithm::{Algorithm, Dimensions, Observation, Profile, SpeedFrom, Training};
use crate::decision::Decision;
use crate::error::Result;
use crate::features::softmax;

impl Algorithm for Cnn {
    const PROFILE: Profile = Profile {
        name: "cnn",
        title: "CNN",
        help: "Convolutional network on raw windows (Ameri et al. 2018)",
        method: "a convolutional network on the raw signal (Ameri et al. 2018)",
        window_ms: 160.0,
        step_ms: 40.0,
        speed_from: SpeedFrom::Effort,
        abilities: &[],
        checked_with: Some(DecoderKind::SVM),
    };

    type State = CnnState;

    fn train(training: &Training) -> Result<Self> {
        Self::fit(training.today, training.window_rows, training.options.seed, training.progress)
    }

    fn start(&self, dimensions: &Dimensions) -> CnnState {
        CnnState::new(&self.plan, dimensions.channels, dimensions.window_rows)
    }

    fn decide(&self, state: &mut Self::State, input: &Observation, decision: &mut Decision) {
        decision.probabilities.copy_from_slice(self.scores(input.window, state));
        softmax(&mut decision.probabilities);
        decision.drive_likeliest_class(input.targets);
    }

    fn is_valid(&self, dimensions: &Dimensions) -> bool {
        self.fits(dimensions)
    }
}
