//! Independent components of the RMS signals (Lobov et al. 2018, eq. 19), by FastICA (Hyvärinen 1999).

use nalgebra::DMatrix;
use serde::Serialize;

use super::muscles::rms_signal;
use crate::signal::{Gesture, Recording};

/// The muscles that the paper found.
const SOURCES: usize = 5;
const MAX_ITERATIONS: usize = 2000;
const TOLERANCE: f64 = 1e-12;
/// Fewer windows than this say nothing about five sources.
const MIN_WINDOWS: usize = 25;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Components {
    /// Five, or as many as there are independent channels, in order of their strongest channel.
    pub components: Vec<Component>,
    /// The share of the RMS signals' variance that the components hold.
    pub explained: f64,
    /// The gesture at each sample of the activations.
    pub gestures: Vec<Gesture>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Component {
    /// A weight for each channel; the strongest is 1.
    pub loadings: Vec<f64>,
    /// Counted from 1.
    pub peak_channel: usize,
    /// Every 100 ms through the labelled repetitions, in the source's unit, about their mean.
    pub activations: Vec<f64>,
}

/// None if the labelled signal is too short, or flat.
pub fn independent_components(recordings: &[Recording]) -> Option<Components> {
    let channels = recordings.first()?.channels();
    let (mut levels, mut gestures) = (Vec::new(), Vec::new());
    for recording in recordings.iter().filter(|recording| recording.channels() == channels) {
        for span in &recording.spans {
            levels.extend(rms_signal(recording, span));
            gestures.resize(levels.len(), span.gesture.clone());
        }
    }
    let signals =
        DMatrix::from_fn(channels, levels.len(), |channel, window| f64::from(levels[window][channel]));
    let (components, explained) = separate(signals)?;
    Some(Components { components, explained, gestures })
}

/// `signals` has a row for each channel.
fn separate(mut signals: DMatrix<f64>) -> Option<(Vec<Component>, f64)> {
    if signals.ncols() < MIN_WINDOWS {
        return None;
    }
    let (count, mean) = (signals.ncols() as f64, signals.column_mean());
    signals.column_iter_mut().for_each(|mut column| column -= &mean);
    let principal = (&signals * signals.transpose() / count).symmetric_eigen();
    let variances = &principal.eigenvalues;
    let least = 1e-12 * (variances.max() + mean.norm_squared());
    let mut kept: Vec<usize> = (0..variances.len()).filter(|&axis| variances[axis] > least).collect();
    kept.sort_by(|&a, &b| variances[b].total_cmp(&variances[a]));
    kept.truncate(SOURCES);
    if kept.is_empty() {
        return None;
    }
    let axes = |power: f64| {
        DMatrix::from_fn(signals.nrows(), kept.len(), |channel, axis| {
            principal.eigenvectors[(channel, kept[axis])] * variances[kept[axis]].powf(power)
        })
    };
    let white = axes(-0.5).transpose() * &signals;
    let rotation = most_skewed_rotation(&white);
    let (mixing, sources) = (axes(0.5) * rotation.transpose(), rotation * white);

    let component = |source: usize| {
        let peak = mixing.column(source).iamax();
        let scale = mixing[(peak, source)];
        Component {
            loadings: mixing.column(source).iter().map(|weight| weight / scale).collect(),
            peak_channel: peak + 1,
            activations: sources.row(source).iter().map(|level| level * scale).collect(),
        }
    };
    let mut components: Vec<_> = (0..kept.len()).map(component).collect();
    components.sort_by_key(|component| component.peak_channel);
    Some((components, kept.iter().map(|&axis| variances[axis]).sum::<f64>() / variances.sum()))
}

/// The symmetric fixed-point iteration, with skewness as its contrast: a muscle's activity is one-sided.
/// On real RMS signals the usual log-cosh contrast wanders without settling.
fn most_skewed_rotation(white: &DMatrix<f64>) -> DMatrix<f64> {
    let (size, count) = (white.nrows(), white.ncols() as f64);
    let by_window = white.transpose();
    let mut rotation = DMatrix::identity(size, size);
    for _ in 0..MAX_ITERATIONS {
        let mut moved = (&rotation * white).map(|level| level * level) * &by_window / count;
        let skews = (&moved * rotation.transpose()).diagonal();
        moved = DMatrix::from_diagonal(&skews.map(f64::signum)) * moved;
        // Keeping part of the old rotation stops the iteration from swinging, and moves no fixed point.
        moved += &rotation * skews.amax();
        let mut gram = (&moved * moved.transpose()).symmetric_eigen();
        if gram.eigenvalues.min() <= 0.0 {
            break;
        }
        gram.eigenvalues.apply(|value| *value = value.sqrt().recip());
        let next = gram.recompose() * moved;
        let agreement = (&next * rotation.transpose()).diagonal().abs().min();
        rotation = next;
        if 1.0 - agreement < TOLERANCE {
            break;
        }
    }
    rotation
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::signal::seeded;

    #[test]
    fn five_muscles_are_found_again_in_their_mixture() {
        let mut rng = seeded(1, "test");
        let centres = [1, 3, 4, 5, 7];
        let mixing =
            DMatrix::from_fn(8, 5, |channel, muscle| 0.4f64.powi(channel.abs_diff(centres[muscle]) as i32));
        let muscles = DMatrix::from_fn(5, 4000, |_, _| rng.random::<f64>().powi(8));
        let (components, explained) = separate(&mixing * &muscles).unwrap();
        assert!(components.len() == 5 && explained > 0.999);
        for (muscle, component) in components.iter().enumerate() {
            assert_eq!(component.peak_channel, centres[muscle] + 1);
            let made = mixing.column(muscle);
            assert!(component.loadings.iter().zip(&made).all(|(found, made)| (found - made).abs() < 0.06));
            let mean = muscles.row(muscle).mean();
            let errors = (0..4000).map(|at| component.activations[at] + mean - muscles[(muscle, at)]);
            assert!(errors.map(f64::abs).sum::<f64>() / 4000.0 < 0.02);
        }
    }

    #[test]
    fn a_flat_or_short_signal_has_no_components() {
        assert_eq!(separate(DMatrix::from_element(8, 100, 0.3)), None);
        assert_eq!(separate(DMatrix::identity(8, 8)), None);
    }
}
