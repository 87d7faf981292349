//! A subject's synthetic test: their first calibration, put through the two classifiers of Lobov et al. 2018.

use std::path::Path;

use crate::analysis::{CalibrationQuality, PaperScores, Synergy, synergy};
use crate::error::Result;
use crate::store::SessionLog;

pub struct Baseline {
    pub synergy: Synergy,
    pub scores: PaperScores,
}

impl Baseline {
    /// None unless the calibration at `path` holds all four gestures on eight channels.
    pub fn read(path: &Path) -> Result<Option<Self>> {
        let log = SessionLog::read(path)?;
        let Some(CalibrationQuality { evaluation, synergy: Some(stored), paper_scores, .. }) = &log.quality
        else {
            return Ok(None);
        };
        if let Some(scores) = paper_scores {
            return Ok(Some(Self { synergy: stored.clone(), scores: scores.clone() }));
        }
        let Some(recording) = log.recording()? else { return Ok(None) };
        let scores =
            PaperScores::of(&recording, log.info.seed, evaluation).map_err(|error| error.in_file(path))?;
        Ok(synergy(&log.behind_filters(recording)?).map(|synergy| Self { synergy, scores }))
    }

    /// Eq. 9.
    pub fn re(&self, median_error: Option<f64>) -> Option<f64> {
        Some((self.scores.e_ms? / median_error?).ln())
    }

    /// For the turn of the band that fits best. As the channels are numbered, it mostly shows how the band was put on.
    pub fn aligned_sac(&self) -> f64 {
        self.synergy.best.sac
    }

    /// Eq. 21 for one gesture, with the band aligned.
    pub fn sac_of(&self, gesture: &str) -> Option<f64> {
        self.synergy
            .best
            .gestures
            .iter()
            .find(|found| found.gesture.is(gesture))
            .map(|found| found.ratio.ln())
    }
}
