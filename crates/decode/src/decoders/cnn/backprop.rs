//! The loss of a batch and its gradient, with batch normalisation (Ioffe and Szegedy 2015).

use rand::RngExt;
use rand_distr::StandardNormal;

use super::layers::{Layer, PLAN, View, multiply};
use super::network::{Affine, Cnn};
use crate::features::softmax;
use crate::random::Rng;

/// Small first weights make the paper's low learning rate go far, since normalisation undoes their size.
const FIRST_WEIGHT_SD: f32 = 0.01;
const VARIANCE_FLOOR: f32 = 1e-7;

/// The network's parameters, or a gradient or velocity of the same shape.
#[derive(Clone)]
pub struct Parameters {
    blocks: Vec<Block>,
    dense: Affine,
}

#[derive(Clone)]
struct Block {
    weights: Vec<f32>,
    scales: Vec<f32>,
    shifts: Vec<f32>,
}

/// Each filter's mean and variance before normalisation.
#[derive(Clone, Default)]
pub struct Statistics {
    pub means: Vec<f32>,
    pub variances: Vec<f32>,
}

impl Parameters {
    pub fn random(layers: &[Layer], classes: usize, rng: &mut Rng) -> Self {
        let mut draw =
            |count| (0..count).map(|_| FIRST_WEIGHT_SD * rng.sample::<f32, _>(StandardNormal)).collect();
        let block = |layer: &Layer| Block {
            weights: draw(layer.patch_len() * layer.filters),
            scales: vec![1.0; layer.filters],
            shifts: vec![0.0; layer.filters],
        };
        let blocks = layers.iter().map(block).collect();
        Self {
            blocks,
            dense: Affine { weights: draw(Layer::outputs_of(layers) * classes), biases: vec![0.0; classes] },
        }
    }

    pub fn tensors(&mut self) -> impl Iterator<Item = &mut Vec<f32>> {
        let blocks = self
            .blocks
            .iter_mut()
            .flat_map(|block| [&mut block.weights, &mut block.scales, &mut block.shifts]);
        blocks.chain([&mut self.dense.weights, &mut self.dense.biases])
    }

    /// The network for use, normalising by these statistics of each layer.
    pub fn folded(&self, statistics: &[Statistics]) -> Cnn {
        let fold = |(block, found): (&Block, &Statistics)| {
            let gains: Vec<f32> =
                block.scales.iter().zip(found.inverse_deviations()).map(|(a, b)| a * b).collect();
            Affine {
                weights: block
                    .weights
                    .iter()
                    .zip(gains.iter().cycle())
                    .map(|(weight, gain)| weight * gain)
                    .collect(),
                biases: (0..gains.len())
                    .map(|map| block.shifts[map] - gains[map] * found.means[map])
                    .collect(),
            }
        };
        Cnn {
            plan: PLAN.to_vec(),
            convolutions: self.blocks.iter().zip(statistics).map(fold).collect(),
            dense: self.dense.clone(),
        }
    }
}

impl Statistics {
    fn inverse_deviations(&self) -> Vec<f32> {
        self.variances.iter().map(|variance| (variance + VARIANCE_FLOOR).sqrt().recip()).collect()
    }
}

/// What the forward pass through one layer leaves for the backward pass.
#[derive(Clone, Default)]
struct Trace {
    patches: Vec<f32>,
    normalised: Vec<f32>,
    /// Before the rectifier; the backward pass reuses it for gradients.
    sums: Vec<f32>,
    outputs: Vec<f32>,
}

/// One thread's working space.
#[derive(Clone)]
pub struct Worker {
    pub gradient: Parameters,
    pub statistics: Vec<Statistics>,
    traces: Vec<Trace>,
    errors: Vec<f32>,
    upstream: Vec<f32>,
}

impl Worker {
    pub fn new(parameters: &Parameters) -> Self {
        let layers = parameters.blocks.len();
        Self {
            gradient: parameters.clone(),
            statistics: vec![Statistics::default(); layers],
            traces: vec![Trace::default(); layers],
            errors: Vec::new(),
            upstream: Vec::new(),
        }
    }

