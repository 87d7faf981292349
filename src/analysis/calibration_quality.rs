//! The figures that a calibration is judged by.

use serde::{Deserialize, Serialize};

use super::{Evaluation, PaperScores, Synergy};
use crate::decode::DecoderKind;

/// How well a calibration's gestures can be told apart, on held-out repetitions.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CalibrationQuality {
    pub evaluated_with: DecoderKind,
    pub evaluation: Evaluation,
    pub synergy: Option<Synergy>,
    /// Only a subject's first calibration in a programme has them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub paper_scores: Option<PaperScores>,
}
