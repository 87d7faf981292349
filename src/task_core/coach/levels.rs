//! Each channel's activity through a calibration, and what it shows of one hold.

use std::ops::Range;

use crate::signal::{Filter, Samples, Waveform, is_envelope, samples_in};
use crate::task_core::HoldFault;

const BLOCK_S: f64 = 0.1;
/// Rest is the quietest stretch of this many blocks so far.
const REST_BLOCKS: usize = 5;
/// The blocks at each end of a hold that show whether it began late or ended early.
const END_BLOCKS: usize = 3;
/// A gesture was made if some channel rose to this many times its rest. An envelope's rest is partly offset.
const RAW_RISE: f32 = 2.0;
const ENVELOPE_RISE: f32 = 1.3;
/// The start or end of a hold counts as missing if its effort is below this share of the hold's mean.
const MISSING_SHARE: f32 = 0.25;
/// A rest with this many times the effort of the quietest one was not relaxed.
const TENSE_REST: f32 = 3.0;
/// Two repetitions agree if their channel patterns have at least this cosine, and their efforts at most this
/// ratio.
const MIN_COSINE: f32 = 0.85;
const MAX_EFFORT_RATIO: f32 = 3.0;

pub struct ChannelLevels {
    filter: Option<Filter>,
    block_rows: usize,
    /// For each block, the number of its first sample, and each channel's mean absolute filtered value.
    starts: Vec<u64>,
    rectified: Samples,
    /// Each channel's plain mean, which is the activity if the sensor sends an envelope.
    means: Samples,
    is_envelope: bool,
    /// What the signal is known to be. Its blocks alone cannot tell an unwired pin's drift from an envelope.
    pub waveform: Option<Waveform>,
    gathered_rows: usize,
    sums: [Vec<f32>; 2],
}

pub struct Hold {
    pub start: u64,
    /// Its mean effort, as a multiple of rest's.
    pub times_rest: f32,
    has_risen: bool,
    /// Whether some channel rose at least half as far as a gesture must.
    pub has_flickered: bool,
    /// Each channel's mean activity above rest, and each block's sum of those.
    pub pattern: Vec<f32>,
    efforts: Vec<f32>,
}

fn mean(values: &[f32]) -> f32 {
    values.iter().sum::<f32>() / values.len() as f32
}

/// How alike two patterns round the band are, whatever their efforts.
pub fn pattern_cosine(a: &[f32], b: &[f32]) -> f32 {
    let dot = |a: &[f32], b: &[f32]| a.iter().zip(b).map(|(&a, &b)| f64::from(a) * f64::from(b)).sum::<f64>();
    (dot(a, b) / (dot(a, a) * dot(b, b)).sqrt()) as f32
}

impl ChannelLevels {
    pub fn new(channels: usize, rate_hz: f64, filter: Option<Filter>) -> Self {
        Self {
            filter,
            block_rows: samples_in(1000.0 * BLOCK_S, rate_hz),
            starts: Vec::new(),
            rectified: Samples::new(channels),
            means: Samples::new(channels),
            is_envelope: false,
            waveform: None,
            gathered_rows: 0,
            sums: [vec![0.0; channels], vec![0.0; channels]],
        }
    }

    pub fn push(&mut self, first_index: u64, samples: &Samples) {
        if samples.channels() != self.means.channels() {
            return;
        }
        let share = (self.block_rows as f32).recip();
        for (index, row) in
            (first_index..).zip(samples.rows()).filter(|(_, row)| row.iter().all(|x| x.is_finite()))
        {
            let mut filtered = row.to_vec();
            if let Some(filter) = &mut self.filter {
                filter.apply(&mut filtered);
            }
            let [rectified, means] = &mut self.sums;
            rectified.iter_mut().zip(filtered).for_each(|(sum, value)| *sum += share * value.abs());
            means.iter_mut().zip(row).for_each(|(sum, value)| *sum += share * value);
            self.gathered_rows += 1;
            if self.gathered_rows == self.block_rows {
                self.starts.push((index + 1).saturating_sub(self.block_rows as u64));
                self.rectified.push(rectified);
                self.means.push(means);
                self.gathered_rows = 0;
                self.sums.iter_mut().for_each(|sums| sums.fill(0.0));
            }
        }
    }

    fn levels(&self) -> &Samples {
        if self.is_envelope { &self.means } else { &self.rectified }
    }

