//! The perceptron of Lobov et al. 2018, section 2.3.1: eight hidden sigmoid units on RMS.

use glam::Vec4;
use rand::RngExt;
use rand::seq::SliceRandom;
use serde::{Deserialize, Serialize};

use crate::algorithm::{Ability, Algorithm, Dimensions, Observation, Profile, SpeedFrom, Training};
use crate::classes::Targets;
use crate::dataset::{Dataset, Examples, is_finite};
use crate::decision::Decision;
use crate::error::Result;
use crate::features::{Standardiser, argmax, rms, softmax, squared_distance};
use crate::random::seeded;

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
    /// One entry for each input.
    hidden_weights: Vec<Units>,
    hidden_biases: Units,
    /// One entry for each output.
    output_weights: Vec<Units>,
    output_biases: Vec<f32>,
    /// Turns squared distances from the targets into probabilities. It does not change their order.
    sharpness: f32,
}

impl Algorithm for Ann {
    const PROFILE: Profile = Profile {
        name: "ann",
        title: "ANN",
        help: "Neural network on RMS (Lobov et al. 2018)",
        method: "a neural network of eight hidden units on each channel's RMS (Lobov et al. 2018)",
        window_ms: 200.0,
        step_ms: 100.0,
        speed_from: SpeedFrom::Effort,
        abilities: &[Ability::RigidClasses],
        checked_with: None,
    };

    /// Each channel's RMS.
    type State = Vec<f32>;

    fn train(&Training { today: dataset, window_rows, options, progress, .. }: &Training) -> Result<Self> {
        let targets = Targets::new(&dataset.classes);
        let step = window_rows.div_ceil(2);
        let mut examples = Examples::of(dataset.windows(window_rows, step), dataset.channels, rms);
        let standardiser = Standardiser::fit_to(&mut examples);
        let (mut learning, held_out) = hold_out_ends(dataset, window_rows, step);

        let mut rng = seeded(options.seed, "ann");
        let mut draw =
            |count| (0..count).map(|_| [(); HIDDEN].map(|()| rng.random_range(-0.5..0.5))).collect();
        let mut net = Self {
            standardiser,
            hidden_weights: draw(dataset.channels),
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
            progress.report(round, MAX_ROUNDS)?;
            for _ in 0..ROUND {
                if next == learning.len() {
                    learning.shuffle(&mut rng);
                    next = 0;
                }
                net.backpropagate(examples.row(learning[next]), target(learning[next]), LEARNING_RATE);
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

    fn start(&self, dimensions: &Dimensions) -> Vec<f32> {
        vec![0.0; dimensions.channels]
    }

    /// The network's outputs are the drive, so it can mix gestures in any proportion.
    fn decide(&self, state: &mut Self::State, input: &Observation, decision: &mut Decision) {
        let Decision { drive, class, probabilities, outputs, .. } = decision;
        rms(input.window, state);
        self.standardiser.apply(state);
        self.forward(state, outputs);
        for (score, target) in probabilities.iter_mut().zip(&input.targets.by_class) {
            *score = -self.sharpness * squared_distance(outputs, target);
        }
        softmax(probabilities);
        *class = argmax(probabilities);
        let singles = drive.len();
        drive.copy_from_slice(&outputs[..singles]);
    }

    fn is_valid(&self, dimensions: &Dimensions) -> bool {
        let (channels, outputs) = (dimensions.channels, dimensions.targets.outputs);
        self.sharpness.is_normal()
            && self.sharpness > 0.0
            && self.standardiser.is_valid(channels)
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
    fn backpropagate(&mut self, inputs: &[f32], target: &[f32], rate: f32) {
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
fn hold_out_ends(dataset: &Dataset, window_rows: usize, step: usize) -> (Vec<usize>, Vec<usize>) {
    let (mut learning, mut held_out, mut start) = (Vec::new(), Vec::new(), 0);
    for repetition in &dataset.repetitions {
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
        stepped.backpropagate(&inputs, &target, 1.0);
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
