//! Numbers for successive forms of a rule, so that a log can name the one that it was made under.

use std::fmt;
use std::num::NonZeroUsize;

use serde::{Deserialize, Serialize};

/// The revision of a rule, counted from 1. Each rule keeps a table with a row of constants for each revision.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Revision(NonZeroUsize);

impl Revision {
    /// Revision 1.
    pub const FIRST: Self = Self(NonZeroUsize::MIN);

    /// The revision of the table's last row.
    pub const fn newest_of<T>(table: &[T]) -> Self {
        Self(NonZeroUsize::new(table.len()).expect("a table of revisions has a first row"))
    }

    /// This revision's row. It panics if the table has none, so check a revision from a file against the newest first.
    pub fn row_of<T>(self, table: &[T]) -> &T {
        &table[self.0.get() - 1]
    }
}

impl fmt::Display for Revision {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}
