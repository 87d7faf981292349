//! Progress and cancellation of work on another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

use crate::error::{Error, Result};

/// Clones share their state: the worker reports and checks, while a screen or terminal reads and cancels.
#[derive(Clone, Debug)]
pub struct Progress {
    fraction_bits: Arc<AtomicU32>,
    cancelled: Arc<AtomicBool>,
    /// The stretch of the whole job that this handle reports on.
    start: f32,
    width: f32,
}

impl Default for Progress {
    fn default() -> Self {
        Self { fraction_bits: Arc::default(), cancelled: Arc::default(), start: 0.0, width: 1.0 }
    }
}

impl Progress {
    /// A handle for part `index` of `count` equal ones, so that a bar over several trainings never runs backwards.
    pub fn part(&self, index: usize, count: usize) -> Self {
        let width = self.width / count as f32;
        Self { start: self.start + width * index as f32, width, ..self.clone() }
    }

    /// Reports how much of this part is done, from 0 to 1.
    pub fn set(&self, fraction: f32) {
        self.fraction_bits.store((self.start + self.width * fraction.clamp(0.0, 1.0)).to_bits(), Relaxed);
    }

    /// Reports `done` of `total` steps, and fails if the job has been cancelled.
    pub(crate) fn report(&self, done: usize, total: usize) -> Result<()> {
        self.set(done as f32 / total as f32);
        if self.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
    }

    /// How much of the whole job is done, from 0 to 1.
    pub fn fraction(&self) -> f32 {
        f32::from_bits(self.fraction_bits.load(Relaxed))
    }

    /// Asks the worker to stop.
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// Whether any clone has been cancelled.
    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }
}
