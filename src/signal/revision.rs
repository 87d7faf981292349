//! Numbers for successive forms of a rule, so that a log can name the one that it was made under.

use std::fmt;
use std::num::NonZeroUsize;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::language::tr;

/// Counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Revision(NonZeroUsize);

impl Revision {
    pub const FIRST: Self = Self(NonZeroUsize::MIN);

    /// The last of a table that has a row of constants for each revision.
    pub const fn newest_of<T>(table: &[T]) -> Self {
        Self(NonZeroUsize::new(table.len()).expect("a table of revisions has a first row"))
    }

    /// Fails if a log names a revision of `what` that is newer than this release's `newest`.
    pub fn require_known(self, what: &str, newest: Self) -> Result<()> {
        if self <= newest {
            return Ok(());
        }
        let cause = tr!(
            "files-log-newer-revision",
            revision = self.to_string(),
            rule = what,
            newest = newest.to_string()
        );
        Err(Error::new(cause, tr!("files-install-newer")))
    }

    /// This revision's row of such a table. A log that names a newer revision is refused before this.
    pub fn row_of<T>(self, table: &[T]) -> &T {
        &table[self.0.get() - 1]
    }
}

impl fmt::Display for Revision {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}
