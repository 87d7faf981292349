//! Appending to a log on a separate thread. Data that the disk refuses is kept and retried.

use std::io::SeekFrom;
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::entry::{Entry, SessionInfo};
use super::{frame, record};
use crate::store::prelude::*;

/// Short frames limit the loss: a kill loses only the current frame, and damage only the frames that it hits.
const STEPS_PER_FRAME: u32 = 25;
/// Together with the current frame, a power cut loses less than a second.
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
            .map_err(|error| Error::new(error.to_string(), msg!("files-log-check-settings")))?;
        let (frames, received) = crossbeam_channel::unbounded();
        let (fault, path, backlog) = (Fault::default(), path.to_owned(), frame::preamble());
        let disk = Disk { file, path: path.clone(), written_bytes: 0, backlog, fault: fault.clone() };
        let thread = Some(std::thread::spawn(move || disk.run(&received)));
        let frames = Some(frames);
        let mut writer =
            Self { path, payload: Vec::new(), steps_in_frame: 0, frames_sent: 0, frames, thread, fault };
        let models = (0..).zip(models).filter_map(|(slot, json)| Some(Entry::Model { slot, json: json? }));
        // Nothing can be scored without the settings, so they are written twice, in separate frames.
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

    /// Call this between steps, so that an input and its outputs are always in the same frame.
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

    /// The current write error, if there is one. Writing is retried, so it can clear by itself.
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
                error.map(|error| Error::io(FileAction::Write, &self.path, error));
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
