//! The `uci` people's EMG, with arms that are still, lack a movement, or make the wrong one.

use super::*;
use crate::device::RecordedArm;
use crate::store::{EarlyStop, ReadOptions, read_recording};
use crate::task_core::Therapy;

/// Each person's two series, in each of which they held every gesture twice.
fn people() -> Vec<Vec<Recording>> {
    let sorted = |folder: &std::path::Path| {
        let paths = folder.read_dir().into_iter().flatten().map(|entry| entry.unwrap().path());
        std::collections::BTreeSet::from_iter(paths)
    };
    let read =
        |path: std::path::PathBuf| read_recording(&path, &ReadOptions::default(), &mut Vec::new()).unwrap();
    let folders = sorted(&std::path::Path::new(&std::env::var("MYOARCADE_DATASETS").unwrap()).join("uci"));
    let people = folders
        .iter()
        .filter(|path| path.is_dir())
        .map(|person| sorted(person).into_iter().map(read).collect());
    let people = Vec::from_iter(people);
    assert!(people.len() >= 8);
    people
}

fn gestures(names: &[&str]) -> Option<Vec<Gesture>> {
    Some(names.iter().map(|name| Gesture::new(name)).collect())
}

/// The last session of a day that has one game of a minute.
fn last_session(series: &[Recording], therapy: Therapy, impairment: Impairment) -> Played {
    last_session_after(Protocol::Standard, series, therapy, impairment)
}

fn last_session_after(
    calibration: Protocol,
    series: &[Recording],
    therapy: Therapy,
    impairment: Impairment,
) -> Played {
    let (_folder, data, mut enrolment) = enrolled();
    enrolment.programme.tasks[0].calibration = Some(calibration);
    enrolment.subject.therapy = Therapy { games_a_day: Some(1), game_s: Some(60.0), ..therapy };
    let mut player = Player::new(1);
    player.impairment = impairment;
    let (visit, arm) =
        (next_visit(&data, &enrolment), wearing(Paced::boxed(RecordedArm::new(series).unwrap())));
    Headless::new(Pace::Unhurried).play(visit, arm, player, |_| Ok(())).unwrap().played.pop().unwrap()
}

#[test]
#[ignore = "needs the data sets"]
fn a_recorded_rest_stops_the_visit_under_patterns_and_under_thresholds() {
    for (person, series) in people().iter().enumerate() {
        let thresholds = Therapy {
            direct: Some(Tuning::default()),
            gestures: gestures(&["flexion", "extension"]),
            ..Therapy::default()
        };
        for therapy in [Therapy::default(), thresholds] {
            let game = last_session(series, therapy, Impairment { is_still: true, ..Impairment::default() });
            assert_eq!(
                (game.summary.early_stop, game.has_moved()),
                (Some(EarlyStop::NoAnswer), false),
                "{person}"
            );
        }
    }
}

#[test]
#[ignore = "needs the data sets"]
fn a_recorded_target_is_played_unless_rest_or_flexion_is_made_in_its_place() {
    let [flexion, extension] = ["flexion", "extension"].map(Gesture::new);
    let therapy =
        Therapy { target: Some(extension.clone()), not_alone: Some(flexion.clone()), ..Therapy::default() };
    let mut faults = Vec::new();
    for (person, series) in people().into_iter().enumerate() {
        // Both series calibrate, so that each of the two names has two different flexions.
        let mut flexing = [&series[..], &series[1..]].concat();
        for recording in &mut flexing {
            recording.spans.retain(|span| span.gesture != extension);
            recording.spans.iter_mut().rfind(|span| span.gesture == flexion).unwrap().gesture =
                extension.clone();
        }
        let without =
            Impairment { gestures: gestures(&["flexion", "radial", "ulnar"]), ..Impairment::default() };
        for (case, series, impairment) in [
            ("extends", &series, Impairment::default()),
            ("rests", &series, without),
            ("flexes", &flexing, Impairment::default()),
        ] {
            for calibration in [Protocol::Standard, Protocol::Quick] {
                let last = last_session_after(calibration, series, therapy.clone(), impairment.clone());
                let is_right = match case {
                    // They play with their target, and with as many movements as without a prescription.
                    "extends" => {
                        let unprescribed = last_session_after(
                            calibration,
                            series,
                            Therapy::default(),
                            Impairment::default(),
                        );
                        let steering = last.info.control.mapping.singles();
                        last.summary.completed
                            && steering.contains(&extension)
                            && steering.len() == unprescribed.info.control.mapping.0.len()
                    }
                    _ => last.ending == Some(Ending::NoMovement),
                };
                faults.extend((!is_right).then_some((person, case, calibration)));
            }
        }
    }
    // Two of this person's flexions differ more than some people's flexion and extension, so one hold of each cannot tell.
    assert_eq!(faults, [(3, "flexes", Protocol::Quick)]);
}

#[test]
#[ignore = "needs the data sets"]
fn under_thresholds_a_movement_that_is_absent_does_not_ruin_the_one_that_works() {
    for (person, mut series) in people().into_iter().enumerate() {
        // The set has no open hand. This arm never makes it, so any holds can carry its name.
        let spans = series.iter_mut().flat_map(|recording| &mut recording.spans);
        spans
            .filter(|span| span.gesture.name() == "radial")
            .for_each(|span| span.gesture = Gesture::new("open"));
        let [alone, with_open] = [&["fist"][..], &["fist", "open"]].map(|fitted| {
            let therapy =
                Therapy { direct: Some(Tuning::default()), gestures: gestures(fitted), ..Therapy::default() };
            let game = last_session(
                &series,
                therapy,
                Impairment { gestures: gestures(&["fist"]), ..Impairment::default() },
            );
            game.game().map_or(0, |game| game.won)
        });
        println!(
            "person {person}: {alone} cherries by the fist alone, and {with_open} if fitted to open too"
        );
        assert!(alone >= 10 && 10 * with_open >= 9 * alone);
    }
}
