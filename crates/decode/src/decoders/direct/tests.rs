use std::sync::Arc;

use crate::fixtures::{WRIST, altered, decisions, noise_recording};
use crate::signal::{Gesture, Recording, Samples, Span};
use crate::{Decoder, DecoderKind, Model, MuscleTuning, TrainOptions, Tuning, TwoMuscleRule, train};
use crate::{Error, Progress, Result};

fn trained(recording: Recording, tuning: Tuning) -> Result<Model> {
    let options = TrainOptions { decoder: DecoderKind::DIRECT, tuning, ..TrainOptions::default() };
    train(&[recording], &[], &options, &Progress::default())
}

/// Two envelopes that rest at 10. Flexion lifts the first to 110, and extension the second to 60.
fn envelope_model(tuning: Tuning) -> Model {
    model_of_holds([110.0, 10.0], [10.0, 60.0], tuning)
}

fn model_of_holds(flexion: [f32; 2], extension: [f32; 2], tuning: Tuning) -> Model {
    let (mut samples, mut spans) = (Samples::new(2), Vec::new());
    for (name, levels) in [("rest", [10.0, 10.0]), ("flexion", flexion), ("extension", extension)] {
        let start = samples.len();
        (0..200).for_each(|row| samples.push(&levels.map(|level| level + ripple(row))));
        spans.push(Span { gesture: Gesture::new(name), rows: start..samples.len() });
    }
    trained(Recording::evenly_sampled("simulated", 100.0, samples, spans), tuning).unwrap()
}

fn ripple(row: u32) -> f32 {
    if row.is_multiple_of(2) { 0.01 } else { -0.01 }
}

/// The gesture and the drive in hundredths, after each pair of levels has been held in turn.
fn follow(model: &Model, levels: &[[f32; 2]]) -> Vec<(String, i32)> {
    let mut decoder = Decoder::new(Arc::new(model.clone()));
    let hold = |levels: &[f32; 2]| {
        let rows = (0..30).map(|row| levels.map(|level| level + ripple(row)));
        let last = rows.filter_map(|row| decoder.push(&row).cloned()).last().unwrap();
        (model.classes()[last.class].to_string(), (100.0 * last.drive.iter().sum::<f32>()).round() as i32)
    };
    levels.iter().map(hold).collect()
}

fn expected<const N: usize>(pairs: [(&str, i32); N]) -> Vec<(String, i32)> {
    pairs.map(|(name, drive)| (name.to_owned(), drive)).into()
}

#[test]
fn drive_is_the_level_above_the_threshold_as_worked_out_on_paper() {
    // Levels 0.2, 0.55, 1 and 0.4 give (x − 0.25) / 0.75.
    let found = follow(
        &envelope_model(Tuning::default()),
        &[[30.0, 10.0], [65.0, 10.0], [110.0, 10.0], [10.0, 30.0]],
    );
    assert_eq!(found, expected([("rest", 0), ("flexion", 40), ("flexion", 100), ("extension", 20)]));
}

#[test]
fn a_movement_that_never_came_takes_nothing_from_the_one_that_works() {
    // Flexion lifts the second channel by 30, which is then a level of 0.5 and a drive of a third.
    for (rule, drive) in
        [(TwoMuscleRule::Larger, 100), (TwoMuscleRule::Difference, 67), (TwoMuscleRule::First, 100)]
    {
        let model = model_of_holds([110.0, 40.0], [10.0, 10.1], Tuning { rule, ..Tuning::default() });
        assert_eq!(follow(&model, &[[110.0, 40.0]]), expected([("flexion", drive)]));
    }
}

#[test]
fn each_rule_settles_two_muscles_at_once_in_its_own_way() {
    // Flexion alone has a drive of 0.4, extension joins it with 0.8, and then flexion lets go.
    let levels = [[65.0, 10.0], [65.0, 52.5], [10.0, 52.5]];
    for (rule, both) in [
        (TwoMuscleRule::Larger, ("extension", 80)),
        (TwoMuscleRule::Difference, ("extension", 40)),
        (TwoMuscleRule::First, ("flexion", 40)),
    ] {
        let model = envelope_model(Tuning { rule, ..Tuning::default() });
        assert_eq!(follow(&model, &levels), expected([("flexion", 40), both, ("extension", 80)]), "{rule:?}");
    }
}

