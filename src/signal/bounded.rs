//! Range checks of what files and commands say. Most run during parsing, so that a mistake is reported with its line.

use std::fmt::Display;
use std::ops::RangeInclusive;

use super::Revision;
use crate::error::Error;
use crate::language::{InWords, msg, tr};

pub fn within<T: PartialOrd + Display, E: serde::de::Error>(
    value: T,
    range: RangeInclusive<T>,
) -> Result<T, E> {
    if range.contains(&value) {
        return Ok(value);
    }
    // These numbers are typed with a point in every language, so they are shown with one.
    let [value, least, most] = [&value, range.start(), range.end()].map(T::to_string);
    Err(E::custom(tr!("files-out-of-range", value = value, least = least, most = most)))
}

/// Reads a number of the command line.
pub fn number_in(text: &str, range: RangeInclusive<f64>) -> Result<f64, String> {
    let number = text.trim().parse().map_err(|_| tr!("files-not-a-number"))?;
    within(number, range).map_err(|error: serde::de::value::Error| error.to_string())
}

/// The item of `list` that is called `name`.
pub fn one_of<T: Copy, E: serde::de::Error>(
    name: &str,
    list: &[T],
    name_of: impl Fn(T) -> &'static str,
) -> Result<T, E> {
    list.iter().copied().find(|&item| name_of(item) == name).ok_or_else(|| {
        let names: Vec<_> = list.iter().map(|&item| format!("`{}`", name_of(item))).collect();
        E::custom(tr!("files-unknown-variant", name = name, known = names.join(", ")))
    })
}

/// Fails if a log names a revision of `rule` that is newer than this release's `newest`.
pub fn require_known(named: Revision, rule: impl InWords, newest: Revision) -> Result<(), Error> {
    if named <= newest {
        return Ok(());
    }
    let (named, newest) = (named.to_string(), newest.to_string());
    let cause = msg!("files-log-newer-revision", revision = named, rule = rule, newest = newest);
    Err(Error::new(cause, msg!("files-install-newer")))
}

/// Defines a function for `#[serde(deserialize_with)]` that accepts a number, or a list of 1 to 16, in a range.
macro_rules! bounded {
    ($name:ident: [$kind:ty] = $range:expr) => {
        fn $name<'de, D: serde::Deserializer<'de>>(from: D) -> std::result::Result<Vec<$kind>, D::Error> {
            let values: Vec<$kind> = serde::Deserialize::deserialize(from)?;
            if !(1..=16).contains(&values.len()) {
                return Err(serde::de::Error::custom($crate::language::tr!("files-list-length")));
            }
            values.into_iter().map(|value| $crate::signal::within(value, $range)).collect()
        }
    };
    ($name:ident: Option of $kind:ty = $range:expr) => {
        fn $name<'de, D: serde::Deserializer<'de>>(from: D) -> std::result::Result<Option<$kind>, D::Error> {
            let value: Option<$kind> = serde::Deserialize::deserialize(from)?;
            value.map(|value| $crate::signal::within(value, $range)).transpose()
        }
    };
    ($name:ident: $kind:ty = $range:expr) => {
        fn $name<'de, D: serde::Deserializer<'de>>(from: D) -> std::result::Result<$kind, D::Error> {
            $crate::signal::within(serde::Deserialize::deserialize(from)?, $range)
        }
    };
}
pub(crate) use bounded;
