//! Work on another thread, so that no frame waits for it.

use crossbeam_channel::{Receiver, TryRecvError};

use super::prelude::*;

/// Dropping a job cancels it.
pub struct Job<T> {
    progress: Progress,
    result: Receiver<Result<T>>,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(work: impl FnOnce(&Progress) -> Result<T> + Send + 'static) -> Self {
        let (sender, result) = crossbeam_channel::bounded(1);
        let progress = Progress::default();
        let shared = progress.clone();
        // A failed send means that the job was dropped, and nobody wants the result.
        std::thread::spawn(move || _ = sender.send(work(&shared)));
        Self { progress, result }
    }

    pub fn fraction(&self) -> f32 {
        self.progress.fraction()
    }

    /// Asks it to stop. Unlike dropping it, this leaves its answer to be seen.
    pub fn cancel(&self) {
        self.progress.cancel();
    }

    /// The result, once, when it is ready.
    pub fn poll(&self) -> Option<Result<T>> {
        match self.result.try_recv() {
            Err(TryRecvError::Empty) => None,
            received => Some(received.unwrap_or_else(|_| Err(crashed()))),
        }
    }

    pub fn wait(&self) -> Result<T> {
        self.result.recv().unwrap_or_else(|_| Err(crashed()))
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

fn crashed() -> Error {
    fault!("visit-work-crashed")
}
