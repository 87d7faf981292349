//! A live source's thread, and the unbounded queue from it, so that a slow frame loses no samples.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, Sender, TryRecvError, unbounded};

use super::source::{Chunk, Link, LinkDetails, NearbyDevice, Source, SourceCommand, SourceEvent};
use crate::error::{Error, Result};
use crate::language::{fault, msg};
use crate::signal::{Arrival, steady_rate_hz};

/// Long enough to average out bursts, short enough to show a change while the user watches.
const RATE_WINDOW: Duration = Duration::from_secs(3);
const DETAILS_EVERY: Duration = Duration::from_secs(1);
const ROWS_TO_BE_UNUSED: u32 = 20;

/// The engine's end of a live source.
pub struct Worker {
    events: Receiver<SourceEvent>,
    commands: Sender<SourceCommand>,
    stopping: Arc<AtomicBool>,
    shutdown_wait: Duration,
    ended: bool,
}

impl Worker {
    /// Runs `work` on its own thread. Dropping the worker gives it `shutdown_wait` to disconnect from its device.
    pub fn spawn(shutdown_wait: Duration, work: impl FnOnce(&mut Reporter) + Send + 'static) -> Result<Self> {
        let (event_sender, events) = unbounded();
        let (commands, command_receiver) = unbounded();
        let stopping = Arc::new(AtomicBool::new(false));
        let mut reporter = Reporter {
            events: event_sender,
            commands: command_receiver,
            stopping: Arc::clone(&stopping),
            link: None,
            nearby: Vec::new(),
            details: LinkDetails::default(),
            arrivals: VecDeque::new(),
            reported: Instant::now(),
            reported_skips: 0,
            empty_rows: Vec::new(),
        };
        let thread = std::thread::Builder::new().name("source".into());
        if let Err(error) = thread.spawn(move || work(&mut reporter)) {
            let cause = msg!("device-cannot-start", error = error.to_string());
            return Err(Error::new(cause, msg!("device-close-programs")));
        }
        Ok(Self { events, commands, stopping, shutdown_wait, ended: false })
    }
}

impl Source for Worker {
    fn poll(&mut self, _dt_s: f64, events: &mut Vec<SourceEvent>) {
        while !self.ended {
            let event = match self.events.try_recv() {
                Ok(event) => event,
                Err(TryRecvError::Empty) => return,
                Err(TryRecvError::Disconnected) => {
                    self.ended = true;
                    SourceEvent::Link(Link::Down(fault!("device-driver-stopped")))
                }
            };
            self.ended |= event == SourceEvent::Link(Link::Ended);
            events.push(event);
        }
    }

    fn command(&mut self, command: SourceCommand) {
        // A thread that has ended has no device left to tell.
        let _ = self.commands.send(command);
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.stopping.store(true, Ordering::Relaxed);
        let deadline = Instant::now() + self.shutdown_wait;
        while self.events.recv_deadline(deadline).is_ok() {}
    }
}

/// The thread's end of a live source, through which a driver reports to the engine.
pub struct Reporter {
    events: Sender<SourceEvent>,
    commands: Receiver<SourceCommand>,
    stopping: Arc<AtomicBool>,
    link: Option<Link>,
    nearby: Vec<NearbyDevice>,
    pub details: LinkDetails,
    /// When samples came and how many, over the rate's window.
    arrivals: VecDeque<(Instant, usize)>,
    reported: Instant,
    reported_skips: u64,
    /// For each channel that has had only NaN so far, the number of rows.
    empty_rows: Vec<Option<u32>>,
}

impl Reporter {
    pub fn is_stopping(&self) -> bool {
        self.stopping.load(Ordering::Relaxed)
    }

    pub fn is_streaming(&self) -> bool {
        matches!(self.link, Some(Link::Streaming(_)))
    }

    pub fn is_down(&self) -> bool {
        matches!(self.link, Some(Link::Down(_)))
    }

    pub fn next_command(&self) -> Option<SourceCommand> {
        self.commands.try_recv().ok()
    }

