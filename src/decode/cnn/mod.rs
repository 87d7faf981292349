//! The convolutional network of Ameri et al. 2018, on raw windows.
//!
//! A batch of images is stored by example, then time, then electrode, then feature map.

mod backprop;
mod layers;
mod training;

use serde::{Deserialize, Serialize};

use self::layers::{Layer, Shape, multiply};
use super::corpus::is_finite;

/// Beyond this, training would take hours and gigabytes.
const MAX_WINDOW_VALUES: usize = 16_384;

/// The trained network, with batch normalisation folded into each convolution.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cnn {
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
    pub fn new(channels: usize, window_rows: usize) -> Self {
        let layers = Layer::stack(Shape { rows: window_rows, columns: channels, maps: 1 });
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

    pub fn fits(&self, channels: usize, window_rows: usize, classes: usize) -> bool {
        if channels * window_rows > MAX_WINDOW_VALUES {
            return false;
        }
        let layers = CnnState::new(channels, window_rows).layers;
        self.convolutions.len() == layers.len()
            && self
                .convolutions
                .iter()
                .zip(&layers)
                .all(|(found, layer)| found.fits(layer.patch_len(), layer.filters))
            && self.dense.fits(Layer::outputs_of(&layers), classes)
    }
}
