//! Simulated recordings for tests and examples: noise that is loud on two channels for each single gesture.

use std::sync::Arc;

use rand::RngExt;
use rand_distr::StandardNormal;

use crate::signal::{Gesture, Recording, Samples, Span};
use crate::{Decision, Decoder, Model, seeded};

/// The gestures that can be simulated, alone or in pairs.
pub const WRIST: [&str; 5] = ["rest", "flexion", "extension", "radial", "ulnar"];

/// Each of `gestures` held for `hold_s` in turn, on eight channels at 200 Hz.
pub fn noise_recording(gestures: &[&str], hold_s: f64, seed: u64) -> Recording {
    let mut rng = seeded(seed, "fixture");
    let (mut samples, mut spans) = (Samples::new(8), Vec::new());
    for gesture in gestures.iter().map(|name| Gesture::new(name)) {
        let start = samples.len();
        for _ in 0..(hold_s * 200.0) as usize {
            let level = |channel: usize| if gesture.includes(WRIST[1 + channel / 2]) { 20.0 } else { 2.0 };
            let row: [f32; 8] =
                std::array::from_fn(|channel| level(channel) * rng.sample::<f32, _>(StandardNormal));
            samples.push(&row);
        }
        spans.push(Span { gesture, rows: start..samples.len() });
    }
    Recording::evenly_sampled("simulated", 200.0, samples, spans)
}

/// Every decision that a new decoder makes on `samples`.
pub fn decisions(model: &Model, samples: &Samples) -> Vec<Decision> {
    let mut decoder = Decoder::new(Arc::new(model.clone()));
    samples.rows().filter_map(|row| decoder.push(row).cloned()).collect()
}

/// `recording` with each value replaced by `change(channel, value)`.
pub fn altered(recording: &Recording, change: impl Fn(usize, f32) -> f32) -> Recording {
    let channels = recording.channels();
    let values = recording.samples.values().iter().enumerate().map(|(index, &x)| change(index % channels, x));
    Recording { samples: Samples::from_values(channels, values.collect()), ..recording.clone() }
}
