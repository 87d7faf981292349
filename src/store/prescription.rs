//! What a therapist prescribes besides the fitting, and the time at which all of it was last set.

use jiff::tz::TimeZone;

use super::clock::kept_after;
use super::data_prelude::*;
use super::schedule::Schedule;
use crate::task_core::{GAME_RANGE_S, MAX_GAMES_A_DAY};

/// A goal or precautions of this length still fit the page to hand over.
pub const MAX_PRESCRIPTION_CHARS: usize = 200;

bounded!(game_s: Option of f64 = GAME_RANGE_S);
bounded!(games_a_day: Option of usize = 1..=MAX_GAMES_A_DAY);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Prescription {
    /// In the person's own words. They are shown this and the precautions.
    pub goal: Option<String>,
    pub precautions: Option<String>,
    /// Whether the report has their name, and not only their code.
    pub prints_name: bool,
    /// The dose on a computer at home. Whatever is not set is as at the clinic.
    #[serde(deserialize_with = "games_a_day")]
    pub home_games_a_day: Option<usize>,
    #[serde(deserialize_with = "game_s")]
    pub home_game_s: Option<f64>,
    #[serde(skip_serializing_if = "Schedule::is_empty")]
    pub schedule: Schedule,
}

impl Prescription {
    pub(super) fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn check(&self) -> Result<()> {
        match self
            .goal
            .iter()
            .chain(&self.precautions)
            .all(|text| is_usable_text(text, MAX_PRESCRIPTION_CHARS))
        {
            true => Ok(()),
            false => Err(fault!("prescription-text-unusable", most = MAX_PRESCRIPTION_CHARS)),
        }
    }
}

/// When a person's arm, fitting or prescription last changed. The later wins when two computers' data are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Prescribed {
    pub at: Timestamp,
    /// Of those parts of the file as the app wrote them, so that a change in a text editor shows.
    #[serde(default)]
    pub(super) checksum: u32,
}

impl Prescribed {
    /// A change at `time`. It is later than the `earlier` one that it was made from, whatever the clock says.
    pub(super) fn after(earlier: Option<Self>, time: Timestamp) -> Self {
        Self { at: kept_after(earlier.map(|earlier| earlier.at), time), checksum: 0 }
    }

    /// The local date and time, to the minute.
    pub fn in_words(self) -> String {
        let local = self.at.to_zoned_datetime(TimeZone::system());
        format!("{} {:02}:{:02}", crate::language::date(local.date()), local.hour(), local.minute())
    }
}

/// The checksum of what is prescribed in the text of a subject's file. Comments and layout do not count.
pub(super) fn checksum_of(text: &str) -> u32 {
    let table: toml::Table = text.parse().unwrap_or_default();
    let parts = ["arm", "therapy", "prescription"].map(|key| table.get(key));
    crc32fast::hash(&serde_json::to_vec(&parts).unwrap_or_default())
}
