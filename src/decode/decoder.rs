//! The live decoder: samples in, decisions out, with no allocation on the way.

use std::sync::Arc;

use super::Model;
use super::classes::Targets;
use super::cnn::CnnState;
use super::corpus::{is_finite, kept, scaled};
use super::effort::mean_absolute;
use super::features::{argmax, rms, softmax, squared_distance};
use super::model::Classifier;
use super::spatial::SpatialState;
use super::svm::SvmState;
use super::window::{Watch, Window};
use crate::signal::{Filter, Gesture, share_at_extremes};

/// The default decoder moves only for a gesture that is likelier than all others together.
const SURE: f32 = 0.5;
/// Turns the ANN's squared distances from the targets into probabilities; it does not change their order.
const ANN_SHARPNESS: f32 = 4.0;
/// With this share of a window's values at its two extremes, the pattern is the amplifier's and not the arm's.
const CLIPPED_SHARE: f64 = 1.0 / 3.0;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Decision {
    /// The likeliest of [`Model::classes`].
    pub class: usize,
    pub probabilities: Vec<f32>,
    /// How far to act on each of [`Model::singles`]: the ANN's outputs, or else 1 for the winner and
    /// 1/√2 for each half of a pair. All are 0 at rest, when unsure, and without a usable signal.
    pub activations: Vec<f32>,
    /// q of Lobov et al. 2018, eq. 8: a value for each single gesture, then one for rest. For decoders
    /// other than the ANN it is the classes' targets, weighted by their probabilities.
    pub outputs: Vec<f32>,
    /// Mean absolute value over the window and all channels, in the source's unit.
    pub effort: f32,
    /// The signal is stuck at its limits, so nothing is to be moved.
    pub is_clipped: bool,
}

/// What a classifier keeps between decisions.
enum State {
    Rms(Vec<f32>),
    Spatial(SpatialState),
    Svm(SvmState),
    Cnn(CnnState),
}

pub struct Decoder {
    model: Arc<Model>,
    targets: Targets,
    rest: Option<usize>,
    filter: Option<Filter>,
    state: State,
    window_rows: usize,
    signal: Window,
    unfiltered: Window,
    efforts: Window,
    filtered: Vec<f32>,
    watch: Watch,
    rows_to_decision: usize,
    decision: Decision,
}

impl Decoder {
    pub fn new(model: Arc<Model>) -> Self {
        let (inputs, classes, window_rows) =
            (model.classified_channels(), model.classes.len(), model.window_rows());
        let targets = Targets::new(&model.classes);
        Self {
            rest: model.classes.iter().position(Gesture::is_rest),
            // Training and loading have both built this filter already.
            filter: model.filter.build(model.channels, model.rate_hz).ok(),
            state: match &model.classifier {
                Classifier::Default(spatial) => {
                    State::Spatial(spatial.start(classes, window_rows, model.step_rows, model.rate_hz))
                }
                Classifier::Ann(_) | Classifier::Lda(_) => State::Rms(vec![0.0; inputs]),
                Classifier::Svm(svm) => State::Svm(svm.start(inputs, window_rows)),
                Classifier::Cnn(_) => State::Cnn(CnnState::new(inputs, window_rows)),
            },
            window_rows,
            signal: Window::new(window_rows, inputs),
            unfiltered: Window::new(window_rows, model.channels),
            efforts: Window::new(window_rows, 1),
            filtered: vec![0.0; model.channels],
            watch: Watch::new(inputs, window_rows),
            rows_to_decision: window_rows,

            decision: Decision {
                class: 0,
                probabilities: vec![0.0; classes],
                activations: vec![0.0; model.singles.len()],
                outputs: vec![0.0; targets.outputs],
                effort: 0.0,
                is_clipped: false,
            },
            targets,
            model,
        }
    }

    /// Forgets the signal so far, as after a gap. The next decision comes when a window has filled.
    /// What the default decoder has learnt since calibration stays.
    pub fn reset(&mut self) {
        self.rows_to_decision = self.window_rows;
        self.watch.break_off();
        self.filter.iter_mut().for_each(Filter::reset);
        self.forget_belief();
    }

