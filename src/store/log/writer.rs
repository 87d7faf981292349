//! Appends to a log on a thread of its own, and holds on to what a failing disk refuses.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::entry::{Entry, SessionInfo};
use super::{frame, record};
use crate::error::{Error, Result};
use crate::language::tr;

/// A kill loses at most the frame being gathered, and damage the frames that it touches.
const STEPS_PER_FRAME: u32 = 25;
/// With the frame being gathered, a power cut loses under a second.
const SYNC_INTERVAL: Duration = Duration::from_millis(500);

type Fault = Arc<Mutex<Option<Error>>>;

pub struct LogWriter {
    path: PathBuf,
    payload: Vec<u8>,
    steps_in_frame: u32,
    frames_sent: u32,
    frames: Option<Sender<Vec<u8>>>,
    thread: Option<JoinHandle<()>>,
    fault: Fault,
}

impl LogWriter {
    /// `file` is new and empty; `models` holds each slot's model file, if it has one.
    pub fn start(file: File, path: &Path, info: &SessionInfo, models: Vec<Option<String>>) -> Result<Self> {
        let info = serde_json::to_string(info)
            .map_err(|error| Error::new(error.to_string(), tr!("files-log-check-settings")))?;
        let (frames, received) = crossbeam_channel::unbounded();
        let fault = Fault::default();
        let disk = Disk {
            file,
            path: path.to_owned(),
            written_bytes: 0,
            backlog: frame::preamble(),
            fault: fault.clone(),
        };
        let thread = Some(std::thread::spawn(move || disk.run(&received)));
        let (path, frames) = (path.to_owned(), Some(frames));
        let mut writer =
            Self { path, payload: Vec::new(), steps_in_frame: 0, frames_sent: 0, frames, thread, fault };
        let models = (0..).zip(models).filter_map(|(slot, json)| Some(Entry::Model { slot, json: json? }));
        // Nothing can be scored without the settings, so they stand twice, apart.
        for entry in [Entry::Info(info.clone())].into_iter().chain(models).chain([Entry::Info(info)]) {
            writer.append(&entry);
            writer.flush();
        }
        Ok(writer)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn append(&mut self, entry: &Entry) {
        // The backlog after a long hold-up can come in one step, and a reader refuses a frame over its limit.
        if matches!(entry, Entry::Samples { .. }) && self.payload.len() > frame::MAX_FRAME_BYTES / 4 {
            self.flush();
        }
        record::encode(entry, &mut self.payload);
        self.steps_in_frame += u32::from(matches!(entry, Entry::Step));
    }

    /// Call between steps, so that no frame parts an input from what it caused.
    pub fn flush_if_due(&mut self) {
        if self.steps_in_frame >= STEPS_PER_FRAME {
            self.flush();
        }
    }

    fn flush(&mut self) {
        if let Some(frames) = self.frames.as_ref().filter(|_| !self.payload.is_empty()) {
            // The thread outlives every sender.
            let _ = frames.send(frame::frame(self.frames_sent, &self.payload));
            self.payload.clear();
            self.frames_sent += 1;
            self.steps_in_frame = 0;
        }
    }

    /// Why the disk is refusing data now. It is retried, and clears by itself.
    pub fn fault(&self) -> Option<Error> {
        self.fault.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Waits until everything is on the disk.
    pub fn finish(mut self) -> Result<PathBuf> {
        self.close();
        self.fault().map_or_else(|| Ok(self.path.clone()), Err)
    }

    fn close(&mut self) {
        self.flush();
        self.frames = None;
        if let Some(thread) = self.thread.take() {
            let _ = thread.join();
        }
    }
}

impl Drop for LogWriter {
    fn drop(&mut self) {
        self.close();
    }
}

struct Disk {
    file: File,
    path: PathBuf,
    written_bytes: u64,
    backlog: Vec<u8>,
    fault: Fault,
}

impl Disk {
    fn run(mut self, frames: &Receiver<Vec<u8>>) {
        let mut sync_at = Instant::now() + SYNC_INTERVAL;
        let mut sync_error = None;
        loop {
            let received = frames.recv_deadline(sync_at);
            let closing = received == Err(RecvTimeoutError::Disconnected);
            self.backlog.extend(received.into_iter().chain(frames.try_iter()).flatten());
            let write_error = self.write_backlog().err();
            if closing || Instant::now() >= sync_at {
                sync_error = self.file.sync_data().err();
                sync_at = Instant::now() + SYNC_INTERVAL;
            }
            let error = write_error.as_ref().or(sync_error.as_ref());
            *self.fault.lock().unwrap_or_else(PoisonError::into_inner) =
                error.map(|error| Error::io("write", &self.path, error));
            if closing {
                return;
            }
        }
    }

    /// A write that failed halfway is begun again from the same place, with the same bytes.
    fn write_backlog(&mut self) -> io::Result<()> {
        self.file.seek(SeekFrom::Start(self.written_bytes))?;
        self.file.write_all(&self.backlog)?;
        self.written_bytes += self.backlog.len() as u64;
        self.backlog.clear();
        Ok(())
    }
}
