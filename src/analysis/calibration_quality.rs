//! The figures that a calibration is judged by.

use serde::{Deserialize, Serialize};

use super::{Evaluation, Synergy};
use crate::decode::DecoderKind;

/// How well a calibration's gestures can be told apart, on held-out repetitions.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CalibrationQuality {
    pub evaluated_with: DecoderKind,
    pub evaluation: Evaluation,
    pub synergy: Option<Synergy>,
}
