//! The figures that a calibration is judged by.

use serde::{Deserialize, Serialize};

use super::{Evaluation, Synergy, cross_validate};
use crate::decode::{DecoderKind, TrainOptions};
use crate::error::Result;
use crate::signal::{Progress, Recording};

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

/// One calibration put through the two classifiers of Lobov et al. 2018, whichever decoder it was made for.
///
/// Calibration logs store this as JSON, so its keys must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PaperScores {
    /// The ANN's, over all the gestures that were calibrated.
    pub e_ms: Option<f64>,
    /// For each of [`Self::CLASSIFIERS`], the F of each of [`Self::GESTURES`].
    pub f: [[Option<f64>; 4]; 2],
}

impl PaperScores {
    /// The paper's G1 to G4.
    pub const GESTURES: [&str; 4] = ["flexion", "extension", "radial", "ulnar"];
    pub const CLASSIFIERS: [DecoderKind; 2] = [DecoderKind::ANN, DecoderKind::LDA];

    /// `known` is the calibration's own evaluation, which saves training the ANN once more if it is the ANN's.
    pub fn of(calibration: &Recording, seed: u64, known: &Evaluation) -> Result<Self> {
        let evaluate = |recording: &Recording, decoder| {
            let options = TrainOptions { decoder, seed, ..TrainOptions::default() };
            cross_validate(std::slice::from_ref(recording), &[], &options, &Progress::default())
        };
        // The paper's figure 5 has rest and these four. Diagonals would be confused with their own halves.
        let mut basic = calibration.clone();
        basic
            .spans
            .retain(|span| span.gesture.is_rest() || Self::GESTURES.iter().any(|name| span.gesture.is(name)));
        let [ann, lda] = Self::CLASSIFIERS.map(|decoder| evaluate(&basic, decoder));
        let (ann, lda) = (ann?, lda?);
        let e_ms = if known.decoder == DecoderKind::ANN {
            known.e_ms
        } else if basic.spans.len() == calibration.spans.len() {
            ann.e_ms
        } else {
            evaluate(calibration, DecoderKind::ANN)?.e_ms
        };
        let f = |found: Evaluation| {
            Self::GESTURES.map(|name| found.gestures.iter().find(|score| score.gesture.is(name))?.f)
        };
        Ok(Self { e_ms: e_ms.filter(|&error| error > 0.0), f: [ann, lda].map(f) })
    }
}
