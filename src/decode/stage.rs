//! One part of a longer job's progress, so that a bar over several trainings never runs backwards.

use crate::error::Result;
use crate::language::fault;
use crate::signal::Progress;

#[derive(Clone, Copy, Debug)]
pub struct Stage<'a> {
    progress: &'a Progress,
    start: f32,
    width: f32,
}

impl<'a> From<&'a Progress> for Stage<'a> {
    fn from(progress: &'a Progress) -> Self {
        Self { progress, start: 0.0, width: 1.0 }
    }
}

impl Stage<'_> {
    /// Part `index` of `count` equal ones.
    pub fn part(self, index: usize, count: usize) -> Self {
        let width = self.width / count as f32;
        Self { start: self.start + width * index as f32, width, ..self }
    }

    /// Reports `done` of `total` steps, and fails if the job has been cancelled.
    pub fn reach(self, done: usize, total: usize) -> Result<()> {
        self.progress.set(self.part(done, total).start);
        match self.progress.is_cancelled() {
            true => Err(fault!("decode-cancelled")),
            false => Ok(()),
        }
    }
}
