//! The default decoder. It recognises a gesture by the channels' second moments, which say both how
//! active each electrode is and which electrodes pick up the same muscle.
//!
//! Envelopes have no such moments, so for them it uses the levels.
//!
//! `feature_map` turns a window into features, `fit` learns each gesture's distribution of them, `likelihood`
//! scores a window against those, and this file adds the evidence up over time. `rejection` can then veto the winner.
//! `observer` watches the holds, to notice a signal that no longer fits and to learn from context.

mod constants;
mod feature_map;
mod fit;
mod levels;
mod likelihood;
mod moments;
mod observer;
mod rejection;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use self::constants::Constants;
use self::feature_map::FeatureMap;
use self::fit::Group;
use self::likelihood::Likelihoods;
use self::moments::{Features, GROUP, MAX_FEATURES, Quadrature};
use self::observer::{Calibrated, Observer};
use self::rejection::{Rejector, Role};
use crate::algorithm::{
    Ability, Algorithm, Dimensions, Observation, Profile, SpeedFrom, Training, TrainingNote,
};
use crate::dataset::Repetition;
use crate::decision::{Context, Decision, Learnt, Status};
use crate::effort::mean_absolute;
use crate::error::Result;
use crate::features::{argmax, softmax};
use crate::signal::Gesture;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spatial {
    /// Neighbouring channels, eight at most. Groups count as independent, so cost grows with their number.
    groups: Vec<Group>,
    adapts: bool,
    /// Whether it only watches for another decoder, which can follow a turn of the band and nothing else.
    only_turns: bool,
    constants: Constants,
    /// One for each class.
    roles: Vec<Role>,
}

pub struct SpatialState {
    /// The model's groups, with what has been learnt from context.
    groups: Vec<Group>,
    /// One for each group, as are the newest window's features.
    likelihoods: Vec<Likelihoods>,
    features: Vec<Features>,
    /// The probabilities of the decision before.
    belief: Vec<f32>,
    moment_rows: usize,
    step_ms: f32,
    /// The new signal in each decision.
    evidence_ms: f32,
    evidence_weight: f32,
    rejector: Rejector,
    observer: Observer,
}

impl Spatial {
    fn fit(training: &Training, constants: Constants) -> Self {
        let &Training { today, first_synthesised, options, .. } = training;
        let group = |first_channel| Group::fit(training, first_channel, &constants);
        let groups = (0..today.channels).step_by(GROUP).map(group).collect();
        let role = |(class, gesture): (usize, &Gesture)| match gesture.is_compound() {
            _ if gesture.is_rest() => Role::Rest,
            _ if class >= first_synthesised => Role::SynthesisedPair,
            true => Role::RecordedPair,
            false => Role::Single,
        };
        let roles = today.classes.iter().enumerate().map(role).collect();
        Self { groups, adapts: !options.frozen, only_turns: false, constants, roles }
    }

    /// Its features are of the newest part of the other decoder's window, which is longer than its own.
    pub(crate) fn for_watching(training: &Training) -> Self {
        let own_rows = Constants::LATEST.moment_share * Self::PROFILE.window_ms * training.rate_hz / 1000.0;
        let moment_share = (own_rows.max(2.0) / training.window_rows as f64).min(1.0);
        Self { only_turns: true, ..Self::fit(training, Constants { moment_share, ..Constants::LATEST }) }
    }

    /// A synthesised pair whose real holds have been learnt counts as recorded.
    fn role(&self, state: &SpatialState, class: usize) -> Role {
        match self.roles[class] {
            Role::SynthesisedPair if !self.only_turns && state.observer.knows(class) => Role::RecordedPair,
            role => role,
        }
    }

    fn teach(&self, state: &mut SpatialState, class: usize) {
        state.observer.teach(class, &self.groups, &mut state.groups);
        for (likelihoods, group) in state.likelihoods.iter_mut().zip(&state.groups) {
            likelihoods.renew(group, class);
        }
        state.rejector.renew(class);
    }
}

impl Algorithm for Spatial {
    const PROFILE: Profile = Profile {
        name: "default",
        title: "Default",
        help: "Ours: the fewest errors and the shortest delay",
        method: "myoarcade's own, which fits Student's t distributions to the matrix logarithm of the channels' second moments",
        window_ms: 100.0,
        step_ms: 25.0,
        speed_from: SpeedFrom::Effort,
        abilities: &[
            Ability::EarlierWearings,
            Ability::SynthesisedPairs,
            Ability::Adaptation,
            Ability::Learning,
            Ability::Envelopes,
        ],
        checked_with: None,
    };

    type State = SpatialState;

    fn train(training: &Training) -> Result<Self> {
        training.progress.report(0, 1)?;
        Ok(Self::fit(
            training,
            if training.is_envelope { Constants::FOR_ENVELOPES } else { Constants::LATEST },
        ))
    }

    fn is_valid(&self, &Dimensions { channels, classes, window_rows, .. }: &Dimensions) -> bool {
        let is_valid = |(group, first): (&Group, usize)| {
            group.map.is_valid(channels, first)
                && group.calibrated_s > 0.0
                && group.distributions.len() == classes
                && group.distributions.iter().all(|one| one.is_valid(group.map.features()))
        };
        self.constants.is_valid(window_rows)
            && self.roles.len() == classes
            && self.groups.len() == channels.div_ceil(GROUP)
            && self.groups.iter().zip((0..).step_by(GROUP)).all(is_valid)
    }

