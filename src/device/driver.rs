//! The trait behind every live source.

use std::fmt;
use std::time::Duration;

use super::{NearbyDevice, Source};
use crate::error::Result;

/// How commands and screens speak of a driver. What screens show is in the current language.
pub struct DriverWords {
    /// What stands before the colon in `--source`.
    pub scheme: &'static str,
    /// What may follow the colon, such as "PORT".
    pub argument: &'static str,
    /// An example of that, for a driver whose devices cannot all be found by searching.
    pub typed_example: Option<&'static str>,
    /// Its button on the connection screen, and the advice shown there until a device is found.
    pub label: &'static str,
    pub preparation: &'static str,
    /// The advice on that screen once devices are listed.
    pub choosing: &'static str,
    /// Its key in the JSON of `devices`, its heading in the text, and the remedy when nothing is found.
    pub survey_key: &'static str,
    pub survey_title: &'static str,
    pub none_found_remedy: &'static str,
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

    /// Starts the source and returns at once. What stands in its way comes later, as `Link::Down`.
    ///
    /// Without a `name`, it takes the only device in reach that says what it is. It writes to no other port.
    fn open(&self, name: Option<&str>) -> Result<Box<dyn Source>>;

    /// Looks at what it could connect to, without connecting.
    fn survey(&self, search: &Search) -> Result<Vec<NearbyDevice>>;

    /// Whether it can do no more than list ports until it is given a name.
    fn needs_name(&self) -> bool {
        false
    }

    /// Whether its hardware is known to be plugged in, so that it may be searched unasked.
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
