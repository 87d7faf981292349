//! A control set-up with an engine and a thread of its own, so that it keeps running while the window is hidden or busy.

use std::sync::{Mutex, PoisonError};
use std::thread::JoinHandle;

use crossbeam_channel::{Sender, TryRecvError, unbounded};

use super::output::{Pipeline, Readout};
use super::prelude::*;
use super::{Headless, Pace, interrupt};

/// Dropping it stops its outputs, and waits until they have sent their "stop".
pub struct OutputLoop {
    switch: Option<Sender<bool>>,
    readout: Arc<Mutex<Readout>>,
    thread: Option<JoinHandle<Vec<Option<Error>>>>,
}

impl OutputLoop {
    /// Files that the set-up names are looked for from `folder`.
    pub fn start(setup: &Setup, folder: &Path, on: bool, warnings: &mut Vec<Text>) -> Result<Self> {
        let mut pipeline = Pipeline::new(setup, folder, warnings)?;
        pipeline.switch(on);
        let ((switch, switched), readout) = (unbounded(), Arc::new(Mutex::new(pipeline.readout())));
        let shared = Arc::clone(&readout);
        let thread = std::thread::spawn(move || {
            let mut engine = Headless::new(Pace::RealTime);
            engine.app.insert_resource(pipeline);
            loop {
                engine.update();
                let mut pipeline = engine.app.world_mut().resource_mut::<Pipeline>();
                match switched.try_recv() {
                    Ok(on) => pipeline.switch(on),
                    Err(TryRecvError::Empty) => {}
                    Err(TryRecvError::Disconnected) => return pipeline.close(),
                }
                // A hidden window may draw no frame in which to notice Ctrl-C.
                if interrupt::requested() {
                    pipeline.switch(false);
                }
                *shared.lock().unwrap_or_else(PoisonError::into_inner) = pipeline.readout();
            }
        });
        Ok(Self { switch: Some(switch), readout, thread: Some(thread) })
    }

    /// Switches all outputs on, or off with a "stop".
    pub fn switch(&self, on: bool) {
        // If the thread has gone, so have its outputs.
        let _ = self.switch.as_ref().map(|switch| switch.send(on));
    }

    pub fn readout(&self) -> Readout {
        self.readout.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Stops the outputs for good, and gives each one's problem, in the set-up's order.
    pub fn close(&mut self) -> Vec<Option<Error>> {
        self.switch = None;
        // A panic on that thread has been reported already.
        self.thread.take().and_then(|thread| thread.join().ok()).unwrap_or_default()
    }

    pub fn has_crashed(&self) -> bool {
        self.thread.as_ref().is_some_and(JoinHandle::is_finished)
    }
}

impl Drop for OutputLoop {
    fn drop(&mut self) {
        self.close();
    }
}