    fn start(&self, dimensions: &Dimensions) -> SpatialState {
        let &Dimensions { classes, window_rows, step_rows, rate_hz, .. } = dimensions;
        let moment_rows = self.constants.moment_rows(window_rows);
        let ms = |rows: usize| (1000.0 * rows as f64 / rate_hz) as f32;
        SpatialState {
            likelihoods: self.groups.iter().map(|group| Likelihoods::new(group, &self.constants)).collect(),
            groups: self.groups.clone(),
            features: vec![[0.0; MAX_FEATURES]; self.groups.len()],
            observer: Observer::new(
                &Calibrated {
                    groups: &self.groups,
                    roles: &self.roles,
                    constants: &self.constants,
                    only_turns: self.only_turns,
                },
                dimensions,
            ),
            belief: vec![(classes as f32).recip(); classes],
            moment_rows,
            step_ms: ms(step_rows),
            evidence_ms: ms(step_rows.min(moment_rows)),
            evidence_weight: self.constants.evidence_per_ms * ms(step_rows.min(moment_rows)),
            rejector: Rejector::new(self.groups.len()),
        }
    }

    /// One step of the forward algorithm of a hidden Markov model (Rabiner 1989).
    fn decide(&self, state: &mut Self::State, input: &Observation, decision: &mut Decision) {
        let probabilities = &mut decision.probabilities;
        probabilities.fill(0.0);
        for ((likelihoods, group), features) in
            state.likelihoods.iter_mut().zip(&state.groups).zip(&mut state.features)
        {
            *features = likelihoods.add_to(group, input, state.moment_rows, probabilities);
        }
        let change = (self.constants.change_per_ms * state.step_ms).min(1.0);
        let arrival = change / probabilities.len() as f32;
        let rejection = &self.constants.rejection;
        let pair_arrival = arrival * (-rejection.pair_entry_nats).exp();
        for (class, (score, belief)) in probabilities.iter_mut().zip(&state.belief).enumerate() {
            let (arrival, penalty) = match self.role(state, class) {
                Role::SynthesisedPair => (pair_arrival, rejection.pair_nats_per_ms * state.evidence_ms),
                _ => (arrival, 0.0),
            };
            *score = state.evidence_weight * *score + ((1.0 - change) * belief + arrival).ln() - penalty;
        }
        softmax(probabilities);
        let winner = argmax(probabilities);
        if state.rejector.rejects(
            winner,
            &state.likelihoods,
            &state.groups,
            &self.roles,
            rejection,
            state.step_ms,
        ) {
            decision.status = Status::NotRecognised;
        } else if probabilities[winner] <= self.constants.min_probability {
            decision.status = Status::Unsure;
        }
        let is_certain = probabilities[winner] > self.constants.adaptation.min_probability;
        if self.adapts && is_certain && winner == argmax(&state.belief) {
            state.likelihoods.iter_mut().for_each(|likelihoods| likelihoods.adapt(winner, state.step_ms));
        }
        state.belief.copy_from_slice(probabilities);
        decision.drive_likeliest_class(input.targets);
        let changed = state.observer.observe(&self.groups, &state.features, input, decision);
        if !changed.is_empty() {
            (0..self.roles.len())
                .filter(|&class| changed.has(class))
                .for_each(|class| self.teach(state, class));
        }
    }

    fn learn(&self, state: &mut SpatialState, context: &Context) {
        state.observer.want(context);
    }

    fn learnt(state: &SpatialState) -> Learnt {
        state.observer.learnt()
    }

    fn recall(&self, state: &mut SpatialState, dimensions: &Dimensions, holds: &[Repetition]) {
        let (quadrature, is_dead) =
            (Quadrature::new(&self.constants.logarithm), vec![false; dimensions.channels]);
        for (number, hold) in (0..).zip(holds) {
            let windows = Vec::from_iter(hold.windows(dimensions.window_rows, dimensions.step_rows));
            let mean = |group: &Group| {
                let mut mean = [0.0; MAX_FEATURES];
                for window in &windows {
                    let features = group.map.extract(window, state.moment_rows, &is_dead, &quadrature);
                    mean.iter_mut()
                        .zip(features)
                        .for_each(|(mean, value)| *mean += value / windows.len() as f32);
                }
                mean
            };
            if !windows.is_empty() {
                let features = Vec::from_iter(self.groups.iter().map(mean));
                let effort = mean_absolute(hold.samples.values()) / dimensions.gain as f32;
                state.observer.recall(
                    hold.class,
                    &features,
                    effort,
                    windows.len() as f32 * state.step_ms,
                    number,
                );
            }
        }
        (0..self.roles.len()).for_each(|class| self.teach(state, class));
    }

    /// Each gesture is as it has been learnt, and its mean moves on to where adaptation has brought it.
    fn snapshot(&self, state: &SpatialState) -> Self {
        let roles = (0..self.roles.len()).map(|class| self.role(state, class)).collect();
        let mut learnt = Self { groups: state.groups.clone(), roles, ..self.clone() };
        for (group, likelihoods) in learnt.groups.iter_mut().zip(&state.likelihoods) {
            for (class, distribution) in group.distributions.iter_mut().enumerate() {
                distribution
                    .mean
                    .iter_mut()
                    .zip(likelihoods.adapted_by(class))
                    .for_each(|(mean, by)| *mean += by);
            }
        }
        learnt
    }

    fn training_note(&self) -> Option<TrainingNote> {
        matches!(self.groups.first()?.map, FeatureMap::Levels(_)).then_some(TrainingNote::TookEnvelope)
    }

    fn reset(state: &mut SpatialState) {
        let classes = state.belief.len() as f32;
        state.belief.fill(classes.recip());
        state.rejector.reset();
        state.observer.interrupt();
    }
}
