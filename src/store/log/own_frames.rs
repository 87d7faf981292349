//! Tells a log's own frames from those of another log that have come into its file.
//!
//! A frame does not name its log, so frames are judged in runs of consecutive numbers.

use super::LogFile;
use super::entry::Entry;
use super::frame::{self, Frame, Frames};
use super::head::{self, Head};
use super::record::Record;

pub struct OwnFrames {
    /// In rising order of number, each once.
    pub frames: Vec<Frame>,
    /// Where a second log begins in the file, or else the file's length.
    pub end: usize,
}

impl OwnFrames {
    pub fn of(log: &mut LogFile, head: &Head) -> Self {
        let found: Vec<Frame> = Frames::new(log).collect();
        let mut runs = found.chunk_by(|a, b| a.number.checked_add(1) == Some(b.number)).peekable();
        let mut own = Self { frames: runs.next().unwrap_or_default().to_vec(), end: log.length() };
        let mut run_before_end = own.frames.last().map_or(0, |last| last.bytes.end);
        while let Some(run) = runs.next() {
            let before = run_before_end..run[0].bytes.start;
            run_before_end = run[run.len() - 1].bytes.end;
            if run.iter().any(|frame| own.contradicts(frame)) {
                let preamble = frame::find_preamble(log, before.clone());
                let settings = (u64::from(run[0].number) < head.frames()).then_some(before.end);
                if let Some(start) = preamble.or(settings) {
                    own.end = start;
                    break;
                }
            } else if !own.is_interrupted_by(run, runs.peek().copied()) && !is_of_another_task(log, run, head)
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

    /// Whether `run` leaps ahead of the log, which goes on in a run that is no shorter.
    fn is_interrupted_by(&self, run: &[Frame], following: Option<&[Frame]>) -> bool {
        let overlap = self.next_number()..=u64::from(run[run.len() - 1].number);
        following.is_some_and(|next| overlap.contains(&next[0].number.into()) && next.len() >= run.len())
    }
}

/// Judged by the first row in `run`.
fn is_of_another_task(log: &mut LogFile, run: &[Frame], head: &Head) -> bool {
    let first_row = run.iter().find_map(|frame| {
        let mut first = None;
        head::decode(head.version, frame.payload(log), |record| {
            if let Record::Known(Entry::Row(row)) = record {
                first.get_or_insert(*row);
            }
        });
        first
    });
    first_row.is_some_and(|row| !head.info.task.kind().new_history().push_row(&row))
}
