//! The convolutional network of Ameri et al. 2018, on raw windows.
//!
//! A batch of images is stored by example, then time, then electrode, then feature map.

mod backprop;
mod layers;
mod training;

use serde::{Deserialize, Serialize};

use self::layers::{Layer, LayerPlan, Shape, multiply};
use crate::decode::DecoderKind;
use crate::decode::classifier::{Classifier, Dimensions, Observation, Profile, Training};
use crate::decode::corpus::is_finite;
use crate::decode::features::softmax;
use crate::error::Result;

/// Beyond this, training would take hours and gigabytes.
const MAX_WINDOW_VALUES: usize = 16_384;
const MAX_LAYERS: usize = 16;
const MAX_FILTERS: usize = 256;

/// The trained network, with batch normalisation folded into each convolution.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cnn {
    plan: Vec<LayerPlan>,
    convolutions: Vec<Affine>,
    dense: Affine,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Affine {
    /// A row for each input.
    weights: Vec<f32>,
    biases: Vec<f32>,
}

impl Affine {
    /// Maps each row of `inputs`.
    fn apply(&self, inputs: &[f32], outputs: &mut Vec<f32>) {
        multiply(inputs, &self.weights, self.biases.len(), outputs);
        for row in outputs.chunks_exact_mut(self.biases.len()) {
            row.iter_mut().zip(&self.biases).for_each(|(output, bias)| *output += bias);
        }
    }

    fn fits(&self, inputs: usize, outputs: usize) -> bool {
        (self.weights.len(), self.biases.len()) == (inputs * outputs, outputs)
            && is_finite(&self.weights)
            && is_finite(&self.biases)
    }
}

/// Working space for decisions.
#[derive(Clone, Debug)]
pub struct CnnState {
    layers: Vec<Layer>,
    patches: Vec<f32>,
    sums: Vec<f32>,
    maps: Vec<f32>,
}

impl CnnState {
    fn new(plan: &[LayerPlan], channels: usize, window_rows: usize) -> Self {
        let layers = Layer::stack(plan, Shape { rows: window_rows, columns: channels, maps: 1 });
        Self { layers, patches: Vec::new(), sums: Vec::new(), maps: Vec::new() }
    }
}

impl Cnn {
    /// For each of the `windows`, one after another, each class's score before the softmax.
    pub fn scores<'a>(&self, windows: &[f32], state: &'a mut CnnState) -> &'a [f32] {
        let CnnState { layers, patches, sums, maps } = state;
        windows.clone_into(maps);
        for (layer, convolution) in layers.iter().zip(&self.convolutions) {
            layer.gather(maps, patches);
            convolution.apply(patches, sums);
            layer.rectify_and_pool(sums, maps);
        }
        self.dense.apply(maps, sums);
        sums
    }
}

impl Classifier for Cnn {
    const PROFILE: Profile = Profile {
        name: "cnn",
        title: "CNN",
        help: "Convolutional network on raw windows (Ameri et al. 2018)",
        method: "a convolutional network on the raw signal (Ameri et al. 2018)",
        window_ms: 160.0,
        step_ms: 40.0,
        abilities: &[],
        checked_with: Some(DecoderKind::SVM),
    };

    type State = CnnState;

    fn train(training: &Training) -> Result<Self> {
        Self::fit(training.today, training.window_rows, training.options.seed, training.stage)
    }

    fn start(&self, dimensions: &Dimensions) -> CnnState {
        CnnState::new(&self.plan, dimensions.channels, dimensions.window_rows)
    }

    fn classify(
        &self,
        state: &mut Self::State,
        seen: &Observation,
        probabilities: &mut [f32],
        _: &mut [f32],
    ) {
        probabilities.copy_from_slice(self.scores(seen.window, state));
        softmax(probabilities);
    }

    fn fits(&self, &Dimensions { channels, window_rows, classes, .. }: &Dimensions) -> bool {
        let is_plausible = (1..=MAX_LAYERS).contains(&self.plan.len())
            && self.plan.iter().all(|layer| (1..=MAX_FILTERS).contains(&layer.filters));
        if !is_plausible || channels * window_rows > MAX_WINDOW_VALUES {
            return false;
        }
        let layers = CnnState::new(&self.plan, channels, window_rows).layers;
        self.convolutions.len() == layers.len()
            && self
                .convolutions
                .iter()
                .zip(&layers)
                .all(|(found, layer)| found.fits(layer.patch_len(), layer.filters))
            && self.dense.fits(Layer::outputs_of(&layers), classes)
    }
}
