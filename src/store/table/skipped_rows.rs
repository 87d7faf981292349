//! Counting the unreadable rows that are skipped, so that the user is told of every one.

use crate::store::prelude::*;

/// A file that is still mostly unreadable after this many bad rows is not read to its end.
const MAX_EXCESS_BAD_ROWS: usize = 10_000;
const MAX_LISTED: usize = 10;

/// Why a row is left out.
pub type RowError = Text;

/// What messages call a row: a line of a text file, or a sample of a binary one.
#[derive(Clone, Copy)]
pub enum RowUnit {
    Lines,
    Samples,
}

impl RowUnit {
    pub fn position(self, number: usize) -> Text {
        match self {
            Self::Lines => msg!("files-line", number = number),
            Self::Samples => msg!("files-sample", number = number),
        }
    }
}

#[derive(Default)]
pub struct SkippedRows {
    good: usize,
    bad: usize,
    first_bad_rows: Vec<usize>,
    first_error: Option<RowError>,
}

impl SkippedRows {
    /// Counts a row, and returns whether it is worth reading on.
    #[inline]
    pub fn note(&mut self, line: usize, outcome: Result<(), RowError>) -> bool {
        match outcome {
            Ok(()) => self.good += 1,
            Err(cause) => {
                self.bad += 1;
                self.first_error.get_or_insert(cause);
                if self.first_bad_rows.len() < MAX_LISTED {
                    self.first_bad_rows.push(line);
                }
            }
        }
        self.bad <= self.good + MAX_EXCESS_BAD_ROWS
    }

    /// Lists the skipped rows in a warning. The file is refused if half are skipped or it has no rows.
    pub fn report(self, path: &Path, unit: RowUnit, warnings: &mut Vec<Text>) -> Result<()> {
        let Self { good, bad, .. } = self;
        let Some(cause) = &self.first_error else {
            let empty = || fault!("reader-no-rows").in_file(path);
            return if good == 0 { Err(empty()) } else { Ok(()) };
        };
        let first = self.first_bad_rows[0];
        if bad >= good {
            let error = fault!("reader-mostly-unreadable", cause = cause, bad = bad, all = bad + good);
            return Err(Error { cause: error.cause.at(path, unit.position(first)), ..error });
        }
        let mut named = Text::joined(&self.first_bad_rows, ", ");
        if bad > MAX_LISTED {
            named = msg!("reader-numbers-and-more", numbers = named, count = bad - MAX_LISTED);
        }
        let skipped = match unit {
            RowUnit::Lines => {
                msg!("reader-skipped-lines", count = bad, numbers = named, first = first, cause = cause)
            }
            RowUnit::Samples => {
                msg!("reader-skipped-samples", count = bad, numbers = named, first = first, cause = cause)
            }
        };
        warnings.push(skipped.in_file(path));
        Ok(())
    }
}
