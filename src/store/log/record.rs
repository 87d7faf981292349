//! The stored form of log entries, version 1 (`docs/formats.md`).
//!
//! bincode numbers variants and fields by position: never reorder or change them, only append.

use serde::{Deserialize, Serialize};

use super::entry::{Ending, Entry, Pause};
use crate::signal::{Gesture, MAX_CHANNELS, Samples, Vec2};
use crate::task::{DiamondRow, Event, FittsRow, Outcome, PacmanRow, TrackingRow, TrialEnd, seconds, steps};

/// No frame decodes to more than this, whatever its lengths claim.
pub const MAX_FRAME_BYTES: usize = 64 << 20;

const PAUSES: [Option<Pause>; 4] = [None, Some(Pause::User), Some(Pause::SignalLost), Some(Pause::DiskFault)];
const ENDINGS: [Ending; 3] = [Ending::Completed, Ending::Stopped, Ending::Skipped];
const OUTCOMES: [Outcome; 5] =
    [Outcome::Hit, Outcome::Missed, Outcome::Voided, Outcome::Practice, Outcome::Unfinished];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Values {
    /// A Myo's samples fit in a quarter of the space.
    Counts(Vec<i8>),
    Floats(Vec<f32>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Record {
    Info(String),
    Model {
        slot: u32,
        json: String,
    },
    Quality(String),
    RestSuggested,
    End(u8),
    Samples {
        second_source: bool,
        first_index: u64,
        arrival_us: u64,
        channels: u16,
        values: Values,
    },
    Direct([f64; 2]),
    Pause(u8),
    Redo(Vec<String>),
    Step,
    Decision {
        index: u64,
        class: u32,
        probability: f32,
        effort: f32,
    },
    Label {
        gesture: String,
        start: u64,
        end: u64,
    },
    Pacman {
        step: u32,
        trial: u32,
        segment: u32,
        level: u32,
        pacman: [f32; 2],
        cherry: [f32; 2],
        q: [f32; 4],
    },
    Fitts {
        step: u32,
        trial: u32,
        cursor: [f64; 2],
        target: [f64; 2],
        width: f64,
    },
    Tracking {
        step: u32,
        trial: u32,
        target: f64,
        effort: f64,
        in_gesture: bool,
    },
    Diamond {
        step: u32,
        trial: u32,
        cursor: [f64; 2],
    },
    TrialEnd {
        trial: u32,
        outcome: u8,
        steps: u32,
        slot: u32,
        level: u32,
        points: u32,
        difficulty: f64,
    },
    HoldStarted,
    HoldEnded(String),
}

fn code<T: PartialEq>(table: &[T], value: T) -> u8 {
    table.iter().position(|listed| *listed == value).expect("the tables list every variant") as u8
}

fn record_of(entry: &Entry) -> Record {
    match *entry {
        Entry::Info(ref json) => Record::Info(json.clone()),
        Entry::Model { slot, ref json } => Record::Model { slot, json: json.clone() },
        Entry::Quality(ref json) => Record::Quality(json.clone()),
        Entry::RestSuggested => Record::RestSuggested,
        Entry::End(ending) => Record::End(code(&ENDINGS, ending)),
        Entry::Samples { second_source, first_index, arrival_s, ref samples } => {
            let values = match samples.values().iter().all(|&value| f32::from(value as i8) == value) {
                true => Values::Counts(samples.values().iter().map(|&value| value as i8).collect()),
                false => Values::Floats(samples.values().to_vec()),
            };
            let (arrival_us, channels) = ((arrival_s * 1e6).round() as u64, samples.channels() as u16);
            Record::Samples { second_source, first_index, arrival_us, channels, values }
        }
        Entry::Direct(velocity) => Record::Direct(velocity.into()),
        Entry::Pause(pause) => Record::Pause(code(&PAUSES, pause)),
        Entry::Redo(ref gestures) => Record::Redo(gestures.iter().map(Gesture::to_string).collect()),
        Entry::Step => Record::Step,
        Entry::Decision { index, class, probability, effort } => {
            Record::Decision { index, class, probability, effort }
        }
        Entry::Label { ref gesture, start, end } => {
            Record::Label { gesture: gesture.to_string(), start, end }
        }
        Entry::Task(Event::Pacman(PacmanRow { time_s, trial, segment, level, pacman, cherry, q })) => {
            let (pacman, cherry) = (pacman.as_vec2().into(), cherry.as_vec2().into());
            Record::Pacman {
                step: steps(time_s),
                trial,
                segment,
                level,
                pacman,
                cherry,
                q: q.map(|q| q as f32),
            }
        }
        Entry::Task(Event::Fitts(FittsRow { time_s, trial, cursor, target, width })) => {
            Record::Fitts { step: steps(time_s), trial, cursor: cursor.into(), target: target.into(), width }
        }
        Entry::Task(Event::Tracking(TrackingRow { time_s, trial, target, effort, in_gesture })) => {
            Record::Tracking { step: steps(time_s), trial, target, effort, in_gesture }
        }
        Entry::Task(Event::Diamond(DiamondRow { time_s, trial, cursor })) => {
            Record::Diamond { step: steps(time_s), trial, cursor: cursor.into() }
        }
        Entry::Task(Event::TrialEnded(TrialEnd {
            trial,
            outcome,
            duration_s,
            slot,
            level,
            points,
            difficulty,
        })) => {
            let outcome = code(&OUTCOMES, outcome);
            Record::TrialEnd { trial, outcome, steps: steps(duration_s), slot, level, points, difficulty }
        }
        Entry::Task(Event::HoldStarted) => Record::HoldStarted,
        Entry::Task(Event::HoldEnded(ref gesture)) => Record::HoldEnded(gesture.to_string()),
    }
}

/// None for a record that this program cannot have written.
fn entry_of(record: Record) -> Option<Entry> {
    let point = |xy: [f64; 2]| Some(Vec2::from(xy)).filter(|point| point.is_finite());
    Some(match record {
        Record::Info(json) => Entry::Info(json),
        Record::Model { slot, json } => Entry::Model { slot, json },
        Record::Quality(json) => Entry::Quality(json),
        Record::RestSuggested => Entry::RestSuggested,
        Record::End(code) => Entry::End(*ENDINGS.get(usize::from(code))?),
        Record::Samples { second_source, first_index, arrival_us, channels, values } => {
            let values: Vec<f32> = match values {
                Values::Counts(counts) => counts.into_iter().map(f32::from).collect(),
                Values::Floats(values) => values,
            };
            let channels = usize::from(channels);
            if !(1..=MAX_CHANNELS).contains(&channels)
                || !values.len().is_multiple_of(channels)
                || first_index >> 62 > 0
            {
                return None;
            }
            let samples = Samples::from_values(channels, values);
            Entry::Samples { second_source, first_index, arrival_s: arrival_us as f64 / 1e6, samples }
        }
        Record::Direct(velocity) => Entry::Direct(point(velocity)?),
        Record::Pause(code) => Entry::Pause(*PAUSES.get(usize::from(code))?),
        Record::Redo(names) => Entry::Redo(names.iter().map(|name| Gesture::new(name)).collect()),
        Record::Step => Entry::Step,
        Record::Decision { index, class, probability, effort } => {
            Entry::Decision { index, class, probability, effort }
        }
        Record::Label { gesture, start, end } => Entry::Label { gesture: Gesture::new(&gesture), start, end },
        Record::Pacman { step, trial, segment, level, pacman, cherry, q } => {
            let (pacman, cherry) = (point(pacman.map(f64::from))?, point(cherry.map(f64::from))?);
            let row = PacmanRow {
                time_s: seconds(step),
                trial,
                segment,
                level,
                pacman,
                cherry,
                q: q.map(f64::from),
            };
            Entry::Task(Event::Pacman(row))
        }
        Record::Fitts { step, trial, cursor, target, width } => {
            let row = FittsRow {
                time_s: seconds(step),
                trial,
                cursor: point(cursor)?,
                target: point(target)?,
                width,
            };
            Entry::Task(Event::Fitts(row))
        }
        Record::Tracking { step, trial, target, effort, in_gesture } => {
            Entry::Task(Event::Tracking(TrackingRow {
                time_s: seconds(step),
                trial,
                target,
                effort,
                in_gesture,
            }))
        }
        Record::Diamond { step, trial, cursor } => {
            Entry::Task(Event::Diamond(DiamondRow { time_s: seconds(step), trial, cursor: point(cursor)? }))
        }
        Record::TrialEnd { trial, outcome, steps, slot, level, points, difficulty } => {
            let (outcome, duration_s) = (*OUTCOMES.get(usize::from(outcome))?, seconds(steps));
            Entry::Task(Event::TrialEnded(TrialEnd {
                trial,
                outcome,
                duration_s,
                slot,
                level,
                points,
                difficulty,
            }))
        }
        Record::HoldStarted => Entry::Task(Event::HoldStarted),
        Record::HoldEnded(gesture) => Entry::Task(Event::HoldEnded(Gesture::new(&gesture))),
    })
}

pub fn encode(entry: &Entry, payload: &mut Vec<u8>) {
    bincode::serde::encode_into_std_write(record_of(entry), payload, bincode::config::standard())
        .expect("plain data always encodes into memory");
}

/// All of a frame's entries, or none if any is malformed.
pub fn decode(mut payload: &[u8]) -> Option<Vec<Entry>> {
    let config = bincode::config::standard().with_limit::<MAX_FRAME_BYTES>();
    let mut entries = Vec::new();
    while !payload.is_empty() {
        let (record, length) = bincode::serde::decode_from_slice(payload, config).ok()?;
        entries.push(entry_of(record)?);
        payload = &payload[length..];
    }
    Some(entries)
}

/// `entry` as a reader will get it back: pacman's positions are stored in single precision.
pub fn as_stored(entry: &Entry) -> Option<Entry> {
    entry_of(record_of(entry))
}
