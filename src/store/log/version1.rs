//! Version 1 of the log, whose records have no length, and in which each task has a record of its own.

use super::record::{Entries, Record, take, take_varint};

/// Calls `handle` on each record of a payload, converted to its form in version 2.
///
/// Nothing after an unknown or malformed record can be found, since its length is not known.
pub fn decode(mut payload: &[u8], mut handle: impl FnMut(Record)) {
    let mut entries = Entries::default();
    while !payload.is_empty() {
        let Some(number) = take_varint(&mut payload) else { return handle(Record::Malformed) };
        let record = match number {
            12..=15 => decode_row(number, &mut payload, &mut entries),
            // The start and end of a calibration's hold were defined, but only record 11 was ever written.
            17 => Some(Record::Unknown(number)),
            18 => take::<String>(&mut payload).map(|_| Record::Unknown(number)),
            _ => entries.read_shared(number, &mut payload),
        };
        match record {
            Some(Record::Unknown(19..)) if !payload.is_empty() => {
                handle(Record::Unknown(number));
                return handle(Record::Malformed);
            }
            Some(record) => handle(record),
            None => return handle(Record::Malformed),
        }
    }
}

fn decode_row<'a>(number: u32, fields: &mut &[u8], entries: &'a mut Entries) -> Option<Record<'a>> {
    const PACMAN: u32 = 12;
    const FITTS: u32 = 13;
    const TRACKING: u32 = 14;
    const DIAMOND: u32 = 15;
    let (step, trial) = (take_varint(fields)?, take_varint(fields)?);
    match number {
        PACMAN => {
            let counts = [take_varint::<u32>(fields)?, take_varint(fields)?].map(f64::from);
            let singles = fields.split_off(..8 * size_of::<f32>())?.as_chunks().0;
            let places = singles.iter().map(|&bytes| f32::from_le_bytes(bytes).into());
            entries.row(step, trial, counts.into_iter().chain(places))
        }
        FITTS => entries.row(step, trial, take::<[f64; 5]>(fields)?),
        TRACKING => {
            let (target, effort, in_gesture): (f64, f64, bool) = take(fields)?;
            entries.row(step, trial, [target, effort, in_gesture.into()])
        }
        DIAMOND => entries.row(step, trial, take::<[f64; 2]>(fields)?),
        _ => None,
    }
}
