//! The default decoder. It recognises a gesture by the channels' second moments, which say both how
//! active each electrode is and which electrodes pick up the same muscle.
//!
//! Envelopes have no such moments, so of them it takes the levels.
//!
//! `feature_map` turns a window into features, `fit` learns each gesture's distribution of them, `likelihood`
//! scores a window against those, and this file adds the evidence up over time. `misfit` can then veto the winner.

mod constants;
mod feature_map;
mod fit;
mod levels;
mod likelihood;
mod misfit;
mod moments;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use self::constants::Constants;
use self::feature_map::FeatureMap;
use self::fit::Group;
use self::likelihood::Likelihoods;
use self::misfit::{Misfit, Role};
use self::moments::GROUP;
use crate::decode::classifier::{
    Ability, Activation, Classifier, Dimensions, Observation, Profile, Reading, Training,
};
use crate::decode::features::{argmax, softmax};
use crate::error::Result;
use crate::language::msg;
use crate::signal::Gesture;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spatial {
    /// Neighbouring channels, eight at most. Groups count as independent, so cost grows with their number.
    groups: Vec<Group>,
    adapts: bool,
    constants: Constants,
    /// One for each class. Models before version 3 have none.
    #[serde(default)]
    roles: Vec<Role>,
}

pub struct SpatialState {
    /// One for each group.
    likelihoods: Vec<Likelihoods>,
    /// The probabilities of the decision before.
    belief: Vec<f32>,
    moment_rows: usize,
    step_ms: f32,
    /// The new signal in each decision.
    evidence_ms: f32,
    evidence_weight: f32,
    misfit: Misfit,
    is_unrecognised: bool,
}

impl Classifier for Spatial {
    const PROFILE: Profile = Profile {
        name: "default",
        title: "Default",
        help: "Ours: the fewest errors and the shortest delay",
        method: "myoarcade's own, which fits Student's t distributions to the matrix logarithm of the channels' second moments",
        window_ms: 100.0,
        step_ms: 25.0,
        abilities: &[
            Ability::EarlierWearings,
            Ability::SynthesisedPairs,
            Ability::Adaptation,
            Ability::Envelopes,
        ],
        checked_with: None,
    };

    type State = SpatialState;

    fn train(training: &Training) -> Result<Self> {
        let &Training { today, is_envelope, first_synthesised, options, stage, .. } = training;
        let constants = if is_envelope { Constants::FOR_ENVELOPES } else { Constants::LATEST };
        let mut groups = Vec::new();
        for first_channel in (0..today.channels).step_by(GROUP) {
            stage.reach(first_channel, today.channels)?;
            groups.push(Group::fit(training, first_channel, &constants));
        }
        let role = |(class, gesture): (usize, &Gesture)| match gesture.is_compound() {
            _ if gesture.is_rest() => Role::Rest,
            _ if class >= first_synthesised => Role::SynthesisedPair,
            true => Role::RecordedPair,
            false => Role::Single,
        };
        let roles = today.classes.iter().enumerate().map(role).collect();
        Ok(Self { groups, adapts: !options.frozen, constants, roles })
    }

    fn fits(&self, &Dimensions { channels, classes, window_rows, .. }: &Dimensions) -> bool {
        let is_sound = |(group, first): (&Group, usize)| {
            group.map.fits(channels, first)
                && group.distributions.len() == classes
                && group.distributions.iter().all(|one| one.fits(group.map.features()))
        };
        let can_be_cautious =
            self.roles.len() == classes && self.groups.iter().all(|group| group.known_s > 0.0);
        self.constants.are_usable(window_rows)
            && (self.constants.caution.is_none() || can_be_cautious)
            && self.groups.len() == channels.div_ceil(GROUP)
            && self.groups.iter().zip((0..).step_by(GROUP)).all(is_sound)
    }

    fn start(
        &self,
        &Dimensions { classes, window_rows, step_rows, rate_hz, .. }: &Dimensions,
    ) -> SpatialState {
        let moment_rows = self.constants.moment_rows(window_rows);
        let ms = |rows: usize| (1000.0 * rows as f64 / rate_hz) as f32;
        SpatialState {
            likelihoods: self.groups.iter().map(|group| Likelihoods::new(group, &self.constants)).collect(),
            belief: vec![(classes as f32).recip(); classes],
            moment_rows,
            step_ms: ms(step_rows),
            evidence_ms: ms(step_rows.min(moment_rows)),
            evidence_weight: self.constants.evidence_per_ms * ms(step_rows.min(moment_rows)),
            misfit: Misfit::new(self.groups.len()),
            is_unrecognised: false,
        }
    }

    /// One step of the forward algorithm of a hidden Markov model (Rabiner 1989).
    fn classify(
        &self,
        state: &mut Self::State,
        seen: &Observation,
        probabilities: &mut [f32],
        _: &mut [f32],
    ) {
        probabilities.fill(0.0);
        for (likelihoods, group) in state.likelihoods.iter_mut().zip(&self.groups) {
            likelihoods.add_to(group, seen, state.moment_rows, probabilities);
        }
        let change = (self.constants.change_per_ms * state.step_ms).min(1.0);
        let arrival = change / probabilities.len() as f32;
        let caution = self.constants.caution.as_ref();
        let pair_arrival = arrival * caution.map_or(1.0, |caution| (-caution.pair_entry_nats).exp());
        for (class, (score, belief)) in probabilities.iter_mut().zip(&state.belief).enumerate() {
            let (arrival, handicap) = match caution {
                Some(caution) if self.roles[class] == Role::SynthesisedPair => {
                    (pair_arrival, caution.pair_nats_per_ms * state.evidence_ms)
                }
                _ => (arrival, 0.0),
            };
            *score = state.evidence_weight * *score + ((1.0 - change) * belief + arrival).ln() - handicap;
        }
        softmax(probabilities);
        let winner = argmax(probabilities);
        state.is_unrecognised = caution.is_some_and(|caution| {
            state.misfit.rejects(
                winner,
                &state.likelihoods,
                &self.groups,
                &self.roles,
                caution,
                state.step_ms,
            )
        });
        let is_certain = probabilities[winner] > self.constants.adaptation.min_probability;
        if self.adapts && is_certain && winner == argmax(&state.belief) {
            state.likelihoods.iter_mut().for_each(|likelihoods| likelihoods.adapt(winner, state.step_ms));
        }
        state.belief.copy_from_slice(probabilities);
    }

    fn activation(&self) -> Activation {
        Activation { min_probability: self.constants.min_probability, ..Activation::default() }
    }

    fn remark(&self) -> Option<String> {
        let is_envelope = matches!(self.groups.first()?.map, FeatureMap::Levels(_));
        is_envelope.then(|| msg!("stored-decoder-took-envelope").english().to_owned())
    }

    fn reading(state: &SpatialState) -> Reading {
        Reading { is_unrecognised: state.is_unrecognised, ..Reading::default() }
    }

    /// Keeps what has been learnt since calibration.
    fn forget_gesture(state: &mut SpatialState) {
        let classes = state.belief.len() as f32;
        state.belief.fill(classes.recip());
        state.misfit.forget();
    }
}
