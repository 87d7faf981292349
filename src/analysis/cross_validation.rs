//! Cross-validation that holds out whole repetitions: overlapping windows split at random would overstate accuracy.

use std::collections::BTreeMap;

use super::evaluation::{Evaluation, Tally};
use crate::decode::{Progress, TrainOptions, train};
use crate::error::Result;
use crate::signal::{Gesture, Recording, Span, samples_in};

/// As in Ameri et al. 2018.
const MAX_FOLDS: usize = 4;

/// Tests each repetition of `today` on a decoder that was trained without it.
pub fn cross_validate(
    today: &[Recording],
    earlier: &[Recording],
    options: &TrainOptions,
    progress: &Progress,
) -> Result<Evaluation> {
    let folds = Folds::of(today, options.decoder.profile().window_ms);
    if folds.spans.iter().any(Vec::is_empty) || folds.spans.is_empty() {
        // Training says best what is wrong with a recording that has no usable repetition.
        train(today, earlier, options, progress)?;
    }
    let mut tally = Tally::default();
    for fold in 0..folds.count {
        let training = folds.select(today, |other| other != fold);
        let model = train(&training, earlier, options, &progress.part(fold, folds.count))?;
        tally.add(model, &folds.select(today, |other| other == fold))?;
    }
    Ok(Evaluation { split_in_time: folds.split_in_time, ..tally.finish(options.decoder)? })
}

struct Folds {
    count: usize,
    /// For each recording its repetitions, each with the fold that tests it.
    spans: Vec<Vec<(usize, Span)>>,
    split_in_time: Vec<Gesture>,
}

impl Folds {
    fn of(recordings: &[Recording], window_ms: f64) -> Self {
        let usable = |recording: &Recording| -> Vec<Span> {
            let rows = samples_in(window_ms, recording.rate_hz);
            recording.spans.iter().filter(|span| span.rows.len() >= rows).cloned().collect()
        };
        let mut repetitions = BTreeMap::new();
        for span in recordings.iter().flat_map(usable) {
            *repetitions.entry(span.gesture).or_insert(0) += 1;
        }
        let count = repetitions.values().copied().min().unwrap_or(0).clamp(2, MAX_FOLDS);
        let mut folds = Self { count, spans: Vec::new(), split_in_time: Vec::new() };
        let mut seen = BTreeMap::new();
        for recording in recordings {
            let mut spans = Vec::new();
            for span in usable(recording) {
                if repetitions[&span.gesture] == 1 {
                    let middle = span.rows.start.midpoint(span.rows.end);
                    spans.push((0, Span { rows: span.rows.start..middle, ..span.clone() }));
                    spans.push((1, Span { rows: middle..span.rows.end, ..span.clone() }));
                    folds.split_in_time.push(span.gesture);
                } else {
                    let before = seen.entry(span.gesture.clone()).or_insert(0);
                    spans.push((*before % count, span));
                    *before += 1;
                }
            }
            folds.spans.push(spans);
        }
        folds
    }

    /// The recordings with only the labels of the `wanted` folds.
    fn select(&self, recordings: &[Recording], wanted: impl Fn(usize) -> bool) -> Vec<Recording> {
        let relabel = |(recording, spans): (&Recording, &Vec<(usize, Span)>)| {
            let spans: Vec<_> =
                spans.iter().filter(|(fold, _)| wanted(*fold)).map(|(_, span)| span.clone()).collect();
            (!spans.is_empty()).then(|| Recording { spans, ..recording.clone() })
        };
        recordings.iter().zip(&self.spans).filter_map(relabel).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::decode::fixtures::{WRIST, noise_recording};
    use crate::signal::Progress;

    fn validated(recording: Recording) -> Result<Evaluation> {
        cross_validate(&[recording], &[], &TrainOptions::default(), &Progress::default())
    }

    #[test]
    fn a_repetition_is_never_tested_on_a_decoder_that_saw_it() {
        // The two gestures swap signals between repetitions, so only a leak could score above nothing.
        let mut recording = noise_recording(&["flexion", "ulnar", "ulnar", "flexion"], 1.0, 1);
        for (span, name) in recording.spans.iter_mut().zip(["a", "b", "a", "b"]) {
            span.gesture = Gesture::new(name);
        }
        let found = validated(recording).unwrap();
        assert_eq!((found.accuracy, found.split_in_time.len(), found.confused_pairs().len()), (0.0, 0, 1));
    }

    #[test]
    fn single_repetitions_are_split_in_time_and_flagged() {
        let found = validated(noise_recording(&[&WRIST[..], &["rest"]].concat(), 1.5, 1)).unwrap();
        assert!(found.accuracy > 0.95);
        assert_eq!(found.split_in_time, WRIST[1..].iter().map(|name| Gesture::new(name)).collect::<Vec<_>>());
    }

    #[test]
    fn an_unlabelled_recording_is_named() {
        let unlabelled = Recording { spans: Vec::new(), ..noise_recording(&WRIST, 1.0, 1) };
        assert!(validated(unlabelled).unwrap_err().cause.contains("simulated has no gesture labels"));
    }
}
