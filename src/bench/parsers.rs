//! Our parsers, from bytes to the furthest that they lead, for the fuzz targets. True if the bytes were accepted.

use std::path::Path;
use std::sync::Arc;

use crate::decode::Decoder;
use crate::store::{self, ReadOptions, SessionLog};
use crate::tasks;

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

    let trajectory = tasks::score_table(path, &tasks::default_table_flags(), &mut Vec::new());
    recording.is_ok() || trajectory.is_ok()
}

pub fn dongle(bytes: &[u8]) -> bool {
    crate::device::count_dongle_frames(bytes) > 0
}

pub fn boards(bytes: &[u8]) -> bool {
    crate::device::count_board_samples(bytes) > 0
}
