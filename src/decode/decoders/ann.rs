//! The perceptron of Lobov et al. 2018, section 2.3.1: eight hidden sigmoid units on RMS.

use glam::Vec4;
use rand::RngExt;
use rand::seq::SliceRandom;
use serde::{Deserialize, Serialize};

use crate::decode::classes::Targets;
use crate::decode::classifier::{
    Ability, Activation, Classifier, Dimensions, Observation, Profile, Training,
};
use crate::decode::corpus::{Corpus, Examples, is_finite};
use crate::decode::features::{Standardiser, rms, softmax, squared_distance};
use crate::error::Result;
use crate::signal::seeded;

const HIDDEN: usize = 8;
const LEARNING_RATE: f32 = 0.01;
/// Training goes in rounds of this many examples, so its time does not grow with the calibration.
const ROUND: usize = 10_000;
const MAX_ROUNDS: usize = 150;
/// Rounds without a new lowest held-out error, after which the error counts as rising.
const PATIENCE: usize = 15;
const SHARPNESS: f32 = 4.0;

/// One value for each hidden unit.
type Units = [f32; HIDDEN];

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ann {
    standardiser: Standardiser,
    /// One entry an input.
    hidden_weights: Vec<Units>,
    hidden_biases: Units,
    /// One entry an output.
    output_weights: Vec<Units>,
    output_biases: Vec<f32>,
    /// Turns squared distances from the targets into probabilities. It does not change their order.
    sharpness: f32,
}

pub struct AnnState {
    features: Vec<f32>,
    targets: Targets,
}

impl Classifier for Ann {
    const PROFILE: Profile = Profile {
        name: "ann",
        title: "ANN",
        help: "Neural network on RMS (Lobov et al. 2018)",
        method: "a neural network of eight hidden units on each channel's RMS (Lobov et al. 2018)",
        window_ms: 200.0,
        step_ms: 100.0,
        abilities: &[Ability::RigidClasses],
        checked_with: None,
    };

    type State = AnnState;

    fn train(&Training { today: corpus, window_rows, options, stage, .. }: &Training) -> Result<Self> {
        let targets = Targets::new(&corpus.classes);
        let step = window_rows.div_ceil(2);
        let mut examples = Examples::of(corpus.windows(window_rows, step), corpus.channels, rms);
        let standardiser = Standardiser::fit_to(&mut examples);
        let (mut learning, held_out) = hold_out_ends(corpus, window_rows, step);

        let mut rng = seeded(options.seed, "ann");
        let mut draw =
            |count| (0..count).map(|_| [(); HIDDEN].map(|()| rng.random_range(-0.5..0.5))).collect();
        let mut net = Self {
            standardiser,
            hidden_weights: draw(corpus.channels),
            hidden_biases: [0.0; HIDDEN],
            output_weights: draw(targets.outputs),
            output_biases: vec![0.0; targets.outputs],
            sharpness: SHARPNESS,
        };
        let target = |index: usize| &targets.by_class[examples.classes[index]];
        let mut outputs = vec![0.0; targets.outputs];
        let (mut best, mut best_error, mut best_round) = (net.clone(), f32::MAX, 0);
        let mut next = learning.len();
        for round in 0..MAX_ROUNDS {
            stage.reach(round, MAX_ROUNDS)?;
            for _ in 0..ROUND {
                if next == learning.len() {
                    learning.shuffle(&mut rng);
                    next = 0;
                }
                net.learn(examples.row(learning[next]), target(learning[next]), LEARNING_RATE);
                next += 1;
            }
            let mut error = 0.0;
            for &index in &held_out {
                net.forward(examples.row(index), &mut outputs);
                error += squared_distance(&outputs, target(index));
            }
            if error <= best_error {
                best = net.clone();
                best_error = error;
                best_round = round;
            } else if round - best_round >= PATIENCE {
                break;
            }
        }
        Ok(best)
    }

    fn start(&self, dimensions: &Dimensions) -> AnnState {
        AnnState { features: vec![0.0; dimensions.channels], targets: dimensions.targets.clone() }
    }

    fn classify(
        &self,
        state: &mut AnnState,
        seen: &Observation,
        probabilities: &mut [f32],
        outputs: &mut [f32],
    ) {
        rms(seen.window, &mut state.features);
        self.standardiser.apply(&mut state.features);
        self.forward(&state.features, outputs);
        for (score, target) in probabilities.iter_mut().zip(&state.targets.by_class) {
            *score = -self.sharpness * squared_distance(outputs, target);
        }
        softmax(probabilities);
    }

    fn activation(&self) -> Activation {
        Activation { has_own_outputs: true, ..Activation::default() }
    }

    fn fits(&self, dimensions: &Dimensions) -> bool {
        let (channels, outputs) = (dimensions.channels, dimensions.targets.outputs);
        self.sharpness.is_normal()
            && self.sharpness > 0.0
            && self.standardiser.fits(channels)
            && self.hidden_weights.len() == channels
            && [self.output_weights.len(), self.output_biases.len()] == [outputs; 2]
            && [self.hidden_weights.as_flattened(), self.output_weights.as_flattened()]
                .into_iter()
                .all(is_finite)
            && [&self.hidden_biases[..], &self.output_biases].into_iter().all(is_finite)
    }
}

