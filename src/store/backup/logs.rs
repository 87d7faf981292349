//! Joining two folders of logs. A log is known by the session that it holds, and not by its name.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::merge::{Merge, NewLog, checksum};
use crate::error::Result;
use crate::language::tr;
use crate::signal::in_words;
use crate::store::data_dir::log_number;
use crate::store::{DataDir, SessionInfo, SessionKey, SessionLog, peek_settings};

pub struct Held {
    path: PathBuf,
    /// None where the settings cannot be read.
    info: Option<SessionInfo>,
}

impl Held {
    pub fn all(data: &DataDir, subject: Option<&str>) -> Result<Vec<Self>> {
        Ok(data
            .log_files(subject)?
            .into_iter()
            .map(|path| Self { info: peek_settings(&path), path })
            .collect())
    }

    pub fn key(&self) -> Option<SessionKey> {
        self.info.as_ref().map(SessionInfo::key)
    }

    /// Which task of which day it is, if it is one.
    fn step(&self) -> Option<(u32, usize)> {
        let place = self.info.as_ref().filter(|info| !info.is_calibration())?.place.as_ref()?;
        Some((place.day, place.step))
    }
}

fn length(path: &Path) -> u64 {
    path.metadata().map_or(0, |found| found.len())
}

/// Of two copies of a session, the greater has more of it: is whole, has no fault, lasts longer.
fn wholeness(path: &Path) -> Option<(bool, bool, u64)> {
    let log = SessionLog::read(path).ok()?;
    Some((log.is_complete(), log.faults.is_empty(), (100.0 * log.duration_s) as u64))
}

/// `name` with `number` in place of the one that it begins with.
fn renumbered(name: &str, number: u64) -> String {
    format!("{number:04}-{}", name.trim_start_matches(|c: char| c.is_ascii_digit()).trim_start_matches('-'))
}

impl Merge {
    /// Moves the logs that `folder` lacks into it, and gives them. `whose` is for warnings.
    pub fn add_logs(
        &mut self,
        theirs: &[Held],
        ours: &[Held],
        folder: &Path,
        whose: &str,
    ) -> Result<Vec<NewLog>> {
        let mut new = Vec::new();
        for log in theirs {
            if self.settle_if_known(log, ours)? {
                continue;
            }
            // Moving a log is how a game played under the wrong name is put right, so it is not brought back.
            match log.key().and_then(|key| self.holders.get(&key)) {
                Some(holder) => {
                    let name = log.path.file_name().unwrap_or_default().to_string_lossy();
                    self.warnings.push(tr!("restore-log-moved", code = whose, log = &*name, holder = holder));
                    self.pass_over(&log.path)?;
                }
                None => new.push(log),
            }
        }
        let mut numbers: BTreeSet<u64> =
            ours.iter().filter_map(|log| log_number(&log.path)).map(u64::from).collect();
        let (mut is_renumbering, mut added) = (false, Vec::new());
        for log in &new {
            let mut name = log.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            let mut number = log_number(&log.path).map_or(0, u64::from);
            // Both computers went on playing, and a number must name one log. It has no bearing on their order.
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
        let is_done = |log: &Held| SessionLog::read(&log.path).is_ok_and(|log| log.summary().completed);
        let is_ours_too = |step| {
            ours.iter().any(|own| {
                own.step() == Some(step) && !theirs.iter().any(|log| log.key() == own.key()) && is_done(own)
            })
        };
        let twice: BTreeSet<u32> = new
            .iter()
            .filter_map(|log| log.step())
            .filter(|&step| is_ours_too(step))
            .map(|step| step.0)
            .collect();
        if !twice.is_empty() {
            let days = in_words(&Vec::from_iter(&twice));
            self.warnings.push(tr!("restore-played-twice", code = whose, count = twice.len(), days = days));
        }
        Ok(added)
    }

    /// True if the log is here already. A copy that has more of its session then takes the place of ours.
    fn settle_if_known(&mut self, log: &Held, ours: &[Held]) -> Result<bool> {
        let is_same_session = |own: &&Held| own.key() == log.key();
        for own in ours.iter().filter(is_same_session).filter(|own| length(&own.path) == length(&log.path)) {
            if checksum(&own.path)? == checksum(&log.path)? {
                return self.pass_over(&log.path).map(|()| true);
            }
        }
        // A log whose beginning is lost can only be known by its name.
        let has_lost_its_beginning =
            |own: &&Held| own.info.is_none() && own.path.file_name() == log.path.file_name();
        let copies = ours.iter().filter(|own| is_same_session(own) || has_lost_its_beginning(own));
        let best = copies.map(|own| (wholeness(&own.path), own)).max_by_key(|(wholeness, _)| *wholeness);
        match (best, &log.info) {
            (Some((whole, own)), Some(_)) if wholeness(&log.path) > whole => {
                self.mend(&log.path, &own.path)?
            }
            (Some(_), Some(_)) => self.pass_over(&log.path)?,
            (_, None) => match ours.iter().find(|own| own.path.file_name() == log.path.file_name()) {
                Some(own) => self.keep_beside(&log.path, &own.path)?,
                None => return Ok(false),
            },
            (None, Some(_)) => return Ok(false),
        }
        Ok(true)
    }
}
