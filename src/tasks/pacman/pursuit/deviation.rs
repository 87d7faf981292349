//! Circular statistics of the angle between the course taken and the best one.

use std::f64::consts::{PI, TAU};

use super::ScoredPoint;
use crate::tasks::prelude::*;

/// Bins of 8°; an odd number, so that one is centred on the best course.
const BINS: usize = 45;
/// Below this mean resultant length the angles cancel, and have no mean.
const MIN_RESULTANT: f64 = 1e-12;

/// Each value is `None` if pacman never moved.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Deviation {
    pub mean_rad: Option<f64>,
    pub sd_rad: Option<f64>,
    pub mean_abs_rad: Option<f64>,
    /// The centre of the fullest bin.
    pub mode_rad: Option<f64>,
    /// Counts in equal bins from −π to π.
    pub histogram: Vec<u32>,
}

impl Deviation {
    pub(super) fn of(points: &[&ScoredPoint]) -> Self {
        let (mut count, mut resultant, mut sum_abs, mut histogram) = (0.0, Vec2::ZERO, 0.0, vec![0; BINS]);
        for (angle, unit) in
            points.iter().filter_map(|point| Some((point.deviation_rad?, point.deviation_unit)))
        {
            count += 1.0;
            resultant += unit;
            sum_abs += angle.abs();
            histogram[(((angle + PI) / TAU * BINS as f64) as usize).min(BINS - 1)] += 1;
        }
        let length = (resultant.length() / count).clamp(0.0, 1.0);
        let has_mean = length > MIN_RESULTANT;
        let nearness = |bin: usize| std::cmp::Reverse(bin.abs_diff(BINS / 2));
        let fullest =
            (0..BINS).filter(|&bin| histogram[bin] > 0).max_by_key(|&bin| (histogram[bin], nearness(bin)));
        Self {
            mean_rad: has_mean.then(|| resultant.y.atan2(resultant.x)),
            sd_rad: has_mean.then(|| (2.0 * length.recip().ln()).sqrt()),
            mean_abs_rad: (count > 0.0).then(|| sum_abs / count),
            mode_rad: fullest.map(Self::bin_centre_rad),
            histogram,
        }
    }

    /// The points at which pacman moved.
    pub fn moving_points(&self) -> u32 {
        self.histogram.iter().sum()
    }

    pub fn bin_centre_rad(bin: usize) -> f64 {
        (bin as f64 - (BINS / 2) as f64) * TAU / BINS as f64
    }
}
