//! A log's bytes, read through a buffer so that a log of any size fits in memory.

use std::io::SeekFrom;

use crate::store::prelude::*;

/// This holds most logs whole, so that they are read from the disk only once.
const BUFFER_BYTES: usize = 4 << 20;

#[derive(Default)]
pub struct LogFile {
    path: PathBuf,
    /// None if the buffer holds all the bytes.
    file: Option<File>,
    /// The length when it was opened, since a game may still be adding to the file.
    length: usize,
    buffer: Vec<u8>,
    buffer_start: usize,
    failure: Option<io::Error>,
}

impl LogFile {
    pub fn open(path: &Path) -> Result<Self> {
        let cannot_read = |error| Error::io(FileAction::Read, path, &error);
        let file = File::open(path).map_err(cannot_read)?;
        let length = file.metadata().map_err(cannot_read)?.len() as usize;
        Ok(Self { file: Some(file), length, ..Self::of_bytes(Vec::new(), path) })
    }

    /// `path` only names the bytes in messages.
    pub fn of_bytes(bytes: Vec<u8>, path: &Path) -> Self {
        Self { path: path.to_owned(), length: bytes.len(), buffer: bytes, ..Self::default() }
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

    /// As much of `range` as the file has. After a read error the bytes are zeros, and [`Self::check`] fails.
    pub(super) fn get(&mut self, range: Range<usize>) -> &[u8] {
        let (start, end) = (range.start.min(self.length), range.end.min(self.length));
        if let Some(mut file) = self.file.as_ref()
            && (start < self.buffer_start || end > self.buffer_start + self.buffer.len())
        {
            self.buffer.resize((end - start).max(BUFFER_BYTES).min(self.length - start), 0);
            self.buffer_start = start;
            let read =
                file.seek(SeekFrom::Start(start as u64)).and_then(|_| file.read_exact(&mut self.buffer));
            if let Err(error) = read {
                self.buffer.fill(0);
                self.failure = Some(error);
            }
        }
        &self.buffer[start - self.buffer_start..end - self.buffer_start]
    }

    /// Reports any read error. That is not damage to the log, and another attempt may succeed.
    pub(super) fn check(&self) -> Result<()> {
        self.failure.as_ref().map_or(Ok(()), |error| Err(Error::io(FileAction::Read, &self.path, error)))
    }
}
