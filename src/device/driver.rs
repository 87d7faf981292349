//! The trait behind every live source.

use std::fmt;
use std::time::Duration;

use super::source::{NearbyDevice, Source};
use crate::error::Result;
use crate::language::{Message, Text};

/// A driver's names and advice, for commands and screens.
pub struct DriverWords {
    /// The part before the colon in `--source`.
    pub scheme: &'static str,
    /// What may follow the colon, such as "PORT".
    pub argument: &'static str,
    /// An example of that, for a driver whose devices cannot all be found by searching.
    pub typed_example: Option<Message>,
    /// Its button on the connection screen, and the advice shown there until a device is found.
    pub label: Text,
    pub preparation: Message,
    /// The advice on that screen once devices are listed.
    pub choosing: Message,
    /// Its key in the JSON of `devices`, its heading in the text, and the remedy when nothing is found.
    pub survey_key: &'static str,
    pub survey_title: &'static str,
    pub none_found_remedy: Text,
}

impl DriverWords {
    /// The usual words: the scheme is also the key in JSON, and the advice stays the same once devices are listed.
    pub fn new(
        scheme: &'static str,
        argument: &'static str,
        label: impl Into<Text>,
        preparation: Message,
    ) -> Self {
        Self {
            scheme,
            argument,
            typed_example: None,
            label: label.into(),
            preparation,
            choosing: preparation,
            survey_key: scheme,
            survey_title: "",
            none_found_remedy: "".into(),
        }
    }
}

/// Where `devices` may look, and for how long.
pub struct Search {
    pub duration: Duration,
    /// The serial port that the user chose.
    pub port: Option<String>,
    /// Whether the user allows queries on the network.
    pub asks_network: bool,
    /// The computer with a Trigno utility that the user chose.
    pub trigno_host: Option<String>,
    /// Whether Bluetooth may be started. On macOS that can abort the program.
    pub uses_bluetooth: bool,
}

pub trait Driver: Sync {
    fn words(&self) -> DriverWords;

    /// Starts the source and returns at once. Any problem is reported later, as `Link::Down`.
    ///
    /// Without a `name`, it takes the only device in reach that identifies itself. It writes to no other port.
    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>>;

    /// Lists the devices that it could connect to, without connecting.
    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>>;

    /// Whether it can do no more than list ports until it is given a name.
    fn needs_name(&self) -> bool {
        false
    }

    /// Whether its hardware is known to be plugged in, so that it may be searched before the user asks.
    fn is_plugged_in(&self) -> bool {
        false
    }
}

impl PartialEq for dyn Driver {
    fn eq(&self, other: &Self) -> bool {
        self.words().scheme == other.words().scheme
    }
}

impl fmt::Debug for dyn Driver {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.words().scheme)
    }
}
