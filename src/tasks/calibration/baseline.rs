//! A subject's synthetic test: their first calibration, put through the two classifiers of Lobov et al. 2018.

use std::path::Path;

use crate::analysis::{Evaluation, Synergy, cross_validate};
use crate::decode::{DecoderKind, TrainOptions};
use crate::error::Result;
use crate::signal::Progress;
use crate::store::SessionLog;

/// The paper's G1 to G4.
pub const GESTURES: [&str; 4] = ["flexion", "extension", "radial", "ulnar"];
pub const CLASSIFIERS: [DecoderKind; 2] = [DecoderKind::ANN, DecoderKind::LDA];

pub struct Baseline {
    pub synergy: Synergy,
    /// The ANN's, whichever decoder the subject played with, so that subjects compare.
    pub e_ms: Option<f64>,
    /// For each of [`CLASSIFIERS`], the F of each of [`GESTURES`].
    pub f: [[Option<f64>; 4]; 2],
}

impl Baseline {
    /// None unless the calibration at `path` holds all four gestures on eight channels.
    pub fn read(path: &Path) -> Result<Option<Self>> {
        Self::of_log(&SessionLog::read_with_emg(path)?).map_err(|error| error.in_file(path))
    }

    fn of_log(log: &SessionLog) -> Result<Option<Self>> {
        let Some((quality, recording)) = log.quality.as_ref().zip(log.recording()) else { return Ok(None) };
        let evaluate = |decoder| -> Result<Evaluation> {
            if quality.evaluation.decoder == decoder {
                return Ok(quality.evaluation.clone());
            }
            let options = TrainOptions { decoder, seed: log.info.seed, ..TrainOptions::default() };
            cross_validate(std::slice::from_ref(&recording), &[], &options, &Progress::default())
        };
        let [ann, lda] = CLASSIFIERS.map(evaluate);
        let (ann, lda) = (ann?, lda?);
        let f = |found: &Evaluation| {
            GESTURES.map(|name| found.gestures.iter().find(|score| score.gesture.is(name))?.f)
        };
        let e_ms = ann.e_ms.filter(|&error| error > 0.0);
        Ok(quality.synergy.clone().map(|synergy| Self { synergy, e_ms, f: [f(&ann), f(&lda)] }))
    }

    /// Eq. 9.
    pub fn re(&self, median_error: Option<f64>) -> Option<f64> {
        Some((self.e_ms? / median_error?).ln())
    }

    /// Eq. 21 for one gesture.
    pub fn sac_of(&self, gesture: &str) -> Option<f64> {
        self.synergy.gestures.iter().find(|found| found.gesture.is(gesture)).map(|found| found.ratio.ln())
    }
}
