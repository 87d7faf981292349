//! A level of a chase. Levels are files of their own, which are copied into a subject's folder.

use serde::{Deserialize, Serialize};

use crate::signal::bounded;

bounded!(cherries: u32 = 1..=1000);
bounded!(lifetime_s: f64 = 1.0..=600.0);
bounded!(radius: f64 = 0.05..=2.0);
bounded!(speed: f64 = 0.0..=20.0);
bounded!(turn_rad_s: f64 = 0.0..=20.0);
bounded!(share: f64 = 0.0..=1.0);

/// One file of `levels/`, whose comments explain the fields.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Level {
    pub version: u32,
    pub name: String,
    #[serde(deserialize_with = "cherries")]
    pub cherries: u32,
    #[serde(deserialize_with = "lifetime_s")]
    pub lifetime_s: f64,
    #[serde(deserialize_with = "radius")]
    pub radius: f64,
    #[serde(deserialize_with = "speed")]
    pub speed: f64,
    #[serde(deserialize_with = "turn_rad_s")]
    pub turn_rad_s: f64,
    #[serde(deserialize_with = "share")]
    pub flee: f64,
}
