//! Whether the signal is like the likeliest gesture at all, or is some movement that was never calibrated.

use serde::{Deserialize, Serialize};

use super::constants::Caution;
use super::fit::Group;
use super::likelihood::{Features, Likelihoods};
use super::moments::MAX_FEATURES;
use crate::decode::features::dot;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Rest,
    Single,
    RecordedPair,
    SynthesisedPair,
}

/// Follows the present run of one winning class.
pub struct Misfit {
    winner: Option<usize>,
    decisions: f32,
    /// The share of one window's variance that is left in the means.
    variance: f32,
    groups: Vec<GroupMisfit>,
}

#[derive(Clone)]
struct GroupMisfit {
    /// Of the winner's whitened residuals.
    mean: Features,
    /// The unit vector along which effort moves them.
    effort: Features,
    /// All but the tolerance for the run's onset.
    tolerance: f32,
    /// What tolerances that are stated for eight channels are multiplied by.
    scale: f32,
    /// How many of the first features are judged. Whitening is triangular, so later ones do not enter them.
    features: usize,
}

impl GroupMisfit {
    fn begin(
        likelihoods: &Likelihoods,
        group: &Group,
        winner: usize,
        roles: &[Role],
        caution: &Caution,
    ) -> Self {
        let (own, features) = (&group.distributions[winner].mean, group.map.steady_features());
        let rest =
            roles.iter().position(|&role| role == Role::Rest).map(|rest| &group.distributions[rest].mean[..]);
        let mut effort = likelihoods.whitened(winner, group.map.effort_direction(own, rest).into_iter());
        effort[features..].fill(0.0);
        let length = dot(&effort, &effort).sqrt().max(f32::MIN_POSITIVE);
        // A distance in few dimensions is less steady for its size, so tolerance shrinks only by the root.
        let scale = ((features - 1) as f32 / (MAX_FEATURES - 1) as f32).sqrt();
        let mut begun = Self {
            mean: [0.0; MAX_FEATURES],
            effort: effort.map(|x| x / length),
            tolerance: 0.0,
            scale,
            features,
        };

        let others = (0..roles.len()).filter(|&class| class != winner && roles[class] == Role::Single);
        let distances = others.map(|class| {
            let difference = group.distributions[class].mean.iter().zip(own).map(|(other, own)| other - own);
            begun.apart_from_effort(&likelihoods.whitened(winner, difference))
        });
        let (sum, count) = distances.fold((0.0, 0.0), |(sum, count), distance| (sum + distance, count + 1.0));
        let separation = if count > 0.0 { sum / count } else { scale * caution.usual_separation };
        begun.tolerance = scale * (caution.base_tolerance + caution.calibration_tolerance_s / group.known_s)
            + caution.separation_tolerance * separation;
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

impl Misfit {
    pub fn new(groups: usize) -> Self {
        Self { winner: None, decisions: 0.0, variance: 0.0, groups: Vec::with_capacity(groups) }
    }

    pub fn forget(&mut self) {
        self.winner = None;
    }

    /// Takes the window that `likelihoods` last scored. True if the run is too unlike `winner` to act on.
    pub fn rejects(
        &mut self,
        winner: usize,
        likelihoods: &[Likelihoods],
        groups: &[Group],
        roles: &[Role],
        caution: &Caution,
        step_ms: f32,
    ) -> bool {
        if self.winner.replace(winner) != Some(winner) {
            self.decisions = 0.0;
            self.groups.clear();
            let begin = |(likelihoods, group)| GroupMisfit::begin(likelihoods, group, winner, roles, caution);
            self.groups.extend(likelihoods.iter().zip(groups).map(begin));
        }
        self.decisions = (self.decisions + 1.0).min(caution.memory_ms / step_ms).max(1.0);
        let weight = self.decisions.recip();
        self.variance = (1.0 - weight).powi(2) * self.variance + weight * weight;
        let mut excess = 0.0;
        for (group, likelihoods) in self.groups.iter_mut().zip(likelihoods) {
            group
                .mean
                .iter_mut()
                .zip(likelihoods.residual(winner))
                .for_each(|(mean, now)| *mean += weight * (now - *mean));
            let tolerance = group.tolerance + group.scale * caution.onset_tolerance * self.variance;
            excess += group.apart_from_effort(&group.mean) - tolerance;
        }
        excess > 0.0 && roles[winner] != Role::Rest
    }
}
