//! The trained network, and its forward pass.

use serde::{Deserialize, Serialize};

use super::layers::{Layer, LayerPlan, Shape, multiply};
use crate::algorithm::Dimensions;
use crate::dataset::is_finite;

/// Beyond this, training would take hours and gigabytes.
pub(super) const MAX_WINDOW_VALUES: usize = 16_384;
const MAX_LAYERS: usize = 16;
const MAX_FILTERS: usize = 256;

/// The trained network, with batch normalisation folded into each convolution.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Cnn {
    pub(super) plan: Vec<LayerPlan>,
    pub(super) convolutions: Vec<Affine>,
    pub(super) dense: Affine,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Affine {
    /// A row for each input.
    pub(super) weights: Vec<f32>,
    pub(super) biases: Vec<f32>,
}

impl Affine {
    /// Maps each row of `inputs`.
    pub(super) fn apply(&self, inputs: &[f32], outputs: &mut Vec<f32>) {
        multiply(inputs, &self.weights, self.biases.len(), outputs);
        for row in outputs.chunks_exact_mut(self.biases.len()) {
            row.iter_mut().zip(&self.biases).for_each(|(output, bias)| *output += bias);
        }
    }

    fn is_valid(&self, inputs: usize, outputs: usize) -> bool {
        (self.weights.len(), self.biases.len()) == (inputs * outputs, outputs)
            && is_finite(&self.weights)
            && is_finite(&self.biases)
    }
}

/// Working space for decisions.
#[derive(Clone, Debug)]
pub struct CnnState {
    pub(super) layers: Vec<Layer>,
    patches: Vec<f32>,
    sums: Vec<f32>,
    maps: Vec<f32>,
}

impl CnnState {
    pub(super) fn new(plan: &[LayerPlan], channels: usize, window_rows: usize) -> Self {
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

    pub(super) fn fits(&self, &Dimensions { channels, window_rows, classes, .. }: &Dimensions) -> bool {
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
                .all(|(found, layer)| found.is_valid(layer.patch_len(), layer.filters))
            && self.dense.is_valid(Layer::outputs_of(&layers), classes)
    }
}
