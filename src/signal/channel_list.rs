//! The channels that a user names, as in `2-9` or `EMG1,EMG3`.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::MAX_CHANNELS;
use crate::error::{Error, Result, in_quotes};
use crate::language::{Text, fault, msg};

const ALL: &str = "all";

/// Names, numbers from 1, and ranges of numbers, in the user's order; or `all`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct ChannelList(Vec<String>);

impl ChannelList {
    /// `indices` count from 0.
    pub fn of_indices(indices: &[usize]) -> Self {
        Self(indices.iter().map(|index| (index + 1).to_string()).collect())
    }

    /// As [`Self::of_indices`], with neighbours as ranges: `2-9,12`.
    pub fn of_runs(indices: &[usize]) -> Self {
        let run = |run: &[usize]| match *run {
            [first, .., last] => format!("{}-{}", first + 1, last + 1),
            _ => (run[0] + 1).to_string(),
        };
        Self(indices.chunk_by(|a, b| a + 1 == *b).map(run).collect())
    }

    pub fn is_all(&self) -> bool {
        matches!(&self.0[..], [only] if only.eq_ignore_ascii_case(ALL))
    }

    /// The indices, from 0, among `count` things. Where `names` is empty, they are called ch1, ch2 and so on.
    pub fn indices(&self, count: usize, names: &[String]) -> Result<Vec<usize>> {
        if self.is_all() {
            return Ok((0..count).collect());
        }
        let unknown = |item: &str| {
            let remedy = match names {
                [] => msg!("signal-choose-by-number", count = count),
                _ => msg!("signal-choose-by-number-or-name", count = count, names = names.join(", ")),
            };
            Error::new(msg!("signal-no-such-channel", item = in_quotes(item)), remedy)
        };
        let is_called = |index: usize, item: &str| match names.get(index) {
            Some(name) => name.trim().to_lowercase() == item.to_lowercase(),
            None => item.eq_ignore_ascii_case(&format!("ch{}", index + 1)),
        };
        let (mut indices, mut is_chosen) = (Vec::new(), vec![false; count]);
        for item in &self.0 {
            let (first, last) = match numbers(item) {
                Some((first, last)) if last <= count => (first - 1, last - 1),
                Some(_) => return Err(unknown(item)),
                None => {
                    let index =
                        (0..count).find(|&index| is_called(index, item)).ok_or_else(|| unknown(item))?;
                    (index, index)
                }
            };
            for (index, is_chosen) in (first..).zip(&mut is_chosen[first..=last]) {
                if std::mem::replace(is_chosen, true) {
                    return Err(fault!("signal-channel-twice", number = index + 1));
                }
                indices.push(index);
            }
        }
        Ok(indices)
    }
}

/// The first and last number of an item that is no name. Word processors turn a hyphen into a dash.
fn numbers(item: &str) -> Option<(usize, usize)> {
    let (first, last) = item.split_once(['-', '–']).unwrap_or((item, item));
    Some((first.trim().parse().ok()?, last.trim().parse().ok()?))
}

impl FromStr for ChannelList {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let items: Vec<String> = text.split([',', ';']).map(|item| item.trim().to_owned()).collect();
        let is_sound = |item: &String| {
            !item.is_empty() && numbers(item).is_none_or(|(first, last)| (1..=last).contains(&first))
        };
        if items.len() > MAX_CHANNELS || !items.iter().all(is_sound) {
            return Err(fault!("signal-not-a-channel-list", text = in_quotes(text)));
        }
        Ok(Self(items))
    }
}

impl TryFrom<String> for ChannelList {
    type Error = Text;

    fn try_from(text: String) -> Result<Self, Text> {
        text.parse().map_err(|error: Error| error.on_one_line())
    }
}

impl From<ChannelList> for String {
    fn from(list: ChannelList) -> Self {
        list.to_string()
    }
}

impl fmt::Display for ChannelList {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0.join(","))
    }
}

/// "channel 3" or "channels 1, 2", for indices that count from 0.
pub fn channels_named(indices: impl IntoIterator<Item = usize>) -> Text {
    let numbers: Vec<_> = indices.into_iter().map(|index| (index + 1).to_string()).collect();
    msg!("signal-channels-named", is_one = numbers.len() == 1, numbers = numbers.join(", "))
}

/// "1 channel" or "8 channels".
pub fn channels_counted(count: usize) -> Text {
    msg!("signal-channels-counted", count = count)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn indices(text: &str, names: &[&str]) -> Result<Vec<usize>> {
        let names: Vec<_> = names.iter().map(|&name| name.to_owned()).collect();
        text.parse::<ChannelList>()?.indices(4, &names)
    }

    #[test]
    fn numbers_ranges_and_names_keep_their_order() {
        assert_eq!(indices("4, 1–2", &[]), Ok(vec![3, 0, 1]));
        assert_eq!(indices("CH2,3", &[]), Ok(vec![1, 2]));
        assert_eq!(indices("emg-b,EMG1", &["t", "EMG1", "EMG-B", "x"]), Ok(vec![2, 1]));
        assert_eq!(indices("All", &[]), Ok(vec![0, 1, 2, 3]));
    }

    #[test]
    fn mistakes_are_named() {
        for (text, words) in [
            ("", "not a list"),
            ("0", "not a list"),
            ("3-1", "not a list"),
            ("1,,2", "not a list"),
            ("2-99999999999", "no channel \"2-99999999999\""),
            ("biceps", "no channel \"biceps\""),
            ("1-3,2", "channel 2 is chosen twice"),
        ] {
            assert!(indices(text, &[]).unwrap_err().cause.contains(words), "{text}");
        }
    }
}
