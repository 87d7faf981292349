//! What a column's name says that it holds.

use super::grid::{Head, Said};
use crate::language::{Message, msg};
use crate::store::table::cells::{key, places_named};
use crate::store::table::clock::{time_columns, unit_named};

const VOLTS: [&str; 4] = ["uv", "µv", "μv", "mv"];
const TIME_WORDS: [&str; 11] =
    ["times", "timer", "elapsed", "clock", "date", "millis", "micros", "zeit", "tiempo", "temps", "tempo"];
const COUNTER_WORDS: [&str; 10] =
    ["index", "idx", "counter", "count", "seq", "nseq", "sequence", "frame", "packet", "row"];
/// The beginnings of words that name another sensor, even beside "EMG", which is often the device's name.
const OTHER_SENSORS: [(&[&str], Message); 5] = [
    (&["acc"], msg!("reader-thing-accelerometer")),
    (&["gyr"], msg!("reader-thing-gyroscope")),
    (&["magnet"], msg!("reader-thing-magnetometer")),
    (&["quat", "orient", "euler"], msg!("reader-thing-orientation")),
    (&["ecg", "ekg", "eeg", "eog"], msg!("reader-thing-biosignal")),
];
/// Whole words that name something else, unless the name also says EMG.
const OTHER_THINGS: [(&[&str], Message); 6] = [
    (
        &[
            "x", "y", "z", "w", "axis", "imu", "mag", "roll", "pitch", "yaw", "ax", "ay", "az", "gx", "gy",
            "gz",
        ],
        msg!("reader-thing-motion"),
    ),
    (
        &["qw", "qx", "qy", "qz", "angle", "deg", "pos", "position", "cursor", "glove", "goniometer"],
        msg!("reader-thing-position"),
    ),
    (&["force", "torque", "pressure", "load"], msg!("reader-thing-force")),
    (
        &["eda", "gsr", "ppg", "bvp", "resp", "respiration", "temp", "temperature"],
        msg!("reader-thing-biosignal"),
    ),
    (&["battery", "rssi", "digital", "di", "sync"], msg!("reader-thing-device-state")),
    (
        &["id", "subject", "session", "trial", "rep", "repetition", "rerepetition"],
        msg!("reader-thing-bookkeeping"),
    ),
];

/// 3 for `ch3`, `Channel 3`, `EMG_3` or `ch3 (mV)`, given as a [`key`].
pub fn channel_number(key: &str) -> Option<usize> {
    let rest =
        ["emgchannel", "emgch", "channel", "chan", "ch", "emg"].iter().find_map(|p| key.strip_prefix(p))?;
    let number = rest.trim_end_matches(|c: char| !c.is_ascii_digit());
    let is_unit = ["", "v", "mv", "uv", "µv", "μv", "au", "counts", "raw"].contains(&&rest[number.len()..]);
    number.parse().ok().filter(|_| is_unit)
}

pub fn words_of(name: &str) -> Vec<String> {
    name.split(|letter: char| !letter.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

/// What one name says, whatever the other columns are called.
pub fn said_by(name: &str) -> Said {
    let words = words_of(name);
    let has = |known: &[&str]| words.iter().any(|word| known.contains(&word.as_str()));
    let begins =
        |starts: &[&str]| words.iter().any(|word| starts.iter().any(|start| word.starts_with(start)));
    let Some(last) = words.last() else { return Said::Unnamed };
    let is_time = has(&TIME_WORDS)
        || words.iter().any(|word| word.ends_with("time") || word.contains("timestamp"))
        || matches!(&words[..], [.., _] if words.len() <= 1 + usize::from(words[0] == "x"))
            && unit_named(last).is_some()
            && !name.contains(|letter: char| letter.is_ascii_digit());
    let other = |found: &(&[&str], Message)| Said::Other(found.1.text().to_owned());
    if is_time {
        Said::Clock(unit_named(last))
    } else if let Some(sensor) = OTHER_SENSORS.iter().find(|sensor| begins(sensor.0)) {
        other(sensor)
    } else if words.iter().any(|word| word.contains("emg") || word == "exg") {
        if has(&["label", "class", "gesture", "quality", "state"]) { Said::Aside } else { Said::Emg }
    } else if has(&VOLTS) {
        if has(&["sync", "trigger", "stim", "force", "load", "goniometer", "analog"]) {
            Said::Aside
        } else {
            Said::Emg
        }
    } else if has(&COUNTER_WORDS) && words.len() <= 2 && !has(&["finger"]) {
        Said::Counter
    } else {
        OTHER_THINGS.iter().find(|thing| has(thing.0)).map_or(Said::Unclear, other)
    }
}

/// The heads of a table's header, or of a record's fields.
pub fn heads_of(names: &[String]) -> Vec<Head> {
    let head = |name: &String| {
        let said = channel_number(&key(name)).map_or_else(|| said_by(name), Said::Channel);
        Head::new(name, said)
    };
    let mut heads: Vec<Head> = names.iter().map(head).collect();
    let (times, per_second) = time_columns(names);
    times.into_iter().for_each(|column| heads[column].said = Said::Time(per_second));
    for column in places_named(names, &["gesture", "class", "label"]) {
        heads[column].said = Said::Label;
    }
    heads
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn muscles_are_told_from_what_is_recorded_beside_them() {
        for name in ["IM EMG1", "EXG Channel 0", "FLEX. CARPI RT (uV)", "Adductor magnus,µV", "sEMG_index"] {
            assert_eq!(said_by(name), Said::Emg, "{name}");
        }
        for name in ["EMG 3: ACC X (g)", "ECG (mV)", "X-axis", "gyroZ", "rerepetition"] {
            assert!(matches!(said_by(name), Said::Other(_)), "{name}");
        }
        for name in ["Muscle", "Temporalis", "s1", "index finger", "gt"] {
            assert_eq!(said_by(name), Said::Unclear, "{name}");
        }
        let clocks = ["time_elapsed", "X[s]", "EMG 1 Time Series (s)", "millis"].map(said_by);
        assert_eq!(clocks, [None, Some(1.0), Some(1.0), Some(1e3)].map(Said::Clock));
        assert_eq!([said_by("Sample Index"), said_by("7")], [Said::Counter, Said::Unnamed]);
    }
}
