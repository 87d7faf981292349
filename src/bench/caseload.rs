//! The work of the caseload's screen.

use std::path::Path;
use std::time::{Duration, Instant};

use crate::report::caseload::{self, Order};
use crate::signal::Progress;
use crate::store::DataDir;

/// Gives the time until the list can be shown, and the number of people whose logs had to be read after that.
pub fn open_caseload(folder: &Path) -> (Duration, usize) {
    let (started, data) = (Instant::now(), DataDir::locate(Some(folder)).expect("a folder is given"));
    let mut cases = caseload::cases(&data).expect("the benchmark made the folder");
    caseload::sort(&mut cases, Order::Attention, true, jiff::ZonedDateTime::now().date());
    let listed = started.elapsed();
    let unread = cases.iter().filter(|case| case.status.is_none());
    let read = unread.filter(|case| caseload::status_of(&data, &case.subject, &Progress::default()).is_ok());
    (listed, read.count())
}
