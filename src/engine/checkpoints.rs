//! A task as it was after each of its latest trials, so that it can go back to where the signal last fitted.
//!
//! A misfit is noticed some seconds late. Going back takes away what those seconds did to the score, the clock and the
//! difficulty, in every task alike, and offers their trials again.

use super::prelude::*;

const KEPT: usize = 32;

struct Checkpoint {
    task: Box<dyn Machine>,
    /// The number of the next sample at that time.
    index: u64,
    logged: Tallies,
    /// The task's own number for the trial that had just ended.
    own_trial: u32,
}

pub struct Checkpoints {
    /// Oldest first, and never empty.
    kept: VecDeque<Checkpoint>,
    logged: Tallies,
    /// What is added to the task's own numbers, since a log's trials are never numbered twice.
    trial_offset: u32,
    is_unfit: bool,
}

impl Checkpoints {
    pub fn new(task: &dyn Machine) -> Self {
        let first = Checkpoint { task: task.duplicate(), index: 0, logged: Tallies::default(), own_trial: 0 };
        Self { kept: [first].into(), logged: Tallies::default(), trial_offset: 0, is_unfit: false }
    }

    /// Gives `outputs` the log's numbers for their trials, and keeps `task` if one has ended.
    pub fn follow(&mut self, outputs: &mut [Entry], task: &dyn Machine, index: u64) {
        let mut ended = None;
        for output in outputs {
            match output {
                Entry::Row(row) => row.trial += self.trial_offset,
                Entry::TrialEnded(end) => {
                    ended = Some(end.trial);
                    end.trial += self.trial_offset;
                    self.logged.trial = end.trial;
                }
                Entry::Repetition(_) => self.logged.repetitions += 1,
                _ => {}
            }
        }
        if let Some(own_trial) = ended.filter(|_| !self.is_unfit) {
            self.kept.push_back(Checkpoint { task: task.duplicate(), index, logged: self.logged, own_trial });
            self.kept.drain(..self.kept.len().saturating_sub(KEPT));
        }
    }

    /// How much had been logged at the latest checkpoint before the sample numbered `index`, or at the oldest.
    pub fn before(&self, index: u64) -> Tallies {
        self.kept.iter().rfind(|kept| kept.index <= index).unwrap_or(&self.kept[0]).logged
    }

    /// Notes that nothing after `fitted` counts.
    pub fn begin_misfit(&mut self, fitted: Tallies) {
        self.kept.truncate(self.kept.partition_point(|kept| kept.logged.trial <= fitted.trial).max(1));
        self.is_unfit = true;
    }

    /// The task as it was when the signal last fitted. The trial under way must have been ended and followed.
    pub fn rewind(&mut self) -> Box<dyn Machine> {
        let latest = &self.kept[self.kept.len() - 1];
        self.trial_offset = self.logged.trial.saturating_sub(latest.own_trial);
        (self.logged.repetitions, self.is_unfit) = (latest.logged.repetitions, false);
        let mut task = latest.task.duplicate();
        // This gives a game its countdown.
        task.void_trial(&mut Vec::new());
        task
    }
}
