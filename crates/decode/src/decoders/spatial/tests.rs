//! The default decoder on envelopes. What holds for every decoder is tested in the crate's `tests.rs`.

use crate::fixtures::{WRIST, altered, decisions, noise_recording};
use crate::signal::{Recording, Samples, Waveform};
use crate::{Decision, Model, Progress, TrainOptions, TrainingNote, train};

/// What a sensor sends that rectifies, smooths for 50 ms, and rests at 300 counts.
fn envelope(gestures: &[&str], seed: u64) -> Recording {
    let raw = noise_recording(gestures, 2.0, seed);
    let (mut levels, mut samples) = ([1.6; 8], Samples::new(8));
    for row in raw.samples.rows() {
        levels.iter_mut().zip(row).for_each(|(level, value)| *level += 0.1 * (value.abs() - *level));
        samples.push(&levels.map(|level| (300.0 + 20.0 * level).round()));
    }
    // As in a calibration, the start of a hold is not labelled.
    let mut spans = raw.spans.clone();
    spans.iter_mut().for_each(|span| span.rows.start += 80);
    Recording { samples, spans, ..raw }
}

fn model(waveform: Option<Waveform>) -> Model {
    train(&[envelope(&WRIST, 1)], &[], &TrainOptions { waveform, ..Default::default() }, &Progress::default())
        .unwrap()
}

/// The gesture that each decision moves by, from 400 ms on.
fn moves(model: &Model, signal: &Recording) -> Vec<Option<String>> {
    let name = |decision: Decision| decision.is_moving().then(|| model.classes()[decision.class].to_string());
    decisions(model, &signal.samples).into_iter().skip(8).map(name).collect()
}

#[test]
fn an_envelope_is_recognised_unless_the_user_says_otherwise() {
    assert_eq!(model(None).training_note(), Some(TrainingNote::TookEnvelope));
    assert_eq!(model(Some(Waveform::Raw)).training_note(), None);
    let raw = train(&[noise_recording(&WRIST, 2.0, 1)], &[], &TrainOptions::default(), &Progress::default());
    assert_eq!(raw.unwrap().training_note(), None);
}

#[test]
fn a_weak_or_a_strong_hold_moves_and_a_start_or_a_release_moves_no_other_way() {
    let model = model(None);
    for strength in [0.75, 1.0, 2.0] {
        let signal = altered(&envelope(&["rest", "radial", "rest"], 2), |channel, level| {
            if channel / 2 == 2 && level > 380.0 { 380.0 + strength * (level - 380.0) } else { level }
        });
        let moves = moves(&model, &signal);
        let moving = Vec::from_iter(moves.iter().flatten());
        // The hold lasts for 80 decisions.
        assert!(
            moving.iter().all(|name| *name == "radial") && (72..=88).contains(&moving.len()),
            "{strength}: {moves:?}"
        );
    }
}

#[test]
fn an_unknown_movement_moves_nothing_and_a_lost_sensor_is_done_without() {
    let model = model(None);
    let unknown = altered(
        &envelope(&["flexion"], 2),
        |channel, level| if channel == 5 { level + 600.0 } else { level },
    );
    assert!(moves(&model, &unknown).iter().all(Option::is_none));
    for lost in [0, 6] {
        let signal =
            altered(&envelope(&["flexion"], 2), |channel, level| if channel == lost { 0.0 } else { level });
        assert!(moves(&model, &signal).iter().all(|name| name.as_deref() == Some("flexion")), "{lost}");
    }
}
