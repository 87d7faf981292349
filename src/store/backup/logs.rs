//! Merging two folders of logs. A log is identified by the session that it holds, and not by its name.

use super::merge::{Merge, NewLog, checksum};
use crate::signal::in_words;
use crate::store::data_prelude::*;

pub struct StoredLog {
    path: PathBuf,
    /// None where the settings cannot be read.
    info: Option<SessionInfo>,
}

impl StoredLog {
    pub fn all(data: &DataDir, subject: Option<&str>) -> Result<Vec<Self>> {
        let logs = data.log_files(subject)?;
        Ok(logs.into_iter().map(|path| Self { info: peek_settings(&path), path }).collect())
    }

    pub fn key(&self) -> Option<SessionKey> {
        self.info.as_ref().map(SessionInfo::key)
    }

    /// Its day and step in a programme, if it is one of a day's tasks.
    fn step(&self) -> Option<(u32, usize)> {
        let position = self.info.as_ref()?.step()?;
        Some((position.day, position.step))
    }
}

fn length(path: &Path) -> u64 {
    path.metadata().map_or(0, |found| found.len())
}

/// Ranks the copies of a session: first by being complete, then by having no fault, then by duration.
fn completeness(path: &Path) -> Option<(bool, bool, u64)> {
    let log = SessionLog::read(path).ok()?;
    Some((log.is_complete(), log.faults.is_empty(), (100.0 * log.duration_s) as u64))
}

/// `name` with `number` in place of the one that it begins with.
fn renumbered(name: &str, number: u64) -> String {
    format!("{number:04}-{}", name.trim_start_matches(|c: char| c.is_ascii_digit()).trim_start_matches('-'))
}

impl Merge {
    /// Moves the logs that `folder` lacks into it, and returns them. `whose` is the code that warnings name.
    pub fn add_logs(
        &mut self,
        theirs: &[StoredLog],
        ours: &[StoredLog],
        folder: &Path,
        whose: &str,
    ) -> Result<Vec<NewLog>> {
        let mut new = Vec::new();
        for log in theirs {
            if self.merge_if_known(log, ours)? {
                continue;
            }
            // Users move a log to correct a game played under the wrong name, so it is not brought back.
            match log.key().and_then(|key| self.holders.get(&key)) {
                Some(holder) => {
                    let name = &*file_name(&log.path);
                    self.warnings.push(msg!("restore-log-moved", code = whose, log = name, holder = holder));
                    self.skip(&log.path)?;
                }
                None => new.push(log),
            }
        }
        let mut numbers: BTreeSet<u64> =
            ours.iter().filter_map(|log| log_number(&log.path)).map(u64::from).collect();
        let (mut is_renumbering, mut added) = (false, Vec::new());
        for log in &new {
            let mut name = file_name(&log.path).into_owned();
            let mut number = log_number(&log.path).map_or(0, u64::from);
            // Both computers may have used a number, and it must name only one log. It does not affect their order.
            is_renumbering |= (number > 0 && numbers.contains(&number)) || folder.join(&name).exists();
            if is_renumbering {
                number = numbers.last().map_or(1, |last| last + 1);
                name = renumbered(&name, number);
            }
            numbers.insert(number);
            self.add(&log.path, &folder.join(&name))?;
            added.extend(log.info.as_ref().map(|info| NewLog { started: info.started, name }));
            self.logs_added += 1;
        }
        let is_done = |log: &StoredLog| SessionLog::read(&log.path).is_ok_and(|log| log.summary().completed);
        let is_only_ours = |own: &StoredLog| !theirs.iter().any(|log| log.key() == own.key());
        let is_ours_too =
            |&step: &_| ours.iter().any(|own| own.step() == Some(step) && is_only_ours(own) && is_done(own));
        let steps = new.iter().filter_map(|log| log.step());
        let twice: BTreeSet<u32> = steps.filter(is_ours_too).map(|(day, _)| day).collect();
        if !twice.is_empty() {
            let days = in_words(&Vec::from_iter(&twice));
            self.warnings.push(msg!("restore-played-twice", code = whose, count = twice.len(), days = days));
        }
        Ok(added)
    }

    /// Returns whether the log is here already. If so, the more complete of the two copies is kept.
    fn merge_if_known(&mut self, log: &StoredLog, ours: &[StoredLog]) -> Result<bool> {
        let is_same_session = |own: &&StoredLog| own.key() == log.key();
        for own in ours.iter().filter(is_same_session).filter(|own| length(&own.path) == length(&log.path)) {
            if checksum(&own.path)? == checksum(&log.path)? {
                return self.skip(&log.path).map(|()| true);
            }
        }
        // A log whose settings are lost can be matched only by its name.
        let has_lost_its_beginning =
            |own: &&StoredLog| own.info.is_none() && own.path.file_name() == log.path.file_name();
        let copies = ours.iter().filter(|own| is_same_session(own) || has_lost_its_beginning(own));
        let best =
            copies.map(|own| (completeness(&own.path), own)).max_by_key(|(completeness, _)| *completeness);
        match (best, &log.info) {
            (Some((rank, own)), Some(_)) if completeness(&log.path) > rank => {
                self.replace_damaged(&log.path, &own.path)?
            }
            (Some(_), Some(_)) => self.skip(&log.path)?,
            (_, None) => match ours.iter().find(|own| own.path.file_name() == log.path.file_name()) {
                Some(own) => self.keep_beside(&log.path, &own.path)?,
                None => return Ok(false),
            },
            (None, Some(_)) => return Ok(false),
        }
        Ok(true)
    }
}
