//! The audit of a log: its inputs, run again through its own models and settings, must give its outputs.

use serde::Serialize;

use super::prelude::*;
use super::repetitions::REPETITIONS_REVISION;
use super::run::Run;

/// Platforms round logarithms and sines differently in the last digits.
const TOLERANCE: f64 = 1e-4;

#[derive(Clone, Debug, Default, Serialize)]
pub struct Audit {
    /// Whether there were outputs to compare, and the inputs gave them all.
    pub verified: bool,
    pub simulated: bool,
    pub samples: usize,
    pub decisions: usize,
    /// Rows of the trajectory, ends of trials, repetitions, lessons and calibration labels.
    pub states: usize,
    pub duration_s: f64,
    /// Whether the log reaches its End record with none of its play lost.
    pub complete: bool,
    pub damaged: bool,
    /// Why it is not verified.
    #[serde(skip)]
    pub failure: Option<Error>,
}

/// An error is a file that cannot be read as a log. One that fails its audit has [`Audit::failure`].
pub fn verify(path: &Path, warnings: &mut Vec<Text>) -> Result<Audit> {
    let mut file = LogFile::open(path)?;
    let log = SessionLog::parse(&mut file)?;
    warnings.extend(log.warnings());
    let mut audit = Audit {
        simulated: log.info.simulated,
        duration_s: log.duration_s,
        complete: log.is_complete(),
        damaged: log.damaged,
        ..Audit::default()
    };
    audit.failure = replay(&mut file, &log, &mut audit).err().map(|error| error.in_file(path));
    audit.verified = audit.failure.is_none();
    Ok(audit)
}

/// Fails at the first logged decision or state that the raw input does not give.
fn replay(file: &mut LogFile, log: &SessionLog, audit: &mut Audit) -> Result<()> {
    if log.damaged {
        return Err(Error::new("a damaged log cannot be run again", "verify an intact copy"));
    }
    let (named, newest) = (log.info.revisions, log.info.task.kind().newest_revisions());
    require_known(named.rules, "task's rules", newest.rules)?;
    require_known(named.control, "control law", newest.control)?;
    if let Some(named) = log.info.repetitions {
        require_known(named, "count of repetitions", REPETITIONS_REVISION)?;
    }
    if let Some(named) = log.info.learning {
        require_known(named, "context for learning", CONTEXT_REVISION)?;
    }
    let (info, models) = (&log.info, vec![None; log.info.slots.len()]);
    let mut replay = Replay { info, audit, models, run: None, expected: VecDeque::new(), steps: 0 };
    let mut outcome = Ok(());
    for_each_entry(file, |entry| {
        if outcome.is_ok() {
            outcome = replay.take(entry);
        }
    })?;
    outcome?;
    if audit.decisions + audit.states == 0 {
        let cause = "there is nothing to verify: the log holds no decision and no state of its task";
        return Err(Error::new(cause, "verify the log of a task that was played"));
    }
    Ok(())
}

struct Replay<'a> {
    info: &'a SessionInfo,
    audit: &'a mut Audit,
    models: Vec<Option<Arc<Model>>>,
    run: Option<Run>,
    /// Outputs of the replay that have not yet been compared with the log.
    expected: VecDeque<Entry>,
    steps: u32,
}

impl Replay<'_> {
    fn take(&mut self, entry: &Entry) -> Result<()> {
        if entry.is_output() {
            return self.compare(entry);
        }
        if let Some(unlogged) = self.expected.front() {
            return Err(differs(self.steps, None, Some(unlogged)));
        }
        match entry {
            Entry::Info(_) | Entry::End(_) => return Ok(()),
            Entry::Model { slot, json } => {
                if let Some(known) = self.models.get_mut(*slot as usize) {
                    let model = known.insert(Arc::new(Model::from_json(json)?));
                    self.run.iter_mut().for_each(|run| run.replace_model(*slot as usize, model.clone()));
                }
                return Ok(());
            }
            Entry::Samples { samples, .. } => self.audit.samples += samples.len(),
            Entry::Step => self.steps += 1,
            _ => {}
        }
        let mut slots = self.info.slots.iter().zip(&self.models);
        if self.run.is_none() && slots.any(|(slot, model)| slot.decoder.is_some() && model.is_none()) {
            let cause = "the log has lost a model, so it cannot be run again";
            return Err(Error::new(cause, "verify an intact copy"));
        }
        let mut outputs = Vec::new();
        self.run.get_or_insert_with(|| Run::new(self.info, &self.models)).apply(entry, &mut outputs);
        self.expected.extend(outputs);
        Ok(())
    }

    fn compare(&mut self, logged: &Entry) -> Result<()> {
        let replayed = self.expected.pop_front();
        if !replayed.as_ref().is_some_and(|replayed| agree(replayed, logged)) {
            return Err(differs(self.steps, Some(logged), replayed.as_ref()));
        }
        if matches!(logged, Entry::Decision { .. }) {
            self.audit.decisions += 1;
        } else {
            self.audit.states += 1;
        }
        Ok(())
    }
}

fn agree(replayed: &Entry, logged: &Entry) -> bool {
    let near = |a: f64, b: f64| (a - b).abs() <= TOLERANCE;
    match (replayed, logged) {
        (
            Entry::Decision { index, class, probability, effort },
            Entry::Decision { index: i, class: c, probability: p, effort: e },
        ) => {
            (index, class) == (i, c)
                && near((*probability).into(), (*p).into())
                && (effort - e).abs() <= TOLERANCE as f32 * effort.abs()
        }
        (Entry::Row(a), Entry::Row(b)) => {
            (a.step, a.trial, a.values().len()) == (b.step, b.trial, b.values().len())
                && a.values().iter().zip(b.values()).all(|(&a, &b)| near(a, b))
        }
        (Entry::Repetition(a), Entry::Repetition(b)) => {
            let share = |of: &Repetition| f64::from(of.co_contraction.unwrap_or(-1.0));
            near(share(a), share(b)) && *a == Repetition { co_contraction: a.co_contraction, ..*b }
        }
        (Entry::Learnt(a), Entry::Learnt(b)) => {
            (a.turned_electrodes, &a.holds) == (b.turned_electrodes, &b.holds)
                && near(a.greatest_change_sd.into(), b.greatest_change_sd.into())
        }
        _ => replayed == logged,
    }
}

fn differs(steps: u32, logged: Option<&Entry>, replayed: Option<&Entry>) -> Error {
    let describe = |entry: Option<&Entry>| entry.map_or("nothing".into(), |entry| format!("{entry:?}"));
    let (time_s, logged, replayed) = (seconds(steps), describe(logged), describe(replayed));
    Error::new(
        format!("at {time_s:.2} s the log has {logged}, but its raw input gives {replayed}"),
        "the log was altered, or written by a version that decodes differently; do not rely on its scores",
    )
}