    fn channel_means(&self, blocks: Range<usize>) -> Vec<f32> {
        let levels = self.levels();
        let of = |channel| {
            blocks.clone().map(|block| levels.row(block)[channel]).sum::<f32>() / blocks.len() as f32
        };
        (0..levels.channels()).map(of).collect()
    }

    pub fn rest(&self) -> Option<Vec<f32>> {
        let effort = |start: usize| mean(self.levels().slice(start..start + REST_BLOCKS));
        let starts = 0..(self.starts.len() + 1).saturating_sub(REST_BLOCKS);
        let (quietest, _) = starts.map(|start| (start, effort(start))).min_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(self.channel_means(quietest..quietest + REST_BLOCKS))
    }

    /// The mean effort of the latest `span_s`, as a multiple of rest's.
    pub fn times_rest(&self, span_s: f64) -> Option<f32> {
        let (rest, count) = (self.rest()?, self.starts.len());
        let first = count.saturating_sub(((span_s / BLOCK_S).round() as usize).max(1));
        Some(mean(self.levels().slice(first..count)) / mean(&rest)).filter(|ratio| ratio.is_finite())
    }

    /// Each channel's mean activity above rest in the latest `span_s`.
    pub fn above_rest(&self, span_s: f64) -> Option<Vec<f32>> {
        let (rest, count) = (self.rest()?, self.starts.len());
        let levels = self.channel_means(count.saturating_sub((span_s / BLOCK_S).round() as usize)..count);
        Some(levels.iter().zip(rest).map(|(level, rest)| (level - rest).max(0.0)).collect())
    }

    /// Measures the hold at these sample numbers. Returns `None` if too few of its samples arrived.
    pub fn hold(&mut self, held: Range<u64>) -> Option<Hold> {
        self.is_envelope = match self.waveform {
            Some(waveform) => waveform == Waveform::Envelope,
            None => is_envelope(&self.means, BLOCK_S.recip()),
        };
        let block_at = |index: u64| self.starts.partition_point(|&start| start < index);
        let blocks =
            Some(block_at(held.start)..block_at(held.end)).filter(|blocks| blocks.len() >= 2 * END_BLOCKS)?;
        let (rest, levels) = (self.rest()?, self.channel_means(blocks.clone()));
        let above_rest = |levels: &[f32]| -> Vec<f32> {
            levels.iter().zip(&rest).map(|(level, rest)| (level - rest).max(0.0)).collect()
        };
        let rise = if self.is_envelope { ENVELOPE_RISE } else { RAW_RISE };
        let rose_to = |times: f32| levels.iter().zip(&rest).any(|(level, rest)| *level > times * rest);
        Some(Hold {
            start: held.start,
            times_rest: mean(&levels) / mean(&rest),
            has_risen: rose_to(rise),
            has_flickered: rose_to(rise.midpoint(1.0)),
            pattern: above_rest(&levels),
            efforts: blocks.map(|block| above_rest(self.levels().row(block)).iter().sum()).collect(),
        })
    }
}

impl Hold {
    pub fn fault(&self, is_rest: bool, is_ramped: bool) -> Option<HoldFault> {
        if is_rest {
            // A sensor that reads nothing at all at rest gives no scale to judge by.
            return (self.times_rest > TENSE_REST && self.times_rest.is_finite())
                .then_some(HoldFault::NotRelaxed);
        }
        let (head, tail) =
            (mean(&self.efforts[..END_BLOCKS]), mean(&self.efforts[self.efforts.len() - END_BLOCKS..]));
        let whole = mean(&self.efforts);
        match self.has_risen {
            false => Some(HoldFault::Missed),
            // A ramp is meant to be weak at both ends.
            true if is_ramped => None,
            true if head < MISSING_SHARE * whole => Some(HoldFault::Late),
            true if tail < MISSING_SHARE * whole => Some(HoldFault::LetGoEarly),
            true => None,
        }
    }

    pub fn cosine(&self, other: &Self) -> f32 {
        pattern_cosine(&self.pattern, &other.pattern)
    }

    /// How much two holds differ. Above 1, they cannot be the same gesture.
    pub fn difference(&self, other: &Self) -> f32 {
        let effort_ratio = mean(&self.pattern) / mean(&other.pattern);
        ((1.0 - self.cosine(other)) / (1.0 - MIN_COSINE)).max(effort_ratio.ln().abs() / MAX_EFFORT_RATIO.ln())
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.difference(other) <= 1.0
    }
}