    /// Takes one sample of every channel, and gives a decision if that completes one.
    pub fn push(&mut self, row: &[f32]) -> Option<&Decision> {
        self.take(row);
        self.rows_to_decision -= 1;
        if self.rows_to_decision > 0 {
            return None;
        }
        self.rows_to_decision = self.model.step_rows;
        if self.watch.has_signal() && self.classify() {
            self.act();
        } else {
            self.stand_still();
        }
        Some(&self.decision)
    }

    fn take(&mut self, row: &[f32]) {
        if row.len() != self.filtered.len() || !is_finite(row) {
            self.watch.break_off();
            return;
        }
        self.filtered.copy_from_slice(row);
        if let Some(filter) = &mut self.filter {
            filter.apply(&mut self.filtered);
            if !is_finite(&self.filtered) {
                filter.reset();
                self.watch.break_off();
                return;
            }
        }
        self.watch.see(kept(row, self.model.ignored_channel));
        self.unfiltered.push(row.iter().copied());
        let gain = self.model.gain;
        self.signal.push(kept(&self.filtered, self.model.ignored_channel).map(|value| scaled(value, gain)));
        self.efforts.push(std::iter::once(mean_absolute(&self.filtered)));
    }

    /// Fills in the probabilities, and says whether they are numbers.
    fn classify(&mut self) -> bool {
        let window = self.signal.get();
        let Decision { probabilities, outputs, .. } = &mut self.decision;
        match (&self.model.classifier, &mut self.state) {
            (Classifier::Default(spatial), State::Spatial(state)) => {
                spatial.update(window, self.watch.dead_channels(), state, probabilities)
            }
            (Classifier::Svm(svm), State::Svm(state)) => svm.vote(window, state, probabilities),
            (Classifier::Cnn(cnn), State::Cnn(state)) => {
                probabilities.copy_from_slice(cnn.scores(window, state));
                softmax(probabilities);
            }
            (Classifier::Lda(linear), State::Rms(features)) => {
                rms(window, features);
                linear.score(features, probabilities);
                softmax(probabilities);
            }
            (Classifier::Ann(ann), State::Rms(features)) => {
                ann.respond(window, features, outputs);
                for (score, target) in probabilities.iter_mut().zip(&self.targets.by_class) {
                    *score = -ANN_SHARPNESS * squared_distance(outputs, target);
                }
                softmax(probabilities);
            }
            _ => unreachable!("`new` makes the state from the classifier"),
        }
        is_finite(probabilities)
    }

    fn act(&mut self) {
        let Decision { class, probabilities, activations, outputs, effort, is_clipped } = &mut self.decision;
        *class = argmax(probabilities);
        *effort = mean_absolute(self.efforts.get());
        // A quiet signal takes few values, and is often at its extremes too.
        *is_clipped = *effort > self.model.effort().max
            && share_at_extremes(self.unfiltered.get().iter().copied()) > CLIPPED_SHARE;
        let is_ann = matches!(self.model.classifier, Classifier::Ann(_));
        if !is_ann {
            outputs.fill(0.0);
            for (probability, target) in probabilities.iter().zip(&self.targets.by_class) {
                outputs.iter_mut().zip(target).for_each(|(output, aim)| *output += probability * aim);
            }
        }
        let is_unsure = matches!(self.state, State::Spatial(_)) && probabilities[*class] <= SURE;
        if is_unsure || *is_clipped || self.model.classes[*class].is_rest() {
            activations.fill(0.0);
        } else {
            let levels = if is_ann { &*outputs } else { &self.targets.by_class[*class] };
            activations.copy_from_slice(&levels[..self.model.singles.len()]);
        }
    }

    fn stand_still(&mut self) {
        self.forget_belief();
        let Decision { class, probabilities, activations, outputs, effort, is_clipped } = &mut self.decision;
        (*class, *effort, *is_clipped) = (self.rest.unwrap_or(0), 0.0, false);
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

    fn forget_belief(&mut self) {
        if let State::Spatial(state) = &mut self.state {
            state.forget_gesture();
        }
    }
}
