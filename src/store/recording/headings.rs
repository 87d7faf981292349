//! What names mean: the role of a column, and which setting or variable is the sampling rate.

use super::grid::{Declared, Heading};
use crate::store::prelude::*;
use crate::store::table::{find_columns, key, time_columns, unit_named};

const VOLTS: [&str; 4] = ["uv", "µv", "μv", "mv"];
const TIME_WORDS: [&str; 11] =
    ["times", "timer", "elapsed", "clock", "date", "millis", "micros", "zeit", "tiempo", "temps", "tempo"];
const COUNTER_WORDS: [&str; 10] =
    ["index", "idx", "counter", "count", "seq", "nseq", "sequence", "frame", "packet", "row"];
/// Prefixes of words that name another sensor, even beside "EMG", which is often the device's name.
const OTHER_SENSORS: [(&[&str], Message); 5] = [
    (&["acc"], msg!("reader-thing-accelerometer")),
    (&["gyr"], msg!("reader-thing-gyroscope")),
    (&["magnet"], msg!("reader-thing-magnetometer")),
    (&["quat", "orient", "euler"], msg!("reader-thing-orientation")),
    (&["ecg", "ekg", "eeg", "eog"], msg!("reader-thing-biosignal")),
];
/// Whole words that name something else, unless the name also says EMG.
const OTHER_THINGS: [(&str, Message); 6] = [
    ("x y z w axis imu mag roll pitch yaw ax ay az gx gy gz", msg!("reader-thing-motion")),
    ("qw qx qy qz angle deg pos position cursor glove goniometer", msg!("reader-thing-position")),
    ("force torque pressure load", msg!("reader-thing-force")),
    ("eda gsr ppg bvp resp respiration temp temperature", msg!("reader-thing-biosignal")),
    ("battery rssi digital di sync", msg!("reader-thing-device-state")),
    ("id subject session trial rep repetition rerepetition", msg!("reader-thing-bookkeeping")),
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
    let words = name.split(|letter: char| !letter.is_alphabetic());
    words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// The role that one name declares, whatever the other columns are called.
pub fn declared_by(name: &str) -> Declared {
    let words = words_of(name);
    let has = |known: &[&str]| words.iter().any(|word| known.contains(&word.as_str()));
    let begins =
        |starts: &[&str]| words.iter().any(|word| starts.iter().any(|start| word.starts_with(start)));
    let Some(last) = words.last() else { return Declared::Unnamed };
    let is_time = has(&TIME_WORDS)
        || words.iter().any(|word| word.ends_with("time") || word.contains("timestamp"))
        || matches!(&words[..], [.., _] if words.len() <= 1 + usize::from(words[0] == "x"))
            && unit_named(last).is_some()
            && !name.contains(|letter: char| letter.is_ascii_digit());
    if is_time {
        Declared::Clock(unit_named(last))
    } else if let Some(sensor) = OTHER_SENSORS.iter().find(|sensor| begins(sensor.0)) {
        Declared::other(sensor.1)
    } else if words.iter().any(|word| word.contains("emg") || word == "exg") {
        if has(&["label", "class", "gesture", "quality", "state"]) { Declared::NotEmg } else { Declared::Emg }
    } else if has(&VOLTS) {
        let is_auxiliary = has(&["sync", "trigger", "stim", "force", "load", "goniometer", "analog"]);
        if is_auxiliary { Declared::NotEmg } else { Declared::Emg }
    } else if has(&COUNTER_WORDS) && words.len() <= 2 && !has(&["finger"]) {
        Declared::Counter
    } else {
        let thing = OTHER_THINGS.iter().find(|thing| thing.0.split(' ').any(|word| has(&[word])));
        thing.map_or(Declared::Unknown, |thing| Declared::other(thing.1))
    }
}

/// The headings for the names in a table's header.
pub fn headings_of(names: &[String]) -> Vec<Heading> {
    let heading = |name: &String| {
        let declared = channel_number(&key(name)).map_or_else(|| declared_by(name), Declared::Channel);
        Heading::new(name, declared)
    };
    let mut headings: Vec<Heading> = names.iter().map(heading).collect();
    let (times, per_second) = time_columns(names);
    for column in times {
        headings[column].declared = Declared::Time(per_second);
    }
    for column in find_columns(names, &["gesture", "class", "label"]) {
        headings[column].declared = Declared::Label;
    }
    headings
}

/// A name that contains any of these is that of a sampling rate.
const PHRASES: &str =
    "samplingrate samplerate samplingfreq samplefreq samplespersec resampled abtastrate abtastfrequenz";
/// These count only alone or beside "EMG", since there are also notch frequencies and heart rates.
const CLEAR_WORDS: [&str; 4] = ["fs", "sr", "srate", "sfreq"];
const VAGUE_WORDS: [&str; 3] = ["rate", "frequency", "freq"];
const MAX_LISTED_RATES: usize = 4;

/// How well a name matches the EMG's sampling rate, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RateMatch {
    OfAnotherSensor,
    Vague,
    Clear,
    OfEmg,
}

