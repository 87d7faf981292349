//! Rejects a signal that is too far from even its likeliest gesture, such as a movement that was never calibrated.

use serde::{Deserialize, Serialize};

use super::constants::Rejection;
use super::fit::Group;
use super::likelihood::Likelihoods;
use super::moments::{Features, MAX_FEATURES};
use crate::features::dot;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Rest,
    Single,
    RecordedPair,
    SynthesisedPair,
}

/// Averages the distance over the decisions since the likeliest class last changed.
pub struct Rejector {
    winner: Option<usize>,
    decisions: f32,
    /// The share of one window's variance that is left in the means.
    variance: f32,
    groups: Vec<GroupDistance>,
}

#[derive(Clone)]
struct GroupDistance {
    /// The recent mean of the winner's whitened residuals.
    mean: Features,
    /// The unit vector along which effort moves them.
    effort: Features,
    /// The sum of the tolerances, except the one for an onset.
    tolerance: f32,
    /// What tolerances that are stated for eight channels are multiplied by.
    scale: f32,
    /// How many of the first features are judged. Whitening is triangular, so later ones do not enter them.
    features: usize,
}

impl GroupDistance {
    fn begin(
        likelihoods: &Likelihoods,
        group: &Group,
        winner: usize,
        roles: &[Role],
        rejection: &Rejection,
    ) -> Self {
        let (own, features) = (&group.distributions[winner].mean, group.map.steady_features());
        let rest =
            roles.iter().position(|&role| role == Role::Rest).map(|rest| &group.distributions[rest].mean[..]);
        let mut effort = likelihoods.whitened(winner, &group.map.effort_direction(own, rest));
        effort[features..].fill(0.0);
        let length = dot(&effort, &effort).sqrt().max(f32::MIN_POSITIVE);
        // A distance in few dimensions varies more for its size, so the tolerance shrinks only by the square root.
        let scale = ((features - 1) as f32 / (MAX_FEATURES - 1) as f32).sqrt();
        let mut begun = Self {
            mean: [0.0; MAX_FEATURES],
            effort: effort.map(|x| x / length),
            tolerance: 0.0,
            scale,
            features,
        };

        let others = (0..roles.len()).filter(|&class| class != winner && roles[class] == Role::Single);
        let distances = others.map(|class| begun.apart_from_effort(&likelihoods.separation(winner, class)));
        let (sum, count) = distances.fold((0.0, 0.0), |(sum, count), distance| (sum + distance, count + 1.0));
        let separation = if count > 0.0 { sum / count } else { scale * rejection.usual_separation };
        begun.tolerance = scale
            * (rejection.base_tolerance + rejection.calibration_tolerance_s / group.calibrated_s)
            + rejection.separation_tolerance * separation;
        begun
    }

    /// The squared length of what a change of effort cannot explain.
    fn apart_from_effort(&self, residual: &Features) -> f32 {
        let mut residual = *residual;
        residual[self.features..].fill(0.0);
        // With one channel, effort is all there is, and only rounding would be left.
        if self.scale == 0.0 { 0.0 } else { dot(&residual, &residual) - dot(&residual, &self.effort).powi(2) }
    }
}

impl Rejector {
    pub fn new(groups: usize) -> Self {
        Self { winner: None, decisions: 0.0, variance: 0.0, groups: Vec::with_capacity(groups) }
    }

    pub fn reset(&mut self) {
        self.winner = None;
    }

    /// Begins the average afresh if it is of `class`, which has been taught.
    pub fn renew(&mut self, class: usize) {
        self.winner.take_if(|winner| *winner == class);
    }

    /// Takes the window that `likelihoods` last scored. True if the recent signal is too far from `winner` to act on.
    pub fn rejects(
        &mut self,
        winner: usize,
        likelihoods: &[Likelihoods],
        groups: &[Group],
        roles: &[Role],
        rejection: &Rejection,
        step_ms: f32,
    ) -> bool {
        if self.winner.replace(winner) != Some(winner) {
            self.decisions = 0.0;
            self.groups.clear();
            let begin =
                |(likelihoods, group)| GroupDistance::begin(likelihoods, group, winner, roles, rejection);
            self.groups.extend(likelihoods.iter().zip(groups).map(begin));
        }
        self.decisions = (self.decisions + 1.0).min(rejection.memory_ms / step_ms).max(1.0);
        let weight = self.decisions.recip();
        self.variance = (1.0 - weight).powi(2) * self.variance + weight * weight;
        let mut excess = 0.0;
        for (group, likelihoods) in self.groups.iter_mut().zip(likelihoods) {
            group
                .mean
                .iter_mut()
                .zip(likelihoods.residual(winner))
                .for_each(|(mean, now)| *mean += weight * (now - *mean));
            let tolerance = group.tolerance + group.scale * rejection.onset_tolerance * self.variance;
            excess += group.apart_from_effort(&group.mean) - tolerance;
        }
        excess > 0.0 && roles[winner] != Role::Rest
    }
}
