//! Devices behind a port or a socket: connect, stream, and on any failure start again.
//!
//! Time-outs are counted in rounds of waiting and not by the clock, so that a computer that was busy or
//! asleep does not report the device as lost.

mod deframer;
mod numbering;
mod port;

use std::time::{Duration, Instant};

pub use self::deframer::{Deframer, Framing};
use self::numbering::Numbering;
pub use self::numbering::Pacing;
pub use self::port::{Port, PortWords};
use super::worker::{Feed, Worker};
use super::{Link, Source, StreamInfo};
use crate::error::{Error, Result};
use crate::language::fault;
use crate::signal::is_same_rate;

/// How long one read waits.
pub const READ_WAIT: Duration = Duration::from_millis(20);
/// A stream that is silent for this long is connected anew. The engine stops movement long before.
const STALL: Duration = Duration::from_millis(1500);
/// A Trigno takes about 2 s to begin.
const FIRST_SAMPLE_WAIT: Duration = Duration::from_secs(4);
const RETRY_PAUSE: Duration = Duration::from_millis(250);
/// The longest wait on closing, for a device to be told to stop.
const SHUTDOWN_WAIT: Duration = Duration::from_secs(3);

/// One sample of every channel.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub counter: Option<u64>,
    /// A row with a value that is not a number counts as lost.
    pub values: Vec<f32>,
}

pub trait Board: Send + 'static {
    /// What to give `--source` for this very device.
    fn source(&self) -> String;
    /// Opens the link and has the device stream, giving up early if the source is being closed.
    fn start(&mut self, feed: &mut Feed) -> Result<(StreamInfo, Pacing)>;
    /// The rows that come within [`READ_WAIT`]. It counts what it skips in the feed's details.
    fn read(&mut self, feed: &mut Feed) -> Result<Vec<Row>>;
    /// Why a link that is open gives no samples.
    fn silence(&self) -> Error;
    /// Stops the device and closes the link, as far as that is still possible.
    fn hang_up(&mut self);
}

/// Keeps `board` streaming until the source is closed.
pub fn connect(mut board: impl Board) -> Result<Box<dyn Source>> {
    let work = move |feed: &mut Feed| {
        feed.set_link(Link::Connecting);
        let mut stream = None;
        while !feed.is_stopping() {
            let outcome = visit(&mut board, &mut stream, feed);
            stream.iter_mut().for_each(|stream| stream.end_connection(feed));
            if let (Err(error), false) = (outcome, feed.is_stopping()) {
                feed.set_link(Link::Down(error));
            }
            board.hang_up();
            feed.pause(RETRY_PAUSE);
        }
    };
    Ok(Box::new(Worker::spawn(SHUTDOWN_WAIT, work)?))
}

/// Calls `step` until it gives a value, `patience` has been spent in it, or the source is being closed.
pub fn wait_for<T>(
    patience: Duration,
    feed: &mut Feed,
    mut step: impl FnMut(&mut Feed) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let mut waited = Duration::ZERO;
    while waited < patience && !feed.is_stopping() {
        let began = Instant::now();
        if let Some(found) = step(feed)? {
            return Ok(Some(found));
        }
        // A read that took far longer than its time-out means that this program was suspended.
        waited += began.elapsed().min(2 * READ_WAIT);
    }
    Ok(None)
}

/// What outlasts a connection.
struct Stream {
    info: StreamInfo,
    numbering: Numbering,
    numbered: Vec<(u64, Vec<f32>)>,
}

/// One connection from start to end.
fn visit(board: &mut impl Board, known: &mut Option<Stream>, feed: &mut Feed) -> Result<()> {
    let (info, pacing) = board.start(feed)?;
    let mut patience = FIRST_SAMPLE_WAIT;
    loop {
        let mut rows = Vec::new();
        // Rows that are all lost are no sign of life.
        let read = |feed: &mut Feed| {
            let fresh = board.read(feed)?;
            let has_number = fresh.iter().flat_map(|row| &row.values).any(|value| value.is_finite());
            rows.extend(fresh);
            Ok(has_number.then_some(()))
        };
        wait_for(patience, feed, read)?.ok_or_else(|| board.silence())?;
        let stream = known.get_or_insert_with(|| Stream {
            numbering: Numbering::new(info.rate_hz, pacing),
            info: info.clone(),
            numbered: Vec::new(),
        });
        if !feed.is_streaming() {
            stream.require_same(&info)?;
            feed.details.source = board.source();
            feed.set_link(Link::Streaming(stream.info.clone()));
            patience = STALL;
        }
        stream.take(rows, feed);
    }
}

impl Stream {
    fn require_same(&self, now: &StreamInfo) -> Result<()> {
        let StreamInfo { channels, rate_hz, .. } = &self.info;
        if now.channels == *channels && is_same_rate(now.rate_hz, *rate_hz) {
            return Ok(());
        }
        Err(fault!(
            "device-came-back-changed",
            name = self.info.name_in_words(),
            channels = now.channels,
            rate = now.rate_hz.round_ties_even(),
            first_channels = channels,
            first_rate = rate_hz.round_ties_even()
        ))
    }

    fn take(&mut self, rows: Vec<Row>, feed: &mut Feed) {
        let now = Instant::now();
        for row in rows {
            let is_new = self.numbering.push(row, now, &mut self.numbered);
            feed.details.skipped_packets += u64::from(!is_new);
        }
        feed.send_finite_rows(&mut self.numbered, now);
    }

    fn end_connection(&mut self, feed: &mut Feed) {
        self.numbering.end_connection(&mut self.numbered);
        feed.send_finite_rows(&mut self.numbered, Instant::now());
    }
}

/// The value of a signed 24-bit number, high byte first.
pub fn signed_24_bits(&[high, middle, low]: &[u8; 3]) -> f64 {
    f64::from(i32::from_be_bytes([high, middle, low, 0]) >> 8)
}
