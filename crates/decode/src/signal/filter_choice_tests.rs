//! Filters are chosen from made-up signals whose faults are known.

use std::f64::consts::TAU;

use rand::RngExt;

use super::*;
use crate::seeded;
use crate::signal::{Gesture, Span};

/// Two channels of noise of size 2, of which the first is `rise` times as strong in every other second.
fn arm(rate_hz: f64, rise: f64, fault: impl Fn(f64) -> f64) -> Recording {
    let (rng, rows) = (&mut seeded(1, "arm"), rate_hz as usize);
    let mut samples = Samples::new(2);
    for row in 0..12 * rows {
        let sizes = [if row / rows % 2 == 1 { 2.0 * rise } else { 2.0 }, 2.0];
        samples.push(&sizes.map(|size| (rng.random_range(-size..size) + fault(row as f64 / rate_hz)) as f32));
    }
    let span = |second: usize| Span {
        gesture: Gesture::new(["rest", "fist"][second % 2]),
        rows: second * rows..(second + 1) * rows,
    };
    Recording::evenly_sampled("simulated", rate_hz, samples, (0..12).map(span).collect())
}

fn tone(size: f64, hz: f64, time_s: f64) -> f64 {
    size * (TAU * hz * time_s + 0.7).sin()
}

fn chosen(recording: &Recording) -> FilterSpec {
    FilterSpec::for_recordings(std::slice::from_ref(recording), None)
}

/// Of the second channel, which is always at rest. Uniform noise of size 2 has 1.15.
fn resting_rms(samples: &Samples, rows: std::ops::Range<usize>) -> f32 {
    (samples.channel(1).skip(rows.start).take(rows.len()).map(|x| x * x).sum::<f32>() / rows.len() as f32)
        .sqrt()
}

#[test]
fn the_notch_lies_where_the_hum_is_and_leaves_only_the_rest_from_the_first_sample_on() {
    for (rate_hz, mains_hz) in [(200.0, 50.0), (250.0, 60.0), (250.0, 61.22), (1000.0, 49.8), (2148.15, 60.0)]
    {
        let dirty =
            arm(rate_hz, 10.0, |time_s| 9000.0 + tone(300.0, 0.2, time_s) + tone(100.0, mains_hz, time_s));
        let spec = chosen(&dirty);
        assert!((spec.notch_hz.unwrap() - mains_hz).abs() < 0.011, "{spec:?} for {mains_hz} Hz");
        let left = spec.applied_to(&dirty).unwrap();
        for rows in [0..rate_hz as usize / 4, 0..left.len()] {
            assert!((0.6..1.4).contains(&resting_rms(&left, rows.clone())), "{spec:?}, {rows:?}");
        }
    }
}

#[test]
fn harmonics_that_sampling_has_folded_are_notched_too() {
    let hum = |time_s| tone(100.0, 60.0, time_s) + tone(30.0, 180.0, time_s) + tone(5.0, 420.0, time_s);
    let dirty = arm(250.0, 10.0, hum);
    assert_eq!(chosen(&dirty).further_notches_hz, [50.0, 100.0, 70.0, 80.0]);
    assert!(resting_rms(&chosen(&dirty).applied_to(&dirty).unwrap(), 0..3000) < 1.2);
}

#[test]
fn loud_hum_whose_frequency_wanders_gets_a_second_notch() {
    // The frequency swings by 0.03 Hz.
    let dirty = arm(500.0, 10.0, |time_s| tone(300.0, 50.0, time_s + tone(0.0012, 0.08, time_s)));
    assert!(resting_rms(&chosen(&dirty).applied_to(&dirty).unwrap(), 0..6000) < 1.3);
}

#[test]
fn an_envelope_that_is_slow_to_let_go_is_still_an_envelope() {
    let mut slow = arm(500.0, 2.0, |_| 0.0);
    // It stays high for half of each rest, and its noise is twice as large in a hold.
    let level =
        |(row, noise): (usize, f32)| noise + if (250..500).contains(&(row % 1000)) { 40.0 } else { 340.0 };
    slow.samples = Samples::from_values(1, slow.samples.channel(0).enumerate().map(level).collect());
    assert_eq!(Waveform::of_recordings(&[slow]), Some(Waveform::Envelope));
}

