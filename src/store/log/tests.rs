use std::path::Path;

use proptest::prelude::*;

use super::*;
use crate::analysis::TaskScore;
use crate::task::{Event, PacmanRow};

const EXAMPLE: &[u8] = include_bytes!("../../../sessions/v1/simulated-pacman.myolog");

fn parse(bytes: &[u8]) -> crate::error::Result<SessionLog> {
    SessionLog::parse(bytes, Path::new("test.myolog"), false)
}

/// The example's settings and about 2 s of its play, in ten frames, with the number of entries in each.
fn small_log() -> (Vec<u8>, Vec<usize>) {
    let mut entries = Vec::new();
    for_each_entry(EXAMPLE, |entry| entries.extend(entry)).unwrap();
    let play: Vec<_> =
        entries.iter().filter(|entry| matches!(entry, Entry::Task(_))).take(200).cloned().collect();
    let frames: Vec<&[Entry]> = [&entries[..1]; 2]
        .into_iter()
        .chain(play.chunks(29))
        .chain([&entries[entries.len() - 1..]])
        .collect();
    let mut bytes = frame::preamble();
    for (number, entries) in (0..).zip(&frames) {
        let mut payload = Vec::new();
        entries.iter().for_each(|entry| record::encode(entry, &mut payload));
        bytes.extend(frame::frame(number, &payload));
    }
    (bytes, frames.iter().map(|entries| entries.len()).collect())
}

fn count_entries(bytes: &[u8]) -> usize {
    let mut count = 0;
    for_each_entry(bytes, |entry| count += usize::from(entry.is_some())).unwrap();
    count
}

#[test]
fn damage_at_any_byte_costs_one_frame_at_most_and_is_reported() {
    let (mut bytes, frame_sizes) = small_log();
    let (whole, all) = (parse(&bytes).unwrap(), count_entries(&bytes));
    assert!(whole.warnings.is_empty() && whole.history.pacman.len() > 150);
    for at in 0..bytes.len() {
        bytes[at] ^= 1 << (at % 8);
        let (log, lost) = (parse(&bytes).unwrap(), all - count_entries(&bytes));
        assert!(!log.warnings.is_empty(), "byte {at}");
        assert!(lost == 0 || frame_sizes.contains(&lost), "byte {at} lost {lost}");
        // Whatever trial is still scored is scored on all of its rows.
        for trial in log.history.pacman.chunk_by(|a, b| a.trial == b.trial).filter(|_| log.damaged) {
            let original: Vec<PacmanRow> =
                whole.history.pacman.iter().filter(|row| row.trial == trial[0].trial).copied().collect();
            assert_eq!(trial, original, "byte {at}");
        }
        bytes[at] ^= 1 << (at % 8);
    }
}

#[test]
fn a_log_cut_at_any_byte_gives_its_beginning_and_says_so() {
    let (bytes, _) = small_log();
    let (whole, mut opened) = (parse(&bytes).unwrap(), false);
    for length in 0..bytes.len() {
        let Ok(log) = parse(&bytes[..length]) else {
            assert!(!opened, "{length} bytes do not open, though fewer did");
            continue;
        };
        opened = true;
        assert!(log.warnings[0].contains("cut short") && !log.summary().completed);
        assert!(whole.history.pacman.starts_with(&log.history.pacman));
    }
    assert!(opened);
}

#[test]
fn a_log_pasted_onto_itself_is_not_scored_twice() {
    let points = |bytes: &[u8]| match parse(bytes).unwrap().summary().score {
        TaskScore::Pacman(game) => (game.score, game.pursuit.points),
        other => panic!("{other:?}"),
    };
    assert_eq!(points(&EXAMPLE.repeat(2)), points(EXAMPLE));
}

#[test]
fn a_length_that_claims_gigabytes_allocates_nothing() {
    // An `Info` record whose string is said to be 2^60 bytes long.
    assert_eq!(record::decode(&[&[0, 253][..], &(1_u64 << 60).to_le_bytes()].concat()), None);
}

#[test]
fn a_trial_that_leaps_in_time_is_left_out_instead_of_being_filled_in() {
    let mut payload = Vec::new();
    for time_s in [1.0, 4e7] {
        let row = PacmanRow {
            time_s,
            trial: 1,
            segment: 0,
            level: 1,
            pacman: (0.0, 0.0).into(),
            cherry: (5.0, 0.0).into(),
            q: [0.0; 4],
        };
        record::encode(&Entry::Task(Event::Pacman(row)), &mut payload);
    }
    let log = parse(&with_only_frame(EXAMPLE, &payload)).unwrap();
    assert!(log.damaged && log.history.pacman.is_empty());
}

#[test]
fn a_pause_parts_the_rows_that_are_differenced() {
    let row = |time_s, segment, x| PacmanRow {
        time_s,
        trial: 1,
        segment,
        level: 1,
        pacman: (x, 0.0).into(),
        cherry: (5.0, 0.0).into(),
        q: [0.0; 4],
    };
    let stored =
        [row(0.0, 0, 0.0), row(0.05, 0, 1.0), row(0.1, 1, -3.0), row(0.15, 1, -2.0)].map(
            |row| match as_stored(&Entry::Task(Event::Pacman(row))) {
                Some(Entry::Task(Event::Pacman(row))) => row,
                other => panic!("{other:?}"),
            },
        );
    let score = crate::analysis::score_pursuit(&stored);
    assert_eq!((score.points, score.deviation.mean_abs_rad), (2, Some(0.0)));
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(500))]

    #[test]
    fn any_payload_behind_a_good_checksum_is_scored_or_reported(kind in 0..20_u8, rest in prop::collection::vec(any::<u8>(), 0..60)) {
        let log = parse(&with_only_frame(EXAMPLE, &[&[kind], &rest[..]].concat())).unwrap();
        prop_assert!(log.summary().completed || !log.warnings.is_empty() || log.ending.is_some());
    }
}
