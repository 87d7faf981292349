//! Our parsers, from bytes to the furthest that they lead, for the fuzz targets. True if the bytes were accepted.

use std::path::Path;
use std::sync::Arc;

use crate::decode::Decoder;
use crate::signal::RATE_RANGE_HZ;
use crate::store::{self, ReadOptions, SessionLog};
use crate::tasks;

/// A whole log, and then the same bytes as a frame after the settings of `example`, since no fuzzer guesses checksums.
pub fn log(bytes: &[u8], example: &[u8]) -> bool {
    let score = |bytes: &[u8]| {
        let mut file = store::LogFile::of_bytes(bytes.to_vec(), Path::new("fuzz"));
        SessionLog::parse(&mut file)
            .map(|log| (log.summary(), log.recording_in(&mut file, usize::MAX)))
            .is_ok()
    };
    score(bytes) | score(&store::with_only_frame(example, bytes))
}

pub fn model(bytes: &[u8]) -> bool {
    let Ok(model) = crate::decode::Model::from_json(&String::from_utf8_lossy(bytes)) else { return false };
    let value = |index: usize, channel: usize| ((index * 7 + channel * 13) % 23) as f32 - 11.0;
    let row = |index| Vec::from_iter((0..model.channels()).map(|channel| value(index, channel)));
    let mut decoder = Decoder::new(Arc::new(model.clone()));
    (0..100).for_each(|index| _ = decoder.push(&row(index)));
    true
}

pub fn table(path: &Path) -> bool {
    let is_recording = std::fs::read(path).is_ok_and(|bytes| recording(&bytes, "csv"));
    is_recording | tasks::score_table(path, &tasks::default_table_flags(), &mut Vec::new()).is_ok()
}

/// A file whose name ends in `extension`, under options that its length chooses. It panics on a malformed result.
pub fn recording(bytes: &[u8], extension: &str) -> bool {
    let plain = ReadOptions { rate_hz: Some(200.0), keep_class_numbers: true, ..ReadOptions::default() };
    let options = match bytes.len() % 8 {
        0 => ReadOptions { rate_hz: None, ..plain },
        1 => ReadOptions { channels: "2-3".parse().ok(), time: "1:ms".parse().ok(), ..plain },
        2 => ReadOptions { samples_per_row: 2.try_into().ok(), ..plain },
        3 => ReadOptions { label: "2".parse().ok(), time: "none".parse().ok(), ..plain },
        _ => plain,
    };
    let path = Path::new("fuzz").with_extension(extension);
    let Ok(read) = store::read_bytes_as_recording(&path, bytes, &options) else { return false };
    assert!(read.times_s.len() == read.samples.len() && read.times_s[0] == 0.0 && read.times_s.is_sorted());
    assert!(read.samples.values().iter().all(|value| value.is_finite()));
    assert!(RATE_RANGE_HZ.contains(&read.rate_hz));
    assert!(read.spans.iter().all(|span| !span.rows.is_empty() && span.rows.end <= read.samples.len()));
    assert!(read.spans.array_windows().all(|[one, next]| one.rows.end <= next.rows.start));
    true
}

pub fn dongle(bytes: &[u8]) -> bool {
    crate::device::count_dongle_frames(bytes) > 0
}

pub fn boards(bytes: &[u8]) -> bool {
    crate::device::count_board_samples(bytes) > 0
}
