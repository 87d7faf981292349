//! The default decoder, run beside another to notice a misfit on its behalf and to follow a turn of the band.
//!
//! The papers' decoders cannot learn. But once the band is known to have turned, their channels can be turned back.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::algorithm::{Algorithm, Dimensions, Observation, Training};
use crate::decision::{Decision, Status};
use crate::decoders::{Spatial, SpatialState};

/// A watcher's part of the model file.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct WatcherModel {
    patterns: Arc<Spatial>,
    /// How many channels further on the other decoder's signals have been found.
    turned_channels: usize,
}

impl WatcherModel {
    pub fn train(training: &Training) -> Self {
        Self { patterns: Arc::new(Spatial::for_watching(training)), turned_channels: 0 }
    }

    pub fn is_valid(&self, dimensions: &Dimensions) -> bool {
        self.turned_channels < dimensions.channels && self.patterns.is_valid(dimensions)
    }
}

pub struct Watcher {
    pub patterns: Arc<Spatial>,
    pub state: SpatialState,
    decision: Decision,
    /// In the model, and now.
    first_turn: usize,
    turn: usize,
    window: Vec<f32>,
    is_dead: Vec<bool>,
}

impl Watcher {
    /// `decision` has the sizes of the other decoder's.
    pub fn new(model: &WatcherModel, dimensions: &Dimensions, decision: Decision) -> Self {
        Self {
            patterns: model.patterns.clone(),
            state: model.patterns.start(dimensions),
            decision,
            first_turn: model.turned_channels,
            turn: model.turned_channels,
            window: vec![0.0; dimensions.window_rows * dimensions.channels],
            is_dead: vec![false; dimensions.channels],
        }
    }

    /// Fills in the misfit of `decision`, and gives the input with its channels as they were in the calibration.
    pub fn watch<'a>(&'a mut self, input: Observation<'a>, decision: &mut Decision) -> Observation<'a> {
        (self.decision.status, self.decision.effort) = (Status::Moving, decision.effort);
        self.patterns.decide(&mut self.state, &input, &mut self.decision);
        (decision.misfit, decision.has_learnt) = (self.decision.misfit, self.decision.has_learnt);
        if decision.has_learnt {
            self.follow_turn();
        }
        if self.turn == 0 {
            return input;
        }
        self.window.copy_from_slice(input.window);
        self.window.chunks_mut(self.is_dead.len()).for_each(|row| row.rotate_left(self.turn));
        self.is_dead.copy_from_slice(input.is_dead);
        self.is_dead.rotate_left(self.turn);
        Observation { window: &self.window, is_dead: &self.is_dead, ..input }
    }

    pub fn follow_turn(&mut self) {
        let turn = self.first_turn as isize + Spatial::learnt(&self.state).turned_electrodes as isize;
        self.turn = turn.rem_euclid(self.is_dead.len() as isize) as usize;
    }

    pub fn snapshot(&self) -> WatcherModel {
        WatcherModel { patterns: Arc::new(self.patterns.snapshot(&self.state)), turned_channels: self.turn }
    }
}
