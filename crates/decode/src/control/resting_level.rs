//! The resting level, measured again during play for an arm that no longer relaxes as fully as in calibration.

use std::collections::VecDeque;

use crate::decision::Decision;
use crate::model::Model;

/// The level is the peak effort in the latest `SPAN_MS` of signal, times `MARGIN`.
/// Logs replay by these, so a change needs a revision of the control laws.
const SPAN_MS: f64 = 2000.0;
const MARGIN: f32 = 1.15;

pub struct RestingLevel {
    /// The class, effort and muscle levels of the latest decisions.
    recent: VecDeque<(usize, f32, [f32; 2])>,
    span: usize,
    /// For each class, the effort that now counts as rest.
    floors: Vec<f32>,
    /// Threshold control has a level for each muscle instead, so that a tense muscle does not mask a weak one.
    pub muscle_levels: [f32; 2],
}

impl RestingLevel {
    pub fn new(model: &Model) -> Self {
        let span = (SPAN_MS / model.step_ms()).ceil() as usize;
        Self {
            recent: VecDeque::with_capacity(span),
            span,
            floors: vec![0.0; model.classes().len()],
            muscle_levels: [0.0; 2],
        }
    }

    pub fn note(&mut self, decision: &Decision) {
        if self.recent.len() >= self.span {
            self.recent.pop_front();
        }
        self.recent.push_back((decision.class, decision.effort, decision.muscle_levels));
    }

    /// Whatever the arm has just been doing is rest from now on. Other gestures keep their sensitivity.
    pub fn retake(&mut self, model: &Model) {
        if !model.muscles().is_empty() {
            self.muscle_levels = [0, 1]
                .map(|muscle| self.recent.iter().map(|(.., levels)| levels[muscle]).fold(0.0, f32::max));
            return;
        }
        let classes = model.classes();
        for (floor, gesture) in self.floors.iter_mut().zip(classes).filter(|(_, gesture)| !gesture.is_rest())
        {
            let related = self
                .recent
                .iter()
                .filter(|(class, ..)| classes[*class].parts().any(|part| gesture.includes(part)));
            *floor = MARGIN * related.map(|&(_, effort, _)| effort).fold(0.0, f32::max);
        }
    }

    /// How far `decision` is above the new resting level of its gesture; none if that gesture has none.
    pub fn excess(&self, decision: &Decision) -> Option<f32> {
        let floor = self.floors[decision.class];
        (floor > 0.0).then_some(decision.effort - floor)
    }
}
