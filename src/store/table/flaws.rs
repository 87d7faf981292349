//! Counting the rows that are left out, so that none is lost in silence.

use std::path::Path;

use crate::error::Result;
use crate::language::{fault, tr};

/// A file that is still mostly unreadable after this many bad rows is not read to its end.
const PATIENCE_ROWS: usize = 10_000;
const PLACES_NAMED: usize = 10;

/// Why a row is left out.
pub type Flaw = String;

/// What a file's places are called.
#[derive(Clone, Copy)]
pub enum Places {
    Lines,
    Samples,
}

impl Places {
    /// The file with "line 7" or "sample 7".
    pub fn one(self, path: &Path, number: usize) -> String {
        match self {
            Self::Lines => tr!("reader-place-line", path = path, number = number),
            Self::Samples => tr!("reader-place-sample", path = path, number = number),
        }
    }
}

/// A warning about a file, which begins with its path.
pub fn about(path: &Path, text: &str) -> String {
    tr!("reader-about", place = path, text = text)
}

pub struct Flaws<'a> {
    path: &'a Path,
    places: Places,
    good: usize,
    bad: usize,
    first_places: Vec<usize>,
    first_flaw: Option<Flaw>,
}

impl<'a> Flaws<'a> {
    pub fn new(path: &'a Path, places: Places) -> Self {
        Self { path, places, good: 0, bad: 0, first_places: Vec::new(), first_flaw: None }
    }

    /// Whether it is worth reading on.
    pub fn note(&mut self, place: usize, outcome: Result<(), Flaw>) -> bool {
        match outcome {
            Ok(()) => self.good += 1,
            Err(flaw) => {
                self.bad += 1;
                self.first_flaw.get_or_insert(flaw);
                if self.first_places.len() < PLACES_NAMED {
                    self.first_places.push(place);
                }
            }
        }
        self.bad <= self.good + PATIENCE_ROWS
    }

    /// Names the flawed rows in a warning. Half of all, or no row at all, refuses the file.
    pub fn report(self, warnings: &mut Vec<String>) -> Result<()> {
        let Self { path, places, good, bad, .. } = self;
        let Some(flaw) = &self.first_flaw else {
            let empty = || fault!("reader-no-rows").in_file(path);
            return if good == 0 { Err(empty()) } else { Ok(()) };
        };
        let first = self.first_places[0];
        if bad >= good {
            let place = places.one(path, first);
            return Err(fault!(
                "reader-mostly-unreadable",
                place = place,
                flaw = flaw,
                bad = bad,
                all = bad + good
            ));
        }
        let mut named = self.first_places.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
        if bad > PLACES_NAMED {
            named = tr!("reader-numbers-and-more", numbers = named, count = bad - PLACES_NAMED);
        }
        let skipped = match places {
            Places::Lines => {
                tr!("reader-skipped-lines", count = bad, numbers = named, first = first, flaw = flaw)
            }
            Places::Samples => {
                tr!("reader-skipped-samples", count = bad, numbers = named, first = first, flaw = flaw)
            }
        };
        warnings.push(about(path, &skipped));
        Ok(())
    }
}
