//! A log's bytes, read through a window so that a log of any size fits in memory.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

/// This holds most logs whole, so that they are read from the disk only once.
const WINDOW_BYTES: usize = 4 << 20;

pub struct LogFile {
    path: PathBuf,
    /// None if the window is all that there is.
    file: Option<File>,
    /// As it was on opening, since a game may still be adding to the file.
    length: usize,
    window: Vec<u8>,
    window_start: usize,
    failure: Option<io::Error>,
}

impl LogFile {
    pub fn open(path: &Path) -> Result<Self> {
        let cannot_read = |error| Error::io("read", path, &error);
        let file = File::open(path).map_err(cannot_read)?;
        let length = file.metadata().map_err(cannot_read)?.len() as usize;
        Ok(Self { file: Some(file), length, ..Self::of_bytes(Vec::new(), path) })
    }

    /// `path` only names the bytes in messages.
    pub fn of_bytes(bytes: Vec<u8>, path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            file: None,
            length: bytes.len(),
            window: bytes,
            window_start: 0,
            failure: None,
        }
    }

    /// Leaves out what has been added since the file had this length.
    pub(super) fn cut_to(self, length: usize) -> Self {
        Self { length: length.min(self.length), ..self }
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn length(&self) -> usize {
        self.length
    }

    /// As much of `range` as the file has. What the disk refuses reads as zeros, and fails [`Self::check`].
    pub(super) fn get(&mut self, range: Range<usize>) -> &[u8] {
        let (start, end) = (range.start.min(self.length), range.end.min(self.length));
        if let Some(mut file) = self.file.as_ref()
            && (start < self.window_start || end > self.window_start + self.window.len())
        {
            self.window.resize((end - start).max(WINDOW_BYTES).min(self.length - start), 0);
            self.window_start = start;
            let read =
                file.seek(SeekFrom::Start(start as u64)).and_then(|_| file.read_exact(&mut self.window));
            if let Err(error) = read {
                self.window.fill(0);
                self.failure = Some(error);
            }
        }
        &self.window[start - self.window_start..end - self.window_start]
    }

    /// A disk that fails is not a damaged log, and may do better at the next try.
    pub(super) fn check(&self) -> Result<()> {
        self.failure.as_ref().map_or(Ok(()), |error| Err(Error::io("read", &self.path, error)))
    }
}
