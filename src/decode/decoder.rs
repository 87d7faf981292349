//! The live decoder: samples in, decisions out, with no allocation once its filters are primed.

use std::sync::Arc;

use super::Model;
use super::classes::Targets;
use super::classifier::{Activation, Dimensions, Observation, Reading};
use super::corpus::{is_finite, kept, scaled};
use super::effort::mean_absolute;
use super::features::argmax;
use super::kind::Running;
use super::window::{SignalMonitor, Window};
use crate::signal::{Filter, Gesture, PRIMING_MS, samples_in, share_at_extremes};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Decision {
    /// The likeliest of [`Model::classes`].
    pub class: usize,
    pub probabilities: Vec<f32>,
    /// How far to act on each of [`Model::singles`]: the ANN's outputs, or else 1 for the winner and
    /// 1/√2 for each half of a pair. All are 0 at rest, when unsure, and on an unknown or unusable signal.
    pub activations: Vec<f32>,
    /// q of Lobov et al. 2018, eq. 8: a value for each single gesture, then one for rest. For decoders
    /// other than the ANN it is the classes' targets, weighted by their probabilities.
    pub outputs: Vec<f32>,
    /// Mean absolute value over the window and all channels, in the source's unit.
    pub effort: f32,
    /// The signal is stuck at its limits, so nothing is to be moved.
    pub is_clipped: bool,
    pub reading: Reading,
}

impl Decision {
    pub fn is_moving(&self) -> bool {
        self.activations.iter().any(|&level| level > 0.0)
    }
}

pub struct Decoder {
    model: Arc<Model>,
    targets: Targets,
    rest: Option<usize>,
    filter: Option<Filter>,
    classifier: Box<dyn Running>,
    activation: Activation,
    window_rows: usize,
    signal: Window,
    unfiltered: Window,
    efforts: Window,
    filtered: Vec<f32>,
    /// The unbroken signal since the filter began anew, until there is enough of it to prime the filter well.
    priming: Option<Vec<f32>>,
    monitor: SignalMonitor,
    rows_to_decision: usize,
    decision: Decision,
}

impl Decoder {
    pub fn new(model: Arc<Model>) -> Self {
        let dimensions = model.dimensions();
        let Dimensions { channels: inputs, classes, window_rows, .. } = dimensions;
        Self {
            rest: model.classes.iter().position(Gesture::is_rest),
            // Training and loading have both built this filter already.
            filter: model.filter.build(model.channels, model.rate_hz).ok(),
            classifier: model.classifier.trained.clone().start(&dimensions),
            activation: model.classifier.trained.activation(),
            window_rows,
            signal: Window::new(window_rows, inputs),
            unfiltered: Window::new(window_rows, model.channels),
            efforts: Window::new(window_rows, 1),
            filtered: vec![0.0; model.channels],
            priming: model.filter.is_primed.then(Vec::new),
            monitor: SignalMonitor::new(inputs, window_rows),
            rows_to_decision: window_rows,

            decision: Decision {
                class: 0,
                probabilities: vec![0.0; classes],
                activations: vec![0.0; model.singles.len()],
                outputs: vec![0.0; dimensions.targets.outputs],
                effort: 0.0,
                is_clipped: false,
                reading: Reading::default(),
            },
            targets: dimensions.targets,
            model,
        }
    }

    /// Forgets the signal so far, as after a gap. The next decision comes when a window has filled.
    /// What the default decoder has learnt since calibration stays.
    pub fn reset(&mut self) {
        self.rows_to_decision = self.window_rows;
        self.monitor.note_break();
        self.filter.iter_mut().for_each(Filter::reset);
        self.priming = self.model.filter.is_primed.then(Vec::new);
        self.classifier.forget_gesture();
    }

    /// Notes that this many samples were lost just before the next.
    pub fn skip(&mut self, lost: u64) {
        let Some(filter) = self.filter.as_mut().filter(|_| lost > 0) else { return };
        filter.skip(lost);
        // After a long gap the filter begins anew, and needs a window without one. A short gap only ends the priming.
        self.priming = filter.needs_priming().then(Vec::new);
        if self.priming.is_some() {
            self.monitor.note_break();
        }
    }

    pub(super) fn set_resting_levels(&mut self, levels: [f32; 2]) {
        self.classifier.set_resting_levels(levels);
    }

