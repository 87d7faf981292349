//! The loop for devices on a port or a socket: connect, stream, and start again after any failure.
//!
//! Time-outs are counted in rounds of waiting and not by the clock, so that a computer that was busy or
//! asleep does not report the device as lost.

use super::numbering::{Numbering, Pacing, Row};
use crate::device::prelude::*;
use crate::signal::is_same_rate;

/// How long one read waits.
pub const READ_WAIT: Duration = Duration::from_millis(20);
/// A stream that is silent for this long is reconnected. The engine stops movement long before.
const STALL: Duration = Duration::from_millis(1500);
/// A Trigno takes about 2 s to begin.
const FIRST_SAMPLE_WAIT: Duration = Duration::from_secs(4);
const RETRY_PAUSE: Duration = Duration::from_millis(250);
/// The longest wait on closing, for a device to be told to stop.
const SHUTDOWN_WAIT: Duration = Duration::from_secs(3);

pub trait Board: Send + 'static {
    /// The value of `--source` that names this particular device.
    fn source(&self) -> String;
    /// Opens the link and starts streaming. It gives up early if the source is being closed.
    fn start(&mut self, reporter: &mut Reporter) -> Result<(StreamInfo, Pacing)>;
    /// The rows that come within [`READ_WAIT`]. It counts what it skips in the reporter's details.
    fn read(&mut self, reporter: &mut Reporter) -> Result<Vec<Row>>;
    /// The error to report when the link is open but no samples arrive.
    fn silence_error(&self) -> Error;
    /// Stops the device and closes the link, as far as that is still possible.
    fn disconnect(&mut self);
}

/// Keeps `board` streaming until the source is closed.
pub fn connect(mut board: impl Board) -> Result<Box<dyn Source>> {
    let work = move |reporter: &mut Reporter| {
        reporter.set_link(Link::Connecting);
        let mut stream = None;
        while !reporter.is_stopping() {
            let outcome = stream_from(&mut board, &mut stream, reporter);
            if let Some(stream) = &mut stream {
                stream.end_connection(reporter);
            }
            if let (Err(error), false) = (outcome, reporter.is_stopping()) {
                reporter.set_link(Link::Down(error));
            }
            board.disconnect();
            reporter.pause(RETRY_PAUSE);
        }
    };
    Ok(Box::new(Worker::spawn(SHUTDOWN_WAIT, work)?))
}

/// Calls `step` until it gives a value, `timeout` has been spent in it, or the source is being closed.
pub fn wait_for<T>(
    timeout: Duration,
    reporter: &mut Reporter,
    mut step: impl FnMut(&mut Reporter) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let mut waited = Duration::ZERO;
    while waited < timeout && !reporter.is_stopping() {
        let began = Instant::now();
        if let Some(found) = step(reporter)? {
            return Ok(Some(found));
        }
        // A read that took far longer than its time-out means that this program was suspended.
        waited += began.elapsed().min(2 * READ_WAIT);
    }
    Ok(None)
}

/// The state that is kept from one connection to the next.
struct Stream {
    info: StreamInfo,
    numbering: Numbering,
    numbered: Vec<(u64, Vec<f32>)>,
}

/// Runs one connection from start to end.
fn stream_from(board: &mut impl Board, known: &mut Option<Stream>, reporter: &mut Reporter) -> Result<()> {
    let (info, pacing) = board.start(reporter)?;
    let mut timeout = FIRST_SAMPLE_WAIT;
    loop {
        let mut rows = Vec::new();
        // Rows without a single finite value do not count as signal.
        let read = |reporter: &mut Reporter| {
            let fresh = board.read(reporter)?;
            let has_number = fresh.iter().flat_map(|row| &row.values).any(|value| value.is_finite());
            rows.extend(fresh);
            Ok(has_number.then_some(()))
        };
        wait_for(timeout, reporter, read)?.ok_or_else(|| board.silence_error())?;
        let stream = known.get_or_insert_with(|| Stream {
            numbering: Numbering::new(info.rate_hz, pacing),
            info: info.clone(),
            numbered: Vec::new(),
        });
        if !reporter.is_streaming() {
            stream.require_same(&info)?;
            reporter.details.source = board.source();
            reporter.set_link(Link::Streaming(stream.info.clone()));
            timeout = STALL;
        }
        stream.take(rows, reporter);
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
            name = self.info.title(),
            channels = now.channels,
            rate = now.rate_hz.round_ties_even(),
            first_channels = channels,
            first_rate = rate_hz.round_ties_even()
        ))
    }

    fn take(&mut self, rows: Vec<Row>, reporter: &mut Reporter) {
        let now = Instant::now();
        for row in rows {
            let is_new = self.numbering.push(row, now, &mut self.numbered);
            reporter.details.skipped_packets += u64::from(!is_new);
        }
        reporter.send_finite_rows(&mut self.numbered, now);
    }

    fn end_connection(&mut self, reporter: &mut Reporter) {
        self.numbering.end_connection(&mut self.numbered);
        reporter.send_finite_rows(&mut self.numbered, Instant::now());
    }
}
