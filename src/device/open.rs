//! Naming a source, and opening a live one.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use super::{NearbyDevice, Source, lsl, myo};
use crate::error::{Error, Result};

/// What `--source` names. A live source without a name is the first one found.
#[derive(Clone, Debug, PartialEq)]
pub enum SourceSpec {
    /// A band on this computer's Bluetooth, by its address or, on macOS, its id.
    Myo(Option<String>),
    /// A band on the Myo's USB dongle: `PORT`, or `PORT@ADDRESS` for one band among several.
    Dongle(Option<String>),
    /// A Lab Streaming Layer stream, by its name.
    Lsl(Option<String>),
    Replay(PathBuf),
    Sim,
}

impl SourceSpec {
    /// Whether a person makes this signal as it is read.
    pub fn is_live(&self) -> bool {
        matches!(self, Self::Myo(_) | Self::Dongle(_) | Self::Lsl(_))
    }
}

/// Starts a live source and returns at once. What stands in its way comes later, as `Link::Down`.
pub fn open_live(spec: &SourceSpec) -> Result<Box<dyn Source>> {
    let worker = match spec.clone() {
        SourceSpec::Myo(id) => myo::open_bluetooth(id),
        SourceSpec::Dongle(name) => myo::open_dongle(name.as_deref()),
        SourceSpec::Lsl(name) => lsl::open(name),
        SourceSpec::Replay(_) | SourceSpec::Sim => Err(not_live(spec)),
    };
    Ok(Box::new(worker?))
}

/// Looks for `duration` at what a live source could connect to, without connecting.
pub fn survey(spec: &SourceSpec, duration: Duration) -> Result<Vec<NearbyDevice>> {
    match spec {
        SourceSpec::Myo(_) => myo::survey_bluetooth(duration),
        SourceSpec::Dongle(name) => myo::survey_dongles(name.as_deref(), duration),
        SourceSpec::Lsl(_) => lsl::survey(duration),
        SourceSpec::Replay(_) | SourceSpec::Sim => Err(not_live(spec)),
    }
}

fn not_live(spec: &SourceSpec) -> Error {
    Error::new(format!("{spec} is not a device"), "use myo, dongle or lsl")
}

impl FromStr for SourceSpec {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (kind, name) = text.split_once(':').unwrap_or((text, ""));
        let name = (!name.is_empty()).then(|| name.to_owned());
        match (kind.to_ascii_lowercase().as_str(), name) {
            ("myo", name) => Ok(Self::Myo(name)),
            ("dongle", name) => Ok(Self::Dongle(name)),
            ("lsl", name) => Ok(Self::Lsl(name)),
            ("replay", Some(path)) => Ok(Self::Replay(path.into())),
            ("sim", None) => Ok(Self::Sim),
            _ => Err(Error::new(
                format!("{text:?} is not a source"),
                "use myo[:ID], dongle[:PORT], lsl[:NAME], replay:FILE or sim",
            )),
        }
    }
}

impl fmt::Display for SourceSpec {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (kind, name) = match self {
            Self::Myo(name) => ("myo", name),
            Self::Dongle(name) => ("dongle", name),
            Self::Lsl(name) => ("lsl", name),
            Self::Replay(path) => return write!(f, "replay:{}", path.display()),
            Self::Sim => return f.write_str("sim"),
        };
        f.write_str(kind)?;
        name.as_ref().map_or(Ok(()), |name| write!(f, ":{name}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_source_reads_back_as_it_was_written() {
        for text in ["myo", "myo:C4:2F:00:11:22:33", "dongle:COM3", "lsl:My EMG", r"replay:C:\a b.csv", "sim"]
        {
            assert_eq!(text.parse::<SourceSpec>().unwrap().to_string(), text);
        }
    }

    #[test]
    fn an_unknown_source_lists_the_known_ones() {
        for text in ["", "mio", "replay", "replay:", "sim:3"] {
            assert!(text.parse::<SourceSpec>().unwrap_err().remedy.contains("replay:FILE"), "{text}");
        }
    }
}
