//! A set-up on an engine and a thread of its own, so that it runs whatever becomes of the window.

use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;

use crossbeam_channel::{Sender, TryRecvError, unbounded};

use super::output::{Readout, Switchboard};
use super::{Headless, Pace, interrupt};
use crate::error::{Error, Result};
use crate::store::Setup;

/// Dropping a station stops its outputs, and waits until they have said so.
pub struct Station {
    switch: Option<Sender<bool>>,
    readout: Arc<Mutex<Readout>>,
    thread: Option<JoinHandle<Vec<Option<Error>>>>,
}

impl Station {
    /// Files that the set-up names are looked for from `folder`.
    pub fn start(setup: &Setup, folder: &Path, on: bool, warnings: &mut Vec<String>) -> Result<Self> {
        let mut board = Switchboard::new(setup, folder, warnings)?;
        board.switch(on);
        let ((switch, switched), readout) = (unbounded(), Arc::new(Mutex::new(board.readout())));
        let shared = Arc::clone(&readout);
        let thread = std::thread::spawn(move || {
            let mut engine = Headless::new(Pace::RealTime);
            engine.app.insert_resource(board);
            loop {
                engine.update();
                let mut board = engine.app.world_mut().resource_mut::<Switchboard>();
                match switched.try_recv() {
                    Ok(on) => board.switch(on),
                    Err(TryRecvError::Empty) => {}
                    Err(TryRecvError::Disconnected) => return board.close(),
                }
                // A hidden window may draw no frame in which to notice Ctrl-C.
                if interrupt::requested() {
                    board.switch(false);
                }
                *shared.lock().unwrap_or_else(PoisonError::into_inner) = board.readout();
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

impl Drop for Station {
    fn drop(&mut self) {
        self.close();
    }
}