impl RateMatch {
    /// None if `name` means no sampling rate.
    pub fn of(name: &str) -> Option<Self> {
        let mut words = words_of(name);
        words.retain(|word| !["emg", "hz", "khz"].contains(&word.as_str()));
        let is_alone = |known: &[&str]| matches!(&words[..], [word] if known.contains(&word.as_str()));
        let is_clear = is_alone(&CLEAR_WORDS) || PHRASES.split(' ').any(|phrase| key(name).contains(phrase));
        let is_about_session =
            words.iter().any(|word| ["subject", "session", "trial"].contains(&word.as_str()));
        (is_clear || is_alone(&VAGUE_WORDS)).then(|| match declared_by(name) {
            Declared::Emg => Self::OfEmg,
            Declared::Other(_) if !is_about_session => Self::OfAnotherSensor,
            _ if is_clear => Self::Clear,
            _ => Self::Vague,
        })
    }
}

/// The rate with the highest rank. If different rates share that rank, it warns and returns None.
pub fn best_rate<R: Ord + Copy>(ranked_hz: &[(R, f64)], warn: impl FnOnce(Text)) -> Option<f64> {
    let highest = ranked_hz.iter().map(|found| found.0).max()?;
    let rates_hz = distinct(ranked_hz.iter().filter(|found| found.0 == highest).map(|found| found.1));
    if let [only_hz] = rates_hz[..] {
        return Some(only_hz);
    }
    let named = rates_hz.iter().take(MAX_LISTED_RATES).map(Text::from);
    let named = named.reduce(|others, last| msg!("reader-list-of-decimals", others = others, last = last))?;
    warn(msg!("reader-several-rates", rates = named));
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn muscles_are_told_from_what_is_recorded_beside_them() {
        for name in ["IM EMG1", "EXG Channel 0", "FLEX. CARPI RT (uV)", "Adductor magnus,µV", "sEMG_index"] {
            assert_eq!(declared_by(name), Declared::Emg, "{name}");
        }
        for name in ["EMG 3: ACC X (g)", "ECG (mV)", "X-axis", "gyroZ", "rerepetition"] {
            assert!(matches!(declared_by(name), Declared::Other(_)), "{name}");
        }
        for name in ["Muscle", "Temporalis", "s1", "index finger", "gt"] {
            assert_eq!(declared_by(name), Declared::Unknown, "{name}");
        }
        let clocks = ["time_elapsed", "X[s]", "EMG 1 Time Series (s)", "millis"].map(declared_by);
        assert_eq!(clocks, [None, Some(1.0), Some(1.0), Some(1e3)].map(Declared::Clock));
        assert_eq!([declared_by("Sample Index"), declared_by("7")], [Declared::Counter, Declared::Unnamed]);
    }
}
