//! The default decoder. It recognises a gesture by the channels' second moments, which say both how
//! active each electrode is and which electrodes hear the same muscle.
//!
//! `moments` turns a window into features, `fit` learns each gesture's distribution of them, `evidence`
//! weighs a window against those, and this file adds the evidence up over time.

mod evidence;
mod fit;
mod moments;

use serde::{Deserialize, Serialize};

use self::evidence::Judge;
use self::fit::Cloud;
use self::moments::{GROUP, Lens};
use super::Stage;
use super::corpus::Corpus;
use super::features::{argmax, softmax};
use crate::error::Result;

/// The share of the decoder's window, its newest part, that the moments cover. A short window
/// leaves the old gesture behind soon, and adding up evidence makes up for its noise.
const MOMENT_SHARE: f64 = 0.6;
/// Overlapping windows are not independent witnesses: a millisecond of new signal counts this much.
const EVIDENCE_PER_MS: f32 = 0.012;
/// The prior chance of a change of gesture.
const CHANGE_PER_MS: f32 = 4e-5;
/// Only decisions this certain, twice running, teach the decoder.
const CERTAIN: f32 = 0.999;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spatial {
    /// Neighbouring channels, eight at most. Groups count as independent, so cost grows with their number.
    groups: Vec<Group>,
    adapts: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Group {
    lens: Lens,
    /// One a class.
    clouds: Vec<Cloud>,
}

#[derive(Clone, Debug)]
pub struct SpatialState {
    judges: Vec<Judge>,
    belief: Vec<f32>,
    moment_rows: usize,
    step_ms: f32,
    evidence_weight: f32,
}

impl SpatialState {
    /// Forgets which gesture was under way, but not what has been learnt since calibration.
    pub fn forget_gesture(&mut self) {
        let classes = self.belief.len() as f32;
        self.belief.fill(classes.recip());
    }
}

impl Spatial {
    /// `earlier` has the earlier wearings, oldest first.
    pub fn train(
        today: &Corpus,
        earlier: &[Corpus],
        window_rows: usize,
        adapts: bool,
        stage: Stage,
    ) -> Result<Self> {
        let rows = moment_rows(window_rows);
        let group = |first: usize| {
            stage.reach(first, today.channels)?;
            let lens = Lens::fit(today, first);
            Ok(Group { clouds: fit::clouds(&lens, today, earlier, rows), lens })
        };
        Ok(Self { groups: (0..today.channels).step_by(GROUP).map(group).collect::<Result<_>>()?, adapts })
    }

    pub fn start(&self, classes: usize, window_rows: usize, step_rows: usize, rate_hz: f64) -> SpatialState {
        let moment_rows = moment_rows(window_rows);
        let ms = |rows: usize| (1000.0 * rows as f64 / rate_hz) as f32;
        SpatialState {
            judges: self.groups.iter().map(Judge::new).collect(),
            belief: vec![(classes as f32).recip(); classes],
            moment_rows,
            step_ms: ms(step_rows),
            evidence_weight: EVIDENCE_PER_MS * ms(step_rows.min(moment_rows)),
        }
    }

    /// One step of the forward algorithm of a hidden Markov model (Rabiner 1989).
    ///
    /// `is_dead` has a place for each channel of `window`.
    pub fn update(
        &self,
        window: &[f32],
        is_dead: &[bool],
        state: &mut SpatialState,
        probabilities: &mut [f32],
    ) {
        let newest = &window[window.len() - state.moment_rows * is_dead.len()..];
        probabilities.fill(0.0);
        for (judge, group) in state.judges.iter_mut().zip(&self.groups) {
            judge.weigh(group, newest, is_dead, probabilities);
        }
        let change = CHANGE_PER_MS * state.step_ms;
        let arrival = change / probabilities.len() as f32;
        for (score, belief) in probabilities.iter_mut().zip(&state.belief) {
            *score = state.evidence_weight * *score + ((1.0 - change) * belief + arrival).ln();
        }
        softmax(probabilities);
        let winner = argmax(probabilities);
        if self.adapts && probabilities[winner] > CERTAIN && winner == argmax(&state.belief) {
            state.judges.iter_mut().for_each(|judge| judge.adapt(winner, state.step_ms));
        }
        state.belief.copy_from_slice(probabilities);
    }

    pub fn fits(&self, channels: usize, classes: usize) -> bool {
        let is_sound = |(group, first): (&Group, usize)| {
            group.lens.fits(channels, first)
                && group.clouds.len() == classes
                && group.clouds.iter().all(|cloud| cloud.fits(group.lens.features()))
        };
        self.groups.len() == channels.div_ceil(GROUP)
            && self.groups.iter().zip((0..).step_by(GROUP)).all(is_sound)
    }
}

fn moment_rows(window_rows: usize) -> usize {
    (window_rows as f64 * MOMENT_SHARE).round() as usize
}
