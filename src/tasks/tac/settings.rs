//! The TAC test's joints and settings.

use serde::{Deserialize, Serialize};

use crate::language::msg;
use crate::signal::{Gesture, bounded};

bounded!(at_once: [usize] = 1..=3);
bounded!(distance_deg: f64 = 10.0..=90.0);
bounded!(tolerance_deg: f64 = 1.0..=30.0);
bounded!(hold_s: f64 = 0.1..=10.0);
bounded!(timeout_s: f64 = 1.0..=120.0);
bounded!(speed_deg_s: f64 = 10.0..=400.0);
bounded!(repetitions: usize = 1..=8);
bounded!(practice: usize = 0..=12);
bounded!(rest_s: f64 = 0.0..=600.0);

/// An angle for each of [`Joint::ALL`], from the neutral one.
pub type Posture = glam::DVec3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Joint {
    /// Flexion and extension
    Wrist,
    /// Pronation and supination
    Forearm,
    /// A fist and an open hand
    Hand,
}

impl Joint {
    pub const ALL: [Self; 3] = [Self::Wrist, Self::Forearm, Self::Hand];

    pub fn movement(self) -> &'static str {
        [msg!("tac-wrist"), msg!("tac-forearm"), msg!("tac-hand")][self as usize].text()
    }

    /// The gestures that lower and raise its angle.
    pub fn gesture_names(self) -> [&'static str; 2] {
        [["flexion", "extension"], ["pronation", "supination"], ["fist", "open"]][self as usize]
    }
}

/// The angles and times are those of Simon et al. 2011.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TacSettings {
    /// Those that can move. Any of them can stray, whether or not a posture needs it.
    pub joints: Vec<Joint>,
    /// How many joints a posture may need.
    #[serde(deserialize_with = "at_once")]
    pub at_once: Vec<usize>,
    #[serde(deserialize_with = "distance_deg")]
    pub distance_deg: f64,
    #[serde(deserialize_with = "tolerance_deg")]
    pub tolerance_deg: f64,
    #[serde(deserialize_with = "hold_s")]
    pub hold_s: f64,
    /// For each joint that a posture needs.
    #[serde(deserialize_with = "timeout_s")]
    pub timeout_s: f64,
    #[serde(deserialize_with = "speed_deg_s")]
    pub speed_deg_s: f64,
    /// Of every posture.
    #[serde(deserialize_with = "repetitions")]
    pub repetitions: usize,
    #[serde(deserialize_with = "practice")]
    pub practice: usize,
    #[serde(deserialize_with = "rest_s")]
    pub rest_s: f64,
}

impl Default for TacSettings {
    fn default() -> Self {
        Self {
            // The hand's two gestures use most muscles at once, and an armband confuses them most.
            joints: vec![Joint::Wrist, Joint::Forearm],
            at_once: vec![1, 2, 3],
            distance_deg: 75.0,
            tolerance_deg: 5.0,
            hold_s: 2.0,
            timeout_s: 15.0,
            speed_deg_s: 100.0,
            repetitions: 2,
            practice: 4,
            rest_s: 15.0,
        }
    }
}

/// How many joints `posture` needs.
pub fn joints_away(posture: Posture) -> usize {
    posture.to_array().into_iter().filter(|&angle| angle != 0.0).count()
}

impl TacSettings {
    pub fn gestures(&self) -> Vec<Gesture> {
        self.joints.iter().flat_map(|joint| joint.gesture_names()).map(Gesture::new).collect()
    }

    /// Every way of setting the joints at the distance or at neutral that needs a number of them in `at_once`.
    pub fn postures(&self) -> Vec<Posture> {
        let mut postures = vec![Posture::ZERO];
        for &joint in &self.joints {
            let step = Posture::AXES[joint as usize] * self.distance_deg;
            postures = [Posture::ZERO, step, -step]
                .iter()
                .flat_map(|&moved| postures.iter().map(move |&own| own + moved))
                .collect();
        }
        postures.retain(|&posture| self.at_once.contains(&joints_away(posture)));
        postures
    }
}