#[test]
fn hum_of_either_mains_that_begins_after_the_calibration_is_removed() {
    let spec = chosen(&arm(500.0, 10.0, |_| 512.0));
    for mains_hz in MAINS_HZ {
        let later = arm(500.0, 10.0, |time_s| 512.0 + tone(100.0, mains_hz, time_s));
        assert!(resting_rms(&spec.applied_to(&later).unwrap(), 0..6000) < 1.2, "{mains_hz} Hz");
    }
}

#[test]
fn lost_samples_do_not_let_the_hum_through() {
    let whole = arm(250.0, 10.0, |time_s| 9000.0 + tone(100.0, 60.0, time_s));
    let kept = |row: &usize| !(60..63).contains(&(row % 100));
    let holed = Recording {
        samples: Samples::from_values(
            2,
            (0..3000).filter(kept).flat_map(|row| whole.samples.row(row).to_vec()).collect(),
        ),
        times_s: (0..3000).filter(kept).map(|row| whole.times_s[row]).collect(),
        spans: Vec::new(),
        ..whole.clone()
    };
    let left =
        FilterSpec::for_recordings(std::slice::from_ref(&holed), Some(Waveform::Raw)).applied_to(&holed);
    assert!(resting_rms(&left.unwrap(), 0..2900) < 1.5);
}

#[test]
fn a_myos_signal_and_an_envelope_are_left_alone_but_not_an_amplifier_at_a_myos_rate() {
    let counts = |offset: f64| {
        let exact = arm(200.0, 10.0, |_| offset);
        let rounded = exact.samples.values().iter().map(|value| value.round()).collect();
        Recording { samples: Samples::from_values(2, rounded), ..exact }
    };
    let envelope =
        |rate_hz, rest, rise| arm(rate_hz, 1.0, move |time_s| rest + rise * (time_s.floor() % 2.0));
    for alone in
        [counts(-1.0), arm(200.0, 10.0, |_| 0.0), envelope(500.0, 40.0, 400.0), envelope(500.0, 500.0, 60.0)]
    {
        assert_eq!(chosen(&alone), FilterSpec::default());
    }
    let drifting = arm(200.0, 10.0, |time_s| tone(50.0, 0.25, time_s));
    for raw in [counts(20.0), counts(512.0), drifting, arm(100.0, 10.0, |_| 512.0), arm(250.0, 10.0, |_| 0.0)]
    {
        assert!(chosen(&raw).band_pass_hz.is_some());
    }
    let stated = |waveform| FilterSpec::for_recordings(&[envelope(500.0, 40.0, 400.0)], Some(waveform));
    assert!(
        stated(Waveform::Raw).band_pass_hz.is_some() && stated(Waveform::Envelope).band_pass_hz.is_none()
    );
}

#[test]
fn drifting_raw_emg_is_no_envelope_however_weak_the_arm_or_loud_the_hum() {
    for (rise, hum) in [(10.0, 0.0), (10.0, 200.0), (1.6, 0.0), (1.6, 200.0)] {
        let drifting =
            arm(250.0, rise, |time_s| 3000.0 + tone(2000.0, 0.11, time_s) + tone(hum, 50.0, time_s));
        assert_eq!(
            Waveform::of_recordings(std::slice::from_ref(&drifting)),
            Some(Waveform::Raw),
            "{rise} {hum}"
        );
        if rise > 2.0 {
            assert_eq!(Waveform::shown_by(&drifting.samples, 250.0), Some(Waveform::Raw), "without labels");
        }
    }
}

#[test]
fn drift_under_a_still_arm_is_not_taken_for_gestures_of_an_envelope() {
    let mut still = arm(500.0, 1.0, |time_s| 90_000.0 + 50.0 * time_s);
    // As with one file for rest, and one for a gesture.
    still.spans = vec![still.spans[0].clone(), still.spans[11].clone()];
    assert!(chosen(&still).band_pass_hz.is_some());
}
