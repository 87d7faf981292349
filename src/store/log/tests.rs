use proptest::prelude::*;
use serde_json::Value;

use super::record::Record;
use super::*;
use crate::store::prelude::*;
use crate::task_core::{LoggedRow, Task};
use crate::tasks::pacman::Pacman;
use crate::tasks::parts::to_json;

type PacmanRow = <Pacman as Task>::Row;

fn example(version: u32, task: &str) -> Vec<u8> {
    std::fs::read(format!("{}/sessions/v{version}/simulated-{task}.myolog", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

/// A game in each version of the format.
fn games() -> [Vec<u8>; 2] {
    [1, 2].map(|version| example(version, "pacman"))
}

fn parse(bytes: &[u8]) -> Result<SessionLog> {
    SessionLog::parse(&mut file(bytes))
}

fn file(bytes: &[u8]) -> LogFile {
    LogFile::of_bytes(bytes.to_vec(), Path::new("test.myolog"))
}

fn summary(bytes: &[u8]) -> Value {
    to_json(parse(bytes).unwrap().summary())
}

fn rows(log: &SessionLog) -> &[PacmanRow] {
    log.trajectory.rows()
}

fn frames_of(log: &[u8]) -> Vec<Range<usize>> {
    frame::Frames::new(&mut file(log)).map(|frame| frame.bytes).collect()
}

/// `log` with a byte changed in the middle of each of these frames.
fn with_damage(log: &[u8], frames: impl IntoIterator<Item = usize>) -> Vec<u8> {
    let (ranges, mut damaged) = (frames_of(log), log.to_vec());
    for frame in frames {
        damaged[ranges[frame].start.midpoint(ranges[frame].end)] ^= 0x40;
    }
    damaged
}

fn entries_of(log: &[u8]) -> Vec<Entry> {
    let mut entries = Vec::new();
    for_each_entry(&mut file(log), |entry| entries.push(entry.clone())).unwrap();
    entries
}

fn encoded(entries: &[Entry]) -> Vec<u8> {
    let mut payload = Vec::new();
    for entry in entries {
        record::encode(entry, &mut payload);
    }
    payload
}

/// The example's settings and about 2 s of its play, in ten frames, with the number of entries in each.
fn small_log() -> (Vec<u8>, Vec<usize>) {
    let entries = entries_of(&example(2, "pacman"));
    let is_play = |entry: &&Entry| matches!(entry, Entry::Row(_) | Entry::TrialEnded(_));
    let play: Vec<_> = entries.iter().filter(is_play).take(200).cloned().collect();
    let (settings, end) = (&entries[..1], &entries[entries.len() - 1..]);
    let frames = Vec::from_iter([settings; 2].into_iter().chain(play.chunks(29)).chain([end]));
    let mut bytes = frame::preamble();
    for (number, entries) in (0..).zip(&frames) {
        bytes.extend(frame::frame(number, &encoded(entries)));
    }
    (bytes, frames.iter().map(|entries| entries.len()).collect())
}

#[test]
fn damage_at_any_byte_costs_one_frame_at_most_and_is_never_taken_for_a_cut() {
    let (mut bytes, frame_sizes) = small_log();
    let (whole, all, play_start) =
        (parse(&bytes).unwrap(), entries_of(&bytes).len(), frames_of(&bytes)[2].start);
    assert!(whole.warnings().is_empty() && rows(&whole).len() > 150);
    for at in 0..bytes.len() {
        bytes[at] ^= 1 << (at % 8);
        let (log, lost) = (parse(&bytes).unwrap(), all - entries_of(&bytes).len());
        assert!(!log.faults.is_empty() && !log.is_cut_short, "byte {at}");
        assert_eq!(log.damaged, at >= play_start, "byte {at}");
        assert!(lost == 0 || frame_sizes.contains(&lost), "byte {at} lost {lost}");
        // Whatever trial is still scored has no row missing from its beginning or its middle.
        for trial in rows(&log).chunk_by(|a, b| a.trial == b.trial) {
            let original: Vec<_> =
                rows(&whole).iter().filter(|row| row.trial == trial[0].trial).copied().collect();
            assert!(trial == original || (log.ending.is_none() && original.starts_with(trial)), "byte {at}");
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
        assert!(log.warnings()[0].contains("cut short") && !log.summary().completed && !log.damaged);
        assert!(rows(&whole).starts_with(rows(&log)));
    }
    assert!(opened);
}

#[test]
fn a_game_with_all_of_its_play_corrupt_is_damaged_and_has_no_result() {
    for game in games() {
        let log = parse(&with_damage(&game, 3..frames_of(&game).len())).unwrap();
        assert!(log.damaged && !log.is_cut_short);
        assert_eq!(log.summary().no_result, Some(NoResult::Damaged));
    }
}

#[test]
fn harmless_damage_is_named_and_changes_no_figure() {
    for game in games() {
        let (before, after) = game.split_at(frames_of(&game)[20].start);
        let mut no_preamble = game.clone();
        no_preamble[9] ^= 1;
        for (harmed, words) in [
            ([&game[..], b"\n"].concat(), "1 stray byte(s) after its end"),
            ([before, b"stray", after].concat(), "5 stray or unreadable bytes"),
            (no_preamble, "16 stray or unreadable bytes"),
            (with_damage(&game, [0]), "one copy of its settings"),
            (with_damage(&game, [1]), "lost a model"),
            (with_damage(&game, [2]), "one copy of its settings"),
            (game.repeat(2), "second log"),
        ] {
            assert_eq!(summary(&harmed), summary(&game), "{words}");
            let warnings = parse(&harmed).unwrap().warnings();
            assert!(warnings.len() == 1 && warnings[0].contains(words), "{warnings:?}");
        }
    }
}

#[test]
fn damage_before_a_trial_begins_leaves_that_trial_in() {
    for version in [1, 2] {
        for task in ["pacman", "fitts", "tracking"] {
            // The fourth frame is in the countdown.
            let whole = example(version, task);
            let mut expected = summary(&whole);
            let found = summary(&with_damage(&whole, [4]));
            expected["damaged"] = true.into();
            ["duration_s", "unpaused_s"].into_iter().for_each(|time| expected[time] = found[time].clone());
            assert_eq!(found, expected, "{task}");
        }
    }
}

#[test]
fn a_frame_that_has_lost_bytes_does_not_take_the_next_one_with_it() {
    let (bytes, frame_sizes) = small_log();
    let end = frames_of(&bytes)[4].end;
    let shortened = [&bytes[..end - 50], &bytes[end..]].concat();
    assert_eq!(entries_of(&bytes).len() - entries_of(&shortened).len(), frame_sizes[4]);
}

#[test]
fn a_log_joined_to_another_is_scored_by_itself() {
    for (game, test_version) in games().iter().flat_map(|game| [(game, 1), (game, 2)]) {
        let (test, cut_at) = (example(test_version, "fitts"), frames_of(game)[25].start);
        // The first log is whole, cut between frames, or cut within one.
        for first in [&game[..], &game[..cut_at], &game[..cut_at + 99]] {
            let joined = [first, &test].concat();
            assert_eq!(summary(&joined), summary(first));
            let advice = format!("from byte {} on", first.len());
            for joined in [with_damage(&joined, [0]), joined] {
                assert!(parse(&joined).unwrap().faults.last().unwrap().contains(&advice), "{advice}");
            }
        }
    }
}

#[test]
fn frames_of_another_log_cost_only_the_frames_that_they_replace() {
    for (version, game) in (1..).zip(games()) {
        let (test, ranges) = (example(version, "fitts"), frames_of(&game));
        let other_game = frame::frame(60, &game[ranges[40].clone()][20..]);
        let strays = [&test[frames_of(&test)[5].clone()], &test[frames_of(&test)[60].clone()], &other_game];
        for stray in strays {
            let (before, frame) = (&game[..ranges[25].start], &ranges[25]);
            assert_eq!(summary(&[before, stray, &game[frame.start..]].concat()), summary(&game));
            let overwritten = [before, stray, &game[frame.end..]].concat();
            assert_eq!(summary(&overwritten), summary(&with_damage(&game, [25])));
        }
    }
}

#[test]
fn a_joined_log_that_has_lost_its_beginning_adds_no_hits() {
    for (version, game) in (1..).zip(games()) {
        let (test, first) = (example(version, "fitts"), &game[..frames_of(&game)[25].start]);
        for from in [10, 60] {
            let joined = summary(&[first, &test[frames_of(&test)[from].start..]].concat());
            assert!(joined["damaged"] == true && joined["completed"] == false);
            for key in ["cherries", "missed", "points", "duration_s"] {
                assert_eq!(joined[key], summary(first)[key], "{key}");
            }
        }
    }
}

#[test]
fn a_log_that_has_lost_its_whole_header_is_still_known_for_a_log() {
    let game = example(2, "pacman");
    let error = parse(&game[frames_of(&game)[3].start..]).unwrap_err();
    assert!(error.cause.contains("damaged before its settings"), "{error}");
}

#[test]
fn an_unknown_record_is_named_and_in_version_2_costs_nothing() {
    let [first, second] = games();
    let payload = [&[99, 3, 1, 2, 3][..], &encoded(&[Entry::Step, Entry::End(Ending::Completed)])].concat();
    let log = parse(&with_only_frame(&second, &payload)).unwrap();
    assert!(log.faults[0].contains("number 99") && log.summary().completed);
    assert!(!log.damaged && log.duration_s == 0.01);
    // A step, records 17 and 18, another step, and then one whose length cannot be known.
    let log = parse(&with_only_frame(&first, &[9, 17, 18, 1, b'a', 9, 99, 9])).unwrap();
    assert!(log.damaged && log.duration_s == 0.02);
    for number in [17, 18, 99] {
        assert!(log.faults.iter().any(|fault| fault.contains(&format!("number {number}"))), "{number}");
    }
}

#[test]
fn a_record_has_the_bytes_that_the_manual_gives_it() {
    let row = Entry::Row(LoggedRow::new(3.0, 2, [0.5]));
    assert_eq!(encoded(&[Entry::Step, row]), [9, 0, 19, 10, 251, 44, 1, 2, 1, 1, 0, 0, 0, 63]);
}

#[test]
fn version_2_holds_every_entry_of_version_1_exactly() {
    for task in ["calibration", "pacman", "fitts", "tracking"] {
        let (entries, mut read_back) = (entries_of(&example(1, task)), Vec::new());
        record::decode(&encoded(&entries), |record| match record {
            Record::Known(entry) => read_back.push(entry.clone()),
            other => panic!("{other:?}"),
        });
        assert!(entries == read_back, "{task}");
    }
}

#[test]
fn a_length_that_claims_gigabytes_allocates_nothing() {
    // An `Info` record whose string is said to be 2^60 bytes long.
    let huge = [&[253][..], &(1_u64 << 60).to_le_bytes()].concat();
    for (version, start) in [(1, &[0][..]), (2, &[0]), (2, &[0, 9])] {
        let mut records = Vec::new();
        header::decode(version, &[start, &huge].concat(), |record| records.push(record == Record::Malformed));
        assert_eq!(records, [true]);
    }
}

#[test]
fn a_trial_that_leaps_in_time_is_left_out_instead_of_being_filled_in() {
    let row =
        |time_s| Entry::Row(LoggedRow::new(time_s, 1, [0.0, 1.0, 0.0, 0.0, 5.0, 0.0, 0.0, 0.0, 0.0, 0.0]));
    let log = parse(&with_only_frame(&example(2, "pacman"), &encoded(&[row(1.0), row(4e7)]))).unwrap();
    assert!(log.damaged && rows(&log).is_empty());
}

#[test]
fn no_velocity_is_taken_across_a_pause() {
    // Pacman heads for the cherry before and after a pause, which resets his position.
    let row = |step: u32| {
        let (segment, x) = (f64::from(step / 6), f64::from(step % 6));
        let values = [segment, 1.0, x, 0.0, 50.0, 0.0, 0.0, 0.0, 0.0, 0.0];
        Entry::Row(LoggedRow::new(f64::from(step) / 100.0, 1, values))
    };
    let entries: Vec<_> = (0..12).map(row).chain([Entry::End(Ending::Completed)]).collect();
    let score = summary(&with_only_frame(&example(2, "pacman"), &encoded(&entries)));
    assert!(score["points"] == 2 && score["deviation"]["mean_abs_rad"] == 0.0, "{score}");
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(1000))]

    #[test]
    fn any_payload_behind_a_good_checksum_is_scored_or_reported(
        version in 1..=2_u32, kind in 0..21_u8, rest in prop::collection::vec(any::<u8>(), 0..60),
    ) {
        let length = if version == 1 { &[][..] } else { &[rest.len() as u8] };
        let log = parse(&with_only_frame(&example(version, "pacman"), &[&[kind], length, &rest].concat())).unwrap();
        prop_assert!(log.summary().completed || !log.warnings().is_empty() || log.ending.is_some());
    }
}

#[test]
fn an_amplifiers_stored_sac_is_measured_again_after_filtering() {
    let folder = tempfile::tempdir().unwrap();
    let root = env!("CARGO_MANIFEST_DIR");
    let guest = format!("{root}/sessions/release-0.1.0/data/guest");
    let myo = std::fs::read(format!("{guest}/0001-2026-12-24-calibration-simulated.myolog")).unwrap();
    let right = parse(&myo).unwrap().quality.unwrap().synergy.unwrap().best.sac;
    // This imitates an old log from an amplifier with an offset, which stored a SAC of 0.
    let amplified = entries_of(&myo).into_iter().map(|entry| match entry {
        Entry::Info(json) => Entry::Info(json.replace("simulated arm", "amplifier")),
        Entry::Quality(json) => Entry::Quality(json.replace(&right.to_string(), "0.0")),
        Entry::Samples { second_source, first_index, arrival_s, samples } => {
            let samples =
                Samples::from_values(8, samples.values().iter().map(|value| value + 5000.0).collect());
            Entry::Samples { second_source, first_index, arrival_s, samples }
        }
        other => other,
    });
    let path = folder.path().join("amplifier.myolog");
    let only_frame = frame::frame(0, &encoded(&Vec::from_iter(amplified)));
    std::fs::write(&path, [frame::preamble(), only_frame].concat()).unwrap();
    let found = SessionLog::read(&path).unwrap().quality.unwrap().synergy.unwrap().best.sac;
    assert!(right > 0.5 && (found - right).abs() < 0.02, "{found} is not {right}");
}

#[test]
fn a_backlog_that_is_larger_than_a_frame_is_read_back() {
    let (folder, info) = (tempfile::tempdir().unwrap(), parse(&example(2, "calibration")).unwrap().info);
    let (path, channels) = (folder.path().join("backlog.myolog"), info.source.as_ref().unwrap().channels);
    let mut writer =
        LogWriter::start(std::fs::File::create(&path).unwrap(), &path, &info, Vec::new()).unwrap();
    let rows = (1 << 18) / channels;
    for chunk in 0..70 {
        let samples = Samples::from_values(channels, vec![0.5; rows * channels]);
        let first_index = (chunk * rows) as u64;
        writer.append(&Entry::Samples { second_source: false, first_index, arrival_s: 0.0, samples });
    }
    let log = SessionLog::read(&writer.finish().unwrap()).unwrap();
    assert_eq!((log.emg_rows, log.damaged), (70 * rows, false));
}