    /// Gives the mean cross-entropy of the batch, and leaves its gradient and statistics in `self`.
    pub fn run(&mut self, layers: &[Layer], net: &Parameters, windows: &[f32], classes: &[usize]) -> f64 {
        let mut inputs = windows;
        for (index, trace) in self.traces.iter_mut().enumerate() {
            self.statistics[index] = trace.forward(&layers[index], &net.blocks[index], inputs);
            inputs = &trace.outputs;
        }
        let width = net.dense.biases.len();
        net.dense.apply(inputs, &mut self.errors);
        let loss = cross_entropy(&self.errors, classes);
        for (errors, &class) in self.errors.chunks_exact_mut(width).zip(classes) {
            softmax(errors);
            errors[class] -= 1.0;
            errors.iter_mut().for_each(|error| *error /= classes.len() as f32);
        }

        let errors = View::new(&self.errors, width);
        View::new(inputs, Layer::outputs_of(layers))
            .transposed()
            .times(errors, &mut self.gradient.dense.weights);
        self.gradient.dense.biases = column_sums(&self.errors, &self.errors, width, |error, _| error);
        errors.times(View::new(&net.dense.weights, width).transposed(), &mut self.upstream);
        for (index, trace) in self.traces.iter_mut().enumerate().rev() {
            let (layer, block) = (&layers[index], &net.blocks[index]);
            trace.backward(
                layer,
                block,
                &self.statistics[index],
                &self.upstream,
                &mut self.gradient.blocks[index],
            );
            if index > 0 {
                let weights = View::new(&block.weights, layer.filters);
                View::new(&trace.sums, layer.filters).times(weights.transposed(), &mut trace.patches);
                layer.scatter(&trace.patches, &mut self.upstream);
            }
        }
        loss
    }
}

impl Trace {
    fn forward(&mut self, layer: &Layer, block: &Block, inputs: &[f32]) -> Statistics {
        let maps = layer.filters;
        layer.gather(inputs, &mut self.patches);
        multiply(&self.patches, &block.weights, maps, &mut self.normalised);
        let share = maps as f32 / self.normalised.len() as f32;
        let means = column_sums(&self.normalised, &self.normalised, maps, |x, _| x * share);
        let squares = column_sums(&self.normalised, &self.normalised, maps, |x, _| x * x * share);
        let variances =
            squares.iter().zip(&means).map(|(square, mean)| (square - mean * mean).max(0.0)).collect();
        let found = Statistics { means, variances };
        let inverses = found.inverse_deviations();

        self.sums.resize(self.normalised.len(), 0.0);
        for (row, sums) in self.normalised.chunks_exact_mut(maps).zip(self.sums.chunks_exact_mut(maps)) {
            row.iter_mut()
                .zip(&found.means)
                .zip(&inverses)
                .for_each(|((x, mean), inverse)| *x = (*x - mean) * inverse);
            for (((sum, x), scale), shift) in sums.iter_mut().zip(&*row).zip(&block.scales).zip(&block.shifts)
            {
                *sum = x * scale + shift;
            }
        }
        layer.rectify_and_pool(&self.sums, &mut self.outputs);
        found
    }

    /// `upstream` is the gradient at the layer's outputs. Leaves that at the convolution's in `self.sums`.
    fn backward(
        &mut self,
        layer: &Layer,
        block: &Block,
        found: &Statistics,
        upstream: &[f32],
        gradient: &mut Block,
    ) {
        let maps = layer.filters;
        layer.route_gradients(&mut self.sums, &self.outputs, upstream);
        gradient.shifts = column_sums(&self.sums, &self.normalised, maps, |slope, _| slope);
        gradient.scales = column_sums(&self.sums, &self.normalised, maps, |slope, x| slope * x);
        let share = maps as f32 / self.sums.len() as f32;
        let gains: Vec<f32> =
            block.scales.iter().zip(found.inverse_deviations()).map(|(a, b)| a * b).collect();
        for (row, normalised) in self.sums.chunks_exact_mut(maps).zip(self.normalised.chunks_exact(maps)) {
            let terms = gradient.shifts.iter().zip(&gradient.scales).zip(&gains);
            for ((slope, x), ((shift, scale), gain)) in row.iter_mut().zip(normalised).zip(terms) {
                *slope = gain * (*slope - share * (shift + x * scale));
            }
        }
        View::new(&self.patches, layer.patch_len())
            .transposed()
            .times(View::new(&self.sums, maps), &mut gradient.weights);
    }
}

