//! Our parsers, from bytes to the furthest that they lead, for the fuzz targets. True if the bytes were accepted.

use std::path::Path;
use std::sync::Arc;

use crate::analysis::{FittsRules, compare_runs, score_fitts, score_pursuit, score_tracking};
use crate::decode::Decoder;
use crate::store::{self, ReadOptions, SessionLog, Trajectory};

/// A whole log, and then the same bytes as a frame after the settings of `example`, since no fuzzer guesses checksums.
pub fn log(bytes: &[u8], example: &[u8]) -> bool {
    let score = |bytes: &[u8]| {
        SessionLog::parse(bytes, Path::new("fuzz"), true).map(|log| (log.summary(), log.recording())).is_ok()
    };
    score(bytes) | score(&store::with_only_frame(example, bytes))
}

pub fn model(bytes: &[u8]) -> bool {
    let Ok(model) = store::model_from_json(&String::from_utf8_lossy(bytes)) else { return false };
    let row = |index: usize| {
        (0..model.channels())
            .map(|channel| ((index * 7 + channel * 13) % 23) as f32 - 11.0)
            .collect::<Vec<_>>()
    };
    let mut decoder = Decoder::new(Arc::new(model.clone()));
    (0..100).for_each(|index| _ = decoder.push(&row(index)));
    true
}

pub fn table(path: &Path) -> bool {
    let recording = store::read_recording(
        path,
        &ReadOptions { rate_hz: Some(200.0), ..ReadOptions::default() },
        &mut Vec::new(),
    );
    let trajectory = store::read_trajectory(path, &mut Vec::new()).map(|trajectory| match trajectory {
        Trajectory::Pacman(rows) => score_pursuit(&rows).points,
        Trajectory::Fitts(rows) => score_fitts(&rows, &FittsRules::default()).targets,
        Trajectory::Tracking { rows, gesture_required } => {
            score_tracking(&rows, gesture_required).holds.len()
        }
        Trajectory::Diamond(runs) => compare_runs(runs).runs.len(),
    });
    recording.is_ok() || trajectory.is_ok()
}

pub fn dongle(bytes: &[u8]) -> bool {
    crate::device::count_dongle_frames(bytes) > 0
}
