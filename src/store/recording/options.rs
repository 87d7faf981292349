//! The options with which a user supplies what a recording's file does not say.

use std::num::NonZeroUsize;

use super::classes::ClassMap;
use super::file_names::NamePattern;
use crate::signal::number_in;
use crate::store::prelude::*;
use crate::store::table::{MINUTES, UNITS, find_columns, key, unit_named};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ReadOptions {
    /// For a file that gives no rate.
    pub rate_hz: Option<f64>,
    pub classes: Option<ClassMap>,
    /// The columns that hold EMG.
    pub channels: Option<ChannelList>,
    pub time: Option<TimeChoice>,
    pub label: Option<ColumnChoice>,
    /// Whether that column is a context, which was named by `--wanted`.
    pub is_label_wanted: bool,
    pub names: Option<NamePattern>,
    pub samples_per_row: Option<NonZeroUsize>,
    /// The variable of a MAT or NPZ file, or the stream of an XDF file.
    pub variable: Option<String>,
    /// For work that needs no labels: a class number of unknown meaning becomes its own name.
    pub keep_class_numbers: bool,
}

impl ReadOptions {
    pub fn class(&self, number: i64, known: Option<&ClassMap>) -> Result<Option<Gesture>> {
        match self.classes.as_ref().or(known).and_then(|map| map.get(number)) {
            Some(gesture) => Ok(gesture),
            None if self.keep_class_numbers => Ok(Some(Gesture::new(&number.to_string()))),
            None => Err(fault!("reader-unknown-class", number = number.to_string())),
        }
    }

    /// None for `--channels all`, which leaves the choice to the reader.
    pub(super) fn chosen_channels(&self) -> Option<&ChannelList> {
        self.channels.as_ref().filter(|list| !list.is_all())
    }

    pub(super) fn samples_per_row(&self) -> usize {
        self.samples_per_row.map_or(1, NonZeroUsize::get)
    }

    /// Sets an option from its command-line form. None if the option or its value is not valid.
    pub fn with(&self, option: &str, value: &str) -> Option<Self> {
        let mut all = self.clone();
        match option {
            "--variable" => all.variable = Some(value.to_owned()),
            "--rate" => all.rate_hz = Some(number_in(value, RATE_RANGE_HZ).ok()?),
            "--channels" => all.channels = Some(value.parse().ok()?),
            "--time" => all.time = Some(value.parse().ok()?),
            "--label" => all.label = Some(value.parse().ok()?),
            "--samples-per-row" => all.samples_per_row = Some(value.parse().ok()?),
            "--names" => all.names = Some(value.parse().ok()?),
            "--classes" => all.classes = Some(value.parse().ok()?),
            _ => return None,
        }
        Some(all)
    }

    /// Each option that is set, with its value, as the command line takes them.
    pub fn as_arguments(&self) -> Vec<(&'static str, String)> {
        fn text(value: &Option<impl ToString>) -> Option<String> {
            value.as_ref().map(ToString::to_string)
        }
        let all = [
            ("--variable", text(&self.variable)),
            ("--rate", text(&self.rate_hz)),
            ("--channels", text(&self.channels)),
            ("--time", text(&self.time)),
            ("--label", text(&self.label)),
            ("--samples-per-row", text(&self.samples_per_row)),
            ("--names", text(&self.names)),
            ("--classes", text(&self.classes)),
        ];
        all.into_iter().filter_map(|(option, value)| Some((option, value?))).collect()
    }
}

/// Suggests reading these columns as the EMG.
pub fn offer_channels(indices: &[usize]) -> Text {
    Text::offer("--channels", ChannelList::of_runs(indices))
}

pub fn offer_time(column: &str, unit: &str) -> Text {
    Text::offer("--time", format!("{column}:{unit}"))
}

pub fn offer_no_time() -> Text {
    Text::offer("--time", ColumnChoice::NONE)
}

pub fn offer_no_label() -> Text {
    Text::offer("--label", ColumnChoice::NONE)
}

pub fn offer_samples_per_row(count: usize) -> Text {
    Text::offer("--samples-per-row", count)
}

/// A column by its name or its number from 1, or `none`.
#[derive(Clone, Debug, PartialEq)]
pub struct ColumnChoice(String);

impl ColumnChoice {
    const NONE: &str = "none";

    /// `position` counts from 0.
    pub fn of_index(position: Option<usize>) -> Self {
        Self(position.map_or(Self::NONE.to_owned(), |position| (position + 1).to_string()))
    }

    /// Finds its index among the columns called `names`. `option` is named in any error.
    pub(super) fn find(&self, option: &str, names: &[String]) -> Result<Option<usize>> {
        if self.0.eq_ignore_ascii_case(Self::NONE) {
            return Ok(None);
        }
        let indices = match self.0.parse::<usize>() {
            Ok(number) => Vec::from_iter(number.checked_sub(1).filter(|&position| position < names.len())),
            Err(_) if key(&self.0).is_empty() => Vec::new(),
            Err(_) => find_columns(names, &[&key(&self.0)]),
        };
        let cause = match indices[..] {
            [only] => return Ok(Some(only)),
            [] => msg!("reader-no-such-column", name = quoted(&self.0)),
            _ => msg!("reader-several-such-columns", name = quoted(&self.0)),
        };
        Err(Error::new(cause, msg!("reader-give-column-number", option = option, count = names.len())))
    }
}

impl FromStr for ColumnChoice {
    type Err = Text;

    fn from_str(text: &str) -> Result<Self, Text> {
        match text.trim() {
            "" | "0" => Err(msg!("reader-expected-column").into()),
            column => Ok(Self(column.to_owned())),
        }
    }
}

impl fmt::Display for ColumnChoice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The time column, and perhaps its unit: `1:us`.
#[derive(Clone, Debug, PartialEq)]
pub struct TimeChoice {
    pub column: ColumnChoice,
    /// How many of the unit make a second.
    pub per_second: Option<f64>,
}

impl FromStr for TimeChoice {
    type Err = Text;

    fn from_str(text: &str) -> Result<Self, Text> {
        let Some((column, unit)) = text.rsplit_once(':') else {
            return Ok(Self { column: text.parse()?, per_second: None });
        };
        let per_second = unit_named(&unit.trim().to_lowercase());
        let per_second = per_second.ok_or_else(|| msg!("reader-expected-unit"))?;
        Ok(Self { column: column.parse()?, per_second: Some(per_second) })
    }
}

impl fmt::Display for TimeChoice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match UNITS.iter().chain([&MINUTES]).find(|unit| Some(unit.1) == self.per_second) {
            Some((spellings, _)) => write!(f, "{}:{}", self.column, spellings[0]),
            None => self.column.fmt(f),
        }
    }
}

/// Set-ups store these options as the command line spells them.
macro_rules! stored_as_text {
    ($($kind:ty),*) => {$(
        impl serde::Serialize for $kind {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                to.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $kind {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                <String as serde::Deserialize>::deserialize(from)?.parse().map_err(serde::de::Error::custom)
            }
        }
    )*};
}

stored_as_text!(ColumnChoice, TimeChoice, NamePattern);
