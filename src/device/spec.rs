//! Parsing and printing the value of `--source`.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use super::drivers::DRIVERS;
use super::prelude::*;

/// What `--source` names.
#[derive(Clone, Debug, PartialEq)]
pub enum SourceSpec {
    /// A driver, and which of its devices; without a name, the first one found.
    Live(&'static dyn Driver, Option<String>),
    Replay(PathBuf),
    Sim,
}

impl SourceSpec {
    /// The live source that may be searched before the user has chosen one. It is never Bluetooth.
    pub fn plugged_in() -> Option<Self> {
        DRIVERS.iter().find(|driver| driver.is_plugged_in()).map(|&driver| Self::Live(driver, None))
    }

    /// If this is a scheme that needs a port but has none, returns the `remembered` source of that scheme.
    pub fn or_remembered(&self, remembered: Option<&str>) -> Self {
        let lacks_port = matches!(self, Self::Live(driver, None) if driver.needs_name());
        let named = remembered.and_then(|text| text.parse::<Self>().ok());
        named.filter(|named| lacks_port && named.driver() == self.driver()).unwrap_or_else(|| self.clone())
    }

    /// Every form that `--source` takes, for messages and screens.
    pub fn syntax() -> Text {
        msg!("device-source-syntax", live = Self::live_syntax())
    }

    /// The same in English. Every command builds its help, and would start later if that loaded the translations.
    pub fn help() -> String {
        Self::live_syntax() + ", replay:FILE or sim"
    }

    fn live_syntax() -> String {
        let live = DRIVERS.iter().map(|driver| driver.words());
        let live: Vec<_> = live.map(|words| format!("{}[:{}]", words.scheme, words.argument)).collect();
        live.join(", ")
    }

    pub fn driver(&self) -> Option<&'static dyn Driver> {
        if let Self::Live(driver, _) = self { Some(*driver) } else { None }
    }

    /// The part before the colon, without a device's name or a file's.
    pub fn scheme(&self) -> &'static str {
        match self {
            Self::Live(driver, _) => driver.words().scheme,
            Self::Replay(_) => "replay",
            Self::Sim => "sim",
        }
    }

    /// Whether a person makes this signal as it is read.
    pub fn is_live(&self) -> bool {
        self.driver().is_some()
    }
}

impl FromStr for SourceSpec {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (scheme, name) = text.split_once(':').unwrap_or((text, ""));
        let (scheme, name) = (scheme.to_ascii_lowercase(), (!name.is_empty()).then(|| name.to_owned()));
        if let Some(&driver) = DRIVERS.iter().find(|driver| driver.words().scheme == scheme) {
            return Ok(Self::Live(driver, name));
        }
        match (scheme.as_str(), name) {
            ("replay", Some(path)) => Ok(Self::Replay(path.into())),
            ("sim", None) => Ok(Self::Sim),
            _ => Err(fault!("device-not-a-source", text = in_quotes(text), syntax = Self::syntax())),
        }
    }
}

impl fmt::Display for SourceSpec {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Live(driver, None) => f.write_str(driver.words().scheme),
            Self::Live(driver, Some(name)) => write!(f, "{}:{name}", driver.words().scheme),
            Self::Replay(path) => write!(f, "replay:{}", path.display()),
            Self::Sim => f.write_str("sim"),
        }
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
