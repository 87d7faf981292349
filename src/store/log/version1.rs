//! Version 1 of the log, whose records have no length, and in which each task has a record of its own.

use super::entry::Entry;
use super::record::{Record, decode_shared, take};
use crate::task::{LoggedRow, seconds};

/// Hands `visit` each record of a payload, in the form that version 2 gives it.
///
/// Nothing after an unknown or malformed record can be found, since its length is not known.
pub fn decode(mut payload: &[u8], mut visit: impl FnMut(Record)) {
    while !payload.is_empty() {
        let Some(number) = take(&mut payload) else { return visit(Record::Malformed) };
        let record = match number {
            12..=15 => decode_row(number, &mut payload).map(|row| Record::Known(Entry::Row(row))),
            // The start and end of a calibration's hold were defined, but only record 11 was ever written.
            17 => Some(Record::Unknown(number)),
            18 => take::<String>(&mut payload).map(|_| Record::Unknown(number)),
            _ => decode_shared(number, &mut payload),
        };
        match record {
            Some(Record::Unknown(19..)) if !payload.is_empty() => {
                visit(Record::Unknown(number));
                return visit(Record::Malformed);
            }
            Some(record) => visit(record),
            None => return visit(Record::Malformed),
        }
    }
}

fn decode_row(number: u32, fields: &mut &[u8]) -> Option<LoggedRow> {
    const PACMAN: u32 = 12;
    const FITTS: u32 = 13;
    const TRACKING: u32 = 14;
    const DIAMOND: u32 = 15;
    let (step, trial) = take(fields)?;
    let time_s = seconds(step);
    Some(match number {
        PACMAN => {
            let (segment, level, rest): (u32, u32, [f32; 8]) = take(fields)?;
            let [x, y, cherry_x, cherry_y, left, right, up, down] = rest.map(f64::from);
            LoggedRow::new(
                time_s,
                trial,
                [segment.into(), level.into(), x, y, cherry_x, cherry_y, left, right, up, down],
            )
        }
        FITTS => LoggedRow::new::<5>(time_s, trial, take(fields)?),
        TRACKING => {
            let (target, effort, in_gesture): (f64, f64, bool) = take(fields)?;
            LoggedRow::new(time_s, trial, [target, effort, in_gesture.into()])
        }
        DIAMOND => LoggedRow::new::<2>(time_s, trial, take(fields)?),
        _ => return None,
    })
}
