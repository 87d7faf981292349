//! The order in which logs were played. It comes from the logs alone, so it is the same on every computer that
//! has them, whatever their files are called there.

use std::path::PathBuf;

use jiff::{SignedDuration, Timestamp};
use serde::Deserialize;

use super::data_dir::{files_in, log_number};
use super::log::peek_at;
use super::{DataDir, Journal, Place};
use crate::error::Result;

/// The keys of a log's settings that give its place.
#[derive(Deserialize)]
struct Order {
    started: Timestamp,
    sorts_at: Option<Timestamp>,
    place: Option<Place>,
}

impl DataDir {
    /// The logs in a subject's own folder, or with None those made without a subject, in order of number.
    pub(super) fn log_files(&self, subject: Option<&str>) -> Result<Vec<PathBuf>> {
        let mut logs = files_in(&self.log_folder(subject), Some("myolog"))?;
        logs.sort_by_key(|path| log_number(path).unwrap_or(0));
        Ok(logs)
    }

    /// The same in the order played, with those that lie only in a copy of the subject's folder.
    pub fn logs(&self, subject: Option<&str>) -> Result<Vec<PathBuf>> {
        let mut paths = self.log_files(subject)?;
        for copy in subject.map(|code| self.copies_of(code)).unwrap_or_default() {
            let is_known = |path: &PathBuf| {
                let own = self.log_folder(subject).join(path.file_name().unwrap_or_default());
                own.metadata().is_ok_and(|own| path.metadata().is_ok_and(|copy| copy.len() == own.len()))
            };
            paths.extend(
                files_in(&copy.join("logs"), Some("myolog"))?.into_iter().filter(|path| !is_known(path)),
            );
        }
        let (mut logs, mut time) = (Vec::new(), Timestamp::MIN);
        for path in paths {
            // One whose settings are lost stays behind the file before it.
            let order = peek_at::<Order>(&path);
            time = order.as_ref().map_or(time, |order| order.sorts_at.unwrap_or(order.started));
            let unsure_day =
                order.filter(|order| order.sorts_at.is_none()).and_then(|order| Some(order.place?.day));
            logs.push((time, unsure_day, path));
        }
        logs.sort_by_key(|log| log.0);
        // In older logs a clock that was set back shows only in the programme's days, so those count above the time.
        let mut by_day =
            Vec::from_iter(logs.iter().filter_map(|(_, day, path)| Some(((*day)?, path.clone()))));
        by_day.sort_by_key(|log| log.0);
        let mut by_day = by_day.into_iter().map(|(_, path)| path);
        Ok(logs
            .into_iter()
            .filter_map(|(_, day, path)| if day.is_some() { by_day.next() } else { Some(path) })
            .collect())
    }
}

impl Journal {
    /// The place in the order of play of a log that is begun `now`.
    pub fn next_sorts_at(&self, now: Timestamp) -> Timestamp {
        let latest =
            self.played.iter().map(|played| played.info.sorts_at.unwrap_or(played.info.started)).max();
        latest
            .and_then(|latest| latest.checked_add(SignedDuration::from_nanos(1)).ok())
            .map_or(now, |next| next.max(now))
    }
}