    /// Takes one sample of every channel, and gives a decision if that completes one.
    pub fn push(&mut self, row: &[f32]) -> Option<&Decision> {
        self.take(row);
        self.rows_to_decision -= 1;
        if self.rows_to_decision > 0 {
            return None;
        }
        self.rows_to_decision = self.model.step_rows;
        if self.monitor.is_whole() {
            self.prime_filter();
        }
        let is_usable =
            self.monitor.is_whole() && (self.activation.acts_on_flat_signal || !self.monitor.is_flat());
        if is_usable && self.classify() {
            self.act();
        } else {
            self.stand_still();
        }
        Some(&self.decision)
    }

    /// The signal so far shows the filter what to take out, and is then filtered again. One window shows too
    /// little for the fit to hold beyond it, so this is done at each of the first decisions.
    fn prime_filter(&mut self) {
        let (Some(rows), Some(filter)) = (self.priming.take(), &mut self.filter) else { return };
        filter.prime(&rows);
        for row in rows.chunks_exact(self.model.channels) {
            self.add_filtered(row);
        }
        let enough = samples_in(PRIMING_MS, self.model.rate_hz) * self.model.channels;
        self.priming = Some(rows).filter(|rows| rows.len() < enough);
    }

    fn take(&mut self, row: &[f32]) {
        if row.len() != self.filtered.len() || !is_finite(row) {
            self.skip(1);
            self.monitor.note_break();
        } else if self.add_filtered(row) {
            self.monitor.observe(kept(row, self.model.ignored_channel));
            self.unfiltered.push(row.iter().copied());
            if let Some(rows) = &mut self.priming {
                rows.extend_from_slice(row);
            }
        }
    }

    /// False if the filter gave no numbers.
    fn add_filtered(&mut self, row: &[f32]) -> bool {
        self.filtered.copy_from_slice(row);
        if let Some(filter) = &mut self.filter {
            filter.apply(&mut self.filtered);
            if !is_finite(&self.filtered) {
                filter.reset();
                self.priming = filter.needs_priming().then(Vec::new);
                self.monitor.note_break();
                return false;
            }
        }
        let Model { gain, signal_limit, .. } = *self.model;
        self.signal.push(
            kept(&self.filtered, self.model.ignored_channel).map(|value| scaled(value, gain, signal_limit)),
        );
        self.efforts.push(std::iter::once(mean_absolute(&self.filtered)));
        true
    }

    /// Fills in the probabilities, and says whether they are numbers.
    fn classify(&mut self) -> bool {
        let seen = Observation { window: self.signal.get(), is_dead: self.monitor.dead_channels() };
        let Decision { probabilities, outputs, reading, .. } = &mut self.decision;
        *reading = self.classifier.classify(&seen, probabilities, outputs);
        is_finite(probabilities)
    }

    fn act(&mut self) {
        let Decision { class, probabilities, activations, outputs, effort, is_clipped, reading } =
            &mut self.decision;
        *class = argmax(probabilities);
        *effort = mean_absolute(self.efforts.get());
        // A quiet signal takes few values, and is often at its extremes too.
        *is_clipped = *effort > self.model.effort().max
            && share_at_extremes(self.unfiltered.get().iter().copied()) > self.model.clipped_share;
        let Activation { has_own_outputs, min_probability, .. } = self.activation;
        if !has_own_outputs {
            outputs.fill(0.0);
            for (probability, target) in probabilities.iter().zip(&self.targets.by_class) {
                outputs.iter_mut().zip(target).for_each(|(output, aim)| *output += probability * aim);
            }
        }
        let is_unsure = probabilities[*class] <= min_probability;
        if is_unsure || reading.is_unrecognised || *is_clipped || self.model.classes[*class].is_rest() {
            activations.fill(0.0);
        } else {
            let levels = if has_own_outputs { &*outputs } else { &self.targets.by_class[*class] };
            activations.copy_from_slice(&levels[..self.model.singles.len()]);
        }
    }

    fn stand_still(&mut self) {
        self.classifier.forget_gesture();
        let Decision { class, probabilities, activations, outputs, effort, is_clipped, reading } =
            &mut self.decision;
        *class = self.rest.unwrap_or(0);
        *effort = 0.0;
        *is_clipped = false;
        *reading = Reading::default();
        activations.fill(0.0);
        if let Some(rest) = self.rest {
            probabilities.fill(0.0);
            probabilities[rest] = 1.0;
            outputs.copy_from_slice(&self.targets.by_class[rest]);
        } else {
            probabilities.fill(1.0 / self.model.classes.len() as f32);
            outputs.fill(0.0);
        }
    }
}