impl Ann {
    fn hidden(&self, inputs: &[f32]) -> [Vec4; 2] {
        let [mut low, mut high] = halves(&self.hidden_biases);
        for (weights, &input) in self.hidden_weights.iter().zip(inputs) {
            let weights = halves(weights);
            low += weights[0] * input;
            high += weights[1] * input;
        }
        [low.map(sigmoid), high.map(sigmoid)]
    }

    fn output(&self, index: usize, hidden: [Vec4; 2]) -> f32 {
        let [low, high] = halves(&self.output_weights[index]);
        sigmoid((low * hidden[0] + high * hidden[1]).element_sum() + self.output_biases[index])
    }

    fn forward(&self, inputs: &[f32], outputs: &mut [f32]) {
        let hidden = self.hidden(inputs);
        outputs.iter_mut().enumerate().for_each(|(index, output)| *output = self.output(index, hidden));
    }

    /// One step of backpropagation on half the squared error.
    fn learn(&mut self, inputs: &[f32], target: &[f32], rate: f32) {
        let hidden = self.hidden(inputs);
        let mut hidden_errors = [Vec4::ZERO; 2];
        for (index, wanted) in target.iter().enumerate() {
            let output = self.output(index, hidden);
            let step = rate * (wanted - output) * output * (1.0 - output);
            let [low, high] = halves(&self.output_weights[index]);
            hidden_errors = [hidden_errors[0] + low * step, hidden_errors[1] + high * step];
            add(&mut self.output_weights[index], hidden, step);
            self.output_biases[index] += step;
        }
        let steps = [
            hidden_errors[0] * hidden[0] * (1.0 - hidden[0]),
            hidden_errors[1] * hidden[1] * (1.0 - hidden[1]),
        ];
        add(&mut self.hidden_biases, steps, 1.0);
        self.hidden_weights.iter_mut().zip(inputs).for_each(|(weights, &input)| add(weights, steps, input));
    }
}

/// Indices of the windows to learn from, and of those that say when to stop: each repetition's last fifth.
fn hold_out_ends(corpus: &Corpus, window_rows: usize, step: usize) -> (Vec<usize>, Vec<usize>) {
    let (mut learning, mut held_out, mut start) = (Vec::new(), Vec::new(), 0);
    for repetition in &corpus.repetitions {
        let count = repetition.windows(window_rows, step).count();
        let split = start + count - count / 5;
        learning.extend(start..split);
        held_out.extend(split..start + count);
        start += count;
    }
    (learning, held_out)
}

// Explicit vectors keep training quick in builds where the compiler does not vectorise.
fn halves(units: &Units) -> [Vec4; 2] {
    [Vec4::from_slice(&units[..4]), Vec4::from_slice(&units[4..])]
}

fn add(units: &mut Units, change: [Vec4; 2], factor: f32) {
    let [low, high] = halves(units);
    (low + change[0] * factor).write_to_slice(&mut units[..4]);
    (high + change[1] * factor).write_to_slice(&mut units[4..]);
}

fn sigmoid(sum: f32) -> f32 {
    1.0 / (1.0 + (-sum).exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parameters(net: &mut Ann) -> Vec<&mut f32> {
        let weights = net.hidden_weights.iter_mut().chain(&mut net.output_weights).flatten();
        weights.chain(&mut net.hidden_biases).chain(&mut net.output_biases).collect()
    }

    #[test]
    fn backpropagation_matches_finite_differences() {
        let (inputs, target) = ([0.3, -1.2, 0.8], [1.0, 0.0]);
        let mut net = Ann {
            standardiser: Standardiser::fit_to(&mut Examples {
                width: 3,
                values: vec![0.0; 3],
                classes: vec![0],
            }),
            hidden_weights: vec![[0.0; HIDDEN]; 3],
            hidden_biases: [0.0; HIDDEN],
            output_weights: vec![[0.0; HIDDEN]; 2],
            output_biases: vec![0.0; 2],
            sharpness: SHARPNESS,
        };
        let mut rng = seeded(1, "test");
        parameters(&mut net).into_iter().for_each(|weight| *weight = rng.random_range(-1.0..1.0));
        let mut stepped = net.clone();
        stepped.learn(&inputs, &target, 1.0);
        for index in 0..parameters(&mut net).len() {
            let loss = |shift: f32| {
                let (mut shifted, mut outputs) = (net.clone(), [0.0; 2]);
                *parameters(&mut shifted)[index] += shift;
                shifted.forward(&inputs, &mut outputs);
                squared_distance(&outputs, &target) / 2.0
            };
            let numeric = (loss(0.01) - loss(-0.01)) / 0.02;
            let analytic = *parameters(&mut net)[index] - *parameters(&mut stepped)[index];
            assert!((numeric - analytic).abs() < 2e-5, "parameter {index}: {numeric} against {analytic}");
        }
    }
}
