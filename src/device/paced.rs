//! Turns a simulated or recorded signal into a source that follows the engine's clock.

use super::source::{Chunk, DeviceKind, Link, Source, SourceEvent, StreamInfo};
use crate::signal::{Intent, Recording, Samples};

pub trait Signal: Send + Sync {
    const IS_RECORDING: bool = false;

    fn info(&self) -> StreamInfo;

    fn intend(&mut self, _intent: &Intent) {}

    /// How many samples were lost before the next row.
    fn lost_before_next(&self) -> u64 {
        0
    }

    /// Fills in the next sample. Returns false at the end.
    fn next_row(&mut self, row: &mut [f32]) -> bool;
}

pub struct Paced<S> {
    signal: S,
    info: StreamInfo,
    elapsed_s: f64,
    next_index: u64,
    ended: bool,
}

impl<S: Signal + 'static> Paced<S> {
    pub fn boxed(signal: S) -> Box<dyn Source> {
        Box::new(Self { info: signal.info(), signal, elapsed_s: 0.0, next_index: 0, ended: false })
    }
}

impl<S: Signal> Source for Paced<S> {
    fn poll(&mut self, dt_s: f64, events: &mut Vec<SourceEvent>) {
        if self.elapsed_s == 0.0 {
            events.push(SourceEvent::Link(Link::Streaming(self.info.clone())));
        }
        self.elapsed_s += dt_s;
        let due = (self.elapsed_s * self.info.rate_hz).round() as u64;
        let mut row = vec![0.0; self.info.channels];
        while !self.ended {
            let index = self.next_index.saturating_add(self.signal.lost_before_next());
            if index >= due {
                break;
            }
            self.ended = !self.signal.next_row(&mut row);
            let continues = |chunk: &Chunk| chunk.first_index + chunk.samples.len() as u64 == index;
            match events.last_mut() {
                _ if self.ended => events.push(SourceEvent::Link(Link::Ended)),
                Some(SourceEvent::Samples(chunk)) if continues(chunk) => chunk.samples.push(&row),
                _ => {
                    let samples = Samples::from_values(row.len(), row.clone());
                    events.push(SourceEvent::Samples(Chunk { first_index: index, arrived: None, samples }));
                }
            }
            self.next_index = index + 1;
        }
    }

    fn intend(&mut self, intent: &Intent) {
        self.signal.intend(intent);
    }

    fn is_recording(&self) -> bool {
        S::IS_RECORDING
    }
}

/// A recording played once from its start, gaps included.
pub struct Replay {
    recording: Recording,
    next_row: usize,
}

impl Replay {
    pub fn new(recording: Recording) -> Self {
        Self { recording, next_row: 0 }
    }
}

impl Signal for Replay {
    const IS_RECORDING: bool = true;

    fn info(&self) -> StreamInfo {
        let Recording { name, rate_hz, samples, .. } = &self.recording;
        const KIND: DeviceKind = DeviceKind::made_up("a replayed recording");
        StreamInfo::simulated(format!("replay of {}", file_name(name)), &KIND, samples.channels(), *rate_hz)
    }

    fn lost_before_next(&self) -> u64 {
        // Recorders timestamp samples in bursts, so a shorter jump is only jitter.
        const SHORTEST_GAP_S: f64 = 0.1;
        match self.next_row.checked_sub(1).and_then(|last| self.recording.times_s.get(last..last + 2)) {
            Some(&[last_s, next_s]) if next_s - last_s > SHORTEST_GAP_S => {
                (((next_s - last_s) * self.recording.rate_hz).round() as u64).saturating_sub(1)
            }
            _ => 0,
        }
    }

    fn next_row(&mut self, row: &mut [f32]) -> bool {
        let more = self.next_row < self.recording.samples.len();
        if more {
            row.copy_from_slice(self.recording.samples.row(self.next_row));
            self.next_row += 1;
        }
        more
    }
}

/// Logs name a recording without its folders, which may hold a person's name.
pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).find(|part| !part.is_empty()).unwrap_or(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_replay_keeps_its_rate_and_its_gaps_and_then_ends() {
        let mut recording =
            Recording::evenly_sampled("r", 1000.0, Samples::from_values(1, vec![1.0; 40]), Vec::new());
        for time_s in &mut recording.times_s[20..] {
            *time_s += 0.5;
        }
        let (mut source, mut arrivals) = (Paced::boxed(Replay::new(recording)), Vec::new());
        for step in 0..60 {
            let mut events = Vec::new();
            source.poll(0.01, &mut events);
            arrivals.extend(events.iter().filter_map(|event| match event {
                SourceEvent::Samples(chunk) => Some((step, chunk.first_index, chunk.samples.len())),
                SourceEvent::Link(Link::Ended) => Some((step, 0, 0)),
                _ => None,
            }));
        }
        assert_eq!(arrivals, [(0, 0, 10), (1, 10, 10), (52, 520, 10), (53, 530, 10), (54, 0, 0)]);
    }
}