fn column_sums(a: &[f32], b: &[f32], columns: usize, term: impl Fn(f32, f32) -> f32) -> Vec<f32> {
    let mut sums = vec![0.0; columns];
    for (a, b) in a.chunks_exact(columns).zip(b.chunks_exact(columns)) {
        sums.iter_mut().zip(a).zip(b).for_each(|((sum, &a), &b)| *sum += term(a, b));
    }
    sums
}

/// The mean over examples, from each one's scores before the softmax.
pub fn cross_entropy(scores: &[f32], classes: &[usize]) -> f64 {
    let loss = |(scores, &class): (&[f32], &usize)| {
        let top = scores.iter().copied().fold(f32::MIN, f32::max);
        scores.iter().map(|score| f64::from(score - top).exp()).sum::<f64>().ln()
            - f64::from(scores[class] - top)
    };
    scores.chunks_exact(scores.len() / classes.len()).zip(classes).map(loss).sum::<f64>()
        / classes.len() as f64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::decoders::cnn::CnnState;
    use crate::features::argmax;
    use crate::seeded;

    const CLASSES: [usize; 4] = [0, 2, 1, 2];

    /// Odd sizes, so that padding and partial pools are exercised.
    fn small_network() -> (CnnState, Parameters, Vec<f32>) {
        let (state, mut rng) = (CnnState::new(&PLAN, 3, 10), seeded(3, "test"));
        let mut net = Parameters::random(&state.layers, 3, &mut rng);
        net.tensors().flatten().for_each(|value| *value += rng.random_range(-0.4..0.4));
        (state, net, (0..30 * CLASSES.len()).map(|_| rng.random_range(-1.0..1.0)).collect())
    }

    #[test]
    fn every_tensors_gradient_matches_finite_differences() {
        let (state, net, windows) = small_network();
        let mut worker = Worker::new(&net);
        worker.run(&state.layers, &net, &windows, &CLASSES);
        for (tensor, gradient) in worker.gradient.clone().tensors().enumerate() {
            let steepest = argmax(&gradient.iter().map(|slope| slope.abs()).collect::<Vec<_>>());
            assert!(gradient[steepest].abs() > 0.02, "tensor {tensor} is too flat to test");
            for place in [steepest, 0, gradient.len() / 2, gradient.len() - 1] {
                let mut loss = |shift: f32| {
                    let mut shifted = net.clone();
                    shifted.tensors().nth(tensor).unwrap()[place] += shift;
                    worker.run(&state.layers, &shifted, &windows, &CLASSES)
                };
                // A step can cross the kink of a rectifier or pool; a shorter one then does not.
                let slopes = [2e-3, 5e-4, 1e-4]
                    .map(|step| ((loss(step) - loss(-step)) / f64::from(2.0 * step)) as f32);
                let agrees = |slope: &f32| (slope - gradient[place]).abs() < 1e-3 + 0.01 * slope.abs();
                assert!(
                    slopes.iter().any(agrees),
                    "tensor {tensor}[{place}]: {slopes:?} against {}",
                    gradient[place]
                );
            }
        }
    }

    #[test]
    fn folding_the_normalisation_keeps_the_loss() {
        let (mut state, net, windows) = small_network();
        let mut worker = Worker::new(&net);
        let loss = worker.run(&state.layers, &net, &windows, &CLASSES);
        assert!(
            (cross_entropy(net.folded(&worker.statistics).scores(&windows, &mut state), &CLASSES) - loss)
                .abs()
                < 1e-4
        );
    }
}
