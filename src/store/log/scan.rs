//! Goes through a log's frames in order, and finds what is missing from them or does not belong.

use std::collections::BTreeMap;
use std::ops::Range;

use super::LogFile;
use super::entry::Entry;
use super::frame::{self, Frames};
use super::head::{self, Head};
use super::own_frames::OwnFrames;
use super::record::Record;
use crate::error::Result;

/// What is wrong with a file, apart from the holes in its play, which [`scan`] reports as it meets them.
#[derive(Debug, Default)]
pub struct Faults {
    /// Bytes up to the log's end that belong to none of its intact frames. A clean cut is not counted.
    pub unread_bytes: usize,
    /// Whether a copy of the settings, or a model, is missing. No score needs those.
    pub head_is_incomplete: bool,
    /// Whether the log stops in bytes that are not a clean cut, so that its last frames are lost.
    pub tail_is_damaged: bool,
    /// How often each record that this release does not know was passed over.
    pub unknown_records: BTreeMap<u32, usize>,
    /// What follows the log in the same file.
    pub appended: Option<Appended>,
}

#[derive(Debug)]
pub struct Appended {
    pub bytes: Range<usize>,
    pub is_log: bool,
}

/// Hands over each intact entry of a log, in order.
pub fn for_each_entry(log: &mut LogFile, mut visit: impl FnMut(&Entry)) -> Result<()> {
    let head = Head::read(log)?;
    scan(log, &head, |entry| {
        if let Some(entry) = entry {
            visit(entry);
        }
    });
    log.check()
}

/// Hands over each intact entry in order, and None wherever some of the play is missing.
pub fn scan(log: &mut LogFile, head: &Head, mut visit: impl FnMut(Option<&Entry>)) -> Faults {
    let mut faults = Faults::default();
    let mut head_frames = head.frames();
    let mut read_to =
        if frame::version(log).is_ok_and(|found| found.is_some()) { frame::PREAMBLE_BYTES } else { 0 };
    let OwnFrames { frames, end: mut log_end } = OwnFrames::of(log, head);
    let (mut next_number, mut has_ended) = (0, false);
    for frame in frames {
        faults.unread_bytes += frame.bytes.start - read_to;
        read_to = frame.bytes.end;
        let number = u64::from(frame.number);
        if number > next_number && number <= head_frames {
            faults.head_is_incomplete = true;
        } else if number > next_number {
            visit(None);
        }
        next_number = number + 1;
        head::decode(
            head.version,
            frame.payload(log),
            #[inline(always)]
            |record| match record {
                Record::Known(Entry::Info(_)) if number > 0 => head_frames = head_frames.min(number + 1),
                Record::Known(entry) => {
                    has_ended |= matches!(entry, Entry::End(_));
                    visit(Some(entry));
                }
                Record::Unknown(number) => *faults.unknown_records.entry(number).or_default() += 1,
                Record::Malformed => visit(None),
            },
        );
        if has_ended {
            log_end = read_to;
            break;
        }
    }
    if !frame::is_clean_cut(log, read_to..log_end) {
        faults.tail_is_damaged = true;
        faults.unread_bytes += log_end - read_to;
    }
    if log_end < log.length() {
        let is_log = Frames::from_byte(log, log_end).next().is_some();
        faults.appended = Some(Appended { bytes: log_end..log.length(), is_log });
    }
    faults
}