#[test]
fn once_its_tone_is_taken_as_rest_a_tight_muscle_no_longer_outweighs_a_weak_one() {
    let mut decoder = Decoder::new(Arc::new(envelope_model(Tuning::default())));
    let mut class_with = |resting_levels| {
        decoder.set_resting_levels(resting_levels);
        (0..30).filter_map(|row| Some(decoder.push(&[90.0 + ripple(row), 30.0])?.class)).last().unwrap()
    };
    assert_eq!([class_with([0.0; 2]), class_with([0.8, 0.0])], [1, 2]);
}

#[test]
fn threshold_gain_and_channel_can_be_changed_without_calibrating_again() {
    let model = envelope_model(Tuning::default());
    let tuned = |muscle| model.tuned(&Tuning { muscles: vec![muscle], ..Tuning::default() });
    let usual = || MuscleTuning::usual(Gesture::new("flexion"));
    let eager = tuned(MuscleTuning { threshold: 0.1, gain: 2.0, ..usual() }).unwrap();
    assert_eq!(follow(&eager, &[[30.0, 10.0]]), expected([("flexion", 33)]));
    assert_eq!(tuned(MuscleTuning { channel: Some(2), ..usual() }).unwrap().muscles(), [(1, 1), (2, 1)]);
    assert!(matches!(
        tuned(MuscleTuning { channel: Some(3), ..usual() }),
        Err(Error::NoSuchChannel { channels: 2, .. })
    ));
}

#[test]
fn one_raw_channel_on_an_offset_follows_one_movement_or_two_of_different_strength() {
    let narrowed = |gestures: &[&str], seed| {
        let wide = noise_recording(gestures, 2.0, seed);
        // Extension reaches the flexor's electrode at a third of its strength.
        let values = wide.samples.rows().map(|row| 512.0 + row[0] + 0.3 * row[2]).collect();
        Recording { samples: Samples::from_values(1, values), ..wide }
    };
    for gestures in [&WRIST[..2], &WRIST[..3]] {
        let model = trained(narrowed(gestures, 1), Tuning::default()).unwrap();
        for (class, gesture) in gestures.iter().enumerate() {
            let found = decisions(&model, &narrowed(&[gesture], 2).samples);
            let right = found.iter().filter(|decision| decision.class == class).count();
            assert!(right * 10 >= found.len() * 9, "{gesture}: {right} of {}", found.len());
        }
    }
}

#[test]
fn an_envelope_without_noise_or_at_its_limit_is_followed() {
    let values = [[10.0; 200], [800.0; 200]].concat();
    let spans = [("rest", 0..200), ("flexion", 200..400)]
        .map(|(name, rows)| Span { gesture: Gesture::new(name), rows });
    let model = trained(
        Recording::evenly_sampled("simulated", 1000.0, Samples::from_values(1, values), spans.into()),
        Tuning::default(),
    )
    .unwrap();
    for (level, is_moving) in [(10.0, false), (1023.0, true)] {
        let found = decisions(&model, &Samples::from_values(1, vec![level; 500]));
        assert!(
            found.len() > 10 && found.iter().all(|decision| decision.is_moving() == is_moving),
            "{level}"
        );
    }
}

#[test]
fn a_lead_that_comes_off_moves_nothing() {
    let model = trained(noise_recording(&WRIST[..2], 2.0, 1), Tuning::default()).unwrap();
    let (_, used) = model.muscles()[0];
    let loose =
        altered(&noise_recording(&["rest"], 1.0, 2), |channel, x| if channel == used { 127.0 } else { x });
    assert!(decisions(&model, &loose.samples).iter().all(|decision| decision.class == 0));
}

#[test]
fn of_many_movements_it_takes_those_named_or_else_flexion_and_extension() {
    let classes = |gestures: &[&str], named: &[&str]| {
        let muscles = named.iter().map(|name| MuscleTuning::usual(Gesture::new(name))).collect();
        let model = trained(noise_recording(gestures, 1.0, 1), Tuning { muscles, ..Tuning::default() });
        model.map(|model| model.classes().iter().map(Gesture::name).collect::<Vec<_>>().join(" "))
    };
    assert_eq!(classes(&WRIST, &[]).unwrap(), "rest flexion extension");
    assert_eq!(classes(&WRIST, &["ulnar"]).unwrap(), "rest ulnar");
    assert!(
        matches!(classes(&WRIST, &["fist"]), Err(Error::MuscleNotRecorded { gesture, .. }) if gesture.is("fist"))
    );
    assert_eq!(classes(&["rest", "radial", "ulnar", "fist"], &[]), Err(Error::MuscleCount { found: 3 }));
    assert_eq!(classes(&WRIST[1..3], &[]), Err(Error::NoRest));
}
