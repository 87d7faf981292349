//! Counting the rows that are left out, so that none is lost in silence.

use std::path::Path;

use crate::error::{Error, Result};

/// A file that is still mostly unreadable after this many bad rows is not read to its end.
const PATIENCE_ROWS: usize = 10_000;
const PLACES_NAMED: usize = 10;

/// Why a row is left out.
pub type Flaw = String;

pub struct Flaws<'a> {
    path: &'a Path,
    /// What the file's places are called: "line" or "sample".
    noun: &'static str,
    good: usize,
    bad: usize,
    first_places: Vec<usize>,
    first_flaw: Option<Flaw>,
}

impl<'a> Flaws<'a> {
    pub fn new(path: &'a Path, noun: &'static str) -> Self {
        Self { path, noun, good: 0, bad: 0, first_places: Vec::new(), first_flaw: None }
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
        let Self { path, noun, good, bad, .. } = self;
        let Some(flaw) = &self.first_flaw else {
            let empty = || Error::new("the table has no rows", "check the file").in_file(path);
            return if good == 0 { Err(empty()) } else { Ok(()) };
        };
        let (path, first) = (path.display(), self.first_places[0]);
        if bad >= good {
            let all = bad + good;
            return Err(Error::new(
                format!("{path}, {noun} {first}: {flaw}; {bad} of the {all} rows read are unreadable"),
                "check that every row has the same columns, with plain numbers in them",
            ));
        }
        let named = self.first_places.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
        let places = match bad {
            1 => format!("{noun} {named}"),
            ..=PLACES_NAMED => format!("{noun}s {named}"),
            _ => format!("{noun}s {named} and {} more", bad - PLACES_NAMED),
        };
        warnings.push(format!("{path}: skipped unreadable {places} ({noun} {first}: {flaw})"));
        Ok(())
    }
}
