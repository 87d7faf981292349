//! Whether a stream is live, or has fallen silent, gone flat, or comes in chunks that are too large for steering.

use super::prelude::*;

/// No sample for this long is a lost signal; with one step more, movement has stopped within 200 ms.
const SILENCE_LIMIT_S: f64 = 0.15;
/// A stream comes in chunks if it pauses this long, without losing samples, `PAUSES_TO_SHOW_CHUNKS` times with less
/// than `FLOW_S` of steady flow between.
const CHUNK_PAUSE_S: f64 = 0.13;
const PAUSES_TO_SHOW_CHUNKS: usize = 3;
const FLOW_S: f64 = 0.5;
/// Larger chunks would make a game unplayable.
const LONGEST_CHUNK_S: f64 = 0.55;
/// An envelope is constant at its upper limit for as long as a hard contraction lasts, and at rest for any time.
const SATURATED_S: f64 = 3.0;
/// It is at rest within this share of its range from its lowest value.
const RESTING_SHARE: f32 = 0.1;

#[derive(Default)]
pub struct Watchdog {
    /// In play, a stream is given time for its next chunk, and an envelope may stay at its limit. For outputs neither
    /// is allowed, since a robot must stop in time.
    is_lenient: bool,
    /// The steps since the first sample.
    age_steps: u32,
    /// The steps since a usable sample, and since any sample.
    silent_steps: u32,
    empty_steps: u32,
    flat_steps: u32,
    pauses: VecDeque<u32>,
    flowing_steps: u32,
    next_index: Option<u64>,
    previous: Vec<f32>,
    /// Each channel's lowest and highest value.
    ranges: Vec<[f32; 2]>,
    is_flat: bool,
}

impl Watchdog {
    pub fn new(is_lenient: bool) -> Self {
        Self { is_lenient, silent_steps: u32::MAX, ..Self::default() }
    }

    /// Whether the latest samples arrived, but were constant.
    pub fn is_flat(&self) -> bool {
        self.is_flat
    }

    /// Whether too little has come to tell.
    pub fn is_starting(&self) -> bool {
        self.age_steps < steps(SILENCE_LIMIT_S)
    }

    /// The time from one chunk to the next, if that is long.
    pub fn chunk_s(&self) -> Option<f64> {
        let mut pauses = Vec::from(self.pauses.clone());
        pauses.sort_unstable();
        (pauses.len() >= PAUSES_TO_SHOW_CHUNKS).then(|| seconds(pauses[pauses.len() / 2]))
    }

    pub fn refuses_chunks(&self) -> bool {
        let longest_s = if self.is_lenient { LONGEST_CHUNK_S } else { SILENCE_LIMIT_S };
        self.chunk_s().is_some_and(|chunk_s| chunk_s > longest_s)
    }

    pub fn is_live(&self) -> bool {
        let allowance_s = self.chunk_s().filter(|_| self.is_lenient).unwrap_or(0.0);
        !self.refuses_chunks() && self.silent_steps < steps(SILENCE_LIMIT_S + allowance_s)
    }

    /// Takes one step's samples. Changes on a counter or trigger channel do not count as a signal.
    pub fn step(
        &mut self,
        fresh: &[Chunk],
        is_counter_or_trigger: impl Fn(usize) -> bool,
        is_envelope: bool,
    ) {
        self.time_chunks(fresh);
        self.age_steps = self.age_steps.saturating_add(self.next_index.is_some().into());
        let has_moved = self.has_moved(fresh, is_counter_or_trigger);
        self.flat_steps = if has_moved { 0 } else { self.flat_steps.saturating_add(1) };
        let is_usable = has_moved || (!fresh.is_empty() && is_envelope && self.may_stand_still());
        if !fresh.is_empty() {
            self.is_flat = !is_usable;
        }
        self.silent_steps = if is_usable { 0 } else { self.silent_steps.saturating_add(1) };
    }

    /// A muscle is never exactly still, so rows that only repeat, like rows that are not numbers, come from a fault.
    fn has_moved(&mut self, fresh: &[Chunk], is_counter_or_trigger: impl Fn(usize) -> bool) -> bool {
        let mut has_moved = false;
        for row in fresh.iter().flat_map(|chunk| chunk.samples.rows()) {
            if row.len() != self.previous.len() {
                self.previous = row.to_vec();
                self.ranges = vec![[f32::MAX, f32::MIN]; row.len()];
            }
            let channels = row.iter().zip(&mut self.previous).zip(&mut self.ranges);
            for (channel, ((&now, before), range)) in channels.enumerate() {
                has_moved =
                    has_moved || (now.is_finite() && now != *before && !is_counter_or_trigger(channel));
                *before = now;
                *range = [range[0].min(now), range[1].max(now)];
            }
        }
        has_moved
    }

    fn may_stand_still(&self) -> bool {
        let channels = || self.previous.iter().zip(&self.ranges);
        let has_risen = self.ranges.iter().any(|[lowest, highest]| highest > lowest);
        let is_resting =
            channels().all(|(&now, &[lowest, highest])| now <= lowest + RESTING_SHARE * (highest - lowest));
        let is_finite = self.previous.iter().all(|value| value.is_finite());
        let is_zero = self.previous.iter().all(|&value| value == 0.0);
        let is_usable = match self.is_lenient {
            true => is_resting || self.flat_steps < steps(SATURATED_S),
            // One that has never moved could be stuck at its upper limit.
            false => is_zero || (has_risen && is_resting),
        };
        is_finite && is_usable
    }

    fn time_chunks(&mut self, fresh: &[Chunk]) {
        self.empty_steps = self.empty_steps.saturating_add(1);
        let (Some(first), Some(last)) = (fresh.first(), fresh.last()) else { return };
        let pause = std::mem::take(&mut self.empty_steps);
        let expected = self.next_index.replace(last.first_index + last.samples.len() as u64);
        if pause < steps(CHUNK_PAUSE_S) {
            self.flowing_steps = self.flowing_steps.saturating_add(pause);
            if self.flowing_steps > steps(FLOW_S) {
                self.pauses.clear();
            }
        } else if expected == Some(first.first_index) {
            self.flowing_steps = 0;
            self.pauses.push_back(pause);
            self.pauses.drain(..self.pauses.len().saturating_sub(2 * PAUSES_TO_SHOW_CHUNKS - 1));
        }
    }
}
