//! Goes through a log's frames in order, and finds what is missing from them or does not belong.

use super::entry::Entry;
use super::file::LogFile;
use super::frame::{self, Frame, Frames};
use super::header::{self, Header};
use super::record::Record;
use crate::store::prelude::*;

/// What is wrong with a file, apart from lost entries, which [`scan`] reports as it meets them.
#[derive(Debug, Default)]
pub struct Faults {
    /// The bytes up to the log's end that are in no intact frame. An interrupted last write is not counted.
    pub unread_bytes: usize,
    /// Whether a copy of the settings, or a model, is missing. No score needs those.
    pub header_is_incomplete: bool,
    /// Whether the log ends in damage, and not just an interrupted write, so that its last frames are lost.
    pub tail_is_damaged: bool,
    /// How often each record number that this release does not know was skipped.
    pub unknown_records: BTreeMap<u32, usize>,
    /// What follows the log in the same file.
    pub appended: Option<Appended>,
}

#[derive(Debug)]
pub struct Appended {
    pub bytes: Range<usize>,
    pub is_log: bool,
}

/// Calls `handle` on each intact entry of a log, in order.
pub fn for_each_entry(log: &mut LogFile, mut handle: impl FnMut(&Entry)) -> Result<()> {
    let header = Header::read(log)?;
    scan(log, &header, |entry| {
        if let Some(entry) = entry {
            handle(entry);
        }
    });
    log.check()
}

/// Calls `handle` on each intact entry in order, and with None wherever entries have been lost.
pub fn scan(log: &mut LogFile, header: &Header, mut handle: impl FnMut(Option<&Entry>)) -> Faults {
    let mut faults = Faults::default();
    let mut header_frames = header.frames();
    let has_preamble = frame::version(log).is_ok_and(|found| found.is_some());
    let mut read_to = if has_preamble { frame::PREAMBLE_BYTES } else { 0 };
    let OwnFrames { frames, end: mut log_end } = OwnFrames::of(log, header);
    let (mut next_number, mut has_ended) = (0, false);
    for frame in frames {
        faults.unread_bytes += frame.bytes.start - read_to;
        read_to = frame.bytes.end;
        let number = u64::from(frame.number);
        if number > next_number && number <= header_frames {
            faults.header_is_incomplete = true;
        } else if number > next_number {
            handle(None);
        }
        next_number = number + 1;
        header::decode(
            header.version,
            frame.payload(log),
            #[inline(always)]
            |record| match record {
                Record::Known(Entry::Info(_)) if number > 0 => header_frames = header_frames.min(number + 1),
                Record::Known(entry) => {
                    has_ended |= matches!(entry, Entry::End(_));
                    handle(Some(entry));
                }
                Record::Unknown(number) => *faults.unknown_records.entry(number).or_default() += 1,
                Record::Malformed => handle(None),
            },
        );
        if has_ended {
            log_end = read_to;
            break;
        }
    }
    if !frame::is_interrupted_write(log, read_to..log_end) {
        faults.tail_is_damaged = true;
        faults.unread_bytes += log_end - read_to;
    }
    if log_end < log.length() {
        let is_log = Frames::from_byte(log, log_end).next().is_some();
        faults.appended = Some(Appended { bytes: log_end..log.length(), is_log });
    }
    faults
}

/// A log's own frames, without those of another log that have got into its file.
///
/// A frame does not name its log, so frames are judged in runs of consecutive numbers.
struct OwnFrames {
    /// Sorted by number, without repeats.
    frames: Vec<Frame>,
    /// Where a second log begins in the file, or else the file's length.
    end: usize,
}

impl OwnFrames {
    fn of(log: &mut LogFile, header: &Header) -> Self {
        let found: Vec<Frame> = Frames::new(log).collect();
        let mut runs = found.chunk_by(|a, b| a.number.checked_add(1) == Some(b.number)).peekable();
        let mut own = Self { frames: runs.next().unwrap_or_default().to_vec(), end: log.length() };
        let mut run_before_end = own.frames.last().map_or(0, |last| last.bytes.end);
        while let Some(run) = runs.next() {
            let before = run_before_end..run[0].bytes.start;
            run_before_end = run[run.len() - 1].bytes.end;
            if run.iter().any(|frame| own.contradicts(frame)) {
                let preamble = frame::find_preamble(log, before.clone());
                let settings = (u64::from(run[0].number) < header.frames()).then_some(before.end);
                if let Some(start) = preamble.or(settings) {
                    own.end = start;
                    break;
                }
            } else if !own.is_interrupted_by(run, runs.peek().copied())
                && !is_of_another_task(log, run, header)
            {
                let next = own.next_number();
                own.frames.extend(run.iter().filter(|frame| u64::from(frame.number) >= next).cloned());
            }
        }
        own
    }

    fn next_number(&self) -> u64 {
        self.frames.last().map_or(0, |last| u64::from(last.number) + 1)
    }

    /// Whether the log already has a frame of this number, with other content.
    fn contradicts(&self, frame: &Frame) -> bool {
        let earlier = self.frames.binary_search_by_key(&frame.number, |own| own.number);
        earlier.is_ok_and(|index| self.frames[index].checksum != frame.checksum)
    }

    /// Whether `run` jumps ahead of the log, while a following run that is at least as long continues it.
    fn is_interrupted_by(&self, run: &[Frame], following: Option<&[Frame]>) -> bool {
        let overlap = self.next_number()..=u64::from(run[run.len() - 1].number);
        following.is_some_and(|next| overlap.contains(&next[0].number.into()) && next.len() >= run.len())
    }
}

/// Whether the first row in `run` does not fit this log's task.
fn is_of_another_task(log: &mut LogFile, run: &[Frame], header: &Header) -> bool {
    let first_row = run.iter().find_map(|frame| {
        let mut first = None;
        header::decode(header.version, frame.payload(log), |record| {
            if let Record::Known(Entry::Row(row)) = record {
                first.get_or_insert(*row);
            }
        });
        first
    });
    first_row.is_some_and(|row| !header.info.task.kind().new_trajectory().push_row(&row))
}