    /// Waits before another attempt, unless the source is being closed.
    pub fn pause(&self, duration: Duration) {
        let end = Instant::now() + duration;
        while !self.is_stopping() && Instant::now() < end {
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    pub fn send(&self, event: SourceEvent) {
        // With the worker gone, `is_stopping` ends the thread.
        let _ = self.events.send(event);
    }

    /// Reports the link's state if it has changed.
    pub fn set_link(&mut self, link: Link) {
        if self.link.as_ref() == Some(&link) {
            return;
        }
        self.send(SourceEvent::Link(link.clone()));
        self.link = Some(link);
        self.arrivals.clear();
        self.details.measured_rate_hz = None;
        if self.is_streaming() {
            self.send_details(Instant::now());
        }
    }

    /// Reports the battery's charge, unless it is over 100%.
    pub fn send_battery(&self, percent: u8) {
        if percent <= 100 {
            self.send(SourceEvent::Battery { percent });
        }
    }

    /// Reports the devices in reach if they have changed.
    pub fn set_nearby(&mut self, nearby: Vec<NearbyDevice>) {
        if self.nearby != nearby {
            self.send(SourceEvent::Nearby(nearby.clone()));
            self.nearby = nearby;
        }
    }

    pub fn send_chunks(&mut self, chunks: Vec<Chunk>) {
        for chunk in chunks {
            self.send_samples(chunk);
        }
    }

    fn send_samples(&mut self, chunk: Chunk) {
        let now = chunk.arrived.unwrap_or_else(Instant::now);
        // After a stall the backlog is still to come, and the rate would look low without it.
        let silence = self.arrivals.back().map(|&(at, _)| now.saturating_duration_since(at));
        if silence > Some(DETAILS_EVERY / 2) {
            self.reported = self.reported.max(now - DETAILS_EVERY / 2);
        }
        self.arrivals.push_back((now, chunk.samples.len()));
        if std::mem::replace(&mut self.reported_skips, self.details.skipped_packets) != self.reported_skips {
            self.send(SourceEvent::Details(self.details.clone()));
        }
        self.send(SourceEvent::Samples(chunk));
        while self.arrivals.get(1).is_some_and(|&(at, _)| now.saturating_duration_since(at) > RATE_WINDOW) {
            self.arrivals.pop_front();
        }
        if now.saturating_duration_since(self.reported) >= DETAILS_EVERY {
            self.details.measured_rate_hz = self.rate_hz();
            self.send_details(now);
        }
    }

    /// Drains and sends numbered rows. Amplifiers mark lost samples with NaN, so such a row becomes a gap.
    pub fn send_finite_rows(&mut self, numbered: &mut Vec<(u64, Vec<f32>)>, arrived: Instant) {
        for (_, row) in numbered.iter_mut() {
            self.fill_empty_channels(row);
        }
        let count = numbered.len();
        numbered.retain(|(_, row)| row.iter().all(|value| value.is_finite()));
        self.details.skipped_packets += (count - numbered.len()) as u64;
        self.send_chunks(Chunk::of_rows(numbered, arrived));
    }

    /// A channel that has had only NaN is unused. It is set to zero, so that the other channels' rows are kept.
    fn fill_empty_channels(&mut self, row: &mut [f32]) {
        self.empty_rows.resize(row.len(), Some(0));
        if !row.iter().any(|value| value.is_finite()) {
            return;
        }
        for (value, empty_rows) in row.iter_mut().zip(&mut self.empty_rows) {
            *empty_rows = empty_rows.filter(|_| !value.is_finite()).map(|rows| rows.saturating_add(1));
            if *empty_rows > Some(ROWS_TO_BE_UNUSED) {
                *value = 0.0;
            }
        }
    }

    fn rate_hz(&self) -> Option<f64> {
        let (start, mut count) = (self.arrivals.front()?.0, 0.0);
        let arrival = |&(at, rows): &(Instant, usize)| {
            count += rows as f64;
            Arrival { time_s: at.saturating_duration_since(start).as_secs_f64(), count }
        };
        let arrivals: Vec<_> = self.arrivals.iter().map(arrival).collect();
        let is_long_enough = arrivals.last()?.time_s > DETAILS_EVERY.as_secs_f64() / 2.0;
        if is_long_enough { steady_rate_hz(&arrivals) } else { None }
    }

    fn send_details(&mut self, now: Instant) {
        self.reported = now;
        self.send(SourceEvent::Details(self.details.clone()));
    }
}

/// Makes a name from a device safe for a terminal and short enough for a list.
pub fn printable(name: &str) -> String {
    name.chars().filter(|letter| !letter.is_control()).take(80).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::signal::Samples;

    fn events_of(work: impl FnOnce(&mut Reporter) + Send + 'static) -> Vec<SourceEvent> {
        let mut worker = Worker::spawn(Duration::ZERO, work).unwrap();
        let mut events = Vec::new();
        while !worker.ended {
            worker.poll(0.0, &mut events);
            std::thread::yield_now();
        }
        events
    }

    #[test]
    fn a_driver_that_dies_takes_the_link_down() {
        let events = events_of(|reporter| reporter.set_link(Link::Searching));
        assert!(matches!(events[..], [SourceEvent::Link(Link::Searching), SourceEvent::Link(Link::Down(_))]));
    }

    #[test]
    fn the_measured_rate_counts_what_arrived() {
        let events = events_of(|reporter| {
            let start = Instant::now();
            for packet in 0..250 {
                let arrived = Some(start + Duration::from_millis(20 * packet));
                let samples = Samples::from_values(1, vec![0.0; 2]);
                reporter.send_samples(Chunk { first_index: 4 * packet, arrived, samples });
            }
        });
        let rate_hz = events.iter().rev().find_map(|event| match event {
            SourceEvent::Details(details) => details.measured_rate_hz,
            _ => None,
        });
        assert!((rate_hz.unwrap() - 100.0).abs() < 1e-6);
    }

    #[test]
    fn a_channel_without_any_number_becomes_a_constant_and_another_nan_a_gap() {
        let events = events_of(|reporter| {
            let row = |number| (number, vec![if number == 30 { f32::NAN } else { 1.0 }, f32::NAN]);
            reporter.send_finite_rows(&mut (0..40).map(row).collect(), Instant::now());
        });
        let chunks = events.iter().filter_map(|event| match event {
            SourceEvent::Samples(chunk) => Some((chunk.first_index, chunk.samples.values())),
            _ => None,
        });
        assert!(chunks.eq([(20, &[1.0, 0.0].repeat(10)[..]), (31, &[1.0, 0.0].repeat(9)[..])]));
    }
}
