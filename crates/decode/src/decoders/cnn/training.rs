//! Stochastic gradient descent with momentum, on the schedule of Ameri et al. 2018.

use rand::seq::SliceRandom;

use super::backprop::{Parameters, Statistics, Worker, cross_entropy};
use super::layers::{Layer, PLAN};
use super::network::{Cnn, CnnState, MAX_WINDOW_VALUES};

use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::{Progress, Rng, seeded};

const LEARNING_RATE: f32 = 0.001;
const MOMENTUM: f32 = 0.9;
const L2: f32 = 1e-4;
const BATCH: usize = 128;
const MAX_EPOCHS: usize = 40;
const CHECKS_PER_EPOCH: usize = 2;
/// Checks without progress before training stops.
const PATIENCE: usize = 5;
/// A smaller fall of the validation loss is no progress.
const LEAST_PROGRESS: f64 = 0.002;
/// A short calibration is gone through more than once an epoch, or there would be too few steps to learn.
const LEAST_BATCHES_PER_CHECK: usize = 4;
/// Each batch is split between this many threads, on any machine, so that the result is the same on all.
const THREADS: usize = 2;

type Example<'a> = (usize, &'a [f32]);

impl Cnn {
    pub(super) fn fit(dataset: &Dataset, window_rows: usize, seed: u64, progress: &Progress) -> Result<Self> {
        if dataset.channels * window_rows > MAX_WINDOW_VALUES {
            return Err(Error::CnnTooLarge { channels: dataset.channels, window_rows });
        }
        let (mut learning, validation) = split(dataset, window_rows);
        let mut rng = seeded(seed, "cnn");
        let mut state = CnnState::new(&PLAN, dataset.channels, window_rows);
        let mut descent = Descent::new(state.layers.clone(), dataset.classes.len(), &mut rng);
        let (mut best, mut best_loss, mut last_progress) = (None, f64::INFINITY, 0);
        let batches = learning.len().div_ceil(BATCH * CHECKS_PER_EPOCH).max(LEAST_BATCHES_PER_CHECK);
        let checks = MAX_EPOCHS * CHECKS_PER_EPOCH;
        for check in 0..checks {
            if check % CHECKS_PER_EPOCH == 0 {
                learning.shuffle(&mut rng);
            }
            for batch in 0..batches {
                progress.part(check, checks).report(batch, batches)?;
                let start = (check % CHECKS_PER_EPOCH * batches + batch) * BATCH;
                let examples: Vec<_> =
                    (start..start + BATCH).map(|index| learning[index % learning.len()]).collect();
                descent.step(&examples);
            }
            let net = descent.parameters.folded(&descent.statistics);
            let loss = net.loss(&validation, &mut state);
            if loss < best_loss - LEAST_PROGRESS {
                last_progress = check;
            }
            if loss < best_loss {
                best = Some(net);
                best_loss = loss;
            }
            if check - last_progress >= PATIENCE {
                break;
            }
        }
        best.ok_or(Error::CnnDiverged)
    }

    fn loss(&self, examples: &[Example], state: &mut CnnState) -> f64 {
        let sum = |batch: &[Example]| {
            let (classes, windows): (Vec<_>, Vec<_>) = batch.iter().copied().unzip();
            cross_entropy(self.scores(&windows.concat(), state), &classes) * batch.len() as f64
        };
        examples.chunks(BATCH / THREADS).map(sum).sum::<f64>() / examples.len() as f64
    }
}

/// The windows to learn from, and a tenth to validate on. That tenth is one stretch of each repetition,
/// so that few of its windows overlap the others; its place varies, as a repetition's effort may.
fn split(dataset: &Dataset, window_rows: usize) -> (Vec<Example<'_>>, Vec<Example<'_>>) {
    let step = window_rows.div_ceil(4);
    let (mut learning, mut validation) = (Vec::new(), Vec::new());
    for (number, repetition) in dataset.repetitions.iter().enumerate() {
        let mut windows: Vec<_> =
            repetition.windows(window_rows, step).map(|window| (repetition.class, window)).collect();
        let tenth = windows.len() / 10;
        let start = tenth * (1 + 3 * number % 8);
        validation.extend(windows.drain(start..start + tenth));
        learning.extend(windows);
    }
    if validation.is_empty() {
        validation.clone_from(&learning);
    }
    (learning, validation)
}

struct Descent {
    layers: Vec<Layer>,
    parameters: Parameters,
    velocity: Parameters,
    workers: Vec<Worker>,
    /// Running means of the batches' statistics.
    statistics: Vec<Statistics>,
    batches_seen: usize,
}

impl Descent {
    fn new(layers: Vec<Layer>, classes: usize, rng: &mut Rng) -> Self {
        let parameters = Parameters::random(&layers, classes, rng);
        let mut velocity = parameters.clone();
        velocity.tensors().for_each(|tensor| tensor.fill(0.0));
        let zeros = |layer: &Layer| Statistics {
            means: vec![0.0; layer.filters],
            variances: vec![0.0; layer.filters],
        };
        let (workers, statistics) =
            (vec![Worker::new(&parameters); THREADS], layers.iter().map(zeros).collect());
        Self { layers, parameters, velocity, workers, statistics, batches_seen: 0 }
    }

    fn step(&mut self, examples: &[Example]) {
        let Self { layers, parameters, velocity, workers, statistics, batches_seen } = self;
        std::thread::scope(|scope| {
            for (worker, share) in workers.iter_mut().zip(examples.chunks(BATCH / THREADS)) {
                let (classes, windows): (Vec<_>, Vec<_>) = share.iter().copied().unzip();
                let (layers, parameters) = (&*layers, &*parameters);
                scope.spawn(move || worker.run(layers, parameters, &windows.concat(), &classes));
            }
        });

        for (speeds, values) in velocity.tensors().zip(parameters.tensors()) {
            speeds
                .iter_mut()
                .zip(values)
                .for_each(|(speed, value)| *speed = MOMENTUM * *speed - LEARNING_RATE * L2 * *value);
        }
        for worker in workers {
            for (speeds, slopes) in velocity.tensors().zip(worker.gradient.tensors()) {
                speeds
                    .iter_mut()
                    .zip(slopes)
                    .for_each(|(speed, slope)| *speed -= LEARNING_RATE / THREADS as f32 * *slope);
            }
            *batches_seen += 1;
            let rate = (*batches_seen as f32).recip().max(0.1);
            let follow = |kept: &mut [f32], seen: &[f32]| {
                kept.iter_mut().zip(seen).for_each(|(kept, seen)| *kept += rate * (seen - *kept))
            };
            for (kept, seen) in statistics.iter_mut().zip(&worker.statistics) {
                follow(&mut kept.means, &seen.means);
                follow(&mut kept.variances, &seen.variances);
            }
        }
        for (values, speeds) in parameters.tensors().zip(velocity.tensors()) {
            values.iter_mut().zip(speeds).for_each(|(value, speed)| *value += *speed);
        }
    }
}
