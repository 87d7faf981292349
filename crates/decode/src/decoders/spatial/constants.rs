//! The constants by which the default decoder decides. A model stores them, so they can be improved.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Constants {
    /// The share of the decoder's window, its newest part, that the moments or the levels cover. A short window leaves
    /// the old gesture behind soon, and adding up evidence makes up for its noise.
    pub moment_share: f64,
    /// The weight of a millisecond of new signal. It is small because overlapping windows are not independent.
    pub evidence_per_ms: f32,
    /// The prior probability of a change of gesture.
    pub change_per_ms: f32,
    /// Nothing moves unless one gesture has more than this probability.
    pub min_probability: f32,
    /// Of Student's t, whose heavy tails keep one odd window from deciding.
    pub degrees_of_freedom: f32,
    /// The variance given to whatever a dead channel would have shown.
    pub dead_channel_variance: f64,
    pub adaptation: Adaptation,
    pub logarithm: Logarithm,
    #[serde(rename = "caution")]
    pub rejection: Rejection,
}

/// The penalties on synthesised pairs, and the thresholds for rejecting a signal that resembles no gesture.
///
/// A signal is judged by the squared Mahalanobis distance of its recent mean from the gesture, leaving out the
/// direction of effort. The tolerances add up to the greatest distance accepted, and are for eight channels.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rejection {
    /// Subtracted from a synthesised pair's log-likelihood for each millisecond, and once on a change to it.
    pub pair_nats_per_ms: f32,
    pub pair_entry_nats: f32,
    /// The time constant of the recent mean, which starts afresh with each gesture.
    pub memory_ms: f32,
    pub base_tolerance: f32,
    /// Divided by the seconds for which a gesture was calibrated, since a short hold gives an uncertain mean.
    pub calibration_tolerance_s: f32,
    /// Multiplied by the mean squared distance to the other single gestures, since gestures that lie far apart leave room.
    pub separation_tolerance: f32,
    /// Multiplied by the share of one window's variance that is left in the recent mean, which is large at an onset.
    pub onset_tolerance: f32,
    /// Replaces the distance to the other gestures in a model of one gesture. It is generous, since the person has no other.
    pub usual_separation: f32,
}

/// How a gesture's mean follows its recent use.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Adaptation {
    /// A window is learnt from only if its decision is this certain, and repeats the one before.
    pub min_probability: f32,
    /// The calibration counts as this much certain use of a gesture.
    pub calibration_ms: f32,
    /// Use of a gesture is remembered for this long.
    pub memory_ms: f32,
    /// A mean moves at most this share of the way from the calibration to recent use.
    pub max_share: f32,
    /// A window is learnt from only if its squared distance from the calibrated gesture is below this, for
    /// each feature. So no run of mistakes can move a gesture far from where it was calibrated.
    pub max_squared_distance: f32,
}

/// How the matrix logarithm is approximated.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Logarithm {
    /// ln t at the first of the quadrature's twelve nodes, and the step from each to the next.
    pub first_node: f32,
    pub node_spacing: f32,
    /// This share of the trace is added to the diagonal, which keeps the matrix positive definite in
    /// single precision however loud the signal.
    pub relative_floor: f32,
}

impl Constants {
    /// What a newly trained model gets.
    pub const LATEST: Self = Self {
        moment_share: 0.6,
        evidence_per_ms: 0.012,
        change_per_ms: 4e-5,
        min_probability: 0.5,
        degrees_of_freedom: 30.0,
        dead_channel_variance: 1e3,
        adaptation: Adaptation {
            min_probability: 0.999,
            calibration_ms: 1500.0,
            memory_ms: 15_000.0,
            max_share: 0.8,
            max_squared_distance: 2.0,
        },
        logarithm: Logarithm { first_node: -5.0, node_spacing: 2.0, relative_floor: 1e-6 },
        rejection: Rejection {
            pair_nats_per_ms: 0.024,
            pair_entry_nats: 8.0,
            memory_ms: 400.0,
            base_tolerance: 6.0,
            calibration_tolerance_s: 50.0,
            separation_tolerance: 0.18,
            onset_tolerance: 40.0,
            usual_separation: 130.0,
        },
    };

    /// A level is steadier than the moments of a few samples, and the sensor has delayed it already.
    /// Its few features vary more from hold to hold than a calibration shows, so it is rejected less readily.
    pub const FOR_ENVELOPES: Self = Self {
        moment_share: 0.25,
        evidence_per_ms: 0.03,
        change_per_ms: 1e-3,
        rejection: Rejection { separation_tolerance: 0.25, ..Self::LATEST.rejection },
        ..Self::LATEST
    };

    pub fn moment_rows(&self, window_rows: usize) -> usize {
        (window_rows as f64 * self.moment_share).round() as usize
    }

    pub fn is_valid(&self, window_rows: usize) -> bool {
        let Self { adaptation, logarithm, .. } = self;
        let shares = [
            self.change_per_ms,
            self.min_probability,
            adaptation.min_probability,
            adaptation.max_share,
            logarithm.relative_floor,
        ];
        let amounts = [
            self.evidence_per_ms,
            self.degrees_of_freedom,
            self.dead_channel_variance as f32,
            adaptation.calibration_ms,
            adaptation.memory_ms,
            adaptation.max_squared_distance,
            logarithm.node_spacing,
        ];
        (1..=window_rows).contains(&self.moment_rows(window_rows))
            && shares.iter().all(|share| (0.0..=1.0).contains(share))
            && amounts.iter().all(|&amount| amount > 0.0 && amount <= 1e9)
            && logarithm.first_node.is_finite()
            && self.rejection.is_valid()
    }
}

impl Rejection {
    fn is_valid(&self) -> bool {
        let amounts = [
            self.pair_nats_per_ms,
            self.pair_entry_nats,
            self.memory_ms,
            self.base_tolerance,
            self.calibration_tolerance_s,
            self.separation_tolerance,
            self.onset_tolerance,
            self.usual_separation,
        ];
        amounts.iter().all(|amount| (0.0..=1e30).contains(amount))
    }
}
