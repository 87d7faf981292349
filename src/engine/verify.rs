//! The audit of a log: its inputs, run again through its own models and settings, must give its outputs.

use std::collections::VecDeque;
use std::path::Path;
use std::sync::Arc;

use serde::Serialize;

use super::run::Run;
use crate::error::{Error, Result};
use crate::store::{Entry, SessionLog, as_stored, for_each_entry, model_from_json, read_log_bytes};
use crate::task::{Event, seconds};

/// Platforms round logarithms and sines differently in the last digits.
const TOLERANCE: f64 = 1e-4;

#[derive(Clone, Debug, Default, Serialize)]
pub struct Audit {
    pub verified: bool,
    pub simulated: bool,
    pub samples: usize,
    pub decisions: usize,
    /// Rows of the trajectory, ends of trials and calibration labels.
    pub states: usize,
    pub duration_s: f64,
}

/// Fails at the first logged decision or state that the raw input does not give.
pub fn verify(path: &Path, warnings: &mut Vec<String>) -> Result<Audit> {
    let bytes = read_log_bytes(path)?;
    let log = SessionLog::parse(&bytes, path, false)?;
    warnings.extend(log.warnings.iter().cloned());
    if log.damaged {
        return Err(Error::new("a damaged log cannot be run again", "verify an intact copy").in_file(path));
    }
    let mut audit = Audit { verified: true, simulated: log.info.simulated, ..Audit::default() };
    let mut models = vec![None; log.info.slots.len()];
    let (mut run, mut expected, mut outputs, mut steps) = (None, VecDeque::new(), Vec::new(), 0);
    let mut check = |entry: Entry| {
        if entry.is_output() {
            *(if matches!(entry, Entry::Decision { .. }) {
                &mut audit.decisions
            } else {
                &mut audit.states
            }) += 1;
            let replayed = expected.pop_front().and_then(|made| as_stored(&made));
            return if replayed.as_ref().is_some_and(|made| agree(made, &entry)) {
                Ok(())
            } else {
                Err(differs(steps, Some(&entry), replayed.as_ref()))
            };
        }
        if let Some(unlogged) = expected.front() {
            return Err(differs(steps, None, Some(unlogged)));
        }
        match &entry {
            Entry::Info(_) => return Ok(()),
            Entry::Model { slot, json } => {
                let model = Arc::new(model_from_json(json)?);
                models.get_mut(*slot as usize).into_iter().for_each(|stored| *stored = Some(model.clone()));
                return Ok(());
            }
            Entry::Samples { samples, .. } => audit.samples += samples.len(),
            Entry::Step => steps += 1,
            _ => {}
        }
        run.get_or_insert_with(|| Run::new(&log.info, &models)).apply(&entry, &mut outputs);
        expected.extend(outputs.drain(..));
        Ok(())
    };
    let mut outcome = Ok(());
    for_each_entry(&bytes, |entry| {
        if let (Some(entry), Ok(())) = (entry, &outcome) {
            outcome = check(entry);
        }
    })?;
    outcome.map_err(|error| error.in_file(path))?;
    Ok(Audit { duration_s: log.duration_s, ..audit })
}

fn agree(replayed: &Entry, logged: &Entry) -> bool {
    let near = |a: f64, b: f64| (a - b).abs() <= TOLERANCE * a.abs().max(1.0);
    match (replayed, logged) {
        (
            Entry::Decision { index, class, probability, effort },
            Entry::Decision { index: i, class: c, probability: p, effort: e },
        ) => {
            (index, class) == (i, c)
                && near((*probability).into(), (*p).into())
                && (effort - e).abs() <= TOLERANCE as f32 * effort.abs()
        }
        (Entry::Task(Event::Pacman(a)), Entry::Task(Event::Pacman(b))) => {
            (a.time_s, a.trial, a.segment, a.level) == (b.time_s, b.trial, b.segment, b.level)
                && a.pacman.abs_diff_eq(b.pacman, TOLERANCE)
                && a.cherry.abs_diff_eq(b.cherry, TOLERANCE)
                && a.q.iter().zip(b.q).all(|(&a, b)| near(a, b))
        }
        (Entry::Task(Event::Fitts(a)), Entry::Task(Event::Fitts(b))) => {
            (a.time_s, a.trial, a.width) == (b.time_s, b.trial, b.width)
                && a.cursor.abs_diff_eq(b.cursor, TOLERANCE)
                && a.target.abs_diff_eq(b.target, TOLERANCE)
        }
        (Entry::Task(Event::Tracking(a)), Entry::Task(Event::Tracking(b))) => {
            (a.time_s, a.trial, a.target, a.in_gesture) == (b.time_s, b.trial, b.target, b.in_gesture)
                && near(a.effort, b.effort)
        }
        (Entry::Task(Event::Diamond(a)), Entry::Task(Event::Diamond(b))) => {
            (a.time_s, a.trial) == (b.time_s, b.trial) && a.cursor.abs_diff_eq(b.cursor, TOLERANCE)
        }
        _ => replayed == logged,
    }
}

fn differs(steps: u32, logged: Option<&Entry>, replayed: Option<&Entry>) -> Error {
    let describe = |entry: Option<&Entry>| entry.map_or("nothing".into(), |entry| format!("{entry:?}"));
    Error::new(
        format!(
            "at {:.2} s the log has {}, but its raw input gives {}",
            seconds(steps),
            describe(logged),
            describe(replayed)
        ),
        "the log was altered, or written by a version that decodes differently; do not rely on its scores",
    )
}
