//! Keeping stored times in order on a computer whose clock may be set back.

use jiff::{SignedDuration, Timestamp};

/// `time`, or just after the `earlier` one if the clock says that it came first.
pub fn kept_after(earlier: Option<Timestamp>, time: Timestamp) -> Timestamp {
    let next = earlier.and_then(|earlier| earlier.checked_add(SignedDuration::from_nanos(1)).ok());
    next.map_or(time, |next| next.max(time))
}
