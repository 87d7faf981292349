//! Which columns of a recording hold the time, the channels and the labels.

use std::path::Path;

use super::cells::{is_number, key, split};
use super::clock::{TimeColumn, time_column};
use super::sheet::{Sheet, no_table};
use crate::error::{Error, Result};
use crate::signal::{ChannelList, MAX_CHANNELS};
use crate::store::text::quoted;

const HEADER_REMEDY: &str =
    "a recording's header names its channels ch1, ch2, …; time_s and gesture are optional (docs/tables.md)";
/// A class is held for at least this many rows on average, which no live channel is.
const MIN_ROWS_A_CLASS: usize = 20;
const MYO_CHANNELS: usize = 8;

pub struct Layout {
    pub time: Option<TimeColumn>,
    /// In the order of the channels' numbers.
    pub channels: Vec<usize>,
    pub label: Option<usize>,
    /// Numbers under `class` or `label` are codes; under `gesture` they are names.
    pub labels_are_codes: bool,
    /// The header is that of the UCI set, EMG Data for Gestures.
    pub has_uci_header: bool,
}

impl Layout {
    /// Takes the columns that the user named for the channels.
    pub fn choose_channels(&mut self, list: &ChannelList, sheet: &Sheet) -> Result<()> {
        self.channels =
            list.places(sheet.names.len(), &sheet.names).map_err(|error| error.in_file(sheet.path))?;
        let mut others = self.time.iter().map(|time| time.index).chain(self.label);
        match others.find(|column| self.channels.contains(column)) {
            Some(column) => Err(sheet.header_error(
                format!("column {} is {}, which holds no EMG", column + 1, quoted(&sheet.names[column])),
                "in a table --channels counts every column; or give the channels' names, as in ch1,ch2",
            )),
            None => Ok(()),
        }
    }
}

pub fn find<'a>(path: &'a Path, text: &'a str) -> Result<(Sheet<'a>, Layout)> {
    let numbered = |keys: &[String]| keys.iter().filter(|key| channel_number(key).is_some()).count();
    // A title may name one channel, so a line that names several comes first.
    let headed = Sheet::with_header(path, text, |keys| numbered(keys) > 1)
        .or_else(|| Sheet::with_header(path, text, |keys| numbered(keys) > 0));
    let (sheet, layout) = match headed {
        Some(sheet) => of_header(&sheet).map(|layout| (sheet, layout))?,
        None => {
            let sheet = Sheet::of_numbers(path, text).ok_or_else(|| no_table(path, text, HEADER_REMEDY))?;
            without_header(&sheet).map(|layout| (sheet, layout))?
        }
    };
    if layout.channels.len() > MAX_CHANNELS {
        let cause = format!("found {} channels; the limit is {MAX_CHANNELS}", layout.channels.len());
        return Err(sheet.header_error(cause, "give each sample a row, and each channel a column"));
    }
    Ok((sheet, layout))
}

/// 3 for `ch3`, `Channel 3`, `EMG_3` or `ch3 (mV)`.
fn channel_number(key: &str) -> Option<usize> {
    let rest =
        ["emgchannel", "emgch", "channel", "chan", "ch", "emg"].iter().find_map(|p| key.strip_prefix(p))?;
    let number = rest.trim_end_matches(|c: char| !c.is_ascii_digit());
    let is_unit = ["", "v", "mv", "uv", "µv", "μv", "au", "counts", "raw"].contains(&&rest[number.len()..]);
    number.parse().ok().filter(|_| is_unit)
}

fn of_header(sheet: &Sheet) -> Result<Layout> {
    let keys: Vec<String> = sheet.names.iter().map(|name| key(name)).collect();
    let mut numbered: Vec<(usize, usize)> =
        keys.iter().enumerate().filter_map(|(index, key)| Some((channel_number(key)?, index))).collect();
    numbered.sort_unstable();
    let first = numbered.first().map_or(1, |channel| channel.0.min(1));
    for (expected, &(number, index)) in (first..).zip(&numbered) {
        if number < expected {
            return Err(sheet.repeated_column(index));
        } else if number > expected {
            let cause = format!("there is a column {} but no ch{expected}", quoted(&sheet.names[index]));
            return Err(sheet.header_error(cause, "number the channels from 1 without a break"));
        }
    }
    let gesture = sheet.column(&["gesture"])?;
    let time = time_column(sheet)?;
    let is_uci_channel = |&(number, index): &(usize, usize)| keys[index] == format!("channel{number}");
    Ok(Layout {
        has_uci_header: time.is_some_and(|time| keys[time.index] == "time")
            && numbered.len() == MYO_CHANNELS
            && numbered.iter().all(is_uci_channel),
        time,
        channels: numbered.into_iter().map(|channel| channel.1).collect(),
        label: gesture.or(sheet.column(&["class", "label"])?),
        labels_are_codes: gesture.is_none(),
    })
}

/// A warning for an unused column that bears the next channel's number.
pub fn misspelt_channel(sheet: &Sheet, layout: &Layout) -> Option<String> {
    let next = channel_number(&key(sheet.names.get(*layout.channels.last()?)?))? + 1;
    let is_next = |name: &&String| name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse() == Ok(next);
    let name = quoted(sheet.names.iter().find(is_next)?);
    Some(format!(
        "{}: the column {name} is not used; if it is a channel, call it ch{next}",
        sheet.path.display()
    ))
}

fn without_header(sheet: &Sheet) -> Result<Layout> {
    let mut above = Vec::new();
    split(sheet.line_above().unwrap_or_default(), sheet.delimiter, &mut above);
    if above.iter().filter(|cell| !cell.is_empty() && !is_number(cell)).count() >= sheet.width.max(2) - 1 {
        let cause = format!("the header {} names no EMG channel", quoted(&above.join(",")));
        return Err(sheet.header_error(cause, HEADER_REMEDY));
    }
    let channels = (0..sheet.width).collect();
    Ok(Layout { time: None, channels, label: None, labels_are_codes: true, has_uci_header: false })
}

/// Whether the last of `width` unnamed columns holds class numbers: small whole numbers, held for long.
///
/// One that never changes could be a dead channel, so it counts only beside a Myo's eight or when expected.
pub fn last_column_is_classes(values: &[f32], width: usize, is_expected: bool) -> bool {
    let column = || values.chunks_exact(width).map(|row| row[width - 1]);
    let changes = column().zip(column().skip(1)).filter(|(a, b)| a != b).count();
    width > 1
        && column().all(|value| value.fract() == 0.0 && (-1.0..1000.0).contains(&value))
        && changes * MIN_ROWS_A_CLASS < column().len()
        && (changes > 0 || is_expected || width == MYO_CHANNELS + 1)
}

/// Refuses an unnamed first column that only rises: it is a time or an index, in a unit we cannot know.
pub fn check_first_column_is_signal(values: &[f32], width: usize, path: &Path) -> Result<()> {
    let column: Vec<f32> = values.iter().step_by(width).copied().collect();
    if column.is_sorted() && column.windows(2).filter(|pair| pair[1] > pair[0]).count() >= MIN_ROWS_A_CLASS {
        let cause = "the file has no header, and its first column rises like a time or a row number";
        return Err(Error::new(cause, "add a header such as time_s,ch1,ch2,…").in_file(path));
    }
    Ok(())
}
